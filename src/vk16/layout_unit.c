/* Laying out the unit after a number. */
#include "internal/layout_text.h"
#include "internal/wiring_font_letters.h"

/* On 7 segments these letters have a figure's shape, or nearly, so that 12s would read as 125. Each
 * is followed by the shape that it has at the start of a unit. */
/* clang-format off */
static const uint8_t unlike_figures[] VK16_FLASH_ = {
    's', A|C|D|F,   'S', A|C|D|F,   'g', A|C|D|E|F,  'q', A|B|D|F|G,  'Q', A|B|D|F|G,  'O', C|D|E|G,
    'z', A|B|D|E,   'Z', A|B|D|E,   'l', D|E|F,      'I', E,          0
};
/* clang-format on */

/* 0 if the font's shape will do. */
static uint8_t shape_in_unit(uint8_t letter) {
    const uint8_t *row = unlike_figures;
    for (uint8_t listed; (listed = FLASH_NEXT(row)); row++)
        if (listed == letter)
            return FLASH_BYTE(row);
    return 0;
}

/* The cell keeps its letter, so 14 segments and a glyph of the user's show it as usual. */
void vk16_draw_unit_(vk16_t *d, uint8_t first, const char *unit, bool in_flash) {
    const uint8_t letter = text_byte(unit, in_flash), shape = shape_in_unit(letter);
    if (shape) {
        uint8_t mark = mark_for(text_byte(++unit, in_flash));
        if (mark) {
            mark = vk16_light_for_(d, first, mark);
            unit++;
        }
        put(d, first++, (cell_t){shape | (mark & DOT), 0, letter, mark});
    }
    vk16_draw_text_(d, first, unit, in_flash);
}
