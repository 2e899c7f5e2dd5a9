#include "Chips.h"

// clang-format off
static const Chip CHIPS[] PROGMEM = {
    {"vk1616",  &vk16_vk1616,  4, 0x007F, 0, 0, Chip::ThreeWires},
    {"vk1618",  &vk16_vk1618,  7, 0x381F, 1, 2, Chip::ThreeWires},
    {"vk1620",  &vk16_vk1620,  6, 0x30FF, 0, 0, Chip::ThreeWires},
    {"vk1624",  &vk16_vk1624,  7, 0x3FFF, 0, 0, Chip::ThreeWires},
    {"vk1628",  &vk16_vk1628,  7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"vk1650",  &vk16_vk1650,  4, 0x00FF, 4, 1, Chip::Like1650},
    {"vk1668",  &vk16_vk1668,  7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"vk1q68d", &vk16_vk1q68d, 7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"vk1s68c", &vk16_vk1s68c, 7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"tm1616",  &vk16_tm1616,  4, 0x007F, 0, 0, Chip::ThreeWires},
    {"tm1618",  &vk16_tm1618,  7, 0x381F, 1, 2, Chip::ThreeWires},
    {"tm1620",  &vk16_tm1620,  6, 0x30FF, 0, 0, Chip::ThreeWires},
    {"tm1624",  &vk16_tm1624,  7, 0x3FFF, 0, 0, Chip::ThreeWires},
    {"tm1628",  &vk16_tm1628,  7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"tm1638",  &vk16_tm1638,  8, 0x03FF, 3, 1, Chip::ThreeWires},
    {"tm1650",  &vk16_tm1650,  4, 0x00FF, 4, 1, Chip::Like1650},
    {"tm1668",  &vk16_tm1668,  7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"pt6964",  &vk16_pt6964,  7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"fd650",   &vk16_fd650,   4, 0x00FF, 4, 1, Chip::Like1650},
    {"aip1618", &vk16_aip1618, 7, 0x381F, 1, 2, Chip::ThreeWires},
    {"aip1628", &vk16_aip1628, 7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"aip650",  &vk16_aip650,  4, 0x00FF, 4, 1, Chip::Like1650},
    {"fd628",   &vk16_fd628,   7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"sm1628c", &vk16_sm1628c, 7, 0x3BFF, 2, 1, Chip::ThreeWires},
    {"tm1629a", &vk16_tm1629a, 8, 0xFFFF, 0, 0, Chip::ThreeWires},
    {"tm1630",  &vk16_tm1630,  5, 0x20FE, 1, 2, Chip::ThreeWires},
    {"tm1636",  &vk16_tm1636,  4, 0x00FF, 2, 1, Chip::TwoWires},
    {"tm1637",  &vk16_tm1637,  6, 0x00FF, 2, 1, Chip::TwoWires},
    {"tm1651",  &vk16_tm1651,  4, 0x007F, 1, 1, Chip::TwoWires},
    {"tm1640",  &vk16_tm1640, 16, 0x00FF, 0, 0, Chip::TwoWires},
    {"vk1640",  &vk16_vk1640, 16, 0x00FF, 0, 0, Chip::TwoWires}};
// clang-format on

const uint8_t CHIP_COUNT = sizeof CHIPS / sizeof CHIPS[0];

Chip chipAt(uint8_t index) {
    Chip chip;
    memcpy_P(&chip, &CHIPS[index], sizeof chip);
    return chip;
}
