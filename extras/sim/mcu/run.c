/* Runs the core, its timers and its interrupts. The bus is only brought up to date when someone
 * looks. */
#include "mcu/mcu.h"

#include <sim_core.h> /* needs sim_avr.h before it */

#include "mcu/plain_code.h"

enum {
    SLICE_CYCLES = 256, /* between looks for a loop to hurry through */
    ERASED = 0xFFFF,
    OUT_MASK = 0xFE0F,
    OUT_SPL = 0xBE0D,
    OUT_SPH = 0xBE0E
};

uint64_t sim_cycles(const sim_t *sim) {
    return sim->avr->cycle;
}

double sim_now_ns(const sim_t *sim) {
    return (double)sim->avr->cycle * sim->cycle_ns;
}

double sim_awake_ns(const sim_t *sim) {
    return (double)(sim->avr->cycle - sim->slept_cycles) * sim->cycle_ns;
}

double sim_clock_hz(const sim_t *sim) {
    return 1e9 / sim->cycle_ns;
}

/* The bus stays a cycle behind, because that is what the input synchroniser shows the MCU. */
void run_sync_bus(sim_t *sim) {
    spi_catch_up(sim);
    sim->bus.owner_now = sim_now_ns(sim);
    if (sim->avr->cycle)
        bus_advance(&sim->bus, (double)(sim->avr->cycle - 1) * sim->cycle_ns);
}

static uint16_t stack_pointer(const avr_t *avr) {
    return (uint16_t)(avr->data[R_SPL] | avr->data[R_SPH] << 8);
}

/* Between the writes of SPH and SPL the pointer can be up to 255 bytes too low. */
static void note_stack(sim_t *sim, uint32_t pc) {
    uint16_t opcode = core_opcode(sim->avr, pc) & OUT_MASK, sp = stack_pointer(sim->avr);
    bool spl_first = sim->part && sim->part->cpu->spl_first;
    if (opcode == (spl_first ? OUT_SPL : OUT_SPH))
        sim->half_written_sp = sp;
    else if (opcode == OUT_SPL || opcode == OUT_SPH || sp != sim->half_written_sp)
        sim->lowest_sp = sp;
}

uint16_t sim_lowest_sp(const sim_t *sim) {
    return sim->lowest_sp;
}

void sim_clear_lowest_sp(sim_t *sim) {
    sim->lowest_sp = stack_pointer(sim->avr);
    sim->half_written_sp = 0;
}

uint64_t sim_longest_masked(const sim_t *sim) {
    uint64_t open = sim->masked ? sim->avr->cycle - sim->masked_since : 0;
    return open > sim->longest_masked ? open : sim->longest_masked;
}

static void note_interrupt_flag(sim_t *sim, bool by_firmware) {
    const avr_t *avr = sim->avr;
    sim->interrupts_on = avr->sreg[S_I];
    sim->longest_masked = sim_longest_masked(sim);
    sim->masked = by_firmware && !sim->interrupts_on && !avr->interrupts.running_ptr;
    sim->masked_since = avr->cycle;
}

static void after_reset(sim_t *sim) {
    sim->reset_cycle = sim->avr->cycle;
    core_after_reset(sim->avr);
    sim->crash.text[0] = 0;
    note_interrupt_flag(sim, false);
    sim->spi.busy = false;
    run_sync_bus(sim);
    bus_abandon(&sim->bus);
    serial_reset(sim);
    ports_reset(sim);
    pin_interrupts_reset(sim);
    other_pins_reset(sim);
}

void sim_reset_mcu(sim_t *sim) {
    avr_reset(sim->avr);
    after_reset(sim);
}

/* For the rare PC that is 0 or past the program. */
static bool may_execute(sim_t *sim) {
    const avr_t *avr = sim->avr;
    if (!avr->pc)
        sim->restarts += avr->cycle != sim->reset_cycle;
    else if (avr->pc >= avr->flashend || core_opcode(avr, avr->pc) == ERASED)
        core_crash(sim, "it jumped outside the program");
    return !sim->crash.text[0];
}

uint64_t run_next_event(const avr_t *avr, uint64_t end) {
    const avr_cycle_timer_slot_t *timer = avr->cycle_timers.timer;
    return timer && timer->when < end ? timer->when : end;
}

bool run_is_classic(const sim_t *sim) {
    return sim->run_one == avr_run_one;
}

bool run_xt_has_interrupt(const sim_t *sim) {
    return !run_is_classic(sim) && sim->part->cpu->interrupt_is_due(sim->avr);
}

