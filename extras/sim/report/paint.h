/* The colours of LEDs and keys in an SVG picture, and how they change over a film. */
#ifndef REPORT_PAINT_H
#define REPORT_PAINT_H

#include <stdio.h>

#include "board/board.h"
#include "report/film.h"

#define PAINT_BACKGROUND "#141010"
#define PAINT_LABEL      "#9a9090"

/* With one moment the picture is still. With more it is animated, and starts again at end_ns. */
typedef struct {
    FILE *out;
    const moment_t *moments;
    int count;
    double end_ns;
    int chip; /* the index of the one that is being drawn */
} painter_t;

/* Each finishes an element that has been written up to its last attribute, such as a "circle". */
void paint_led(const painter_t *painter, const char *element, board_led_t led);
void paint_dot(const painter_t *painter, const char *element, board_dot_t dot);
void paint_key(const painter_t *painter, const char *element, int key);

#endif
