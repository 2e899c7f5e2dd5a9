/* The portable buses on every kind of line. On the host they run on the model of each core, with
 * pin calls from instant to slow. As AVR code they run on firmware/gpio.c. */
#include "portable/cores.h"
#include "rig.h"

/* One for each bus, and those that ask most of it: the highest threshold, an ACK that ends early,
 * and key bits that change late. */
static const struct {
    const char *model;
    bool key_bits_on_rise;
} chips[] = {
    {"pt6964", false}, {"tm1638", false}, {"vk1650", false}, {"tm1650", false},
    {"tm1637", false}, {"tm1637", true},  {"tm1651", false}, {"tm1640", false},
};

static setup_t setup;

static const core_speed_t speeds[] = {
    {0},
    {.write_ns = 1, .read_ns = 1, .mode_ns = 1},
    {.write_ns = 100, .read_ns = 100, .mode_ns = 20e3},
    {.write_ns = 4e3, .read_ns = 4e3, .mode_ns = 5e3},
};

/* Negative ohms for no pull-up but the CPU's own. */
static void connect(double ohms, double pf, double threshold) {
    setup_t on_these_lines = setup;
    on_these_lines.ohms = ohms;
    on_these_lines.pf = pf;
    on_these_lines.threshold = threshold;
    rig(on_these_lines);
}

static vk16_status_t begin(void) {
    return vk16_begin(&d, record_of(setup.model), 4, PINS);
}

static void shows_any_bytes(void) {
    uint8_t ram[7] = {0x55, 0, 0xAA, 0, 0xFF, 0, 0x80};
    for (int round = 0; round < 2; round++) {
        for (int at = 0; at < COUNT_OF(ram); at++)
            ram[at] &= at % 2 ? 0 : chip->model->segs;
        OK(vk16_write_ram(&d, 0, ram, sizeof ram));
        OK(round ? vk16_refresh(&d) : vk16_flush(&d));
        for (int at = 0; at < COUNT_OF(ram); at += 2) {
            CHECK_INT(chip->view.lit[at / 2], ram[at]);
            ram[at] = (uint8_t)random_bits();
        }
    }
}

/* A key alone has the least time to rise. The first read of all is made with a key held. */
static void reads_single_keys(void) {
    int count = model_keys(chip->model);
    for (int round = 0; count && round < 3; round++) {
        int key = round == 0 ? 0 : round == 1 ? count - 1 : (int)random_below((uint32_t)count);
        chip_key(chip, key, true, 0);
        CHECK_INT(held_keys(), 1u << key);
        chip_key(chip, key, false, 0);
    }
}

static void works(void) {
    chip_key(chip, 1, true, 0);
    wait_ms(1);
    OK(begin());
    chip_key(chip, 1, false, 0);
    shows_any_bytes();
    reads_single_keys();
}

static void works_on_any_line(void) {
    static const double lines[][3] = {{10e3, 100, 0.5},  {1e3, 15, 0.6},    {-1, 140, 0.35},
                                      {10e3, 1e3, 0.35}, {1e3, 13e3, 0.6},  {4.7e3, 4700, 0.4},
                                      {10e3, 13e3, 0.6}, {10e3, 10e3, 0.35}};
    for (int line = 0; line < COUNT_OF(lines); line++) {
        connect(lines[line][0], lines[line][1], lines[line][2]);
        works();
    }
    /* One line alone has a large capacitor. */
    for (int line = 0; line < 3; line++) {
        connect(4.7e3, 15, 0.6);
        chip->bus->wires[line % chip->bus->wire_count].pf = 10e3;
        works();
    }
}

static void works_on_very_slow_lines(void) {
    static const double lines[][3] = {
        {20e3, 10e3, 0.6}, {10e3, 22e3, 0.6}, {-1, 4700, 0.6}, {-1, 20e3, 0.35}};
    for (int line = 0; line < COUNT_OF(lines); line++) {
        connect(lines[line][0], lines[line][1], lines[line][2]);
        works();
        for (int pin = 0; pin < 2; pin++) {
            hold_low(pin, true);
            wait_ms(1);
            CHECK_INT(vk16_refresh(&d), VK16_BUS_STUCK);
            hold_low(pin, false);
            wait_ms(pin ? 0 : 5); /* a line that is high again is not measured again */
            shows_any_bytes();
        }
    }
}

