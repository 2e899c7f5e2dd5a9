/* Sleep, PRR, the clock prescaler and the watchdog. The times come from the AVRs' datasheets. */
#include <stdlib.h>
#include <string.h>

#include "remote.h"

enum {
    PORF = 0x01,
    EXTRF = 0x02,
    WDRF = 0x08,
    WDIE = 0x40,
    WDP3 = 0x20,
    WDE = 0x08,
    EVERY_64_MS = 2
};

static const char *mcu;

static void start_at_hz(const char *routine, uint8_t setting, uint32_t hz) {
    char path[200];
    snprintf(path, sizeof path, FIRMWARE("power-%s.elf"), mcu);
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.hz = hz;
    remote_start(config);
    *variable("setting") = setting;
    sim_avr(sim)->pc = sim_symbol(sim, routine)->address;
}

/* At this clock, timer 0 ticks every millisecond. */
static void start(const char *routine, uint8_t setting) {
    start_at_hz(routine, setting, 2048000);
}

static int after_ms(double ms, const char *name) {
    CHECK(sim_run_ms(sim, ms));
    return *variable(name);
}

static double share_awake(void) {
    return sim_awake_ns(sim) / sim_now_ns(sim);
}

static void sleep_modes(void) {
    test("%s: timer 0 runs on in idle, and wakes it", mcu);
    start("idle", 0);
    CHECK_INT(after_ms(100.5, "wakes"), 100);
    CHECKF(share_awake() > 0.01 && share_awake() < 0.04, "awake for %f", share_awake());

    test("%s: nothing ends a power-down, but a reset", mcu);
    start("power_down", 0);
    CHECK_INT(after_ms(60000, "wakes") + *variable("ticks"), 0);
    CHECK(sim_awake_ns(sim) < 200e3);
    sim_reset_mcu(sim);
    CHECK_INT(after_ms(1, "reset_flags"), PORF | EXTRF);
    CHECK(sim_awake_ns(sim) > 1e6);

    test("%s: SLEEP does nothing unless SE is set", mcu);
    start("sleep_without_se", 0);
    CHECK_INT(after_ms(1, "wakes"), 1);
    CHECK(share_awake() == 1);
}

static void watchdog_resets(bool stays_on) {
    test("%s: the watchdog resets it out of power-down after 32 ms", mcu);
    start("starve_watchdog", 0);
    CHECK_INT(after_ms(31.5, "reset_flags"), PORF);
    CHECK_INT(after_ms(2, "reset_flags"), PORF | WDRF);

    test("%s: after that the watchdog is %s", mcu, stays_on ? "still on, with 16 ms" : "off");
    *variable("reset_flags") = 0;
    CHECK_INT(after_ms(14, "reset_flags"), 0);
    CHECK_INT(after_ms(2, "reset_flags"), stays_on ? PORF | WDRF : 0);

    test("%s: WDR keeps the watchdog quiet, and a plain write does not stop it", mcu);
    start("feed_watchdog", 0);
    CHECK_INT(after_ms(100, "reset_flags"), PORF);
    *variable("setting") = 1;
    CHECK_INT(after_ms(17, "reset_flags"), PORF | WDRF);

    test("%s: the timed sequence stops it, once WDRF is clear", mcu);
    sim_reset_mcu(sim);
    CHECK_INT(after_ms(100, "reset_flags"), PORF | EXTRF | WDRF);
}

static void watchdog_interrupts(void) {
    test("%s: a watchdog that only interrupts wakes it at every period", mcu);
    start("watchdog_wakes", WDIE | EVERY_64_MS);
    CHECK_INT(after_ms(639, "wakes"), 9);
    CHECK_INT(after_ms(2, "wakes"), 10);
    CHECK_INT(*variable("barks"), 10);
    CHECK_INT(*variable("ticks"), 0);
    start("watchdog_wakes", WDIE | WDP3 | 1);
    CHECK_INT(after_ms(8191, "wakes"), 0);
    CHECK_INT(after_ms(2, "wakes"), 1);

    test("%s: with WDE too it interrupts once, and then resets", mcu);
    start("watchdog_wakes", WDIE | WDE | EVERY_64_MS);
    CHECK_INT(after_ms(127, "barks"), 1);
    CHECK_INT(*variable("reset_flags"), PORF);
    CHECK_INT(after_ms(2, "reset_flags"), PORF | WDRF);
    start("watchdog_unserved", WDIE | WDE | EVERY_64_MS);
    CHECK_INT(after_ms(127, "reset_flags"), PORF);
    CHECK_INT(after_ms(2, "reset_flags"), PORF | WDRF);
}

