/* ATTinyCore 1.5 and 2 on an ATtiny85: Print has no flush(), the table of registers holds bytes,
 * and A0 to A3 are 128 to 131. */
#pragma once

#include "../common/core.h"
#include "../common/text.h"

#define ATTINYCORE        "stand-in"
#define NUM_DIGITAL_PINS  6
#define NUM_ANALOG_INPUTS 4
static const uint8_t A0 = 128, A3 = 131;
#define analogInputToDigitalPin(channel) ((channel) == 0 ? 5 : "?\2\4\3"[channel])

#define PORT_ENTRY uint8_t
#define PIN_MASKS  1, 2, 4, 8, 16, 32
#include "../common/tables.h"
#define portInputRegister(port)                                                                    \
    ((volatile uint8_t *)(uintptr_t)pgm_read_byte(port_to_input_PGM + (port)))

#define TEST_PINS     1, 2, A3
#define TEST_NOT_PINS 6, A3 + 1
