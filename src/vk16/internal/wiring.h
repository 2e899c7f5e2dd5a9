/*
 * Wiring puts a cell into the shadow, and says which marks a digit has. It knows no text.
 *
 * A display's vk16_t.put is that of its wiring: straight, or by a panel. Once it has glyphs of its
 * own or is turned upside down, it is a step that changes each cell and hands it on to the wiring.
 */
#ifndef VK16_WIRING_H
#define VK16_WIRING_H

#include "core.h"

/* What one digit shows. Its four bytes are passed in registers. */
struct vk16_cell_ {
    uint8_t pattern;   /* the VK16_SEG_ bits of a..g and the dot */
    uint8_t inner;     /* the upper byte of those bits, for g2..n */
    uint8_t character; /* that the segments stand for, so that a step can change them; or 0 */
    uint8_t flags;
};
typedef struct vk16_cell_ cell_t;

/* The marks that may follow a digit. In a cell, DOT is in the pattern and COLON among the flags. */
enum {
    DOT = VK16_SEG_DP,
    COLON = 0x40
};

/* The other flags: what the cell leaves as it is. */
enum {
    KEEP_SEGMENTS = 0x01,
    KEEP_DOT = 0x02,
    KEEP_COLON = 0x04
};

enum {
    SEVEN_SEGMENTS = 0x007F,
    FOURTEEN_SEGMENTS = 0x7F7F
};

INLINE cell_t cell_of_pattern(uint16_t pattern, uint8_t flags) {
    return (cell_t){(uint8_t)pattern, (uint8_t)(pattern >> 8), 0, flags};
}

INLINE uint16_t segments_in(cell_t cell) {
    return (uint16_t)(cell.inner << 8 | cell.pattern) & FOURTEEN_SEGMENTS;
}

/* The cell with other segments, and the same marks. */
INLINE cell_t reshaped(cell_t cell, uint16_t segments) {
    return cell_of_pattern(segments | (cell.pattern & DOT), cell.flags);
}

/* Puts a cell without the steps, to a digit counted as it stands on the board. */
INLINE void put_on_board(vk16_t *d, uint8_t digit, cell_t cell) {
    FLASH_POINTER(d->wiring->put)(d, digit, cell);
}

INLINE void put(vk16_t *d, uint8_t digit, cell_t cell) {
    d->put(d, digit, cell);
}

/* Which of DOT and COLON a digit has after it, as the viewer sees it. A colon just after a field's
 * last digit is left out, because it does not belong to the field. */
uint8_t vk16_marks_(const vk16_t *d, uint8_t digit);

/* If this is true, there is no need to ask vk16_marks_ about dots. It is false when in doubt. */
INLINE bool every_digit_has_a_dot(const vk16_t *d) {
    return !d->no_dots && !d->upside_down && !FLASH_POINTER(d->wiring->marks);
}

/* The digits from first to just before end. */
typedef struct {
    uint8_t first, end;
} span_t;

INLINE span_t field_of(const vk16_t *d) {
    return (span_t){d->field_first, d->field_end};
}

INLINE void use_field(vk16_t *d, span_t field) {
    d->field_first = field.first;
    d->field_end = field.end;
}

/* For a call that acts on the whole display. It gives the field, to be used again afterwards. */
INLINE span_t open_field(vk16_t *d) {
    const span_t field = field_of(d);
    use_field(d, (span_t){0, d->digits});
    return field;
}

INLINE uint8_t wiring_kind(const vk16_t *d) {
    return FLASH_BYTE(&d->wiring->kind);
}

/* SEVEN_SEGMENTS or FOURTEEN_SEGMENTS. */
INLINE uint16_t segments_of(const vk16_t *d) {
    return HAS_ROOM && wiring_kind(d) & VK16_HAS_14_SEGMENTS_ ? FOURTEEN_SEGMENTS : SEVEN_SEGMENTS;
}

/* Upside down, the viewer's first digit is the board's last. */
INLINE uint8_t opposite_digit(const vk16_t *d, uint8_t digit) {
    return (uint8_t)(d->digits - 1 - digit);
}

/* Upside down, a board's dots are at the top left of their digits. So the marks that the viewer
 * sees after a digit are those of the next one along, and the last digit has none. This turns
 * either count into the other. */
enum {
    NO_DIGIT = UINT8_MAX
};
INLINE uint8_t digit_of_marks(const vk16_t *d, uint8_t digit) {
    return d->upside_down ? (uint8_t)(opposite_digit(d, digit) - 1) : digit;
}

/* Whether the colon after one of the board's digits is on the edge of the field, and so is not the
 * field's to set. The whole display has no edge. */
static inline bool is_field_edge(const vk16_t *d, uint8_t digit) {
    return (uint8_t)(digit_of_marks(d, digit) + 1) == d->field_end &&
           (d->field_first || d->field_end != d->digits);
}

/* Straight wiring, for the chip records: a byte for each digit, also on 16 grids; or a..e on
 * SEG1..5, and f, g and the dot on SEG12..14; or a..g on SEG2..8, and the dot on SEG14. */
vk16_put_t_ vk16_straight_put_, vk16_straight_put_16_, vk16_split_put_, vk16_from_seg2_put_;
enum {
    SPLIT_LOW = 0x1F,  /* a..e in the first byte */
    SPLIT_HIGH = 0x38, /* f, g and the dot in the second, two bits lower than in a pattern */
    SPLIT_SHIFT = 2
};

/* Where a digit that is wired straight has its byte. */
INLINE uint8_t straight_address(uint8_t digit) {
    return (uint8_t)(digit < 8 ? 2 * digit : 2 * digit - 15);
}

/* The cell with the display's own glyph, if it has one for that character. */
cell_t vk16_use_glyphs_(const vk16_t *d, cell_t cell);

/* The cell with its segments turned by 180°. */
cell_t vk16_turned_(const vk16_t *d, cell_t cell);

vk16_put_t_ vk16_joined_put_;
vk16_marks_t_ vk16_joined_marks_;

/* The part of a joined display that has a digit, which is then counted within that part. None if a
 * part has been begun again with fewer digits. */
INLINE vk16_t *part_with(const vk16_t *d, uint8_t *digit) {
    for (uint8_t index = 0; index < d->joined.count; index++) {
        vk16_t *part = d->joined.parts[index];
        if (*digit < part->digits)
            return part;
        *digit -= part->digits;
    }
    return NULL;
}

#endif
