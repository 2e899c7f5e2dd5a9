/* Twins whose sheets differ, and sheets that can be read in two ways. */
#include <string.h>

#include "check.h"
#include "rig.h"

static void start_variant(const char *model, const char *variant) {
    chip_options_t options = {0};
    sim_error_t error;
    CHECK(chip_choose_variants(&options, variant, &error));
    rig_start_with(model, options, 10e3, 0, 200);
}

static void mode_commands(void) {
    test("under one reading the same mode again darkens the display, and the time is measured");
    start_variant("tm1668", "mode-switches-off");
    send("03");
    send("C0 01");
    send("8F");
    CHECK_INT(chip->counts.mode_blackouts, 0);
    double began = bus.now;
    send("03");
    CHECK(!chip_lit(chip, 1, 1));
    wait_ns(began + 1e6 - bus.now);
    send("8F");
    CHECK(chip_lit(chip, 1, 1));
    CHECK_INT(chip->counts.mode_blackouts, 1);
    CHECK_INT((int)chip->counts.longest_blackout_ns, 1000000);

    test("a change of mode stops an FD628's key scan until the display is on");
    rig_start("fd628");
    send("00");
    send("80");
    chip_key(chip, 0, true, 0);
    wait_ms(20);
    CHECK_INT(read_keys(5), 0);
    send("88");
    wait_ms(8);
    CHECK_INT(read_keys(5), 1);

    test("a TM1630 has 4 grids of 8, and with 0x03 has 5 of 7");
    rig_start("tm1630");
    send("C0 FF FF FF FF FF FF FF FF FF FF");
    send("00");
    send("88");
    CHECK(chip->view.lit[3] == 0x20FE && !chip->view.lit[4]);
    send("03");
    send("88");
    CHECK(chip->view.lit[3] == 0x00FE && chip->view.lit[4] == 0x00FE);

    test("a TM1629A has 8 grids of 16 without a mode command");
    rig_start("tm1629a");
    send("CE 00 80");
    send("88");
    CHECK(chip_lit(chip, 8, 16) && !chip_lit(chip, 8, 15));
}

static void keys(void) {
    test("a TM1630's keys are KS2 to KS8");
    rig_start("tm1630");
    CHECK(!chip_key_at(chip, 1, 0, true, 0));
    CHECK(chip_key_at(chip, 2, 0, true, 0) && chip_key_at(chip, 7, 0, true, 0));
    wait_ms(8);
    CHECK_INT(read_keys(4), 0x02000010);

    test("under the TM1638's limit, keys combine only across K pins");
    start_variant("tm1638", "one-key-a-line");
    chip_key_at(chip, 1, 2, true, 0);
    chip_key_at(chip, 1, 0, true, 0);
    wait_ms(8);
    CHECK_INT(read_keys(4), 0x05);
    chip_key_at(chip, 5, 2, true, 0);
    wait_ms(8);
    CHECK_INT(read_keys(4), 0x04);
}

static bool answers_at(double khz) {
    times.high = times.low = 0.5e6 / khz;
    open_frame();
    bool answered = put_byte(0x48) && put_byte(0x01);
    close_frame();
    return answered;
}

/* Lets DIO rise to this level by its pull-up, and raises CLK just then. */
static const char *sampled_at(const char *model, double level) {
    rig_start_with(model, (chip_options_t){0}, 1e3, 100, 200);
    open_frame();
    wait_ns(1000);
    drive(chip->clk, DRIVE_LOW);
    wait_ns(1000);
    drive(chip->dio, DRIVE_LOW);
    wait_ns(1000);
    chip->dio->pf = 1e5;
    drive(chip->dio, DRIVE_FLOAT);
    while (wire_level(chip->dio, bus.now) < level)
        wait_ns(100);
    drive(chip->clk, DRIVE_HIGH);
    wait_ns(10);
    return broken();
}

static void levels_and_speed(void) {
    test("a slow TM1650 answers at 100 kHz and not at 120, and the firmware is not blamed");
    start_variant("tm1650", "slow");
    CHECK(!answers_at(1400) && !answers_at(120) && !chip->on);
    CHECK(answers_at(100) && chip->on);
    CHECK_INT(chip->counts.missed_frames, 2);
    CHECK_STR(broken(), "");

    test("VIH is 0.8 VDD on a PT6964, and 0.7 VDD on a TM1650");
    CHECK_STR(sampled_at("vk1628", 0.79), "");
    CHECK_STR(sampled_at("pt6964", 0.79), "between thresholds");
    CHECK_STR(sampled_at("pt6964", 0.81), "");
    CHECK_STR(sampled_at("vk1650", 0.69), "");
    CHECK_STR(sampled_at("tm1650", 0.69), "between thresholds");
    CHECK_STR(sampled_at("tm1650", 0.71), "");
}

static void typed_options(void) {
    test("variants are named with commas between, and a wrong name or address is refused");
    chip_options_t options = {0};
    sim_error_t error;
    CHECK(chip_choose_variants(&options, "SLOW,key-read-once", &error));
    CHECK(options.slow && options.key_read_once && !options.one_key_a_line);
    CHECK(!chip_choose_variants(&options, "slow,", &error));
    CHECK(!chip_choose_variants(&options, "slo", &error));
    CHECK(strstr(error.text, "\"slo\" is not one of") && strstr(error.text, " one-key-a-line"));
    CHECK(chip_choose_address(&options, "0x77", &error));
    CHECK(!chip_choose_address(&options, "0x78", &error));
    CHECK(!chip_choose_address(&options, "0x70x", &error));
    CHECK_INT(options.i2c_address, 0x77);
}

int main(void) {
    typed_options();
    mode_commands();
    keys();
    levels_and_speed();
    return tests_done();
}
