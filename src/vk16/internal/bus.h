/*
 * The buses: the only functions that touch a pin or count a cycle. All above them is portable C.
 *
 * Between calls the lines are idle: STB and CLK are driven high, and DIO is released with its
 * pull-up on. Every function leaves them so, which is what lets displays share CLK and DIO.
 *
 * A bus reads a display's pins and clock_limit. It keeps slow_line and rise_ticks for itself, and
 * chooses how long a tick is.
 */
#ifndef VK16_BUS_H
#define VK16_BUS_H

#include "core.h"

/*
 * Whether the lines are idle and all high. If they are, and d->key_status is VK16_OK, that is all.
 * Otherwise this first sets the pins up and measures how fast DIO rises, because a board that is
 * plugged in late brings its own pull-up and capacitor. It gives DIO at least 125 µs to rise, and
 * measures with more care while d->key_status is NOT_READ_YET.
 */
bool vk16_lines_ready_(vk16_t *d);

/* Sets the pins up again if another display that shares them has ended, and so let them float.
 * It comes before a write that does not start with vk16_lines_ready_. */
void vk16_lines_reclaim_(vk16_t *d);

/* Makes the pins inputs with no pull-up. */
void vk16_lines_float_(vk16_t *d);

/* The d->clock_limit that keeps CLK at or under khz, which is 2 or more. It is 1 to 127, and the
 * larger it is, the slower the clock. */
uint8_t vk16_clock_limit_for_(uint16_t khz);

/* Whether the CPU is so slow that slow_line alone keeps CLK under 100 kHz. */
#if VK16_COUNTS_CYCLES_
#define ONE_TICK_IS_SLOW (F_CPU <= 4000000)
#else
#define ONE_TICK_IS_SLOW false
#endif

/* Waits 200 ms. */
void vk16_wait_for_power_up_(void);

/* One frame: the command, then count bytes. The byte after those may be fetched, but is not sent.
 */
void vk16_3wire_write_(vk16_t *d, uint8_t command, uint8_t count, const uint8_t *bytes);

/*
 * One frame: the command, then count bytes from the chip. Of each byte only the bits in key_bits
 * are kept, which never include bit 7. They are returned in the order in which they came, with the
 * last at bit 23. Sets d->key_status: to VK16_NO_CHIP if every bit was high, or else to VK16_OK.
 */
uint32_t vk16_3wire_read_(vk16_t *d, uint8_t command, uint8_t count, uint8_t key_bits);

/* One frame of two bytes. After an odd command the second byte is read, and returned. */
uint8_t vk16_2wire_frame_(vk16_t *d, uint8_t command, uint8_t data);

/* One slow clock pulse with DAT released, to move on a chip that was left in mid-frame. Returns
 * whether DAT is high straight after it. */
bool vk16_2wire_pulse_(vk16_t *d);

#endif
