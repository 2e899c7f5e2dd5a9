#include "mcu/classic/instructions.h"

#include <sim_core.h>

#include "mcu/core/opcodes.h"

static bool can_skip(uint16_t opcode) {
    const bool cpse = opcode >> 10 == 0x1000 >> 10, sbrc_or_sbrs = opcode >> 10 == 0xFC00 >> 10;
    return cpse || sbrc_or_sbrs || opcode >> 8 == SBIC || opcode >> 8 == SBIS;
}

/* simavr's queue also holds interrupts that have been cleared or disabled since. */
static bool interrupt_waits(avr_t *avr) {
    const avr_int_pending_t *queue = &avr->interrupts.pending;
    for (int i = queue->read; i != queue->write; i = (i + 1) % avr_int_pending_fifo_size)
        if (queue->buffer[i]->pending && avr_regbit_get(avr, queue->buffer[i]->enable))
            return true;
    return false;
}

/* After SEI and SLEEP, a waiting interrupt comes before the next instruction. */
static void sleep_unless_interrupted(avr_t *avr) {
    avr->state = avr->sreg[S_I] && interrupt_waits(avr) ? cpu_Running : cpu_Sleeping;
    if (avr->interrupt_state < 0)
        avr->interrupt_state = (int8_t)avr_has_pending_interrupts(avr);
}

static avr_flashaddr_t run_one(void *self) {
    avr_t *avr = self;
    avr_flashaddr_t pc = avr->pc, next = avr_run_one(avr);
    uint16_t opcode = core_opcode(avr, pc);
    if (opcode == SLEEP)
        sleep_unless_interrupted(avr);
    /* simavr takes a skipped ADIW or SBIW of 12 to 15 for two words. */
    if (next == pc + 6 && can_skip(opcode) && opcode_words(core_opcode(avr, pc + 2)) == 1) {
        avr->cycle--;
        return pc + 4;
    }
    return next;
}

const cpu_kind_t instructions_classic = {.run_one = run_one};
