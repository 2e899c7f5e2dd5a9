/* Units, text at the right, times, durations, bars, patterns and dots, each by its examples.
 * picture_test.c tries them at random on every kind of wiring. */
#include "every_wiring.h"

#define PRINTS(call, text)    (OK(call), SEE(text))
#define OVERFLOWS(call, text) (CHECK_INT(call, VK16_OVERFLOW), SEE(text))

static void start_clock_module(void) {
    start_panel("vk1650", &vk16_panel_1650_colon_dot, "1650-clock");
}

static void test_units(void) {
    IT("a unit stays put, and a number that does not fit beside it shows dashes");
    START(.model = "vk1628", .digits = 6);
    PRINTS(vk16_print_unit(&d, 215, 1, "°C"), " 21.5°C");
    PRINTS(vk16_print_unit(&d, 5, 0, "°C"), "   5°C");
    PRINTS(vk16_print_unit_P(&d, -5, 2, "°C"), "-0.05°C");
    PRINTS(vk16_print_unit(&d, 24, 0, "\xB0\x46"), "  24°F");
    PRINTS(vk16_print_unit(&d, 24, 0, "℃"), "  24°C");
    PRINTS(vk16_print_unit(&d, 12, 1, " A"), "  1.2 A");
    PRINTS(vk16_print_unit(&d, 123456, 0, ""), "123456");
    OVERFLOWS(vk16_print_unit(&d, 12345, 0, "°C"), "------");
    OVERFLOWS(vk16_print_unit(&d, -1234, 1, "°C"), "------");
    OVERFLOWS(vk16_print_unit(&d, INT32_MIN, 255, "°C"), "------");
    OVERFLOWS(vk16_print_unit(&d, 1, 0, "SECOndS"), "------");

    IT("a unit's number never loses its dot");
    start_clock_module();
    PRINTS(vk16_print_unit(&d, 21, 0, "°C"), "21°C");
    OVERFLOWS(vk16_print_unit(&d, 215, 1, "°"), "----");
}

/* Each figure in every shape that it is commonly given. */
static bool reads_as_figure(const char *lit) {
    static const char *const figures[] = {"abcdef", "bc",      "ef",     "abdeg", "abcdg",
                                          "bcfg",   "acdfg",   "acdefg", "cdefg", "abc",
                                          "abcf",   "abcdefg", "abcdfg", "abcfg"};
    for (int i = 0; i < COUNT_OF(figures); i++)
        if (!strcmp(lit, figures[i]))
            return true;
    return false;
}

static void test_units_like_figures(void) {
    IT("on 7 segments no unit starts with a figure's shape, but for the b that is a 6 without a "
       "top");
    START(.model = "vk1628");
    for (int letter = 0; letter < 2 * 26; letter++) {
        const char unit[] = {(char)((letter % 2 ? 'a' : 'A') + letter / 2), 0};
        OK((letter % 4 < 2 ? vk16_print_unit : vk16_print_unit_P)(&d, 12, 0, unit));
        OK(vk16_flush(&d));
        const char *lit = lit_segments(3);
        CHECKF(*lit && (!reads_as_figure(lit) || letter / 2 == 1), "%s is \"%s\"", unit, lit);
        CHECK_STR(lit_segments(2), "abdeg");
    }

    IT("such a letter keeps its dot, and its usual shape further on in the unit");
    START(.model = "vk1628");
    OK(vk16_print_unit(&d, 12, 0, "s.s"));
    OK(vk16_flush(&d));
    CHECK(strchr(lit_segments(2), '.') && strcmp(lit_segments(2), "acdfg.") != 0);
    CHECK_STR(lit_segments(3), "acdfg");
}

