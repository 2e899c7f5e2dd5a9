/* Displays behind a transfer function: the 16K33s and their backpacks, and a 1650. */
#include "rig.h"

#define ON_I2C(address) i2c_master, NULL, (address)

static void test_frames(void) {
    IT("a 16K33 is woken first, gets its RAM before it goes on, and each command has a frame");
    RIG(.model = "ht16k33", .options.i2c_address = 0x73);
    OK(vk16_begin_i2c(&d, &vk16_ht16k33, 4, ON_I2C(0x73)));
    CHECK_STR(sent(), "E6 20, E6 21, E6 A0, "
                      "E6 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00, E6 EF, E6 81");
    vk16_print(&d, " 1.2");
    SEE(" 1.2");
    CHECK_STR(sent(), "E6 02 86 00 5B");
    OK(vk16_end(&d));
    CHECK_STR(sent(), "E6 80, E6 20");

    IT("the transfer function gets its context, and one failed frame ends a call");
    RIG(.model = "ht16k33");
    static uint8_t frames;
    CHECK_INT(vk16_begin_i2c(&d, &vk16_ht16k33, 4, i2c_master, &frames, 0x71), VK16_NO_CHIP);
    uint8_t before = counted_frames(&frames);
    CHECK_INT(vk16_refresh(&d), VK16_NO_CHIP);
    CHECK_INT(counted_frames(&frames), before + 1);
    CHECK_INT(chip->counts.frames, 0);
}

static void test_after_failure(void) {
    IT("the first write after one that failed sets the chip up again");
    START(.model = "ht16k33");
    vk16_print(&d, "12");
    chip_plug(chip, false);
    CHECK_INT(vk16_flush(&d), VK16_NO_CHIP);
    chip_plug(chip, true);
    wait_ms(1);
    vk16_print(&d, "123");
    SEE("123");
}

static void test_refusals(void) {
    IT("a wrong address, chip or function is refused, and the display goes on as it was");
    START(.model = "vk16k33");
    vk16_print(&d, "12");
    REFUSED(vk16_begin_i2c(&d, &vk16_vk16k33, 4, ON_I2C(0x6F)));
    REFUSED(vk16_begin_i2c(&d, &vk16_vk16k33, 4, ON_I2C(0x78)));
    REFUSED(vk16_begin_i2c(&d, &vk16_vk16k33, 4, NULL, NULL, 0x70));
    REFUSED(vk16_begin_i2c(&d, &vk16_tm1637, 4, ON_I2C(0x70)));
    REFUSED(vk16_begin_i2c(&d, &vk16_vk1628, 4, ON_I2C(0x70)));
    REFUSED(vk16_begin_i2c(&d, NULL, 4, ON_I2C(0x70)));
    REFUSED(vk16_begin_i2c(NULL, &vk16_vk16k33, 4, ON_I2C(0x70)));
    REFUSED(vk16_begin_i2c_panel(&d, &vk16_tm1650, &vk16_panel_16k33_7_segment, ON_I2C(0)));
    REFUSED(vk16_begin(&d, &vk16_vk16k33, 4, PINS));
    REFUSED(vk16_limit_clock(&d, 100));
    CHECK_STR(sent(), "");
    SEE("12");
}

static void test_backpacks(void) {
    IT("the 7-segment backpack has its dots and its colon");
    RIG(.model = "ht16k33", .wiring = "16k33-7-segment");
    OK(vk16_begin_i2c_panel(&d, &vk16_ht16k33, &vk16_panel_16k33_7_segment, ON_I2C(0x70)));
    OK(vk16_print_time(&d, 12, 34));
    SEE("12:34");
    OK(vk16_print_fixed(&d, -125, 1));
    SEE("-12.5");

    IT("the 14-segment backpack shows letters, each with its dot");
    RIG(.model = "vk16k33", .wiring = "16k33-14-segment");
    OK(vk16_begin_i2c_panel(&d, &vk16_vk16k33, &vk16_panel_16k33_14_segment, ON_I2C(0x70)));
    OK(vk16_print(&d, "M.KW.X"));
    SEE("M.KW.X");
    OK(vk16_print_fixed(&d, 3141, 3));
    SEE("3.141");

    IT("16 digits on the ROW pins");
    RIG(.model = "ht16k33", .wiring = "anode", .digits = 16);
    OK(vk16_begin_i2c_anode(&d, &vk16_ht16k33, 16, ON_I2C(0x70)));
    OK(vk16_print(&d, "0123456789AbCdEF."));
    SEE("0123456789AbCdEF.");
}

