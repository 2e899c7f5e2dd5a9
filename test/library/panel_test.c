/* Panels. Each board is wired in the simulator's own words, apart from the library's table. */
#include "every_wiring.h"

#include <stdlib.h>

#include "board/dots.h"

#define SEG1_TO_7  VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6, VK16_SEG7
#define GRID1_TO_4 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4

static void check_icons_and_keys(void) {
    for (int icon = 0; icon < board.icon_count; icon++) {
        OK(vk16_set_icon(&d, (uint8_t)icon, true));
        vk16_print_int(&d, icon);
        OK(vk16_flush(&d));
        wait_ms(0.01);
        for (int other = 0; other < board.icon_count; other++)
            CHECK_INT(board_lit(chip, board.icons[other].led), other == icon);
        OK(vk16_set_icon(&d, (uint8_t)icon, false));
    }
    REFUSED(vk16_set_icon(&d, (uint8_t)board.icon_count, true));
    for (int key = 0; key < board.key_count; key++) {
        chip_key(chip, board.keys[key], true, 0);
        CHECK_INT(held_keys(), 1u << key);
        chip_key(chip, board.keys[key], false, 0);
    }
}

static void test_ready_made(void) {
    IT("the LED&KEY and the QYF board show text, and their keys count from the left");
    for (int qyf = 0; qyf < 2; qyf++) {
        start_panel("tm1638", qyf ? &vk16_panel_qyf_tm1638 : &vk16_panel_led_and_key,
                    qyf ? "qyf-tm1638" : "led-and-key");
        OK(vk16_print(&d, "1.234.5678."));
        SEE("1.234.5678.");
        check_icons_and_keys();
    }

    IT("the LKM1638 has eight icons of one colour and then eight of the other");
    start_panel("tm1638", &vk16_panel_lkm1638, "led-and-key");
    for (uint8_t grid = 1; grid <= 8; grid++)
        board.icons[board.icon_count++].led = (board_led_t){grid, 10};
    OK(vk16_print(&d, "1.234.5678."));
    SEE("1.234.5678.");
    check_icons_and_keys();

    IT("the DVD panel shows its colons, with the time at the right one");
    start_panel("tm1628", &vk16_panel_dvd, "dvd-tm1628");
    OK(vk16_print(&d, "123:45:67"));
    SEE("123:45:67");
    OK(vk16_print_time(&d, 0, 5));
    SEE("    0:05");
    OK(vk16_set_colon(&d, true));
    SEE("   : 0:05");
    check_icons_and_keys();

    IT("a clock module lights its colon for a time, and never for a decimal point");
    static const struct {
        const vk16_panel_t *panel;
        const char *wiring;
    } clocks[] = {
        {&vk16_panel_1650_colon_dot, "1650-clock"},
        {&vk16_panel_1650_colon_2_dots, "1650-clock-2-dots"},
        {&vk16_panel_1650_colon_control, "1650-clock-control"},
    };
    for (int i = 0; i < COUNT_OF(clocks); i++) {
        start_panel("vk1650", clocks[i].panel, clocks[i].wiring);
        OK(vk16_print(&d, "10:30"));
        SEE("10:30");
        OK(vk16_set_on(&d, false));
        SHOWS("");
        OK(vk16_set_on(&d, true));
        OK(vk16_set_segments(&d, 1, VK16_SEG_B | VK16_SEG_C));
        SEE("11:30");
        OK(vk16_set_colon(&d, false));
        SEE("1130");
        OK(vk16_print_time(&d, 0, 5));
        SEE(" 0:05");
        CHECK_INT(vk16_print(&d, "29.65"), VK16_OVERFLOW);
        SEE("29_6");
        CHECK_INT(vk16_print_fixed(&d, 2965, 2), VK16_OVERFLOW);
        SEE("----");
    }
}

