/* DxCore: the pin numbers have holes, where the table has no port or no mask. */
#pragma once

#define PRINT_HAS_FLUSH
#include "../common/core.h"
#include "../common/text.h"

#define NUM_DIGITAL_PINS 5
#define PIN_WIRE_SDA     0
#define PIN_WIRE_SCL     1
#define NOT_A_PORT       255
#define NOT_A_PIN        255

extern const uint8_t digital_pin_to_port[], digital_pin_to_bit_mask[];
#ifdef ARDUINO_MAIN
const uint8_t digital_pin_to_port[] = {0, NOT_A_PORT, 2, 2, 3};
const uint8_t digital_pin_to_bit_mask[] = {0x01, 0x04, NOT_A_PIN, 0x02, 0x80};
#endif

#define digitalPinToPort(pin)    digital_pin_to_port[pin]
#define digitalPinToBitMask(pin) digital_pin_to_bit_mask[pin]

#define TEST_PINS     0, 3, 4
#define TEST_NOT_PINS 1, 2, 5
