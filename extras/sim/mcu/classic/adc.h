/* The ADC. simavr's converter keeps the time, and this file gives the results of its
 * single-ended channels: simavr knows only the first eight, and scales by 1023 where the datasheets
 * say 1024. */
#ifndef SIM_CLASSIC_ADC_H
#define SIM_CLASSIC_ADC_H

#include "mcu/classic/power.h"
#include "mcu/core/analog.h"

void adc_attach(analog_t *analog, power_t *power);

#endif
