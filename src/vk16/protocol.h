/* The commands of the two chip families, for the chip records. See struct vk16_chip. */
#ifndef VK16_PROTOCOL_H
#define VK16_PROTOCOL_H

#include "core.h"

vk16_status_t vk16_3wire_send_(vk16_t *d, uint8_t parts, const uint8_t *ram);
uint32_t vk16_3wire_read_none_(vk16_t *d);
uint32_t vk16_3wire_read_5x1_(vk16_t *d);
uint32_t vk16_3wire_read_10x2_(vk16_t *d);
uint32_t vk16_3wire_read_8x3_(vk16_t *d);

vk16_status_t vk16_2wire_send_(vk16_t *d, uint8_t parts, const uint8_t *ram);
uint32_t vk16_2wire_read_(vk16_t *d);

/* Some modules light their colon with the 7-segment bit of the control command. That bit is kept in
 * the shadow as if it were SEG9 of GRID4, so that it is drawn, blinked and sent like any LED. */
enum {
    CONTROL_LED_ADDRESS = 7
};

/* Asks the display's protocol to send, through the blink that is hiding LEDs if there is one. */
vk16_status_t vk16_send_(vk16_t *d, uint8_t parts);

#endif
