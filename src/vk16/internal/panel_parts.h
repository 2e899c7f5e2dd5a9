/* Reading a panel's table. An LED's code is its GRID's and its SEG's put together. */
#ifndef VK16_PANEL_PARTS_H
#define VK16_PANEL_PARTS_H

#include "digits.h"

/* A part is known by the address of its first item, with its kind and its count just before. */
INLINE const uint8_t *first_part(const vk16_panel_t *panel) {
    return FLASH_WORD(panel->parts) + 2;
}

INLINE uint8_t kind_of(const uint8_t *part) {
    return FLASH_BYTE(part - 2);
}

INLINE uint8_t count_of(const uint8_t *part) {
    return FLASH_BYTE(part - 1);
}

INLINE const uint8_t *next_part(const uint8_t *part) {
    return part + count_of(part) + 2;
}

INLINE bool is_grid(uint8_t code) {
    return (code & 0x8F) == VK16_GRID1;
}

INLINE bool is_seg(uint8_t code) {
    return code >= VK16_SEG1 && code <= VK16_SEG14;
}

INLINE uint8_t address_of(uint8_t led) {
    return (uint8_t)(led - 1) >> 3 & 0x0F;
}

INLINE uint8_t bit_of(uint8_t led) {
    uint8_t number = led - 1;
    uint8_t bit = number & 2 ? 4 : 1;
    if (number & 1)
        bit <<= 1;
    return number & 4 ? (uint8_t)(bit << 4) : bit;
}

void vk16_light_(vk16_t *d, uint8_t led, bool on);

enum {
    SEVEN = 0x7F,     /* the segments of a 7-segment digit */
    FOURTEEN = 0x7F7F /* and of a 14-segment one */
};

static inline uint16_t segments_of(const vk16_t *d) {
    return has_panel(d) && FLASH_WORD(panel_of(d)->font_14) ? FOURTEEN : SEVEN;
}

/* The first part of a kind, or a null pointer. */
const uint8_t *vk16_panel_part_(const vk16_panel_t *panel, uint8_t kind);

/* The chip's own number for a VK16_KEY, or UINT8_MAX if it has no such key. */
uint8_t vk16_key_number_(const vk16_chip_t *chip, uint8_t key);

/* Plain wiring as panels, with as many digits as any chip has. */
extern const vk16_panel_t vk16_panel_straight_, vk16_panel_split_, vk16_panel_anode_;

#endif