static void test_levels(void) {
    IT("a 16K33 has 16 levels, which last through a repair, and our eight are its odd ones");
    START(.model = "ht16k33");
    for (uint8_t level = 0; level < 16; level++) {
        OK(vk16_set_brightness_16(&d, level));
        CHECK_INT(chip->duty, level);
        chip_scramble(chip, SCRAMBLE_BRIGHTNESS);
        OK(vk16_refresh(&d));
        CHECK(chip->duty == level && vk16_get_brightness_16(&d) == level);
        CHECK_INT(vk16_get_brightness(&d), level / 2);
        OK(vk16_set_brightness(&d, level / 2));
        CHECK_INT(chip->duty, level | 1);
    }
    REFUSED(vk16_set_brightness_16(&d, 16));
    REFUSED(vk16_set_brightness_16(NULL, 1));
    CHECK_INT(chip->duty, 15);

    IT("another chip shows the nearest of its eight");
    START(.model = "vk1628");
    OK(vk16_set_brightness_16(&d, 6));
    wait_ms(0.01);
    CHECK_INT(chip->brightness, 3);
}

/* The sheet's rates are 2 Hz, 1 Hz and 0.5 Hz, which the model counts from 1. */
static void test_chip_blink(void) {
    IT("a 16K33 blinks by itself at each of its rates, and refuses any other");
    START(.model = "ht16k33");
    vk16_print(&d, "1234");
    SEE("1234");
    for (int rate = 1; rate <= 3; rate++) {
        int phase_ms = 125 << rate;
        OK(vk16_set_chip_blink(&d, (uint16_t)phase_ms));
        wait_ms(phase_ms / 2.0);
        SHOWS("1234");
        wait_ms(phase_ms);
        SHOWS("");
        wait_ms(phase_ms);
        SHOWS("1234");
    }
    REFUSED(vk16_set_chip_blink(&d, 300));
    CHECK_INT(chip->blink, 3);
    OK(vk16_set_chip_blink(&d, 0));
    CHECK_INT(chip->blink, 0);

    IT("its blinking lasts through a repair and through sleep, and ends with a begin");
    START(.model = "ht16k33");
    OK(vk16_set_chip_blink(&d, 500));
    chip_scramble(chip, SCRAMBLE_ALL);
    OK(vk16_refresh(&d));
    CHECK_INT(chip->blink, 2);
    OK(vk16_sleep(&d));
    OK(vk16_wake(&d));
    CHECK_INT(chip->blink, 2);
    OK(begin_digits(&vk16_ht16k33, 4));
    CHECK_INT(chip->blink, 0);
}

/* The events of so long a time, as a letter each. */
static const char *events_for(vk16_keypad_t *pad, int key, double ms) {
    static char letters[20];
    char *end = letters;
    for (double until = now_ns() + ms * 1e6; now_ns() < until; wait_ms(1))
        for (vk16_event_t event; vk16_keypad_poll(pad, now_ms(), &event);)
            if (CHECK_INT(event.key, key) && end < letters + sizeof letters - 1)
                *end++ = "PRLrCD"[event.type];
    *end = 0;
    return letters;
}

static void test_key_events(bool once) {
    IT("a 16K33 that reports a held key %s gives one press for it", once ? "once" : "again");
    START(.model = "ht16k33", .options = {.key_read_once = once, .scan_ms = 11.4});
    static vk16_keypad_t pad;
    OK(vk16_keypad_begin(&pad, &d));
    chip_key(chip, 31, true, 3);
    CHECK_STR(events_for(&pad, 31, 1200), once ? "PRC" : "PL");
    chip_key(chip, 31, false, 3);
    CHECK_STR(events_for(&pad, 31, 400), once ? "" : "R");
    chip_key(chip, 13, true, 0);
    wait_ms(25);
    chip_key(chip, 13, false, 0);
    CHECK_STR(events_for(&pad, 13, 500), "PRC");
}

