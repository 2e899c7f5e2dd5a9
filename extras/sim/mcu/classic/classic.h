/* The classic AVRs: simavr's own cores, with what they lack or get wrong added. */
#ifndef SIM_CLASSIC_CLASSIC_H
#define SIM_CLASSIC_CLASSIC_H

#include "mcu/core/mcu.h"

/* A core for core_start, or NULL if no classic AVR has that name, in lower case. */
avr_t *classic_make(const char *name);
void classic_attach(mcu_t *mcu);

#endif
