/* The families of classic AVRs, as lists for core_is. The names are those that simavr gives its
 * cores, so an ATmega328P is "atmega328". */
#ifndef SIM_CLASSIC_MCUS_H
#define SIM_CLASSIC_MCUS_H

#define MEGA_8    "atmega8 "
#define MEGA_32   "atmega16 atmega32 "
#define MEGA_128  "atmega128 "
#define OLD_MEGAS MEGA_8 MEGA_32 MEGA_128

#define MEGA_X8    "atmega48 atmega88 atmega168 atmega328 "
#define MEGA_328PB "atmega328pb "
#define MEGA_X4    "atmega164 atmega324 atmega324a atmega644 atmega1284 "
#define MEGA_X0    "atmega1280 atmega2560 "
#define MEGA_X1    "atmega1281 atmega128rfa1 atmega128rfr2 "
#define MEGA_32U4  "atmega32u4 "
#define USB_162    "at90usb162 "
#define NEW_MEGAS  MEGA_X8 MEGA_328PB MEGA_X4 MEGA_X0 MEGA_X1 MEGA_32U4 USB_162

#define TINY_13   "attiny13 "
#define TINY_X313 "attiny2313 attiny2313a attiny4313 "
#define TINY_X4   "attiny24 attiny44 attiny84 "
#define TINY_X5   "attiny25 attiny45 attiny85 "
#define TINY_X41  "attiny441 attiny841 "
#define TINIES    TINY_13 TINY_X313 TINY_X4 TINY_X5 TINY_X41

#endif
