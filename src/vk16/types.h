/* Statuses, pins and the display object. */
#ifndef VK16_TYPES_H
#define VK16_TYPES_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/io.h>
#include <avr/pgmspace.h>
#define VK16_FLASH_ PROGMEM
#else
#define VK16_FLASH_
#endif

typedef enum __attribute__((packed)) {
    VK16_OK,
    VK16_NO_CHIP,      /* Nothing answered. Writes still go out. */
    VK16_BUS_STUCK,    /* A line is held low, or DIO takes over 125 µs to rise. */
    VK16_BAD_ARGUMENT, /* The call changed nothing. Also any call before a begin. */
    VK16_OVERFLOW      /* The panel could not show all of it. */
} vk16_status_t;

/* The status in words, as a string in flash. */
const char *vk16_status_text_P(vk16_status_t status);

/* An AVR pin. Make one with VK16_PIN(D, 2) for PD2; the bit need not be a constant. */
typedef uint16_t vk16_pin_t;
#define VK16_PIN(port, bit) VK16_PIN_(&PIN##port, (unsigned)(bit) < 8 ? 1 << ((bit)&7) : 0)
#define VK16_NO_PIN         ((vk16_pin_t)0xFF)

/* The mask over the low byte of PINx's address. That byte is enough: ports H to L, at 0x100 and up,
 * are the only ones where it is under 0x20. */
#define VK16_PIN_(input, mask) ((vk16_pin_t)((unsigned)(mask) << 8 | (uint8_t)(uintptr_t)(input)))

/* The bits of a segment pattern. On 14 segments G is the left half of the middle bar.
 *
 *      -a-        ---a---
 *     f   b      f h j k b
 *      -g-        -g- -g2
 *     e   c      e l m n c
 *      -d- dp     ---d--- dp
 */
enum {
    VK16_SEG_A = 1 << 0,
    VK16_SEG_B = 1 << 1,
    VK16_SEG_C = 1 << 2,
    VK16_SEG_D = 1 << 3,
    VK16_SEG_E = 1 << 4,
    VK16_SEG_F = 1 << 5,
    VK16_SEG_G = 1 << 6,
    VK16_SEG_DP = 1 << 7,
    VK16_SEG_G2 = 1 << 8,
    VK16_SEG_H = 1 << 9,
    VK16_SEG_J = 1 << 10,
    VK16_SEG_K = 1 << 11,
    VK16_SEG_L = 1 << 12,
    VK16_SEG_M = 1 << 13,
    VK16_SEG_N = 1 << 14
};

typedef struct vk16_chip vk16_chip_t;
typedef struct vk16_panel vk16_panel_t;
typedef struct vk16_glyph vk16_glyph_t;
typedef struct vk16_blink vk16_blink_t;

#define VK16_RAM_BYTES_ 16

typedef struct vk16 vk16_t;

/* What depends on the board. A chip's record starts with those for straight wiring, and a panel
 * with its own, so only a program that has a panel links them. */
typedef bool vk16_draw_t_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how);
typedef struct {
    vk16_draw_t_ *draw;          /* see digits.h */
    uint32_t (*read)(vk16_t *d); /* sets d->status; the keys count only if that is VK16_OK */
} vk16_wiring_t_;

/* One chip. Before its begin it must be all zeros, as a global is, or be left alone. Calls on
 * displays that share a pin must not interrupt each other. */
struct vk16 {
    uint8_t ram[VK16_RAM_BYTES_]; /* what the chip's RAM should hold */
    uint8_t first, end;           /* the part of it not yet sent; none when end is 0 */
    vk16_pin_t pins[3];           /* STB (CLK again on two wires), CLK, DIO */
    uint8_t slow; /* ticks added to a clock phase: the user's, even, and 1 for the line */
    uint8_t pace; /* ticks that a released DIO gets to rise */
    uint8_t digits;
    uint8_t setup;   /* the display mode, and flags */
    uint8_t control; /* the display-control command, and flags */
    uint8_t status;  /* of the last key read */
    uint8_t period;  /* the 256 ms period of the last repair */
    const vk16_chip_t *chip;
    const vk16_wiring_t_ *wiring;
    const vk16_glyph_t *glyphs;
    const vk16_blink_t *blink; /* set while a blink is dark */
};

#endif
