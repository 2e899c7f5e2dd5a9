/*
 * Describing a display that needs no panel. That touches no pin, and when the arguments are
 * constants the compiler can do all the checking.
 */
#include "internal/core.h"
#include "internal/display_i2c.h"

/* The clock limit that vk16_limit_clock has left for the next begin, or 0. */
INLINE uint8_t ticks_left_for_begin(const vk16_t *d) {
    if (!HAS_ROOM || d->limit_mark != LIMIT_MARK)
        return 0;
    return d->phase_ticks;
}

INLINE bool suits_as_stb(uint8_t family, vk16_pin_t stb) {
    if (family == FAMILY_3_WIRES)
        return VK16_IS_PIN_(stb);
    if (stb == VK16_I2C_STB_)
        return family == FAMILY_1650 || family == FAMILY_16K33;
    return stb == VK16_NO_PIN && family != FAMILY_16K33;
}

bool vk16_describe_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, uint8_t grids,
                    vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    uint8_t family = CHIP_BYTE(chip->family);
    bool has_stb = family == FAMILY_3_WIRES;
    if (!suits_as_stb(family, stb))
        return false;
    if (!VK16_IS_PIN_(dio) || !VK16_IS_PIN_(clk) || dio == clk || stb == dio || stb == clk)
        return false;
    *d = (vk16_t){.pins = {[STB_LINE] = has_stb ? stb : clk, [CLK_LINE] = clk, [DIO_LINE] = dio},
                  .phase_ticks = ticks_left_for_begin(d),
                  .grids = grids_driven(chip, grids),
                  .digits = digits,
                  .field_end = digits,
                  .chip = chip};
    use_wiring(d, &chip->straight);
    return true;
}

bool vk16_describe_straight_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                             vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || (uint8_t)(digits - 1) >= CHIP_BYTE(chip->digits) ||
        !vk16_describe_(d, chip, digits, digits, dio, clk, stb))
        return false;
    d->no_dots = digits > CHIP_BYTE(chip->dotted_digits);
    return true;
}

bool vk16_describe_matrix_(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                           vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || (uint8_t)(grids - 1) >= CHIP_BYTE(chip->grids))
        return false;
    const uint16_t chips_segs = segs_in(chip, grids);
    if (!segs || segs > __builtin_popcount(chips_segs) ||
        !vk16_describe_(d, chip, 0, grids, dio, clk, stb))
        return false;
    const uint16_t first_segs = UINT16_MAX >> (16 - segs); /* pixels need all of these */
    if (!(first_segs & ~chips_segs)) {
        d->matrix.columns = segs;
        d->matrix.rows = grids;
    }
    return true;
}

vk16_status_t vk16_begin(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                         vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, d && vk16_describe_straight_(d, chip, digits, dio, clk, stb));
}

vk16_status_t vk16_begin_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, d && vk16_describe_matrix_(d, chip, grids, segs, dio, clk, stb));
}
