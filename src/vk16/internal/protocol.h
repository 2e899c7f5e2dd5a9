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
vk16_send_t_ vk16_3wire_send_;
void vk16_3wire_send_fixed_(vk16_t *d);
uint32_t vk16_3wire_read_5x1_(vk16_t *d);
uint32_t vk16_3wire_read_10x2_(vk16_t *d);
uint32_t vk16_3wire_read_8x3_(vk16_t *d);

/* The VK1650 and its twins. */
vk16_send_t_ vk16_2wire_send_;
uint32_t vk16_2wire_read_(vk16_t *d);
void vk16_2wire_sleep_(vk16_t *d);

/* Some 1650 modules light their colon with the 7-segment bit of the control command. The shadow
 * keeps that bit as if it were SEG9 of GRID4, so it is drawn, blinked and sent like any LED. */
enum {
    CONTROL_LED_ADDRESS = 7
};

#endif
