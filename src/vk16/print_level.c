/* Printing a level as a bar: of strokes on digits, of a battery's bars, or of pixels. */
#include "internal/layout.h"
#include "internal/optional.h"
#include "internal/wiring_panel.h"
#include "matrix.h"
#include "print.h"

DEFINE_MARK(bars);

enum {
    LEFT_STROKE = VK16_SEG_E | VK16_SEG_F,
    BOTH_STROKES = LEFT_STROKE | VK16_SEG_B | VK16_SEG_C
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

static void draw_strokes(vk16_t *d, uint16_t lit) {
    for (uint8_t digit = d->field_first; digit < d->field_end; digit++) {
        uint8_t strokes = lit > 2 ? 2 : (uint8_t)lit;
        lit -= strokes;
        put(d, digit, cell_of_pattern(strokes == 2 ? BOTH_STROKES : strokes ? LEFT_STROKE : 0, 0));
    }
}

/* The bars are the segments a..g of the only digit. A battery that is upside down still fills
 * from its own empty end. */
void vk16_draw_bars_of_segments_(vk16_t *d, uint8_t lit) {
    ONLY_IF_NEEDED(bars);
    put_on_board(d, 0, (cell_t){.pattern = (uint8_t)((1 << lit) - 1)});
}

/* From the left; or from the bottom, if the matrix is taller than it is wide. */
void vk16_draw_bars_of_pixels_(vk16_t *d, uint8_t lit) {
    ONLY_IF_NEEDED(bars);
    const uint8_t width = vk16_get_width(d), height = vk16_get_height(d);
    const bool upwards = height > width;
    for (uint8_t y = 0; y < height; y++)
        for (uint8_t x = 0; x < width; x++)
            vk16_set_pixel(d, x, y, (uint8_t)(upwards ? height - 1 - y : x) < lit);
}

vk16_status_t vk16_print_level(vk16_t *d, int32_t value, int32_t most) {
    NOTE_NEED(bars);
    if (!has_begun(d) || most <= 0)
        return VK16_BAD_ARGUMENT;
    const uint32_t level = (uint32_t)(value < 0 ? 0 : value > most ? most : value);
    const uint8_t bars = has_panel(d) ? FLASH_BYTE(&panel_of(d)->bar_count) : 0;
    const uint16_t steps = bars ? bars : 2 * (d->field_end - d->field_first);
    const uint16_t lit = steps_lit(steps, level, (uint32_t)most);
    if (bars)
        FLASH_POINTER(panel_of(d)->draw_bars)(d, (uint8_t)lit);
    else
        draw_strokes(d, lit);
    return level == (uint32_t)value && steps ? VK16_OK : VK16_OVERFLOW;
}
