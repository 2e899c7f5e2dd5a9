/*
 * Matrices and bar graphs, by x and y. x counts from 0 at the left, and y from 0 at the top.
 *
 * A matrix is a size and a wiring. Take a ready-made one or define your own, and pass it wherever a
 * panel goes. A display that was started with vk16_begin_matrix is one too: its row y is on GRID
 * y+1, and its column x on SEG x+1. If the chip lacks one of those SEG pins, it has no pixels.
 *
 * Like all drawing, these calls change only the shadow. A display with digits refuses them.
 */
#ifndef VK16_MATRIX_H
#define VK16_MATRIX_H

#include "panel.h"

/*
 * Defines a matrix for use in this file. It may also have VK16_ICONS and VK16_KEYS.
 *
 *     VK16_MATRIX(my_matrix,
 *                 VK16_ROWS(VK16_GRID3, VK16_GRID2, VK16_GRID1),
 *                 VK16_COLUMNS(VK16_SEG1, VK16_SEG2, VK16_SEG4, VK16_SEG5));
 *
 * With two colours each list of columns or LEDs is twice as long: all the red ones, then the green.
 */
#define VK16_MATRIX(name, ...)         VK16_DEFINE_MATRIX_(static, name, 1, __VA_ARGS__)
#define VK16_BICOLOR_MATRIX(name, ...) VK16_DEFINE_MATRIX_(static, name, 2, __VA_ARGS__)

/* The rows' pins from the top, and the columns' from the left. One list takes GRID pins and the
 * other SEG pins. vk16_check_panel counts rows as digits, and columns as segments. */
#define VK16_ROWS(...)    (VK16_DIGITS_, __VA_ARGS__)
#define VK16_COLUMNS(...) (VK16_SEGMENTS_, __VA_ARGS__)

/* In place of those two: one such part for each row from the top, with its LEDs from the left. */
#define VK16_ROW_LEDS(...) (VK16_BY_LED_, __VA_ARGS__)

/* Ready-made matrices. extras/docs/modules.md shows them. */
extern const vk16_panel_t vk16_matrix_16k33_8x8;       /* Adafruit's backpacks, of both sizes */
extern const vk16_panel_t vk16_matrix_16k33_16x8;      /* the 1.2-inch one */
extern const vk16_panel_t vk16_matrix_16k33_16x8_mini; /* the 0.8-inch one */
extern const vk16_panel_t vk16_matrix_16k33_bicolor;   /* 8 by 8, red and green */
extern const vk16_panel_t vk16_matrix_16k33_bar_24;    /* 24 by 1, red and green */
extern const vk16_panel_t vk16_matrix_wemos_shield;    /* TM1640: 8 by 8 */

enum {
    VK16_RED = 1,
    VK16_GREEN = 2,
    VK16_YELLOW = VK16_RED | VK16_GREEN
};

/* The size as the matrix is turned now, or 0 if the display is no matrix. */
uint8_t vk16_get_width(const vk16_t *d);
uint8_t vk16_get_height(const vk16_t *d);
bool vk16_is_bicolor(const vk16_t *d);

/* With two colours, on is green. */
vk16_status_t vk16_set_pixel(vk16_t *d, uint8_t x, uint8_t y, bool on);
bool vk16_get_pixel(const vk16_t *d, uint8_t x, uint8_t y); /* false if there is no such pixel */

/* One of the three colours, or 0 for dark. A matrix of one colour takes only 0, and gives only 0.
 */
vk16_status_t vk16_set_pixel_color(vk16_t *d, uint8_t x, uint8_t y, uint8_t color);
uint8_t vk16_get_pixel_color(const vk16_t *d, uint8_t x, uint8_t y);

/*
 * A whole picture: the rows from the top, each in as many bytes as the width needs. A byte's
 * highest bit is its leftmost pixel, so a row that is written in binary looks as it will show.
 *
 * With two colours such a picture is green. One of twice the size is the red picture, followed by
 * the green one. Any other size gives VK16_BAD_ARGUMENT.
 */
vk16_status_t vk16_set_picture(vk16_t *d, const uint8_t *rows, uint8_t size);
vk16_status_t vk16_set_picture_P(vk16_t *d, const uint8_t *rows_in_flash, uint8_t size);

/* The same in one colour, with the size taken on trust. After vk16_begin_matrix the picture is
 * always eight bytes, for the 8 by 8 pixels at the top left. */
vk16_status_t vk16_set_pixels(vk16_t *d, const uint8_t *rows);
vk16_status_t vk16_set_pixels_P(vk16_t *d, const uint8_t *rows_in_flash);

/*
 * Turns the picture clockwise by 0 to 3 quarter turns, after swapping its left and right if it is
 * mirrored. One of these eight suits any way of mounting a matrix. An odd number of turns swaps the
 * width and the height.
 *
 * What has been drawn turns too. VK16_OVERFLOW: some of it no longer fits, and is gone.
 */
vk16_status_t vk16_set_orientation(vk16_t *d, uint8_t quarter_turns, bool mirrored);

#endif