static void power_reduction(void) {
    test("%s: PRR freezes timer 0 and locks its registers, and it goes on where it was", mcu);
    start("reduce_power", 0);
    CHECK_INT(after_ms(10.5, "ticks"), 10);
    *variable("setting") = 1;
    CHECK_INT(after_ms(20.3, "ticks"), 10);
    *variable("setting") = 0;
    CHECK_INT(after_ms(0.4, "ticks"), 10);
    CHECK_INT(after_ms(0.2, "ticks"), 11);

    test("%s: a reset switches it on again", mcu);
    *variable("setting") = 1;
    sim_run_ms(sim, 1);
    sim_reset_mcu(sim);
    sim_run_ms(sim, 1);
    sim_avr(sim)->pc = sim_symbol(sim, "idle")->address;
    CHECK_INT(after_ms(5.5, "ticks"), 5);
}

static void prescaler(void) {
    test("%s: CLKPR slows the timers, but not the watchdog, until a reset", mcu);
    start("slow_down", WDIE | EVERY_64_MS);
    double began_ns = sim_now_ns(sim);
    CHECK_INT(after_ms(804, "ticks"), 100);
    CHECK_INT(*variable("barks"), 804 / 64);
    CHECK(fabs(sim_now_ns(sim) - began_ns - 804e6) < 20e3 && sim_clock_hz(sim) == 256000);
    sim_reset_mcu(sim);
    CHECK(sim_clock_hz(sim) == 2048000);

    test("%s: CLKPR needs its timed sequence", mcu);
    start("slow_down_unprotected", 0);
    CHECK(sim_run_ms(sim, 1) && sim_clock_hz(sim) == 2048000);

    test("%s: dividing 8 MHz down to the given clock at the start only confirms that", mcu);
    start_at_hz("slow_down_at_start", 0, 1000000);
    CHECK(sim_run_ms(sim, 1) && sim_clock_hz(sim) == 1000000);
    start_at_hz("slow_down_at_start", 0, 16000000);
    CHECK(sim_run_ms(sim, 1) && sim_clock_hz(sim) == 2000000);
    start_at_hz("slow_down", 0, 1000000);
    CHECK(sim_run_ms(sim, 1) && sim_clock_hz(sim) == 125000);
}

static void lighter_modes(void) {
    for (int divided = 0; divided < 2; divided++) {
        test("%s: in power-save only timer 2 runs, on its crystal%s", mcu,
             divided ? ", whatever CLKPR holds" : "");
        start("power_save", (uint8_t)divided);
        CHECK_INT(after_ms(1004, "barks"), 128);
        CHECK(*variable("ticks") <= sim_awake_ns(sim) / 1e6 && share_awake() < 0.1);
    }

    test("%s: noise reduction starts the ADC, which wakes it, and stops timer 0", mcu);
    start("noise_reduction", 0);
    CHECK_INT(after_ms(1.5, "wakes"), 0); /* the first conversion takes 25 * 128 cycles */
    CHECK_INT(after_ms(0.2, "wakes"), 1);
    CHECK_INT(after_ms(8.4, "wakes"), 11); /* and the others 13 * 128 */
    CHECK_INT(*variable("ticks"), 0);

    test("%s: an interrupt that is due at SEI and SLEEP comes before the next instruction", mcu);
    start("sleep_with_interrupt_due", 0);
    CHECK_INT(after_ms(5, "wakes"), 1);
    CHECK_INT(*variable("ticks"), 1);
}

/* ---- What wakes it from outside */

enum {
    PORTD = 0x2B,
    EIMSK = 0x3D,
    SMCR = 0x53,
    PRR = 0x64,
    PCICR = 0x68,
    EICRA = 0x69,
    PCMSK2 = 0x6D,
    UCSR0A = 0xC0,
    UCSR0B = 0xC1,
    UBRR0L = 0xC4,
    UDR0 = 0xC6,
    POWER_DOWN = 0x04,
    FALLING_EDGE = 2
};

static void power_down(void) {
    poke(SMCR, POWER_DOWN);
    *variable("request") = 's';
    sim_run_ms(sim, 1);
}

static bool is_awake(void) {
    sim_run_ms(sim, 1);
    return !*variable("request");
}

static bool wakes_at_fall(const char *name, const char *pin, uint8_t eicra, uint8_t pcmsk2) {
    remote_start(remote_config(name));
    poke(PORTD, 0xFF);
    poke(EICRA, eicra);
    poke(PCMSK2, pcmsk2);
    poke(pcmsk2 ? PCICR : EIMSK, pcmsk2 ? 4 : 1);
    power_down();
    CHECK(!is_awake());
    sim_set_pin(sim, pin, SIM_LOW);
    sim_run_ms(sim, 0.1);
    sim_set_pin(sim, pin, SIM_FLOATING);
    return is_awake();
}

