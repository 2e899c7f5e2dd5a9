/*
 * Fails every step in turn: each frame of each kind of call, and each edge. trial.c has what must
 * hold.
 *
 * usage: faults_test [all [WORD]]   Without "all" it takes a sample, which $SEED chooses. WORD
 * picks the tests that have it in their name.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "faults/trial.h"

static const subject_t subjects[] = {
    {"a VK1628 in C", A_VK1628, C_ON_PINS, false},
    {"a TM1637 in C", A_TM1637, C_ON_PINS, false},
    {"a TM1640 in C", A_TM1640, C_ON_PINS, false},
    {"a TM1650 in C", A_TM1650, C_ON_PINS, false},
    {"a VK1628 on the portable bus", A_VK1628, C_ON_PINS, true},
    {"a TM1637 on the portable bus", A_TM1637, C_ON_PINS, true},
    {"a TM1640 on the portable bus", A_TM1640, C_ON_PINS, true},
    {"a TM1650 on the portable bus", A_TM1650, C_ON_PINS, true},
    {"a TM1650 on a transfer function", A_TM1650, C_ON_A_FUNCTION, false},
    {"an HT16K33 on a transfer function", AN_HT16K33, C_ON_A_FUNCTION, false},
    {"a VK1628 in the class", A_VK1628, CLASS_ON_PINS, false},
    {"a TM1637 in the class", A_TM1637, CLASS_ON_PINS, false},
    {"a TM1640 in the class", A_TM1640, CLASS_ON_PINS, false},
    {"a TM1650 in the class", A_TM1650, CLASS_ON_PINS, false},
    {"a TM1650 on Wire", A_TM1650, CLASS_ON_WIRE, false},
    {"an HT16K33 on Wire", AN_HT16K33, CLASS_ON_WIRE, false},
    {"a TM1650 on a wrapper of Wire", A_TM1650, CLASS_ON_A_WRAPPER, false},
    {"an HT16K33 on a wrapper of Wire", AN_HT16K33, CLASS_ON_A_WRAPPER, false},
};
static const char *const step_names[STEP_COUNT] = {
    "begin", "a draw", "a brightness change",      "a key read", "a read of a held key", "a repair",
    "sleep", "end",    "a write to another device"};
static const char *const fault_names[] = {"DIO held",    "CLK held",        "STB held",
                                          "a deaf chip", "a stretched SCL", "a power dip",
                                          "an MCU reset"};

enum {
    MOST_EDGES = 2000,
    MOST_FRAMES = 20,
    MOST_FAULTS = 5 * MOST_EDGES + 8 * MOST_FRAMES,
    SAMPLE_SIZE = 8 /* trials in each test */
};
#define A_WHILE_MS 400.0
#define STRETCH_MS 100.0
#define DIP_MS     0.1
#define A_CYCLE_MS (1 / 16e3)

/* Each trial is a copy of this process, and so of the simulation. They all share this. */
static struct {
    struct {
        double ms;
        bool of_clk, rising;
    } edges[MOST_EDGES];
    struct {
        double from_ms, until_ms;
    } frames[MOST_FRAMES];
    int edge_count, frame_count;
    char complaint[COMPLAINT_SIZE];
} * shared;

static fault_t faults[MOST_FAULTS];
static int fault_count;
static long trials;

