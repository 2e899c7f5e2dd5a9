/* Random boards, of the kind that are salvaged from appliances. */
#ifndef TEST_ARDUINO_SCRAMBLE_H
#define TEST_ARDUINO_SCRAMBLE_H

#include "board/board.h"

typedef enum {
    NO_DOTS,
    DOTS_ON_ONE_PIN,
    DOTS_ANYWHERE /* and not on every digit */
} dots_t;

typedef struct {
    const char *chip;
    bool anode;
    int grids; /* the chip's mode; the highest GRID and SEG pins that it has are in use */
    int digits;
    dots_t dots;
    int colon_leds; /* after the second digit */
    int icons, keys;
} recipe_t;

/* The recipe must leave room for all that it asks for. */
board_t scrambled_board(const recipe_t *recipe);

#endif
