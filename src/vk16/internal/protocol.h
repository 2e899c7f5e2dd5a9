/* The commands of each family of chips. A chip's record points to the functions for its family. */
#ifndef VK16_PROTOCOL_H
#define VK16_PROTOCOL_H

#include "core.h"

/* The parts that a send function can be asked for. */
enum {
    SEND_SETUP = 1,   /* checks the lines first, and assumes nothing about the chip's state */
    SEND_RAM = 2,     /* the addresses from d->first to d->end, which are then marked as sent */
    SEND_CONTROL = 4, /* on or off, and the brightness */
    SEND_MODE = 8,    /* the number of grids, on a chip that has modes */
    SEND_EVERYTHING = SEND_SETUP | SEND_RAM | SEND_CONTROL | SEND_MODE
};

/* Calls the chip's send function, or that of the blink which is hiding some LEDs just now. */
vk16_status_t vk16_send_(vk16_t *d, uint8_t parts);
vk16_status_t vk16_send_everything_(vk16_t *d);

/* The read function of every chip that has no keys. */
uint32_t vk16_read_no_keys_(vk16_t *d);

/* Three wires. The read functions are named after their numbers of KS and K pins. */
vk16_send_t_ vk16_3wire_send_, vk16_1630_send_;
void vk16_3wire_send_fixed_(vk16_t *d);
uint32_t vk16_3wire_read_5x1_(vk16_t *d);
uint32_t vk16_3wire_read_7x1_(vk16_t *d);
uint32_t vk16_3wire_read_10x2_(vk16_t *d);
uint32_t vk16_3wire_read_8x3_(vk16_t *d);

/* The VK1650 and its twins. */
vk16_send_t_ vk16_2wire_send_;
uint32_t vk16_2wire_read_(vk16_t *d);
void vk16_2wire_sleep_(vk16_t *d);

/* The same on a shared I²C bus, and the record that then takes the place of theirs. */
vk16_send_t_ vk16_1650_i2c_send_;
uint32_t vk16_1650_i2c_read_(vk16_t *d);
vk16_status_t vk16_1650_i2c_sleep_(vk16_t *d);
extern const vk16_chip_t vk16_1650_on_i2c_;

/* The TM1637 with its small kin, and the TM1640. */
vk16_send_t_ vk16_1637_send_, vk16_1640_send_;
uint32_t vk16_1637_read_8x2_(vk16_t *d);
uint32_t vk16_1637_read_7x1_(vk16_t *d);

/* The VK16K33 and HT16K33. */
vk16_send_t_ vk16_16k33_send_;
uint32_t vk16_16k33_read_(vk16_t *d);

INLINE uint8_t brightness_16(const vk16_t *d) {
    return (uint8_t)(2 * d->brightness + !d->half_step_dimmer);
}

/* Some 1650 modules light their colon with the 7-segment bit of the control command. The shadow
 * keeps that bit as if it were SEG9 of GRID4, so it is drawn, blinked and sent like any LED. */
enum {
    CONTROL_LED_ADDRESS = 7
};

#endif
