/* Calling functions in the firmware image, as avr-gcc's calling convention has it. */
#ifndef TEST_ON_AVR_H
#define TEST_ON_AVR_H

#include "mcu/sim.h"
#include "rig.h"

extern sim_t *sim;
extern sim_short_cuts_t short_cuts; /* for the circuits that are built from then on */

typedef struct {
    uint32_t value;
    int bytes;
} argument_t;

static inline argument_t word(uint32_t value) {
    return (argument_t){value, 2};
}

static inline argument_t dword(uint32_t value) {
    return (argument_t){value, 4};
}

/* Returns r25..r22, where a byte's result is at bit 16. The callee must keep the registers that
 * the convention gives to the caller, and the interrupt flag. */
#define CALL(name, ...) call((name), (argument_t[]){__VA_ARGS__, {0}})
uint32_t call(const char *name, const argument_t *arguments);

/* If not 0, the next call is cut by a reset of the MCU after so many cycles. */
extern uint64_t reset_after_cycles;
extern uint64_t last_call_cycles;

uint32_t address_of(const char *symbol);
uint8_t *avr_ram(uint16_t address);

/* The place on the AVR that stands for a host object, all zeros at first. 0 for a null pointer. */
uint16_t twin_of(const void *object, size_t size);

/* Copies, which last until the next call; in flash, for some hundred calls. */
uint16_t copy_to_ram(const void *bytes, size_t size);
uint16_t copy_to_flash(const void *bytes, size_t size);

#endif
