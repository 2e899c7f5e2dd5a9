/* Reading a panel's record. wiring_codes.h says how it names LEDs. */
#ifndef VK16_WIRING_PANEL_H
#define VK16_WIRING_PANEL_H

#include "../panel.h"
#include "wiring.h"

INLINE bool has_panel(const vk16_t *d) {
    return wiring_kind(d) & VK16_WIRED_BY_PANEL_;
}

/* Every kind of board starts with its wiring record. */
INLINE const vk16_board_t_ *panel_of(const vk16_t *d) {
    return (const vk16_board_t_ *)d->wiring;
}

INLINE const vk16_table_board_t_ *table_of(const vk16_t *d) {
    return (const vk16_table_board_t_ *)d->wiring;
}

enum {
    DOT_PLACE = 7
};

/* The places of a digit's segments a..g, and of its dot. */
INLINE const vk16_place_t_ *places_of(const vk16_t *d, uint8_t digit) {
    return FLASH_POINTER(table_of(d)->outer)[digit];
}

/* Those of g2..n, on a panel with 14 segments. */
INLINE const vk16_place_t_ *inner_places_of(const vk16_t *d, uint8_t digit) {
    return FLASH_POINTER(table_of(d)->inner)[digit];
}

/* 1 << (led & 7), without the loop that such a shift is on an AVR. */
INLINE uint8_t mask_of(uint8_t led) {
    uint8_t mask = led & 2 ? 4 : 1;
    if (led & 1)
        mask <<= 1;
    return led & 4 ? (uint8_t)(mask << 4) : mask;
}

/* bits is 0xFF to light it, or 0. */
static inline void set_led(vk16_t *d, uint8_t led, uint8_t bits) {
    vk16_store_(d, VK16_ADDRESS_OF_LED_(led), mask_of(led), bits);
}

/* Straight digits of 14 segments have g2 where a pattern has its dot, and the dot after n. */
enum {
    STRAIGHT_14_G2 = 0x80, /* in the first byte */
    STRAIGHT_14_H_TO_N = 0x3F,
    STRAIGHT_14_DOT = 0x40
};

/* The cell with its character, if it has one, in the shape of the 14-segment font. */
cell_t vk16_shaped_14_(cell_t cell);

/* Sets the LEDs at one or more places, from the lowest bit of the pattern up. */
void vk16_set_leds_(vk16_t *d, const vk16_place_t_ *places, uint8_t count, uint8_t pattern);

/* The chip's own number for a VK16_KEY. */
INLINE uint8_t key_number(const vk16_chip_t *chip, uint8_t key) {
    uint8_t line = (uint8_t)(VK16_GRID_INDEX_(key) + 1 - FLASH_BYTE(&chip->first_line));
    return (uint8_t)(VK16_SEG_INDEX_(key) * FLASH_BYTE(&chip->key_lines) + line);
}

#endif
