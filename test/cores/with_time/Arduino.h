/* A Print that takes a struct tm and a format, as on the ESP32. */
#pragma once

#define PRINT_HAS_TIME
#include "../attinycore/Arduino.h"
