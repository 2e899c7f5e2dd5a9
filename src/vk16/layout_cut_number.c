/* Numbers as 7-segment patterns, cut to their last figures. */
#include "internal/layout_cut_number.h"

#include "internal/wiring_font.h"

uint8_t vk16_figure_segments_(uint8_t value) {
    value &= 0x0F;
    return font_7(value < 10 ? '0' + value : 'A' - 10 + value);
}

void vk16_cut_number_(uint8_t *patterns, uint8_t count, uint16_t magnitude, uint8_t base,
                      bool negative, bool zeros) {
    const uint8_t zero = vk16_figure_segments_(0);
    memset(patterns, zeros ? zero : 0, count);
    if (!magnitude && !zeros && count) {
        patterns[count - 1] = zero;
        return;
    }
    for (; magnitude && count; magnitude /= base)
        patterns[--count] = vk16_figure_segments_((uint8_t)(magnitude % base));
    if (negative && count)
        patterns[count - 1] = VK16_SEG_G;
}
