/*
 * Text as Arduino's Print sends it. After a line's end the next output starts a fresh display.
 * Numbers arrive here as text, so one that loses a digit before its dot turns the line to dashes.
 */
#include "internal/number.h"
#include "internal/text.h"

NOINLINE void vk16_stream_put_(vk16_cursor_t_ *cursor, uint8_t byte) {
    uint8_t flags = cursor->flags;
    if (flags & LINE_ENDED && !(flags & AFTER_RETURN && byte == '\n')) {
        cursor->used = 0;
        cursor->waiting = 0;
        cursor->flags = 0;
        cursor->page = 0;
    }
    uint8_t before = cursor->waiting;
    vk16_text_put_(cursor, byte);

    flags = cursor->flags;
    if ((uint8_t)(byte - '0') > 9) {
        flags &= (uint8_t) ~(IN_FRACTION | AFTER_RETURN);
        if (is_dot(byte) && before <= '9') /* not that of "No." */
            flags |= IN_FRACTION;
        if (byte == '\r')
            flags |= LINE_ENDED | AFTER_RETURN;
        if (byte == '\n')
            flags |= LINE_ENDED;
    } else if (flags & FULL && !(flags & IN_FRACTION)) {
        flags |= NUMBER_CUT;
    }
    cursor->flags = flags;
    vk16_stream_show_(cursor);
    NO_TAIL_CALL();
}

void vk16_stream_show_(const vk16_cursor_t_ *cursor) {
    if (cursor->hold & VK16_HOLD_DRAWING_)
        return;
    if (cursor->flags & NUMBER_CUT)
        show_dashes(cursor->display);
    else
        vk16_text_draw_(cursor);
    if (!cursor->hold)
        vk16_flush(cursor->display);
}

void vk16_stream_end_number_(vk16_cursor_t_ *cursor) {
    if (cursor->flags & LOST)
        cursor->flags |= NUMBER_CUT;
}

vk16_status_t vk16_stream_status_(const vk16_t *d, const vk16_cursor_t_ *cursor) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return cursor->flags & LOST ? VK16_OVERFLOW : VK16_OK;
}
