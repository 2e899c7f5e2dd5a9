/* The chips. extras/docs/architecture.md says how to add one. */
#include "chips.h"

#include "internal/catalog_chip.h"

/* clang-format off */
#define THREE_WIRES(segs_, bytes_, fewest_, grids_)                                                       \
    .family = FAMILY_3_WIRES, .send = vk16_3wire_send_, .segs = (segs_), .ram_bytes = (bytes_),    \
    .fewest_grids = (fewest_), .grids = (grids_)
#define SPLIT(most_, dotted_)                                                                      \
    DIGITS(most_, dotted_), .straight.put = vk16_split_put_, .straight.kind = VK16_WIRED_SPLIT_
#define KEYS(read_, ...) KEYS_AND_LOOK(read_, read_, __VA_ARGS__)
#define NO_KEYS          KEYS(vk16_read_no_keys_, 0, 0, 0)

#define LIKE_1616 {THREE_WIRES(0x007F, 7, 4, 4), STRAIGHT(4, 0), NO_KEYS}
#define LIKE_1618 {THREE_WIRES(0x381F, 14, 4, 7), SPLIT(5, 4),              \
                   KEYS(vk16_3wire_read_5x1_, 5, 1, 2)}
#define LIKE_1620 {THREE_WIRES(0x30FF, 12, 4, 6), STRAIGHT(6, 6), NO_KEYS}
#define LIKE_1624 {THREE_WIRES(0x3FFF, 14, 4, 7), STRAIGHT(7, 7), NO_KEYS}
#define LIKE_1628 {THREE_WIRES(0x3BFF, 14, 4, 7), STRAIGHT(7, 7),                                     \
                   KEYS(vk16_3wire_read_10x2_, 10, 2, 1)}
#define LIKE_1638 {THREE_WIRES(0x03FF, 16, 8, 8), STRAIGHT(8, 8),                \
                   KEYS(vk16_3wire_read_8x3_, 8, 3, 1)}
#define LIKE_1629A {THREE_WIRES(0xFFFF, 16, 8, 8), STRAIGHT(8, 8), NO_KEYS}
#define LIKE_1630 {.family = FAMILY_3_WIRES, .send = vk16_1630_send_, .segs = 0x20FE,              \
                   .ram_bytes = 10, .fewest_grids = 4, .grids = 5, DIGITS(5, 4),                   \
                   .straight.put = vk16_from_seg2_put_, .straight.kind = VK16_WIRED_FROM_SEG2_,    \
                   KEYS(vk16_3wire_read_7x1_, 8, 1, 2)}

#define LIKE_1636 {NO_STB(FAMILY_1637, vk16_1637_send_, 0x00FF, 7, 4), STRAIGHT(4, 4),             \
                   KEYS_AND_LOOK(vk16_1637_read_8x2_, vk16_1637_look_, 8, 2, 1)}
#define LIKE_1637 {NO_STB(FAMILY_1637, vk16_1637_send_, 0x00FF, 11, 6), STRAIGHT(6, 6),            \
                   KEYS_AND_LOOK(vk16_1637_read_8x2_, vk16_1637_look_, 8, 2, 1)}
#define LIKE_1651 {NO_STB(FAMILY_1637, vk16_1637_send_, 0x007F, 7, 4), STRAIGHT(4, 0),             \
                   KEYS_AND_LOOK(vk16_1637_read_7x1_, vk16_1637_look_, 7, 1, 1)}
#define LIKE_1640 {NO_STB(FAMILY_1640, vk16_1640_send_, 0x00FF, 16, 16), DIGITS(16, 16),           \
                   .straight.put = vk16_straight_put_16_, NO_KEYS}
#define LIKE_16K33 {NO_STB(FAMILY_16K33, vk16_16k33_send_, 0xFFFF, 16, 8), STRAIGHT(8, 8),         \
                    KEYS_AND_LOOK(vk16_16k33_read_, vk16_16k33_look_, 3, 13, 1)}

const vk16_chip_t vk16_vk1616  VK16_FLASH_ = LIKE_1616;
const vk16_chip_t vk16_tm1616  VK16_FLASH_ = LIKE_1616;
const vk16_chip_t vk16_vk1618  VK16_FLASH_ = LIKE_1618;
const vk16_chip_t vk16_tm1618  VK16_FLASH_ = LIKE_1618;
const vk16_chip_t vk16_vk1620  VK16_FLASH_ = LIKE_1620;
const vk16_chip_t vk16_tm1620  VK16_FLASH_ = LIKE_1620;
const vk16_chip_t vk16_vk1624  VK16_FLASH_ = LIKE_1624;
const vk16_chip_t vk16_tm1624  VK16_FLASH_ = LIKE_1624;
const vk16_chip_t vk16_vk1628  VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_vk1668  VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_vk1q68d VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_vk1s68c VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_tm1628  VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_tm1668  VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_pt6964  VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_tm1638  VK16_FLASH_ = LIKE_1638;
const vk16_chip_t vk16_aip1618 VK16_FLASH_ = LIKE_1618;
const vk16_chip_t vk16_aip1628 VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_fd628   VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_sm1628c VK16_FLASH_ = LIKE_1628;
const vk16_chip_t vk16_tm1629a VK16_FLASH_ = LIKE_1629A;
const vk16_chip_t vk16_tm1630  VK16_FLASH_ = LIKE_1630;
const vk16_chip_t vk16_tm1636  VK16_FLASH_ = LIKE_1636;
const vk16_chip_t vk16_tm1637  VK16_FLASH_ = LIKE_1637;
const vk16_chip_t vk16_tm1651  VK16_FLASH_ = LIKE_1651;
const vk16_chip_t vk16_tm1640  VK16_FLASH_ = LIKE_1640;
const vk16_chip_t vk16_vk1640  VK16_FLASH_ = LIKE_1640;
const vk16_chip_t vk16_ht16k33 VK16_FLASH_ = LIKE_16K33;
const vk16_chip_t vk16_vk16k33 VK16_FLASH_ = LIKE_16K33;
/* clang-format on */
