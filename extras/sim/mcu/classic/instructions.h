/* simavr executes a classic AVR's instructions, and two of its mistakes are put right afterwards.
 */
#ifndef SIM_CLASSIC_INSTRUCTIONS_H
#define SIM_CLASSIC_INSTRUCTIONS_H

#include "mcu/core/cpu.h"

extern const cpu_kind_t instructions_classic; /* its `self` is the avr_t */

#endif
