/*
 * Describing a display that needs no panel. That touches no pin, and when the arguments are
 * constants the compiler can do all the checking.
 */
#include "core.h"

static inline bool is_pin(vk16_pin_t pin) {
#if defined(PINF) && defined(DDRF)
    /* The buses count on DDRx following PINx, which for port F of the ATmega64 and 128 it does not.
     */
    if (&DDRF != &PINF + 1 && (uint8_t)pin == (uint8_t)VK16_PIN(F, 0))
        return false;
#endif
    return pin >> 8;
}

bool vk16_describe_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, uint8_t setup,
                    vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    if (setup & TWO_WIRES ? stb != VK16_NO_PIN : !is_pin(stb))
        return false;
    if (!d || !is_pin(dio) || !is_pin(clk) || dio == clk || stb == dio || stb == clk)
        return false;
    memset(d, 0, sizeof *d);
    d->pins[STB_LINE] = setup & TWO_WIRES ? clk : stb;
    d->pins[CLK_LINE] = clk;
    d->pins[DIO_LINE] = dio;
    d->digits = digits;
    d->setup = setup;
    d->chip = chip;
    d->wiring = &chip->straight;
    return true;
}

bool vk16_describe_straight_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                             vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || (uint8_t)(digits - 1) >= CHIP_BYTE(chip->digits))
        return false;
    uint8_t setup = setup_for(chip, digits);
    if (digits > CHIP_BYTE(chip->dotted_digits))
        setup |= NO_DOTS;
    return vk16_describe_(d, chip, digits, setup, dio, clk, stb);
}

bool vk16_describe_matrix_(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                           vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || (uint8_t)(grids - 1) >= CHIP_BYTE(chip->grids))
        return false;
    uint8_t setup = setup_for(chip, grids);
    return segs && segs <= __builtin_popcount(segs_in(chip, setup)) &&
           vk16_describe_(d, chip, 0, setup, dio, clk, stb);
}

vk16_status_t vk16_begin(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                         vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_straight_(d, chip, digits, dio, clk, stb));
}

vk16_status_t vk16_begin_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_matrix_(d, chip, grids, segs, dio, clk, stb));
}
