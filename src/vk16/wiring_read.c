/* Reading a digit back from the shadow. */
#include "internal/wiring_panel.h"
#include "print.h"

static uint8_t read_leds(const vk16_t *d, const vk16_place_t_ *places, uint8_t count) {
    uint8_t pattern = 0;
    while (count--) {
        pattern <<= 1;
        if (d->ram[FLASH_BYTE(&places[count].address)] & FLASH_BYTE(&places[count].mask))
            pattern |= 1;
    }
    return pattern;
}

static uint16_t read_panel(const vk16_t *d, uint8_t digit) {
    uint8_t inner =
        segments_of(d) == SEVEN_SEGMENTS ? 0 : read_leds(d, inner_places_of(d, digit), 7);
    return (uint16_t)(inner << 8) | read_leds(d, places_of(d, digit), 8);
}

static uint16_t read_straight_14(uint8_t first, uint8_t second) {
    const uint8_t inner = (uint8_t)(second << 1 | (first & STRAIGHT_14_G2 ? 1 : 0));
    const uint8_t outer = (first & SEVEN_SEGMENTS) | (second & STRAIGHT_14_DOT ? DOT : 0);
    return (uint16_t)(inner << 8 | outer);
}

/* The dot's bit counts only if the digit has one. */
static uint16_t read_on_board(const vk16_t *d, uint8_t digit) {
    const uint8_t kind = wiring_kind(d);
    if (kind & VK16_WIRED_BY_TABLE_)
        return read_panel(d, digit);
    const uint8_t *byte = &d->ram[straight_address(digit)];
    if (kind & VK16_HAS_14_SEGMENTS_)
        return read_straight_14(byte[0], byte[1]);
    if (kind & VK16_WIRED_SPLIT_)
        return (byte[0] & SPLIT_LOW) | (uint8_t)((byte[1] & SPLIT_HIGH) << SPLIT_SHIFT);
    if (kind & VK16_WIRED_FROM_SEG2_)
        return byte[0] >> 1 | (uint8_t)(byte[1] << SPLIT_SHIFT);
    return *byte;
}

uint16_t vk16_get_segments(const vk16_t *d, uint8_t digit) {
    if (has_begun(d) && is_joined(d))
        d = part_with(d, &digit);
    if (!has_begun(d) || digit >= d->digits)
        return 0;
    uint16_t pattern = read_on_board(d, d->upside_down ? opposite_digit(d, digit) : digit);
    pattern &= FOURTEEN_SEGMENTS;
    if (d->upside_down)
        pattern = segments_in(vk16_turned_(d, cell_of_pattern(pattern, 0)));
    if (vk16_marks_(d, digit) & DOT)
        pattern |= read_on_board(d, digit_of_marks(d, digit)) & DOT;
    return pattern;
}
