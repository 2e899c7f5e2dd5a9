/* The peripherals of an AVRxt that are not simulated at all, and the accesses that show them in
 * use. Their registers keep what is written to them. */
#ifndef SIM_XT_MISSING_H
#define SIM_XT_MISSING_H

#include "mcu/xt/units.h"

void xt_missing_read(const xt_units_t *all, uint16_t address);
void xt_missing_write(const xt_units_t *all, uint16_t address, uint8_t value);

#endif
