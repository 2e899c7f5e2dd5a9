/* The buses as AVR code: every MCU, clock, compiler and line, with interrupts and resets. */
#include "bus_rig.h"

#include <glob.h>
#include <stdlib.h>

/* For each bus, the chip with the strictest input thresholds and setup time. */
static const struct {
    const char *model, *folder; /* of its images */
} buses[] = {{"pt6964", "build/images"},
             {"tm1650", "build/images"},
             {"tm1637", "build/images/1637"},
             {"tm1640", "build/images/1637"}};

enum {
    NOISE_PINS = 0x18
};

/* A fast scan saves simulating the waits for it, and the late ACK is that of the slowest twins. */
static const chip_options_t quick = {.scan_ms = 0.2, .ack_extra_ns = 900};

static void test_lines(const char *image, const char *model) {
    IT("%s, %s: display and keys are right on any line, with no rule broken", image, model);
    static const double lines[][2] = {{10e3, 100}, {1e3, 15},    {10e3, 10e3}, {-1, 140},
                                      {-1, 15},    {1e3, 10e3},  {1e3, 1500},  {1e3, 1800},
                                      {1e3, 2200}, {1e3, 4700},  {10e3, 180},  {10e3, 220},
                                      {10e3, 330}, {4.7e3, 1e3}, {10e3, 13e3}};
    for (int line = 0; line < COUNT_OF(lines); line++) {
        start_on(image, (setup_t){.model = model,
                                  .options = quick,
                                  .ohms = lines[line][0],
                                  .pf = lines[line][1],
                                  .threshold = line % 2 ? 0.5 : 0.6});
        OK(begin());
        check_writes();
        check_keys();
        for (int port = 'A'; port <= 'L'; port++) {
            uint8_t ours = 0;
            for (int pin = 0; pin < (stb == VK16_NO_PIN ? 2 : 3); pin++) {
                const char *name = pins_for(image)->pins[pin];
                ours |= name[1] == port ? 1 << (name[2] - '0') : 0;
            }
            CHECK_INT(sim_touched(sim, (char)port), ours);
        }
    }
}

static void test_margins(const char *image, const char *model) {
    IT("%s, %s: keys are right with inputs that switch early, around the speed's steps", image,
       model);
    for (int pf = 180; pf <= 10000; pf += pf < 360 ? 12 : 3200) {
        start_on(image, (setup_t){.model = model,
                                  .options = quick,
                                  .pf = pf,
                                  .threshold = pf > 1000 ? 0.4 : 0.43});
        OK(begin());
        check_keys();
    }

    IT("%s, %s: a slow DIO may have a faster CLK or a slower one", image, model);
    for (int slower = 0; slower < 2; slower++) {
        start_on(image, (setup_t){.model = model, .options = quick, .pf = slower ? 2000 : 10e3});
        bool titan = chip->model->interface->rules & (RULE_TM1637 | RULE_TM1640);
        chip->clk->pf = !slower ? 15 : titan ? 16e3 : 10e3; /* their modules' parts vary widely */
        OK(begin());
        check_writes();
        check_keys();
    }

    IT("%s, %s: the largest load that runs at full speed may be on DIO alone", image, model);
    start_on(image, (setup_t){.model = model, .options = quick, .ohms = 1e3, .pf = 1600});
    chip->clk->pf = 15;
    OK(begin());
    check_writes();
    check_keys();

    IT("%s, %s: a read straight after a short waits for DIO to rise", image, model);
    start_on(image, (setup_t){.model = model, .pf = 10e3, .threshold = 0.43});
    OK(begin());
    hold_low(0, true);
    wait_ms(1);
    hold_low(0, false);
    uint32_t keys = 0;
    chip->counts.key_reads = 0;
    OK(has_keys() ? vk16_read_keys(&d, &keys) : vk16_refresh(&d));
    CHECK_INT(chip->counts.key_reads, has_keys());

    IT("%s, %s: the reference circuit runs as fast as the fastest line", image, model);
    uint64_t cycles[2];
    for (int fastest = 0; fastest < 2; fastest++) {
        start_on(image, (setup_t){.model = model, .ohms = fastest ? 1e3 : 10e3, .threshold = 0.6});
        OK(begin());
        OK(vk16_refresh(&d));
        cycles[fastest] = last_call_cycles;
    }
    CHECK_INT(cycles[0], cycles[1]);
}

