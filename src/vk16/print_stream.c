/* Text as Arduino's Print sends it, a byte at a time. */
#include "internal/layout_text.h"
#include "internal/print_class.h"
#include "print.h"

INLINE void start_line(vk16_stream_t_ *stream) {
    stream->text = (vk16_text_t_){0};
    stream->page = 0;
    stream->at_cursor = stream->has_dot = stream->in_fraction = stream->number_cut = false;
}

/*
 * Print hands numbers over as text. Their decimals may be cut off at the display's end, but losing
 * any other figure would show a wrong number. So this keeps track of whether a figure is a decimal.
 *
 * A second dot among the same figures means that two numbers were printed with no gap. The figures
 * after it are then no decimals.
 */
INLINE void follow_number(vk16_stream_t_ *stream, uint8_t before, uint8_t byte) {
    if (byte >= '0' && byte <= '9') {
        if (stream->text.full && !stream->in_fraction)
            stream->number_cut = true;
    } else if (!is_dot(byte) || before > '9' /* as in "No." */) {
        stream->has_dot = stream->in_fraction = false;
    } else if (stream->has_dot) {
        stream->in_fraction = false;
    } else {
        stream->has_dot = stream->in_fraction = true;
    }
}

void vk16_stream_put_(vk16_t *d, vk16_stream_t_ *stream, uint8_t byte) {
    if (!stream->is_open && !(stream->after_return && byte == '\n'))
        start_line(stream);
    stream->is_open = true;
    stream->after_return = false;
    if (byte == '\r')
        stream->after_return = true;
    if (byte == '\r' || byte == '\n') {
        stream->is_open = false;
        byte = 0; /* it takes no digit, but ends an unfinished sequence */
    }

    const uint8_t before = stream->text.waiting;
    const decoded_t decoded = vk16_decode_(stream->page, byte);
    stream->page = decoded.page;
    vk16_lay_out_(d, &stream->text, decoded.first);
    vk16_lay_out_(d, &stream->text, decoded.last);
    follow_number(stream, before, byte);
}

void vk16_stream_show_(vk16_t *d, const vk16_stream_t_ *stream) {
    if (stream->number_cut)
        vk16_draw_dashes_(d);
    else
        vk16_draw_end_(d, &stream->text);
}

void vk16_stream_end_float_(const vk16_t *d, vk16_stream_t_ *stream) {
    if (stream->text.next < d->digits) /* or else no figure of another number can join it */
        stream->in_fraction = false;
}

void vk16_stream_end_integer_(vk16_stream_t_ *stream) {
    if (stream->text.lost)
        stream->number_cut = true;
}

vk16_status_t vk16_cursor_set_(const vk16_t *d, vk16_stream_t_ *stream, uint8_t digit) {
    if (!has_begun(d) || digit >= d->digits)
        return VK16_BAD_ARGUMENT;
    start_line(stream);
    stream->text.next = stream->origin = digit;
    stream->is_open = stream->at_cursor = true;
    return VK16_OK;
}

void vk16_cursor_show_(vk16_t *d, const vk16_stream_t_ *stream) {
    if (stream->number_cut)
        vk16_fill_(d, stream->origin, d->digits, '-');
    else if (stream->text.waiting)
        vk16_draw_(d, stream->text.next - 1, stream->text.waiting, KEEP_COLON);
}

void vk16_cursor_give_way_(const vk16_t *d, vk16_stream_t_ *stream) {
    if (d->field_end - d->field_first == d->digits) {
        vk16_stream_forget_(stream);
    } else if (d->field_first < stream->text.next && d->field_end > stream->origin) {
        /* The field has replaced some of the line, so none of it is to be drawn again. */
        stream->origin = stream->text.next;
        stream->text.waiting = 0;
    }
}
