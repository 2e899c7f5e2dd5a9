/* A matrix's pixels, turned any way. */
#include "matrix.h"

#include "internal/wiring_panel.h"

enum {
    QUARTER_TURNS = 4,
    PLAIN_PICTURE_SIDE = 8 /* of vk16_set_pixels after vk16_begin_matrix */
};

typedef struct {
    uint8_t width, height;
} extent_t;

INLINE const vk16_matrix_board_t_ *matrix_of(const vk16_t *d) {
    return (const vk16_matrix_board_t_ *)d->wiring;
}

/* The size before it is turned, or 0 by 0. A display has it once it is described, before its begin,
 * which the GFX adapter relies on. */
static extent_t board_size(const vk16_t *d) {
    if (!d || !d->wiring || d->digits)
        return (extent_t){0, 0};
    if (has_panel(d))
        return (extent_t){FLASH_BYTE(&matrix_of(d)->width), FLASH_BYTE(&matrix_of(d)->height)};
    return (extent_t){d->matrix.columns, d->matrix.rows};
}

static extent_t seen_size(const vk16_t *d) {
    const extent_t size = board_size(d);
    return size.width && d->matrix.quarter_turns % 2 ? (extent_t){size.height, size.width} : size;
}

/* ---- From x and y to the LEDs */

static uint8_t board_led(const vk16_matrix_board_t_ *board, uint8_t column, uint8_t row) {
    const uint8_t *rows = FLASH_POINTER(board->rows), *columns = FLASH_POINTER(board->columns);
    if (rows)
        return (uint8_t)(FLASH_BYTE(rows + row) + FLASH_BYTE(columns + column) - VK16_SEG1);
    const uint8_t row_length = (uint8_t)(FLASH_BYTE(&board->width) * FLASH_BYTE(&board->colors));
    return FLASH_BYTE(columns + (uint8_t)(row * row_length + column));
}

vk16_pixel_t_ vk16_board_pixel_(const vk16_t *d, uint8_t column, uint8_t row) {
    const vk16_matrix_board_t_ *board = matrix_of(d);
    const uint8_t first = board_led(board, column, row);
    if (FLASH_BYTE(&board->colors) == 1)
        return (vk16_pixel_t_){.green = first};
    return (vk16_pixel_t_){first, board_led(board, column + FLASH_BYTE(&board->width), row)};
}

/* It has no green LED if there is no such pixel. */
static vk16_pixel_t_ pixel_at(const vk16_t *d, uint8_t x, uint8_t y) {
    const extent_t size = board_size(d);
    if (!has_begun(d))
        return (vk16_pixel_t_){0};
    const uint8_t turns = d->matrix.quarter_turns ^ (d->upside_down ? 2 : 0);
    uint8_t column = turns % 2 ? y : x, row = turns % 2 ? x : y;
    if (column >= size.width || row >= size.height)
        return (vk16_pixel_t_){0};

    /* Whether x and y run against the board's own count, for each number of turns. */
    const bool x_runs_back = (turns >= 2) != d->matrix.mirrored;
    const bool y_runs_back = turns == 1 || turns == 2;
    if (turns % 2 ? y_runs_back : x_runs_back)
        column = size.width - 1 - column;
    if (turns % 2 ? x_runs_back : y_runs_back)
        row = size.height - 1 - row;
    if (has_panel(d))
        return FLASH_POINTER(matrix_of(d)->pixel)(d, column, row);
    return (vk16_pixel_t_){.green = VK16_LED_IN_SHADOW_(straight_address(row), column)};
}

static vk16_status_t draw(vk16_t *d, uint8_t x, uint8_t y, uint8_t color) {
    const vk16_pixel_t_ pixel = pixel_at(d, x, y);
    if (!pixel.green)
        return VK16_BAD_ARGUMENT;
    set_led(d, pixel.green, color & VK16_GREEN ? 0xFF : 0);
    if (pixel.red)
        set_led(d, pixel.red, color & VK16_RED ? 0xFF : 0);
    return VK16_OK;
}

static bool is_lit(const vk16_t *d, uint8_t led) {
    return led && d->ram[VK16_ADDRESS_OF_LED_(led)] & mask_of(led);
}

static uint8_t color_at(const vk16_t *d, uint8_t x, uint8_t y) {
    const vk16_pixel_t_ pixel = pixel_at(d, x, y);
    return (is_lit(d, pixel.green) ? VK16_GREEN : 0) | (is_lit(d, pixel.red) ? VK16_RED : 0);
}

uint8_t vk16_get_width(const vk16_t *d) {
    return seen_size(d).width;
}

