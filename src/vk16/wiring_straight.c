/* Straight wiring: digit n on GRID n+1, and a..g and the dot on the SEG pins in rising order. */
#include "internal/wiring.h"

/* The bits of its pattern that a cell sets. */
INLINE uint8_t bits_set_by(cell_t cell) {
    uint8_t bits = SEVEN_SEGMENTS | DOT;
    if (cell.flags & KEEP_DOT)
        bits &= SEVEN_SEGMENTS;
    if (cell.flags & KEEP_SEGMENTS)
        bits &= DOT;
    return bits;
}

void vk16_straight_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    uint8_t address = 2 * digit;
    if (!HAS_ROOM || d->ram[address] != cell.pattern) /* which only saves time */
        store(d, address, bits_set_by(cell), cell.pattern);
}

void vk16_straight_put_16_(vk16_t *d, uint8_t digit, cell_t cell) {
    vk16_store_(d, straight_address(digit), bits_set_by(cell), cell.pattern);
}

void vk16_split_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    uint8_t bits = bits_set_by(cell), pattern = cell.pattern;
    vk16_store_(d, 2 * digit, bits & SPLIT_LOW, pattern);
    vk16_store_(d, 2 * digit + 1, bits >> SPLIT_SHIFT & SPLIT_HIGH, pattern >> SPLIT_SHIFT);
}

void vk16_from_seg2_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    uint8_t bits = bits_set_by(cell), pattern = cell.pattern;
    vk16_store_(d, 2 * digit, (uint8_t)(bits << 1), (uint8_t)(pattern << 1));
    vk16_store_(d, 2 * digit + 1, (bits & DOT) >> SPLIT_SHIFT, pattern >> SPLIT_SHIFT);
}
