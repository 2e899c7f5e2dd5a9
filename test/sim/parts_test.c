/* The ports, timers and serial ports of the MCUs that simavr lacks. The firmware takes its
 * addresses and vectors from Microchip's headers, and the periods are worked out from the
 * datasheets. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "rig.h"

enum {
    MOST = 32
};

static sim_t *sim;
static const char *firmware_name, *mcu, *watched_pin;

/* What the markers and the serial port have brought. */
static struct {
    int count;
    uint8_t values[MOST];
    uint64_t cycles[MOST];
    char drives[MOST + 1]; /* of the watched pin: Z floats, U is pulled up, 0 and 1 are driven */
} seen;

static void note(uint8_t value, uint64_t cycle) {
    static const char letters[] = {
        [DRIVE_FLOAT] = 'Z', [DRIVE_PULLUP] = 'U', [DRIVE_LOW] = '0', [DRIVE_HIGH] = '1'};
    if (seen.count == MOST)
        return;
    seen.drives[seen.count] = letters[sim_wire(sim, watched_pin)->drive];
    seen.values[seen.count] = value;
    seen.cycles[seen.count++] = cycle;
}

static void on_marker(void *context, uint8_t value, uint64_t cycle) {
    (void)context;
    note(value, cycle);
}

static void on_serial(void *context, uint8_t byte) {
    (void)context;
    note(byte, sim_cycles(sim));
}

static sim_t *create(const char *dio, const char *clk, uint32_t hz) {
    char path[200];
    snprintf(path, sizeof path, FIRMWARE("%s-%s.elf"), firmware_name, mcu);
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.hz = hz;
    config.chips[0] = (sim_chip_config_t){.model = "vk1650", dio, clk, .unplugged = true};
    sim_error_t error;
    sim_destroy(sim);
    return sim = sim_create(&config, &error);
}

static uint32_t address_of(const char *name) {
    return sim_symbol(sim, name)->address;
}

static void start_at(const char *routine, uint32_t hz) {
    const char next_pin[] = {'P', watched_pin[1], '1', 0};
    if (!CHECK(create(watched_pin, next_pin, hz)))
        exit(tests_done());
    memset(&seen, 0, sizeof seen);
    CHECK(sim_on_marker(sim, on_marker, NULL));
    sim_on_serial(sim, on_serial, NULL);
    CHECK(sim_run_until(sim, address_of("done"), 10));
    sim_avr(sim)->pc = address_of(routine);
}

static void run(const char *routine, double ms) {
    start_at(routine, 16000000);
    sim_run_ms(sim, ms);
}

static void check_period(const char *routine, uint32_t hz, int cycles, int slack) {
    test("%s: %s interrupts every %d cycles at %u Hz", mcu, routine, cycles, hz);
    start_at(routine, hz);
    CHECK(sim_run_cycles(sim, 6 * (uint64_t)cycles));
    CHECKF(seen.count >= 5, "%d interrupts", seen.count);
    for (int i = 2; i < seen.count; i++) {
        int period = (int)(seen.cycles[i] - seen.cycles[i - 1]);
        CHECKF(abs(period - cycles) <= slack, "a period of %d cycles", period);
    }
}

static int ram_word(const char *name, size_t index) {
    const uint8_t *bytes = sim_avr(sim)->data + address_of(name) + 2 * index;
    return bytes[0] | bytes[1] << 8;
}

static int reset_flags(void) {
    return sim_avr(sim)->data[address_of("reset_flags")];
}

static void xt_system(void) {
    test("%s: the record has the memory sizes of Microchip's header", mcu);
    run("done", 0);
    const avr_t *avr = sim_avr(sim);
    CHECK_INT((avr->flashend + 1) / 1024, ram_word("header_says", 0));
    CHECK_INT(avr->ioend + 1, ram_word("header_says", 1));
    CHECK_INT(avr->ramend, ram_word("header_says", 2));
    CHECK_INT(avr->e2end + 1, ram_word("header_says", 3));

    test("%s: RSTFR tells power-on, the pin, software and the watchdog apart", mcu);
    CHECK_INT(reset_flags(), 0x01);
    sim_reset_mcu(sim);
    sim_run_ms(sim, 0.1);
    CHECK_INT(reset_flags(), 0x04);
    run("software_reset", 0.1);
    CHECK_INT(reset_flags(), 0x10);
    start_at("watchdog_reset", 128000);
    sim_run_ms(sim, 7.7);
    CHECK_INT(reset_flags(), 0x01);
    sim_run_ms(sim, 2);
    CHECK_INT(reset_flags(), 0x08);

    test("%s: a peripheral that is not simulated stops the run, and is named", mcu);
    static const char *const units[][2] = {
        {"start_twi", "the TWI"}, {"start_spi", "the SPI"}, {"adc_interrupt", "the ADC"}};
    for (int i = 0; i < COUNT_OF(units); i++) {
        run(units[i][0], 0.1);
        CHECK(sim_crash(sim) && strstr(sim_crash(sim), units[i][1]));
    }
}

