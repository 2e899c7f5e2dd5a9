/* Printing a level as a bar: of strokes on digits, of a battery's bars, or of pixels. */
#include "internal/layout.h"
#include "internal/wiring_panel.h"
#include "matrix.h"
#include "print.h"

enum {
    LEFT_STROKE = VK16_SEG_E | VK16_SEG_F,
    BOTH_STROKES = LEFT_STROKE | VK16_SEG_B | VK16_SEG_C,
    SEGMENTS_IN_A_DIGIT = 7
};

/* level * steps / most, to the nearest. Adding up a step at a time cannot overflow. */
static uint16_t steps_lit(uint16_t steps, uint32_t level, uint32_t most) {
    uint16_t lit = 0;
    for (uint32_t sum = most / 2; steps; steps--) {
        sum += level;
        if (sum >= most) {
            sum -= most;
            lit++;
        }
    }
    return lit;
}

static void draw_strokes(vk16_t *d, uint32_t level, uint32_t most) {
    uint16_t lit = steps_lit(2 * (d->field_end - d->field_first), level, most);
    for (uint8_t digit = d->field_first; digit < d->field_end; digit++) {
        uint8_t strokes = lit > 2 ? 2 : (uint8_t)lit;
        lit -= strokes;
        put(d, digit, cell_of_pattern(strokes == 2 ? BOTH_STROKES : strokes ? LEFT_STROKE : 0, 0));
    }
}

/* The bars are the segments a..g of the only digit. A battery that is upside down still fills
 * from its own empty end. */
void vk16_draw_level_on_segments_(vk16_t *d, uint32_t level, uint32_t most) {
    uint16_t lit = steps_lit(SEGMENTS_IN_A_DIGIT, level, most);
    put_on_board(d, 0, cell_of_pattern((uint16_t)((1 << lit) - 1), 0));
}

/* From the left; or from the bottom, if the matrix is taller than it is wide. */
void vk16_draw_level_on_pixels_(vk16_t *d, uint32_t level, uint32_t most) {
    const uint8_t width = vk16_get_width(d), height = vk16_get_height(d);
    const bool upwards = height > width;
    const uint16_t lit = steps_lit(upwards ? height : width, level, most);
    for (uint8_t y = 0; y < height; y++)
        for (uint8_t x = 0; x < width; x++)
            vk16_set_pixel(d, x, y, (uint8_t)(upwards ? height - 1 - y : x) < lit);
}

vk16_status_t vk16_print_level(vk16_t *d, int32_t value, int32_t most) {
    if (!has_begun(d) || most <= 0)
        return VK16_BAD_ARGUMENT;
    const uint32_t level = (uint32_t)(value < 0 ? 0 : value > most ? most : value);
    vk16_draw_level_t_ *draw_bar = has_panel(d) ? FLASH_POINTER(panel_of(d)->draw_level) : NULL;
    if (draw_bar)
        draw_bar(d, level, (uint32_t)most);
    else if (d->digits)
        draw_strokes(d, level, (uint32_t)most);
    else
        return VK16_OVERFLOW;
    return level == (uint32_t)value ? VK16_OK : VK16_OVERFLOW;
}
