#include "mcu/core/cpu.h"

enum {
    ERASED = 0xFFFF,
    OUT_MASK = 0xFE0F,
    OUT_SPL = 0xBE0D,
    OUT_SPH = 0xBE0E
};

static uint16_t stack_pointer(const avr_t *avr) {
    return (uint16_t)(avr->data[R_SPL] | avr->data[R_SPH] << 8);
}

/* Between the writes of its two halves the pointer can be up to 255 bytes too low. Compilers write
 * SPL first on an AVRxt, and SPH on a classic AVR. */
static void note_stack(cpu_t *cpu, uint32_t pc) {
    const avr_t *avr = cpu->core->avr;
    uint16_t opcode = core_opcode(avr, pc) & OUT_MASK, sp = stack_pointer(avr);
    if (opcode == (cpu->kind->is_xt ? OUT_SPL : OUT_SPH))
        cpu->half_written_sp = sp;
    else if (opcode == OUT_SPL || opcode == OUT_SPH || sp != cpu->half_written_sp)
        cpu->lowest_sp = sp;
}

void cpu_clear_lowest_sp(cpu_t *cpu) {
    cpu->lowest_sp = stack_pointer(cpu->core->avr);
    cpu->half_written_sp = 0;
}

uint64_t cpu_longest_masked(const cpu_t *cpu) {
    uint64_t open = cpu->masked ? cpu->core->avr->cycle - cpu->masked_since : 0;
    return open > cpu->longest_masked ? open : cpu->longest_masked;
}

static void note_interrupt_flag(cpu_t *cpu, bool by_firmware) {
    const avr_t *avr = cpu->core->avr;
    cpu->interrupts_on = avr->sreg[S_I];
    cpu->core->has_enabled_interrupts |= cpu->interrupts_on;
    cpu->longest_masked = cpu_longest_masked(cpu);
    cpu->masked = by_firmware && !cpu->interrupts_on && !avr->interrupts.running_ptr;
    cpu->masked_since = avr->cycle;
}

static double time_asleep_ns(const cpu_t *cpu) {
    return cpu->slept_ns + (cpu->asleep ? core_now_ns(cpu->core) - cpu->asleep_since_ns : 0);
}

double cpu_awake_ns(const cpu_t *cpu) {
    return core_now_ns(cpu->core) - time_asleep_ns(cpu);
}

static void note_sleep(cpu_t *cpu, bool asleep) {
    cpu->slept_ns = time_asleep_ns(cpu);
    cpu->asleep = asleep;
    cpu->asleep_since_ns = core_now_ns(cpu->core);
}

void cpu_reset(cpu_t *cpu, core_reset_t cause) {
    core_t *core = cpu->core;
    core_sync_bus(core);
    avr_reset(core->avr);
    core->reset_cause = cause;
    core->reset_is_due = core->has_enabled_interrupts = false;
    core->crash.text[0] = 0;
    cpu->reset_cycle = core->avr->cycle;
    note_sleep(cpu, false);
    note_interrupt_flag(cpu, false);
    if (cause != RESET_POWER_ON)
        bus_abandon(core->bus);
    core_tell(core, CORE_RESET);
}

/* For the rare PC that is 0 or past the program. */
static bool may_execute(cpu_t *cpu) {
    const avr_t *avr = cpu->core->avr;
    if (!avr->pc)
        cpu->restarts += avr->cycle != cpu->reset_cycle;
    else if (avr->pc >= avr->flashend || core_opcode(avr, avr->pc) == ERASED)
        core_crash(cpu->core, "it jumped outside the program");
    return !cpu->core->crash.text[0];
}

static void execute(cpu_t *cpu) {
    avr_t *avr = cpu->core->avr;
    ports_t *ports = cpu->ports;
    uint32_t pc = avr->pc;
    if (pc - 1 >= cpu->core->firmware->flash_size - 1 && !may_execute(cpu))
        return;
    avr->pc = cpu->kind->run_one(cpu->self);
    /* A pin moves at the end of its instruction, and only now is that time known. */
    if (ports->written) {
        port_drive(ports->written, callers_blame(&ports->callers, avr, pc));
        ports->written = NULL;
    }
    if (stack_pointer(avr) < cpu->lowest_sp)
        note_stack(cpu, pc);
    if (avr->sreg[S_I] != cpu->interrupts_on)
        note_interrupt_flag(cpu, true);
    if (avr->state == cpu_Sleeping) {
        core_tell(cpu->core, CORE_SLEEP);
        note_sleep(cpu, avr->state == cpu_Sleeping);
    }
}

uint64_t cpu_next_event(const cpu_t *cpu) {
    const avr_cycle_timer_slot_t *timer = cpu->core->avr->cycle_timers.timer;
    return timer && timer->when < cpu->end ? timer->when : cpu->end;
}

static void doze(const cpu_t *cpu) {
    avr_t *avr = cpu->core->avr;
    uint64_t next = cpu_next_event(cpu);
    if (avr->state == cpu_Sleeping)
        avr->cycle = next > avr->cycle ? next : avr->cycle + 1;
}

static void take_interrupt(cpu_t *cpu) {
    avr_t *avr = cpu->core->avr;
    avr_service_interrupts(avr);
    if (avr->sreg[S_I] == cpu->interrupts_on)
        return;
    note_interrupt_flag(cpu, false);
    avr->cycle += 2u + avr->address_size; /* simavr enters a handler in no time */
}

void cpu_serve(cpu_t *cpu) {
    core_t *core = cpu->core;
    avr_t *avr = core->avr;
    if (avr->cycle_timers.timer && avr->cycle_timers.timer->when <= avr->cycle) {
        avr_cycle_timer_process(avr);
        if (core->reset_is_due)
            cpu_reset(cpu, core->reset_cause);
    }
    /* An interrupt ends a sleep by setting avr->state, which may also happen between runs. */
    if (cpu->asleep && avr->state != cpu_Sleeping) {
        note_sleep(cpu, false);
        core_tell(core, CORE_WAKE);
    }
    if (avr->interrupt_state)
        take_interrupt(cpu);
}

void cpu_step(cpu_t *cpu) {
    if (cpu->asleep)
        doze(cpu);
    else if (cpu->core->avr->state == cpu_Running)
        execute(cpu);
    else
        core_crash(cpu->core, "simavr stopped it");
    cpu_serve(cpu);
}

void cpu_begin_run(cpu_t *cpu, uint64_t cycles, double end_ns, uint32_t stop) {
    const avr_t *avr = cpu->core->avr;
    cpu->end = avr->cycle + cycles;
    cpu->end_ns = end_ns;
    cpu->stop = stop;
    if (avr->sreg[S_I] != cpu->interrupts_on)
        note_interrupt_flag(cpu, false);
}

static void move_end(void *context) {
    cpu_t *cpu = context;
    if (cpu->end_ns != NEVER)
        cpu->end = cpu->core->avr->cycle + core_cycles_until(cpu->core, cpu->end_ns);
}

void cpu_init(cpu_t *cpu, ports_t *ports) {
    *cpu = (cpu_t){.core = ports->core, .ports = ports, .end_ns = NEVER};
    core_listen(cpu->core, CORE_CLOCK_CHANGED, move_end, cpu);
}
