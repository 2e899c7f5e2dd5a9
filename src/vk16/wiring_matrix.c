/* A matrix's pixels, turned any way. */
#include "matrix.h"

#include "internal/wiring_panel.h"

enum {
    QUARTER_TURNS = 4,
    PLAIN_PICTURE_SIDE = 8 /* of vk16_set_pixels after vk16_begin_matrix */
};

/* A matrix as it is turned. In what is no matrix, the width and the height are 0. */
typedef struct {
    const vk16_t *display;
    const vk16_matrix_board_t_ *board; /* none after vk16_begin_matrix */
    uint8_t width, height, quarter_turns;
    bool mirrored;
    uint8_t lit; /* the colour of a pixel that is on: green if it has two, or else red */
} view_t;

/* This also serves a display that is described and has not begun, as the GFX adapter needs. */
static void open_view(view_t *view, const vk16_t *d) {
    *view = (view_t){.display = d, .lit = VK16_RED};
    if (!d || !d->wiring || d->digits)
        return;
    uint8_t width = d->matrix.columns, height = d->matrix.rows;
    if (has_panel(d)) {
        view->board = (const vk16_matrix_board_t_ *)d->wiring;
        width = FLASH_BYTE(&view->board->width);
        height = FLASH_BYTE(&view->board->height);
        view->lit = FLASH_BYTE(&view->board->colors) == 2 ? VK16_GREEN : VK16_RED;
    }
    view->quarter_turns = (uint8_t)(d->matrix.quarter_turns + (d->upside_down ? 2 : 0));
    view->mirrored = d->matrix.mirrored;
    view->width = view->quarter_turns & 1 ? height : width;
    view->height = view->quarter_turns & 1 ? width : height;
}

/* Without a board, the columns are on the SEG pins that the chip has. */
static uint8_t plain_led(const vk16_t *d, uint8_t column, uint8_t row) {
    uint8_t led = (uint8_t)(8 * straight_address(row));
    for (uint16_t segs = segs_in(d->chip, d->grids); !(segs & 1) || column--; segs >>= 1)
        led++;
    return led;
}

static uint8_t board_led(const vk16_matrix_board_t_ *board, uint8_t column, uint8_t row,
                         uint8_t color) {
    const uint8_t *rows = FLASH_POINTER(board->rows), *columns = FLASH_POINTER(board->columns);
    const uint8_t width = FLASH_BYTE(&board->width);
    if (color == VK16_GREEN)
        column += width;
    if (rows) /* a GRID pin and a SEG pin: see wiring_codes.h */
        return (uint8_t)(FLASH_BYTE(rows + row) + FLASH_BYTE(columns + column) - VK16_SEG1);
    return FLASH_BYTE(columns + (uint8_t)(row * width * FLASH_BYTE(&board->colors) + column));
}

/* A pixel's red or green LED. With one colour it counts as red. */
static uint8_t led_at(const view_t *view, uint8_t x, uint8_t y, uint8_t color) {
    uint8_t last_x = view->width - 1, last_y = view->height - 1;
    if (view->mirrored)
        x = last_x - x;
    for (uint8_t turns = view->quarter_turns; turns; turns--) {
        const uint8_t turned_x = last_y - y, turned_last_x = last_y;
        y = x;
        last_y = last_x;
        x = turned_x;
        last_x = turned_last_x;
    }
    return view->board ? board_led(view->board, x, y, color) : plain_led(view->display, x, y);
}

static bool has_pixel(const view_t *view, uint8_t x, uint8_t y) {
    return x < view->width && y < view->height && view->display->begun;
}

static void draw(vk16_t *d, const view_t *view, uint8_t x, uint8_t y, uint8_t colors) {
    for (uint8_t color = VK16_RED; color <= view->lit; color++)
        set_led(d, led_at(view, x, y, color), colors & color ? 0xFF : 0);
}

static uint8_t colors_in(const uint8_t *ram, const view_t *view, uint8_t x, uint8_t y) {
    uint8_t colors = 0;
    for (uint8_t color = VK16_RED; color <= view->lit && has_pixel(view, x, y); color++) {
        const uint8_t led = led_at(view, x, y, color);
        if (ram[VK16_ADDRESS_OF_LED_(led)] & mask_of(led))
            colors |= color;
    }
    return colors;
}

uint8_t vk16_get_width(const vk16_t *d) {
    view_t view;
    open_view(&view, d);
    return view.width;
}

uint8_t vk16_get_height(const vk16_t *d) {
    view_t view;
    open_view(&view, d);
    return view.height;
}

bool vk16_is_bicolor(const vk16_t *d) {
    view_t view;
    open_view(&view, d);
    return view.lit == VK16_GREEN;
}

vk16_status_t vk16_set_pixel(vk16_t *d, uint8_t x, uint8_t y, bool on) {
    view_t view;
    open_view(&view, d);
    if (!has_pixel(&view, x, y))
        return VK16_BAD_ARGUMENT;
    draw(d, &view, x, y, on ? view.lit : 0);
    return VK16_OK;
}

