/* The Teensy 2: one table has each pin's mask and register, and a pin's "port" is its own number,
 * so port 0 exists. */
#pragma once

#define PRINT_HAS_FLUSH
#include "../common/core.h"
#include "../common/text.h"

#define NUM_DIGITAL_PINS 3
#define NOT_A_PORT       127

extern const uint8_t digital_pin_table_PGM[] PROGMEM;
#ifdef ARDUINO_MAIN
const uint8_t digital_pin_table_PGM[] PROGMEM = {0x01, 0x23, 0x40, 0x26, 0x80, 0x2F, 0x02, 0x23};
#endif

#define digitalPinToPort(pin)    (pin)
#define digitalPinToBitMask(pin) pgm_read_byte(digital_pin_table_PGM + 2 * (pin))
#define portInputRegister(port)                                                                    \
    ((volatile uint8_t *)(uintptr_t)pgm_read_byte(digital_pin_table_PGM + 2 * (port) + 1))

#define TEST_PINS     0, 1, 2
#define TEST_NOT_PINS 3
