/* simavr's UARTs. The first is Serial. None of them moves its pins. */
#ifndef SIM_CLASSIC_UART_H
#define SIM_CLASSIC_UART_H

#include "mcu/classic/power.h"
#include "mcu/core/claims.h"
#include "mcu/core/serial.h"

void uart_attach(serial_t *serial, claims_t *claims, power_t *power);

#endif