static void test_busy_program(void) {
    static vk16_keypad_t pad;
    for (int still_held = 0; still_held < 2; still_held++) {
        IT("a key that is %s while the program is busy for 1 s makes a %s",
           still_held ? "held" : "let go", still_held ? "long press" : "click");
        START(.model = "ht16k33");
        OK(vk16_keypad_begin(&pad, &d));
        chip_key(chip, 4, true, 0);
        CHECK_STR(events_for(&pad, 4, 100), "P");
        wait_ms(50);
        chip_key(chip, 4, still_held, 0);
        wait_ms(950);
        CHECK_STR(events_for(&pad, 4, 500), still_held ? "L" : "RC");
    }
}

static void test_keys(void) {
    IT("keys past the 32nd are not reported, and do not pass for others");
    START(.model = "ht16k33");
    for (int key = 32; key < 39; key++)
        CHECK(chip_key(chip, key, true, 0));
    CHECK_INT(held_keys(), 0);

    IT("after a power dip a 16K33's random RAM is not read as keys");
    START(.model = "ht16k33");
    chip_power(chip, false);
    chip_power(chip, true);
    CHECK_INT(held_keys(), 0);
}

static void test_1650(void) {
    IT("a 1650 on I²C has its digits, its control LED, brightness and keys");
    RIG(.model = "tm1650", .wiring = "1650-clock-control", .options.slow = true);
    OK(vk16_begin_i2c_panel(&d, &vk16_tm1650, &vk16_panel_1650_colon_control, ON_I2C(0)));
    CHECK_STR(sent(), "68 00, 68 00, 6A 00, 6C 00, 6E 00, 48 01");
    OK(vk16_print_time(&d, 12, 34));
    SEE("12:34");
    OK(vk16_set_brightness(&d, 2));
    CHECK_INT(chip->brightness, 2);
    OK(vk16_set_on(&d, false));
    SHOWS("");
    chip_key(chip, 27, true, 0);
    CHECK_INT(held_keys(), 1u << 27);

    IT("a 1650 on I²C sleeps until a key, and is reported when it goes missing");
    RIG(.model = "vk1650");
    OK(vk16_begin_i2c(&d, &vk16_vk1650, 4, ON_I2C(0)));
    vk16_print(&d, "12");
    OK(vk16_sleep(&d));
    CHECK_INT(held_keys(), 0);
    CHECK(chip->asleep);
    vk16_print(&d, "34");
    chip_key(chip, 5, true, 0);
    CHECK_INT(held_keys(), 1 << 5);
    SHOWS("34");
    chip_plug(chip, false);
    uint32_t keys;
    CHECK_INT(vk16_read_keys(&d, &keys), VK16_NO_CHIP);
    CHECK_INT(vk16_refresh(&d), VK16_NO_CHIP);
}

static void test_sharing(void) {
    IT("a 1650 and a 16K33 share one bus");
    START(.model = "ht16k33", .other_model = "tm1650", .other_pins = {"PB0", "PB1"});
    static vk16_t other;
    OK(vk16_begin_i2c(&other, &vk16_tm1650, 4, ON_I2C(0)));
    vk16_print(&other, "5678");
    OK(vk16_flush(&other));
    vk16_print(&d, "1234");
    SEE("1234");
    CHECK(board_shows(&board, other_chip, "5678"));
    chip_key(chip, 7, true, 0);
    CHECK_INT(held_keys(), 1 << 7);
}

int main(void) {
    test_frames();
    test_after_failure();
    test_refusals();
    test_backpacks();
    test_levels();
    test_chip_blink();
    test_key_events(false);
    test_key_events(true);
    test_busy_program();
    test_keys();
    test_1650();
    test_sharing();
    return all_done();
}
