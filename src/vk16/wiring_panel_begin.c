/*
 * Checking that a chip can drive a panel, and starting it. The rules that hold on every chip were
 * checked while the panel was compiled. With link-time optimisation the compiler does the rest too.
 */
#include "internal/wiring_panel.h"

INLINE uint32_t pins_of(const vk16_panel_t *panel, vk16_panel_fault_t part) {
    return CHIP_LONG(panel->pins[part - VK16_BAD_DIGITS]);
}

INLINE uint32_t led_pins(const vk16_panel_t *panel) {
    return pins_of(panel, VK16_BAD_DIGITS) | pins_of(panel, VK16_BAD_SEGMENTS) |
           pins_of(panel, VK16_BAD_DOTS) | pins_of(panel, VK16_BAD_COLON) |
           pins_of(panel, VK16_BAD_ICONS);
}

/* A set with so many pins, from the first. */
INLINE uint32_t first_pins(uint8_t count) {
    return ((uint32_t)1 << count) - 1;
}

/* The number of the panel's highest GRID pin that the chip has. That picks the chip's mode. */
INLINE uint8_t grids_used(const vk16_chip_t *chip, const vk16_panel_t *panel) {
    unsigned grids = (unsigned)(led_pins(panel) >> 16 & first_pins(CHIP_BYTE(chip->grids)));
    return (uint8_t)(8 * (int)sizeof grids - __builtin_clz(grids | 1));
}

INLINE uint32_t chips_led_pins(const vk16_chip_t *chip, const vk16_panel_t *panel) {
    uint32_t segs = segs_in(chip, grids_used(chip, panel));
    if (is_1650(CHIP_BYTE(chip->family)) && CHIP_BYTE(panel->seg9_is_control))
        segs |= VK16_SET_OF_PIN_(VK16_SEG9);
    return first_pins(CHIP_BYTE(chip->grids)) << 16 | segs;
}

/* K pins count as GRID pins here, and KS pins as SEG pins. A TM1630 has neither SEG1 nor KS1. */
INLINE uint32_t chips_key_pins(const vk16_chip_t *chip) {
    return first_pins(CHIP_BYTE(chip->key_lines)) << (15 + CHIP_BYTE(chip->first_line)) |
           (first_pins(CHIP_BYTE(chip->key_sources)) & CHIP_WORD(chip->segs));
}

vk16_panel_fault_t vk16_check_panel(const vk16_chip_t *chip, const vk16_panel_t *panel) {
    if (!chip || !panel)
        return VK16_NO_PANEL;
    const uint8_t on_any_chip = FLASH_BYTE(&panel->fault);
    uint32_t lacking = ~chips_led_pins(chip, panel);
    for (vk16_panel_fault_t part = VK16_BAD_DIGITS; part != VK16_NO_PANEL; part++) {
        if (part == VK16_BAD_KEYS)
            lacking = ~chips_key_pins(chip);
        if (part == on_any_chip || pins_of(panel, part) & lacking)
            return part;
    }
    return VK16_PANEL_OK;
}

/* The same verdict without the loop, which the compiler could not work out. */
INLINE bool can_drive(const vk16_chip_t *chip, const vk16_panel_t *panel) {
    return chip && panel && CHIP_BYTE(panel->fault) == VK16_PANEL_OK &&
           !(led_pins(panel) & ~chips_led_pins(chip, panel)) &&
           !(pins_of(panel, VK16_BAD_KEYS) & ~chips_key_pins(chip));
}

bool vk16_describe_panel_(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                          vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    if (!can_drive(chip, panel) || !vk16_describe_(d, chip, CHIP_BYTE(panel->digit_count),
                                                   grids_used(chip, panel), dio, clk, stb))
        return false;
    use_wiring(d, &CHIP_POINTER(panel->board)->wiring);
    return true;
}

vk16_status_t vk16_begin_panel(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                               vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, d && vk16_describe_panel_(d, chip, panel, dio, clk, stb));
}
