/* The watchdog of an AVRxt, and RSTCTRL, which resets it by software and tells the cause of a
 * reset. */
#ifndef SIM_XT_RESETS_H
#define SIM_XT_RESETS_H

#include "mcu/xt/units.h"

void xt_add_resets(xt_units_t *all);
void xt_restart_watchdog(xt_units_t *all); /* for WDR */

#endif
