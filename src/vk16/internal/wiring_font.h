/* The fonts. Each has the 95 printable ASCII characters, a stand-in and the degree sign. */
#ifndef VK16_WIRING_FONT_H
#define VK16_WIRING_FONT_H

#include "core.h"

enum {
    STAND_IN = 0x7F,
    DEGREE = 0xB0,
    FONT_SIZE = STAND_IN - ' ' + 2
};

extern const uint8_t vk16_font_7_[FONT_SIZE];
extern const uint16_t vk16_font_14_[FONT_SIZE];

INLINE uint8_t font_index(uint8_t character) {
    uint8_t index = character - ' ';
    if (index > STAND_IN - ' ')
        index = STAND_IN - ' ';
    if (character == DEGREE)
        index = FONT_SIZE - 1;
    return index;
}

INLINE uint8_t font_7(uint8_t character) {
    return FLASH_BYTE(&vk16_font_7_[font_index(character)]);
}

#endif
