/* The examples with the simulator's short cuts and without them. */
#define _GNU_SOURCE /* for RTLD_NEXT */
#include <dlfcn.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "mcu/sim.h"

#include <sim_core.h> /* needs sim_avr.h before it */

enum {
    MOST_EDGES = 1 << 20,
    FEWEST_EDGES = 100
};

typedef struct {
    double time_ns;
    char line[8];
    bool high;
} edge_t;

typedef struct {
    edge_t edges[MOST_EDGES];
    int count;
    uint64_t cycles;
    uint8_t data[0x2200]; /* the registers and RAM at the end */
} record_t;

static uint64_t cycles_in_simavr;

/* Takes the place of simavr's own, and calls that. */
avr_flashaddr_t avr_run_one(avr_t *avr) {
    static avr_flashaddr_t (*simavr)(avr_t *);
    if (!simavr)
        *(void **)&simavr = dlsym(RTLD_NEXT, "avr_run_one");
    uint64_t before = avr->cycle;
    avr_flashaddr_t next = simavr(avr);
    cycles_in_simavr += avr->cycle - before;
    return next;
}

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    record_t *record = context;
    if (record->count == MOST_EDGES)
        return;
    edge_t *edge = &record->edges[record->count++];
    *edge = (edge_t){.time_ns = time_ns, .high = wire->high};
    memcpy(edge->line, wire->name, sizeof edge->line);
}

static sim_t *create(const sim_config_t *config) {
    sim_error_t error;
    sim_t *sim = sim_create(config, &error);
    if (!CHECKF(sim, "%s", sim ? "" : error.text))
        exit(tests_done());
    return sim;
}

/* The simulator finds the example's first chip and its pins. */
static sim_config_t config_for(const char *firmware, uint32_t hz) {
    static sim_found_t found;
    sim_config_t config = sim_defaults();
    config.firmware = firmware;
    config.hz = hz;
    config.chips[0] = (sim_chip_config_t){.model = "vk1628", "2", "3", "4"};
    sim_t *sim = create(&config);
    sim_run_ms(sim, 300);
    if (sim_find_pins(sim, sim_chip(sim, 0), &found))
        config.chips[0] = (sim_chip_config_t){
            .model = found.model->name, found.dio, found.clk, *found.stb ? found.stb : NULL};
    const char *sda, *scl;
    if (sim_i2c_pins(sim, &sda, &scl) && !sim_wire(sim, sda))
        config.rtc.model = "ds3231";
    sim_destroy(sim);
    return config;
}

/* Pins 2 to 13 all get a line, so that the edges for any further chip are recorded too. */
static void run(sim_config_t config, sim_short_cuts_t short_cuts, record_t *record) {
    static const char *const answers[] = {"vk1628\n", "4\n", "y\n", "y\n"}; /* to PanelFinder */
    config.short_cuts = short_cuts;
    sim_t *sim = create(&config);
    for (int number = 2; number <= 13; number++) {
        char pin[4];
        sim_error_t error;
        snprintf(pin, sizeof pin, "%d", number);
        sim_add_line(sim, "a spare line", pin, 10e3, &error);
    }
    record->count = 0;
    sim_bus(sim)->hooks = (bus_hooks_t){.context = record, .edge = on_edge};
    for (int turn = 0; turn < COUNT_OF(answers); turn++) {
        sim_serial_send(sim, answers[turn], strlen(answers[turn]));
        CHECK(sim_run_ms(sim, 300));
        chip_key(sim_chip(sim, 0), turn / 2, turn % 2 == 0, 3);
    }
    record->cycles = sim_cycles(sim);
    memcpy(record->data, sim_avr(sim)->data, sizeof record->data);
    sim_destroy(sim);
}

static void compare(const char *board, const char *example, uint32_t hz) {
    static record_t slow, fast;
    char firmware[200];
    test("%s on the %s makes the same edges at the same times both ways", example, board);
    snprintf(firmware, sizeof firmware, "build/arduino/%s/%s.elf", board, example);
    sim_config_t config = config_for(firmware, hz);
    run(config, SIM_NO_SHORT_CUTS, &slow);
    run(config, SIM_ALL_SHORT_CUTS, &fast);
    CHECKF(slow.count >= FEWEST_EDGES && slow.count < MOST_EDGES, "%d edges", slow.count);
    CHECK_INT(fast.count, slow.count);
    for (int i = 0; i < slow.count; i++) {
        const edge_t *a = &slow.edges[i], *b = &fast.edges[i];
        if (!CHECKF(a->time_ns == b->time_ns && !strcmp(a->line, b->line) && a->high == b->high,
                    "edge %d is on %s at %.3f ns, and with short cuts on %s at %.3f ns", i, a->line,
                    a->time_ns, b->line, b->time_ns))
            break;
    }
    CHECK_INT(fast.cycles, slow.cycles);
    CHECK(!memcmp(fast.data, slow.data, sizeof slow.data));
}

/* Of the cycles of a firmware that has delay loops, and neither interrupts nor sleep. */
static double share_in_simavr(sim_short_cuts_t short_cuts) {
    sim_config_t config = sim_defaults();
    config.firmware = "build/sim/test/plain-atmega328p-THREE_WIRE.elf";
    config.short_cuts = short_cuts;
    sim_t *sim = create(&config);
    cycles_in_simavr = 0;
    sim_run_ms(sim, 100);
    double share = (double)cycles_in_simavr / (double)sim_cycles(sim);
    sim_destroy(sim);
    return share;
}

int main(void) {
    test("without short cuts simavr executes every instruction, and with them it does not");
    CHECK(share_in_simavr(SIM_NO_SHORT_CUTS) == 1);
    CHECK(share_in_simavr(SIM_DELAY_LOOPS_ONLY) < 0.5);
    CHECK(share_in_simavr(SIM_ALL_SHORT_CUTS) < share_in_simavr(SIM_DELAY_LOOPS_ONLY));

    glob_t examples;
    CHECK(!glob("examples/*", 0, NULL, &examples));
    for (size_t i = 0; i < examples.gl_pathc; i++)
        compare("uno", strchr(examples.gl_pathv[i], '/') + 1, 16000000);
    globfree(&examples);
    compare("mega", "KeyCounter", 16000000);
    compare("leonardo", "KeyCounter", 16000000);
    compare("gemma", "KeyCounter", 8000000);
    return tests_done();
}