static void tells_faults(void) {
    bool answers = model_keys(model_find(setup.model));
    setup.cold = true;
    connect(10e3, 100, 0.5);
    setup.cold = false;
    OK(begin());
    shows_any_bytes();

    setup.unplugged = true;
    connect(10e3, 100, 0.5);
    setup.unplugged = false;
    CHECK_INT(begin(), answers ? VK16_NO_CHIP : VK16_OK);

    /* It comes late, and brings its capacitors. */
    chip->dio->pf = chip->clk->pf = 10e3;
    chip_plug(chip, true);
    wait_ms(100);
    OK(vk16_refresh(&d));
    shows_any_bytes();
    reads_single_keys();

    for (int line = 0; line < (chip->stb ? 3 : 2); line++) {
        hold_low(line, true);
        double began_ns = now_ns();
        CHECK_INT(vk16_refresh(&d), VK16_BUS_STUCK);
        /* A TM1637 and its kin twice give the line 500 µs more. */
        const double most_ns =
            !strcmp(setup.model, "tm1637") || !strcmp(setup.model, "tm1651") ? 3e6 : 2e6;
        CHECKF(now_ns() - began_ns < most_ns, "that takes %.0f µs", (now_ns() - began_ns) / 1e3);
        hold_low(line, false);
        OK(vk16_refresh(&d));
        shows_any_bytes();
    }

    /* On a line this slow, the chip makes no sense of the clocks that try to free it. */
    connect(10e3, 100e3, 0.5);
    CHECK_INT(begin(), VK16_BUS_STUCK);
    chip->bus->rules.violations = chip->bus->rules.tally[RULE_CONTENTION].violations;
}

static void keeps_a_clock_limit(void) {
    connect(10e3, 100, 0.5);
    OK(vk16_limit_clock(&d, 50));
    works();
    const chip_timing_t *timing = &chip->model->interface->timing;
    CHECK(chip->bus->rules.tally[timing->low].worst_ns >= 10e3);
    CHECK(chip->bus->rules.tally[timing->high].worst_ns >= 10e3);
}

static void ends(void) {
    connect(-1, 15, 0.5);
    for (int round = 0; round < 2; round++) {
        works();
        OK(vk16_end(&d));
        wait_ms(0.1);
        CHECK(!chip->on && chip->dio->drive == DRIVE_FLOAT && chip->clk->drive == DRIVE_FLOAT);
        CHECK(!chip->stb || chip->stb->drive == DRIVE_FLOAT);
    }
}

static void outlives_a_neighbour(void) {
    static vk16_t other;
    bool has_stb = !model_find(setup.model)->interface->two_wire;
    setup_t both = setup;
    both.other_model = setup.model;
    both.ohms = -1;
    both.pf = 1000;
    both.threshold = 0.35;
    memcpy(both.other_pins,
           (const char *[]){has_stb ? "PB0" : "PB3", "PB1", has_stb ? "PB3" : NULL},
           sizeof both.other_pins);
    rig(both);
    OK(begin());
    vk16_pin_t own = pin_named("PB3");
    OK(vk16_begin(&other, record_of(setup.model), 4, has_stb ? dio : own, clk,
                  has_stb ? own : VK16_NO_PIN));
    OK(vk16_end(&other));
    hold_low(0, true); /* a floating line loses its charge */
    wait_ms(0.01);
    hold_low(0, false);
    shows_any_bytes();
    CHECK(!other_chip->on);
}

