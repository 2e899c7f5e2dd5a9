/* Laying out text. The routine itself is in the header. */
#include "internal/layout_text.h"

NOINLINE void vk16_lay_out_(vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    lay_out(d, text, character, false, vk16_draw_);
}

const char *vk16_lay_out_sign_(vk16_t *d, vk16_text_t_ *text, const char *sign, bool in_flash) {
    sign_t read = vk16_read_sign_(sign, in_flash);
    if (read.first)
        vk16_lay_out_(d, text, read.first);
    if (read.last)
        vk16_lay_out_(d, text, read.last);
    return read.after;
}

/* Where a text would end, and whether any of it would be lost. Every character takes a digit,
 * except a mark that can join the one before it. */
static vk16_text_t_ measure(const vk16_t *d, uint8_t first, const char *text, bool in_flash) {
    vk16_text_t_ layout = {.next = first};
    while (text_byte(text, in_flash)) {
        sign_t sign = vk16_read_sign_(text, in_flash);
        text = sign.after;
        if (sign.first)
            take_digit(d, &layout, sign.first);
        if (!sign.last)
            continue;
        uint8_t mark = mark_for(sign.last);
        bool has_digit = (mark && layout.waiting) || take_digit(d, &layout, sign.last);
        if (has_digit ? mark && !light_for(d, layout.next - 1, mark) : sign.last != ' ')
            layout.lost = true;
        if (mark)
            layout.waiting = 0;
    }
    return layout;
}

uint8_t vk16_right_aligned_at_(const vk16_t *d, const char *text, bool in_flash) {
    uint8_t spare = d->field_end - measure(d, d->field_first, text, in_flash).next;
    uint8_t first = d->field_first + spare;
    return measure(d, first, text, in_flash).lost ? NO_DIGIT : first;
}

void vk16_draw_text_(vk16_t *d, uint8_t first, const char *text, bool in_flash) {
    vk16_text_t_ layout = {.next = first};
    while (text_byte(text, in_flash))
        text = vk16_lay_out_sign_(d, &layout, text, in_flash);
    draw_end(d, &layout);
}
