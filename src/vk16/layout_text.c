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

/* Every character takes a digit, except a mark that can join the one before it. */
uint8_t vk16_right_aligned_at_(const vk16_t *d, const char *text, bool in_flash) {
    uint8_t first = d->field_end;
    bool can_join = false;
    while (text_byte(text, in_flash) && first > d->field_first) {
        sign_t sign = vk16_read_sign_(text, in_flash);
        text = sign.after;
        if (sign.first)
            first--;
        if (sign.last) {
            bool is_mark = mark_for(sign.last);
            if (!(is_mark && can_join) && first > d->field_first)
                first--;
            can_join = !is_mark;
        }
    }
    return first;
}

vk16_status_t vk16_draw_whole_text_(vk16_t *d, uint8_t first, const char *text, bool in_flash) {
    vk16_text_t_ layout = {.next = first};
    while (text_byte(text, in_flash))
        text = vk16_lay_out_sign_(d, &layout, text, in_flash);
    if (layout.lost)
        return vk16_draw_dashes_(d);
    draw_end(d, &layout);
    return VK16_OK;
}