vk16_status_t vk16_set_pixel_color(vk16_t *d, uint8_t x, uint8_t y, uint8_t color) {
    view_t view;
    open_view(&view, d);
    if (!has_pixel(&view, x, y) || color > (view.lit == VK16_GREEN ? VK16_YELLOW : 0))
        return VK16_BAD_ARGUMENT;
    draw(d, &view, x, y, color);
    return VK16_OK;
}

bool vk16_get_pixel(const vk16_t *d, uint8_t x, uint8_t y) {
    view_t view;
    open_view(&view, d);
    return d && colors_in(d->ram, &view, x, y);
}

uint8_t vk16_get_pixel_color(const vk16_t *d, uint8_t x, uint8_t y) {
    view_t view;
    open_view(&view, d);
    return view.lit == VK16_GREEN ? colors_in(d->ram, &view, x, y) : 0;
}

/* ---- Pictures */

static uint8_t bytes_for(uint8_t pixels) {
    return (uint8_t)(pixels + 7) / 8;
}

static bool is_set(const uint8_t *byte, bool in_flash, uint8_t x) {
    return (in_flash ? FLASH_BYTE(byte) : *byte) & mask_of((uint8_t)~x);
}

/* The picture in `rows` takes the colour of a pixel that is on. `red` may have another. */
static void draw_picture(vk16_t *d, const view_t *view, uint8_t width, uint8_t height,
                         const uint8_t *rows, const uint8_t *red, bool in_flash) {
    for (uint8_t y = 0; y < height; y++) {
        for (uint8_t x = 0; x < width && has_pixel(view, x, y); x++) {
            const uint8_t at = (uint8_t)(y * bytes_for(width) + x / 8);
            uint8_t colors = is_set(rows + at, in_flash, x) ? view->lit : 0;
            if (red && is_set(red + at, in_flash, x))
                colors |= VK16_RED;
            draw(d, view, x, y, colors);
        }
    }
}

static vk16_status_t set_picture(vk16_t *d, const uint8_t *rows, uint8_t size, bool in_flash) {
    view_t view;
    open_view(&view, d);
    const uint8_t one_color = (uint8_t)(bytes_for(view.width) * view.height);
    const bool has_red = view.lit == VK16_GREEN && size == 2 * one_color;
    if (!has_pixel(&view, 0, 0) || !rows || (size != one_color && !has_red))
        return VK16_BAD_ARGUMENT;
    draw_picture(d, &view, view.width, view.height, rows + size - one_color, has_red ? rows : NULL,
                 in_flash);
    return VK16_OK;
}

vk16_status_t vk16_set_picture(vk16_t *d, const uint8_t *rows, uint8_t size) {
    return set_picture(d, rows, size, false);
}

vk16_status_t vk16_set_picture_P(vk16_t *d, const uint8_t *rows_in_flash, uint8_t size) {
    return set_picture(d, rows_in_flash, size, true);
}

static vk16_status_t set_pixels(vk16_t *d, const uint8_t *rows, bool in_flash) {
    view_t view;
    open_view(&view, d);
    if (!has_pixel(&view, 0, 0) || !rows)
        return VK16_BAD_ARGUMENT;
    draw_picture(d, &view, view.board ? view.width : PLAIN_PICTURE_SIDE,
                 view.board ? view.height : PLAIN_PICTURE_SIDE, rows, NULL, in_flash);
    return VK16_OK;
}

vk16_status_t vk16_set_pixels(vk16_t *d, const uint8_t *rows) {
    return set_pixels(d, rows, false);
}

vk16_status_t vk16_set_pixels_P(vk16_t *d, const uint8_t *rows_in_flash) {
    return set_pixels(d, rows_in_flash, true);
}

/* ---- Turning */

vk16_status_t vk16_set_orientation(vk16_t *d, uint8_t quarter_turns, bool mirrored) {
    view_t before, after;
    open_view(&before, d);
    if (!has_pixel(&before, 0, 0) || quarter_turns >= QUARTER_TURNS)
        return VK16_BAD_ARGUMENT;
    uint8_t drawn[VK16_RAM_BYTES_];
    memcpy(drawn, d->ram, sizeof drawn);
    d->matrix.quarter_turns = quarter_turns & (QUARTER_TURNS - 1);
    d->matrix.mirrored = mirrored;
    open_view(&after, d);

    /* This goes through every pixel that there is before, or after. */
    vk16_status_t status = VK16_OK;
    const uint8_t side = after.width > after.height ? after.width : after.height;
    for (uint8_t y = 0; y < side; y++) {
        for (uint8_t x = 0; x < side; x++) {
            const uint8_t colors = colors_in(drawn, &before, x, y);
            if (has_pixel(&after, x, y))
                draw(d, &after, x, y, colors);
            else if (colors)
                status = VK16_OVERFLOW;
        }
    }
    return status;
}