static void test_faults(const char *image, const char *model) {
    IT("%s, %s: no chip on the slowest line, and a stuck line, are told in time", image, model);
    for (int stuck = 0; stuck < 2; stuck++) {
        start_on(image,
                 (setup_t){.model = model, .unplugged = !stuck, .pf = 16e3, .threshold = 0.6});
        hold_low(0, stuck);
        CHECK_INT(begin(), stuck ? VK16_BUS_STUCK : has_keys() ? VK16_NO_CHIP : VK16_OK);
        CHECK(last_call_cycles >= sim_avr(sim)->frequency / 5);
    }
}

static void check_with_interrupts(const char *image, const char *model, uint8_t period,
                                  uint8_t length, double pf) {
    start_on(image, (setup_t){.model = model, .options = quick, .ohms = -1, .pf = pf});
    if (!has_keys()) /* its begin waits 200 ms, which the handler would stretch many times over */
        OK(begin());
    CALL("start_noise", word(pins_for(image)->port), word(NOISE_PINS), word(period), word(length));
    wait_ms(random_below(1000) / 20e3);
    if (has_keys())
        OK(vk16_begin(&d, record_of(model), 4, PINS));
    check_writes();
    check_keys();
    CHECK(*avr_ram(address_of("noise_count")) || *avr_ram(address_of("noise_count") + 1));
    CHECK_INT(*avr_ram(address_of("noise_errors")), 0);
    CHECKF(sim_longest_masked(sim) <= 16, "masked for %d cycles", (int)sim_longest_masked(sim));
}

static double shortest_phase_ns(void) {
    static const rule_id_t phases[] = {
        RULE_PW_CLK_LOW, RULE_PW_CLK_HIGH, RULE_PW_STB, RULE_TCLOW,   RULE_TCHIG,
        RULE_THSTA,      RULE_TSSTO,       RULE_THSTO,  RULE_CLK_LOW, RULE_CLK_HIGH,
        RULE_START_HOLD, RULE_STOP_SETUP,  RULE_IDLE};
    double shortest = NEVER;
    for (int i = 0; i < COUNT_OF(phases); i++)
        if (chip->bus->rules.tally[phases[i]].checks)
            shortest = fmin(shortest, chip->bus->rules.tally[phases[i]].worst_ns);
    return shortest < NEVER ? shortest : 0;
}

static void test_clock_limit(const char *image, const char *model) {
    IT("%s, %s: a limit of 100 kHz holds for every phase, and can be lifted", image, model);
    start_on(image, (setup_t){.model = model, .options = quick});
    OK(begin());
    check_writes();
    OK(vk16_refresh(&d));
    uint64_t at_full_speed = last_call_cycles;
    OK(vk16_limit_clock(&d, 100));
    CHECK_INT(sim_violations(sim), 0);
    sim_clear_rules(sim);
    check_writes();
    check_keys();
    CHECKF(shortest_phase_ns() >= 5000, "a phase lasts %.0f ns", shortest_phase_ns());
    OK(vk16_limit_clock(&d, 0));
    OK(vk16_refresh(&d));
    CHECK_INT(last_call_cycles, at_full_speed);
}

static void test_resets(const char *image, const char *model, double ohms, double pf, int points) {
    IT("%s, %s, %.0f pF: begin recovers from a reset at any point of a frame", image, model, pf);
    start_on(image, (setup_t){.model = model, .options = quick, .ohms = ohms, .pf = pf});
    chip_key(chip, 0, true, 0);
    for (int reading = 0; reading < 2; reading++)
        for (uint64_t cycle = 1, length = 2; cycle < length; cycle += 1 + length / points) {
            uint32_t keys = 0;
            /* The checker excuses the cut frame, but what begin does with it must be clean too. */
            wait_ms(cycle % 2 ? 1 : 0);
            rule_tally_t *tally = chip->bus->rules.tally;
            tally[RULE_CONTENTION].excused = tally[RULE_TCLOW].excused = 0;
            OK(begin());
            CHECK(!tally[RULE_CONTENTION].excused && !tally[RULE_TCLOW].excused);
            wait_ms(0.01);
            CHECK(board_shows(&board, chip, "") && chip->on && !chip->test_mode);
            OK(vk16_write_ram(&d, 0, (const uint8_t[]){0x7F, 0, 0x3E, 0, 0xFF, 0, 0x80}, 7));
            wait_ms(1);
            for (int cut = 0; cut < 2; cut++) {
                reset_after_cycles = cut ? cycle : 0;
                reading ? vk16_read_keys(&d, &keys) : vk16_refresh(&d);
                length = last_call_cycles;
            }
        }
}

