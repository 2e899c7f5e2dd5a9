/* Panels that are refused, and the part that vk16_check_panel names. */
#include "rig.h"

#define SEG1_TO_6  VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6
#define SEGMENTS   VK16_SEGMENTS(SEG1_TO_6, VK16_SEG7)
#define GRID1_TO_4 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4
#define PLAIN      VK16_DIGITS(GRID1_TO_4), SEGMENTS

#define SEG2_TO_8_ON_GRID1 VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(2, 3, 4, 5, 6, 7, 8)

/* On a running VK1628, where the refusal must change nothing. */
#define FAULT(wanted, ...)                                                                         \
    do {                                                                                           \
        VK16_PANEL(panel, __VA_ARGS__);                                                            \
        check_fault(&panel, wanted, __LINE__);                                                     \
    } while (0)

static void check_fault(const vk16_panel_t *panel, vk16_panel_fault_t wanted, int line) {
    check_int(vk16_check_panel(&vk16_vk1628, panel), wanted, __FILE__, line, "the fault");
    check_int(vk16_begin_panel(&d, &vk16_vk1628, panel, PINS), VK16_BAD_ARGUMENT, __FILE__, line,
              "the status");
    CHECK_STR(sent(), "");
    SEE("1.2");
}

static void start_showing(const char *test_name) {
    IT("%s", test_name);
    START(.model = "vk1628");
    vk16_print(&d, "1.2");
    SEE("1.2");
    sent();
}

static void test_digits(void) {
    start_showing("digits that are missing, listed twice or on wrong pins are named");
    FAULT(VK16_BAD_DIGITS, SEGMENTS);
    FAULT(VK16_BAD_DIGITS, PLAIN, VK16_DIGITS(VK16_GRID5));
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID1, VK16_GRID1), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID1, VK16_SEG8), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID1, 0), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID1 + 1), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID8), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(VK16_GRID9), SEGMENTS);
    FAULT(VK16_BAD_DIGITS, VK16_DIGITS(GRID1_TO_4, GRID1_TO_4, GRID1_TO_4, GRID1_TO_4, VK16_GRID5),
          SEGMENTS);
}

static void test_segments(void) {
    start_showing("segments that are missing, miscounted or on wrong pins are named");
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(GRID1_TO_4));
    FAULT(VK16_BAD_SEGMENTS, PLAIN, SEGMENTS);
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_6));
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_6, 7, 8));
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_6, VK16_SEG6));
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_6, 17));
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_6, VK16_SEG15));
    FAULT(VK16_BAD_SEGMENTS, VK16_DIGITS(VK16_SEG8), SEGMENTS);
    VK16_PANEL_14(seven_for_14, PLAIN);
    check_fault(&seven_for_14, VK16_BAD_SEGMENTS, __LINE__);
}

#define A_TO_F(grid)                                                                               \
    VK16_LED(grid, 1), VK16_LED(grid, 2), VK16_LED(grid, 3), VK16_LED(grid, 4), VK16_LED(grid, 5), \
        VK16_LED(grid, 6)
#define BY_LED(grid, g, dot) VK16_DIGIT_LEDS(A_TO_F(grid), g, dot)
#define FIRST_BY_LED         BY_LED(1, VK16_LED(1, 7), VK16_LED(1, 8))

static void test_digits_by_led(void) {
    start_showing("of digits that are given LED by LED, each LED must be there and be their own");
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, BY_LED(2, VK16_NO_LED, VK16_LED(2, 8)));
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, BY_LED(2, VK16_LED(1, 7), VK16_NO_LED));
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, BY_LED(2, VK16_LED(2, 7), VK16_LED(1, 8)));
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, BY_LED(2, VK16_LED(2, 11), VK16_NO_LED));
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, BY_LED(2, VK16_LED(2, 7), VK16_LED(2, 17)));
    FAULT(VK16_BAD_DIGITS, FIRST_BY_LED, VK16_DIGITS(VK16_GRID2));
    FAULT(VK16_BAD_SEGMENTS, FIRST_BY_LED, SEGMENTS);
    FAULT(VK16_BAD_DOTS, FIRST_BY_LED, VK16_DOTS(VK16_LED(2, 8)));
    FAULT(VK16_BAD_COLON, FIRST_BY_LED, VK16_COLON(1, VK16_LED(1, 8)));
    FAULT(VK16_BAD_ICONS, FIRST_BY_LED, VK16_ICONS(VK16_LED(1, 3)));
}

static void test_marks(void) {
    start_showing("wrong dots are named");
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG11));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG16));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG7));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_GRID5));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(0));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG8), VK16_DP(VK16_SEG8));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG8), VK16_DOTS(VK16_LED(1, 9)));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DOTS(0, 0, 0, 0, VK16_LED(1, 9)));
    FAULT(VK16_BAD_DOTS, PLAIN, VK16_DP(VK16_SEG14), VK16_ICONS(VK16_LED(5, 1))); /* one pin */

    start_showing("wrong colons are named");
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(2, VK16_LED(2, 8)), VK16_DP(VK16_SEG8));
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(0, VK16_LED(1, 9)));
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(5, VK16_LED(1, 9)));
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(2, VK16_NO_LED));
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(2, VK16_LED(1, 9)), VK16_COLON(2, VK16_LED(2, 9)));
}

