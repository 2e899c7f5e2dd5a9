/* The USARTs of an AVRxt. The first that the firmware switches on is Serial. The pins do not
 * move. */
#ifndef SIM_XT_USART_H
#define SIM_XT_USART_H

#include "mcu/core/serial.h"
#include "mcu/xt/units.h"

void xt_add_usarts(xt_units_t *all, serial_t *serial);

bool xt_usart_is_serial(const xt_units_t *all, int number);

#endif
