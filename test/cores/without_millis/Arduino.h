/* ATTinyCore with millis() switched off in its menu. It then neither declares nor defines it. */
#pragma once

#define DISABLEMILLIS
#include "../attinycore/Arduino.h"
