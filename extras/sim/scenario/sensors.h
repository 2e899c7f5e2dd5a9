/* The step for the DS18B20s. */
#ifndef SCENARIO_SENSORS_H
#define SCENARIO_SENSORS_H

#include "scenario/step.h"

extern const step_kind_t sensor_steps[];

#endif