uint8_t vk16_get_height(const vk16_t *d) {
    return seen_size(d).height;
}

bool vk16_is_bicolor(const vk16_t *d) {
    return board_size(d).width && has_panel(d) && FLASH_BYTE(&matrix_of(d)->colors) == 2;
}

vk16_status_t vk16_set_pixel(vk16_t *d, uint8_t x, uint8_t y, bool on) {
    return draw(d, x, y, on ? VK16_GREEN : 0);
}

vk16_status_t vk16_set_pixel_color(vk16_t *d, uint8_t x, uint8_t y, uint8_t color) {
    if (color > (vk16_is_bicolor(d) ? VK16_YELLOW : 0))
        return VK16_BAD_ARGUMENT;
    return draw(d, x, y, color);
}

bool vk16_get_pixel(const vk16_t *d, uint8_t x, uint8_t y) {
    return color_at(d, x, y);
}

uint8_t vk16_get_pixel_color(const vk16_t *d, uint8_t x, uint8_t y) {
    return vk16_is_bicolor(d) ? color_at(d, x, y) : 0;
}

/* ---- Pictures */

/* `red` may be a null pointer. Pixels that the matrix lacks are passed over. */
static vk16_status_t draw_picture(vk16_t *d, extent_t size, const uint8_t *red,
                                  const uint8_t *green, bool in_flash) {
    if (!pixel_at(d, 0, 0).green || !green)
        return VK16_BAD_ARGUMENT;
    uint8_t at = 0, reds = 0, greens = 0;
    for (uint8_t y = 0; y < size.height; y++) {
        for (uint8_t x = 0; x < size.width; x++, reds <<= 1, greens <<= 1) {
            if (x % 8 == 0) {
                reds = !red ? 0 : in_flash ? FLASH_BYTE(red + at) : red[at];
                greens = in_flash ? FLASH_BYTE(green + at) : green[at];
                at++;
            }
            draw(d, x, y, (reds & 0x80 ? VK16_RED : 0) | (greens & 0x80 ? VK16_GREEN : 0));
        }
    }
    return VK16_OK;
}

static vk16_status_t set_picture(vk16_t *d, const uint8_t *rows, uint8_t bytes, bool in_flash) {
    const extent_t size = seen_size(d);
    const uint8_t one_color = (uint8_t)((size.width + 7) / 8 * size.height);
    if (bytes == one_color)
        return draw_picture(d, size, NULL, rows, in_flash);
    if (bytes == 2 * one_color && rows && vk16_is_bicolor(d))
        return draw_picture(d, size, rows, rows + one_color, in_flash);
    return VK16_BAD_ARGUMENT;
}

vk16_status_t vk16_set_picture(vk16_t *d, const uint8_t *rows, uint8_t size) {
    return set_picture(d, rows, size, false);
}

vk16_status_t vk16_set_picture_P(vk16_t *d, const uint8_t *rows_in_flash, uint8_t size) {
    return set_picture(d, rows_in_flash, size, true);
}

static extent_t trusted_size(const vk16_t *d) {
    return has_begun(d) && has_panel(d) ? seen_size(d)
                                        : (extent_t){PLAIN_PICTURE_SIDE, PLAIN_PICTURE_SIDE};
}

vk16_status_t vk16_set_pixels(vk16_t *d, const uint8_t *rows) {
    return draw_picture(d, trusted_size(d), NULL, rows, false);
}

vk16_status_t vk16_set_pixels_P(vk16_t *d, const uint8_t *rows_in_flash) {
    return draw_picture(d, trusted_size(d), NULL, rows_in_flash, true);
}

/* ---- Turning */

vk16_status_t vk16_set_orientation(vk16_t *d, uint8_t quarter_turns, bool mirrored) {
    if (!pixel_at(d, 0, 0).green || quarter_turns >= QUARTER_TURNS)
        return VK16_BAD_ARGUMENT;
    const vk16_t before = *d;
    d->matrix.quarter_turns = quarter_turns % QUARTER_TURNS;
    d->matrix.mirrored = mirrored;

    /* This square has all the pixels that there were, and all that there are now. */
    const extent_t size = board_size(d);
    const uint8_t side = size.width > size.height ? size.width : size.height;
    vk16_status_t status = VK16_OK;
    for (uint8_t y = 0; y < side; y++) {
        for (uint8_t x = 0; x < side; x++) {
            const uint8_t color = color_at(&before, x, y);
            if (draw(d, x, y, color) != VK16_OK && color)
                status = VK16_OVERFLOW;
        }
    }
    return status;
}
