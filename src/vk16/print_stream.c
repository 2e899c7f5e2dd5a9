/* Text as Arduino's Print sends it, a byte at a time. */
#include "internal/layout_text.h"
#include "internal/print_class.h"
#include "print.h"

/*
 * Print hands numbers over as text. Their decimals may be cut off at the display's end, but losing
 * any other figure would show a wrong number. So this keeps track of whether a figure is a decimal.
 *
 * A second dot among the same figures means that two numbers were printed with no gap. The figures
 * after it are then no decimals.
 */
INLINE uint8_t follow_number(const vk16_t *d, const vk16_stream_t_ *stream, uint8_t character) {
    uint8_t state = stream->state;
    if (character >= '0' && character <= '9') {
        if (stream->text.next >= d->field_end && !(state & VK16_IN_FRACTION_))
            state |= VK16_NUMBER_CUT_;
        return state;
    }
    state &= (uint8_t)~VK16_IN_FRACTION_;
    if (!is_dot(character) || stream->text.waiting > '9' /* as in "No." */)
        return state & (uint8_t)~VK16_HAS_DOT_;
    if (!(state & VK16_HAS_DOT_))
        state |= VK16_IN_FRACTION_;
    return state | VK16_HAS_DOT_;
}

void vk16_stream_put_(vk16_t *d, vk16_stream_t_ *stream, uint8_t byte) {
    uint8_t state = stream->state;
    if (!(state & VK16_LINE_OPEN_) && !(state & VK16_AFTER_RETURN_ && byte == '\n')) {
        *stream = (vk16_stream_t_){0};
        state = 0;
    }
    state |= VK16_HAS_LINE_ | VK16_LINE_OPEN_;
    state &= (uint8_t)~VK16_AFTER_RETURN_;
    if (byte == '\r')
        state |= VK16_AFTER_RETURN_;
    if (byte == '\r' || byte == '\n') {
        state &= (uint8_t)~VK16_LINE_OPEN_;
        byte = 0; /* it takes no digit, but ends an unfinished sequence */
    }
    stream->state = state;

    const decoded_t decoded = vk16_decode_(stream->page, byte);
    stream->page = decoded.page;
    vk16_lay_out_(d, &stream->text, decoded.first);
    stream->state = follow_number(d, stream, decoded.last);
    vk16_lay_out_(d, &stream->text, decoded.last);
}

void vk16_stream_show_(vk16_t *d, const vk16_stream_t_ *stream) {
    if (stream->state & VK16_NUMBER_CUT_)
        vk16_draw_dashes_(d);
    else
        vk16_draw_end_(d, &stream->text);
}

void vk16_stream_end_float_(const vk16_t *d, vk16_stream_t_ *stream) {
    if (stream->text.next < d->digits) /* or else no figure of another number can join it */
        stream->state &= (uint8_t)~VK16_IN_FRACTION_;
}

void vk16_stream_end_integer_(vk16_stream_t_ *stream) {
    if (stream->text.lost)
        stream->state |= VK16_NUMBER_CUT_;
}

vk16_status_t vk16_cursor_set_(const vk16_t *d, vk16_stream_t_ *stream, uint8_t digit) {
    if (!has_begun(d) || digit >= d->digits)
        return VK16_BAD_ARGUMENT;
    *stream = (vk16_stream_t_){.text.next = digit,
                               .origin = digit,
                               .state = VK16_HAS_LINE_ | VK16_LINE_OPEN_ | VK16_AT_CURSOR_};
    return VK16_OK;
}

void vk16_cursor_show_(vk16_t *d, const vk16_stream_t_ *stream) {
    if (stream->state & VK16_NUMBER_CUT_)
        vk16_fill_(d, stream->origin, d->digits, '-');
    else if (stream->text.waiting)
        vk16_draw_(d, stream->text.next - 1, stream->text.waiting, KEEP_COLON);
}

void vk16_cursor_give_way_(const vk16_t *d, vk16_stream_t_ *stream) {
    if (d->field_end - d->field_first == d->digits) {
        stream->state = 0;
    } else if (d->field_first < stream->text.next && d->field_end > stream->origin) {
        /* The field has replaced some of the line, so none of it is to be drawn again. */
        stream->origin = stream->text.next;
        stream->text.waiting = 0;
    }
}
