/* Blinking. The shadow always holds the lit picture; the chosen LEDs are left out as it is sent. */
#include "internal/effect_blink.h"

#include "internal/effect_class.h"
#include "internal/effect_ticker.h"
#include "internal/optional.h"
#include "panel.h"
#include "print.h"

DEFINE_MARK(blink);

/* A display points to its own blink while that is dark. A part of a joined display also has the
 * whole's: behind its own, or else in its place. */
INLINE vk16_blink_t *own_dark_blink(const vk16_t *d) {
    return !IS_NEEDED(joining) || (d->blink && d->blink->display == d) ? d->blink : NULL;
}

INLINE vk16_blink_t *behind(const vk16_blink_t *own) {
    return IS_NEEDED(joining) ? own->of_whole : NULL;
}

static vk16_blink_t **dark_blink_of_whole(vk16_t *d) {
    return own_dark_blink(d) ? &d->blink->of_whole : &d->blink;
}

static void hide(uint8_t *ram, const uint8_t *lit, const uint8_t *hidden) {
    for (uint8_t left = VK16_RAM_BYTES_; left; left--)
        *ram++ = *lit++ & (uint8_t) ~*hidden++;
}

static void mark_lit_ones(vk16_t *d, const uint8_t *leds) {
    for (uint8_t address = 0; address < VK16_RAM_BYTES_; address++)
        if (leds[address] & d->ram[address])
            mark_changed(d, address);
}

INLINE cell_t whole_digit(const vk16_t *d, uint8_t digit) {
    return cell_of_pattern(segments_of(d) | (vk16_marks_(d, digit) & DOT), KEEP_COLON);
}

/* ---- On one chip, the blink's leds have a bit for each bit of the shadow. */

static vk16_status_t send_dark(vk16_t *d, uint8_t parts, const uint8_t *lit) {
    uint8_t ram[VK16_RAM_BYTES_];
    hide(ram, lit, d->blink->leds);
    const vk16_blink_t *next = behind(d->blink);
    return FLASH_POINTER(*(next ? &next->ways->send : &d->chip->send))(d, parts, ram);
}

static void set_dark(vk16_t *d, vk16_blink_t *dark) {
    vk16_blink_t *changing = own_dark_blink(d);
    if (changing)
        d->blink = behind(changing);
    if (dark) {
        changing = dark;
        dark->of_whole = d->blink;
        d->blink = dark;
    }
    if (changing)
        mark_lit_ones(d, changing->leds);
}

static const vk16_blink_ways_t_ on_one_chip VK16_FLASH_ = {send_dark, NULL, set_dark,
                                                           vk16_blink_update};

/* ---- On a joined display they have a bit for each digit, and then one for the mark after each. */

enum {
    MOST_JOINED_DIGITS = 8 * VK16_RAM_BYTES_ / 2
};

static void choose_on_joined(vk16_t *choice, uint8_t digit, cell_t cell) {
    ONLY_IF_NEEDED(blink);
    const uint8_t bit = cell.flags & KEEP_SEGMENTS ? MOST_JOINED_DIGITS + digit : digit;
    vk16_store_(choice, bit / 8, (uint8_t)(1 << bit % 8),
                cell.pattern || cell.flags & COLON ? 0xFF : 0);
}

static bool is_chosen(const vk16_blink_t *blink, uint8_t bit) {
    return blink->leds[bit / 8] >> bit % 8 & 1;
}

/* Draws what is chosen on a blank copy of one part. */
static void draw_choice(const vk16_blink_t *blink, const vk16_t *part, vk16_t *choice) {
    ONLY_IF_NEEDED(blink);
    *choice = *part;
    memset(choice->ram, 0, sizeof choice->ram);
    open_field(choice);
    for (uint8_t chosen = 0; chosen < blink->display->digits; chosen++) {
        uint8_t digit = chosen;
        if (part_with(blink->display, &digit) != part)
            continue;
        if (is_chosen(blink, chosen))
            put(choice, digit, whole_digit(choice, digit));
        if (!is_chosen(blink, MOST_JOINED_DIGITS + chosen))
            continue;
        put(choice, digit,
            vk16_marks_(choice, digit) & COLON
                ? cell_of_pattern(0, COLON | KEEP_SEGMENTS | KEEP_DOT)
                : cell_of_pattern(DOT, KEEP_SEGMENTS | KEEP_COLON));
    }
}

/* This is called for the joined display, which has nothing to hide, and then for each part. */
static vk16_status_t send_dark_joined(vk16_t *d, uint8_t parts, const uint8_t *lit) {
    ONLY_IF_NEEDED(blink);
    vk16_t choice;
    if (!is_joined(d)) {
        draw_choice(*dark_blink_of_whole(d), d, &choice);
        hide(choice.ram, lit, choice.ram);
        lit = choice.ram;
    }
    return FLASH_POINTER(d->chip->send)(d, parts, lit);
}

