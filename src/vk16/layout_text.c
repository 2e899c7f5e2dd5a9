/* Laying out text. */
#include "internal/layout_text.h"

/* Gives a character the next digit. False if the field is full. */
INLINE bool take_digit(const vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    if (text->next >= d->field_end) {
        text->waiting = 0;
        text->full = true;
        return false;
    }
    text->next++;
    text->waiting = character;
    return true;
}

/* The character before this one can have no mark now, so it is drawn. */
static void add_character(vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    const uint8_t before = text->waiting, digit = text->next - 1;
    if (!take_digit(d, text, character) && character != ' ')
        text->lost = true;
    if (before)
        vk16_draw_(d, digit, before, 0);
}

static NOINLINE void add_mark(vk16_t *d, vk16_text_t_ *text, uint8_t mark) {
    if (!text->waiting && !take_digit(d, text, ' ')) {
        text->lost = true;
        return;
    }
    const uint8_t lit = light_for(d, text->next - 1, mark);
    const uint8_t before = text->waiting, digit = text->next - 1;
    text->waiting = 0;
    if (!lit) {
        text->lost = true;
        if (mark == DOT)
            take_digit(d, text, '_'); /* without it 2.5 would read as 25 */
    }
    vk16_draw_(d, digit, before, lit);
}

void vk16_lay_out_(vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    const uint8_t mark = mark_for(character);
    if (mark)
        add_mark(d, text, mark);
    else
        add_character(d, text, character);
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

bool vk16_draw_text_(vk16_t *d, uint8_t first, const char *text, bool in_flash) {
    vk16_text_t_ layout = {.next = first};
    const bool all_have_dots = every_digit_has_a_dot(d);
    for (uint8_t byte; (byte = text_byte(text, in_flash));) {
        if (!is_plain_ascii(byte)) {
            text = vk16_lay_out_sign_(d, &layout, text, in_flash);
            continue;
        }
        text++;
        if (byte == '.' && all_have_dots && layout.waiting) {
            vk16_draw_(d, layout.next - 1, layout.waiting, DOT);
            layout.waiting = 0;
        } else {
            vk16_lay_out_(d, &layout, byte);
        }
    }
    draw_end(d, &layout);
    return !layout.lost;
}
