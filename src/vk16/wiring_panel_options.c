/* Icons, upside-down mounting and the user's glyphs. */
#include "internal/panel_parts.h"

vk16_status_t vk16_set_icon(vk16_t *d, uint8_t icon, bool on) {
    if (!has_begun(d) || !has_panel(d))
        return VK16_BAD_ARGUMENT;
    const uint8_t *icons = vk16_panel_part_(panel_of(d), VK16_PART_ICONS_);
    if (!icons || icon >= count_of(icons))
        return VK16_BAD_ARGUMENT;
    vk16_light_(d, FLASH_BYTE(icons + icon), on);
    return VK16_OK;
}

/* Straight wiring can do neither of the next two by itself. */
static void use_a_panel(vk16_t *d) {
    if (!has_panel(d))
        d->wiring = FLASH_BYTE(&d->chip->split_digits) ? &vk16_panel_split_.wiring
                                                       : &vk16_panel_straight_.wiring;
}

vk16_status_t vk16_set_upside_down(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (on == !d->upside_down) {
        vk16_fill_(d, 0, ' ', ' ');
        use_a_panel(d);
        d->upside_down = on;
    }
    return VK16_OK;
}

vk16_status_t vk16_set_glyphs(vk16_t *d, const vk16_glyph_t *glyphs) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    for (const vk16_glyph_t *glyph = glyphs; glyph && FLASH_BYTE(&glyph->character); glyph++)
        if (FLASH_WORD(glyph->segments) & (uint16_t)~segments_of(d))
            return VK16_BAD_ARGUMENT;
    use_a_panel(d);
    d->glyphs = glyphs;
    return VK16_OK;
}
