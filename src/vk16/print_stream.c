/* Text as Arduino's Print sends it, a byte at a time. */
#include "internal/layout_text.h"
#include "internal/print_class.h"
#include "print.h"

INLINE void start_line(vk16_stream_t_ *stream, uint8_t digit, bool overwrites) {
    stream->text = (vk16_text_t_){.next = digit};
    stream->page = 0;
    stream->origin = digit;
    stream->overwrites = overwrites;
    stream->in_fraction = stream->number_cut = false;
}

/*
 * Print hands numbers over as text. Their decimals may be cut off at the display's end, but losing
 * any other figure would show a wrong number. So this keeps track of whether a figure is a decimal.
 *
 * A second dot after the display is full means that two numbers were printed with no gap. The
 * figures after that dot then count as lost.
 */
INLINE void follow_number(vk16_stream_t_ *stream, uint8_t before, uint8_t byte) {
    if (byte >= '0' && byte <= '9') {
        if (stream->text.full && !stream->in_fraction)
            stream->number_cut = true;
    } else if (!is_dot(byte) || before > '9' /* as in "No." */ ||
               (stream->in_fraction && stream->text.full)) {
        stream->in_fraction = false;
    } else {
        stream->in_fraction = true;
    }
}

void vk16_stream_put_(vk16_t *d, vk16_stream_t_ *stream, uint8_t byte) {
    if (stream->line != VK16_LINE_OPEN_ && !(stream->line == VK16_LINE_RETURNED_ && byte == '\n'))
        start_line(stream, 0, false);
    stream->line = VK16_LINE_OPEN_;
    if (byte == '\r' || byte == '\n') {
        stream->line = byte;
        byte = 0; /* it takes no digit, but ends an unfinished sequence */
    }

    uint8_t before = stream->text.waiting;
    decoded_t decoded = vk16_decode_(stream->page, byte);
    stream->page = decoded.page;
    if (decoded.first)
        vk16_lay_out_(d, &stream->text, decoded.first);
    if (decoded.last)
        vk16_lay_out_(d, &stream->text, decoded.last);
    follow_number(stream, before, byte);
    vk16_stream_show_(d, stream);
}

void vk16_stream_show_(vk16_t *d, const vk16_stream_t_ *stream) {
    const vk16_text_t_ *text = &stream->text;
    if (stream->in_print)
        return;
    if (stream->number_cut) {
        vk16_fill_(d, stream->origin, d->digits, '-');
    } else {
        if (text->waiting)
            vk16_draw_(d, text->next - 1, text->waiting, stream->overwrites ? KEEP_COLON : 0);
        if (!stream->overwrites)
            vk16_fill_(d, text->next, d->digits, ' ');
    }
    if (!stream->manual_flush)
        vk16_flush(d);
}

vk16_status_t vk16_stream_set_cursor_(const vk16_t *d, vk16_stream_t_ *stream, uint8_t digit) {
    if (!has_begun(d) || digit >= d->digits)
        return VK16_BAD_ARGUMENT;
    start_line(stream, digit, true);
    stream->line = VK16_LINE_OPEN_;
    return VK16_OK;
}

vk16_status_t vk16_stream_status_(const vk16_t *d, const vk16_stream_t_ *stream) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return stream->line != VK16_NO_LINE_ && stream->text.lost ? VK16_OVERFLOW : VK16_OK;
}
