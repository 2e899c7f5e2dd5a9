/* 90,000 bytes of constants, such as a program's pictures or sounds. */
#include <avr/pgmspace.h>

const uint8_t filler_1[30000] PROGMEM = {1}, filler_2[30000] PROGMEM = {2},
                              filler_3[30000] PROGMEM = {3};
