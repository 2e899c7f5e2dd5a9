#include "mcu/short_cuts/stretch.h"

#include "mcu/core/opcodes.h"
#include "mcu/short_cuts/plain_code.h"

enum {
    SEI_OR_CLI = 0x9478,
    SEI_OR_CLI_MASK = 0xFF7F,
    IN_OR_OUT = 0xB000,
    IN_OR_OUT_MASK = 0xF000,
    FIRST_IO_ADDRESS = 32
};

/* For a next instruction that is not plain code. */
static bool stays_in_the_cpu(const cpu_t *cpu) {
    const avr_t *avr = cpu->core->avr;
    if (cpu->asleep || !avr->pc || avr->pc >= cpu->core->firmware->flash_size)
        return false;
    uint16_t opcode = core_opcode(avr, avr->pc);
    int address = FIRST_IO_ADDRESS + opcode_io_address(opcode);
    bool in_the_cpu = address == R_SREG || address == R_SPL || address == R_SPH;
    return (opcode & SEI_OR_CLI_MASK) == SEI_OR_CLI ||
           ((opcode & IN_OR_OUT_MASK) == IN_OR_OUT && in_the_cpu);
}

/* While simavr is about to take an interrupt, it must be asked after each instruction. */
static bool run_plain_code(const cpu_t *cpu, uint64_t until, uint32_t stop) {
    avr_t *avr = cpu->core->avr;
    uint64_t event = avr->interrupt_state ? 0 : cpu_next_event(cpu);
    const plain_limits_t limits = {.until = event < until ? event : until,
                                   .stop = stop,
                                   .program_end = cpu->core->firmware->flash_size,
                                   .lowest_sp = cpu->lowest_sp,
                                   .without_ram = cpu->kind->is_xt};
    return !cpu->asleep && avr->state == cpu_Running && !cpu_xt_has_interrupt(cpu) &&
           plain_code_run(avr, &limits);
}

bool stretch_run(cpu_t *cpu, uint64_t until, uint32_t stop) {
    const avr_t *avr = cpu->core->avr;
    bool kept_to_itself = true;
    while (avr->cycle < until && avr->pc != stop && cpu_goes_on(cpu)) {
        if (run_plain_code(cpu, until, stop)) {
            cpu_serve(cpu);
        } else {
            kept_to_itself = kept_to_itself && stays_in_the_cpu(cpu);
            cpu_step(cpu);
        }
    }
    return kept_to_itself;
}