/* While simavr is about to take an interrupt, it must be asked after each instruction. */
static bool run_plain_code(sim_t *sim, uint64_t end, uint32_t stop) {
    avr_t *avr = sim->avr;
    const plain_limits_t limits = {.until = avr->interrupt_state ? 0 : run_next_event(avr, end),
                                   .stop = stop,
                                   .program_end = sim->firmware.flash_size,
                                   .lowest_sp = sim->lowest_sp,
                                   .without_ram = !run_is_classic(sim)};
    return !run_xt_has_interrupt(sim) && plain_code_run(avr, &limits);
}

static void execute(sim_t *sim) {
    avr_t *avr = sim->avr;
    uint32_t pc = avr->pc;
    bool possible = pc - 1 < sim->firmware.flash_size - 1 || may_execute(sim);
    sim->only_waited = sim->only_waited && possible && pc && wait_loop_allows(core_opcode(avr, pc));
    if (!possible)
        return;
    avr->pc = sim->run_one(avr);
    /* A pin moves at the end of its instruction, and only now is that time known. */
    if (sim->written) {
        ports_drive(sim, sim->written, callers_blame(&sim->callers, avr, pc));
        sim->written = NULL;
    }
    if (stack_pointer(avr) < sim->lowest_sp)
        note_stack(sim, pc);
    if (avr->sreg[S_I] != sim->interrupts_on)
        note_interrupt_flag(sim, true);
}

static void doze(avr_t *avr, uint64_t end) {
    uint64_t wake = run_next_event(avr, end);
    avr->cycle = wake > avr->cycle ? wake : avr->cycle + 1;
}

static void run_timers(sim_t *sim) {
    avr_t *avr = sim->avr;
    avr_cycle_timer_process(avr);
    /* This is how simavr's watchdog asks for a reset. */
    if (avr->run != sim->usual_run) {
        avr->run(avr);
        avr->run = sim->usual_run;
        after_reset(sim);
    }
}

static void take_interrupt(sim_t *sim) {
    avr_t *avr = sim->avr;
    avr_service_interrupts(avr);
    if (avr->sreg[S_I] == sim->interrupts_on)
        return;
    note_interrupt_flag(sim, false);
    avr->cycle += 2u + avr->address_size; /* simavr enters a handler in no time */
}

void run_slice(sim_t *sim, uint64_t end, uint32_t stop) {
    avr_t *avr = sim->avr;
    while (avr->cycle < end && avr->pc != stop) {
        if (avr->state == cpu_Running) {
            if (sim->short_cuts != SIM_ALL_SHORT_CUTS || !run_plain_code(sim, end, stop))
                execute(sim);
        } else if (avr->state == cpu_Sleeping) {
            uint64_t before = avr->cycle;
            doze(avr, end);
            sim->slept_cycles += avr->cycle - before;
        } else {
            core_crash(sim, "simavr stopped it");
            return;
        }
        if (avr->cycle_timers.timer && avr->cycle_timers.timer->when <= avr->cycle)
            run_timers(sim);
        if (avr->interrupt_state)
            take_interrupt(sim);
    }
}

static bool run(sim_t *sim, uint64_t cycles, uint32_t stop) {
    avr_t *avr = sim->avr;
    uint64_t end = avr->cycle + cycles;
    if (avr->sreg[S_I] != sim->interrupts_on)
        note_interrupt_flag(sim, false);
    while (avr->cycle < end && avr->pc != stop && !sim->crash.text[0]) {
        if (sim->short_cuts != SIM_NO_SHORT_CUTS && !delay_loop_hurry(sim, end, stop) &&
            stop == NO_ADDRESS && sim->short_cuts == SIM_ALL_SHORT_CUTS)
            wait_loop_hurry(sim, end);
        run_slice(sim, avr->cycle + SLICE_CYCLES < end ? avr->cycle + SLICE_CYCLES : end, stop);
    }
    run_sync_bus(sim);
    return !sim->crash.text[0];
}

static uint64_t cycles_in(const sim_t *sim, double ms) {
    return ms > 0 ? (uint64_t)(ms * 1e6 / sim->cycle_ns + 0.5) : 0;
}

bool sim_run_cycles(sim_t *sim, uint64_t cycles) {
    return run(sim, cycles, NO_ADDRESS);
}

bool sim_run_ms(sim_t *sim, double ms) {
    return run(sim, cycles_in(sim, ms), NO_ADDRESS);
}

bool sim_step(sim_t *sim) {
    return run(sim, 1, NO_ADDRESS);
}

bool sim_run_until(sim_t *sim, uint32_t pc, double limit_ms) {
    return run(sim, cycles_in(sim, limit_ms), pc) && sim->avr->pc == pc;
}

const char *sim_crash(const sim_t *sim) {
    return sim->crash.text[0] ? sim->crash.text : NULL;
}

uint64_t sim_restarts(const sim_t *sim) {
    return sim->restarts;
}
