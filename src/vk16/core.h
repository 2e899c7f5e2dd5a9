/* What the library's own files share about a chip and a display. Not for programs. */
#ifndef VK16_CORE_H
#define VK16_CORE_H

#include "compiler.h"
#include "display.h"
#include "private.h"

#include <stddef.h>
#include <string.h>

/* Blinking does not fit into 1 KB of flash, so there the test for it is left out. */
#if defined(FLASHEND) && FLASHEND < 0x400
#define CAN_BLINK false
#else
#define CAN_BLINK true
#endif

/* vk16_t.pins */
enum {
    STB_LINE,
    CLK_LINE,
    DIO_LINE,
    PIN_COUNT
};

/* vk16_t.setup */
enum {
    MODE = 0x07,       /* GRID pins less 4, which is the mode command */
    FIXED_MODE = 0x04, /* the chip with 8 of them takes no such command */
    NEEDS_DATA_COMMAND = 0x08,
    NO_DOTS = 0x10,
    SPLIT_DIGITS = 0x20, /* a..e are on SEG1..5, and f, g, dp on SEG12..14 */
    TWO_WIRES = 0x40,
    UPSIDE_DOWN = 0x80
};

/* vk16_t.control. Without the two-wire flags it is the three-wire display-control command. */
enum {
    BRIGHTNESS = 0x07,
    DISPLAY_ON = 0x08,
    SEVEN_SEGMENTS = 0x10,
    ASLEEP = 0x20,
    BEGUN = 0x80
};

/* vk16_t.status, until the first key read. */
enum {
    STARTING = 32
};

/* The parts that a protocol's send function is asked for. */
enum {
    SEND_SETUP = 1,
    SEND_RAM = 2,
    SEND_CONTROL = 4
};

enum {
    MIN_GRIDS = 4,
    MAX_DIGITS = 11 /* common anode on a VK1624 */
};

/* Only the chips that a program names are linked, and so only their functions and their bus. */
struct vk16_chip {
    vk16_wiring_t_ straight;
    vk16_status_t (*send)(vk16_t *d, uint8_t parts, const uint8_t *ram);
    uint16_t segs;      /* the SEG pins of mode 0; SEGn is bit n-1 */
    uint8_t key_clocks; /* bits in a three-wire key read */
    uint8_t key_bits;   /* which of each eight are keys, shifted up by one */
    uint8_t ram_bytes;
    uint8_t setup;         /* what vk16_t.setup starts from */
    uint8_t grids;         /* at the most */
    uint8_t digits;        /* at the most, wired straight */
    uint8_t dotted_digits; /* at the most, with a SEG pin left for the dots */
    uint8_t key_sources;   /* KS pins */
    uint8_t key_lines;     /* K or GR pins */
    uint8_t first_line;    /* the number in the name of the first of those */
};

/* A macro, because as a function avr-gcc 5 spends 16 bytes on making the result 0 or 1. */
#define has_begun(d) ((d) && (d)->control & BEGUN)

#define has_panel(d) ((d)->wiring != &(d)->chip->straight)
#define panel_of(d)  ((const vk16_panel_t *)(d)->wiring)

/* vk16_t.setup for a chip that uses so many GRID pins. */
INLINE uint8_t setup_for(const vk16_chip_t *chip, uint8_t grids) {
    uint8_t setup = CHIP_BYTE(chip->setup);
    if (grids > MIN_GRIDS && !(setup & FIXED_MODE))
        setup |= (uint8_t)(grids - MIN_GRIDS);
    return setup;
}

/* The SEG pins in a mode: each step up turns the highest of SEG14..12 into a GRID pin. */
static inline uint16_t segs_in(const vk16_chip_t *chip, uint8_t setup) {
    return FLASH_WORD(chip->segs) & (uint16_t)(0x3FFF >> (setup & MODE));
}

INLINE void mark_changed(vk16_t *d, uint8_t address) {
    if (address < d->first)
        d->first = address;
    if (++address > d->end)
        d->end = address;
}

/* Sets the masked bits of a shadow byte, and notes it for the next flush if it changed. */
INLINE void store(vk16_t *d, uint8_t address, uint8_t mask, uint8_t bits) {
    uint8_t *byte = &d->ram[address];
    KEEP_IN(X_Y_OR_Z, byte);
    uint8_t change = (*byte ^ bits) & mask;
    if (change) {
        *byte ^= change;
        mark_changed(d, address);
    }
}

static inline void mark_all_sent(vk16_t *d) {
    d->first = UINT8_MAX;
    d->end = 0;
}

/* What every way of describing a display ends with. It checks the pins; the caller did the rest. */
bool vk16_describe_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, uint8_t setup,
                    vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);

static inline vk16_status_t start_if(vk16_t *d, bool described) {
    return described ? vk16_start_(d) : VK16_BAD_ARGUMENT;
}

/* store, as a call. */
void vk16_store_(vk16_t *d, uint8_t address, uint8_t mask, uint8_t bits);

#endif
