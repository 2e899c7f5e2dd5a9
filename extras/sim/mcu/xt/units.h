/* The registers of an AVRxt's peripherals, and the unit that answers at each address. */
#ifndef SIM_XT_UNITS_H
#define SIM_XT_UNITS_H

#include "mcu/core/core.h"
#include "mcu/xt/interrupts.h"
#include "mcu/xt/parts.h"

enum {
    XT_IO_SIZE = 0x40,  /* the addresses that IN and OUT reach */
    XT_IO_SHIFT = 0x20, /* how much higher those are in avr->data */
    XT_EEPROM_START = 0x1400,
    XT_UNIT_SPACING = 16, /* every peripheral starts at a multiple of this */

    /* At the same address on every part. */
    XT_SLPCTRL_CTRLA = 0x50,
    XT_MCLKCTRLB = 0x61,
    XT_TCA0 = 0xA00,
    XT_USART0 = 0x800,
    XT_NVMCTRL = 0x1000
};

typedef enum {
    XT_AWAKE,
    XT_IDLE,
    XT_STANDBY,
    XT_POWER_DOWN
} xt_sleep_t;

typedef struct xt_unit xt_unit_t;

/* A kind of peripheral. Offsets count from its first register. Only `write` must be given. */
typedef struct {
    uint8_t size;
    void (*reset)(xt_unit_t *unit); /* its registers have just been cleared */
    uint8_t (*read)(xt_unit_t *unit, uint8_t offset);
    void (*write)(xt_unit_t *unit, uint8_t offset, uint8_t value);
} xt_kind_t;

typedef struct {
    core_t *core;
    const xt_family_t *family;
    xt_interrupts_t interrupts;
    xt_sleep_t sleep;        /* already the new one when a unit hears of sleep or waking */
    uint64_t unlocked_until; /* a cycle */
    uint8_t reg[XT_EEPROM_START];
    xt_unit_t *at[XT_EEPROM_START / XT_UNIT_SPACING];
} xt_units_t;

/* The state of each unit starts with this. */
struct xt_unit {
    const xt_kind_t *kind;
    xt_units_t *all;
    uint8_t *reg;
    uint8_t vector; /* its first */
};

void xt_units_init(xt_units_t *all, core_t *core, const xt_family_t *family);

/* Gives a zeroed state of that size, with its xt_unit_t filled in. */
void *xt_units_add(xt_units_t *all, const xt_kind_t *kind, size_t size, int address, int vector);

uint8_t xt_units_read(xt_units_t *all, uint16_t address);
void xt_units_write(xt_units_t *all, uint16_t address, uint8_t value);

/* A protected register takes a write only just after the key has been written to CCP. */
void xt_units_unlock(xt_units_t *all);
bool xt_units_are_unlocked(const xt_units_t *all);

void xt_unit_request(const xt_unit_t *unit, int nth_vector, bool requested);

/* Stops the run, for what would make the firmware hang. */
void xt_not_simulated(const xt_units_t *all, const char *what);

#endif
