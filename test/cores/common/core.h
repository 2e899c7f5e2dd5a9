/* What every stand-in core has. Each folder beside this one has an Arduino.h that differs from the
 * official core as the real core of that name does, and is otherwise as small as it can be. */
#pragma once

#include <avr/io.h>
#include <avr/pgmspace.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void setup();
void loop();
#ifndef DISABLEMILLIS
unsigned long millis();
#endif
