/* A panel's keys: with the chip's numbers, or numbered as the panel lists them. */
#include "internal/wiring_panel.h"

uint32_t vk16_panel_read_(vk16_t *d) {
    return FLASH_POINTER(d->chip->straight.read)(d);
}

uint32_t vk16_panel_read_renumbered_(vk16_t *d) {
    uint32_t keys = vk16_panel_read_(d);
    const uint8_t *list = FLASH_POINTER(panel_of(d)->keys);
    const uint8_t bytes[] = {(uint8_t)keys, (uint8_t)(keys >> 8), (uint8_t)(keys >> 16),
                             (uint8_t)(keys >> 24)};
    uint32_t renumbered = 0;
    for (uint8_t index = keys ? FLASH_BYTE(&panel_of(d)->key_count) : 0; index--;) {
        uint8_t number = key_number(d->chip, FLASH_BYTE(list + index));
        renumbered <<= 1;
        if (number < 32 && bytes[number / 8] & mask_of(number))
            renumbered |= 1;
    }
    return renumbered;
}
