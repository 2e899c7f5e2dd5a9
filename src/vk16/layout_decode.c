/* Turning bytes of UTF-8 or Latin-1 into the Latin-1 characters that the fonts and glyphs know. */
#include "internal/layout_text.h"

/* Two bytes tell a character here: its last byte in UTF-8, and a "page" that stands for the bytes
 * before that. In a sequence of two the page is the first byte. In a sequence of three it is made
 * from the first two. */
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

/* Signs that editors and keyboards put in place of ours. A row has the first code, how many follow
 * from it, and what they show, which may be nothing. The search ends at a match, so the most common
 * come first. */
/* clang-format off */
static const uint8_t look_alikes[] VK16_FLASH_ = {
    FROM(0x00B0), 1, DEGREE,                            /* itself */
    FROM(0x0009), 2, ' ',    FROM(0x000D), 1, ' ',      /* tab and line ends */
    FROM(0x2010), 6, '-',    FROM(0x2212), 1, '-',      /* hyphens, dashes, minus */
    FROM(0x00A0), 1, ' ',                               /* no-break space */
    FROM(0x00B5), 1, 'u',    FROM(0x03BC), 1, 'u',      /* micro, mu */
    FROM(0x00BA), 1, DEGREE, FROM(0x02DA), 1, DEGREE,   /* masculine ordinal, ring above */
    FROM(0x2026), 1, '.',                               /* ellipsis */
    FROM(0x2103), 1, 'C',    FROM(0x2109), 1, 'F',      /* each after a degree sign */
    FROM(0x0300), 64, 0,                                /* combining accents */
    FROM(0x2000), 11, ' ',   FROM(0x202F), 1, ' ',      /* spaces of other widths */
    FROM(0x200B), 5, 0,      FROM(0xFEFF), 1, 0,        /* and of none; byte-order mark */
    FROM(0x2018), 2, '\'',   FROM(0x201C), 2, '"',      /* curly quotes */
    0
};
/* clang-format on */

static uint8_t character_on(uint8_t page, uint8_t byte) {
    const uint8_t *row = look_alikes;
    for (uint8_t rows_page; byte && !is_plain_ascii(byte) && (rows_page = FLASH_NEXT(row));) {
        uint8_t offset = byte - FLASH_NEXT(row);
        uint8_t count = FLASH_NEXT(row);
        uint8_t shown = FLASH_NEXT(row);
        if (rows_page == page && offset < count)
            return shown;
    }
    return page == LATIN_1           ? byte
           : page == LATIN_1_LETTERS ? byte + 0x40
           : page == FULL_WIDTH      ? byte - 0x60
                                     : STAND_IN;
}

/* The page once the second byte of three has come. A sequence of four has two more to come then, so
 * it goes on as if a sequence of three had just begun. */
static uint8_t page_after(uint8_t lead, uint8_t byte) {
    return lead == LEAD_OF_2000   ? byte
           : lead == LEAD_OF_F000 ? byte - 0x40
           : lead > LEAD_OF_F000  ? LEAD_OF_3
                                  : UNKNOWN_PAGE;
}

/* What to show for a sequence that broke off. A first byte with nothing after it was no UTF-8, but
 * a letter in Latin-1. */
static uint8_t broken_off(uint8_t page) {
    return page >= LATIN_1 ? page : STAND_IN;
}

NOINLINE decoded_t vk16_decode_(uint8_t page, uint8_t byte) {
    uint8_t before = 0;
    if (!page || !is_continuation(byte)) {
        if (page)
            before = broken_off(page);
        if (byte >= LATIN_1)
            return (decoded_t){before, 0, byte, 0};
        page = LATIN_1;
    } else if (page >= LEAD_OF_3) {
        return (decoded_t){0, 0, page_after(page, byte), 0};
    }
    uint8_t character = character_on(page, byte);
    if (page == PAGE(0x2103) && character != STAND_IN)
        before = DEGREE;
    return (decoded_t){before, character, 0, 0};
}

sign_t vk16_read_sign_(const char *text, bool in_flash) {
    decoded_t decoded = {0};
    do {
        const uint8_t byte = text_byte(text, in_flash);
        if (decoded.page && !is_continuation(byte)) /* that byte starts the next sign */
            return (sign_t){0, broken_off(decoded.page), text};
        text++;
        if (is_plain_ascii(byte))
            return (sign_t){0, byte, text};
        decoded = vk16_decode_(decoded.page, byte);
    } while (decoded.page);
    return (sign_t){decoded.first, decoded.last, text};
}
