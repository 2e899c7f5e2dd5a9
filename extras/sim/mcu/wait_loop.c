/* A program that waits for an interrupt, or for millis() to move on, goes round a loop that changes
 * nothing. If one round has left every register and all of RAM as they were, and has touched no
 * peripheral, then so will every round until a timer is due. Those rounds need not be run. */
#include <string.h>

#include "mcu/mcu.h"
#include "mcu/opcodes.h"

enum {
    LONGEST_ROUND = 2048, /* cycles; three turns of VK16xxUI::update() fit */
    SHORTEST_WAIT = 256,  /* that is worth a look */
    MOST_DATA = 0x4100,   /* the registers and RAM of the largest classic AVR */

    SEI_OR_CLI = 0x9478,
    SEI_OR_CLI_MASK = 0xFF7F,
    IN_OR_OUT = 0xB000,
    IN_OR_OUT_MASK = 0xF000,
    FIRST_IO_ADDRESS = 32
};

/* The MCU as it was when a round began. */
typedef struct {
    uint32_t pc;
    int8_t interrupt_state;
    uint8_t sreg[8], data[MOST_DATA];
} snapshot_t;

static void take_snapshot(const avr_t *avr, snapshot_t *snapshot) {
    snapshot->pc = avr->pc;
    snapshot->interrupt_state = avr->interrupt_state;
    memcpy(snapshot->sreg, avr->sreg, sizeof snapshot->sreg);
    memcpy(snapshot->data, avr->data, avr->ramend + 1u);
}

static bool is_as_in(const avr_t *avr, const snapshot_t *snapshot) {
    return avr->pc == snapshot->pc && avr->interrupt_state == snapshot->interrupt_state &&
           !memcmp(avr->sreg, snapshot->sreg, sizeof snapshot->sreg) &&
           !memcmp(avr->data, snapshot->data, avr->ramend + 1u);
}

bool wait_loop_allows(uint16_t opcode) {
    int address = FIRST_IO_ADDRESS + opcode_io_address(opcode);
    bool in_the_cpu = address == R_SREG || address == R_SPL || address == R_SPH;
    return (opcode & SEI_OR_CLI_MASK) == SEI_OR_CLI ||
           ((opcode & IN_OR_OUT_MASK) == IN_OR_OUT && in_the_cpu);
}

/* Runs on until the MCU is as it is now. False if that is not before the limit. */
static bool run_round(sim_t *sim, uint64_t limit) {
    avr_t *avr = sim->avr;
    snapshot_t start;
    take_snapshot(avr, &start);
    for (sim->only_waited = true;;) {
        run_slice(sim, avr->cycle + 1, NO_ADDRESS);
        run_slice(sim, limit, start.pc);
        if (!sim->only_waited || avr->cycle >= limit)
            return false;
        if (is_as_in(avr, &start))
            return true;
    }
}

void wait_loop_hurry(sim_t *sim, uint64_t end) {
    avr_t *avr = sim->avr;
    uint64_t began = avr->cycle, quiet_until = run_next_event(avr, end);
    if (!run_is_classic(sim) || avr->ramend >= MOST_DATA || avr->state != cpu_Running ||
        quiet_until < began + SHORTEST_WAIT)
        return;
    if (!run_round(sim, began + LONGEST_ROUND < quiet_until ? began + LONGEST_ROUND : quiet_until))
        return;
    if (sim->masked && sim->masked_since > began)
        return; /* the rounds that are skipped would count as time with interrupts masked */
    uint64_t length = avr->cycle - began;
    avr->cycle += (quiet_until - 1 - avr->cycle) / length * length;
}
