/* Where the simulator meets the AVR: ports, the synchroniser, resets, and the meters. */
#include <string.h>

#include "check.h"
#include "rig.h"

enum {
    PORTB_328P = 0x25,
    PORTB_MEGA8 = 0x38
};

static sim_t *sim;
static avr_t *avr;

static sim_config_t config_for(const char *firmware) {
    sim_config_t config = sim_defaults();
    config.firmware = firmware;
    config.chips[0] = (sim_chip_config_t){.model = "vk1628", "PB0", "PB1", "PB2"};
    return config;
}

static void start(sim_config_t config) {
    sim_error_t error;
    sim_destroy(sim);
    sim = sim_create(&config, &error);
    CHECKF(sim, "%s", sim ? "" : error.text);
    avr = sim_avr(sim);
}

static void go_to(const char *routine) {
    CHECK(sim_run_until(sim, sim_symbol(sim, "done")->address, 1));
    avr->pc = sim_symbol(sim, routine)->address;
}

static void probe(sim_config_t config, const char *routine) {
    start(config);
    go_to(routine);
    CHECK(sim_run_until(sim, sim_symbol(sim, "done")->address, 1));
}

#define PROBES config_for(FIRMWARE("probes-atmega328p-ANY.elf"))

static void toggling(void) {
    test("a write to PINx toggles the bits that it names");
    probe(PROBES, "toggle_by_mask");
    CHECK_INT(avr->data[PORTB_328P], 0x28);
    CHECK_INT(sim_touched(sim, 'B'), 0x38);
    CHECK_INT(sim_touched(sim, 'D'), 0);
    CHECK_INT(sim_violations(sim), 0);

    test("SBI on PINx toggles one bit, and CBI none");
    probe(PROBES, "toggle_by_sbi");
    CHECK_INT(avr->data[PORTB_328P], 0x38);

    test("on the ATmega8 it does nothing, and is named with its function");
    probe(config_for(FIRMWARE("probes-atmega8-ANY.elf")), "toggle_by_mask");
    CHECK_INT(avr->data[PORTB_MEGA8], 0x30);
    CHECK_INT(sim_violations(sim), 1);
    CHECK(strstr(sim_violation_text(sim, 0), "PINx write at") != NULL);
    CHECK(strstr(sim_violation_text(sim, 0), "in toggle_by_mask") != NULL);
}

static int reads_until_high(double pf, double threshold) {
    sim_config_t config = PROBES;
    config.pf = pf;
    config.mcu_threshold = threshold;
    probe(config, "watch_rise");
    int reads = 0;
    while (reads < 16 && !(avr->data[16 + reads] & 1))
        reads++;
    return reads;
}

static void reading(void) {
    /* Read n, from 0, sees the line as it was n - 1 cycles of 62.5 ns after its release. */
    test("a pin is read as it was a cycle earlier, against the threshold");
    CHECK_INT(reads_until_high(1, 0.5), 2);
    CHECK_INT(reads_until_high(100, 0.3), 7);  /* 357 ns */
    CHECK_INT(reads_until_high(100, 0.5), 13); /* 693 ns */

    test("a line held low reads low");
    start(PROBES);
    CHECK(sim_hold_low(sim, "pb0", true) && !sim_hold_low(sim, "PB5", true));
    go_to("watch_rise");
    sim_run_ms(sim, 1);
    CHECK_INT(avr->data[31] & 7, 6);
}

static uint64_t marks[8];

static void on_marker(void *context, uint8_t value, uint64_t cycle) {
    (void)context;
    marks[value & 7] = cycle;
}

static void meters(void) {
    test("interrupts masked for four NOPs and an OUT count as five cycles");
    probe(PROBES, "mask_for_five");
    CHECK_INT(sim_longest_masked(sim), 5);

    test("the lowest stack pointer leaves out the moment between SPH and SPL");
    probe(PROBES, "move_stack");
    CHECK_INT(sim_lowest_sp(sim), 0x3F0);

    test("markers carry their value and cycle");
    start(PROBES);
    CHECK(sim_on_marker(sim, on_marker, NULL));
    go_to("mark_twice");
    sim_run_ms(sim, 1);
    CHECK_INT(marks[0] - marks[7], 3);

    test("a sleeping MCU wakes for each interrupt, and handlers do not count as masking");
    start(PROBES);
    go_to("sleep_between_ticks");
    sim_run_ms(sim, 100);
    CHECK_INT(avr->data[sim_symbol(sim, "ticks")->address], 1600000 / 65536);
    CHECK_INT(sim_longest_masked(sim), 0);

    test("the watchdog's reset lets the lines go, and is no crash");
    start(PROBES);
    go_to("starve_watchdog");
    sim_run_ms(sim, 10);
    CHECK(!sim_wire(sim, "PB0")->high);
    CHECK(sim_run_ms(sim, 10) && sim_wire(sim, "PB0")->high && !sim_restarts(sim));

    test("running to an address that never comes ends at the limit");
    start(PROBES);
    CHECK(!sim_run_until(sim, sim_symbol(sim, "move_stack")->address, 2));
    CHECK(sim_cycles(sim) >= 32000 && sim_cycles(sim) < 32004);
}