static void pins_wake(void) {
    test("a low level and a pin change end a power-down");
    CHECK(wakes_at_fall("atmega328p", "PD2", 0, 0));
    CHECK(wakes_at_fall("atmega328p", "PD7", 0, 0x80));
    CHECK(!sim_gap(sim, 0));

    test("an edge at INT0 does on an ATmega2560; on an ATmega328P it does not, and that is said");
    CHECK(wakes_at_fall("atmega2560", "PD0", FALLING_EDGE, 0));
    CHECK(!wakes_at_fall("atmega328p", "PD2", FALLING_EDGE, 0));
    CHECK(sim_gap(sim, 0) && strstr(sim_gap(sim, 0)->what, "edge") && !sim_gap_in_run(sim));
}

/* A part that pulls its line low for 1 ms, from 5 ms on. */
static double pulse_next_event(const void *part) {
    const int *edges = part;
    return *edges < 2 ? 5e6 + *edges * 1e6 : NEVER;
}

static wire_t *pulse_line;

static void pulse_run_event(void *part, double time_ns) {
    (void)time_ns;
    ++*(int *)part;
    bus_resolve(sim_bus(sim), pulse_line);
}

static void pulse_load(void *part, wire_t *wire, bus_load_t *load) {
    (void)wire;
    load->pulldown_siemens += *(int *)part == 1 ? 0.01 : 0;
}

static void pulse_crossing(void *part, const wire_t *wire, double threshold, bool rising) {
    (void)part;
    (void)wire;
    (void)threshold;
    (void)rising;
}

static void lines_wake(void) {
    static const bus_part_kind_t kind = {pulse_next_event, pulse_run_event, pulse_load,
                                         .crossing = pulse_crossing};
    static int edges;
    test("a part on a line wakes it at the time of its edge, in the middle of a run");
    sim_error_t error;
    remote_start(remote_config("atmega328p"));
    pulse_line = sim_add_line(sim, "the pulse", "PD7", 10e3, &error);
    bus_add_part(sim_bus(sim), &kind, &edges);
    poke(PCMSK2, 0x80);
    poke(PCICR, 4);
    power_down();
    double awake_ns = sim_awake_ns(sim);
    sim_run_ms(sim, 10 - sim_now_ns(sim) / 1e6);
    CHECK_INT(variable("pcint_counts")[2], 2);
    CHECKF(fabs(sim_awake_ns(sim) - awake_ns - 5e6) < 500, "%f", sim_awake_ns(sim) - awake_ns);
}

static void start_serial(void) {
    remote_start(remote_config("atmega328p"));
    poke(UBRR0L, 103);
    poke(UCSR0B, 0x18);
}

static void serial_in_sleep(void) {
    test("a byte on Serial that sleep cuts is a gap, and one that has left is not");
    start_serial();
    poke(UDR0, 'a');
    await_bits(UCSR0A, 0x40);
    power_down();
    CHECK(!sim_gap_on_serial(sim) && !sim_gap(sim, 0));
    start_serial();
    poke(UDR0, 'a');
    power_down();
    CHECK(sim_gap_on_serial(sim) && !sim_gap_in_run(sim));

    test("a USART that PRR has switched off reads 0, and its input waits");
    start_serial();
    poke(PRR, 0x02);
    CHECK(sim_serial_send(sim, "x", 1) && sim_run_ms(sim, 5));
    CHECK_INT(peek(UCSR0A) | peek(UCSR0B), 0);
    poke(PRR, 0);
    await_bits(UCSR0A, 0x80);
    CHECK_INT(peek(UDR0), 'x');
}

int main(void) {
    static const char *const oldest[] = {"atmega8", "atmega16", "atmega32", "atmega128"};
    static const char *const newer[] = {"atmega328p", "atmega328pb", "atmega1284p", "atmega2560",
                                        "atmega32u4", "attiny13a",   "attiny2313a", "attiny84",
                                        "attiny85",   "attiny841"};
    for (int i = 0; i < COUNT_OF(oldest); i++) {
        mcu = oldest[i];
        sleep_modes();
        watchdog_resets(false);
    }
    for (int i = 0; i < COUNT_OF(newer); i++) {
        mcu = newer[i];
        sleep_modes();
        watchdog_resets(true);
        watchdog_interrupts();
        power_reduction();
        prescaler();
        if (sim_symbol(sim, "power_save"))
            lighter_modes();
    }
    pins_wake();
    lines_wake();
    serial_in_sleep();
    sim_destroy(sim);
    return tests_done();
}
