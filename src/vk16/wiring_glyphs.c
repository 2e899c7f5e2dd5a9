/* The step for the user's own glyphs. */
#include "internal/wiring.h"
#include "panel.h"

cell_t vk16_use_glyphs_(const vk16_t *d, cell_t cell) {
    const vk16_glyph_t *glyph = d->glyphs;
    for (uint8_t character; glyph && (character = FLASH_BYTE(&glyph->character)); glyph++)
        if (character == cell.character)
            return reshaped(cell, FLASH_WORD(glyph->segments));
    return cell;
}

static void put_with_glyphs(vk16_t *d, uint8_t digit, cell_t cell) {
    put_on_board(d, digit, vk16_use_glyphs_(d, cell));
}

vk16_status_t vk16_set_glyphs(vk16_t *d, const vk16_glyph_t *glyphs) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    for (const vk16_glyph_t *glyph = glyphs; glyph && FLASH_BYTE(&glyph->character); glyph++)
        if (FLASH_WORD(glyph->segments) & (uint16_t)~segments_of(d))
            return VK16_BAD_ARGUMENT;
    if (!d->digits) /* on a matrix, d->matrix lies where d->glyphs would */
        return VK16_OK;
    d->glyphs = glyphs;
    if (!d->upside_down) /* or else put_turned is in use, which applies the glyphs itself */
        d->put = put_with_glyphs;
    return VK16_OK;
}
