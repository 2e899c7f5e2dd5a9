/* damellis's ATtiny85: the official core with no NUM_DIGITAL_PINS. A0 to A3 are 6 to 9. */
#pragma once

#define PRINT_HAS_FLUSH
#include "../common/core.h"
#include "../common/text.h"

static const uint8_t A3 = 9;

#define PORT_ENTRY uint16_t
#define PIN_MASKS  1, 2, 4, 8, 16, 32, 32, 4, 16, 8
#include "../common/tables.h"
#define portInputRegister(port) ((volatile uint8_t *)pgm_read_word(port_to_input_PGM + (port)))

#define TEST_PINS     1, 2, A3
#define TEST_NOT_PINS 10
