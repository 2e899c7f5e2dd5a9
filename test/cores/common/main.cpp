/* A stand-in's tables are defined here, out of the sketch's sight, as in the real cores. */
#define ARDUINO_MAIN
#include <Arduino.h>
#include <util/delay.h>

static unsigned long now;

#ifndef DISABLEMILLIS
unsigned long millis() {
    return now;
}
#endif

extern "C" void __cxa_pure_virtual() {
    abort();
}

int main() {
    setup();
    for (;; now++) {
        loop();
        _delay_ms(1);
    }
}
