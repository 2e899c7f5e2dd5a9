/* Running a simulation, and what can be watched while it runs. */
#include "mcu/short_cuts/short_cuts.h"
#include "mcu/simulation.h"

static bool run(sim_t *sim, uint64_t cycles, double end_ns, uint32_t stop) {
    cpu_t *cpu = &sim->mcu.cpu;
    cpu_begin_run(cpu, cycles, end_ns, stop);
    lines_look(&sim->mcu.lines);
    if (sim->short_cuts == SIM_ALL_SHORT_CUTS)
        short_cuts_run(cpu);
    else if (sim->short_cuts == SIM_DELAY_LOOPS_ONLY)
        short_cuts_run_skipping_delays(cpu);
    while (cpu_goes_on(cpu))
        cpu_step(cpu);
    core_sync_bus(cpu->core);
    return !sim_crash(sim);
}

/* What would be a cycle of the user's clock is at least one of a slower clock, too. */
static bool run_for(sim_t *sim, double ms, uint32_t stop) {
    const core_t *core = &sim->mcu.core;
    double cycles = fmax(ms * 1e6 / core->cycle_ns + 0.5, ms * core->avr->frequency >= 500);
    return run(sim, (uint64_t)cycles, core_now_ns(core) + ms * 1e6, stop);
}

bool sim_run_cycles(sim_t *sim, uint64_t cycles) {
    return run(sim, cycles, NEVER, NO_ADDRESS);
}

bool sim_run_ms(sim_t *sim, double ms) {
    return run_for(sim, ms, NO_ADDRESS);
}

bool sim_step(sim_t *sim) {
    return sim_run_cycles(sim, 1);
}

bool sim_run_until(sim_t *sim, uint32_t pc, double limit_ms) {
    return run_for(sim, limit_ms, pc) && sim->mcu.core.avr->pc == pc;
}

void sim_reset_mcu(sim_t *sim) {
    cpu_reset(&sim->mcu.cpu, RESET_PIN);
}

uint64_t sim_cycles(const sim_t *sim) {
    return sim->mcu.core.avr->cycle;
}

double sim_now_ns(const sim_t *sim) {
    return core_now_ns(&sim->mcu.core);
}

double sim_awake_ns(const sim_t *sim) {
    return cpu_awake_ns(&sim->mcu.cpu);
}

double sim_clock_hz(const sim_t *sim) {
    return round(1e9 / sim->mcu.core.cycle_ns);
}

const char *sim_crash(const sim_t *sim) {
    return sim->mcu.core.crash.text[0] ? sim->mcu.core.crash.text : NULL;
}

uint64_t sim_restarts(const sim_t *sim) {
    return sim->mcu.cpu.restarts;
}

uint16_t sim_lowest_sp(const sim_t *sim) {
    return sim->mcu.cpu.lowest_sp;
}

uint64_t sim_longest_masked(const sim_t *sim) {
    return cpu_longest_masked(&sim->mcu.cpu);
}

static void write_marker(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    sim_t *sim = param;
    avr->data[address] = value;
    core_sync_bus(&sim->mcu.core);
    if (sim->marker)
        sim->marker(sim->marker_context, value, avr->cycle);
}

bool sim_on_marker(sim_t *sim, sim_marker_t *marker, void *context) {
    if (!sim->mcu.gpior0)
        return false;
    sim->marker = marker;
    sim->marker_context = context;
    core_hook_write(&sim->mcu.core, sim->mcu.gpior0, write_marker, sim);
    return true;
}

void sim_on_serial(sim_t *sim, sim_serial_t *receiver, void *context) {
    sim->mcu.serial.receiver = receiver;
    sim->mcu.serial.context = context;
}

bool sim_serial_send(sim_t *sim, const char *bytes, size_t count) {
    return serial_send(&sim->mcu.serial, bytes, count);
}
