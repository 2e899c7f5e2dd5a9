/*
 * The bus of the TM1637 and the TM1640: CLK and DIO, least significant bit first, in frames from a
 * START to a STOP. bus.h says what every bus has in common.
 *
 * Each call moves one byte. Between the bytes of a frame both lines are driven low.
 */
#ifndef VK16_BUS_1637_H
#define VK16_BUS_1637_H

#include "bus.h"

/* What a call does besides sending its byte, as the numbers of bits in `how`. */
enum {
    START_BIT,
    STOP_BIT,
    READ_BIT
};
enum {
    WITH_START = 1 << START_BIT, /* before it */
    WITH_STOP = 1 << STOP_BIT,   /* after it */
    READING = 1 << READ_BIT      /* the byte comes from the chip instead */
};

/* A d->rise_ticks that stands for any rise of up to 500 µs, however long a tick is. */
enum {
    VERY_SLOW_RISE = UINT8_MAX
};

/* After vk16_lines_ready_ has given up, this gives DIO 500 µs in all to rise, because some TM1637
 * modules are that slow. If the lines are high by then, it sets the waits for that, and returns
 * true. */
bool vk16_1637_ready_late_(vk16_t *d);

/* Nine clocks. With READING it returns the chip's byte, or 0 if no chip held the ninth bit low. */
uint8_t vk16_1637_byte_(vk16_t *d, uint8_t byte, uint8_t how);

/* Eight clocks. This chip never answers, so it cannot be read. */
void vk16_1640_byte_(vk16_t *d, uint8_t byte, uint8_t how);

#endif
