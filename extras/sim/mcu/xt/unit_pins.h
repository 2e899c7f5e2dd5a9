/* The pins that an AVRxt's timers, USARTs and DAC take, by PORTMUX. None of their signals is
 * simulated. */
#ifndef SIM_XT_UNIT_PINS_H
#define SIM_XT_UNIT_PINS_H

#include "mcu/core/claims.h"
#include "mcu/xt/units.h"

/* Call it after each write to a peripheral. */
void xt_unit_pins_review(const xt_units_t *all, claims_t *claims, uint16_t address);

#endif