static void test_icons_and_keys(void) {
    start_showing("wrong icons and keys are named");
    FAULT(VK16_BAD_ICONS, PLAIN, VK16_ICONS(VK16_LED(8, 1)));
    FAULT(VK16_BAD_ICONS, PLAIN, VK16_ICONS(VK16_LED(9, 1))); /* in RAM, where GRID1/SEG9 is */
    FAULT(VK16_BAD_ICONS, PLAIN, VK16_ICONS(VK16_LED(1, 24)));
    FAULT(VK16_BAD_ICONS, PLAIN, VK16_ICONS(VK16_LED(4, 7)));
    FAULT(VK16_BAD_ICONS, PLAIN, VK16_ICONS(VK16_LED(1, 8)), VK16_ICONS(VK16_LED(2, 8)));
    FAULT(VK16_BAD_KEYS, PLAIN, VK16_KEYS(VK16_KEY(1, 3)));
    FAULT(VK16_BAD_KEYS, PLAIN, VK16_KEYS(VK16_KEY(11, 1)));
    FAULT(VK16_BAD_KEYS, PLAIN, VK16_KEYS(VK16_KEY(1, 1), VK16_KEY(1, 1)));
    FAULT(VK16_BAD_KEYS, PLAIN, VK16_KEYS(VK16_KEY(1, 1)), VK16_KEYS(VK16_KEY(2, 1)));

    test("a TM1630 has KS2 to KS8, and no KS1");
    VK16_PANEL(on_ks1, SEG2_TO_8_ON_GRID1, VK16_KEYS(VK16_KEY(1, 2)));
    VK16_PANEL(on_ks2, SEG2_TO_8_ON_GRID1, VK16_KEYS(VK16_KEY(2, 2), VK16_KEY(8, 2)));
    CHECK_INT(vk16_check_panel(&vk16_tm1630, &on_ks1), VK16_BAD_KEYS);
    CHECK_INT(vk16_check_panel(&vk16_tm1630, &on_ks2), VK16_PANEL_OK);

    start_showing("of two wrong parts the first is named, whatever is wrong with each");
    FAULT(VK16_BAD_DIGITS, VK16_KEYS(VK16_KEY(0, 0)), SEGMENTS, VK16_DIGITS(VK16_GRID8));
    FAULT(VK16_BAD_COLON, PLAIN, VK16_COLON(0, VK16_LED(1, 9)), VK16_ICONS(VK16_LED(8, 1)));
}

#define FOUR(make, a, b)  make(a, b), make(a, (b) + 1), make(a, (b) + 2), make(a, (b) + 3)
#define EIGHT(make, a, b) FOUR(make, a, b), FOUR(make, a, (b) + 4)
#define WHOLE_GRID(grid)  EIGHT(VK16_LED, grid, 1), EIGHT(VK16_LED, grid, 9)
#define GRID2_TO_8                                                                                 \
    WHOLE_GRID(2), WHOLE_GRID(3), WHOLE_GRID(4), WHOLE_GRID(5), WHOLE_GRID(6), WHOLE_GRID(7),      \
        WHOLE_GRID(8)
#define THIRTY_TWO_KEYS                                                                            \
    EIGHT(VK16_KEY, 1, 1), FOUR(VK16_KEY, 1, 9), EIGHT(VK16_KEY, 2, 1), FOUR(VK16_KEY, 2, 9),      \
        EIGHT(VK16_KEY, 3, 1)

/* A 16K33 has 128 LEDs and 39 keys. */
static void test_long_lists(void) {
    start_showing("icons may take every LED that is left, and the last of them is checked too");
    VK16_PANEL(full, SEG2_TO_8_ON_GRID1,
               VK16_ICONS(GRID2_TO_8, EIGHT(VK16_LED, 1, 9), VK16_LED(1, 1)));
    VK16_PANEL(twice, SEG2_TO_8_ON_GRID1, VK16_ICONS(GRID2_TO_8, VK16_LED(2, 1)));
    CHECK_INT(vk16_check_panel(&vk16_ht16k33, &full), VK16_PANEL_OK);
    CHECK_INT(vk16_check_panel(&vk16_ht16k33, &twice), VK16_BAD_ICONS);

    test("there may be 32 keys, and no more");
    VK16_PANEL(most, PLAIN, VK16_KEYS(THIRTY_TWO_KEYS));
    VK16_PANEL(too_many, PLAIN, VK16_KEYS(THIRTY_TWO_KEYS, VK16_KEY(3, 9)));
    CHECK_INT(vk16_check_panel(&vk16_ht16k33, &most), VK16_PANEL_OK);
    CHECK_INT(vk16_check_panel(&vk16_ht16k33, &too_many), VK16_BAD_KEYS);
}

static void test_other_refusals(void) {
    start_showing("a good panel is refused on another chip, or with wrong pins");
    check_fault(NULL, VK16_NO_PANEL, __LINE__);
    CHECK_INT(vk16_check_panel(NULL, &vk16_panel_dvd), VK16_NO_PANEL);
    CHECK_INT(vk16_check_panel(&vk16_vk1650, &vk16_panel_dvd), VK16_BAD_SEGMENTS);
    REFUSED(vk16_begin_panel(&d, &vk16_vk1650, &vk16_panel_dvd, dio, clk, VK16_NO_PIN));
    CHECK_INT(vk16_check_panel(&vk16_tm1638, &vk16_panel_dvd), VK16_PANEL_OK);
    REFUSED(vk16_begin_panel(&d, &vk16_tm1638, &vk16_panel_dvd, dio, dio, stb));
    CHECK_INT(vk16_check_panel(&vk16_vk1616, &vk16_panel_1650_colon_control), VK16_BAD_COLON);
    CHECK_STR(sent(), "");
    SEE("1.2");
}

int main(void) {
    test_digits();
    test_segments();
    test_digits_by_led();
    test_marks();
    test_icons_and_keys();
    test_long_lists();
    test_other_refusals();
    return all_done();
}
