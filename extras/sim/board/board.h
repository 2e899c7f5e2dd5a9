/* How a board's LEDs and keys are wired to its chip, and what a person in front of it reads.
 * extras/docs/wiring.md describes the wiring files and the built-in boards.
 *
 * A board is described upright. Upside down, the viewer sees the digits in reverse order, and each
 * dot at the top left of the digit that it is wired with. That dot then counts as belonging to the
 * digit before it. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "board/segments.h"
#include "chips/chip.h"
#include "files/text.h"

enum {
    BOARD_MAX_DIGITS = 16,
    BOARD_MAX_ICONS = 64,
    BOARD_MAX_ROWS = 16, /* of dots */
    BOARD_MAX_COLUMNS = 32,
    BOARD_MAX_KEYS = MODEL_MAX_KEYS
};

/* Both from 1; 0 where nothing is wired. */
typedef struct {
    uint8_t grid, seg;
} board_led_t;

typedef struct {
    board_led_t segments[SEGMENT_COUNT];
    bool fourteen;
    board_led_t colon[2]; /* to its right */
} board_digit_t;

typedef struct {
    char name[24];
    board_led_t led;
} board_icon_t;

/* A dot of one colour has no green LED, and its other one is drawn in red. */
typedef struct {
    board_led_t red, green;
} board_dot_t;

/* Plain data: there is nothing to free, and a test may also fill one in itself. */
typedef struct {
    board_digit_t digits[BOARD_MAX_DIGITS];
    board_icon_t icons[BOARD_MAX_ICONS];
    uint8_t keys[BOARD_MAX_KEYS];           /* the chip's number for each of the board's keys */
    int digit_count, icon_count, key_count; /* without "keys" lines, the chip's own order */
    bool keys_listed, upside_down;

    /* A grid of dots. If it was given as rows and columns, these are their pins. */
    board_dot_t dots[BOARD_MAX_ROWS][BOARD_MAX_COLUMNS];
    board_led_t rows[BOARD_MAX_ROWS], columns[BOARD_MAX_COLUMNS], green_columns[BOARD_MAX_COLUMNS];
    int row_count, column_count;

    /* For each GRID pin, a bit for each SEG pin with which it is known to have no LED. */
    uint16_t unused[MODEL_MAX_GRIDS];

    char warning[200]; /* about a wiring that can be used but is probably a slip, or "" */
} board_t;

/* From text in memory. The name is for error messages. */
bool board_parse(board_t *board, const chip_model_t *model, const char *text, const char *name,
                 sim_error_t *error);

/* The names of the built-in wirings, from index 0, and then NULL. */
const char *board_built_in(int index);

/* A built-in wiring, or else a file. digits is for "straight" and "anode", and 0 means 4. */
bool board_load(board_t *board, const chip_model_t *model, const char *name_or_path, int digits,
                sim_error_t *error);

/* Read "GRID2/SEG7", and "K1/KS3" or "GR1/KS3" as the chip's key number. */
bool board_parse_led(const chip_model_t *model, const char *word, board_led_t *led,
                     sim_error_t *error);
bool board_parse_key(const chip_model_t *model, const char *word, int *key, sim_error_t *error);

/* ---- As the viewer sees it. Positions count from 0 at the viewer's left. */

/* The digit at a position, with its segments, dot and colon where the viewer sees them. Position -1
 * has just the dot that an upside-down board has before its first digit. */
board_digit_t board_seen(const board_t *board, int position);

/* The lit segments: a to g in bits 0 to 6, dp in bit 7, then g2 h j k l m n. */
uint16_t board_mask(const board_t *board, const chip_t *chip, int position);

/* Whether every LED of the colon after a position is lit. */
bool board_colon(const board_t *board, const chip_t *chip, int position);

/* NULL if there is no such icon. */
const board_icon_t *board_icon(const board_t *board, const char *name);
bool board_lit(const chip_t *chip, board_led_t led);

/* The display as UTF-8, such as "12:34" or " 0.00". An unknown shape reads as "?", and a colon with
 * one of its two LEDs lit as ";". Where characters look alike, numerals win. */
typedef struct {
    char text[4 * BOARD_MAX_DIGITS + 2];
} board_text_t;
board_text_t board_text(const board_t *board, const chip_t *chip);

/* Whether the display shows the text in any of the usual shapes, with the digits after it blank and
 * no other dot or colon lit. Where the board has no colon, ":" stands for the dot. */
bool board_shows(const board_t *board, const chip_t *chip, const char *text);

/* The same with wildcards: # is any numeral, ? any shape or none, and * any number of digits with
 * their dots and colons. A backslash before one of the three makes it an ordinary character. A ; or
 * * after a character also stands for that digit's dot and colon, lit or not. */
bool board_shows_like(const board_t *board, const chip_t *chip, const char *pattern);

#endif
