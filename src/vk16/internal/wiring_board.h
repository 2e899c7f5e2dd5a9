/*
 * A panel's records in flash, which VK16_PANEL and VK16_MATRIX define.
 *
 * A vk16_panel_t has what a begin needs. It points to a board, which has what drawing needs. So a
 * program whose begin is worked out while compiling holds only the board.
 */
#ifndef VK16_WIRING_BOARD_H
#define VK16_WIRING_BOARD_H

#define VK16_PANEL_DIGITS_ 16 /* at the most */

/* Where an LED is in the shadow. A mask of 0 means that there is none. */
typedef struct {
    uint8_t address, mask;
} vk16_place_t_;

/* Lights so many of a board's bars, and puts out the others. */
typedef void vk16_draw_bars_t_(vk16_t *d, uint8_t lit);

/* A pixel's LEDs. With one colour there is no red one, whatever that colour is. */
typedef struct {
    uint8_t red, green;
} vk16_pixel_t_;
typedef vk16_pixel_t_ vk16_find_pixel_t_(const vk16_t *d, uint8_t column, uint8_t row);

/* The start of each of the three kinds of board below. Its wiring's kind tells which it is. */
typedef struct {
    vk16_wiring_t_ wiring;
    vk16_draw_bars_t_ *draw_bars;
    uint8_t bar_count; /* 0 if a level is drawn as strokes on the digits */
    const uint8_t *icons, *keys;
    uint8_t icon_count, key_count;
} vk16_board_t_;

/* Digit n is on GRID n+1, with its segments in order from SEG1. Either no digit has a dot, or each
 * has it on the next SEG pin. Digits of 7 segments may have one colon, of one LED. */
typedef struct {
    vk16_board_t_ board;
    uint8_t digit_before_colon; /* UINT8_MAX if there is no colon */
    vk16_place_t_ colon;
} vk16_straight_board_t_;

/* Any other digits. */
typedef struct {
    vk16_board_t_ board;
    const vk16_place_t_ (*outer)[8];    /* for each digit: a..g and the dot */
    const vk16_place_t_ (*inner)[7];    /* for each digit: g2..n, if it has 14 segments */
    bool has_colon[VK16_PANEL_DIGITS_]; /* after each digit */
    const uint8_t *colons; /* for each: the digits before it, a count, that many LEDs; then a 0 */
    bool has_one_bar;      /* one pin lights g and g2 */
} vk16_table_board_t_;

/* With two colours there are twice `width` columns: the red ones, and then the green ones. */
typedef struct {
    vk16_board_t_ board;
    vk16_find_pixel_t_ *pixel; /* so that only a program with such a board links the code for it */
    const uint8_t *rows;       /* each row's pin; or none */
    const uint8_t *columns;    /* each column's pin; or else every LED, row by row */
    uint8_t width, height, colors;
} vk16_matrix_board_t_;

struct vk16_panel {
    const vk16_board_t_ *board;
    uint8_t digit_count;
    uint8_t fault;        /* the first part that is wrong on any chip: a vk16_panel_fault_t */
    bool seg9_is_control; /* VK16_CONTROL_LED is its only LED on SEG9 */
    uint32_t pins[VK16_BAD_KEYS - VK16_BAD_DIGITS + 1]; /* the set of pins in each part */
};

/* What a board may point to. It points only to those that its parts need. */
vk16_put_t_ vk16_clock_put_, vk16_straight_panel_put_, vk16_straight_14_put_;
vk16_put_t_ vk16_panel_put_, vk16_panel_put_with_colons_, vk16_panel_put_14_;
vk16_marks_t_ vk16_clock_marks_, vk16_straight_panel_marks_;
vk16_marks_t_ vk16_panel_marks_, vk16_panel_marks_with_colons_;
VK16_IF_LINKED_ uint32_t vk16_panel_read_(vk16_t *d);
VK16_IF_LINKED_ uint32_t vk16_panel_read_renumbered_(vk16_t *d);
VK16_IF_LINKED_ vk16_turn_t_ vk16_turn_14_;
VK16_IF_LINKED_ vk16_draw_bars_t_ vk16_draw_bars_of_pixels_, vk16_draw_bars_of_segments_;
VK16_IF_LINKED_ vk16_find_pixel_t_ vk16_board_pixel_;

#endif
