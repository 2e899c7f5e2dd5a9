/* What every layer knows about a display object: whether it has begun, and its shadow. */
#ifndef VK16_CORE_H
#define VK16_CORE_H

#include "../display.h"
#include "../effects.h"
#include "../gpio.h"
#include "chip.h"
#include "display_start.h"

#include <stddef.h>
#include <string.h>

/* With only 1 KB of flash, as on an ATtiny13, some things that every program would pay for are
 * left out: blinking, panels, turning, sleep, a clock limit before begin, begin's slow try, and
 * a TM1637's very slow lines. */
#if defined(FLASHEND) && FLASHEND < 0x400
#define HAS_ROOM false
#else
#define HAS_ROOM true
#endif

/* Indexes of vk16_t.pins. */
enum {
    STB_LINE,
    CLK_LINE,
    DIO_LINE,
    PIN_COUNT
};

enum {
    BRIGHTEST = 7,
    NOT_READ_YET = 32, /* vk16_t.key_status, while a begin first looks for the chip */
};

/* The object that is passed to a begin may hold anything. So a clock limit that was set before then
 * is only believed if vk16_t.limit_mark has this value, which a display in use cannot have. */
#define LIMIT_MARK 0x5BC7

/* A macro, because as a function avr-gcc 5 spends 16 bytes on making the result 0 or 1. */
#define has_begun(d) ((d) && (d)->begun)

/* False for a display on I²C, and for a joined one. */
INLINE bool has_own_pins(const vk16_t *d) {
    return !VK16_IS_NO_PIN_(d->pins[STB_LINE]);
}

INLINE void use_wiring(vk16_t *d, const vk16_wiring_t_ *wiring) {
    d->wiring = wiring;
    d->put = CHIP_POINTER(wiring->put);
}

/* Notes a byte of the shadow for the next flush. */
INLINE void mark_changed(vk16_t *d, uint8_t address) {
    if (address < d->first)
        d->first = address;
    if (++address > d->end)
        d->end = address;
}

static inline void mark_all_sent(vk16_t *d) {
    d->first = UINT8_MAX;
    d->end = 0;
}

/* The chip may have missed something. The next call that sends, even a flush, sends everything. */
INLINE void mark_all_unsent(vk16_t *d) {
    d->end = VK16_ALL_UNSENT_;
}

/* Sets the masked bits of a shadow byte, and notes it for the next flush if it changed. */
INLINE void store(vk16_t *d, uint8_t address, uint8_t mask, uint8_t bits) {
    uint8_t *byte = &d->ram[address];
    uint8_t change = (*byte ^ bits) & mask;
    if (change) {
        *byte ^= change;
        mark_changed(d, address);
    }
}

/* The same as a call, which is smaller and slower. */
void vk16_store_(vk16_t *d, uint8_t address, uint8_t mask, uint8_t bits);

/* The last step in every way of describing a display. It checks the pins, and if they are good it
 * resets the object to straight wiring. The caller has checked that the chip has so many grids. */
bool vk16_describe_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, uint8_t grids,
                    vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);

/* vk16_start_, for a display whose shadow is clear and whose brightness is set. */
vk16_status_t vk16_start_cleared_(vk16_t *d);

static inline vk16_status_t start_if(vk16_t *d, bool described) {
    if (!described)
        return VK16_BAD_ARGUMENT;
    d->brightness = BRIGHTEST;
    return vk16_start_cleared_(d);
}

#endif
