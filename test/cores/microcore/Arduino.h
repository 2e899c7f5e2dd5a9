/* MicroCore, for the ATtiny13: Arduino.h brings no Print, and there are no pin tables. */
#pragma once

#include "../common/core.h"
