/* The clock chip's pin for alarms and square waves, on a line. */
#ifndef SIM_RTC_PIN_H
#define SIM_RTC_PIN_H

#include "circuit/rtc.h"

typedef struct {
    rtc_t *rtc;
    wire_t *wire;
    bool pulling;
} rtc_pin_t;

/* The chip must be on the bus already. */
void rtc_pin_attach(rtc_pin_t *pin, rtc_t *rtc, wire_t *wire);

#endif
