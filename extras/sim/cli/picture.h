/* The boards as an SVG picture: their digits, icons, dots and keys. */
#ifndef CLI_PICTURE_H
#define CLI_PICTURE_H

#include "cli/session.h"

/* As they are now. */
void picture_write(session_t *session, FILE *out);

/* As they were during the run, which plays in a loop. The session must have a film. */
void picture_write_animated(session_t *session, FILE *out);

#endif
