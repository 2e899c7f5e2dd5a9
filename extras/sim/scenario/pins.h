/* The steps for the MCU's other pins, and its analog inputs. */
#ifndef SCENARIO_PINS_H
#define SCENARIO_PINS_H

#include "scenario/step.h"

extern const step_kind_t pin_steps[];

#endif
