/* From a board to the wiring that describes it: the reverse of board_load. */
#ifndef SIM_DESCRIBE_H
#define SIM_DESCRIBE_H

#include <stdio.h>

#include "board/board.h"

/* The name of a built-in wiring that has the board's digits, colons, matrix, icons and keys, or
 * NULL. The built-in one's digits may have dots that the board does not use. Of two that fit, one
 * that is named after the chip is taken. */
const char *board_built_in_like(const board_t *board, const chip_model_t *model);

/* Writes the board as a wiring file. */
void board_write(const board_t *board, const chip_model_t *model, FILE *out);

#endif