/* Each segment alone must light its own LED and no other, upright and upside down. */
static void check_segments(void) {
    for (int upside_down = 1; upside_down >= 0; upside_down--) {
        OK(vk16_set_upside_down(&d, upside_down));
        board.upside_down = upside_down;
        for (uint8_t digit = 0; digit < (uint8_t)board.digit_count; digit++) {
            for (int segment = 0; segment < SEGMENT_COUNT; segment++) {
                const uint16_t bit = (uint16_t)(1 << segment);
                const uint16_t lit = board_seen(&board, digit).segments[segment].grid ? bit : 0;
                OK(vk16_print(&d, ""));
                CHECK_INT(vk16_set_segments(&d, digit, bit), lit ? VK16_OK : VK16_BAD_ARGUMENT);
                CHECK_INT(vk16_get_segments(&d, digit), lit);
                OK(vk16_flush(&d));
                wait_ms(0.01);
                for (int other = 0; other < board.digit_count; other++)
                    CHECK_INT(board_mask(&board, chip, other), other == digit ? lit : 0);
                CHECK_INT(dots_unnamed(&board, chip).count, 0);
            }
        }
    }
}

static void test_modules(void) {
    static const struct {
        const char *model, *wiring;
        const vk16_panel_t *panel;
        const char *text;
    } modules[] = {
        {"vk16k33", "qwiic-alphanumeric", &vk16_panel_qwiic_alphanumeric, "KW:X.M"},
        {"ht16k33", "grove-alphanumeric-2", &vk16_panel_grove_alphanumeric_2, "K.W."},
        {"ht16k33", "grove-alphanumeric-4", &vk16_panel_grove_alphanumeric_4, "KW:XM"},
        {"ht16k33", "16k33-14-segment", &vk16_panel_16k33_14_segment, "K.WXM."},
        {"ht16k33", "16k33-7-segment-large", &vk16_panel_16k33_7_segment_large, "12:34"},
        {"tm1638", "qyf-tm1638-v1", &vk16_panel_qyf_tm1638_v1, "1.2345678"},
        {"tm1651", "gotek-ledc68", &vk16_panel_gotek_ledc68, "123"},
        {"tm1637", "tm1637-clock", &vk16_panel_tm1637_clock, "12:34"},
    };
    for (int i = 0; i < COUNT_OF(modules); i++) {
        IT("the %s shows text, and has each segment in its place", modules[i].wiring);
        start_panel(modules[i].model, modules[i].panel, modules[i].wiring);
        OK(vk16_print(&d, modules[i].text));
        SEE(modules[i].text);
        check_segments();
        board.key_count = board.keys_listed ? board.key_count : 0;
        check_icons_and_keys();
    }

    IT("the 1.2-inch backpack shows dashes for 21.5, as it has no dots");
    start_panel("ht16k33", &vk16_panel_16k33_7_segment_large, "16k33-7-segment-large");
    CHECK_INT(vk16_print_fixed(&d, 215, 1), VK16_OVERFLOW);
    SEE("----");

    IT("the Qwiic display has a dot for one decimal, and none for two");
    start_panel("vk16k33", &vk16_panel_qwiic_alphanumeric, "qwiic-alphanumeric");
    OK(vk16_print_fixed(&d, 256, 1));
    SEE(" 25.6");
    CHECK_INT(vk16_print_fixed(&d, 256, 2), VK16_OVERFLOW);
    SEE("----");
}

#define L VK16_LED

