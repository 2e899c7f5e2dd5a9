/* The modern AVRs, which simavr lacks. Each becomes an ordinary avr_t, with its own cycle counts,
 * data space, interrupts and peripherals. */
#ifndef SIM_XT_XT_H
#define SIM_XT_XT_H

#include "mcu/core/mcu.h"

/* A core for core_start, or NULL if no AVRxt has that name, in lower case. */
avr_t *xt_make(const char *name);
void xt_attach(mcu_t *mcu);

#endif
