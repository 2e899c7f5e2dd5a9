/* The PORT and VPORT registers of an AVRxt, and its pin interrupts.
 *
 * A VPORT's DIR, OUT and IN behave as a classic AVR's DDR, PORT and PIN, apart from the pull-ups.
 * So each port is one of simavr's port modules at those three addresses, and the PORT registers
 * are other ways to reach it. */
#ifndef SIM_XT_PORT_H
#define SIM_XT_PORT_H

#include "mcu/core/ports.h"
#include "mcu/xt/units.h"

enum {
    XT_VPORT_END = 4 * XT_PORTS /* the VPORT registers are the first of the I/O space */
};

void xt_add_ports(xt_units_t *all, ports_t *ports, const package_t *package);

uint8_t xt_vport_read(xt_units_t *all, uint8_t address);
void xt_vport_write(xt_units_t *all, uint8_t address, uint8_t value);

#endif
