/* The frames as text, with or without the time of each edge. */
#ifndef REPORT_TRACE_H
#define REPORT_TRACE_H

#include "run/session.h"

typedef struct trace trace_t;

/* Traces the session from now on. The caller frees the trace, and closes the file. */
trace_t *trace_start(session_t *session, FILE *out, bool edges);
void trace_finish(trace_t *trace);

#endif
