/* The first ADC of an AVRxt, for single conversions of one pin, which is what analogRead asks for.
 * A conversion takes no time. */
#ifndef SIM_XT_ADC_H
#define SIM_XT_ADC_H

#include "mcu/core/analog.h"
#include "mcu/xt/units.h"

void xt_add_adc(xt_units_t *all, analog_t *analog);

#endif
