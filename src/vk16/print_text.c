/* Printing text from the left. */
#include "internal/layout_text.h"
#include "print.h"

INLINE vk16_status_t print(vk16_t *d, const char *text, bool in_flash) {
    if (!has_begun(d) || !text)
        return VK16_BAD_ARGUMENT;
    vk16_text_t_ layout = {.next = d->field_first};
    bool all_have_dots = every_digit_has_a_dot(d);
    bool halfway = false; /* through a sign that takes two digits */
    for (;;) {
        uint8_t character = text_byte(text, in_flash);
        if ((int8_t)character >= ' ') {
            text++;
        } else {
            if (!character)
                break;
            sign_t sign = vk16_read_sign_(text, in_flash);
            halfway = sign.first && !halfway;
            character = halfway ? sign.first : sign.last;
            if (!halfway)
                text = sign.after;
            if (!character)
                continue;
        }
        lay_out(d, &layout, character, all_have_dots, draw);
    }
    draw_end(d, &layout);
    return layout.lost ? VK16_OVERFLOW : VK16_OK;
}

FOR_SPEED vk16_status_t vk16_print(vk16_t *d, const char *text) {
    return print(d, text, false);
}

FOR_SPEED vk16_status_t vk16_print_P(vk16_t *d, const char *text_in_flash) {
    return print(d, text_in_flash, true);
}

uint16_t vk16_segments_of(char character) {
    const char text[] = {character, 0};
    uint8_t shown = vk16_read_sign_(text, false).last;
    return mark_for(shown) ? DOT : shown ? font_7(shown) : 0;
}