static void xt_ports(void) {
    test("%s: PORT and VPORT move a pin, and only PINnCTRL pulls it up", mcu);
    run("move_pin", 0.1);
    CHECK_STR(seen.drives, "Z10100UZ");
    CHECK_INT(sim_touched(sim, 'A'), 1);

    test("%s: IN reads the line, unless the pin's input is switched off", mcu);
    run("read_pin", 0.1);
    CHECK(seen.count == 3 && !memcmp(seen.values, "\1\1\0", 3));
    start_at("read_pin", 16000000);
    sim_hold_low(sim, watched_pin, true);
    sim_run_ms(sim, 0.1);
    CHECK(seen.count == 3 && !memcmp(seen.values, "\0\0\0", 3));

    test("%s: three falling edges among seven interrupt three times", mcu);
    run("pin_interrupt", 0.1);
    CHECK_INT(seen.count, 3);

    test("%s: the ADC measures 1 V against the supply, and against 2.5 V", mcu);
    start_at("read_analog", 16000000);
    CHECK(sim_set_analog(sim, strstr(mcu, "tiny") ? "PA6" : "PD6", 1000));
    sim_run_ms(sim, 0.1);
    CHECK_INT(seen.values[0], 256 * 1000 / 5000);
    CHECK_INT(seen.values[1], 256 * 1000 / 2500);
}

static void xt_timers(void) {
    check_period("tca_single", 16000000, 1000 * 4, 0);
    check_period("tca_compare", 16000000, 3000, 0);
    check_period("tca_split", 16000000, 255 * 64, 0);
    check_period("tcb_periodic", 32000000, 8000 * 2, 0);
    check_period("tcb_on_tca", 16000000, 250 * 64, 0);
    check_period("rtc_overflow", 128000, 128000 / 256, 0);
    check_period("rtc_periodic", 20000000, 20000000 / 512, 1);
    if (sim_symbol(sim, "tcd_ramp"))
        check_period("tcd_ramp", 10000000, 510 * 32 / 2, 0);

    test("%s: a count that is read is the cycles that have passed", mcu);
    run("tcb_count", 3);
    CHECK_INT(seen.count, 2);
    int passed = (int)(seen.cycles[1] - seen.cycles[0]) / 256;
    CHECK(passed > 10 && abs(seen.values[1] - seen.values[0] - passed) <= 1);
}

enum {
    IDLE,
    STANDBY,
    POWER_DOWN
};

static void set(const char *name, int value) {
    sim_avr(sim)->data[address_of(name)] = (uint8_t)value;
}

static int interrupts_in_10_ms(const char *routine, int mode, bool run_standby, bool slow_down) {
    start_at(routine, 16000000);
    set("sleep_mode", mode);
    set("run_standby", run_standby);
    set("slow_down", slow_down);
    CHECK(sim_run_ms(sim, 10.2));
    return seen.count;
}

static bool falls_and_wakes(const char *pin, int mode) {
    start_at("pins_wake", 16000000);
    set("sleep_mode", mode);
    bool wired = sim_wire(sim, pin);
    CHECK(wired || sim_set_pin(sim, pin, SIM_HIGH));
    sim_run_ms(sim, 1);
    CHECK(wired ? sim_hold_low(sim, pin, true) : sim_set_pin(sim, pin, SIM_LOW));
    sim_run_ms(sim, 1);
    return seen.count;
}

