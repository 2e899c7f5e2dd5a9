/*
 * Text to digits. A character is drawn only when the next one has come, so that it is drawn once,
 * with its dot, and text that did not change leaves nothing to send.
 */
#include "text.h"

#include "font.h"

typedef struct {
    uint16_t first;
    uint8_t count;
    uint8_t character;
} look_alike_t;

/* Signs that editors and keyboards put in place of ours, in order. Each row that matches adds its
 * character, and 0 is none. */
/* clang-format off */
static const look_alike_t look_alikes[] VK16_FLASH_ = {
    {0x00A0, 1, ' '},                                         /* no-break space */
    {0x00B5, 1, 'u'},                                         /* micro */
    {0x00BA, 1, DEGREE},                                      /* masculine ordinal */
    {0x02DA, 1, DEGREE},                                      /* ring above */
    {0x0300, 0x70, 0},                                        /* combining accents */
    {0x03BC, 1, 'u'},                                         /* mu */
    {0x2000, 11, ' '},                                        /* spaces of other widths */
    {0x200B, 5, 0},                                           /* and of none */
    {0x2010, 6, '-'},                                         /* hyphens and dashes */
    {0x2018, 2, '\''},   {0x201C, 2, '"'},                    /* curly quotes */
    {0x2026, 1, '.'},    {0x2026, 1, '.'}, {0x2026, 1, '.'},  /* ellipsis */
    {0x202F, 1, ' '},                                         /* narrow no-break space */
    {0x2103, 1, DEGREE}, {0x2103, 1, 'C'},                    /* Celsius */
    {0x2109, 1, DEGREE}, {0x2109, 1, 'F'},                    /* Fahrenheit */
    {0x2212, 1, '-'},                                         /* minus */
    {0x2236, 1, ':'},                                         /* ratio */
    {0xFE00, 16, 0},                                          /* variation selectors */
    {0xFEFF, 1, 0},                                           /* byte-order mark */
};
/* clang-format on */

enum {
    LOOK_ALIKES = sizeof look_alikes / sizeof *look_alikes,
    FULL_WIDTH = 0xFF,   /* the page that holds ASCII again, 32 lower */
    UNKNOWN_CODE = 0x400 /* stands for all of four bytes; no shorter sequence passes through it */
};

static void add(vk16_t *d, vk16_cursor_t_ *cursor, uint8_t character) {
    if (!character)
        return;
    uint8_t mark = character == ':' ? WITH_COLON : is_dot(character) ? WITH_DOT : 0;
    uint8_t digit = cursor->used;
    uint8_t waiting = cursor->waiting;
    uint8_t lost = LOST;
    cursor->waiting = 0;

    if (waiting) {
        if (mark && vk16_draw_(d, digit - 1, waiting, mark))
            return;
        vk16_draw_(d, digit - 1, waiting, 0);
        if (mark == WITH_COLON)
            goto report;
    }
    if (character == '\t' || character == '\n' || character == '\r') {
        character = ' ';
        lost = 0;
    }
    if (digit >= d->digits) {
        lost |= FULL;
        goto report;
    }
    cursor->used++;
    if (!mark) {
        cursor->waiting = character;
        return;
    }
    if (vk16_draw_(d, digit, ' ', mark))
        return;
    vk16_draw_(d, digit, '_', 0); /* without it 2.5 would read as 25 */
report:
    cursor->flags |= lost;
}

static void add_code_point(vk16_t *d, vk16_cursor_t_ *cursor, uint16_t code) {
    uint8_t character = (uint8_t)code;
    if (code >> 8 == FULL_WIDTH && character < STAND_IN - ' ')
        character += ' ';
    else if (code >> 8)
        character = STAND_IN;
    for (const look_alike_t *row = look_alikes; row < look_alikes + LOOK_ALIKES; row++) {
        uint16_t first = FLASH_WORD(row->first);
        if (code < first)
            break;
        if (code - first < FLASH_BYTE(&row->count)) {
            add(d, cursor, FLASH_BYTE(&row->character));
            character = 0;
        }
    }
    add(d, cursor, character);
}

/* A byte that is no part of a UTF-8 sequence is Latin-1. */
void vk16_text_put_(vk16_t *d, vk16_cursor_t_ *cursor, uint8_t byte) {
    uint16_t code = byte;
    if (cursor->flags & BYTES_TO_COME && is_continuation(byte)) {
        code = cursor->code;
        if (code < UNKNOWN_CODE)
            code = (uint16_t)(code << 6) | (byte & 0x3F);
        cursor->flags--;
    } else {
        if (cursor->flags & BYTES_TO_COME) {
            cursor->flags &= (uint8_t)~BYTES_TO_COME;
            add(d, cursor, STAND_IN);
        }
        if (byte >= 0xC2) {
            code = byte < 0xF0 ? byte & 0x1F : UNKNOWN_CODE;
            cursor->flags += byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
        }
    }
    cursor->code = code;
    if (!(cursor->flags & BYTES_TO_COME))
        add_code_point(d, cursor, code);
}

vk16_status_t vk16_text_draw_(vk16_t *d, const vk16_cursor_t_ *cursor) {
    if (cursor->waiting)
        vk16_draw_(d, cursor->used - 1, cursor->waiting, 0);
    vk16_fill_(d, cursor->used, ' ');
    return cursor->flags & LOST ? VK16_OVERFLOW : VK16_OK;
}
