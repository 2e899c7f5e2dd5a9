/* The four calls that the portable bus takes from an Arduino core. ../cores.c has them for the
 * host. Modes and levels are enums and not macros, as in the newer cores. */
#ifndef TEST_PORTABLE_ARDUINO_H
#define TEST_PORTABLE_ARDUINO_H

#include <stdint.h>

typedef enum {
    LOW,
    HIGH
} PinStatus;

typedef enum {
    INPUT,
    OUTPUT,
    INPUT_PULLUP
} PinMode;

void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
void delayMicroseconds(unsigned us);

#endif
