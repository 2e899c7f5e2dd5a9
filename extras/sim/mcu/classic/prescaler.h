/* CLKPR, which divides the clock of the CPU and of every unit. */
#ifndef SIM_CLASSIC_PRESCALER_H
#define SIM_CLASSIC_PRESCALER_H

#include "mcu/core/core.h"

void prescaler_attach(core_t *core);

#endif
