/*
 * Describing a display on I²C, for the begin calls and for the Arduino class.
 *
 * It is first described like any other, with vk16_i2c_record_ as its chip and VK16_I2C_PINS_ as its
 * pins. If that was accepted, vk16_use_i2c_ puts the transfer function in the place of the pins.
 */
#ifndef VK16_DISPLAY_I2C_H
#define VK16_DISPLAY_I2C_H

#include "../types.h"

/* The chip's record for I²C, or a null pointer if it cannot have this address or there is no
 * transfer function. Every description refuses a null pointer. */
const vk16_chip_t *vk16_i2c_record_(const vk16_chip_t *chip, vk16_transfer_t *transfer,
                                    uint8_t address);

/* The words for VK16_NO_CHIP while Wire has taken its pins, in flash. */
extern const char vk16_no_chip_beside_wire_[];

/* These take the place of DIO, CLK and STB in the description, and are never driven. Only a chip
 * that can be on I²C accepts this STB, and a 16K33 accepts no other. */
#define VK16_I2C_STB_    ((vk16_pin_t)(VK16_COUNTS_CYCLES_ ? 0xFE : 0xFFFE))
#define VK16_I2C_PIN_(n) ((vk16_pin_t)(VK16_COUNTS_CYCLES_ ? 0x100 + (n) : (n)))
#define VK16_I2C_PINS_   VK16_I2C_PIN_(0), VK16_I2C_PIN_(1), VK16_I2C_STB_

static inline bool vk16_use_i2c_(vk16_t *d, bool described, vk16_transfer_t *transfer,
                                 void *context, uint8_t address) {
    if (described) {
        d->i2c.no_pin = VK16_NO_PIN;
        d->i2c.transfer = transfer;
        d->i2c.context = context;
        d->i2c.address = address;
    }
    return described;
}

#endif
