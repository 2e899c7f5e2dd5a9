/* Random calls that draw, or that change a setting. */
#include "c_calls.h"
#include "dice.h"

/* Figures with colons, most of which fall on declared ones. */
static const char *figures_with_colons(void) {
    static char text[64];
    int length = 1 + dice_below(viewed.digits + 1);
    char *end = text;
    for (int count = 1; count <= length; count++) {
        *end++ = (char)('0' + dice_below(10));
        if (viewed.colons >> count & 1 ? dice_below(4) : !dice_below(5))
            *end++ = ':';
    }
    *end = 0;
    return text;
}

void print_text(void) {
    const char *text = viewed.colons && !dice_below(3) ? figures_with_colons()
                                                       : random_text(dice_below(viewed.digits + 3));
    if (dice_below(2))
        did(vk16_print(&d, text), "vk16_print(%s)", quoted(text));
    else
        did(vk16_print_P(&d, text), "vk16_print_P(%s)", quoted(text));
}

void print_number(void) {
    static const uint8_t too_many[] = {11, 12, 16, 32, 64, 128, 255};
    uint32_t bits = random_number(viewed.digits);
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

void set_colon(void) {
    static void (*const then[])(void) = {print_text, print_time, set_segments, print_number};
    CALL(vk16_set_colon, "%d", true);
    DICE_PICK(then)();
    if (dice_below(2))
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
    /* On the others, that was refused: see the rule sleep_on_every_chip. */
    bool can_sleep = strstr(viewed.model, "650") && !viewed.joined;
    switch (dice_below(can_sleep ? 8 : 4)) {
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
        if (can_sleep)
            did(vk16_sleep(&d), "vk16_sleep()");
        CALL(vk16_set_7_segment_mode, "%d", false);
        print_number();
        if (can_sleep)
            did(vk16_wake(&d), "vk16_wake()");
        break;
    default:
        CALL(vk16_set_7_segment_mode, "%d", level < 4);
    }
}

/* No seeded text has 0xC4 in Latin-1: see the rule glyph_for_latin_1. */
VK16_GLYPHS(seven_segment_glyphs, {'7', 0x27}, {1, 0x49}, {'-', 0x08}, {'A', 0x5F}, {0xC4, 0x7B},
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
    static const char *const samples[] = {"7\x01-A", "Ä°b0", "\x01.7 1"};
    int table = dice_below(sizeof tables / sizeof *tables);
    did(vk16_set_glyphs(&d, tables[table].glyphs), "vk16_set_glyphs(%s)", tables[table].name);
    const char *sample = DICE_PICK(samples);
    did(vk16_print(&d, sample), "vk16_print(%s)", quoted(sample));
}
