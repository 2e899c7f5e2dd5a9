/* An SVG timing diagram of the start of one frame: the lines' real curves, and the times that the
 * checker measured. */
#ifndef REPORT_DIAGRAM_H
#define REPORT_DIAGRAM_H

#include "run/session.h"

typedef struct diagram diagram_t;

/* Watches the session's first chip from now on. The caller frees the diagram. */
diagram_t *diagram_start(session_t *session);

/* False if the chip had no frame. */
bool diagram_write(const diagram_t *diagram, uint32_t hz, FILE *out);

#endif
