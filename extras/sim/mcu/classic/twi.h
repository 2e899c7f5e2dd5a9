/* The AVR's I²C unit as a master on the simulated lines, for drivers that use Arduino's Wire.
 * simavr's own unit passes messages and never moves a pin. */
#ifndef SIM_CLASSIC_TWI_H
#define SIM_CLASSIC_TWI_H

#include "mcu/classic/power.h"
#include "mcu/core/ports.h"

/* Gives its pins, as "PC4", if the MCU has such a unit. */
void twi_attach(ports_t *ports, power_t *power, const char **sda, const char **scl);

#endif
