/* Drawing characters, segments and marks through a panel's table. */
#include "internal/font.h"
#include "internal/panel_parts.h"
#include "internal/text.h"

/* The parts of a display's table that bear on digits, found once for a whole text. */
typedef struct {
    vk16_t *d;
    const uint8_t *table, *commons, *segments, *dots;
    const uint16_t *font_14;
    uint8_t own_dots; /* how many digits VK16_DOTS lists; 0 for VK16_DP */
    uint8_t last;     /* upside down, the number of the last digit; or else UPRIGHT */
    uint8_t
        colons[MAX_DIGITS + 1]; /* by the digits before it: how far into the table one is, or 0 */
} wiring_t;

enum {
    UPRIGHT = UINT8_MAX
};

INLINE void find_wiring(wiring_t *wiring, vk16_t *d) {
    const uint8_t *part = FLASH_WORD(panel_of(d)->parts);
    wiring->font_14 = FLASH_WORD(panel_of(d)->font_14);
    wiring->d = d;
    wiring->last = d->upside_down ? d->digits - 1 : UPRIGHT;
    wiring->table = wiring->commons = wiring->segments = part;
    wiring->dots = NULL;
    wiring->own_dots = 0;
    memset(wiring->colons, 0, sizeof wiring->colons);
    bool no_dots = d->no_dots;
    for (uint8_t kind; (kind = FLASH_NEXT(part));) {
        uint8_t count = FLASH_NEXT(part);
        if (kind == VK16_PART_DIGITS_) {
            wiring->commons = part;
        } else if (kind == VK16_PART_SEGMENTS_) {
            wiring->segments = part;
        } else if (kind == VK16_PART_COLON_) {
            wiring->colons[FLASH_BYTE(part)] = (uint8_t)(part - wiring->table);
        } else if (kind <= VK16_PART_DOTS_ && !no_dots) {
            wiring->dots = part;
            wiring->own_dots = kind == VK16_PART_DOTS_ ? count : 0;
        }
        part += count;
    }
}

/* The digit on the board whose dot and colon the viewer sees after this one, or UINT8_MAX. Upside
 * down it is the next one along, whose dot is then at its top left. */
INLINE uint8_t marked_digit(const wiring_t *wiring, uint8_t digit) {
    return wiring->last == UPRIGHT ? digit : wiring->last - digit - 1;
}

/* These take such a digit, and are false if it has no such mark. */
INLINE bool set_dot(const wiring_t *wiring, uint8_t marked, bool on) {
    uint8_t led;
    if (marked < wiring->own_dots)
        led = FLASH_BYTE(wiring->dots + marked);
    else if (!wiring->own_dots && wiring->dots && marked != UINT8_MAX)
        led = FLASH_BYTE(wiring->dots) | FLASH_BYTE(wiring->commons + marked);
    else
        return false;
    if (!led)
        return false;
    vk16_light_(wiring->d, led, on);
    return true;
}

INLINE void light_colon(vk16_t *d, const uint8_t *part, bool on) {
    for (uint8_t led = count_of(part); --led;)
        vk16_light_(d, FLASH_BYTE(part + led), on);
}

INLINE bool set_colon(const wiring_t *wiring, uint8_t marked, bool on) {
    uint8_t offset = wiring->colons[(uint8_t)(marked + 1)];
    if (!offset)
        return false;
    light_colon(wiring->d, wiring->table + offset, on);
    return true;
}

/* With common anode a digit is one bit in a byte of each grid, so if it changes they are all sent.
 */
INLINE void set_anode_digit(vk16_t *d, uint8_t seg, const uint8_t *grids, uint8_t lit) {
    uint8_t bit = bit_of(seg), half = seg > VK16_SEG8, changed = 0;
    uint8_t *ram = d->ram + half;
    lit |= 0x80;
    do {
        uint8_t *byte = ram + (uint8_t)(FLASH_NEXT(grids) >> 3 & 0x0E);
        uint8_t was = *byte, change = was;
        if (lit & 1)
            change = ~change;
        change &= bit;
        *byte = was ^ change;
        changed |= change;
    } while ((lit >>= 1) != 1);
    if (changed) {
        if (half < d->first)
            d->first = half;
        uint8_t end = 2 * d->grids - 1 + half;
        if (end > d->end)
            d->end = end;
    }
}

