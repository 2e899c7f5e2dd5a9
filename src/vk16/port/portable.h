/*
 * The pieces that the portable buses are built from. They stand on the five functions of gpio.h.
 *
 * Nothing is known about how long those take, so every time on the lines is made by a delay, and
 * holds even if they take no time at all. A tick is 1 µs here.
 */
#ifndef VK16_PORT_PORTABLE_H
#define VK16_PORT_PORTABLE_H

#include "../gpio.h"

#define stb_of(d) ((d)->pins[STB_LINE])
#define clk_of(d) ((d)->pins[CLK_LINE])
#define dio_of(d) ((d)->pins[DIO_LINE])

/* Waits for a driven edge to end. A line that rises slowly has a large capacitor, and gets longer.
 */
void vk16_wait_edge_(const vk16_t *d);

/* Waits for half a clock period: 1 µs at the least, and longer on a slow line or under a limit. */
void vk16_wait_phase_(const vk16_t *d);

/* Waits until a released DIO surely has the level that the chip gives it. That is quick if DIO was
 * high, because then it can only fall. CLK must be at the level that is passed, and stays there. */
void vk16_wait_for_dio_(const vk16_t *d, bool was_high, bool clk_high);

/* Watches a released DIO for 125 µs or more, and says whether it has risen. */
bool vk16_dio_rises_(const vk16_t *d);

#endif
