/* Each classic AVR's core and ports. Those that simavr lacks are made from the core that they
 * resemble most. */
#ifndef SIM_CLASSIC_PARTS_H
#define SIM_CLASSIC_PARTS_H

#include "mcu/core/mcu.h"

avr_t *parts_make(const char *name); /* NULL if there is no such part */

/* Adds the ports, and fills in the package and GPIOR0. */
void parts_attach(mcu_t *mcu);

#endif
