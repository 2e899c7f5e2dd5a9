/* Checking that a chip can drive a panel, and starting it. */
#include "internal/panel_parts.h"

/* What a table has named so far. */
typedef struct {
    uint8_t leds[VK16_RAM_BYTES_];
    uint32_t keys;
    uint16_t colons;
    uint8_t kinds;
    bool control_led; /* it may still be named */
} named_t;

static bool name_led(named_t *named, uint8_t led) {
    if (led == VK16_CONTROL_LED && named->control_led) {
        named->control_led = false;
        return true;
    }
    uint8_t *byte = &named->leds[address_of(led)];
    uint8_t bit = bit_of(led);
    if (!is_grid(led & 0xF0) || !is_seg(led & 0x0F) || *byte & bit)
        return false;
    *byte |= bit;
    return true;
}

/* The LEDs that a segment's pin makes with every digit's. */
static bool name_segment(named_t *named, const uint8_t *commons, uint8_t pin) {
    for (uint8_t digit = count_of(commons); digit--;) {
        uint8_t common = FLASH_BYTE(commons + digit);
        bool crossed = is_grid(common) ? is_seg(pin) : is_seg(common) && is_grid(pin);
        if (!crossed || !name_led(named, common | pin))
            return false;
    }
    return true;
}

static bool name_key(named_t *named, const vk16_chip_t *chip, uint8_t key) {
    uint8_t number = vk16_key_number_(chip, key);
    if (number == UINT8_MAX)
        return false;
    uint32_t before = named->keys;
    named->keys |= (uint32_t)1 << number;
    return named->keys != before;
}

static bool name_colon(named_t *named, uint8_t digits_before, uint8_t digits) {
    if (!digits_before || digits_before > digits)
        return false;
    uint16_t before = named->colons;
    named->colons |= (uint16_t)(1 << digits_before);
    return named->colons != before;
}

static bool name_part(named_t *named, const vk16_chip_t *chip, const uint8_t *commons,
                      const uint8_t *part) {
    uint8_t kind = kind_of(part);
    uint8_t count = count_of(part);
    uint8_t digits = count_of(commons);
    uint8_t kind_bit =
        bit_of(kind == VK16_PART_DOTS_ ? VK16_PART_DP_ : kind); /* one or the other */
    if (kind > VK16_PART_KEYS_ || !count || (kind == VK16_PART_DOTS_ && count > digits) ||
        (kind != VK16_PART_COLON_ && named->kinds & kind_bit))
        return false;
    named->kinds |= kind_bit;

    for (uint8_t index = 0; index < count; index++) {
        uint8_t item = FLASH_BYTE(part + index);
        bool fine = true;
        if (kind == VK16_PART_SEGMENTS_ || kind == VK16_PART_DP_)
            fine = name_segment(named, commons, item);
        else if (kind == VK16_PART_KEYS_)
            fine = name_key(named, chip, item);
        else if (kind == VK16_PART_COLON_ && !index)
            fine = count > 1 && name_colon(named, item, digits);
        else if (kind != VK16_PART_DIGITS_ && (kind != VK16_PART_DOTS_ || item != VK16_NO_LED))
            fine = name_led(named, item);
        if (!fine)
            return false;
    }
    return true;
}

/* How many GRID pins the panel needs, or 0 if the chip cannot drive it. */
static uint8_t grids_needed(const vk16_chip_t *chip, const vk16_panel_t *panel,
                            const uint8_t *commons) {
    const uint8_t *segments = vk16_panel_part_(panel, VK16_PART_SEGMENTS_);
    if (!segments || !count_of(commons) || count_of(commons) > MAX_DIGITS)
        return 0;
    uint8_t count = count_of(segments);
    if (FLASH_WORD(panel->font_14) ? count != 13 && count != 14 : count != 7)
        return 0;

    named_t named;
    memset(&named, 0, sizeof named);
    named.control_led = FLASH_BYTE(&chip->family) == FAMILY_1650;
    for (const uint8_t *part = first_part(panel); kind_of(part); part = next_part(part))
        if (!name_part(&named, chip, commons, part))
            return 0;

    uint8_t grids = 0;
    uint16_t segs = 0;
    for (uint8_t address = 0; address < VK16_RAM_BYTES_; address += 2) {
        uint16_t on_grid = (uint16_t)(named.leds[address + 1] << 8) | named.leds[address];
        segs |= on_grid;
        if (on_grid)
            grids = address / 2 + 1;
    }
    if (grids > FLASH_BYTE(&chip->grids) || segs & ~segs_in(chip, grids))
        return 0;
    return grids;
}

bool vk16_describe_panel_(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                          vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    const uint8_t *commons = chip && panel ? vk16_panel_part_(panel, VK16_PART_DIGITS_) : NULL;
    uint8_t grids = commons ? grids_needed(chip, panel, commons) : 0;
    if (!grids || !vk16_describe_(d, chip, count_of(commons), grids, dio, clk, stb))
        return false;
    d->wiring = &panel->wiring;
    return true;
}

bool vk16_describe_anode_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                          vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || CHIP_BYTE(chip->grids) < 7 || !digits || digits > MAX_DIGITS)
        return false;
    bool has_the_seg = segs_in(chip, 7) >> (digits - 1) & 1;
    if (!has_the_seg || !vk16_describe_(d, chip, digits, 7, dio, clk, stb))
        return false;
    d->no_dots = CHIP_BYTE(chip->grids) == 7;
    d->wiring = &vk16_panel_anode_.wiring;
    return true;
}

vk16_status_t vk16_begin_panel(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                               vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_panel_(d, chip, panel, dio, clk, stb));
}

vk16_status_t vk16_begin_anode(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                               vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, vk16_describe_anode_(d, chip, digits, dio, clk, stb));
}
