/*
 * Writing to a TM1637 with no display object and no shadow, for VK16xx_TM1637Display.h.
 *
 * Nothing is kept from one write to the next: each sets the pins up, measures the lines, and lets
 * the pins float again. So any number of writers may share a chip or a pin.
 */
#ifndef VK16_PROTOCOL_1637_DIRECT_H
#define VK16_PROTOCOL_1637_DIRECT_H

#include "../types.h"

enum {
    VK16_1637_GRIDS_ = 6
};

typedef struct {
    vk16_pin_t dio, clk;
    uint8_t brightness; /* 0 to 7 */
    bool on;
    bool may_be_powering_up; /* then a chip that does not answer is given 200 ms */
} vk16_1637_direct_t_;

/* Sends the data command, a byte for each of up to six grids, and the brightness. The first grid is
 * 0 to 5, and grid 0 follows grid 5. Does nothing if the pins are bad or a line is stuck. */
void vk16_1637_write_direct_(const vk16_1637_direct_t_ *chip, uint8_t grid, const uint8_t *segments,
                             uint8_t count);

#endif
