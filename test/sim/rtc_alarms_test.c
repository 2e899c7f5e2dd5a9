/* The DS3231's alarms, and the output pin of both clock chips, against their datasheets. */
#include <stdlib.h>

#include "check.h"
#include "circuit/rtc_pin.h"
#include "rig.h"

static rtc_t rtc;
static rtc_pin_t pin;
static int falls;

static void count_fall(void *context, const wire_t *wire, double time_ns) {
    (void)context;
    (void)time_ns;
    falls += wire == pin.wire && !wire->high;
}

/* It is Wednesday 1 January 2025, at noon. */
static void start(rtc_kind_t kind) {
    bus_init(&bus, 1);
    rtc_init(&rtc, kind);
    rtc_attach(&rtc, &bus, bus_wire(&bus, "SDA", 10e3, 100), bus_wire(&bus, "SCL", 10e3, 100));
    rtc_pin_attach(&pin, &rtc, bus_wire(&bus, "INT", 10e3, 100));
    bus.hooks.edge = count_fall;
}

/* The first register's address, and then the values, in hex. */
static void store(const char *hex) {
    char *end;
    rtc_point_at(&rtc, (uint8_t)strtol(hex, &end, 16));
    while (*end)
        rtc_write(&rtc, (uint8_t)strtol(end, &end, 16), bus.now);
    wait_ms(0.01);
}

static int flags(void) {
    rtc_latch_time(&rtc, bus.now);
    rtc_point_at(&rtc, 0x0F);
    return rtc_read(&rtc) & 3;
}

static void wait_until_s(double seconds) {
    rtc_catch_up(&rtc, (seconds - 2) * 1e9); /* quicker than an event for each second */
    bus_advance(&bus, seconds * 1e9);
}

static void alarm_rates(void) {
    enum {
        MINUTE = 60,
        HOUR = 3600,
        DAY = 24 * HOUR
    };
    static const struct {
        int alarm;
        const char *when, *registers;
        double first, second; /* in seconds from the start */
    } table[] = {
        {1, "every second", "07 80 80 80 80", 1, 2},
        {1, "seconds match", "07 15 80 80 80", 15, MINUTE + 15},
        {1, "minutes match too", "07 15 02 80 80", 2 * MINUTE + 15, HOUR + 2 * MINUTE + 15},
        {1, "hours match too", "07 15 00 13 80", HOUR + 15, DAY + HOUR + 15},
        {1, "the weekday matches too", "07 00 00 12 44", DAY, 8 * DAY},
        {2, "every minute", "0B 80 80 80", MINUTE, 2 * MINUTE},
        {2, "minutes match", "0B 30 80 80", 30 * MINUTE, HOUR + 30 * MINUTE},
        {2, "hours match too", "0B 00 11 80", 23 * HOUR, DAY + 23 * HOUR},
        {2, "the date matches too", "0B 00 12 03", 2 * DAY, 33 * DAY},
    };
    for (int i = 0; i < COUNT_OF(table); i++) {
        test("alarm %d, %s: INT falls then, and stays low until the flag is cleared",
             table[i].alarm, table[i].when);
        start(RTC_DS3231);
        store(table[i].registers);
        store(table[i].alarm == 1 ? "0E 05" : "0E 06");
        for (int round = 0; round < 2; round++) {
            wait_until_s((round ? table[i].second : table[i].first) - 0.001);
            CHECK(pin.wire->high && !flags());
            wait_ms(1.001);
            CHECK(!pin.wire->high);
            wait_ms(900);
            CHECK(!pin.wire->high && flags() == table[i].alarm);
            store("0F 00");
        }
    }
}

static void flags_and_enables(void) {
    test("a flag is set without its interrupt, and INT falls as soon as that is enabled");
    start(RTC_DS3231);
    store("07 80 80 80 80 80 80 80");
    wait_until_s(60.5);
    CHECK(pin.wire->high && flags() == 3);
    store("0E 06");
    CHECK(!pin.wire->high);

    test("an unplugged chip lets INT go");
    rtc_plug(&rtc, false);
    wait_ms(0.01);
    CHECK(pin.wire->high);
    rtc_plug(&rtc, true);

    test("a 0 clears one flag, and a 1 sets none");
    store("0F 01");
    CHECK(pin.wire->high && flags() == 1);
    store("0F 02");
    CHECK_INT(flags(), 0);

    test("in 12-hour mode an alarm tells 1 PM from 1 AM");
    store("00 59 59 52");
    store("07 80 80 61 80");
    wait_ms(2000);
    CHECK_INT(flags() & 1, 0);
    store("00 59 59 72");
    wait_ms(2000);
    CHECK_INT(flags() & 1, 1);
}

static void square_waves(void) {
    static const struct {
        rtc_kind_t kind;
        int hz;
        const char *control;
    } table[] = {
        {RTC_DS3231, 1, "0E 00"},    {RTC_DS3231, 1024, "0E 08"}, {RTC_DS3231, 4096, "0E 10"},
        {RTC_DS3231, 8192, "0E 18"}, {RTC_DS3231, 0, "0E 1C"},    {RTC_DS1307, 1, "07 10"},
        {RTC_DS1307, 4096, "07 11"}, {RTC_DS1307, 8192, "07 12"}, {RTC_DS1307, 32768, "07 13"}};
    for (int i = 0; i < COUNT_OF(table); i++) {
        test("%s in the control register gives %d Hz, also after a day", table[i].control,
             table[i].hz);
        start(table[i].kind);
        wait_until_s(86400.2);
        store(table[i].control);
        falls = 0;
        wait_ms(3000);
        CHECK_INT(falls, 3LL * table[i].hz);
    }

    test("at 1 Hz a DS3231's pin rises 500 ms after the seconds are written");
    start(RTC_DS3231);
    wait_ms(333);
    store("0E 00");
    store("00 00");
    wait_ms(499);
    CHECK(!pin.wire->high);
    wait_ms(2);
    CHECK(pin.wire->high);

    test("without a square wave, a DS1307's pin follows OUT");
    start(RTC_DS1307);
    CHECK(!pin.wire->high);
    store("07 80");
    CHECK(pin.wire->high);
}

int main(void) {
    alarm_rates();
    flags_and_enables();
    square_waves();
    return tests_done();
}
