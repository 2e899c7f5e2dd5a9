/*
 * Describing a display that needs no panel. That touches no pin, and when the arguments are
 * constants the compiler can do all the checking.
 */
#include "internal/core.h"

static inline bool is_pin(vk16_pin_t pin) {
#if defined(PINF) && defined(DDRF)
    /* The buses count on DDRx following PINx, which for port F of the ATmega64 and 128 it does not.
     */
    if (&DDRF != &PINF + 1 && (uint8_t)pin == (uint8_t)VK16_PIN(F, 0))
        return false;
#endif
    return pin >> 8;
}

bool vk16_describe_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, uint8_t grids,
                    vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    bool has_stb = CHIP_BYTE(chip->family) == FAMILY_3_WIRES;
    if (has_stb ? !is_pin(stb) : stb != VK16_NO_PIN)
        return false;
    if (!d || !is_pin(dio) || !is_pin(clk) || dio == clk || stb == dio || stb == clk)
        return false;
    memset(d, 0, sizeof *d);
    d->pins[STB_LINE] = has_stb ? stb : clk;
    d->pins[CLK_LINE] = clk;
    d->pins[DIO_LINE] = dio;
    d->grids = grids_driven(chip, grids);
    d->digits = d->field_count = digits;
    d->chip = chip;
    d->wiring = &chip->straight;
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
    return segs && segs <= __builtin_popcount(segs_in(chip, grids)) &&
           vk16_describe_(d, chip, 0, grids, dio, clk, stb);
}

vk16_status_t vk16_begin(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                         vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_straight_(d, chip, digits, dio, clk, stb));
}

vk16_status_t vk16_begin_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_matrix_(d, chip, grids, segs, dio, clk, stb));
}