static void test_right(void) {
    IT("text at the right is never cut, but blanks at its ends need not fit");
    START(.model = "vk1628");
    PRINTS(vk16_print_right(&d, "12"), "  12");
    PRINTS(vk16_print_right(&d, " 1234"), "1234");
    PRINTS(vk16_print_right_P(&d, "  123.5"), "123.5");
    PRINTS(vk16_print_right(&d, "1234\r\n"), "1234");
    PRINTS(vk16_print_right(&d, ".5"), "   .5");
    PRINTS(vk16_print_right(&d, "−5℃"), "-5°C");
    PRINTS(vk16_print_right(&d, "       "), "");
    OVERFLOWS(vk16_print_right(&d, "12345"), "----");
    OVERFLOWS(vk16_print_right(&d, "P1005"), "----");
    OVERFLOWS(vk16_print_right(&d, "1.2345"), "----");
    OVERFLOWS(vk16_print_right(&d, "123℃"), "----");
    OVERFLOWS(vk16_print_right(&d, "1234.."), "----");

    IT("on a clock module, text at the right meets the colon or shows dashes");
    start_clock_module();
    PRINTS(vk16_print_right(&d, "1:36"), " 1:36");
    OVERFLOWS(vk16_print_right(&d, "13:6"), "----");
    OVERFLOWS(vk16_print_right(&d, "1.36"), "----");
}

static void test_times(void) {
    IT("an impossible time is refused, and the old one does not stay");
    start_clock_module();
    static const uint8_t impossible[][2] = {{100, 0}, {0, 60}, {0, 255}, {165, 165}};
    for (int i = 0; i < COUNT_OF(impossible); i++) {
        PRINTS(vk16_print_time(&d, 99, 59), "99:59");
        REFUSED(vk16_print_time(&d, impossible[i][0], impossible[i][1]));
        SEE("----");
        PRINTS(vk16_print_time_padded(&d, 0, 0), "00:00");
        REFUSED(vk16_print_time_padded(&d, impossible[i][0], impossible[i][1]));
        SEE("----");
    }

    IT("a duration has hours where they fit");
    start_panel("tm1628", &vk16_panel_dvd, "dvd-tm1628");
    PRINTS(vk16_print_duration(&d, 0), "    0:00");
    PRINTS(vk16_print_duration(&d, 59), "    0:59");
    PRINTS(vk16_print_duration(&d, 3599), "   59:59");
    PRINTS(vk16_print_duration(&d, 3600), "  1:00:00");
    PRINTS(vk16_print_duration(&d, 3723), "  1:02:03");
    PRINTS(vk16_print_duration(&d, 1000 * 3600 - 1), "999:59:59");
    PRINTS(vk16_print_duration(&d, 1000 * 3600), "60000:00");
    OVERFLOWS(vk16_print_duration(&d, UINT32_MAX), "-------");

    IT("where hours do not fit the minutes count past 59, and then come dashes");
    start_clock_module();
    PRINTS(vk16_print_duration(&d, 3723), "62:03");
    PRINTS(vk16_print_duration(&d, 5999), "99:59");
    OVERFLOWS(vk16_print_duration(&d, 6000), "----");

    IT("dots stand in for a duration's colons, and without either it shows dashes");
    START(.model = "vk1628", .digits = 6);
    PRINTS(vk16_print_duration(&d, 7200), " 2.00.00");
    START(.model = "vk1616");
    OVERFLOWS(vk16_print_duration(&d, 59), "----");
}

static void check_bar(const char *first, const char *second) {
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(0), first);
    CHECK_STR(lit_segments(1), second);
}

static void test_level(void) {
    IT("a bar has two strokes for each digit, and is rounded to the nearest");
    START(.model = "vk1628", .digits = 2);
    OK(vk16_print_level(&d, 12, 100));
    check_bar("", "");
    OK(vk16_print_level(&d, 13, 100));
    check_bar("ef", "");
    OK(vk16_print_level(&d, INT32_MAX / 2, INT32_MAX));
    check_bar("bcef", "");
    OK(vk16_print_level(&d, 3, 4));
    check_bar("bcef", "ef");
    OK(vk16_print_level(&d, INT32_MAX, INT32_MAX));
    check_bar("bcef", "bcef");
    REFUSED(vk16_print_level(&d, 0, 0));
    REFUSED(vk16_print_level(&d, -1, -2));
    check_bar("bcef", "bcef");
    CHECK_INT(vk16_print_level(&d, INT32_MIN, 1), VK16_OVERFLOW);
    check_bar("", "");
    CHECK_INT(vk16_print_level(&d, 2, 1), VK16_OVERFLOW);
    check_bar("bcef", "bcef");
}

