/* Runs the speed firmware in the simulator and prints its times beside the wire's and the targets.
 */
#include <stdlib.h>
#include <string.h>

#include "mcu/sim.h"
#include "rows.h"

static const char *const row_names[ROW_COUNT] = {
    [ALL_NEW] = "print and flush, every digit new",
    [ONE_NEW] = "print and flush, one digit new",
    [NOTHING_NEW] = "print and flush, nothing new",
    [READ_KEYS] = "read keys",
    [ALL_RAM] = "14 RAM bytes, first edge to last",
    [ALL_RAM_AFTER_KEYS] = "the same after a key read",
    [INTEGER] = "print the slowest integer and flush",
    [IDLE_UPDATE] = "update, idle",
    [BUSY_UPDATE] = "update, slowest",
    [KEYPAD_POLL] = "keypad poll, slowest",
    [SCROLL_STEP] = "scroll step, slowest",
    [SHOW_NEW] = "show(int), every digit new",
    [SHOW_SAME] = "show(int), nothing new",
    [SHOW_REPAIR] = "show(int), when a repair is due",
    [PRINTLN] = "println(int), every digit new",
    [UI_UPDATE] = "VK16xxUI::update(), slowest",
};

/* Targets are µs at 16 MHz. A row without one is shown if it is marked so. */
#define SHOWN          (-1)
#define BY_WIRE        (-2) /* its span is at most WIRE_RATIO times the datasheet's */
#define WIRE_RATIO     1.10
#define SLOW_LINE_ROWS [ALL_NEW] = SHOWN, [READ_KEYS] = SHOWN, [BUSY_UPDATE] = SHOWN
#define LOOP_TARGETS   [IDLE_UPDATE] = 10, 250, 250, 250

static const struct {
    const char *title, *firmware, *model;
    double targets[ROW_COUNT];
    double ohms, pf; /* 0 for the reference circuit; negative ohms for no pull-up */
} benches[] = {
    {"The front panel", "front", "vk1628", {[SHOW_NEW] = 230, 150, SHOWN, 480, 250}, 0, 0},
    {"A scattered common-cathode panel",
     "cathode",
     "vk1628",
     {[SHOW_NEW] = 250, 150, SHOWN, 480, 250},
     0,
     0},
    {"A scattered common-anode panel",
     "anode",
     "vk1628",
     {[SHOW_NEW] = 290, 150, SHOWN, 480, 250},
     0,
     0},
    {"VK1628, 7 digits",
     "vk1628",
     "vk1628",
     {[ALL_NEW] = 230, 125, 85, 130, BY_WIRE, BY_WIRE, 260, LOOP_TARGETS},
     0,
     0},
    {"VK1650, 4 digits",
     "vk1650",
     "vk1650",
     {[ALL_NEW] = 150, 85, 55, 50, 0, 0, SHOWN, LOOP_TARGETS},
     0,
     0},
    {"TM1637, 4 digits",
     "tm1637",
     "tm1637",
     {[ALL_NEW] = 205, SHOWN, SHOWN, SHOWN, 0, 0, SHOWN, [IDLE_UPDATE] = 10, SHOWN, SHOWN, SHOWN},
     0,
     0},
    {"TM1637, 10 kOhm and 10 nF",
     "tm1637",
     "tm1637",
     {[ALL_NEW] = 550, [READ_KEYS] = SHOWN, [BUSY_UPDATE] = SHOWN},
     10e3,
     10e3},
    {"TM1637, 10 kOhm and 13 nF", "tm1637", "tm1637", {[ALL_NEW] = 550}, 10e3, 13e3},
    {"TM1638, 8 digits",
     "tm1638",
     "tm1638",
     {[ALL_NEW] = SHOWN, [READ_KEYS] = SHOWN, LOOP_TARGETS},
     0,
     0},
    {"VK1628, 7 remapped common-anode digits",
     "panel",
     "vk1628",
     {[ALL_NEW] = 470, [INTEGER] = 380},
     0,
     0},
    {"VK1628, 4 digits, on an ATmega4809",
     "4809",
     "vk1628",
     {[ALL_NEW] = 150, [READ_KEYS] = SHOWN, [BUSY_UPDATE] = 250},
     0,
     0},
    {"VK1628, the AVR's pull-up and 140 pF", "vk1628", "vk1628", {SLOW_LINE_ROWS}, -1, 140},
    {"VK1628, 10 kOhm and 10 nF", "vk1628", "vk1628", {SLOW_LINE_ROWS}, 10e3, 10e3},
    {"VK1650, 10 kOhm and 10 nF", "vk1650", "vk1650", {SLOW_LINE_ROWS}, 10e3, 10e3},
};

