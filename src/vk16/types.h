/* Statuses, segments and the display object. */
#ifndef VK16_TYPES_H
#define VK16_TYPES_H

#include <stdbool.h>
#include <stdint.h>

#include "port/cpu.h"

typedef enum __attribute__((packed)) {
    VK16_OK,
    VK16_NO_CHIP,      /* Nothing answered. */
    VK16_BUS_STUCK,    /* A line is held low, or rises too slowly. */
    VK16_BAD_ARGUMENT, /* The call was refused, as it is before a begin. */
    VK16_OVERFLOW,     /* The panel could not show all of it. */
    VK16_BUS_BUSY /* The bus cannot be used from here, as Wire cannot in an interrupt handler. */
} vk16_status_t;

/* The status in words, as a string in flash. */
const char *vk16_status_text_P(vk16_status_t status);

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

#define VK16_RAM_BYTES_  16
#define VK16_ALL_UNSENT_ 0x80

typedef struct vk16 vk16_t;

/* The functions that know how a display's digits are wired: see internal/wiring.h. A chip's record
 * starts with those for straight wiring, and a panel's record with those for that panel. So only a
 * program that has a panel links the code for panels. */
typedef struct vk16_cell_ vk16_cell_t_;
typedef void vk16_put_t_(vk16_t *d, uint8_t digit, vk16_cell_t_ cell);
typedef uint8_t vk16_marks_t_(const vk16_t *d, uint8_t digit);
typedef vk16_cell_t_ vk16_turn_t_(vk16_cell_t_ cell);
typedef struct {
    vk16_put_t_ *put;
    vk16_marks_t_ *marks;        /* none if every digit has a dot and there is no colon */
    uint32_t (*read)(vk16_t *d); /* sets d->key_status; the keys count only if that is VK16_OK */
    vk16_turn_t_ *turn_14;       /* turns the inner segments, if there are any, by 180° */
    uint8_t kind;
} vk16_wiring_t_;

/* The bits of a wiring's kind. A chip's plain straight wiring has none. */
enum {
    VK16_WIRED_SPLIT_ = 0x01,     /* straight, on SEG pins that do not all lie in one byte */
    VK16_WIRED_FROM_SEG2_ = 0x02, /* straight, with a..g on SEG2..8 and the dot on SEG14 */
    VK16_WIRED_JOINED_ = 0x04,
    VK16_WIRED_BY_PANEL_ = 0x08, /* the record is the start of a board: see wiring_board.h */
    VK16_WIRED_BY_TABLE_ = 0x10,
    VK16_WIRED_AS_MATRIX_ = 0x20,
    VK16_HAS_14_SEGMENTS_ = 0x40,
    VK16_LACKS_DOTS_ = 0x80
};

/*
 * One frame on an I²C bus, for vk16_begin_i2c: START, the 7-bit address with the read bit, count
 * bytes, and STOP. count is from 1 to 17. A read acknowledges every byte but the last.
 *
 * Return VK16_OK, or VK16_NO_CHIP if the address or a written byte was not acknowledged, or
 * VK16_BUS_STUCK if a line is held low, or VK16_BUS_BUSY if the bus cannot be used just now.
 */
typedef vk16_status_t vk16_transfer_t(void *context, uint8_t address, bool read, uint8_t *bytes,
                                      uint8_t count);

/* Sends some parts of a display to its chip: see internal/protocol.h. */
typedef vk16_status_t vk16_send_t_(vk16_t *d, uint8_t parts, const uint8_t *ram);

/* One chip. Before its begin it must be all zeros, as a global is, or be passed to no other call.
 * Calls on displays that share a pin must not interrupt each other. All members are private. */
struct vk16 {
    /* The shadow: what the chip's RAM should hold. GRIDg is at 2(g - 1) and the next address. */
    uint8_t ram[VK16_RAM_BYTES_];
    union {
        struct {
            /* What is not yet sent: the addresses from first to just before end. After a
             * failure that is everything, and end is VK16_ALL_UNSENT_ plus the status. */
            uint8_t first, end;
        };
        uint16_t limit_mark; /* before a begin: see LIMIT_MARK */
    };

    /* The way to the chip. The first member tells whether that is by pins: see has_own_pins. */
    union {
        struct {
            vk16_pin_t pins[3]; /* STB, CLK and DIO. A chip with no STB has CLK twice. */

            /* A tick is the bus's unit of waiting, 1 µs or more. */
            union {
                uint8_t
                    phase_ticks; /* added to each half of a clock period; made of the next two */
                struct {
                    bool slow_line : 1;      /* one tick, for a line with a large capacitor */
                    uint8_t clock_limit : 7; /* pairs of ticks, from vk16_limit_clock */
                };
            };
            uint8_t rise_ticks; /* how long a read waits for a released DIO to rise */
        };
        struct {
            vk16_pin_t no_pin;
            vk16_transfer_t *transfer;
            void *context;
            uint8_t address;
            uint8_t chip_blink; /* a 16K33's own blinking, as the bits of its command */
        } i2c;
        struct {
            vk16_pin_t no_pin;
            vk16_t *const *parts;
            uint8_t count;
        } joined;
    };

    /* The chip. */
    uint8_t key_status;    /* the result of the last key read, or NOT_READ_YET */
    uint8_t repair_period; /* the time of the last repair, counted in periods of 256 ms */
    uint8_t brightness : 3;
    bool on : 1;
    bool asleep : 1;
    bool begun : 1;
    bool half_step_dimmer : 1; /* the lower of the two 16K33 levels that share this brightness */
    uint8_t : 0;
    uint8_t grids : 5;           /* how many GRID pins the chip drives */
    bool needs_data_command : 1; /* it must be told again that what follows is to be written */

    /* The digits. */
    bool no_dots : 1; /* on a 1650 this is its 7-segment mode, in which the dots' pin is a key flag
                       */
    bool upside_down : 1;
    uint8_t digits;
    uint8_t field_first, field_end; /* printing acts on the digits from first to just before end */

    const vk16_chip_t *chip;
    const vk16_wiring_t_ *wiring;
    vk16_put_t_ *put; /* the wiring's own, or one that first applies glyphs or turns the digit */
    union {
        const vk16_glyph_t *glyphs; /* if it has digits */
        struct {
            uint8_t columns : 5; /* this and rows are the size that vk16_begin_matrix was given */
            uint8_t quarter_turns : 2;
            bool mirrored : 1;
            uint8_t rows;
        } matrix; /* if it has none */
    };
    vk16_blink_t *blink; /* set while a blink is dark */
};

#endif
