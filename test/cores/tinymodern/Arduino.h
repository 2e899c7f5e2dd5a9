/* ATTinyCore 1.5 on an ATtiny841: ports are worked out and not looked up, A0 is 64, and the chip
 * has its pull-ups in PUEx. */
#pragma once

#include "../common/core.h"
#include "../common/text.h"

#define ATTINY_CORE       1
#define NUM_DIGITAL_PINS  12
#define NUM_ANALOG_INPUTS 8
static const uint8_t A0 = 64, A3 = 67;
#define analogInputToDigitalPin(channel) (channel)

extern const uint8_t pin_masks[] PROGMEM;
#ifdef ARDUINO_MAIN
const uint8_t pin_masks[] PROGMEM = {1, 2, 4, 8, 16, 32, 64, 128, 4, 2, 1, 8, 1};
#endif

#define NOT_A_PORT               0
#define digitalPinToPort(pin)    ((pin) < 8 ? 1 : 2)
#define digitalPinToBitMask(pin) pgm_read_byte(pin_masks + (pin))
#define portInputRegister(port)  ((port) == 1 ? &PINA : &PINB)

#define TEST_PINS     8, 10, A3
#define TEST_NOT_PINS 12, A0 + 8
