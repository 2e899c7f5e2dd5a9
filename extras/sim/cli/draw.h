/* A display in the terminal: as a line of text, and as large digits. */
#ifndef CLI_DRAW_H
#define CLI_DRAW_H

#include <stdio.h>

#include "board/board.h"

typedef struct {
    char text[400];
} summary_t;
summary_t draw_summary(const board_t *board, const chip_t *chip); /* text, brightness and icons */
void draw_large(const board_t *board, const chip_t *chip, bool colour, const char *line_end,
                FILE *out);

#endif
