/* The chips, as records in flash. extras/docs/chips.md gives each one's pins, keys and basis. */
#ifndef VK16_CHIPS_H
#define VK16_CHIPS_H

#include "types.h"

/* Three wires: DIO, CLK and STB. */
extern const vk16_chip_t vk16_vk1616, vk16_tm1616;
extern const vk16_chip_t vk16_vk1618, vk16_tm1618, vk16_aip1618;
extern const vk16_chip_t vk16_vk1620, vk16_tm1620;
extern const vk16_chip_t vk16_vk1624, vk16_tm1624;
extern const vk16_chip_t vk16_vk1628, vk16_vk1668, vk16_vk1q68d, vk16_vk1s68c;
extern const vk16_chip_t vk16_tm1628, vk16_tm1668, vk16_pt6964, vk16_fd628, vk16_aip1628,
    vk16_sm1628c;
extern const vk16_chip_t vk16_tm1629a, vk16_tm1630;
extern const vk16_chip_t vk16_tm1638;

/* Two wires: DAT and CLK. */
extern const vk16_chip_t vk16_vk1650, vk16_tm1650, vk16_fd650, vk16_aip650;

/* Two wires: DIO (DIN on a 1640) and CLK. */
extern const vk16_chip_t vk16_tm1637, vk16_tm1636, vk16_tm1651;
extern const vk16_chip_t vk16_tm1640, vk16_vk1640;

/* I²C only: see i2c.h. */
extern const vk16_chip_t vk16_vk16k33, vk16_ht16k33;

#endif
