/* Printing text from the left. */
#include "internal/layout_text.h"
#include "print.h"

static vk16_status_t print(vk16_t *d, const char *text, bool in_flash) {
    if (!has_begun(d) || !text)
        return VK16_BAD_ARGUMENT;
    return vk16_draw_text_(d, d->field_first, text, in_flash) ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t vk16_print(vk16_t *d, const char *text) {
    return print(d, text, false);
}

vk16_status_t vk16_print_P(vk16_t *d, const char *text_in_flash) {
    return print(d, text_in_flash, true);
}

uint16_t vk16_segments_of(char character) {
    const char text[] = {character, 0};
    uint8_t shown = vk16_read_sign_(text, false).last;
    return mark_for(shown) ? DOT : shown ? font_7(shown) : 0;
}
