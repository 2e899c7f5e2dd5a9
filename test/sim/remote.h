/* An AVR whose registers a test reads and writes with real instructions: firmware/registers.c. */
#ifndef TEST_SIM_REMOTE_H
#define TEST_SIM_REMOTE_H

#include "check.h"
#include "rig.h"

/* The I²C unit of an ATmega328P. */
enum {
    TWBR = 0xB8,
    TWSR = 0xB9,
    TWDR = 0xBB,
    TWCR = 0xBC
};

extern sim_t *sim;

/* That MCU at 16 MHz, with no chip. */
sim_config_t remote_config(const char *mcu);

/* Ends the simulation before, and runs the new one up to its main loop. */
void remote_start(sim_config_t config);

/* Addresses are in the data space. */
void poke(uint16_t address, uint8_t value);
uint8_t peek(uint16_t address);

/* Reads until one of the bits is set, and fails the test if that takes 20 ms. */
void await_bits(uint16_t address, uint8_t bits);

/* A variable of the firmware, to read or change. */
uint8_t *variable(const char *name);

#endif
