/*
 * The only functions that touch a pin or count a cycle. Everything above them is portable C.
 *
 * Between calls STB and CLK are driven high, and DIO is released with the AVR's pull-up on. Every
 * routine counts on that and leaves it so, which is what lets displays share CLK and DIO.
 */
#ifndef VK16_BUS_H
#define VK16_BUS_H

#include "core.h"

/* Whether all the lines are high. Unless they are and the last key read went well, this first sets
 * the pins up and measures how fast DIO rises: a board that is plugged in late brings its own
 * pull-up and capacitor. */
bool vk16_lines_ready_(vk16_t *d);

/* The even number of ticks that makes a phase last half a period at khz, or 0 if it is too many. */
uint8_t vk16_ticks_for_khz_(uint16_t khz);

void vk16_wait_for_power_up_(void);

/*
 * One frame: the command, then count - 1 bytes. One byte more is fetched and not sent.
 *
 * The command READ_KEY_DATA goes on to clock in the chip's keys. They come back in the order sent,
 * ending at bit 23. The top byte is VK16_NO_CHIP if every bit was high, as on a bare pull-up.
 */
uint32_t vk16_3wire_frame_(vk16_t *d, uint8_t command, uint8_t count, const uint8_t *bytes);
enum {
    READ_KEY_DATA = 0x42
};

/* One frame of two bytes. An odd command reads the second, and returns it. */
uint8_t vk16_2wire_frame_(vk16_t *d, uint8_t command, uint8_t data);

/* One clock pulse with DAT released, to move on a chip that was left in the middle of a frame. */
void vk16_2wire_pulse_(vk16_t *d);

#endif
