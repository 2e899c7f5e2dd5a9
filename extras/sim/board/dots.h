/* A board's LEDs as a grid of dots, and the LEDs that its wiring leaves out. */
#ifndef SIM_DOTS_H
#define SIM_DOTS_H

#include "board/board.h"

/* Gives the board a row for each of the chip's GRID pins and a column for each SEG pin. */
void dots_for_every_led(board_t *board, const chip_model_t *model);

/* Puts a dot wherever one of the board's rows crosses one of its columns. */
void dots_cross(board_t *board);

/* The pin of a row or column as the viewer counts them, from 0 at the top left. Of its grid and
 * seg, one is 0; both are if the dots were given LED by LED. */
board_led_t dots_row_pin(const board_t *board, int row);
board_led_t dots_column_pin(const board_t *board, int column);
bool dots_have_pins(const board_t *board);

/* The dot where the two cross, and its first LED. */
board_dot_t dots_at(const board_t *board, int row, int column);
board_led_t dots_led(const board_t *board, int row, int column);

/* Such as "GRID3", "SEG7" or "GRID3/SEG7". */
typedef struct {
    char text[16];
} led_name_t;
led_name_t dots_name(board_led_t led);

/* A row with . for each dark dot. A lit one is #, or R, G or Y if it has two colours. */
typedef struct {
    char text[BOARD_MAX_COLUMNS + 1];
} dots_text_t;
dots_text_t dots_row_text(const board_t *board, const chip_t *chip, int row);

/* The LEDs that the chip lights, but that the wiring neither names nor calls unused. */
typedef struct {
    board_led_t leds[MODEL_MAX_GRIDS * MODEL_MAX_SEGS];
    int count;
} led_list_t;
led_list_t dots_unnamed(const board_t *board, const chip_t *chip);

#endif
