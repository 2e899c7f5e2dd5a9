/* Digits of 14 segments, which only a panel made with VK16_PANEL_14 links. */
#include "internal/wiring_font.h"
#include "internal/wiring_panel.h"

enum {
    MIDDLE_BAR = VK16_SEG_G | VK16_SEG_G2
};

cell_t vk16_shaped_14_(cell_t cell) {
    if (!cell.character)
        return cell;
    return reshaped(cell, FLASH_WORD(vk16_font_14_[font_index(cell.character)]));
}

void vk16_straight_14_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    cell = vk16_shaped_14_(cell);
    const uint8_t first = (cell.pattern & SEVEN_SEGMENTS) | (cell.inner & 1 ? STRAIGHT_14_G2 : 0);
    const uint8_t second = cell.inner >> 1 | (cell.pattern & DOT ? STRAIGHT_14_DOT : 0);
    uint8_t set_in_second = cell.flags & KEEP_DOT ? 0 : STRAIGHT_14_DOT;
    if (!(cell.flags & KEEP_SEGMENTS)) {
        vk16_store_(d, 2 * digit, 0xFF, first);
        set_in_second |= STRAIGHT_14_H_TO_N;
    }
    vk16_store_(d, 2 * digit + 1, set_in_second, second);
}

void vk16_panel_put_14_(vk16_t *d, uint8_t digit, cell_t cell) {
    cell = vk16_shaped_14_(cell);
    if (segments_in(cell) & MIDDLE_BAR && FLASH_BYTE(&table_of(d)->has_one_bar))
        cell = reshaped(cell, segments_in(cell) | MIDDLE_BAR);
    if (!(cell.flags & KEEP_SEGMENTS))
        vk16_set_leds_(d, inner_places_of(d, digit), 7, cell.inner);
    vk16_panel_put_with_colons_(d, digit, cell);
}
