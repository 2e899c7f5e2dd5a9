/* Reading a panel's record. wiring_codes.h says how it names LEDs. */
#ifndef VK16_WIRING_PANEL_H
#define VK16_WIRING_PANEL_H

#include "../panel.h"
#include "wiring.h"

INLINE bool has_panel(const vk16_t *d) {
    return wiring_kind(d) == VK16_WIRED_BY_PANEL_;
}

/* A panel starts with its wiring record. */
INLINE const vk16_panel_t *panel_of(const vk16_t *d) {
    return (const vk16_panel_t *)d->wiring;
}

enum {
    DOT_PLACE = 7
};

/* The places of a digit's segments a..g, and of its dot. */
INLINE const vk16_place_t_ *places_of(const vk16_t *d, uint8_t digit) {
    return FLASH_POINTER(panel_of(d)->outer)[digit];
}

/* Those of g2..n, on a panel with 14 segments. */
INLINE const vk16_place_t_ *inner_places_of(const vk16_t *d, uint8_t digit) {
    return FLASH_POINTER(panel_of(d)->inner)[digit];
}

/* 1 << (led & 7), without the loop that such a shift is on an AVR. */
INLINE uint8_t mask_of(uint8_t led) {
    uint8_t mask = led & 2 ? 4 : 1;
    if (led & 1)
        mask <<= 1;
    return led & 4 ? (uint8_t)(mask << 4) : mask;
}

/* Sets the LEDs at one or more places, from the lowest bit of the pattern up. */
void vk16_set_leds_(vk16_t *d, const vk16_place_t_ *places, uint8_t count, uint8_t pattern);

/* The chip's own number for a VK16_KEY. */
INLINE uint8_t key_number(const vk16_chip_t *chip, uint8_t key) {
    uint8_t line = (uint8_t)(VK16_GRID_INDEX_(key) + 1 - FLASH_BYTE(&chip->first_line));
    return (uint8_t)(VK16_SEG_INDEX_(key) * FLASH_BYTE(&chip->key_lines) + line);
}

#endif
