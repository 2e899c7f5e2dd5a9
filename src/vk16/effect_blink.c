/* Blinking. The shadow always holds the lit picture; the chosen LEDs are left out as it is sent. */
#include "internal/effect_ticker.h"
#include "internal/wiring.h"
#include "panel.h"
#include "print.h"

static vk16_status_t send_dark(vk16_t *d, uint8_t parts, const uint8_t *lit) {
    uint8_t ram[VK16_RAM_BYTES_];
    const uint8_t *hidden = d->blink->leds;
    for (uint8_t *byte = ram; byte < ram + sizeof ram; byte++)
        *byte = *lit++ & (uint8_t) ~*hidden++;
    return FLASH_POINTER(d->chip->send)(d, parts, ram);
}

/* Makes a blink dark, or with a null pointer ends the one that is. */
static void set_dark(vk16_t *d, const vk16_blink_t *dark) {
    const vk16_blink_t *changing = dark ? dark : d->blink;
    d->blink = dark;
    if (changing)
        for (uint8_t address = 0; address < VK16_RAM_BYTES_; address++)
            if (changing->leds[address] & d->ram[address])
                mark_changed(d, address);
}

vk16_status_t vk16_blink_begin(vk16_blink_t *blink, vk16_t *d, uint16_t phase_ms) {
    if (!blink || !has_begun(d) || is_joined(d) || !is_period(phase_ms))
        return VK16_BAD_ARGUMENT;
    set_dark(d, NULL);
    memset(blink, 0, sizeof *blink);
    blink->send = send_dark;
    blink->display = d;
    restart_ticker(&blink->ticker, phase_ms);
    return VK16_OK;
}

/* LEDs are chosen by drawing them on a copy of the display, so that wiring is known in one place.
 * For a blink that has not begun the copy is all zeros, and so refuses every call. */
static void open_choice(const vk16_blink_t *blink, vk16_t *choice) {
    memset(choice, 0, sizeof *choice);
    if (blink && blink->display) {
        *choice = *blink->display;
        memcpy(choice->ram, blink->leds, sizeof choice->ram);
    }
}

static vk16_status_t keep_choice(vk16_blink_t *blink, const vk16_t *choice, vk16_status_t drawn) {
    if (blink && drawn == VK16_OK && memcmp(blink->leds, choice->ram, sizeof blink->leds) != 0) {
        set_dark(blink->display, NULL);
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
    for (uint8_t digit = first; count--; digit++) {
        uint16_t all = segments_of(&choice) | (vk16_marks_(&choice, digit) & DOT);
        put(&choice, digit, cell_of_pattern(on ? all : 0, KEEP_COLON));
    }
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
    if (blink && blink->display && vk16_ticks_(&blink->ticker, (uint16_t)now_ms))
        set_dark(blink->display, blink->display->blink ? NULL : blink);
}

/* This must also work on a display that has ended, which may still point to the blink. */
void vk16_blink_stop(vk16_blink_t *blink) {
    if (blink && blink->display) {
        set_dark(blink->display, NULL);
        memset(blink->leds, 0, sizeof blink->leds);
    }
}
