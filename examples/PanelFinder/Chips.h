// The chips by name, with the pins that they have.
#pragma once

#include <VK16xx.h>

struct Chip {
    enum Kind : uint8_t {
        ThreeWires,
        TwoWires,
        Like1650
    };

    char name[8];
    const vk16_chip_t *record;
    uint8_t grids;
    uint16_t segs;     // SEGn is bit n - 1
    uint8_t keyLines;  // K pins, or GR pins on a 1650
    uint8_t firstLine; // the number in the first one's name
    Kind kind;

    bool hasStb() const { return kind == ThreeWires; }
    bool hasControlLed() const { return kind == Like1650; }

    // Only chips with up to 7 GRID pins get some of them by giving up SEG pins.
    bool sharesPins() const { return hasStb() && grids <= 7; }
};

extern const uint8_t CHIP_COUNT;
Chip chipAt(uint8_t index);
