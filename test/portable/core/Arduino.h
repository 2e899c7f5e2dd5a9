/* What the library takes from an Arduino core on a 32-bit CPU. ../cores.c has the calls for the
 * host. Modes and levels are enums and not macros, as in the newer cores. */
#ifndef TEST_PORTABLE_ARDUINO_H
#define TEST_PORTABLE_ARDUINO_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
#define PSTR(text) (text)
#define PRINT_HAS_FLUSH
#include "../../cores/common/text.h"
extern "C" {
#endif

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
void delay(unsigned long ms);
void delayMicroseconds(unsigned us);
unsigned long millis(void);

#ifdef __cplusplus
}
#endif

#endif
