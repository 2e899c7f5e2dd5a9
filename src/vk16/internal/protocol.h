/* The commands of each family of chips. A chip's record points to the functions for its family. */
#ifndef VK16_PROTOCOL_H
#define VK16_PROTOCOL_H

#include "optional.h"

/* The parts that a send function can be asked for. */
enum {
    SEND_SETUP = 1,   /* checks the lines first, and assumes nothing about the chip's state */
    SEND_RAM = 2,     /* the addresses from d->first to d->end, which are then marked as sent */
    SEND_CONTROL = 8, /* on, off or asleep, and the brightness */
    SEND_MODE = 0x80, /* the number of grids, on a chip that has modes */
    SEND_EVERYTHING = SEND_SETUP | SEND_RAM | SEND_CONTROL | SEND_MODE,
    AT_FIXED_ADDRESS = 4 /* with SEND_RAM on three wires. It is that bit of the data command. */
};

/* Between those bits stands the call that asks. Only a joined display looks at it, to make the same
 * call on its parts. */
enum {
    FOR_FLUSH = 0x00,
    FOR_REFRESH = 0x10,
    FOR_UPDATE = 0x20,
    FOR_BRIGHTNESS = 0x30,
    FOR_SET_ON = 0x40,
    FOR_SLEEP = 0x50,
    FOR_WAKE = 0x60,
    FOR_END = 0x70,
    CALLER_BITS = 0x70
};

/* A send function passes its status through this, so that nothing is lost. */
INLINE vk16_status_t send_ends_with(vk16_t *d, vk16_status_t status) {
    if (status != VK16_OK)
        d->end = VK16_ALL_UNSENT_ + status;
    return status;
}

/* Calls the chip's send function, or that of the blink which is hiding some LEDs just now. After a
 * failure it sends everything. Otherwise it sends nothing to a chip that is asleep. */
vk16_status_t vk16_send_(vk16_t *d, uint8_t parts);

/* vk16_end, for a joined display to call on its parts. It does not count as a need for ending. */
DECLARE_MARK(ending);
vk16_status_t vk16_end_(vk16_t *d);

/* vk16_wake, which only a program that calls vk16_sleep has. */
VK16_IF_LINKED_ void vk16_wake_for_key_(vk16_t *d);

/* In the functions below, "look" and "read" set d->key_status. A look is how a begin finds the
 * chip, and a read gives its keys by number. wiring_keys.c has the reads that a begin does not
 * need. */
typedef uint32_t read_t(vk16_t *d);

/* Calls the wiring's read. */
uint32_t vk16_read_held_(vk16_t *d);

/* Both of them, for every chip that has no keys. */
read_t vk16_read_no_keys_;

/* Three wires. Such a chip answers nothing but a key read, so that is its look too. The reads are
 * named after their numbers of KS and K pins. */
vk16_send_t_ vk16_3wire_send_, vk16_1630_send_;
read_t vk16_3wire_read_5x1_, vk16_3wire_read_7x1_, vk16_3wire_read_10x2_, vk16_3wire_read_8x3_;

/* The VK1650 and its twins, on I²C and on pins. There the look gives the key byte. */
DECLARE_MARK(1650);
vk16_send_t_ vk16_1650_send_, vk16_1650_i2c_send_;
read_t vk16_1650_look_, vk16_1650_i2c_look_;
uint8_t vk16_1650_i2c_key_byte_(vk16_t *d);
VK16_IF_LINKED_ read_t vk16_1650_read_, vk16_1650_i2c_read_;

/* The TM1637 with its small kin, whose look gives the key byte; and the TM1640. */
vk16_send_t_ vk16_1637_send_, vk16_1640_send_;
read_t vk16_1637_look_;
VK16_IF_LINKED_ read_t vk16_1637_read_8x2_, vk16_1637_read_7x1_;

/* The VK16K33 and HT16K33. */
enum {
    KEY_BYTES_OF_16K33 = 6
};
vk16_send_t_ vk16_16k33_send_;
read_t vk16_16k33_look_;
void vk16_16k33_key_bytes_(vk16_t *d, uint8_t *bytes);
VK16_IF_LINKED_ read_t vk16_16k33_read_;

INLINE uint8_t brightness_16(const vk16_t *d) {
    return (uint8_t)(2 * d->brightness + !d->half_step_dimmer);
}

INLINE bool is_asleep(const vk16_t *d) {
    return HAS_ROOM && d->asleep;
}

INLINE void fall_asleep(vk16_t *d) {
    d->asleep = true;
    mark_all_unsent(d); /* or nothing would be sent, now that it is asleep */
}

/* The control command of the three-wire chips, the TM1637 and the TM1640. */
enum {
    DISPLAY_CONTROL = 0x80, /* plus the brightness */
    DISPLAY_ON = 0x08
};

INLINE uint8_t display_control(const vk16_t *d) {
    uint8_t command = DISPLAY_CONTROL | d->on * DISPLAY_ON | d->brightness;
    if (is_asleep(d))
        command &= (uint8_t)~DISPLAY_ON;
    return command;
}

/* Whether the chip is to draw as little current as it can. */
INLINE bool is_resting(const vk16_t *d) {
    return !d->begun || is_asleep(d);
}

/* Some 1650 modules light their colon with the 7-segment bit of the control command. The shadow
 * keeps that bit as if it were SEG9 of GRID4, so it is drawn, blinked and sent like any LED. */
enum {
    CONTROL_LED_ADDRESS = 7
};

#endif