static void set_dark_joined(vk16_t *d, vk16_blink_t *dark) {
    ONLY_IF_NEEDED(blink);
    const vk16_blink_t *changing = dark ? dark : d->blink;
    d->blink = dark;
    for (uint8_t index = 0; changing && index < d->joined.count; index++) {
        vk16_t *part = d->joined.parts[index], choice;
        *dark_blink_of_whole(part) = dark;
        draw_choice(changing, part, &choice);
        mark_lit_ones(part, choice.ram);
    }
}

const vk16_blink_ways_t_ vk16_joined_blink_ VK16_FLASH_ = {send_dark_joined, choose_on_joined,
                                                           set_dark_joined, vk16_blink_update};

/* ---- The calls, for both. */

vk16_status_t vk16_blink_begin(vk16_blink_t *blink, vk16_t *d, uint16_t phase_ms) {
    NOTE_NEED(blink);
    if (!blink || !has_begun(d) || d->digits > MOST_JOINED_DIGITS || !is_period(phase_ms))
        return VK16_BAD_ARGUMENT;
    const vk16_blink_ways_t_ *ways = &on_one_chip;
    if (IS_NEEDED(joining) && is_joined(d))
        ways = FLASH_POINTER(((const joined_record_t *)d->chip)->blink);
    FLASH_POINTER(ways->set_dark)(d, NULL);
    *blink = (vk16_blink_t){.ways = ways, .display = d};
    restart_ticker(&blink->ticker, phase_ms);
    return VK16_OK;
}

vk16_status_t vk16_blink_change_time(vk16_blink_t *blink, uint16_t phase_ms) {
    if (!blink || !blink->display || !is_period(phase_ms))
        return VK16_BAD_ARGUMENT;
    blink->ticker.period_ms = phase_ms & 0x7FFF;
    return VK16_OK;
}

/* LEDs are chosen by drawing them on a copy of the display, so that wiring is known in one place.
 * For a blink that has not begun the copy is all zeros, and so refuses every call. */
static void open_choice(const vk16_blink_t *blink, vk16_t *choice) {
    memset(choice, 0, sizeof *choice);
    if (blink && blink->display) {
        *choice = *blink->display;
        memcpy(choice->ram, blink->leds, sizeof choice->ram);
        vk16_put_t_ *choose = IS_NEEDED(joining) ? FLASH_POINTER(blink->ways->choose) : NULL;
        if (choose)
            choice->put = choose;
    }
}

static vk16_status_t keep_choice(vk16_blink_t *blink, const vk16_t *choice, vk16_status_t drawn) {
    if (blink && drawn == VK16_OK && memcmp(blink->leds, choice->ram, sizeof blink->leds) != 0) {
        vk16_blink_light_(blink);
        memcpy(blink->leds, choice->ram, sizeof blink->leds);
        blink->ticker.started = false;
    }
    return drawn;
}

vk16_status_t vk16_blink_digits(vk16_blink_t *blink, uint8_t first, uint8_t count, bool on) {
    vk16_t choice;
    open_choice(blink, &choice);
    if (!blink || !choice.chip || !count || first + count > choice.digits)
        return VK16_BAD_ARGUMENT;
    for (uint8_t digit = first; count--; digit++)
        put(&choice, digit, on ? whole_digit(&choice, digit) : cell_of_pattern(0, KEEP_COLON));
    return keep_choice(blink, &choice, VK16_OK);
}

vk16_status_t vk16_blink_colon(vk16_blink_t *blink, bool on) {
    vk16_t choice;
    open_choice(blink, &choice);
    return keep_choice(blink, &choice, vk16_set_colon(&choice, on));
}

vk16_status_t vk16_blink_icon(vk16_blink_t *blink, uint8_t icon, bool on) {
    vk16_t choice;
    open_choice(blink, &choice);
    return keep_choice(blink, &choice, vk16_set_icon(&choice, icon, on));
}

vk16_status_t vk16_blink_led(vk16_blink_t *blink, uint8_t grid, uint8_t seg, bool on) {
    vk16_t choice;
    open_choice(blink, &choice);
    return keep_choice(blink, &choice, vk16_set_led(&choice, grid, seg, on));
}

/* A late call changes the phase once, so that no rhythm of calls can freeze it. */
void vk16_blink_update(vk16_blink_t *blink, uint32_t now_ms) {
    if (!IS_NEEDED(blink) || !blink || !blink->display ||
        !vk16_ticks_(&blink->ticker, (uint16_t)now_ms))
        return;
    vk16_t *d = blink->display;
    FLASH_POINTER(blink->ways->set_dark)(d, own_dark_blink(d) ? NULL : blink);
}

/* This must also work on a display that has ended, which may still point to the blink. */
void vk16_blink_stop(vk16_blink_t *blink) {
    if (blink) {
        vk16_blink_light_(blink);
        memset(blink->leds, 0, sizeof blink->leds);
    }
}
