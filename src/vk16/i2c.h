/*
 * Chips on an I²C bus that other parts share: the VK16K33 and HT16K33, and the 1650s.
 *
 * The library does not touch such a bus itself. It calls a function of yours for each frame. In an
 * Arduino sketch, pass Wire to the constructor instead. extras/docs/i2c.md has examples.
 */
#ifndef VK16_I2C_H
#define VK16_I2C_H

#include "types.h"

/*
 * Like vk16_begin and its kin, with your function in place of the pins. It is given the context
 * unchanged. types.h has its contract, under vk16_transfer_t.
 *
 * A 16K33's address is 0x70 to 0x77. A 1650 has none of its own, and ignores the one given here.
 * Any other chip is refused, and so is a 16K33 that is begun on pins.
 *
 * If your function fails, the call that was sending returns its status. What that call could not
 * send goes with the next.
 */
vk16_status_t vk16_begin_i2c(vk16_t *d, const vk16_chip_t *chip, uint8_t digits,
                             vk16_transfer_t *transfer, void *context, uint8_t address);
vk16_status_t vk16_begin_i2c_panel(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                                   vk16_transfer_t *transfer, void *context, uint8_t address);
vk16_status_t vk16_begin_i2c_anode(vk16_t *d, const vk16_chip_t *chip, uint8_t digits,
                                   vk16_transfer_t *transfer, void *context, uint8_t address);
vk16_status_t vk16_begin_i2c_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                    vk16_transfer_t *transfer, void *context, uint8_t address);

/* Brightness from 0 to 15, which are a 16K33's own levels. Level n of vk16_set_brightness is level
 * 2n + 1 here. Other chips have eight, and show both 2n and 2n + 1 as level n. */
vk16_status_t vk16_set_brightness_16(vk16_t *d, uint8_t level);
uint8_t vk16_get_brightness_16(const vk16_t *d);

/* A 16K33 blinks all its LEDs by itself, also while the program waits or sleeps. They are lit and
 * dark for phase_ms each, which is 250, 500 or 1000; 0 stops it. Other times and chips are refused.
 */
vk16_status_t vk16_set_chip_blink(vk16_t *d, uint16_t phase_ms);

#endif