static void test_patterns(void) {
    IT("a run of patterns fills the digits from the left, and tells if some light was lost");
    static const uint8_t done[] = {0x5E, 0x3F | VK16_SEG_DP, 0x54, 0x79, 0, 0x06};
    START(.model = "vk1628");
    PRINTS(vk16_print_segments(&d, done, 5), "dO.nE");
    PRINTS(vk16_print_segments_P(&d, done, 2), "dO.");
    OVERFLOWS(vk16_print_segments(&d, done, 6), "dO.nE");
    OVERFLOWS(vk16_print_segments_14(&d, (uint16_t[]){0x06 | VK16_SEG_K}, 1), "1");
    PRINTS(vk16_print_segments(&d, done, 0), "");

    IT("one dot changes, and the number stays");
    start_panel("tm1638", &vk16_panel_qyf_tm1638, "qyf-tm1638");
    vk16_print_int(&d, 12345678);
    PRINTS(vk16_set_dot(&d, 0, true), "1.2345678");
    PRINTS(vk16_set_dot(&d, 7, true), "1.2345678.");
    PRINTS(vk16_set_dot(&d, 0, false), "12345678.");
    REFUSED(vk16_set_dot(&d, 8, true));
    CHECK_INT(vk16_get_segments(&d, 8), 0);

    IT("a digit reads back while a blink has it dark");
    static vk16_blink_t blink;
    START(.model = "vk1628");
    vk16_print(&d, "1.");
    OK(vk16_blink_begin(&blink, &d, 100));
    OK(vk16_blink_digits(&blink, 0, 1, true));
    vk16_blink_update(&blink, 0);
    vk16_blink_update(&blink, 100);
    SEE("");
    CHECK_INT(vk16_get_segments(&d, 0), VK16_SEG_B | VK16_SEG_C | VK16_SEG_DP);
    vk16_blink_stop(&blink);

    IT("vk16_segments_of gives what printing that character lights");
    START(.model = "vk1628");
    for (int code = 1; code <= UINT8_MAX; code++) {
        vk16_print(&d, (char[]){(char)code, 0});
        OK(vk16_flush(&d));
        wait_ms(0.01);
        CHECKF(vk16_segments_of((char)code) == board_mask(&board, chip, 0), "character %d", code);
    }
    CHECK_INT(vk16_segments_of('2'), 0x5B);
    CHECK_INT(vk16_segments_of(':'), VK16_SEG_DP);
}

static void check_all_refused(vk16_t *display, const char *text, const uint8_t *patterns) {
    REFUSED(vk16_print_right(display, text));
    REFUSED(vk16_print_right_P(display, text));
    REFUSED(vk16_print_unit(display, 1, 0, text));
    REFUSED(vk16_print_unit_P(display, 1, 0, text));
    REFUSED(vk16_print_segments(display, patterns, 1));
    REFUSED(vk16_print_segments_P(display, patterns, 1));
    REFUSED(vk16_print_segments_14(display, patterns ? (uint16_t[]){1} : NULL, 1));
    if (!text)
        return;
    REFUSED(vk16_set_field(display, 0, 0));
    REFUSED(vk16_print_duration(display, 1));
    REFUSED(vk16_print_level(display, 1, 2));
    REFUSED(vk16_set_dot(display, 0, true));
    CHECK_INT(vk16_get_segments(display, 0), 0);
}

static void test_refusals(void) {
    IT("a null pointer, and a display that has not begun or has ended, are refused");
    static const uint8_t patterns[] = {1};
    RIG(.model = "vk1628");
    check_all_refused(NULL, "1", patterns);
    check_all_refused(&d, "1", patterns);
    OK(vk16_begin(&d, &vk16_vk1628, 4, PINS));
    vk16_print(&d, "88");
    check_all_refused(&d, NULL, NULL);
    SEE("88");
    OK(vk16_end(&d));
    check_all_refused(&d, "1", patterns);
}

int main(void) {
    test_units();
    test_units_like_figures();
    test_right();
    test_times();
    test_level();
    test_patterns();
    test_refusals();
    return all_done();
}
