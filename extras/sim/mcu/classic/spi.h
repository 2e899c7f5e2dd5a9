/* The SPI unit of the classic AVRs as a master, which moves MOSI and SCK at its real rate and in
 * its real mode. simavr's own unit takes 100 µs for any byte, and never moves a pin. */
#ifndef SIM_CLASSIC_SPI_H
#define SIM_CLASSIC_SPI_H

#include "mcu/classic/power.h"
#include "mcu/core/claims.h"

void spi_attach(claims_t *claims, power_t *power);

#endif
