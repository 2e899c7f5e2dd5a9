/* A display as a person would read it. */
#ifndef SIM_READING_H
#define SIM_READING_H

#include "board/board.h"

/* Like board_text, but a 0, 1 or 5 inside a word is the letter of the same shape: SEttInGS and not
 * 5EttInG5. It stays a numeral in 25°C, E5 and Err1. */
board_text_t board_reading(const board_t *board, const chip_t *chip);

#endif
