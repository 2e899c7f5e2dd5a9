/* A display in the terminal: as a line of text, and as digits, icons and dots. */
#ifndef REPORT_DRAW_H
#define REPORT_DRAW_H

#include <stdio.h>

#include "board/board.h"

/* The text, the brightness, the lit icons, and how many other LEDs are lit. */
typedef struct {
    char text[400];
} summary_t;
summary_t draw_summary(const board_t *board, const chip_t *chip);

typedef struct {
    FILE *out; /* NULL to count the rows only */
    const char *line_end;
    int columns; /* digits and icons that do not fit go on further rows */
    bool colour;
    bool small; /* for a short terminal: digits of three rows, and only the icons in the summary */
} pen_t;

/* Each returns how many rows it takes. The first includes the second. */
int draw_board(const board_t *board, const chip_t *chip, const pen_t *pen);
int draw_dots(const board_t *board, const chip_t *chip, const pen_t *pen);

#endif
