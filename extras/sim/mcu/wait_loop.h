/* A program that waits for an interrupt, or for millis() to move on, goes round a loop that changes
 * nothing. If one round has left every register and all of RAM as they were, and has touched no
 * peripheral, then so will every round until a timer is due. Those rounds need not be run. */
#ifndef SIM_WAIT_LOOP_H
#define SIM_WAIT_LOOP_H

#include <sim_avr.h>
#include <stdbool.h>

enum {
    WAIT_LOOP_MOST_DATA = 0x4100 /* the registers and RAM of the largest classic AVR */
};

/* The MCU as it was when a round began. */
typedef struct {
    uint64_t cycle;
    uint32_t pc;
    int8_t interrupt_state;
    uint8_t sreg[8], data[WAIT_LOOP_MOST_DATA];
} wait_loop_t;

/* Begins a round at the next instruction. False if the MCU is not running, or has too much RAM. */
bool wait_loop_begin(const avr_t *avr, wait_loop_t *round);

/* Whether an instruction that is not plain code may be part of such a round. */
bool wait_loop_allows(uint16_t opcode);

/* Whether the MCU is again as it was when the round began. */
bool wait_loop_has_come_round(const avr_t *avr, const wait_loop_t *round);

#endif
