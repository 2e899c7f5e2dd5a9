/* The step for 14-segment digits, which only a panel made with VK16_PANEL_14 links. */
#include "internal/wiring_font.h"
#include "internal/wiring_panel.h"

enum {
    MIDDLE_BAR = VK16_SEG_G | VK16_SEG_G2,
    OUTER_SEGMENTS = SEVEN_SEGMENTS & ~VK16_SEG_G
};

static uint16_t shape_of(cell_t cell) {
    return cell.character ? FLASH_WORD(vk16_font_14_[font_index(cell.character)])
                          : segments_in(cell);
}

void vk16_panel_put_14_(vk16_t *d, uint8_t digit, cell_t cell) {
    uint16_t segments = shape_of(cell);
    if (segments & MIDDLE_BAR && FLASH_BYTE(&panel_of(d)->has_one_bar))
        segments |= MIDDLE_BAR;
    cell = reshaped(cell, segments);
    if (!(cell.flags & KEEP_SEGMENTS))
        vk16_set_leds_(d, inner_places_of(d, digit), 7, cell.inner);
    vk16_panel_put_with_colons_(d, digit, cell);
}

/* g changes places with g2, and h j k with n m l. */
cell_t vk16_turn_14_(cell_t cell) {
    uint16_t segments = shape_of(cell), turned = segments & OUTER_SEGMENTS;
    if (segments & VK16_SEG_G)
        turned |= VK16_SEG_G2;
    if (segments & VK16_SEG_G2)
        turned |= VK16_SEG_G;
    for (uint16_t from = VK16_SEG_H, to = VK16_SEG_N; from <= VK16_SEG_N; from <<= 1, to >>= 1)
        if (segments & from)
            turned |= to;
    return reshaped(cell, turned);
}
