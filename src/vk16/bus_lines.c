/* Setting the lines up, telling whether one is stuck, and measuring how fast DIO rises. */
#include "bus_avr.h"

#include <avr/interrupt.h>

enum {
    PIN_OFFSET,
    DDR_OFFSET,
    PORT_OFFSET
};

/* 10 kΩ with 10 nF takes 70 to 120 µs. */
#define MOST_LOOKS (CYCLES(125000) / LOOK + 1)
_Static_assert(MOST_LOOKS <= UINT8_MAX, "the pace must fit a byte");

static inline volatile uint8_t *port_of(uint8_t address) {
#ifdef PINH
    if (address < 0x20)
        return (volatile uint8_t *)(0x100u + address);
#endif
    return (volatile uint8_t *)(uintptr_t)address;
}

static inline bool all_high(const vk16_t *d) {
    const uint8_t *pin = (const uint8_t *)d->pins;
    uint8_t left = PIN_COUNT;
    do {
        uint8_t levels = port_of(*pin++)[PIN_OFFSET];
        if (!(levels & *pin++))
            return false;
    } while (--left);
    return true;
}

/* STB first, so that a chip left in the middle of a frame ignores the rest. PORT before DDR, so
 * that an output never starts low. In assembly to keep interrupts masked for 14 cycles at -O0 too.
 */
static inline void set_idle(const vk16_t *d) {
    const vk16_pin_t *pin = d->pins;
    /* clang-format off */
    __asm__ volatile(
        "ldi r20, %[count]\n"
        "1: ld r30, X+\n"
        WIDEN("r30", "r31")
        "ld r19, X+\n"
        "dec r20\n"
        "in r0, __SREG__\n"
        "cli\n"
        "ldd r18, Z+%[port]\n"
        "or r18, r19\n"
        "std Z+%[port], r18\n"
        "ldd r18, Z+%[ddr]\n"
        "or r18, r19\n"
        "sbrc r0, 1\n"          /* the saved Z flag: the last pin is DIO, an input */
        "eor r18, r19\n"
        "std Z+%[ddr], r18\n"
        "out __SREG__, r0\n"
        "brne 1b\n"
        : "+x"(pin)
        : [count] "n"(PIN_COUNT), [ddr] "n"(DDR_OFFSET), [port] "n"(PORT_OFFSET)
        : "r18", "r19", "r20", "r30", "r31", "memory");
    /* clang-format on */
}

/*
 * Pulls DIO low for so many ticks, unless that is 0, releases it, and counts the looks until it is
 * high. 0 if it never is. STB and CLK stay high: a three-wire chip ignores all this, and a two-wire
 * chip sees a START and a STOP, which ends any frame that it was in.
 */
static inline uint8_t looks_to_rise(const vk16_t *d, uint8_t low_ticks) {
    uint8_t looks = low_ticks;
    /* clang-format off */
    __asm__ volatile(
        LOAD_DIO_FROM_Z
        "tst %[looks]\n"
        "breq 1f\n"
        TOGGLE_DIO("r19")               /* pull-up off first, so that it is never driven high */
        TURN_DIO
        "mov r1, %[looks]\n"
        WAIT_TICKS
        TURN_DIO                        /* 1 after the release */
        TOGGLE_DIO("r19")
        DELAY(first_look)
        "clr %[looks]\n"                /* 1 */
        "clr r1\n"                      /* 1, less 1 for the input synchroniser */

        "1: ld r0, Z\n"                 /* 2 */
        "inc %[looks]\n"                /* 1 */
        "and r0, r19\n"                 /* 1 */
        "brne 2f\n"                     /* 1 */
        DELAY(look)
        "cpi %[looks], %[most]\n"       /* 1 */
        "brne 1b\n"                     /* 2 */
        "clr %[looks]\n"
        "rjmp 3f\n"

        "2: mov r1, %[looks]\n"         /* let it rise the rest of the way */
        WAIT_TICKS
        "rjmp 3f\n"
        WAIT_SUBROUTINE
        "3:\n"
        : [looks] "+d"(looks), "+z"(d)
        : FIELD_OFFSETS, WAIT_OPERAND, [most] "n"(MOST_LOOKS),
          [first_look] "n"(LESS(FIRST_LOOK, TOGGLE_CYCLES + 2)),
          [look] "n"(LESS(LOOK, 8))
        : "r19", TOGGLE_CLOBBERS);
    /* clang-format on */
    return looks;
}

/*
 * An interrupt makes a rise look shorter than it is. So the pace is the longest of several, and
 * never falls; and each has another length, so that no regular interrupt hits them all.
 */
static NOINLINE bool measure(vk16_t *d) {
    uint8_t low_ticks = 0;
    uint8_t last = d->status & STARTING ? 13 : 5;
    set_idle(d);
    do {
        uint8_t looks = looks_to_rise(d, low_ticks);
        if (!looks)
            return false;
        if (!low_ticks) { /* this only waited for the line, which proves nothing about its speed */
            low_ticks = 1;
        } else if (looks > d->pace) {
            d->pace = looks;
            d->slow |= 1; /* a tick is enough for the driver to move 10 nF */
        }
    } while (++low_ticks <= last);
    return true;
}

bool vk16_lines_ready_(vk16_t *d) {
    if (d->status == VK16_OK && all_high(d))
        return true;
    return measure(d) && all_high(d);
}

uint8_t vk16_ticks_for_khz_(uint16_t khz) {
    uint16_t for_1_khz = (F_CPU - 1) / (2000UL * TICK) + 1;
    uint16_t ticks = (uint16_t)((for_1_khz - 1) / khz + 1);
    return khz >= 2 ? (uint8_t)ticks : 0;
}

void vk16_wait_for_power_up_(void) {
    uint32_t loops = F_CPU / 5 / 5 + 1; /* a fifth of a second, at 5 cycles each */
    __asm__ volatile("1: subi %A0, 1\n"
                     "sbci %B0, 0\n"
                     "sbci %C0, 0\n"
                     "brne 1b\n"
                     : "+d"(loops));
}
