#include "board/reading.h"

#include <ctype.h>
#include <string.h>

#include "board/glyphs.h"

enum {
    SHORTEST_WORD = 2, /* in letters that are no numeral's shape */
    LONGEST_LABEL = 3  /* such as Err, which a number may follow */
};

static const char numerals[] = "015", letters[] = "OIS";

/* The letters of the word around a numeral. None if it has any other numeral, or two together. */
static int letters_around(const char *text, const char *at) {
    while (at > text && isalnum((unsigned char)at[-1]))
        at--;
    int count = 0;
    for (; isalnum((unsigned char)*at); at++) {
        if (isalpha((unsigned char)*at))
            count++;
        else if (!strchr(numerals, *at) || isdigit((unsigned char)at[1]))
            return 0;
    }
    return count;
}

static bool is_in_a_word(const char *text, const char *at) {
    bool after_a_mark = at > text && strchr(".:", at[-1]); /* as in 1.5Hr */
    if (after_a_mark)
        return false;
    if (isalpha((unsigned char)at[1]))
        return letters_around(text, at) >= SHORTEST_WORD;
    return *at != '1' && letters_around(text, at) > LONGEST_LABEL;
}

static bool looks_like(const board_t *board, const chip_t *chip, int position, char letter) {
    glyph_set_t set = board_seen(board, position).fourteen ? GLYPHS_FOURTEEN : GLYPHS_SEVEN;
    return glyph_matches(set, board_mask(board, chip, position) & ~(1 << SEGMENT_DP),
                         (uint32_t)letter);
}

board_text_t board_reading(const board_t *board, const chip_t *chip) {
    const board_text_t plain = board_text(board, chip);
    board_text_t read = plain;
    int position = 0;
    for (const char *at = plain.text; *at; text_next_char(&at)) {
        const char *numeral = strchr(numerals, *at);
        if (numeral && is_in_a_word(plain.text, at) &&
            looks_like(board, chip, position, letters[numeral - numerals]))
            read.text[at - plain.text] = letters[numeral - numerals];
        position += !strchr(".:;", *at);
    }
    return read;
}