static void test_late_capacitor(const char *image, const char *model) {
    IT("%s: a board that is plugged in late, with 10 nF, is measured then", model);
    start_on(image, (setup_t){.model = model, .options = quick, .unplugged = true});
    CHECK_INT(begin(), VK16_NO_CHIP);
    for (int wire = 0; wire < chip->bus->wire_count; wire++)
        chip->bus->wires[wire].pf = 10e3;
    chip_plug(chip, true);
    wait_ms(100);
    OK(vk16_refresh(&d));
    check_writes();
    check_keys();

    IT("%s: a rise that looked slow while no chip answered does not slow the bus for good", model);
    uint64_t cycles[2];
    for (int looked_slow = 0; looked_slow < 2; looked_slow++) {
        start_on(image, (setup_t){.model = model, .options = quick, .unplugged = true});
        chip->dio->pf = looked_slow ? 5000 : 100;
        CHECK_INT(begin(), VK16_NO_CHIP);
        chip->dio->pf = 100;
        chip_plug(chip, true);
        wait_ms(100);
        CHECK_INT(held_keys(), 0);
        OK(vk16_refresh(&d));
        cycles[looked_slow] = last_call_cycles;
    }
    CHECK_INT(cycles[1], cycles[0]);
}

static void test_limit_before_begin(const char *image, const char *model) {
    IT("%s, %s: a limit that is set before begin holds from its first edge", image, model);
    start_on(image, (setup_t){.model = model, .options = quick});
    OK(vk16_limit_clock(&d, 100));
    CHECK_INT(chip->counts.clock_edges, 0);
    OK(begin());
    check_writes();
    check_keys();
    const rule_tally_t *tally = chip->bus->rules.tally;
    CHECK(tally[chip->model->interface->timing.low].worst_ns >= 5000);
    CHECK(tally[chip->model->interface->timing.high].worst_ns >= 5000);

    IT("%s, %s: a second begin forgets the limit, and garbage is never taken for one", image,
       model);
    start_on(image, (setup_t){.model = model, .options = quick});
    OK(begin());
    uint64_t at_full_speed = last_call_cycles;
    OK(vk16_limit_clock(&d, 100));
    OK(begin());
    CHECK_INT(last_call_cycles, at_full_speed);
    for (int byte = 0; byte <= UINT8_MAX; byte++) {
        memset(avr_ram(twin_of(&d, sizeof d)), byte, sizeof d);
        OK(begin());
        CHECK(last_call_cycles < at_full_speed + 20); /* a limit would add thousands */
    }
}

static void test_slow_chip(const char *image) {
    IT("%s: a TM1650 that needs a clock under 110 kHz is found, and the bus stays slow", image);
    start_on(image, (setup_t){.model = "tm1650", .options = {.scan_ms = 0.5, .slow = true}});
    OK(begin());
    chip->counts.missed_frames = 0;
    check_writes();
    check_keys();
    CHECK_INT(chip->counts.missed_frames, 0);
}

static void test_other_readings(const char *image) {
    IT("%s: a TM1637's key bits may come at the rising edge, and its ACK may end there", image);
    chip_interface_t like_a_tm1651;
    chip_model_t model;
    for (int slow = 0; slow < 2; slow++) {
        start_on(image, (setup_t){.model = "tm1637",
                                  .options = {.scan_ms = 0.2, .key_bits_on_rise = true},
                                  .pf = slow ? 13e3 : 100});
        model = *chip->model;
        like_a_tm1651 = *model.interface;
        like_a_tm1651.ack_ends_on_rise = true;
        model.interface = &like_a_tm1651;
        chip->model = &model;
        OK(begin());
        check_writes();
        check_keys();
        rig_end();
    }
}

static void test_very_slow_lines(const char *image) {
    IT("%s: a TM1637 works on lines that take up to 500 µs to rise, and a short there is told",
       image);
    static const double lines[][3] = {
        {20e3, 10e3, 0.6}, {10e3, 22e3, 0.6}, {-1, 4700, 0.6}, {-1, 13e3, 0.5}};
    for (int line = 0; line < COUNT_OF(lines); line++) {
        start_on(image, (setup_t){.model = "tm1637",
                                  .options = quick,
                                  .ohms = lines[line][0],
                                  .pf = lines[line][1],
                                  .threshold = lines[line][2]});
        OK(begin());
        for (int pin = 0; pin < 2; pin++) {
            check_writes();
            check_keys();
            hold_low(pin, true);
            wait_ms(1);
            chip->counts.frames = 0;
            CHECK_INT(vk16_refresh(&d), VK16_BUS_STUCK);
            CHECK(!chip->counts.frames && chip->dio->drive == DRIVE_PULLUP);
            hold_low(pin, false);
            OK(vk16_refresh(&d));
        }
    }
}

