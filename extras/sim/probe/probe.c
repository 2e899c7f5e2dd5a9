/*
 * build-sketch links this into a second copy of a sketch, from which vk16sim learns how the
 * sketch's displays are wired. The sketch's own firmware never contains it.
 *
 * Every begin ends in vk16_start_cleared_. In that copy the library's function has another name,
 * and the one here takes its place. It starts the display, and then draws what vk16sim asks for.
 */
#include <VK16xx.h>

#include "probe_mailbox.h"

/* The sketch may be built with an earlier version of the library. Version 1.0 has no I²C. */
#if defined(VK16_EFFECT_CLASS_H)
#include "vk16/internal/core.h"
#define IS_ON_I2C(d) (!has_own_pins(d))
#elif defined(VK16_I2C_H)
#include "vk16/internal/chip.h"
#define IS_ON_I2C(d) is_on_i2c(family_of(d))
#endif

vk16_status_t vk16_start_itself_(vk16_t *d);
void vk16_probe_will_read_keys(void);

__attribute__((used)) volatile probe_mailbox_t vk16_probe_mailbox;
#define mailbox vk16_probe_mailbox

/* The letter of the pin's port, if it is this bit of it; or 0. */
static uint8_t port_of(vk16_pin_t pin, uint8_t bit) {
#define TRY(port, letter)                                                                          \
    if (pin == VK16_PIN(port, bit))                                                                \
    return letter
#ifdef PORTA
    TRY(A, 'A');
#endif
#ifdef PORTB
    TRY(B, 'B');
#endif
#ifdef PORTC
    TRY(C, 'C');
#endif
#ifdef PORTD
    TRY(D, 'D');
#endif
#ifdef PORTE
    TRY(E, 'E');
#endif
#ifdef PORTF
    TRY(F, 'F');
#endif
#ifdef PORTG
    TRY(G, 'G');
#endif
#ifdef PORTL /* the ATmega640, 1280 and 2560 */
    TRY(H, 'H');
    TRY(J, 'J');
    TRY(K, 'K');
    TRY(L, 'L');
#endif
    return 0;
}

static void report_pin(volatile probe_pin_t *report, vk16_pin_t pin) {
    report->port = 0;
    for (uint8_t bit = 0; bit < 8 && !report->port; bit++) {
        report->port = port_of(pin, bit);
        report->bit = bit;
    }
}

/* The chip and its pins or address are all that the probe reads from the display object itself. */
static void report_display(const vk16_t *d) {
    mailbox.chip[0] = (uint8_t)(uintptr_t)d->chip;
    mailbox.chip[1] = (uint8_t)((uintptr_t)d->chip >> 8);
#ifdef VK16_I2C_H
    mailbox.on_i2c = IS_ON_I2C(d);
    mailbox.i2c_address = d->i2c.address;
#endif
    report_pin(&mailbox.stb, d->pins[0]);
    report_pin(&mailbox.clk, d->pins[1]);
    report_pin(&mailbox.dio, d->pins[2]);
}

/* Prints a blank for each digit up to that one, and a colon. */
static vk16_status_t draw_colon(vk16_t *d, uint8_t digit) {
    char text[PROBE_MAX_DIGITS + 2], *end = text;
    do
        *end++ = ' ';
    while (digit--);
    *end++ = ':';
    *end = 0;
    return vk16_print(d, text);
}

/* Only a matrix that has a wiring is learnt, and only if the sketch itself links pixels. */
#ifdef VK16_MATRIX
#pragma weak vk16_set_pixel
#pragma weak vk16_set_pixel_color
static vk16_status_t draw_pixel(vk16_t *d, uint8_t x, uint8_t y, uint8_t color) {
    if (!vk16_set_pixel || d->wiring == &d->chip->straight)
        return VK16_BAD_ARGUMENT;
    return color ? vk16_set_pixel_color(d, x, y, color) : vk16_set_pixel(d, x, y, true);
}
#else
#define draw_pixel(...) VK16_BAD_ARGUMENT
#endif

static vk16_status_t read_keys(vk16_t *d) {
    uint32_t keys = 0;
    vk16_probe_will_read_keys();
    vk16_status_t status = vk16_read_keys(d, &keys);
    for (uint8_t i = 0; i < sizeof mailbox.keys; i++, keys >>= 8)
        mailbox.keys[i] = (uint8_t)keys;
    return status;
}

static vk16_status_t serve(vk16_t *d, uint8_t request) {
    vk16_clear(d);
    switch (request) {
    case PROBE_DRAW_SEGMENTS:
        return vk16_set_segments(d, mailbox.index,
                                 (uint16_t)(mailbox.segments[1] << 8 | mailbox.segments[0]));
    case PROBE_DRAW_COLON:
        return draw_colon(d, mailbox.index);
    case PROBE_DRAW_ICON:
        return vk16_set_icon(d, mailbox.index, true);
    case PROBE_DRAW_PIXEL:
        return draw_pixel(d, mailbox.index, mailbox.segments[0], mailbox.segments[1]);
    default:
        return read_keys(d);
    }
}

vk16_status_t vk16_start_cleared_(vk16_t *d) {
    if (vk16_start_itself_(d) == VK16_BAD_ARGUMENT)
        return VK16_BAD_ARGUMENT;
    report_display(d);
    for (;;) {
        for (mailbox.request = PROBE_WAITING; mailbox.request == PROBE_WAITING;)
            __asm__ volatile("wdr"); /* the sketch may have started the watchdog */
        if (mailbox.request == PROBE_GO_ON)
            return VK16_OK;
        mailbox.done = serve(d, mailbox.request) == VK16_OK;
        vk16_flush(d);
    }
}
