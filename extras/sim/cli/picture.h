/* The displays as an SVG picture. */
#ifndef CLI_PICTURE_H
#define CLI_PICTURE_H

#include "cli/session.h"

void picture_write(session_t *session, FILE *out);

#endif
