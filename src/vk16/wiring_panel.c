/* Wiring by a panel's table. */
#include "internal/wiring_panel.h"

/* The changes are noted in local variables, which is faster than noting each in the display. */
NOINLINE void vk16_set_leds_(vk16_t *d, const vk16_place_t_ *places, uint8_t count,
                             uint8_t pattern) {
    const uint8_t *next = &places->address;
    uint8_t first = d->first, end = d->end;
    do {
        uint8_t address = FLASH_NEXT(next);
        uint8_t *byte = &d->ram[address];
        uint8_t was = *byte, change = pattern & 1 ? ~was : was;
        change &= FLASH_NEXT(next);
        if (change) {
            *byte = was ^ change;
            if (address < first)
                first = address;
            if (address >= end)
                end = address + 1;
        }
        pattern >>= 1;
    } while (--count);
    d->first = first;
    d->end = end;
}

INLINE uint8_t has_colon(const vk16_t *d, uint8_t digit) {
    const bool *has_colons = table_of(d)->has_colon;
    return FLASH_BYTE(has_colons + digit);
}

NOINLINE void vk16_panel_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    const vk16_place_t_ *places = places_of(d, digit);
    uint8_t count = cell.flags & KEEP_DOT || d->no_dots ? DOT_PLACE : DOT_PLACE + 1;
    if (!(cell.flags & KEEP_SEGMENTS))
        vk16_set_leds_(d, places, count, cell.pattern);
    else if (count > DOT_PLACE)
        vk16_set_leds_(d, places + DOT_PLACE, 1, cell.pattern >> DOT_PLACE);
}

static NOINLINE void put_with_colon(vk16_t *d, uint8_t digit, cell_t cell) {
    vk16_panel_put_(d, digit, cell);
    if (cell.flags & KEEP_COLON || is_field_edge(d, digit))
        return;
    const uint8_t *colon = FLASH_POINTER(table_of(d)->colons);
    while (FLASH_NEXT(colon) != (uint8_t)(digit + 1)) {
        uint8_t leds = FLASH_NEXT(colon);
        colon += leds;
    }
    for (uint8_t leds = FLASH_NEXT(colon); leds; leds--)
        set_led(d, FLASH_NEXT(colon), cell.flags & COLON ? 0xFF : 0);
}

void vk16_panel_put_with_colons_(vk16_t *d, uint8_t digit, cell_t cell) {
    if (has_colon(d, digit))
        put_with_colon(d, digit, cell);
    else
        vk16_panel_put_(d, digit, cell);
}

uint8_t vk16_panel_marks_(const vk16_t *d, uint8_t digit) {
    return FLASH_BYTE(&places_of(d, digit)[DOT_PLACE].mask) && !d->no_dots ? DOT : 0;
}

uint8_t vk16_panel_marks_with_colons_(const vk16_t *d, uint8_t digit) {
    uint8_t marks = vk16_panel_marks_(d, digit);
    if (has_colon(d, digit) && !is_field_edge(d, digit))
        marks |= COLON;
    return marks;
}

vk16_status_t vk16_set_icon(vk16_t *d, uint8_t icon, bool on) {
    if (!has_begun(d) || !has_panel(d) || icon >= FLASH_BYTE(&panel_of(d)->icon_count))
        return VK16_BAD_ARGUMENT;
    const uint8_t *icons = FLASH_POINTER(panel_of(d)->icons);
    set_led(d, FLASH_BYTE(icons + icon), on ? 0xFF : 0);
    return VK16_OK;
}
