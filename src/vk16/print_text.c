/* Printing a whole text. */
#include "internal/text.h"

static NOINLINE vk16_status_t print_rest(vk16_t *d, const char *text, bool in_flash,
                                         uint8_t digit) {
    if (has_panel(d)) {
        digit = FLASH_WORD(panel_of(d)->print)(d, &text, in_flash);
        if (!text_byte(text, in_flash))
            return VK16_OK;
    }
    vk16_cursor_t_ cursor = {.display = d, .used = digit};
    uint8_t byte;
    do {
        byte = text_byte(text++, in_flash);
        vk16_text_put_(&cursor, byte);
    } while (byte);
    return vk16_text_draw_(&cursor);
}

/* With a whole RAM byte for each digit there is no need to call anything. */
static vk16_status_t print(vk16_t *d, const char *text, bool in_flash) {
    if (!has_begun(d) || !text)
        return VK16_BAD_ARGUMENT;
    uint8_t address = 0;
    if (!has_panel(d) && !d->no_dots && !FLASH_BYTE(&d->chip->split_digits)) {
        cell_t cell;
        uint8_t *ram = d->ram;
        for (uint8_t end = 2 * d->digits; address < end && take_cell(&text, in_flash, &cell);
             address += 2, ram += 2) {
            uint8_t segments = FLASH_BYTE(&vk16_font_7_[cell.index]) | cell.dot;
            if (*ram != segments) {
                *ram = segments;
                mark_changed(d, address);
            }
        }
        if (!text_byte(text, in_flash))
            return VK16_OK;
    }
    return print_rest(d, text, in_flash, address / 2);
}

vk16_status_t vk16_print(vk16_t *d, const char *text) {
    return print(d, text, false);
}

vk16_status_t vk16_print_P(vk16_t *d, const char *text_in_flash) {
    return print(d, text_in_flash, true);
}
