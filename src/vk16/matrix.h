/*
 * An 8×8 matrix of LEDs, by x and y. x counts from 0 at the left, and y from 0 at the top.
 *
 * Start it with vk16_begin_matrix, on a chip with at least 8 GRID and 8 SEG pins. Until it is
 * turned, row y is on GRID y+1 and column x on SEG x+1. Like all drawing, these calls change only
 * the shadow. On any other display they give VK16_BAD_ARGUMENT.
 */
#ifndef VK16_MATRIX_H
#define VK16_MATRIX_H

#include "types.h"

vk16_status_t vk16_set_pixel(vk16_t *d, uint8_t x, uint8_t y, bool on);
bool vk16_get_pixel(const vk16_t *d, uint8_t x, uint8_t y); /* false if there is no such pixel */

/* A whole picture: eight rows from the top. A row's highest bit is its leftmost pixel, so a row
 * that is written in binary looks as it will show. */
vk16_status_t vk16_set_pixels(vk16_t *d, const uint8_t *rows);

/* Turns the picture clockwise by 0 to 3 quarter turns, after swapping its left and right if it is
 * mirrored. One of these eight suits any way of wiring and mounting a matrix. What has been drawn
 * turns too. */
vk16_status_t vk16_set_orientation(vk16_t *d, uint8_t quarter_turns, bool mirrored);

#endif