/* Targets that are not met, which the manual explains. The row must stay within what it reached. */
static const struct {
    const char *firmware;
    int row;
    double reached;
} shortfalls[] = {{"anode", SHOW_NEW, 296}};

static double limit_of(int bench, int row) {
    for (int i = 0; i < COUNT_OF(shortfalls); i++)
        if (shortfalls[i].row == row && !strcmp(shortfalls[i].firmware, benches[bench].firmware))
            return shortfalls[i].reached;
    return benches[bench].targets[row];
}

typedef struct {
    double us;      /* the whole call */
    double span_us; /* from the first frame's start to the last one's end */
    double wire_us; /* the least that the datasheet allows for those frames */
} timing_t;

typedef struct {
    bus_t *bus;
    double cycles_per_us;
    int row;
    uint64_t started;
    double first_edge_ns;
    timing_t now, worst[ROW_COUNT];
    bool ended;
} run_t;

/* A bit takes 1 µs on three wires, and a quarter of that on two, with nine to a byte. The last
 * rising edge is half a bit before the end, and tCLK-STB, PW_STB and tWAIT count from there. */
static void note_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    run_t *run = context;
    bool first = run->now.wire_us == 0;
    if (first)
        run->first_edge_ns = frame->start_ns;
    run->now.span_us = (frame->end_ns - run->first_edge_ns) / 1e3;
    if (chip->model->interface->rules & RULE_TM1637) /* 2 µs a clock, and 4 µs for a key bit */
        run->now.wire_us += 18 * (2 * frame->count - frame->written);
    else if (chip->model->interface->two_wire)
        run->now.wire_us += frame->count * 9 * 0.25;
    else
        run->now.wire_us += !first + frame->count * 8 + (frame->count > frame->written ? 2 : 0.5);
}

static void note_marker(void *context, uint8_t value, uint64_t cycle) {
    run_t *run = context;
    /* The wires are run lazily, so the last frame may not have been reported yet. */
    bus_advance(run->bus, (double)(cycle - 1) * 1e3 / run->cycles_per_us);
    run->ended = value >= ROW_COUNT;
    if (value) {
        run->row = run->ended ? 0 : value;
        run->started = cycle + 1;
        run->now = (timing_t){0};
        return;
    }
    run->now.us = (double)(cycle - run->started) / run->cycles_per_us;
    if (run->now.us > run->worst[run->row].us)
        run->worst[run->row] = run->now;
}

static run_t measure(const char *firmware, const char *model, int mhz, double ohms, double pf,
                     bool judged) {
    sim_config_t config = sim_defaults();
    config.firmware = firmware;
    config.hz = (uint32_t)mhz * 1000000;
    config.head_start_ms = 1000;
    if (pf > 0) {
        config.pullup_ohms = fmax(ohms, 0);
        config.pf = pf;
    }
    bool two_wire = model_find(model)->interface->two_wire;
    config.chips[0] = (sim_chip_config_t){.model = model, "PD2", "PD3", two_wire ? NULL : "PD4"};
    sim_error_t error;
    sim_t *sim = sim_create(&config, &error);
    if (!sim) {
        fprintf(stderr, "bench: %s\n", error.text);
        exit(2);
    }
    run_t run = {.bus = sim_bus(sim), .cycles_per_us = mhz};
    sim_on_marker(sim, note_marker, &run);
    sim_chip(sim, 0)->hooks = (chip_hooks_t){.context = &run, .frame = note_frame};

    /* The last key, then all of them, then no chip, then a stuck line. */
    chip_t *chip = sim_chip(sim, 0);
    int keys = model_keys(chip->model);
    chip_key(chip, keys - 1, true, 0);
    sim_run_ms(sim, 300);
    for (int key = 0; key < keys; key++)
        chip_key(chip, key, true, 0);
    for (int step = 0; judged && step < 80 && !run.ended; step++) {
        chip_plug(chip, step < 10);
        sim_hold_low(sim, "PD2", step >= 15);
        sim_run_ms(sim, 100);
    }
    if (judged && (!run.ended || sim_violations(sim))) {
        fprintf(stderr, "bench: %s: %s\n", firmware,
                run.ended ? sim_violation_text(sim, 0) : "it does not end");
        exit(2);
    }
    sim_destroy(sim);
    return run;
}

