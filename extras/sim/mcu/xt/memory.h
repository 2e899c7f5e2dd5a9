/* The data space of an AVRxt: I/O registers, peripherals, EEPROM, RAM and mapped flash.
 *
 * It has no working registers in it, so its first 64 addresses are the I/O registers. They are kept
 * 0x20 higher in avr->data, where simavr expects SP and SREG. RAM is at its own address there. */
#ifndef SIM_XT_MEMORY_H
#define SIM_XT_MEMORY_H

#include "mcu/core/claims.h"
#include "mcu/xt/units.h"

typedef struct {
    avr_t *avr;
    xt_units_t *units;
    claims_t *claims;
} xt_memory_t;

void xt_memory_init(xt_memory_t *memory, xt_units_t *units, claims_t *claims);

/* Addresses are the firmware's. */
uint8_t xt_load(const xt_memory_t *memory, uint16_t address);
void xt_store(const xt_memory_t *memory, uint16_t address, uint8_t value);

static inline bool xt_is_ram(const avr_t *avr, uint16_t address) {
    return address > avr->ioend && address <= avr->ramend;
}

#endif
