/* A Print that has printf(), as in MiniCore and on the ESP8266 and ESP32. */
#pragma once

#define PRINT_HAS_PRINTF
#include "../attinycore/Arduino.h"
