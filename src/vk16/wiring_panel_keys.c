/* Numbering keys as a panel lists them. */
#include "internal/panel_parts.h"

uint8_t vk16_key_number_(const vk16_chip_t *chip, uint8_t key) {
    uint8_t source = (key >> 4) - 1;
    uint8_t line = (key & 0x0F) - FLASH_BYTE(&chip->first_line);
    uint8_t lines = FLASH_BYTE(&chip->key_lines);
    if (source >= FLASH_BYTE(&chip->key_sources) || line >= lines)
        return UINT8_MAX;
    return (uint8_t)(source * lines + line);
}

uint32_t vk16_panel_read_(vk16_t *d) {
    uint32_t keys = FLASH_WORD(d->chip->straight.read)(d);
    const uint8_t *list = keys ? vk16_panel_part_(panel_of(d), VK16_PART_KEYS_) : NULL;
    if (!list)
        return keys;
    uint32_t renumbered = 0;
    for (uint8_t key = count_of(list); key--;) {
        uint8_t number = vk16_key_number_(d->chip, FLASH_BYTE(list + key));
        uint16_t half = (uint16_t)(number & 16 ? keys >> 16 : keys);
        uint8_t byte = (uint8_t)(number & 8 ? half >> 8 : half);
        renumbered <<= 1;
        if (byte & bit_of(number + 1))
            renumbered |= 1;
    }
    return renumbered;
}
