/* Printing a level as a bar. */
#include "internal/layout.h"
#include "print.h"

enum {
    LEFT_STROKE = VK16_SEG_E | VK16_SEG_F,
    BOTH_STROKES = LEFT_STROKE | VK16_SEG_B | VK16_SEG_C
};

vk16_status_t vk16_print_level(vk16_t *d, int32_t value, int32_t most) {
    if (!has_begun(d) || most <= 0)
        return VK16_BAD_ARGUMENT;
    uint32_t level = (uint32_t)(value < 0 ? 0 : value > most ? most : value);

    /* level * strokes / most, to the nearest. Adding up a stroke at a time cannot overflow. */
    uint16_t lit = 0;
    uint32_t sum = (uint32_t)most / 2;
    for (uint16_t strokes = 2 * (d->field_end - d->field_first); strokes; strokes--) {
        sum += level;
        if (sum >= (uint32_t)most) {
            sum -= (uint32_t)most;
            lit++;
        }
    }

    for (uint8_t digit = d->field_first; digit < d->field_end; digit++) {
        uint8_t strokes = lit > 2 ? 2 : (uint8_t)lit;
        lit -= strokes;
        put(d, digit, cell_of_pattern(strokes == 2 ? BOTH_STROKES : strokes ? LEFT_STROKE : 0, 0));
    }
    return level == (uint32_t)value && d->digits ? VK16_OK : VK16_OVERFLOW;
}
