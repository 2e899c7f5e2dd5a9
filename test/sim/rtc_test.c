/* The clock chips, as the AVR's I²C unit sees them. Registers are written as in the datasheets. */
#include <stdlib.h>
#include <string.h>

#include "remote.h"

enum {
    GO = 0x84,
    WITH_ACK = 0x40,
    WITH_START = 0x20,
    WITH_STOP = 0x10,
    DONE = 0x80
};

static uint8_t operate(uint8_t how) {
    poke(TWCR, GO | how);
    await_bits(TWCR, DONE);
    return peek(TWSR);
}

static bool put(uint8_t byte) {
    poke(TWDR, byte);
    uint8_t status = operate(0);
    return status == 0x18 || status == 0x28 || status == 0x40;
}

static void stop(void) {
    poke(TWCR, GO | WITH_STOP);
    sim_run_ms(sim, 0.02);
}

/* One frame, given in hex. True if every byte was acknowledged. */
static bool write_frame(const char *hex) {
    bool acknowledged = operate(WITH_START) == 0x08;
    for (char *end; *hex; hex = end)
        acknowledged &= put((uint8_t)strtol(hex, &end, 16));
    stop();
    return acknowledged;
}

static const char *read_registers(uint8_t first, int count) {
    static char hex[64];
    hex[0] = 0;
    operate(WITH_START);
    CHECK(put(0xD0) && put(first) && operate(WITH_START) == 0x10 && put(0xD1));
    for (int i = 0; i < count; i++) {
        operate(i < count - 1 ? WITH_ACK : 0);
        text_append(hex, sizeof hex, i ? " %02X" : "%02X", peek(TWDR));
    }
    stop();
    return hex;
}

/* The MCU sleeps meanwhile, which costs no time. Nothing wakes it, so it is reset afterwards. */
static void pass_ms(double ms) {
    *variable("request") = 's';
    sim_run_ms(sim, ms);
    sim_reset_mcu(sim);
    sim_run_cycles(sim, 300);
    poke(TWBR, 72); /* 100 kHz */
}

static void start(const char *model, const char *led_chip) {
    sim_config_t config = remote_config("atmega328p");
    config.rtc.model = model;
    config.chips[0] = (sim_chip_config_t){.model = led_chip, "A4", "A5"};
    remote_start(config);
    poke(TWBR, 72);
}

static void calendar(const char *model) {
    static const char *const steps[][3] = {
        {"a second", "09 41 09 03 15 06 25", "10 41 09 03 15 06 25"},
        {"an hour", "59 59 19 03 15 06 25", "00 00 20 03 15 06 25"},
        {"a week", "59 59 23 07 15 06 25", "00 00 00 01 16 06 25"},
        {"a short month", "59 59 23 01 30 06 25", "00 00 00 02 01 07 25"},
        {"February", "59 59 23 05 28 02 25", "00 00 00 06 01 03 25"},
        {"February in a leap year", "59 59 23 03 28 02 24", "00 00 00 04 29 02 24"},
        {"a year", "59 59 23 03 31 12 25", "00 00 00 04 01 01 26"},
        {"11 AM", "59 59 51 03 15 06 25", "00 00 72 03 15 06 25"},
        {"12 PM", "59 59 72 03 15 06 25", "00 00 61 03 15 06 25"},
        {"11 PM", "59 59 71 03 15 06 25", "00 00 52 04 16 06 25"},
    };
    start(model, NULL);
    for (int i = 0; i < COUNT_OF(steps); i++) {
        test("%s: the end of %s, one second after it was set", model, steps[i][0]);
        char frame[64];
        snprintf(frame, sizeof frame, "D0 00 %s", steps[i][1]);
        CHECK(write_frame(frame));
        pass_ms(995);
        CHECK_STR(read_registers(0, 7), steps[i][1]);
        pass_ms(5);
        CHECK_STR(read_registers(0, 7), steps[i][2]);
    }

    test("%s: a scenario's time, with Sunday as day 7, stands still during a read", model);
    rtc_set(sim_rtc(sim), (rtc_time_t){2024, 3, 31, 23, 59, 59}, sim_now_ns(sim));
    pass_ms(999.5);
    CHECK_STR(read_registers(0, 7), "59 59 23 07 31 03 24");
    CHECK_STR(read_registers(0, 7), "00 00 00 01 01 04 24");

    test("%s: it answers only its own address, and only while it is plugged in", model);
    CHECK(!write_frame("D2 00"));
    rtc_plug(sim_rtc(sim), false);
    CHECK(!write_frame("D0 00"));
    rtc_plug(sim_rtc(sim), true);
    CHECK(write_frame("D0 00"));
}

