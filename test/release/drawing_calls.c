/* Random calls that draw, or that change a setting. */
#include "calls.h"
#include "dice.h"

static char random_plain(void) {
    static const char common[] = "0123456789- AbCdEFHLP";
    char character = (char)(' ' + dice_below(95));
    if (dice_below(2) || strchr(".,:", character))
        character = common[dice_below(sizeof common - 1)];
    return character;
}

const char *random_text(int length, bool with_colons) {
    /* clang-format off */
    static const char *const unusual[] = {
        "\t", "\n", "\r", "\x01", "\x7F", "°", "°", "º", "˚", "µ", "μ", "é", "Ä", "℃", "℉", "…",
        "–", "−", "’", "“", "Ａ", "７", "．", "€", "中", "😀", "\u00A0", "\u2009", "\u202F",
        "\u200B", "\uFEFF", "\u0301",
        /* Latin-1, and broken UTF-8 */
        "\xB0", "\xB5", "\xE9", "\xC2", "\xC3", "\xE2\x80", "\xE2", "\xF0\x9F", "\x80", "\xFF", "\xC0"};
    /* clang-format on */
    static char text[128];
    int unusual_in_8 = dice_below(2) * 3, marks_in_8 = dice_below(4);
    char *end = text;
    *end = 0;
    for (int i = 0; i < length; i++) {
        while (end - text < 4 * i + 2 && dice_below(8) < marks_in_8)
            end += sprintf(end, "%c", "..,:"[dice_below(with_colons ? 4 : 3)]);
        if (dice_below(8) < unusual_in_8)
            end += sprintf(end, "%s", DICE_PICK(unusual));
        else
            end += sprintf(end, "%c", random_plain());
    }
    static const char *const endings[] = {"", "", "", "", ".", "  ", " ."};
    sprintf(end, "%s", DICE_PICK(endings));
    return text;
}

/* Text that no correction moves: it fills every digit, or its colons are on declared ones. */
static const char *text_with_settled_colons(void) {
    static char text[64];
    bool fills = dice_below(2);
    int length = fills ? viewed.digits + dice_below(2) : 1 + dice_below(viewed.digits);
    char *end = text;
    for (int count = 1; count <= length; count++) {
        *end++ = (char)('0' + dice_below(10));
        if (viewed.colons >> count & 1 ? dice_below(4) : fills && !dice_below(5))
            *end++ = ':';
    }
    *end = 0;
    return text;
}

void print_text(void) {
    const char *text = viewed.colons && !dice_below(3)
                           ? text_with_settled_colons()
                           : random_text(dice_below(viewed.digits + 3), !viewed.colons);
    if (dice_below(2))
        did(vk16_print(&d, text), "vk16_print(%s)", quoted(text));
    else
        did(vk16_print_P(&d, text), "vk16_print_P(%s)", quoted(text));
}

/* Mostly a number that just fits or just does not. */
static uint32_t random_number(void) {
    static const uint32_t extremes[] = {0, 1, UINT32_MAX, INT32_MAX, 0x80000000, 65535, 65536};
    if (!dice_below(8))
        return DICE_PICK(extremes);
    uint32_t power = 1;
    for (int figures = 1 + dice_below(viewed.digits + 1); figures && power < 1000000000; figures--)
        power *= 10;
    uint32_t magnitude = dice_below(5) ? dice_bits() % power : power - (uint32_t)dice_below(2);
    return dice_below(3) ? magnitude : -magnitude;
}

void print_number(void) {
    static const uint8_t too_many[] = {11, 12, 16, 32, 64, 128, 255};
    uint32_t bits = random_number();
    uint8_t places = dice_below(12) ? (uint8_t)dice_below(viewed.digits + 2) : DICE_PICK(too_many);
    switch (dice_below(6)) {
    case 0:
        CALL(vk16_print_int, "%d", (int32_t)bits);
        break;
    case 1:
        CALL(vk16_print_uint, "%u", bits);
        break;
    case 2:
        CALL(vk16_print_padded, "%d, %d", (int32_t)bits, places);
        break;
    case 3:
        CALL(vk16_print_hex, "0x%X, %d", bits, places);
        break;
    default:
        CALL(vk16_print_fixed, "%d, %d", (int32_t)bits, places);
    }
}

void print_time(void) {
    uint8_t hours = (uint8_t)dice_below(dice_below(2) ? 100 : 11);
    uint8_t minutes = (uint8_t)dice_below(60);
    if (dice_below(2))
        CALL(vk16_print_time, "%d, %d", hours, minutes);
    else
        CALL(vk16_print_time_padded, "%d, %d", hours, minutes);
}

