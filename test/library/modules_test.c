/* What is particular to the TM1637 with its kin, the TM1640 and the TM1630, and their modules. */
#include "rig.h"

static void test_tm1637_frames(void) {
    IT("a TM1637 gets data command, RAM and control, and a write command after each key read");
    RIG(.model = "tm1637");
    OK(vk16_begin(&d, &vk16_tm1637, 4, PINS));
    CHECK_STR(sent(), "42, 40, 40, C0 00 00 00 00 00 00, 8F");
    vk16_print(&d, " 1.2");
    SEE(" 1.2");
    CHECK_STR(sent(), "C1 86 5B");
    vk16_print(&d, " 1.3");
    OK(vk16_flush_fixed(&d));
    OK(vk16_set_brightness(&d, 2));
    CHECK_STR(sent(), "C2 4F, 8A");

    IT("a TM1637 that is off has blank digits, and after end is really off");
    START(.model = "tm1636");
    vk16_print(&d, "1234");
    OK(vk16_set_on(&d, false));
    OK(vk16_end(&d));
    CHECK_STR(sent(), "40, C0 00 00 00 00, 8F, 87");
}

static void test_tm1637_keys(const char *model, double pf) {
    for (int reading = 0; reading < 2; reading++) {
        IT("%s, %.0f pF: a held key reads every time, with its bits on the %s edge", model, pf,
           reading ? "rising" : "falling");
        START(.model = model, .pf = pf,
              .options = {.key_read_once = true, .key_bits_on_rise = reading});
        for (int key = 0; key < model_keys(chip->model); key++) {
            chip_key(chip, key, true, 0);
            CHECK_INT(held_keys(), 1u << key);
            CHECK_INT(held_keys(), 1u << key);
            chip_key(chip, key, false, 0);
        }
        CHECK_INT(held_keys(), 0);
    }
}

static void test_unlisted_codes(void) {
    IT("a key code that the sheet does not list is no key");
    START(.model = "tm1637");
    chip_key_at(chip, 2, 0, true, 0);
    chip_key_at(chip, 2, 1, true, 0);
    CHECK_INT(held_keys(), 0);
    for (int line = 0; line < 2; line++) {
        RIG(.model = "tm1636");
        OK(vk16_begin(&d, &vk16_tm1651, 4, PINS));
        chip_key_at(chip, line ? 1 : 8, line, true, 0); /* the TM1651 has neither KS8 nor K2 */
        CHECK_INT(held_keys(), 0);
    }
}

static void test_modules(void) {
    IT("the TM1637 clock module shows the time, with its capacitors 30%% too large");
    RIG(.model = "tm1637", .wiring = "tm1637-clock", .pf = 13e3);
    OK(vk16_begin_panel(&d, &vk16_tm1637, &vk16_panel_tm1637_clock, PINS));
    OK(vk16_print_time(&d, 12, 34));
    SEE("12:34");
    CHECK_INT(vk16_print_fixed(&d, 25, 1), VK16_OVERFLOW);
    SEE("----");

    IT("the 6-digit module shows its digits in order");
    RIG(.model = "tm1637", .wiring = "tm1637-6-digits", .pf = 10e3);
    OK(vk16_begin_panel(&d, &vk16_tm1637, &vk16_panel_tm1637_6_digits, PINS));
    OK(vk16_print_fixed(&d, 123456, 2));
    SEE("1234.56");

    IT("the battery's bars are the segments of its one digit, and its outline is three icons");
    RIG(.model = "tm1651", .wiring = "tm1651-battery");
    OK(vk16_begin_panel(&d, &vk16_tm1651, &vk16_panel_tm1651_battery, PINS));
    for (int lit = 0; lit <= board.icon_count; lit++) {
        OK(lit <= 7 ? vk16_set_segments(&d, 0, (uint16_t)((1 << lit) - 1))
                    : vk16_set_icon(&d, (uint8_t)(lit - 8), true));
        OK(vk16_flush(&d));
        wait_ms(0.01);
        for (int led = 0; led < board.icon_count; led++)
            CHECK_INT(board_lit(chip, board.icons[led].led), led < lit);
    }
}

/* The wiring's icons are the bars from the empty end, and then the outline. */
static void test_battery(const char *wiring, const vk16_panel_t *panel, int bars) {
    IT("a level fills the %s from its empty end, and leaves the outline", wiring);
    RIG(.model = "tm1651", .wiring = wiring);
    OK(vk16_begin_panel(&d, &vk16_tm1651, panel, PINS));
    for (uint8_t icon = 0; icon < 3; icon++)
        OK(vk16_set_icon(&d, icon, true));
    for (int level = bars; level >= 0; level--) {
        OK(vk16_print_level(&d, level, bars));
        OK(vk16_flush(&d));
        wait_ms(0.01);
        for (int led = 0; led < board.icon_count; led++)
            CHECK_INT(board_lit(chip, board.icons[led].led), led < level || led >= bars);
    }
}

static void test_sharing_clk(const char *model) {
    IT("two %ss share CLK, with a DIO each", model);
    START(.model = model, .other_model = model, .other_pins = {"PB4", "PB1"});
    static vk16_t other;
    OK(vk16_begin(&other, record_of(model), 4, pin_named("PB4"), clk, VK16_NO_PIN));
    vk16_print(&other, "5678");
    OK(vk16_flush(&other));
    vk16_print(&d, "1234");
    SEE("1234");
    CHECK(board_shows(&board, other_chip, "5678"));
}

static void test_tm1640(void) {
    IT("a TM1640's 16 digits show text and numbers, and only what changed is sent");
    START(.model = "tm1640", .digits = 16);
    OK(vk16_print(&d, "0123456.789AbCdE.F"));
    SEE("0123456.789AbCdE.F");
    CHECK_INT(vk16_get_segments(&d, 14), 0xF9);
    OK(vk16_print_int(&d, -2000000001));
    SEE("     -2000000001");
    sent();
    OK(vk16_print_int(&d, -2000000007));
    OK(vk16_flush(&d));
    CHECK_STR(sent(), "CF 07");

    IT("raw RAM on a TM1640 has GRID9 at address 1");
    START(.model = "vk1640");
    OK(vk16_write_ram(&d, 0, (const uint8_t[]){0x11, 0x99, 0x22}, 3));
    OK(vk16_flush(&d));
    CHECK_STR(sent(), "C0 11 22, C8 99");
}

static void test_tm1630(void) {
    IT("a TM1630's straight digits are on SEG2 to SEG8 and SEG14, and read back");
    START(.model = "tm1630");
    vk16_print(&d, "7.");
    SEE("7.");
    CHECK_STR(sent(), "C0 0E 20");
    CHECK_INT(vk16_get_segments(&d, 0), 0x87);
    OK(vk16_set_dot(&d, 0, false));
    SEE("7");
}

int main(void) {
    test_tm1637_frames();
    test_tm1637_keys("tm1637", 100);
    test_tm1637_keys("tm1637", 13e3);
    test_tm1637_keys("tm1651", 13e3);
    test_unlisted_codes();
    test_modules();
    test_battery("tm1651-battery", &vk16_panel_tm1651_battery, 7);
    test_battery("tm1651-battery-reversed", &vk16_panel_tm1651_battery_reversed, 7);
    test_battery("tm1651-battery-5", &vk16_panel_tm1651_battery_5, 5);
    test_sharing_clk("tm1637");
    test_sharing_clk("tm1640");
    test_tm1640();
    test_tm1630();
    return all_done();
}
