/* Laying out text. */
#include "internal/layout_text.h"

/* Gives a character the next digit, where it waits to be drawn, and draws the one that waited. */
static NOINLINE void add_character(vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    const uint8_t digit = text->next, before = text->waiting;
    if (digit < d->field_end) {
        text->next++;
        text->waiting = character;
    } else {
        text->waiting = 0;
        text->full = true;
        if (character != ' ')
            text->lost = true;
    }
    if (before)
        vk16_draw_(d, digit - 1, before, 0);
}

static NOINLINE void add_mark(vk16_t *d, vk16_text_t_ *text, uint8_t mark) {
    if (!text->waiting)
        add_character(d, text, ' ');
    uint8_t lit = 0;
    if (text->waiting) {
        lit = vk16_light_for_(d, text->next - 1, mark);
        vk16_draw_(d, text->next - 1, text->waiting, lit);
        text->waiting = 0;
    }
    if (!lit) {
        text->lost = true;
        if (mark == DOT)
            add_character(d, text, '_'); /* without it 2.5 would read as 25 */
    }
}

void vk16_lay_out_(vk16_t *d, vk16_text_t_ *text, uint8_t character) {
    const uint8_t mark = mark_for(character);
    if (mark)
        add_mark(d, text, mark);
    else if (character)
        add_character(d, text, character);
}

const char *vk16_lay_out_sign_(vk16_t *d, vk16_text_t_ *text, const char *sign, bool in_flash) {
    const sign_t read = vk16_read_sign_(sign, in_flash);
    if (read.first)
        vk16_lay_out_(d, text, read.first);
    vk16_lay_out_(d, text, read.last);
    return read.after;
}

void vk16_draw_end_(vk16_t *d, const vk16_text_t_ *text) {
    if (text->waiting)
        vk16_draw_(d, text->next - 1, text->waiting, 0);
    if (text->next < d->field_end)
        vk16_fill_(d, text->next, d->field_end, ' ');
}

/* Where a text would end, or NO_DIGIT if anything but blanks would be lost. Every character takes a
 * digit, except a mark that can join the one before it. Unless marks_count, every digit is
 * taken to have both marks. */
static uint8_t end_of(const vk16_t *d, uint8_t next, const char *text, bool in_flash,
                      bool marks_count) {
    for (bool can_join = false; text_byte(text, in_flash);) {
        const sign_t sign = vk16_read_sign_(text, in_flash);
        text = sign.after;
        if (!sign.last)
            continue;
        const uint8_t mark = mark_for(sign.last);
        if (sign.first)
            next++;
        if (!mark || !can_join)
            next++;
        can_join = !mark;
        if (next > d->field_end) {
            if (sign.last != ' ')
                return NO_DIGIT;
            next = d->field_end;
            can_join = false;
        } else if (mark && marks_count && !vk16_light_for_(d, next - 1, mark)) {
            return NO_DIGIT;
        }
    }
    return next;
}

uint8_t vk16_right_aligned_at_(const vk16_t *d, const char *text, bool in_flash) {
    const uint8_t end = end_of(d, d->field_first, text, in_flash, false);
    if (end == NO_DIGIT)
        return NO_DIGIT;
    const uint8_t first = d->field_first + d->field_end - end;
    return end_of(d, first, text, in_flash, true) == NO_DIGIT ? NO_DIGIT : first;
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
    vk16_draw_end_(d, &layout);
    return !layout.lost;
}