static run_t measure_ours(const char *folder, int bench, int mhz) {
    char path[256];
    snprintf(path, sizeof path, "%s/speed-%s-%d.elf", folder, benches[bench].firmware, mhz);
    return measure(path, benches[bench].model, mhz, benches[bench].ohms, benches[bench].pf, true);
}

static void print_cell(double value, int width) {
    value > 0 ? printf(" %*.1f |", width, value) : printf(" %*s |", width, "");
}

static void print_cells(const char *name, double us, double target, double wire_us,
                        double slow_us) {
    printf("| %-42s |", name);
    print_cell(us, 6);
    print_cell(target, 6);
    print_cell(wire_us, 9);
    print_cell(slow_us, 6);
}

/* Returns whether the row was measured and is within its target, if it has one. */
static bool print_row(const char *name, double us, double target, double wire_us, double slow_us) {
    bool good = us > 0 && (target <= 0 || us <= target);
    print_cells(name, us, target, wire_us, slow_us);
    puts(good ? "" : " MISSED");
    return good;
}

static bool print_timing(int row, timing_t fast, timing_t slow, double target, double limit) {
    if (target > 0 && fast.us > target && fast.us <= limit) {
        char name[64];
        snprintf(name, sizeof name, "%s: **not met**", row_names[row]);
        print_cells(name, fast.us, target, fast.wire_us, slow.us);
        puts("");
        return true;
    }
    if (target != BY_WIRE)
        return print_row(row_names[row], fast.us, target, fast.wire_us, slow.us) &&
               (row != NOTHING_NEW || fast.wire_us == 0);
    return print_row(row_names[row], fast.span_us, WIRE_RATIO * fast.wire_us, fast.wire_us,
                     slow.span_us) &&
           print_row("... and the whole flush", fast.us, SHOWN, 0, slow.us);
}

int main(int argc, char **argv) {
    const char *folder = argc > 1 ? argv[1] : "build/bench";
    int met = 0, missed = 0;
    puts("Simulated µs with no rule broken. Unless stated, on an ATmega328P with 10 kΩ and "
         "100 pF.\n");
    puts("| Call                                       | 16 MHz | Target | Datasheet |  8 MHz |");
    puts("|--------------------------------------------|-------:|-------:|----------:|-------:|");
    for (int bench = 0; bench < COUNT_OF(benches); bench++) {
        run_t fast = measure_ours(folder, bench, 16), slow = measure_ours(folder, bench, 8);
        printf("| **%s**%*s |        |        |           |        |\n", benches[bench].title,
               38 - (int)strlen(benches[bench].title), "");
        for (int row = 1; row < ROW_COUNT; row++) {
            double target = benches[bench].targets[row];
            if (target != 0)
                print_timing(row, fast.worst[row], slow.worst[row], target, limit_of(bench, row))
                    ? met++
                    : missed++;
        }
    }
    char path[256];
    snprintf(path, sizeof path, "%s/ShiftOut/firmware.elf", folder);
    timing_t time = measure(path, "vk1628", 16, 0, 0, false).worst[ALL_NEW];
    print_row("**14 RAM bytes with Arduino's shiftOut**", time.us, SHOWN, time.wire_us, 0);
    printf("\n%d passed, %d failed\n", met, missed);
    return missed != 0;
}