/* With common cathode it is some bits in the two bytes of one. */
static NOINLINE void set_cathode_digit(vk16_t *d, uint8_t grid, const uint8_t *segs, uint16_t lit) {
    uint8_t count = count_of(segs);
    if (count > 7) { /* close the bits up, to one for each pin; of 13, g serves for g2 as well */
        uint16_t inner = lit >> 8 << 7;
        lit = (lit & SEVEN) | (count == 14 ? inner : inner >> 1);
    }
    uint8_t low_mask = 0, low = 0, high_mask = 0, high = 0;
    for (; count; count--, lit >>= 1) {
        uint8_t seg = FLASH_NEXT(segs);
        uint8_t bit = bit_of(seg), on = lit & 1 ? bit : 0;
        if (seg <= VK16_SEG8) {
            low_mask |= bit;
            low |= on;
        } else {
            high_mask |= bit;
            high |= on;
        }
    }
    vk16_store_(d, address_of(grid | VK16_SEG1), low_mask, low);
    vk16_store_(d, address_of(grid | VK16_SEG9), high_mask, high);
}

/* a b c change places with d e f, g with g2, and h j k with n m l. */
static NOINLINE uint16_t turned(uint16_t glyph, bool has_g2) {
    uint8_t outer = (uint8_t)glyph, inner = (uint8_t)(glyph >> 8);
    uint8_t new_outer = (uint8_t)(outer << 3 & 0x38) | (outer >> 3 & 0x07), new_inner = 0;
    if (has_g2 ? inner & VK16_SEG_G2 >> 8 : outer & VK16_SEG_G)
        new_outer |= VK16_SEG_G;
    if (has_g2 && outer & VK16_SEG_G)
        new_inner = VK16_SEG_G2 >> 8;
    for (uint8_t to = VK16_SEG_N >> 8; inner >>= 1; to >>= 1)
        if (inner & 1)
            new_inner |= to;
    return (uint16_t)(new_inner << 8) | new_outer;
}

INLINE void set_glyph(const wiring_t *wiring, uint8_t digit, uint16_t glyph) {
    if (wiring->last != UPRIGHT) {
        digit = wiring->last - digit;
        glyph = turned(glyph, wiring->font_14);
    }
    uint8_t common = FLASH_BYTE(wiring->commons + digit);
    if (common & VK16_GRID1)
        set_cathode_digit(wiring->d, common, wiring->segments, glyph);
    else
        set_anode_digit(wiring->d, common, wiring->segments, (uint8_t)glyph);
}

INLINE uint16_t glyph_for(const wiring_t *wiring, uint8_t character) {
    const vk16_glyph_t *glyph = wiring->d->glyphs;
    for (; glyph && FLASH_BYTE(&glyph->character); glyph++)
        if (FLASH_BYTE(&glyph->character) == character)
            return FLASH_WORD(glyph->segments);
    uint8_t index = font_index(character);
    return wiring->font_14 ? FLASH_WORD(wiring->font_14[index]) : FLASH_BYTE(&vk16_font_7_[index]);
}

INLINE bool draw(const wiring_t *wiring, uint8_t digit, uint16_t glyph, uint8_t how) {
    uint8_t marked = marked_digit(wiring, digit);
    if (!(how & (SEGMENTS | JUST_DOT))) {
        bool has_colon = set_colon(wiring, marked, how & WITH_COLON);
        if (how & JUST_COLON)
            return has_colon;
        if (has_colon)
            how &= (uint8_t)~WITH_COLON;
        glyph = glyph_for(wiring, (uint8_t)(glyph >> 8));
    }
    uint8_t missing = how & (WITH_DOT | WITH_COLON);
    bool has_dot = set_dot(wiring, marked, missing);
    if (how & JUST_DOT)
        return has_dot;
    if (has_dot)
        missing = 0;
    if (!missing || !(how & SEGMENTS))
        set_glyph(wiring, digit, glyph);
    return !missing;
}

typedef struct {
    uint16_t glyph;
    uint8_t how;
} drawing_t;

/* Draws neighbouring digits, and stops with false at one that lacks its mark. */
static NOINLINE bool draw_all(vk16_t *d, uint8_t digit, const drawing_t *drawing, uint8_t count) {
    wiring_t wiring;
    find_wiring(&wiring, d);
    for (; count; count--, drawing++)
        if (!draw(&wiring, digit++, drawing->glyph, drawing->how))
            return false;
    return true;
}

bool vk16_panel_draw_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    if (how & SEGMENTS) {
        if (glyph & VK16_SEG_DP)
            how |= WITH_DOT;
        glyph &= (uint16_t)~VK16_SEG_DP;
        if (glyph & (uint16_t)~segments_of(d))
            return false;
    }
    const drawing_t drawing = {glyph, how};
    return draw_all(d, digit, &drawing, 1);
}

uint8_t vk16_panel_print_(vk16_t *d, const char **text, bool in_flash) {
    drawing_t drawings[MAX_DIGITS], *drawing = drawings;
    const char *rest = *text;
    uint8_t count = 0;
    for (cell_t cell; count < d->digits && take_cell(&rest, in_flash, &cell); count++)
        *drawing++ = (drawing_t){(uint16_t)(cell.character << 8), cell.mark};
    if (!draw_all(d, 0, drawings, count))
        return 0;
    *text = rest;
    return count;
}
