/* Digistump's Digispark Pro: it calls itself ATTINY_CORE, but has no A0. */
#pragma once

#include "../common/core.h"
#include "../common/text.h"

#define ARDUINO_AVR_DIGISPARKPRO
#define ATTINY_CORE      1
#define NUM_DIGITAL_PINS 6

#define PORT_ENTRY uint16_t
#define PIN_MASKS  1, 2, 4, 8, 16, 32
#include "../common/tables.h"
#define portInputRegister(port) ((volatile uint8_t *)pgm_read_word(port_to_input_PGM + (port)))

#define TEST_PINS     1, 2, 3
#define TEST_NOT_PINS 6
