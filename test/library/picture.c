#include "picture.h"

#include <inttypes.h>
#include <math.h>

#include "board/glyphs.h"

typedef struct {
    uint32_t character; /* or 0, and then it shows the pattern */
    uint16_t pattern;
    bool dot, colon;
} spot_t;

static spot_t spots[BOARD_MAX_DIGITS];
static int first, end;

void picture_begin(void) {
    memset(spots, 0, sizeof spots);
    picture_field(0, 0);
}

vk16_status_t picture_field(int from, int count) {
    if (from + count > board.digit_count || (from && !count))
        return VK16_BAD_ARGUMENT;
    first = from;
    end = count ? from + count : board.digit_count;
    return VK16_OK;
}

static bool owns_colon(int digit) {
    return has_colon(digit) && (digit < end - 1 || end - first == board.digit_count);
}

static void fill(uint32_t character) {
    for (int digit = first; digit < end; digit++)
        spots[digit] = (spot_t){character, .colon = spots[digit].colon && !owns_colon(digit)};
}

static vk16_status_t dashes(void) {
    fill('-');
    return VK16_OVERFLOW;
}

static bool is_mark(uint32_t character) {
    return character == '.' || character == ',' || character == ':';
}

static bool light(int digit, uint32_t mark) {
    if (mark == ':' && owns_colon(digit))
        return spots[digit].colon = true;
    return spots[digit].dot = has_dot(digit);
}

/* Blanks the field, and writes from a digit on. False if anything but a blank is lost. */
static bool write_at(int digit, const char *text) {
    bool whole = true, can_join = false;
    fill(' ');
    while (*text) {
        uint32_t character = text_next_char(&text);
        if (is_mark(character)) {
            digit += !can_join;
            can_join = false;
            if (digit <= end && light(digit - 1, character))
                continue;
            whole = false;
            if (character == ':')
                continue;
            character = '_';
        }
        if (digit < end)
            spots[digit].character = character;
        else if (character != ' ')
            whole = false;
        digit++;
        can_join = true;
    }
    return whole;
}

vk16_status_t picture_text(const char *text) {
    return write_at(first, text) ? VK16_OK : VK16_OVERFLOW;
}

static int width_of(const char *text) {
    int width = 0;
    for (uint32_t before = '.'; *text;) {
        uint32_t character = text_next_char(&text);
        width += !is_mark(character) || is_mark(before);
        before = character;
    }
    return width;
}

vk16_status_t picture_right(const char *text) {
    text += strspn(text, " ");
    int from = end - width_of(text);
    return write_at(from < first ? first : from, text) ? VK16_OK : dashes();
}

vk16_status_t picture_unit(int32_t value, int decimals, const char *unit) {
    char text[64];
    snprintf(text, sizeof text, "%.*Lf%s", decimals, value / powl(10, decimals), unit);
    return picture_right(text);
}

