/* Just enough of the ATmega32U4's USB controller, and of a computer that opens the port, for a
 * Leonardo's Serial. Transfers take no time. */
#ifndef SIM_CLASSIC_USB_H
#define SIM_CLASSIC_USB_H

#include "mcu/core/serial.h"

void usb_attach(serial_t *serial);

#endif