static bool child_succeeds(pid_t child) {
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

/* ---- The call as it goes with no fault */

static void note_edge(void *context, const wire_t *wire, double time_ns) {
    (void)context;
    if (shared->edge_count == MOST_EDGES)
        abort();
    shared->edges[shared->edge_count].ms = time_ns / 1e6;
    shared->edges[shared->edge_count].of_clk = wire == chip->clk;
    shared->edges[shared->edge_count++].rising = wire->high;
}

static void note_frame(void *context, const chip_t *from, const chip_frame_t *frame) {
    (void)context, (void)from;
    if (shared->frame_count == MOST_FRAMES)
        abort();
    shared->frames[shared->frame_count].from_ms = frame->start_ns / 1e6;
    shared->frames[shared->frame_count++].until_ms = frame->end_ns / 1e6;
}

static bool rehearse(void) {
    shared->edge_count = shared->frame_count = 0;
    pid_t child = fork();
    if (child)
        return child_succeeds(child);
    sim_bus(sim)->hooks.edge = note_edge;
    chip->hooks.frame = note_frame;
    bool ended = run_call_until(now_ms() + 250);
    wait_until(now_ms() + 0.01);
    _exit(!ended || mailbox->status || sim_violations(sim));
}

/* The clock that rises last is that of the STOP. */
static double last_ack_ms(void) {
    for (int edge = shared->edge_count, rises = 0; edge--;)
        if (shared->edges[edge].of_clk && shared->edges[edge].rising && ++rises == 2)
            return shared->edges[edge].ms;
    return 0;
}

/* ---- Its faults */

static void add(fault_kind_t kind, double from_ms, double until_ms) {
    faults[fault_count++] = (fault_t){kind, from_ms, until_ms};
}

/* A chip must be deaf before its frame starts, and a line is held from just after that. */
static void fail_each_frame(void) {
    for (int frame = 0; frame < shared->frame_count; frame++) {
        double from_ms = shared->frames[frame].from_ms, until_ms = shared->frames[frame].until_ms;
        for (fault_kind_t kind = DIO_HELD; kind <= DEAF_CHIP; kind++) {
            double at_ms = from_ms + (kind == DEAF_CHIP ? -8 : 8) * A_CYCLE_MS;
            if (kind == STB_HELD && !chip->stb)
                continue;
            add(kind, at_ms, until_ms);
            add(kind, at_ms, at_ms + A_WHILE_MS);
        }
    }
}

/* On I²C a line is also held from each edge. A device can stretch the clock only while it is low,
 * and the wrapper's Wire has a timeout that does not allow for that. */
static void fail_at_each_edge(const subject_t *subject, step_t step) {
    bool may_stretch = subject->route != CLASS_ON_A_WRAPPER && step != A_WRITE_TO_ANOTHER_DEVICE;
    for (int edge = 0; edge < shared->edge_count; edge++) {
        double at_ms = shared->edges[edge].ms;
        add(MCU_RESET, at_ms, at_ms);
        add(POWER_DIP, at_ms, at_ms + DIP_MS);
        if (!is_on_i2c(subject))
            continue;
        add(DIO_HELD, at_ms, at_ms + A_WHILE_MS);
        add(CLK_HELD, at_ms, at_ms + A_WHILE_MS);
        if (may_stretch && shared->edges[edge].of_clk && !shared->edges[edge].rising)
            add(STRETCHED_CLOCK, at_ms, at_ms + STRETCH_MS);
    }
}

static void try_fault(fault_t fault, double began_ms) {
    strcpy(shared->complaint, "the simulation fails");
    pid_t child = fork();
    if (!child) {
        trial_run(fault, last_ack_ms(), shared->complaint);
        _exit(0);
    }
    trials++;
    CHECKF(child_succeeds(child), "with %s from %.2f µs for %.3f ms, %s", fault_names[fault.kind],
           1e3 * (fault.from_ms - began_ms), fault.until_ms - fault.from_ms, shared->complaint);
}

static bool has_step(const subject_t *subject, step_t step) {
    if (step == A_KEY_READ || step == A_READ_OF_A_HELD_KEY)
        return subject->chip != A_TM1640;
    return step != A_WRITE_TO_ANOTHER_DEVICE || subject->route >= CLASS_ON_WIRE;
}

static void fail_step(const subject_t *subject, step_t step, bool all) {
    fflush(stdout);
    trial_prepare(subject, step);
    if (!CHECK(rehearse() && shared->edge_count))
        return;
    fault_count = 0;
    fail_each_frame();
    int frame_faults = fault_count;
    fail_at_each_edge(subject, step);
    for (int i = 0; i < (all ? fault_count : SAMPLE_SIZE); i++) {
        /* The faults of whole frames are few, so a sample takes every third trial from them. */
        int among = i % 3 == 0 && frame_faults ? frame_faults : fault_count;
        try_fault(faults[all ? i : (int)random_below((uint32_t)among)], now_ms());
    }
}

int main(int argc, char **argv) {
    shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        return 1;
    for (const subject_t *subject = subjects; subject < subjects + COUNT_OF(subjects); subject++) {
        for (step_t step = 0; step < STEP_COUNT; step++) {
            char name[100];
            snprintf(name, sizeof name, "%s gets over a fault in %s", subject->name,
                     step_names[step]);
            if (!has_step(subject, step) || (argc > 2 && !strstr(name, argv[2])))
                continue;
            test("%s", name);
            fail_step(subject, step, argc > 1 && !strcmp(argv[1], "all"));
        }
    }
    printf("%ld faults were tried\n", trials);
    return tests_done();
}
