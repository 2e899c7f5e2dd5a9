/* sketch.cpp with its TM1637s. on_avr.c runs it on a simulated Uno, and on_host.c under sanitizers
 * on the portable bus. */
#ifndef TEST_TM1637DISPLAY_CIRCUIT_H
#define TEST_TM1637DISPLAY_CIRCUIT_H

#include "calls.h"
#include "chips/chip.h"

typedef struct {
    double ohms, pf;
    bool cold; /* the chips get power with the MCU */
    bool second_chip;
} circuit_t;

extern const bool on_avr;

/* Gives the chips. On the host the sketch's variables stay as the last circuit left them. */
bus_t *circuit_open(circuit_t circuit, chip_t *chips[2]);
void circuit_close(void);

/* Makes the call and sets its result. Returns the µs that it took. */
double circuit_call(call_t *call);

void circuit_wait_ms(double ms);

#endif
