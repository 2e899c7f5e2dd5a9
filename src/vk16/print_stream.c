/*
 * Text as Arduino's Print sends it. After a line's end the next output starts a fresh display.
 * Numbers arrive here as text, so one that loses a digit before its dot turns the line to dashes.
 */
#include "number.h"
#include "text.h"

void vk16_stream_put_(vk16_t *d, vk16_cursor_t_ *cursor, uint8_t byte) {
    uint8_t flags = cursor->flags;
    if (flags & LINE_ENDED || (flags & AFTER_RETURN && byte != '\n')) {
        cursor->used = 0;
        cursor->waiting = 0;
        cursor->flags = 0;
    }
    uint8_t ending = byte == '\n' ? LINE_ENDED : byte == '\r' ? AFTER_RETURN : 0;
    vk16_text_put_(d, cursor, ending ? 0 : byte);

    flags = cursor->flags | ending;
    if ((uint8_t)(byte - '0') > 9) {
        flags &= (uint8_t)~IN_FRACTION;
        if (is_dot(byte))
            flags |= IN_FRACTION;
    } else if ((flags & (FULL | IN_FRACTION)) == FULL) {
        flags |= NUMBER_CUT;
    }
    cursor->flags = flags;
}

vk16_status_t vk16_stream_draw_(vk16_t *d, const vk16_cursor_t_ *cursor) {
    return cursor->flags & NUMBER_CUT ? show_dashes(d) : vk16_text_draw_(d, cursor);
}