static void test_led_by_led(void) {
    IT("digits of 7 segments are given LED by LED, on any pins");
    VK16_PANEL(
        seven, VK16_COLON(1, L(2, 2)),
        VK16_DIGIT_LEDS(L(16, 8), L(1, 1), L(9, 1), L(3, 4), L(3, 5), L(8, 8), L(12, 2), L(5, 5)),
        VK16_DIGIT_LEDS(L(1, 2), L(2, 1), L(9, 7), L(4, 4), L(7, 5), L(8, 1), L(11, 2),
                        VK16_NO_LED));
    start_panel("tm1640", &seven,
                "digit a=GRID16/SEG8 b=GRID1/SEG1 c=GRID9/SEG1 d=GRID3/SEG4 e=GRID3/SEG5 "
                "f=GRID8/SEG8 g=GRID12/SEG2 dp=GRID5/SEG5\n"
                "digit a=GRID1/SEG2 b=GRID2/SEG1 c=GRID9/SEG7 d=GRID4/SEG4 e=GRID7/SEG5 "
                "f=GRID8/SEG1 g=GRID11/SEG2\ncolon 1 GRID2/SEG2");
    OK(vk16_print(&d, "4:2"));
    SEE("4:2");
    check_segments();

    IT("a digit of 14 that has no g2 lights its whole middle bar for either half");
    VK16_PANEL_14(one_bar, VK16_DIGIT_LEDS(L(1, 1), L(1, 2), L(1, 3), L(1, 4), L(1, 5), L(1, 6),
                                           L(1, 7), VK16_NO_LED, L(2, 1), L(2, 2), L(2, 3), L(2, 4),
                                           L(2, 5), L(2, 6), L(2, 7)));
    start_panel("vk1650", &one_bar,
                "segments a=SEG1 b=SEG2 c=SEG3 d=SEG4 e=SEG5 f=SEG6 g=SEG7 h=GRID2/SEG1 "
                "j=GRID2/SEG2 k=GRID2/SEG3 l=GRID2/SEG4 m=GRID2/SEG5 n=GRID2/SEG6\n"
                "digit GRID1 dp=GRID2/SEG7");
    OK(vk16_print(&d, "K."));
    SEE("K.");
    OK(vk16_set_segments(&d, 0, VK16_SEG_G2));
    SEE("-");
}

static void test_names(void) {
    IT("what a panel defines clashes neither with the user's names nor with another panel's");
    const int lamp_digit_1 = 1, lamp_colons_ = 2;
    VK16_PANEL(lamp, VK16_DIGITS(VK16_GRID2, VK16_GRID1), VK16_SEGMENTS(SEG1_TO_7));
    VK16_PANEL(lamp_own, VK16_DIGITS(VK16_GRID1), VK16_SEGMENTS(SEG1_TO_7));
    start_panel("vk1628", &lamp, "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\ndigits GRID2 GRID1");
    OK(vk16_print_int(&d, 10 * lamp_digit_1 + lamp_colons_));
    SEE("12");
    CHECK_INT(vk16_check_panel(&vk16_vk1628, &lamp_own), VK16_PANEL_OK);
}

