/* What protocol_1637.c shares with protocol_1637_direct.c. */
#ifndef VK16_PROTOCOL_1637_H
#define VK16_PROTOCOL_1637_H

#include "bus_1637.h"

enum {
    WRITE_INCREMENTING = 0x40,
    READ_KEY = 0x42,
    SET_ADDRESS = 0xC0 /* plus the grid, from 0 */
};

/* Whether the lines are idle and high, once all has been done that could make them so. */
bool vk16_1637_is_ready_(vk16_t *d);

/* A frame of one byte. */
void vk16_1637_command_(vk16_t *d, uint8_t command);

#endif
