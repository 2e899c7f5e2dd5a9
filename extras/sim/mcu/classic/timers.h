/* What is added to simavr's timers: the modes that it lacks or gets wrong, and standing still in
 * sleep. Its timers only count up, so one that counts up and down gets a period as long as both. */
#ifndef SIM_CLASSIC_TIMERS_H
#define SIM_CLASSIC_TIMERS_H

#include <avr_timer.h>

#include "mcu/classic/power.h"
#include "mcu/core/ports.h"

void timers_attach(ports_t *ports, power_t *power);

bool timers_in_pwm_mode(avr_t *avr, avr_timer_t *unit);

#endif
