/* A panel of 7-segment digits that is wired straight, but may lack the dots or have a colon. */
#include "internal/wiring_panel.h"

INLINE const vk16_straight_board_t_ *straight_board_of(const vk16_t *d) {
    return (const vk16_straight_board_t_ *)d->wiring;
}

/* A clock module has no dots. If it has a colon, that takes the place of one digit's dot. */
uint8_t vk16_clock_marks_(const vk16_t *d, uint8_t digit) {
    const bool has_colon = digit == FLASH_BYTE(&straight_board_of(d)->digit_before_colon);
    return has_colon && !is_field_edge(d, digit) ? COLON : 0;
}

void vk16_clock_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    const bool sets_colon = !(cell.flags & KEEP_COLON) && vk16_clock_marks_(d, digit);
    const uint8_t pattern = (cell.pattern & SEVEN_SEGMENTS) | (cell.flags & COLON ? DOT : 0);
    const uint8_t flags = (cell.flags & KEEP_SEGMENTS) | (sets_colon ? 0 : KEEP_DOT);
    vk16_straight_put_(d, digit, cell_of_pattern(pattern, flags));
}

/* Any other has dots, or a colon that is somewhere else. */
uint8_t vk16_straight_panel_marks_(const vk16_t *d, uint8_t digit) {
    const bool lacks_dots = d->no_dots || wiring_kind(d) & VK16_LACKS_DOTS_;
    return vk16_clock_marks_(d, digit) | (lacks_dots ? 0 : DOT);
}

void vk16_straight_panel_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    const vk16_place_t_ *colon = &straight_board_of(d)->colon;
    const uint8_t marks = vk16_straight_panel_marks_(d, digit);
    if (marks & COLON && !(cell.flags & KEEP_COLON))
        vk16_store_(d, FLASH_BYTE(&colon->address), FLASH_BYTE(&colon->mask),
                    cell.flags & COLON ? 0xFF : 0);
    if (!(marks & DOT))
        cell.flags |= KEEP_DOT;
    vk16_straight_put_(d, digit, cell);
}
