#include "Chips.h"

// clang-format off
static const Chip CHIPS[] PROGMEM = {
    {"vk1616",  &vk16_vk1616,  4, 0x007F, 0, 0, false},
    {"vk1618",  &vk16_vk1618,  7, 0x381F, 1, 2, false},
    {"vk1620",  &vk16_vk1620,  6, 0x30FF, 0, 0, false},
    {"vk1624",  &vk16_vk1624,  7, 0x3FFF, 0, 0, false},
    {"vk1628",  &vk16_vk1628,  7, 0x3BFF, 2, 1, false},
    {"vk1650",  &vk16_vk1650,  4, 0x00FF, 4, 1, true},
    {"vk1668",  &vk16_vk1668,  7, 0x3BFF, 2, 1, false},
    {"vk1q68d", &vk16_vk1q68d, 7, 0x3BFF, 2, 1, false},
    {"vk1s68c", &vk16_vk1s68c, 7, 0x3BFF, 2, 1, false},
    {"tm1616",  &vk16_tm1616,  4, 0x007F, 0, 0, false},
    {"tm1618",  &vk16_tm1618,  7, 0x381F, 1, 2, false},
    {"tm1620",  &vk16_tm1620,  6, 0x30FF, 0, 0, false},
    {"tm1624",  &vk16_tm1624,  7, 0x3FFF, 0, 0, false},
    {"tm1628",  &vk16_tm1628,  7, 0x3BFF, 2, 1, false},
    {"tm1638",  &vk16_tm1638,  8, 0x03FF, 3, 1, false},
    {"tm1650",  &vk16_tm1650,  4, 0x00FF, 4, 1, true},
    {"tm1668",  &vk16_tm1668,  7, 0x3BFF, 2, 1, false},
    {"pt6964",  &vk16_pt6964,  7, 0x3BFF, 2, 1, false},
    {"fd650",   &vk16_fd650,   4, 0x00FF, 4, 1, true}};
// clang-format on

const uint8_t CHIP_COUNT = sizeof CHIPS / sizeof CHIPS[0];

Chip chipAt(uint8_t index) {
    Chip chip;
    memcpy_P(&chip, &CHIPS[index], sizeof chip);
    return chip;
}
