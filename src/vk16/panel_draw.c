/* Drawing digits, marks and icons through a panel's table. */
#include "font.h"
#include "panel_parts.h"
#include "print.h"

enum {
    SEVEN = 0x7F,     /* the segments of a 7-segment digit */
    FOURTEEN = 0x7F7F /* and of a 14-segment one */
};

const uint8_t *vk16_panel_part_(const vk16_panel_t *panel, uint8_t kind) {
    for (const uint8_t *part = first_part(panel); kind_of(part); part = next_part(part))
        if (kind_of(part) == kind)
            return part;
    return NULL;
}

INLINE void light(vk16_t *d, uint8_t led, bool on) {
    uint8_t address = address_of(led);
    uint8_t bit = bit_of(led);
    uint8_t *byte = &d->ram[address];
    uint8_t next = on ? *byte | bit : *byte & (uint8_t)~bit;
    if (next != *byte) {
        *byte = next;
        mark_changed(d, address);
    }
}

static NOINLINE void light_one(vk16_t *d, uint8_t led, bool on) {
    uint8_t bit = bit_of(led);
    vk16_store_(d, address_of(led), bit, on ? bit : 0);
}

static uint16_t segments_of(const vk16_panel_t *panel) {
    return panel && FLASH_WORD(panel->font_14) ? FOURTEEN : SEVEN;
}

static uint16_t glyph_for(const vk16_t *d, uint8_t character) {
    for (const vk16_glyph_t *glyph = d->glyphs; glyph && FLASH_BYTE(&glyph->character); glyph++)
        if (FLASH_BYTE(&glyph->character) == character)
            return FLASH_WORD(glyph->segments);
    const uint16_t *font_14 = FLASH_WORD(d->panel->font_14);
    return font_14 ? FLASH_WORD(font_14[font_index(character)]) : font_7(character);
}

/* a b c change places with d e f, and h j k with n m l. */
static uint16_t turned(uint16_t glyph, bool two_bars) {
    uint8_t low = (uint8_t)glyph;
    uint8_t high = (uint8_t)(glyph >> 8);
    uint8_t ring = (uint8_t)(low << 3 & 0x38) | (low >> 3 & 0x07);
    if (!two_bars)
        return ring | (low & VK16_SEG_G);
    uint8_t inner = low & VK16_SEG_G ? VK16_SEG_G2 >> 8 : 0;
    if (high & VK16_SEG_G2 >> 8)
        ring |= VK16_SEG_G;
    for (uint8_t to = VK16_SEG_N >> 8; high >>= 1; to >>= 1)
        if (high & 1)
            inner |= to;
    return (uint16_t)(inner << 8) | ring;
}

static NOINLINE void draw_segments(vk16_t *d, uint8_t common, const uint8_t *pins, uint16_t glyph) {
    uint8_t count = count_of(pins);
    if (count > 7) { /* close up the bits, to one for each pin */
        uint16_t inner = glyph >> 8 << 7;
        glyph = (glyph & SEVEN) | (count == 14 ? inner : inner >> 1);
    }
    do {
        light(d, common | FLASH_BYTE(pins++), glyph & 1);
        glyph >>= 1;
    } while (--count);
}

bool vk16_panel_draw_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    /* Upside down, the dot and colon after a digit are those of the one before it on the board. */
    uint8_t marked = digit;
    if (d->setup & UPSIDE_DOWN) {
        digit = d->digits - 1 - digit;
        marked = digit - 1;
    }

    const uint8_t *part = first_part(d->panel);
    const uint8_t *commons = part, *segments = part, *colon = NULL;
    uint8_t dot = VK16_NO_LED;
    uint8_t kind;
    for (; (kind = kind_of(part)); part = next_part(part))
        if (kind == VK16_PART_DIGITS_)
            commons = part;
        else if (kind == VK16_PART_SEGMENTS_)
            segments = part;
        else if (kind == VK16_PART_DP_)
            dot = FLASH_BYTE(part);
        else if (kind == VK16_PART_DOTS_ && marked < count_of(part))
            dot = FLASH_BYTE(part + marked);
        else if (kind == VK16_PART_COLON_ && (uint8_t)(FLASH_BYTE(part) - 1) == marked)
            colon = part;
    if (marked == UINT8_MAX || d->setup & NO_DOTS)
        dot = VK16_NO_LED;
    else if (is_grid(dot) || is_seg(dot))
        dot |= FLASH_BYTE(commons + marked);

    if (how & JUST_COLON)
        dot = VK16_NO_LED;
    else if (how & WITH_COLON && !colon)
        how |= WITH_DOT;
    if (how & (KEEP_COLON | JUST_DOT))
        colon = NULL;
    if ((how & (WITH_DOT | JUST_DOT) && !dot) || (how & JUST_COLON && !colon))
        return false;

    if (!(how & (JUST_COLON | JUST_DOT))) {
        if (how & CHARACTER)
            glyph = glyph_for(d, (uint8_t)glyph);
        else if (glyph & (uint16_t)~segments_of(d->panel))
            return false;
        if (d->setup & UPSIDE_DOWN)
            glyph = turned(glyph, count_of(segments) > 7);
        draw_segments(d, FLASH_BYTE(commons + digit), segments, glyph);
    }
    if (dot)
        light_one(d, dot, how & WITH_DOT);
    if (colon)
        for (uint8_t led = count_of(colon); --led;)
            light_one(d, FLASH_BYTE(colon + led), how & WITH_COLON);
    return true;
}

vk16_status_t vk16_set_icon(vk16_t *d, uint8_t icon, bool on) {
    if (!has_begun(d) || !d->panel)
        return VK16_BAD_ARGUMENT;
    const uint8_t *icons = vk16_panel_part_(d->panel, VK16_PART_ICONS_);
    if (!icons || icon >= count_of(icons))
        return VK16_BAD_ARGUMENT;
    light_one(d, FLASH_BYTE(icons + icon), on);
    return VK16_OK;
}

/* Straight wiring can do neither of the next two by itself. */
static void use_a_panel(vk16_t *d) {
    if (!d->panel)
        d->panel = d->setup & SPLIT_DIGITS ? &vk16_panel_split_ : &vk16_panel_straight_;
}

vk16_status_t vk16_set_upside_down(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (on == !(d->setup & UPSIDE_DOWN)) {
        vk16_fill_(d, 0, ' ');
        use_a_panel(d);
        d->setup ^= UPSIDE_DOWN;
    }
    return VK16_OK;
}

vk16_status_t vk16_set_glyphs(vk16_t *d, const vk16_glyph_t *glyphs) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    for (const vk16_glyph_t *glyph = glyphs; glyph && FLASH_BYTE(&glyph->character); glyph++)
        if (FLASH_WORD(glyph->segments) & (uint16_t)~segments_of(d->panel))
            return VK16_BAD_ARGUMENT;
    use_a_panel(d);
    d->glyphs = glyphs;
    return VK16_OK;
}
