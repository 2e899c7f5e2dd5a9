/* The official core on a Nano Every: Print is in a namespace, port A is 0, the tables are ordinary
 * constants, and SDA and SCL come after the digital pins. With its ATmega328 emulation, PORTB is an
 * object. */
#pragma once

#define PRINT_HAS_FLUSH
#include "../common/core.h"

namespace arduino {
#include "../common/text.h"
}
using namespace arduino;

#undef PORTB
extern class EmulatedPort {
} PORTB;

#define NUM_DIGITAL_PINS 2
#define PIN_WIRE_SDA     2
#define PIN_WIRE_SCL     3
#define NOT_A_PORT       255
#define NOT_A_PIN        255

extern const uint8_t digital_pin_to_port[], digital_pin_to_bit_mask[];
#ifdef ARDUINO_MAIN
const uint8_t digital_pin_to_port[] = {1, 5, 0, 0, 1};
const uint8_t digital_pin_to_bit_mask[] = {0x04, 0x20, 0x04, 0x08, 0x01};
#endif

#define digitalPinToPort(pin)    digital_pin_to_port[pin]
#define digitalPinToBitMask(pin) digital_pin_to_bit_mask[pin]

#define TEST_PINS     0, 1, PIN_WIRE_SDA
#define TEST_NOT_PINS 4