/* A number under a declared colon is a correction, so here the colon is off again before one. */
void set_colon(void) {
    static void (*const then[])(void) = {print_text, print_time, set_segments, print_number};
    CALL(vk16_set_colon, "%d", true);
    then[dice_below(viewed.colons ? 3 : 4)]();
    CALL(vk16_set_colon, "%d", false);
}

void set_segments(void) {
    static const uint16_t masks[] = {0x7F, 0xFF, 0xFF, 0x7FFF, 0x7EFF, 0xFFFF};
    uint8_t digit = (uint8_t)dice_below(viewed.digits + 1);
    uint16_t mask = viewed.fourteen || !dice_below(4) ? DICE_PICK(masks) : 0xFF;
    uint16_t segments = (uint16_t)dice_bits() & mask;
    CALL(vk16_set_segments, "%d, 0x%X", digit, segments);
}

static void write_ram(void) {
    uint8_t address = (uint8_t)dice_below(17), count = (uint8_t)dice_below(5);
    uint32_t bits = dice_bits();
    const uint8_t bytes[] = {bits >> 24, bits >> 16 & 255, bits >> 8 & 255, bits & 255};
    did(vk16_write_ram(&d, address, bytes, count), "vk16_write_ram(%d, bytes %08X, %d)", address,
        bits, count);
}

void set_leds(void) {
    uint8_t grid = (uint8_t)dice_below(dice_below(2) ? 10 : 5), seg = (uint8_t)dice_below(16);
    uint8_t icon = (uint8_t)dice_below(dice_below(4) ? 5 : 21);
    bool on = dice_below(4);
    if (dice_below(8) < (viewed.panel ? 4 : 1)) {
        CALL(vk16_set_icon, "%d, %d", icon, on);
    } else if (dice_below(3)) {
        CALL(vk16_set_led, "%d, %d, %d", grid, seg, on);
        CALL(vk16_get_led, "%d, %d", grid, seg);
    } else if (dice_below(4)) {
        write_ram();
    } else {
        did(vk16_clear(&d), "vk16_clear()");
    }
}

void set_control(void) {
    uint8_t level = (uint8_t)dice_below(9);
    switch (dice_below(chip->stb ? 4 : 8)) {
    case 0:
        CALL(vk16_set_brightness, "%d", level);
        did(vk16_get_brightness(&d), "vk16_get_brightness()");
        break;
    case 1:
        CALL(vk16_set_on, "%d", false);
        print_number();
        CALL(vk16_set_on, "%d", true);
        break;
    case 2:
        did(vk16_refresh(&d), "vk16_refresh()");
        vk16_print_int(&d, level);
        did(vk16_flush_fixed(&d), "vk16_flush_fixed() of the number %d", level);
        break;
    case 3:
        did(vk16_sleep(&d), "vk16_sleep()");
        CALL(vk16_set_7_segment_mode, "%d", false);
        print_number();
        did(vk16_wake(&d), "vk16_wake()");
        break;
    default:
        CALL(vk16_set_7_segment_mode, "%d", level < 4);
    }
}

VK16_GLYPHS(seven_segment_glyphs, {'7', 0x27}, {1, 0x49}, {'-', 0x08}, {'A', 0x5F}, {0xE9, 0x7B},
            {0xB0, 0x01});
VK16_GLYPHS(fourteen_segment_glyphs, {'0', 0x3F}, {1, 0x7E00}, {'b', 0x0140}, {' ', 0x08});
VK16_GLYPHS(glyphs_with_a_dot, {'1', 0x86});

void set_glyphs(void) {
    static const struct {
        const char *name;
        const vk16_glyph_t *glyphs;
    } tables[] = {{"seven_segment_glyphs", seven_segment_glyphs},
                  {"seven_segment_glyphs", seven_segment_glyphs},
                  {"fourteen_segment_glyphs", fourteen_segment_glyphs},
                  {"glyphs_with_a_dot", glyphs_with_a_dot},
                  {"NULL", NULL}};
    static const char *const samples[] = {"7\x01-A", "é°b0", "\x01.7 1"};
    int table = dice_below(sizeof tables / sizeof *tables);
    did(vk16_set_glyphs(&d, tables[table].glyphs), "vk16_set_glyphs(%s)", tables[table].name);
    const char *sample = DICE_PICK(samples);
    did(vk16_print(&d, sample), "vk16_print(%s)", quoted(sample));
}
