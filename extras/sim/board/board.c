/* Reads a board's LEDs as digits and text. */
#include "board/board.h"

#include <string.h>

#include "board/glyphs.h"

#define DOT (1 << SEGMENT_DP)

bool board_lit(const chip_t *chip, board_led_t led) {
    return chip_lit(chip, led.grid, led.seg);
}

const board_icon_t *board_icon(const board_t *board, const char *name) {
    for (int i = 0; i < board->icon_count; i++)
        if (text_is(board->icons[i].name, name))
            return &board->icons[i];
    return NULL;
}

static board_digit_t wired_digit(const board_t *board, int index) {
    return index >= 0 && index < board->digit_count ? board->digits[index] : (board_digit_t){0};
}

board_digit_t board_seen(const board_t *board, int position) {
    static const segment_t opposite[][2] = {{SEGMENT_A, SEGMENT_D}, {SEGMENT_B, SEGMENT_E},
                                            {SEGMENT_C, SEGMENT_F}, {SEGMENT_H, SEGMENT_N},
                                            {SEGMENT_J, SEGMENT_M}, {SEGMENT_K, SEGMENT_L},
                                            {SEGMENT_G, SEGMENT_G2}};
    if (!board->upside_down)
        return wired_digit(board, position);
    int index = board->digit_count - 1 - position;
    board_digit_t wired = wired_digit(board, index), seen = wired;
    for (int i = 0; i < (wired.fourteen ? COUNT_OF(opposite) : 3); i++) {
        seen.segments[opposite[i][0]] = wired.segments[opposite[i][1]];
        seen.segments[opposite[i][1]] = wired.segments[opposite[i][0]];
    }
    board_digit_t next = wired_digit(board, index - 1);
    seen.segments[SEGMENT_DP] = next.segments[SEGMENT_DP];
    seen.colon[0] = next.colon[1];
    seen.colon[1] = next.colon[0];
    return seen;
}

static uint16_t mask_of(const board_digit_t *digit, const chip_t *chip) {
    uint16_t mask = 0;
    for (int i = 0; i < SEGMENT_COUNT; i++)
        mask |= (uint16_t)(board_lit(chip, digit->segments[i]) << i);
    return mask;
}

static int colon_leds_lit(const board_digit_t *digit, const chip_t *chip) {
    return board_lit(chip, digit->colon[0]) + board_lit(chip, digit->colon[1]);
}

uint16_t board_mask(const board_t *board, const chip_t *chip, int position) {
    board_digit_t digit = board_seen(board, position);
    return mask_of(&digit, chip);
}

bool board_colon(const board_t *board, const chip_t *chip, int position) {
    board_digit_t digit = board_seen(board, position);
    return colon_leds_lit(&digit, chip) == 2;
}

static glyph_set_t glyphs_of(const board_digit_t *digit) {
    if (!digit->fourteen)
        return GLYPHS_SEVEN;
    board_led_t left = digit->segments[SEGMENT_G], right = digit->segments[SEGMENT_G2];
    return left.grid == right.grid && left.seg == right.seg ? GLYPHS_THIRTEEN : GLYPHS_FOURTEEN;
}

board_text_t board_text(const board_t *board, const chip_t *chip) {
    board_text_t result = {""};
    char *out = result.text;
    if (board_mask(board, chip, -1) & DOT)
        *out++ = '.';
    for (int position = 0; position < board->digit_count; position++) {
        board_digit_t digit = board_seen(board, position);
        uint16_t mask = mask_of(&digit, chip);
        out = stpcpy(out, glyph_read(glyphs_of(&digit), mask & ~DOT));
        if (mask & DOT)
            *out++ = '.';
        if (colon_leds_lit(&digit, chip))
            *out++ = colon_leds_lit(&digit, chip) == 2 ? ':' : ';';
    }
    return result;
}

static bool take(const char **text, char mark) {
    bool there = **text == mark;
    *text += there;
    return there;
}

static bool is_numeral(glyph_set_t set, uint16_t shape) {
    for (uint32_t numeral = '0'; numeral <= '9'; numeral++)
        if (glyph_matches(set, shape, numeral))
            return true;
    return false;
}

/* Takes one digit's character off the text, and says whether the shape is that character's. */
static bool take_character(const char **text, bool wildcards, glyph_set_t set, uint16_t shape) {
    /* A dot or colon with no character before it has a blank digit to itself. */
    if (!**text || **text == '.' || **text == ':')
        return glyph_matches(set, shape, ' ');
    if (wildcards && take(text, '?'))
        return true;
    if (wildcards && take(text, '#'))
        return is_numeral(set, shape);
    if (wildcards && (*text)[1] && strchr("?#*", (*text)[1]))
        take(text, '\\');
    return glyph_matches(set, shape, text_next_char(text));
}

/* The same with the dot and colon that follow the character. */
static bool take_digit(const char **text, bool wildcards, const board_digit_t *digit,
                       const chip_t *chip) {
    uint16_t mask = mask_of(digit, chip);
    if (!take_character(text, wildcards, glyphs_of(digit), mask & ~DOT))
        return false;
    if (wildcards && (take(text, ';') || **text == '*'))
        return true;
    bool dot = take(text, '.'), has_colon = digit->colon[0].grid;
    bool colon = has_colon && take(text, ':');
    if (!dot && !has_colon)
        dot = take(text, ':');
    return dot == !!(mask & DOT) && colon_leds_lit(digit, chip) == 2 * colon;
}

static bool shows_from(const board_t *board, const chip_t *chip, int position, const char *text,
                       bool wildcards) {
    for (; !(wildcards && *text == '*'); position++) {
        if (position == board->digit_count)
            return !*text;
        board_digit_t digit = board_seen(board, position);
        if (!take_digit(&text, wildcards, &digit, chip))
            return false;
    }
    text += strspn(text, "*");
    for (; position <= board->digit_count; position++)
        if (shows_from(board, chip, position, text, true))
            return true;
    return false;
}

static bool shows(const board_t *board, const chip_t *chip, const char *text, bool wildcards) {
    bool dot_first = board_mask(board, chip, -1) & DOT;
    if (dot_first && !take(&text, '.') && !(wildcards && *text == '*'))
        return false;
    return shows_from(board, chip, 0, text, wildcards);
}

bool board_shows(const board_t *board, const chip_t *chip, const char *text) {
    return shows(board, chip, text, false);
}

bool board_shows_like(const board_t *board, const chip_t *chip, const char *pattern) {
    return shows(board, chip, pattern, true);
}