static void test_cases(void) {
    IT("five digits on GRID2, 3, 4, 6, 7 with shuffled segments read right, and icons survive");
    VK16_PANEL(
        salvaged, VK16_ICONS(VK16_LED(1, 1), VK16_LED(VK16_GRID3, VK16_SEG2)),
        VK16_DIGITS(VK16_GRID2, VK16_GRID3, VK16_GRID4, VK16_GRID6, VK16_GRID7),
        VK16_SEGMENTS(VK16_SEG9, VK16_SEG1, VK16_SEG5, VK16_SEG10, VK16_SEG3, VK16_SEG8, VK16_SEG4),
        VK16_KEYS(VK16_KEY(10, 2), VK16_KEY(1, 1), VK16_KEY(4, 2)));
    start_panel(
        "vk1628", &salvaged,
        "segments SEG9 SEG1 SEG5 SEG10 SEG3 SEG8 SEG4\ndigits GRID2 GRID3 GRID4 GRID6 GRID7\n"
        "icon x GRID1/SEG1\nicon y GRID3/SEG2\nkeys K2/KS10 K1/KS1 K2/KS4");
    OK(vk16_print(&d, "12345"));
    SEE("12345");
    CHECK_INT(chip->grids, 7);
    check_icons_and_keys();

    IT("digits wired 2, 1, 0, 5, 4, 3 have the dot on the right digit, and a colon of their own");
    VK16_PANEL(six,
               VK16_DIGITS(VK16_GRID3, VK16_GRID2, VK16_GRID1, VK16_GRID6, VK16_GRID5, VK16_GRID4),
               VK16_SEGMENTS(SEG1_TO_7), VK16_DP(VK16_SEG8), VK16_COLON(2, VK16_LED(1, 9)));
    start_panel("vk1668", &six,
                "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"
                "digits GRID3 GRID2 GRID1 GRID6 GRID5 GRID4\ncolon 2 GRID1/SEG9");
    OK(vk16_print(&d, "123.456"));
    SEE("123.456");
    OK(vk16_print(&d, "10:30:15"));
    SEE("10:30.15");
    OK(vk16_print(&d, "29.65"));
    SEE("29.65");
    OK(vk16_print_time(&d, 7, 30));
    SEE(" 7:30");

    IT("common anode on a VK1618 uses 7 grids, with the first digit in bit 0 of each");
    RIG(.model = "vk1618", .wiring = "anode", .digits = 5);
    REFUSED(vk16_begin_anode(&d, &vk16_vk1618, 6, PINS));
    REFUSED(vk16_begin_anode(&d, &vk16_vk1618, 0, PINS));
    REFUSED(vk16_begin_anode(&d, &vk16_vk1620, 4, PINS));
    OK(vk16_begin_anode(&d, &vk16_vk1618, 5, PINS));
    vk16_print(&d, "8");
    SEE("8");
    CHECK_INT(chip->grids, 7);
    for (int address = 0; address < 14; address++)
        CHECK_INT(chip->ram[address], address % 2 == 0);

    IT("a 7 by 7 matrix on a VK1624 has 49 pixels, and no digits");
    RIG(.model = "vk1624");
    REFUSED(vk16_begin_matrix(&d, &vk16_vk1624, 7, 12, PINS));
    REFUSED(vk16_begin_matrix(&d, &vk16_vk1624, 8, 7, PINS));
    OK(vk16_begin_matrix(&d, &vk16_vk1624, 7, 7, PINS));
    for (uint8_t pixel = 0; pixel < 49; pixel++)
        OK(vk16_set_led(&d, 1 + pixel / 7, 1 + pixel % 7, true));
    CHECK_INT(vk16_print_int(&d, 1), VK16_OVERFLOW);
    CHECK_INT(vk16_print(&d, "1"), VK16_OVERFLOW);
    OK(vk16_flush(&d));
    wait_ms(1);
    for (int grid = 0; grid < 7; grid++)
        CHECK_INT(chip->view.lit[grid], 0x7F);
}

static void test_upside_down(const known_chip_t *known) {
    IT("%s mounted upside down shows the 180° image", known->name);
    START(.model = known->name);
    vk16_print(&d, "8.8.8.8.");
    OK(vk16_set_upside_down(&d, true));
    SEE("");
    vk16_print(&d, "7");
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(3), "def");
    board.upside_down = true;
    OK(vk16_print(&d, "F12J"));
    SEE("F12J");
    if (known->dotted_digits) {
        OK(vk16_print_fixed(&d, -257, 2));
        SEE("-2.57");
        CHECK_INT(vk16_print(&d, "1234."), VK16_OVERFLOW);
        OK(vk16_set_colon(&d, true));
        SEE("12.34");
    }
    OK(vk16_set_upside_down(&d, false));
    board.upside_down = false;
    vk16_print(&d, "7");
    SEE("7");
}

static void test_glyphs(void) {
    IT("a user's glyphs come before the font's");
    VK16_GLYPHS(mine, {'7', VK16_SEG_A | VK16_SEG_B | VK16_SEG_C | VK16_SEG_F}, {1, VK16_SEG_E},
                {0xC4, VK16_SEG_A | VK16_SEG_D});
    VK16_GLYPHS(too_fine, {'x', VK16_SEG_H});
    START(.model = "vk1650");
    OK(vk16_set_glyphs(&d, mine));
    REFUSED(vk16_set_glyphs(&d, too_fine));
    OK(vk16_print(&d, "7\1.Ä1"));
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(0), "abcf");
    CHECK_STR(lit_segments(1), "e.");
    CHECK_STR(lit_segments(2), "ad");
    CHECK_STR(lit_segments(3), "bc");
    OK(vk16_set_glyphs(&d, NULL));
    vk16_print_int(&d, 7);
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(3), "abc");
}

