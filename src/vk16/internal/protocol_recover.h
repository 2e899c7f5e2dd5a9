/* Freeing DIO from a chip on two wires. */
#ifndef VK16_PROTOCOL_RECOVER_H
#define VK16_PROTOCOL_RECOVER_H

#include "bus.h"

bool vk16_clock_chip_out_(vk16_t *d);

/* vk16_lines_ready_, for a chip that has no STB to end its frame with. */
INLINE bool two_wires_ready(vk16_t *d) {
    return vk16_lines_ready_(d) || vk16_clock_chip_out_(d);
}

#endif