static void differences(void) {
    test("a drained DS1307 stands still until its seconds are written");
    start("ds1307", NULL);
    rtc_lose_power(sim_rtc(sim), sim_now_ns(sim));
    pass_ms(1100);
    CHECK_STR(read_registers(0, 8), "80 00 00 01 01 01 00 03");
    CHECK(write_frame("D0 00 00"));
    pass_ms(1100);
    CHECK_STR(read_registers(0, 1), "01");

    test("its RAM ends at 0x3F, where the pointer goes back to the seconds");
    CHECK(write_frame("D0 3E A5 5A"));
    CHECK_STR(read_registers(0x3E, 3), "A5 5A 01");

    test("a drained DS3231 runs, and says that it had stopped until that is cleared");
    start("ds3231", NULL);
    CHECK_STR(read_registers(0x0F, 1), "08");
    rtc_lose_power(sim_rtc(sim), sim_now_ns(sim));
    pass_ms(1100);
    CHECK_STR(read_registers(0x0E, 6), "1C 88 00 19 00 01");
    CHECK(write_frame("D0 0F 00") && write_frame("D0 0F 80 00 55"));
    CHECK_STR(read_registers(0x0F, 3), "00 00 19");

    test("it marks a new century, and has no bit that halts it");
    CHECK(write_frame("D0 00 D9 59 23 04 31 12 99"));
    pass_ms(1100);
    CHECK_STR(read_registers(0, 7), "00 00 00 05 01 81 00");
}

static void beside_an_led_chip(void) {
    test("a clock chip and a VK1650 share two lines, and each keeps to its own frames");
    start("ds1307", "vk1650");
    CHECK(write_frame("68 3F") && write_frame("D0 00 30 41 09") && write_frame("6A 06"));
    CHECK_STR(read_registers(0, 3), "30 41 09");
    CHECK(write_frame("48 01"));
    const chip_t *led_chip = sim_chip(sim, 0);
    CHECK(led_chip->on && led_chip->ram[0] == 0x3F && led_chip->ram[1] == 0x06);
    CHECK_INT(led_chip->counts.frames, 3);
    CHECKF(!sim_violations(sim), "%s", sim_violation_text(sim, 0));
}

static void any_bytes(const char *model) {
    test("%s: whatever is written to it, it counts on and can be set again", model);
    rtc_t rtc;
    rtc_init(&rtc, strcmp(model, "ds1307") != 0 ? RTC_DS3231 : RTC_DS1307);
    for (int round = 0; round < 2000; round++) {
        double now = round * 100e9;
        rtc_point_at(&rtc, (uint8_t)(round % 2 ? 0 : random_bits()));
        for (int i = 0; i < 8; i++)
            rtc_write(&rtc, (uint8_t)random_bits(), now);
        rtc_catch_up(&rtc, now + 70e9);
        rtc_set(&rtc, (rtc_time_t){2030, 5, 6, 7, 8, 9}, now + 70e9);
        rtc_time_t time = rtc_get(&rtc, now + 72.5e9);
        CHECK(!memcmp(&time, &(rtc_time_t){2030, 5, 6, 7, 8, 11}, sizeof time));
    }
}

int main(void) {
    calendar("ds1307");
    calendar("ds3231");
    differences();
    beside_an_led_chip();
    any_bytes("ds1307");
    any_bytes("ds3231");
    sim_destroy(sim);
    return tests_done();
}
