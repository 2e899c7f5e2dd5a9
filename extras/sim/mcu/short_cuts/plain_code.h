/* Most of what an AVR executes is plain code: instructions that touch only the registers,
 * the flags, RAM and constants in flash. Nothing else can happen during a stretch of those, so they
 * are run here, several times as fast as in simavr. Every other instruction is left to simavr.
 *
 * test/sim/plain_code_test.c runs every opcode both ways, and compares the results and the cycles.
 */
#ifndef SIM_PLAIN_CODE_H
#define SIM_PLAIN_CODE_H

#include <sim_avr.h>
#include <stdbool.h>

typedef struct {
    uint64_t until;       /* a cycle. The instruction that reaches it is the last */
    uint32_t stop;        /* a byte address. The run ends when that instruction is next */
    uint32_t program_end; /* from here on, and at address 0, nothing is plain */
    uint16_t lowest_sp;   /* nor is a push or a call that would go below this */
    bool without_ram;     /* for an AVRxt, whose loads, stores and calls take other times */
} plain_limits_t;

/* False, with nothing changed, if the next instruction is not plain. */
bool plain_code_run(avr_t *avr, const plain_limits_t *limits);

#endif
