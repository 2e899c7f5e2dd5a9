// The chips that can be tested. A twin, such as a TM1628 or a PT6964, is tested as its like here.
#pragma once

#include <VK16xx.h>

// What can be told from the way in which a chip answers.
enum class Kind : uint8_t {
    Silent, // no keys and no ACK, or no chip at all
    ThreeWires,
    Like1637,
    Like1650,
    Like16K33
};

struct Chip {
    const char *name;
    uint16_t number; // what the user types for it
    const vk16_chip_t *record;
    Kind kind;
    bool hasStb;
    uint8_t digits; // the most that it drives with dots
};

const Chip CHIPS[] = {
    {"vk1616", 1616, &vk16_vk1616, Kind::Silent, true, 4},
    {"vk1620", 1620, &vk16_vk1620, Kind::Silent, true, 6},
    {"vk1624", 1624, &vk16_vk1624, Kind::Silent, true, 7},
    {"tm1629a", 1629, &vk16_tm1629a, Kind::Silent, true, 8},
    {"tm1640", 1640, &vk16_tm1640, Kind::Silent, false, 16},
    {"vk1618", 1618, &vk16_vk1618, Kind::ThreeWires, true, 4},
    {"vk1628", 1628, &vk16_vk1628, Kind::ThreeWires, true, 7},
    {"tm1630", 1630, &vk16_tm1630, Kind::ThreeWires, true, 4},
    {"tm1638", 1638, &vk16_tm1638, Kind::ThreeWires, true, 8},
    {"tm1636", 1636, &vk16_tm1636, Kind::Like1637, false, 4},
    {"tm1637", 1637, &vk16_tm1637, Kind::Like1637, false, 6},
    {"tm1651", 1651, &vk16_tm1651, Kind::Like1637, false, 4},
    {"vk1650", 1650, &vk16_vk1650, Kind::Like1650, false, 4},
    {"ht16k33", 16, &vk16_ht16k33, Kind::Like16K33, false, 8},
};
