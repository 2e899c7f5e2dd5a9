// The chips by name, with the pins that they have.
#pragma once

#include <VK16xx.h>

struct Chip {
    char name[8];
    const vk16_chip_t *record;
    uint8_t grids;
    uint16_t segs;     // SEGn is bit n - 1
    uint8_t keyLines;  // K pins, or GR pins on two wires
    uint8_t firstLine; // the number in the first one's name
    bool twoWires;
};

extern const uint8_t CHIP_COUNT;
Chip chipAt(uint8_t index);