static void on_any_cpu(const char *name) {
    IT("%s: display and keys are right on any line", name);
    works_on_any_line();
    if (!strcmp(setup.model, "tm1637")) {
        IT("%s: and on lines that take up to 500 µs to rise, where a short is still told", name);
        works_on_very_slow_lines();
    }
    IT("%s: a missing chip and a stuck line are told, and got over", name);
    tells_faults();
    IT("%s: a limit of 50 kHz holds for every phase", name);
    keeps_a_clock_limit();
    IT("%s: end lets the pins float, and begin takes them again", name);
    ends();
    IT("%s: it goes on after the end of a display that shares its CLK", name);
    outlives_a_neighbour();
}

static void survives_interrupts(void) {
    for (int round = 0; round < 40; round++) {
        core_speed = (core_speed_t){.interrupt_ns = 2e3 + random_below(60000),
                                    .between_interrupts_ns = 10e3 + random_below(40000)};
        connect(-1, 250, 0.5);
        works();
    }
}

static void survives_resets(void) {
    static jmp_buf restart;
    static long cut;
    core_speed = speeds[1];
    connect(-1, 140, 0.5);
    chip_key(chip, 0, true, 0);
    for (cut = 1; cut < 1500; cut += 1 + cut / 50) {
        OK(begin());
        shows_any_bytes();
        if (!setjmp(restart)) {
            core_reset_after(cut, &restart);
            for (uint32_t keys;; vk16_refresh(&d))
                vk16_read_keys(&d, &keys);
        }
        /* The cut frame is excused, but begin must not fight the chip in it either. */
        wait_ms(cut % 2 ? 0.001 : 1);
        CHECK_INT(chip->bus->rules.tally[RULE_CONTENTION].excused, 0);
    }
}

static void spares_pin_mode(void) {
    IT("on a fast line, a three-wire key read calls pinMode twice, and not for each bit");
    setup = (setup_t){.model = "vk1628"};
    for (int speed = 0; speed <= 2; speed++) {
        core_speed = speeds[speed];
        connect(10e3, 100, 0.5);
        OK(begin());
        core_pin_modes = 0;
        CHECK_INT(held_keys(), 0);
        CHECK_INT(core_pin_modes, 2);
    }

    IT("a line that then gets slower loses no key");
    chip->dio->pf = 1000;
    CHECK_INT(held_keys(), 0);
    reads_single_keys();
}

static void finds_a_slow_chip(void) {
    IT("a TM1650 that needs a clock under 110 kHz is found, and the bus stays slow");
    setup = (setup_t){.model = "tm1650", .options = {.scan_ms = 0.5, .slow = true}};
    connect(10e3, 100, 0.5);
    OK(begin());
    chip->counts.missed_frames = 0;
    shows_any_bytes();
    reads_single_keys();
    CHECK_INT(chip->counts.missed_frames, 0);
}

static void on_each_core(const char *chip_name) {
    char name[80];
    for (core = cores; core->name; core++) {
        snprintf(name, sizeof name, "%s on %s", chip_name, core->name);
        core_speed = speeds[1];
        on_any_cpu(name);
        IT("%s: it does not matter how long the pin calls take", name);
        for (int speed = 0; speed < COUNT_OF(speeds); speed += speed ? 1 : 2) {
            core_speed = speeds[speed];
            works_on_any_line();
        }
        IT("%s: begin recovers from a reset at any point of a frame", name);
        survives_resets();
        rig_end();
    }
    core = cores;
    IT("%s: no rhythm of interrupts makes a slow line look fast", chip_name);
    survives_interrupts();
}

int main(void) {
    finds_a_slow_chip();
    if (!on_avr)
        spares_pin_mode();
    for (int i = 0; i < COUNT_OF(chips); i++) {
        /* A quick scan saves waiting for it, and the late ACK is that of the slowest twins. */
        setup = (setup_t){.model = chips[i].model,
                          .options = {.scan_ms = 0.5,
                                      .ack_extra_ns = 900,
                                      .random_key_bits = i % 2,
                                      .key_bits_on_rise = chips[i].key_bits_on_rise}};
        if (on_avr)
            on_any_cpu(setup.model);
        else
            on_each_core(setup.model);
    }
    return all_done();
}
