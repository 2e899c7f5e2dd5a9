/* A chip's record in flash: its size, its keys, and the functions that speak to it. */
#ifndef VK16_CHIP_H
#define VK16_CHIP_H

#include "compiler.h"

/* Chips of one family share a bus and a set of commands. */
enum {
    FAMILY_3_WIRES,
    FAMILY_1637,
    FAMILY_1640,
    FAMILY_1650,
    FAMILY_16K33,
    FAMILY_JOINED /* no chip, but several displays as one */
};

/* Only the records that a program names are linked, and so only their functions and their bus. */
struct vk16_chip {
    vk16_wiring_t_ straight;
    vk16_send_t_ *send;
    uint32_t (*look)(vk16_t *d); /* sets d->key_status to whether the chip answers */
    uint16_t segs;               /* its SEG pins when it drives the fewest grids; SEGn is bit n-1 */
    uint8_t family;
    uint8_t ram_bytes;     /* how much of the shadow a refresh sends */
    uint8_t fewest_grids;  /* GRID pins that it always drives */
    uint8_t grids;         /* the most that it can drive */
    uint8_t digits;        /* the most with straight wiring */
    uint8_t dotted_digits; /* the most that leave a SEG pin for the dots */
    uint8_t key_sources;   /* KS pins */
    uint8_t key_lines;     /* K or GR pins */
    uint8_t first_line;    /* the number in the name of the first of those */
};

#define family_of(d) FLASH_BYTE(&(d)->chip->family)

INLINE bool is_1650(uint8_t family) {
    return family == FAMILY_1650;
}

#define is_joined(d) (family_of(d) == FAMILY_JOINED)

/* How many GRID pins a chip drives for a board that uses so many. */
INLINE uint8_t grids_driven(const vk16_chip_t *chip, uint8_t used) {
    uint8_t fewest = CHIP_BYTE(chip->fewest_grids);
    return used > fewest ? used : fewest;
}

/* The SEG pins that are left beside so many GRID pins. Each one past the fewest takes the place of
 * a SEG pin: first SEG14, then SEG13, then SEG12. */
static inline uint16_t segs_in(const vk16_chip_t *chip, uint8_t grids) {
    uint16_t segs = CHIP_WORD(chip->segs);
    uint8_t fewest = CHIP_BYTE(chip->fewest_grids);
    return grids > fewest ? segs & (uint16_t)(0x3FFF >> (grids - fewest)) : segs;
}

#endif
