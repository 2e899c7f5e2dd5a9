/* The lines as a value change dump. */
#ifndef REPORT_VCD_H
#define REPORT_VCD_H

#include "run/session.h"

typedef struct vcd vcd_t;

/* Records the session from now on. The caller frees the record, and closes the file. */
vcd_t *vcd_start(session_t *session, FILE *out);
void vcd_finish(vcd_t *vcd);

#endif
