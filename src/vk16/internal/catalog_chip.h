/* The pieces of a chip's record that several families share. */
#ifndef VK16_CATALOG_CHIP_H
#define VK16_CATALOG_CHIP_H

#include "protocol.h"
#include "wiring.h"

/* clang-format off */
#define DIGITS(most_, dotted_) .digits = (most_), .dotted_digits = (dotted_)
#define STRAIGHT(most_, dotted_) DIGITS(most_, dotted_), .straight.put = vk16_straight_put_
#define KEYS_AND_LOOK(read_, look_, sources_, lines_, first_)                                      \
    .straight.read = (read_), .look = (look_), .key_sources = (sources_), .key_lines = (lines_),   \
    .first_line = (first_)

/* These have no display modes, and always drive all their grids. */
#define NO_STB(family_, send_, segs_, bytes_, grids_)                                              \
    .family = (family_), .send = (send_), .segs = (segs_), .ram_bytes = (bytes_),                  \
    .fewest_grids = (grids_), .grids = (grids_)
/* clang-format on */

/* What stands for a 1650 once it is on I²C. Only a program that names a 1650 has it. */
VK16_IF_LINKED_ extern const vk16_chip_t vk16_1650_on_i2c_;

#endif
