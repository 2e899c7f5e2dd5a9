/* INTn and the pin-change interrupts of the classic AVRs.
 *
 * simavr knows where their registers are, but its own logic falls short in ways that sketches
 * notice: a flag cannot be cleared, enabling an interrupt ignores a flag that is already set, a low
 * level interrupts once or is polled at every cycle, and the ATmega2560 has pin changes on port B
 * alone. So its sources are switched off, and these take their place. */
#ifndef SIM_CLASSIC_PIN_INTERRUPTS_H
#define SIM_CLASSIC_PIN_INTERRUPTS_H

#include "mcu/classic/power.h"
#include "mcu/core/ports.h"

void pin_interrupts_attach(ports_t *ports, const power_t *power);

#endif