static void xt_power(void) {
    static const struct {
        const char *routine;
        int idle, standby, run_standby, power_down, slowed; /* interrupts in 10 ms, up to MOST */
    } timers[] = {{"tca_single", MOST, 0, 0, 0, 5},
                  {"tcb_periodic", 10, 0, 10, 0, 1},
                  {"rtc_overflow", 2, 0, 2, 0, 2},
                  {"rtc_periodic", 5, 5, 5, 5, 5}};
    for (int i = 0; i < COUNT_OF(timers); i++) {
        const char *routine = timers[i].routine;
        test("%s: %s in each sleep mode, and with the clock divided by 8", mcu, routine);
        CHECK_INT(interrupts_in_10_ms(routine, IDLE, false, false), timers[i].idle);
        CHECK_INT(interrupts_in_10_ms(routine, STANDBY, false, false), timers[i].standby);
        CHECK_INT(interrupts_in_10_ms(routine, STANDBY, true, false), timers[i].run_standby);
        CHECK_INT(interrupts_in_10_ms(routine, POWER_DOWN, true, false), timers[i].power_down);
        CHECK(sim_awake_ns(sim) < 0.1e6);
        CHECK_INT(interrupts_in_10_ms(routine, IDLE, false, true), timers[i].slowed);
        CHECK(sim_clock_hz(sim) == 2000000);
    }

    test("%s: the watchdog keeps its time in power-down, and on a slower clock", mcu);
    start_at("watchdog_reset", 16000000);
    set("sleep_mode", POWER_DOWN);
    set("slow_down", true);
    CHECK(sim_run_ms(sim, 7.7) && reset_flags() == 0x01);
    CHECK(sim_run_ms(sim, 0.3) && reset_flags() == 0x08 && sim_clock_hz(sim) == 16000000);

    test("%s: WDR while the watchdog's window is closed resets at once", mcu);
    run("watchdog_too_early", 0.1);
    CHECK_INT(reset_flags(), 0x08);

    if (!strcmp(mcu, "avr64dd14")) { /* whose port A ends at PA1 */
        test("%s: a falling edge at any pin ends a power-down", mcu);
        CHECK(falls_and_wakes("PA1", POWER_DOWN));
        return;
    }
    test("%s: in power-down a falling edge wakes it only at pins 2 and 6", mcu);
    CHECK(falls_and_wakes("PA1", IDLE) && !falls_and_wakes("PA1", POWER_DOWN));
    CHECK(falls_and_wakes("PA2", POWER_DOWN) && falls_and_wakes("PA3", POWER_DOWN));
}

static void xt_serial(void) {
    test("%s: the USART receives, and sends a frame every ten bit times", mcu);
    start_at("serial_answer", 16000000);
    CHECK(sim_serial_send(sim, "a", 1));
    sim_run_ms(sim, 1);
    CHECK_STR((const char *)seen.values, "abcd");
    CHECK(llabs((long long)(seen.cycles[3] - seen.cycles[1]) - 2 * 1600LL) <= 2);
}

static void classic(const char *name, const char *pin, const char *drives) {
    firmware_name = "classic_parts";
    mcu = name;
    watched_pin = pin;
    test("%s: %s is driven and pulled up as its registers say", mcu, pin);
    run("move_pin", 0.1);
    CHECK_STR(seen.drives, drives);

    check_period("timer_0", 16000000, 256 * 8, 1);

    test("%s: the USART receives and sends", mcu);
    start_at("serial_answer", 16000000);
    CHECK(sim_serial_send(sim, "HAL", 3));
    sim_run_ms(sim, 2);
    CHECK_STR((const char *)seen.values, "IBM");
}

static bool pin_is(const char *part, const char *number, const char *name) {
    mcu = part;
    return create(number, "PA1", 16000000) && sim_wire(sim, name);
}

static void pin_names(void) {
    test("pins have their Arduino core's numbers, and a package has only its own pins");
    CHECK(pin_is("atmega4809", "13", "PE2"));
    CHECK(pin_is("atmega4809", "A0", "PD3"));
    CHECK(pin_is("attiny412", "0", "PA6"));
    CHECK(pin_is("attiny1614", "4", "PB3"));
    CHECK(pin_is("avr128da28", "12", "PD0"));
    CHECK(pin_is("avr64dd14", "20", "PF6"));
    CHECK(!pin_is("avr64dd14", "2", "PA2"));
    CHECK(!pin_is("attiny412", "PA4", "PA4"));
    CHECK(!pin_is("attiny412", "PB0", "PB0"));
    CHECK(!pin_is("attiny412", "6", "PA0"));
}

int main(void) {
    static const char *const xt_mcus[] = {"atmega4809", "attiny412", "attiny1614", "attiny3224",
                                          "avr128da28", "avr64db48", "avr64dd14"};
    firmware_name = "xt_units";
    watched_pin = "PA0";
    for (int i = 0; i < COUNT_OF(xt_mcus); i++) {
        mcu = xt_mcus[i];
        xt_system();
        xt_ports();
        xt_timers();
        xt_power();
        xt_serial();
    }
    pin_names();
    classic("attiny841", "PA0", "Z100U");
    classic("atmega328pb", "PE0", "U10Z");
    firmware_name = "tiny_timer";
    mcu = "attiny85";
    watched_pin = "PB0";
    check_period("timer_1", 16500000, 256 * 64, 1);
    sim_destroy(sim);
    return tests_done();
}