/* With no pull-up outside, a pin's drive shows all that the MCU does to its line. */
static void test_end(const char *image, const char *model) {
    IT("%s, %s: end lets the pins float, and begin takes them again", image, model);
    start_on(image, (setup_t){.model = model, .options = quick, .ohms = -1, .pf = 15});
    for (int round = 0; round < 2; round++) {
        OK(begin());
        CHECK(chip->dio->drive == DRIVE_PULLUP && chip->clk->drive == DRIVE_HIGH);
        check_writes();
        OK(vk16_end(&d));
        wait_ms(0.1);
        CHECK(!chip->on && chip->dio->drive == DRIVE_FLOAT && chip->clk->drive == DRIVE_FLOAT);
        CHECK(!chip->stb || chip->stb->drive == DRIVE_FLOAT);
    }
}

static void test_port_f(void) {
    IT("port F of an ATmega128, whose registers lie apart, is refused, and its other ports work");
    RIG(.model = "vk1628", .image = "build/images/portf-atmega128-16000000-Os.elf",
        .pins = {"PE0", "PG1", "PA2"});
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, dio, clk, pin_named("PF0")));
    OK(begin());
    check_writes();
}

static void test_in_depth(const char *image, const char *model, bool only_delays) {
    if (!model_keys(model_find(model))) { /* the rest is about reads, and about chips that answer */
        test_resets(image, model, 10e3, 10e3, 60);
        return;
    }
    IT("%s, %s: no rhythm of interrupts makes a slow line look fast", image, model);
    for (uint8_t period = 3; period < 100; period++)
        check_with_interrupts(image, model, period, period, 140);
    /* The worst is a handler that outlasts the rise, and comes back just after the release. */
    for (uint8_t round = 0; round < 100; round++)
        check_with_interrupts(image, model, 8 + round % 10, 60, 250);
    test_resets(image, model, 10e3, 10e3, 60);
    if (only_delays)
        return;
    test_resets(image, model, 10e3, 100, 300);
    test_resets(image, model, -1, 140, 300);
    test_late_capacitor(image, model);
    test_limit_before_begin(image, model);
}

static void test_bus(const char *model, const char *folder, const char *only_image) {
    static const char *const usual[] = {"gcc5-atmega328p-16000000-lto.elf",
                                        "gcc7-atmega4809-16000000-lto.elf"};
    char path[100];
    snprintf(path, sizeof path, "%s/gcc*.elf", folder);
    glob_t images;
    if (glob(only_image ? only_image : path, 0, NULL, &images))
        exit(1);
    for (size_t i = 0; i < images.gl_pathc; i++) {
        const char *image = images.gl_pathv[i];
        test_lines(image, model);
        if (!strstr(image, "-O") || strstr(image, "-Os")) /* optimising changes no delay */
            test_margins(image, model);
        test_faults(image, model);
        test_clock_limit(image, model);
        test_end(image, model);
        IT("%s, %s: an interrupt handler shares the port", image, model);
        check_with_interrupts(image, model, 5, 5, 15);
        if (!strcmp(model, "tm1650"))
            test_slow_chip(image);
        if (!strcmp(model, "tm1637")) {
            test_other_readings(image);
            test_very_slow_lines(image);
        }
    }
    globfree(&images);
    for (int i = 0; i < (only_image ? 1 : COUNT_OF(usual)); i++) {
        snprintf(path, sizeof path, "%s/%s", folder, usual[i]);
        test_in_depth(only_image ? only_image : path, model, only_image);
    }
}

/* test/mutate passes one image. Only the tests that bear on delays are then run, on that one. The
 * variable MODEL picks one chip. */
int main(int argc, char **argv) {
    short_cuts = SIM_DELAY_LOOPS_ONLY; /* so that the verdicts are simavr's */
    const char *only_model = getenv("MODEL");
    for (int i = 0; i < COUNT_OF(buses); i++)
        if (!only_model || strstr(only_model, buses[i].model))
            test_bus(buses[i].model, buses[i].folder, argc > 1 ? argv[1] : NULL);
    if (argc == 1 && !only_model)
        test_port_f();
    return all_done();
}
