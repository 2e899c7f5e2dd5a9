/* Runs the core one instruction at a time, with its timers, interrupts, sleep and resets. */
#ifndef SIM_CPU_H
#define SIM_CPU_H

#include "mcu/core/ports.h"

#define NO_ADDRESS UINT32_MAX

typedef struct {
    /* Executes one instruction and gives the next PC, as avr_run_one does. */
    avr_flashaddr_t (*run_one)(void *self);
    /* For an AVRxt, which takes its interrupts in run_one. simavr knows nothing of those. */
    bool (*interrupt_is_due)(const void *self);
    bool is_xt;
} cpu_kind_t;

typedef struct {
    core_t *core;
    ports_t *ports;
    const cpu_kind_t *kind;
    void *self;

    /* The present run ends at this cycle, or when the instruction at `stop` is next. */
    uint64_t end;
    uint32_t stop;
    double end_ns; /* keeps `end` right when the clock changes; NEVER for a number of cycles */

    bool asleep;
    double asleep_since_ns, slept_ns;
    uint64_t reset_cycle, restarts;
    uint16_t lowest_sp, half_written_sp;
    uint8_t interrupts_on;
    bool masked;
    uint64_t masked_since, longest_masked;
} cpu_t;

void cpu_init(cpu_t *cpu, ports_t *ports);
void cpu_reset(cpu_t *cpu, core_reset_t cause);

void cpu_begin_run(cpu_t *cpu, uint64_t cycles, double end_ns, uint32_t stop);

static inline bool cpu_goes_on(const cpu_t *cpu) {
    const core_t *core = cpu->core;
    return core->avr->cycle < cpu->end && core->avr->pc != cpu->stop && !core->crash.text[0];
}

/* One instruction, or sleep up to the next event; and then cpu_serve. */
void cpu_step(cpu_t *cpu);

/* Runs the timers that are due, and enters an interrupt handler if one is. */
void cpu_serve(cpu_t *cpu);

uint64_t cpu_next_event(const cpu_t *cpu); /* the next timer's cycle, or else the run's end */

static inline bool cpu_xt_has_interrupt(const cpu_t *cpu) {
    return cpu->kind->is_xt && cpu->kind->interrupt_is_due(cpu->self);
}

/* ---- Meters */

double cpu_awake_ns(const cpu_t *cpu);
uint64_t cpu_longest_masked(const cpu_t *cpu);
void cpu_clear_lowest_sp(cpu_t *cpu);

#endif
