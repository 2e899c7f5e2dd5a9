/* An 8×8 matrix, turned any way. */
#include "matrix.h"

#include "internal/core.h"

#define SIDE          8
#define LAST          (SIDE - 1)
#define QUARTER_TURNS 4

typedef struct {
    uint8_t address, mask;
} led_t;

static bool is_matrix(const vk16_t *d) {
    return has_begun(d) && !d->digits && d->grids >= SIDE;
}

static led_t led_at(const vk16_t *d, uint8_t x, uint8_t y) {
    if (d->matrix.mirrored)
        x = LAST - x;
    for (uint8_t turns = d->matrix.quarter_turns; turns; turns--) {
        uint8_t turned_x = LAST - y;
        y = x;
        x = turned_x;
    }
    return (led_t){(uint8_t)(2 * y), (uint8_t)(1 << x)};
}

vk16_status_t vk16_set_pixel(vk16_t *d, uint8_t x, uint8_t y, bool on) {
    if (!is_matrix(d) || x > LAST || y > LAST)
        return VK16_BAD_ARGUMENT;
    led_t led = led_at(d, x, y);
    vk16_store_(d, led.address, led.mask, on ? 0xFF : 0);
    return VK16_OK;
}

bool vk16_get_pixel(const vk16_t *d, uint8_t x, uint8_t y) {
    if (!is_matrix(d) || x > LAST || y > LAST)
        return false;
    led_t led = led_at(d, x, y);
    return d->ram[led.address] & led.mask;
}

vk16_status_t vk16_set_pixels(vk16_t *d, const uint8_t *rows) {
    if (!is_matrix(d) || !rows)
        return VK16_BAD_ARGUMENT;
    for (uint8_t y = 0; y < SIDE; y++)
        for (uint8_t x = 0, row = rows[y]; x < SIDE; x++, row <<= 1)
            vk16_set_pixel(d, x, y, row & 0x80);
    return VK16_OK;
}

vk16_status_t vk16_set_orientation(vk16_t *d, uint8_t quarter_turns, bool mirrored) {
    if (!is_matrix(d) || quarter_turns >= QUARTER_TURNS)
        return VK16_BAD_ARGUMENT;
    uint8_t rows[SIDE] = {0};
    for (uint8_t y = 0; y < SIDE; y++)
        for (uint8_t x = 0; x < SIDE; x++)
            rows[y] = (uint8_t)(rows[y] << 1 | vk16_get_pixel(d, x, y));
    d->matrix.quarter_turns = quarter_turns;
    d->matrix.mirrored = mirrored;
    return vk16_set_pixels(d, rows);
}
