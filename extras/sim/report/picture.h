/* The boards as an SVG picture: their digits, icons, dots and keys. */
#ifndef REPORT_PICTURE_H
#define REPORT_PICTURE_H

#include "report/film.h"

/* As they are at the end of the film. */
void picture_write(const film_t *film, FILE *out);

/* As they were during the film, which plays in a loop. */
void picture_write_animated(const film_t *film, FILE *out);

#endif
