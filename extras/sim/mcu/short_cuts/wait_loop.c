#include "mcu/short_cuts/wait_loop.h"

#include <string.h>

#include "mcu/short_cuts/stretch.h"

enum {
    LONGEST_ROUND = 2048, /* cycles; three turns of VK16xxUI::update() fit */
    SHORTEST_WAIT = 256,  /* that is worth a look */
    MOST_DATA = 0x4100    /* the registers and RAM of the largest classic AVR */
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

/* Runs on until the MCU is as it is now. False if that is not before the limit. */
static bool run_round(cpu_t *cpu, uint64_t limit) {
    const avr_t *avr = cpu->core->avr;
    snapshot_t start;
    take_snapshot(avr, &start);
    do {
        if (!stretch_run(cpu, avr->cycle + 1, NO_ADDRESS) || !stretch_run(cpu, limit, start.pc) ||
            avr->cycle >= limit || !cpu_goes_on(cpu))
            return false;
    } while (!is_as_in(avr, &start));
    return true;
}

void wait_loop_hurry(cpu_t *cpu) {
    avr_t *avr = cpu->core->avr;
    uint64_t began = avr->cycle, quiet_until = cpu_next_event(cpu);
    if (cpu->kind->is_xt || avr->ramend >= MOST_DATA || cpu->asleep ||
        quiet_until < began + SHORTEST_WAIT)
        return;
    if (!run_round(cpu, began + LONGEST_ROUND < quiet_until ? began + LONGEST_ROUND : quiet_until))
        return;
    if (cpu->masked && cpu->masked_since > began)
        return; /* the rounds that are skipped would count as time with interrupts masked */
    uint64_t length = avr->cycle - began;
    // NOLINTNEXTLINE(clang-analyzer-core.DivideZero): a round has at least one instruction
    avr->cycle += (quiet_until - 1 - avr->cycle) / length * length;
}
