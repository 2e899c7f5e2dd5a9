/* Drawing characters, which text and figures both need. */
#include "internal/layout.h"

NOINLINE void vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t flags) {
    put(d, digit, (cell_t){font_7(character) | (flags & DOT), 0, character, flags});
}

NOINLINE void vk16_fill_(vk16_t *d, uint8_t first, uint8_t end, uint8_t character) {
    for (; first < end; first++)
        vk16_draw_(d, first, character, 0);
}

uint8_t vk16_light_for_(const vk16_t *d, uint8_t digit, uint8_t mark) {
    const uint8_t marks = vk16_marks_(d, digit);
    return marks & mark ? mark : marks & DOT;
}

vk16_status_t vk16_draw_dashes_(vk16_t *d) {
    vk16_fill_(d, d->field_first, d->field_end, '-');
    return VK16_OVERFLOW;
}
