/* The step for a display that is mounted upside down. */
#include "internal/optional.h"
#include "internal/wiring_panel.h"

DEFINE_MARK(turn);

enum {
    OUTER_SEGMENTS = SEVEN_SEGMENTS & ~VK16_SEG_G
};

/* g changes places with g2, and h j k with n m l. Only a 14-segment panel points to this, and that
 * counts only if the program calls into this file: see VK16_IF_LINKED_. */
cell_t vk16_turn_14_(cell_t cell) {
    ONLY_IF_NEEDED(turn);
    uint16_t segments = segments_in(vk16_shaped_14_(cell)), turned = segments & OUTER_SEGMENTS;
    if (segments & VK16_SEG_G)
        turned |= VK16_SEG_G2;
    if (segments & VK16_SEG_G2)
        turned |= VK16_SEG_G;
    for (uint16_t from = VK16_SEG_H, to = VK16_SEG_N; from <= VK16_SEG_N; from <<= 1, to >>= 1)
        if (segments & from)
            turned |= to;
    return reshaped(cell, turned);
}

/* a b c change places with d e f. */
cell_t vk16_turned_(const vk16_t *d, cell_t cell) {
    NOTE_NEED(turn);
    vk16_turn_t_ *turn_14 = FLASH_POINTER(d->wiring->turn_14);
    if (turn_14)
        cell = turn_14(cell);
    uint8_t differ = (cell.pattern ^ cell.pattern >> 3) & (VK16_SEG_A | VK16_SEG_B | VK16_SEG_C);
    cell.pattern ^= (uint8_t)(differ | differ << 3);
    return cell;
}

/* A cell's segments and its marks go to different digits of the board. */
static void put_turned(vk16_t *d, uint8_t digit, cell_t cell) {
    cell = vk16_use_glyphs_(d, cell);
    if (d->upside_down) {
        digit = opposite_digit(d, digit);
        cell_t turned = vk16_turned_(d, cell);
        turned.flags |= KEEP_DOT | KEEP_COLON;
        put_on_board(d, digit, turned);
        if (!digit--)
            return;
        cell.flags |= KEEP_SEGMENTS;
    }
    put_on_board(d, digit, cell);
}

vk16_status_t vk16_set_upside_down(vk16_t *d, bool on) {
    if (!has_begun(d) || is_joined(d))
        return VK16_BAD_ARGUMENT;
    if (on != d->upside_down) {
        const span_t field = open_field(d);
        for (uint8_t digit = 0; digit < d->digits; digit++)
            put(d, digit, (cell_t){.character = ' '});
        use_field(d, field);
        d->upside_down = on;
        d->put = put_turned;
    }
    return VK16_OK;
}
