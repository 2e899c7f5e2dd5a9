/*
 * Text to digits. A character is drawn only when the next one has come, so that it is drawn once,
 * with its dot, and text that did not change leaves nothing to send.
 */
#include "internal/text.h"

#include "internal/font.h"

/* A character is known by its last byte in UTF-8, and by a page that stands for the bytes before:
 * the lead of two, or a code for the first two of three. */
#define PAGE(code)                                                                                 \
    ((code) < 0x100    ? LATIN_1                                                                   \
     : (code) < 0x800  ? 0xC0 | (code) >> 6                                                        \
     : (code) < 0x3000 ? 0x80 | ((code) >> 6 & 0x3F)                                               \
                       : 0x40 | ((code) >> 6 & 0x3F))
#define FROM(code) PAGE(code), (code) < 0x80 ? (code) : 0x80 | ((code)&0x3F)

enum {
    UNKNOWN_PAGE = 1,
    LATIN_1 = 0xC2, /* a byte that is no part of a sequence is on this page too */
    LATIN_1_LETTERS = 0xC3,
    LEAD_OF_3 = 0xE0,
    LEAD_OF_2000 = 0xE2,
    LEAD_OF_F000 = 0xEF,
    FULL_WIDTH = PAGE(0xFF00)
};

/* Signs that editors and keyboards put in place of ours: the first, how many, and what they show,
 * which may be nothing. */
/* clang-format off */
static const uint8_t look_alikes[] VK16_FLASH_ = {
    FROM(0x0009), 2, ' ',    FROM(0x000D), 1, ' ',      /* tab and line ends */
    FROM(0x00A0), 1, ' ',                               /* no-break space */
    FROM(0x00B5), 1, 'u',    FROM(0x03BC), 1, 'u',      /* micro, mu */
    FROM(0x00BA), 1, DEGREE, FROM(0x02DA), 1, DEGREE,   /* masculine ordinal, ring above */
    FROM(0x0300), 64, 0,                                /* combining accents */
    FROM(0x2000), 11, ' ',   FROM(0x202F), 1, ' ',      /* spaces of other widths */
    FROM(0x200B), 5, 0,      FROM(0xFEFF), 1, 0,        /* and of none; byte-order mark */
    FROM(0x2010), 6, '-',    FROM(0x2212), 1, '-',      /* hyphens, dashes, minus */
    FROM(0x2018), 2, '\'',   FROM(0x201C), 2, '"',      /* curly quotes */
    FROM(0x2026), 1, '.',                               /* ellipsis */
    FROM(0x2103), 1, 'C',    FROM(0x2109), 1, 'F',      /* each after a degree sign */
    0
};
/* clang-format on */

/* A mark with no character to join gets a blank one, and goes round again. */
static NOINLINE void add(vk16_cursor_t_ *cursor, uint8_t character) {
    if (!character)
        return;
    uint8_t mark = mark_for(character);
    do {
        uint8_t waiting = cursor->waiting;
        cursor->waiting = 0;
        if (!waiting) {
        } else if (!vk16_draw_(cursor->display, cursor->used - 1, waiting, mark)) {
            cursor->flags |= LOST;
            if (mark == WITH_COLON)
                return;
            character = '_'; /* without it 2.5 would read as 25 */
            mark = 0;
        } else if (mark) {
            return;
        }
        if (cursor->used >= cursor->display->digits) {
            uint8_t flags = cursor->flags | FULL;
            if (character != ' ')
                flags |= LOST;
            cursor->flags = flags;
            return;
        }
        cursor->used++;
        cursor->waiting = mark ? ' ' : character;
    } while (mark);
}

NOINLINE void vk16_text_put_(vk16_cursor_t_ *cursor, uint8_t byte) {
    uint8_t page = cursor->page;
    cursor->page = 0;
    if (!page || !is_continuation(byte)) {
        if (page)
            add(cursor, STAND_IN);
        if (byte >= LATIN_1) {
            cursor->page = byte;
            return;
        }
        page = LATIN_1;
    } else if (page >= LEAD_OF_3) {
        cursor->page = page == LEAD_OF_2000   ? byte
                       : page == LEAD_OF_F000 ? byte - 0x40
                       : page > LEAD_OF_F000  ? LEAD_OF_3
                                              : UNKNOWN_PAGE;
        return;
    }

    uint8_t character = page == LATIN_1           ? byte
                        : page == LATIN_1_LETTERS ? byte + 0x40
                        : page == FULL_WIDTH      ? byte - 0x60
                                                  : STAND_IN;
    const uint8_t *row = look_alikes;
    for (uint8_t on_page; (int8_t)byte < ' ' && (on_page = FLASH_NEXT(row));) {
        uint8_t offset = byte - FLASH_NEXT(row);
        uint8_t count = FLASH_NEXT(row);
        uint8_t shown = FLASH_NEXT(row);
        if (on_page == page && offset < count)
            character = shown;
    }
    if (page == PAGE(0x2103) && character != STAND_IN)
        add(cursor, DEGREE);
    add(cursor, character);
    NO_TAIL_CALL();
}

vk16_status_t vk16_text_draw_(const vk16_cursor_t_ *cursor) {
    uint8_t digit = cursor->used, character = ' ';
    if (cursor->waiting) {
        character = cursor->waiting;
        digit--;
    }
    vk16_fill_(cursor->display, digit, character, ' ');
    return (vk16_status_t)(cursor->flags & LOST);
}