static void test_14_segments(void) {
    VK16_PANEL_14(fourteen, VK16_DIGITS(GRID1_TO_4),
                  VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12,
                                VK16_SEG13, VK16_SEG14));
    VK16_PANEL_14(thirteen, VK16_DIGITS(GRID1_TO_4),
                  VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG12, VK16_SEG13,
                                VK16_SEG14));
    for (int way = 0; way < 4; way++) {
        IT("%d segments show letters and figures, %s", 13 + way / 2,
           way % 2 ? "upside down" : "upright");
        if (way / 2)
            start_panel("vk1624", &fourteen,
                        "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8 SEG9 SEG10 SEG11 SEG12 "
                        "SEG13 SEG14\ndigits GRID1 GRID2 GRID3 GRID4");
        else
            start_panel("vk1628", &thirteen,
                        "segments a=SEG1 b=SEG2 c=SEG3 d=SEG4 e=SEG5 f=SEG6 g=SEG7 h=SEG8 j=SEG9 "
                        "k=SEG10 l=SEG12 m=SEG13 n=SEG14\ndigits GRID1 GRID2 GRID3 GRID4");
        OK(vk16_set_upside_down(&d, way % 2));
        board.upside_down = way % 2;
        for (const char *c = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
                             "-_=+*/\\()<>[]'\"$%?^|#@`";
             *c; c++) {
            OK(vk16_print(&d, (char[]){'K', *c, 0}));
            SEE(((char[]){'K', *c, 0}));
        }
        OK(vk16_print_int(&d, -190));
        SEE("-190");
        OK(vk16_set_segments(&d, 3, VK16_SEG_G2 | VK16_SEG_H | VK16_SEG_M));
        OK(vk16_flush(&d));
        CHECK_STR(lit_segments(3), way / 2 ? "2hm" : "g2hm");
    }
}

static void test_sharing(void) {
    IT("two chips on one CLK and DIO, and two VK1650s on their own pins, keep apart");
    for (int two_wire = 0; two_wire < 2; two_wire++) {
        if (two_wire)
            START(.model = "vk1650", .other_model = "fd650", .other_pins = {"PD2", "PD3"});
        else
            START(.model = "vk1628", .other_model = "tm1638", .other_pins = {"PB0", "PB1", "PD4"});
        vk16_print(&d, "1234");
        SEE("1234");
        vk16_t other;
        if (two_wire)
            OK(vk16_begin(&other, &vk16_fd650, 4, pin_named("PD2"), pin_named("PD3"), VK16_NO_PIN));
        else
            OK(vk16_begin(&other, &vk16_tm1638, 4, dio, clk, pin_named("PD4")));
        chip_key(chip, 2, true, 0);
        chip_key(other_chip, 17, true, 0);
        CHECK_INT(held_keys(), 1 << 2);
        uint32_t keys;
        OK(vk16_read_keys(&other, &keys));
        CHECK_INT(keys, 1 << 17);
        vk16_print(&other, "5678");
        OK(vk16_flush(&other));
        OK(vk16_set_brightness(&other, 1));
        SHOWS("1234");
        vk16_print(&d, "90");
        SEE("90");
        CHECK(board_shows(&board, other_chip, "5678"));
        CHECK(chip->brightness == 7 && other_chip->brightness == 1);
    }
}

int main(void) {
    test_ready_made();
    test_modules();
    test_led_by_led();
    test_names();
    test_cases();
    EACH_CHIP(known) {
        test_upside_down(known);
    }
    test_glyphs();
    test_14_segments();
    test_sharing();
    return all_done();
}
