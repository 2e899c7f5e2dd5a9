/* The chips. extras/docs/architecture.md says how to add one. */
#include "chips.h"

#include "internal/protocol.h"
#include "internal/wiring.h"

/* clang-format off */
#define THREE_WIRES(segs_, bytes_, fewest_, grids_)                                                       \
    .family = FAMILY_3_WIRES, .send = vk16_3wire_send_, .segs = (segs_), .ram_bytes = (bytes_),    \
    .fewest_grids = (fewest_), .grids = (grids_)
#define DIGITS(most_, dotted_) .digits = (most_), .dotted_digits = (dotted_)
#define STRAIGHT(most_, dotted_) DIGITS(most_, dotted_), .straight.put = vk16_straight_put_
#define SPLIT(most_, dotted_)                                                                      \
    DIGITS(most_, dotted_), .straight.put = vk16_split_put_, .straight.kind = VK16_WIRED_SPLIT_
#define KEYS(read_, sources_, lines_, first_)                                                      \
    .straight.read = (read_), .key_sources = (sources_), .key_lines = (lines_), .first_line = (first_)
#define NO_KEYS .straight.read = vk16_read_no_keys_

#define LIKE_1616 {THREE_WIRES(0x007F, 7, 4, 4), STRAIGHT(4, 0), NO_KEYS}
#define LIKE_1618 {THREE_WIRES(0x381F, 14, 4, 7), SPLIT(5, 4),              \
                   KEYS(vk16_3wire_read_5x1_, 5, 1, 2)}
#define LIKE_1620 {THREE_WIRES(0x30FF, 12, 4, 6), STRAIGHT(6, 6), NO_KEYS}
#define LIKE_1624 {THREE_WIRES(0x3FFF, 14, 4, 7), STRAIGHT(7, 7), NO_KEYS}
#define LIKE_1628 {THREE_WIRES(0x3BFF, 14, 4, 7), STRAIGHT(7, 7),                                     \
                   KEYS(vk16_3wire_read_10x2_, 10, 2, 1)}
#define LIKE_1638 {THREE_WIRES(0x03FF, 16, 8, 8), STRAIGHT(8, 8),                \
                   KEYS(vk16_3wire_read_8x3_, 8, 3, 1)}
#define LIKE_1650 {.family = FAMILY_1650, .send = vk16_2wire_send_, .segs = 0x00FF, .ram_bytes = 7, \
                   .fewest_grids = 4, .grids = 4, STRAIGHT(4, 4), KEYS(vk16_2wire_read_, 7, 4, 1)}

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
const vk16_chip_t vk16_vk1650  VK16_FLASH_ = LIKE_1650;
const vk16_chip_t vk16_tm1650  VK16_FLASH_ = LIKE_1650;
const vk16_chip_t vk16_fd650   VK16_FLASH_ = LIKE_1650;
/* clang-format on */
