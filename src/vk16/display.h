/*
 * Starting a chip, its RAM, brightness and keys.
 *
 * Drawing calls change only a shadow of the chip's RAM, which vk16_flush or vk16_update sends.
 * Unless its own comment says otherwise, a call gives VK16_BAD_ARGUMENT, and changes nothing, for a
 * null pointer, a value out of range or a display that has not begun.
 *
 * A call that could not send gives the reason, and loses nothing: the next call that sends, even a
 * flush with nothing new, sends everything. But on its own pins a write gets no answer, so there
 * only a begin and a key read can tell that the chip is missing.
 */
#ifndef VK16_DISPLAY_H
#define VK16_DISPLAY_H

#include "types.h"

/*
 * Starts a display with straight wiring: digit n on GRID n+1, and a..g, dp on the chip's SEG pins
 * in rising order. A chip on two wires takes its DAT or DIN as dio, and VK16_NO_PIN as stb.
 *
 * Picks the mode, clears RAM, then switches on at full brightness. A chip that does not answer at
 * once, or has no keys to answer with, gets 200 ms to power up. One that still does not answer is
 * tried under 100 kHz, and if it answers then, that stays its clock limit.
 *
 * Returns within 250 ms, on a CPU of 1 MHz or more with no clock limit set, plus the time that
 * interrupt handlers take. May be called again, and then forgets every setting.
 *
 * After VK16_NO_CHIP or VK16_BUS_STUCK the display has begun all the same, and vk16_update lights
 * it once the fault is gone.
 */
vk16_status_t vk16_begin(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                         vk16_pin_t clk, vk16_pin_t stb);

/* Like vk16_begin, for LEDs that are not digits. Picks the mode with that many GRID pins (4 at the
 * least), and refuses it if it leaves fewer SEG pins than asked for. */
vk16_status_t vk16_begin_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);

/*
 * Switches the display off and lets its pins float, so that the module's supply can be cut. Other
 * calls are then refused until a begin starts the display again. If the chip could not be told, you
 * may call this again.
 *
 * A display that shares CLK or DIO with this one goes on working: it drives those pins again the
 * next time that it sends or reads. So end them all before you cut the supply.
 */
vk16_status_t vk16_end(vk16_t *d);

/* Sends the bytes from the first that changed to the last, and nothing if none did. */
vk16_status_t vk16_flush(vk16_t *d);

/* The same in a three-wire chip's fixed-address mode: a short frame for each byte, and about 2.5
 * times as long. On any other chip it is vk16_flush. */
vk16_status_t vk16_flush_fixed(vk16_t *d);

/* Sends RAM, mode and control again. A chip that any mode command switches off is dark for just one
 * command. */
vk16_status_t vk16_refresh(vk16_t *d);

/* Call this from the main loop. It flushes, and every 256 ms it refreshes instead, which repairs a
 * chip that lost power or was scrambled. now_ms may wrap. */
vk16_status_t vk16_update(vk16_t *d, uint32_t now_ms);

/* 0 (dimmest) to 7 on every chip. Acts at once, and sends no pending drawing unless the last call
 * failed. */
vk16_status_t vk16_set_brightness(vk16_t *d, uint8_t level);
uint8_t vk16_get_brightness(const vk16_t *d);

/* Acts at once, through a refresh. While it is off, drawing and keys go on working. */
vk16_status_t vk16_set_on(vk16_t *d, bool on);

/*
 * Sets a bit for each held key: number (KS - 1) * lines + line, where lines is how many K pins the
 * chip has (GR pins on a 1650) and line counts them from 0. A panel's VK16_KEYS renumbers them.
 * On any error the mask is 0. A chip without keys gives VK16_BAD_ARGUMENT.
 */
vk16_status_t vk16_read_keys(vk16_t *d, uint32_t *keys);

/* One LED, by the datasheet's pin numbers from 1. The chip must have both pins in its mode;
 * vk16_get_led reads the shadow, and is false if it does not. */
vk16_status_t vk16_set_led(vk16_t *d, uint8_t grid, uint8_t seg, bool on);
bool vk16_get_led(const vk16_t *d, uint8_t grid, uint8_t seg);

/* Puts out every LED, icons too. */
vk16_status_t vk16_clear(vk16_t *d);

/* Raw RAM from an address. On every chip GRIDg has address 2(g-1) and the next, whatever its own
 * addresses are. Only a 1640 differs: the odd addresses are its GRID9 to GRID16. Bits for which the
 * chip has no SEG pin are written as 0, as the datasheets ask. */
vk16_status_t vk16_write_ram(vk16_t *d, uint8_t address, const uint8_t *bytes, uint8_t count);

/*
 * Keeps CLK at or under khz (2 or more) for this display, and refreshes it at that speed. 0 goes
 * back to the fastest that the line allows. A display on a shared I²C bus refuses.
 *
 * It may also be called on a display that is all zeros, or has ended. The limit then holds from the
 * first edge of the next begin. (Not on a CPU with 1 KB of flash, where it is refused.)
 */
vk16_status_t vk16_limit_clock(vk16_t *d, uint16_t khz);

/*
 * Only for the VK1650 and its twins.
 *
 * In 7-segment mode DP/KP is the key flag, low from a press until vk16_read_keys, so the digits
 * have no dots. Changing the mode clears the display.
 */
vk16_status_t vk16_set_7_segment_mode(vk16_t *d, bool on);

/*
 * The display goes dark, and the chip draws as little current as it can. Drawing and settings then
 * wait in the shadow, and flush and update send nothing. vk16_wake sends them all.
 *
 * A key read that finds a key held wakes it too. A 1650 sees only the keys on KS1..KS4 while it
 * sleeps, and a TM1637 may see none. (Both calls are refused on a CPU with 1 KB of flash.)
 */
vk16_status_t vk16_sleep(vk16_t *d);
vk16_status_t vk16_wake(vk16_t *d);

#endif
