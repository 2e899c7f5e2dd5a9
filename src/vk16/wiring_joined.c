/* The wiring of a joined display, which hands each cell to one of its parts. */
#include "internal/wiring.h"

/* What counts is the joined display's field, and not one that the part may have. */
void vk16_joined_put_(vk16_t *d, uint8_t digit, cell_t cell) {
    if (is_field_edge(d, digit))
        cell.flags |= KEEP_COLON;
    vk16_t *part = part_with(d, &digit);
    if (!part)
        return;
    const span_t field = open_field(part);
    put(part, digit, cell);
    use_field(part, field);
}

uint8_t vk16_joined_marks_(const vk16_t *d, uint8_t digit) {
    uint8_t usable = is_field_edge(d, digit) ? DOT : DOT | COLON;
    vk16_t *part = part_with(d, &digit);
    if (!part)
        return 0;
    const span_t field = open_field(part);
    uint8_t marks = vk16_marks_(part, digit);
    use_field(part, field);
    return marks & usable;
}