vk16_status_t picture_time(int hours, int minutes, bool padded) {
    if (hours > 99 || minutes > 59) {
        dashes();
        return VK16_BAD_ARGUMENT;
    }
    int last_of_hours = end - 3;
    for (int digit = first; digit <= end - 3; digit++)
        if (has_colon(digit))
            last_of_hours = digit;
    char text[32];
    snprintf(text, sizeof text, "%0*d:%02d", 1 + padded, hours, minutes);
    int from = last_of_hours + 3 - width_of(text);
    if (from < first)
        return dashes();
    return write_at(from, text) ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t picture_duration(uint32_t seconds) {
    char text[32];
    snprintf(text, sizeof text, "%" PRIu32 ":%02" PRIu32 ":%02" PRIu32, seconds / 3600,
             seconds / 60 % 60, seconds % 60);
    if (seconds >= 3600 && picture_right(text) == VK16_OK)
        return VK16_OK;
    snprintf(text, sizeof text, "%" PRIu32 ":%02" PRIu32, seconds / 60, seconds % 60);
    return picture_right(text);
}

vk16_status_t picture_level(int32_t value, int32_t most) {
    if (most <= 0)
        return VK16_BAD_ARGUMENT;
    int64_t level = value < 0 ? 0 : value > most ? most : value;
    int64_t strokes = (4 * level * (end - first) + most) / (2 * (int64_t)most);
    fill(0);
    for (int stroke = 0; stroke < strokes; stroke++)
        spots[first + stroke / 2].pattern |=
            stroke % 2 ? VK16_SEG_B | VK16_SEG_C : VK16_SEG_E | VK16_SEG_F;
    return level == value ? VK16_OK : VK16_OVERFLOW;
}

static glyph_set_t glyph_set(void) {
    const board_led_t *leds = board.digits[0].segments;
    if (!board.digits[0].fourteen)
        return GLYPHS_SEVEN;
    bool one_bar = !memcmp(&leds[SEGMENT_G], &leds[SEGMENT_G2], sizeof *leds);
    return one_bar ? GLYPHS_THIRTEEN : GLYPHS_FOURTEEN;
}

vk16_status_t picture_segments(const uint16_t *patterns, int count) {
    const uint16_t middle_bar = VK16_SEG_G | VK16_SEG_G2;
    bool whole = true;
    fill(0);
    for (int i = 0; i < count; i++) {
        uint16_t shown = 0;
        if (first + i < end) {
            shown = patterns[i] & (glyph_set() == GLYPHS_SEVEN ? 0x7F : 0x7F7F);
            spots[first + i].pattern = shown;
            if (glyph_set() == GLYPHS_THIRTEEN && shown & middle_bar)
                spots[first + i].pattern |= middle_bar;
            if (patterns[i] & VK16_SEG_DP && light(first + i, '.'))
                shown |= VK16_SEG_DP;
        }
        whole &= shown == patterns[i];
    }
    return whole ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t picture_dot(int digit, bool on) {
    if (digit < 0 || digit >= board.digit_count || !has_dot(digit))
        return VK16_BAD_ARGUMENT;
    spots[digit].dot = on;
    return VK16_OK;
}

vk16_status_t picture_colon(bool on) {
    bool found = false;
    for (int digit = 0; digit < board.digit_count; digit++) {
        spots[digit].colon = on && has_colon(digit);
        found |= has_colon(digit);
    }
    return found ? VK16_OK : picture_dot(board.digit_count - 3, on);
}

static bool digit_is_right(int digit) {
    const spot_t *spot = &spots[digit];
    const board_digit_t seen = board_seen(&board, digit);
    const uint16_t lit = board_mask(&board, chip_of(digit), digit), shape = lit & ~VK16_SEG_DP;
    return (spot->character ? glyph_matches(glyph_set(), shape, spot->character)
                            : shape == spot->pattern) &&
           (lit != shape) == spot->dot && board_lit(chip_of(digit), seen.colon[0]) == spot->colon &&
           board_lit(chip_of(digit), seen.colon[1]) == spot->colon;
}

bool picture_check(const char *call) {
    bool right = OK(vk16_flush(&d));
    wait_ms(0.01);
    for (int digit = 0; right && digit < board.digit_count; digit++) {
        right = digit_is_right(digit) && CHECK_INT(vk16_get_segments(&d, (uint8_t)digit),
                                                   board_mask(&board, chip_of(digit), digit));
        CHECKF(right, "after %s in field (%d, %d), digit %d of \"%s\" is wrong", call, first,
               end - first, digit, right ? "" : board_text(&board, chip).text);
    }
    for (int icon = 0; right && icon < board.icon_count; icon++)
        right = CHECKF(board_lit(chip, board.icons[icon].led), "%s put out icon %d", call, icon);
    return right && CHECKF(!board_mask(&board, chip, -1), "%s lit a dot before the digits", call);
}