static void resets(const char *firmware, const char *model) {
    test("%s: resets at any instant break no rule, and the chip keeps its state", model);
    sim_config_t config = config_for(firmware);
    config.chips[0].model = model;
    config.chips[0].stb = strstr(model, "50") ? NULL : "PB2";
    start(config);
    sim_run_ms(sim, 80);
    for (int i = 0; i < 200; i++) {
        sim_run_cycles(sim, 200 + random_below(4000));
        sim_reset_mcu(sim);
        CHECK(sim_chip(sim, 0)->on);
    }
    CHECKF(!sim_violations(sim), "%s", sim_violation_text(sim, 0));
    CHECK(sim_bus(sim)->rules.tally[RULE_PARTIAL_BYTE].excused > 50);
}

static void arduino_pins(void) {
    static const char *const cases[][3] = {
        {FIRMWARE("plain-atmega328p-THREE_WIRE.elf"), "13", "PB5"},
        {FIRMWARE("plain-atmega328p-THREE_WIRE.elf"), "a4", "PC4"},
        {FIRMWARE("plain-atmega2560-THREE_WIRE.elf"), "D6", "PH3"},
        {FIRMWARE("plain-atmega2560-THREE_WIRE.elf"), "49", "PL0"},
        {FIRMWARE("plain-atmega2560-THREE_WIRE.elf"), "A15", "PK7"},
        {FIRMWARE("plain-attiny85-THREE_WIRE.elf"), "0", "PB0"},
    };
    test("Arduino's pin numbers follow the MCU that the ELF file names");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        sim_config_t config = config_for(cases[i][0]);
        config.chips[0].dio = cases[i][1];
        start(config);
        CHECK_STR(sim_chip(sim, 0)->dio->name, cases[i][2]);
    }
}

static void skipping(const char *loops, const char *firmware, unsigned longest_run) {
    test("a run that skips through %s is at all times like one made in single steps", loops);
    sim_error_t error;
    sim_config_t config = config_for(firmware);
    config.pf = 10e3;
    config.short_cuts = SIM_NO_SHORT_CUTS;
    sim_t *stepped = sim_create(&config, &error);
    config.short_cuts = SIM_ALL_SHORT_CUTS;
    const avr_t *other = sim_avr(stepped);
    start(config);
    static const char typed[] = "This comes in while the program waits.";
    CHECK(sim_serial_send(sim, typed, sizeof typed) &&
          sim_serial_send(stepped, typed, sizeof typed));
    for (bool same = true; same && sim_cycles(sim) < 1200000;) {
        sim_run_cycles(sim, 1 + random_below(longest_run));
        while (sim_cycles(stepped) < sim_cycles(sim))
            sim_step(stepped);
        same = CHECK(avr->cycle == other->cycle && avr->pc == other->pc) &&
               CHECK(!memcmp(avr->sreg, other->sreg, sizeof avr->sreg)) &&
               CHECK_INT(sim_longest_masked(sim), sim_longest_masked(stepped)) &&
               CHECK(!memcmp(avr->data, other->data, avr->ramend + 1u));
    }
    sim_destroy(stepped);
}

int main(void) {
    skipping("delay loops", FIRMWARE("delays-atmega328p-ANY.elf"), 3000);
    skipping("wait loops", FIRMWARE("waits-atmega328p-ANY.elf"), 5000);
    skipping("long waits", FIRMWARE("waits-atmega328p-ANY.elf"), 500000);
    toggling();
    reading();
    meters();
    resets(FIRMWARE("plain-atmega328p-THREE_WIRE.elf"), "vk1628");
    resets(FIRMWARE("plain-atmega328p-TWO_WIRE.elf"), "vk1650");
    arduino_pins();
    sim_destroy(sim);
    return tests_done();
}
