/* Setting the lines up, telling whether one is stuck, and measuring how fast DIO rises. */
#include "port/avr_bus.h"

/* 10 kΩ with 10 nF takes 70 to 120 µs. */
#define MOST_LOOKS (CYCLES(125000) / LOOK + 1)
_Static_assert(MOST_LOOKS <= UINT8_MAX, "the pace must fit a byte");
_Static_assert(offsetof(vk16_t, phase_ticks) == offsetof(vk16_t, pins[DIO_LINE]) + 2 &&
                   offsetof(vk16_t, rise_ticks) == offsetof(vk16_t, phase_ticks) + 1,
               "X walks over these in turn");

/* The loops that DIO is low for count down in these steps: from 4 steps, or in a begin from 12. */
#define LOW_STEP 4
_Static_assert(NOT_READ_YET == 8 * LOW_STEP, "it is added as it is");

#define FIRST_PIN "movw r26, r24\nldi r20, %[pins]\n"
#define NEXT_PIN  "ld r30, X+\n" WIDEN("r30", "r31") "ld r19, X+\n"

/*
 * To measure, DIO is pulled low and released with STB and CLK high. A three-wire chip ignores that,
 * and a two-wire chip sees a START and a STOP, which ends any frame that it was in.
 *
 * An interrupt makes a rise look shorter than it is. So the pace is the longest of several, and
 * each try has another length, so that no regular interrupt hits them all. A contact that bounces
 * as a board is plugged in makes it look longer. So until a chip answers, each call starts afresh.
 */
NOINLINE bool vk16_lines_ready_(vk16_t *d) {
    register vk16_t *r24 __asm__("r24") = d;
    register bool ready __asm__("r24");
    register uint8_t r25 __asm__("r25");
    /* clang-format off */
    __asm__ volatile(
        "movw r30, r24\n"
        "ldd r22, Z+%[status]\n"
        "adiw r24, %[stb]\n"
        "clt\n"                         /* T: it has been measured */
        "tst r22\n"
        "breq 1f\n"
        "ldd r18, Z+%[slow]\n"          /* no chip has answered: back to the user's limit */
        "andi r18, 0xFE\n"
        "std Z+%[slow], r18\n"
        "ori r18, 1\n"
        "std Z+%[pace], r18\n"
        "rjmp 3f\n"

        "1:" FIRST_PIN                  /* are all three high? */
        "2:" NEXT_PIN
        "ld r0, Z\n"
        "and r0, r19\n"
        "breq 3f\n"
        "dec r20\n"
        "brne 2b\n"
        "ldi r24, 1\n"
        "rjmp 12f\n"

        /* The idle state. STB first, so that a chip left in a frame ignores the rest. PORT before
         * DDR, so that an output never starts low. Interrupts are masked for 13 cycles. */
        "3: brtc .+2\n"
        "rjmp 11f\n"
        "set\n"
        FIRST_PIN
        "4:" NEXT_PIN
        "dec r20\n"
        "in r0, __SREG__\n"
        "cli\n"
        "ldd r18, Z+2\n"
        "or r18, r19\n"
        "std Z+2, r18\n"
        "ldd r18, Z+1\n"
        "or r18, r19\n"
        "sbrc r0, 1\n"                  /* the saved Z flag: the last pin is DIO, an input */
        "eor r18, r19\n"
        "std Z+1, r18\n"
        "out __SREG__, r0\n"
        "brne 4b\n"

        "ld r18, X+\n"                  /* slow */
        "ori r18, 1\n"                  /* one tick lets the driver move 10 nF */
        "andi r22, %[starting]\n"
        "subi r22, -%[tries]\n"
        "ldi r23, 255\n"                /* the first pass only waits for DIO, and sets no pace */
        "rjmp 6f\n"

        "5:" TOGGLE_DIO("r19")          /* pull-up off first, so that it is never driven high */
        TURN_DIO
        "mov r1, r22\n"
        WAIT_LOOPS                      /* 1 µs at the least, in which 10 nF all but empties */
        TURN_DIO                        /* 1 after the release */
        TOGGLE_DIO("r19")               /* T */
        DELAY(first_look)
        "ld r23, X\n"                   /* 2  pace */
        "clr r20\n"                     /* 1, less 1 for the input synchroniser */
        "6: ld r0, Z\n"                 /* 2 */
        "inc r20\n"                     /* 1 */
        "and r0, r19\n"                 /* 1 */
        "brne 7f\n"                     /* 1 */
        DELAY(look)
        "cpi r20, %[most]\n"            /* 1 */
        "brne 6b\n"                     /* 2 */
        "rjmp 11f\n"

        "7: cp r23, r20\n"
        "brsh 10f\n"
        "st X, r20\n"
        "st -X, r18\n"
        "adiw r26, 1\n"
        "10: subi r22, %[step]\n"
        "brne 5b\n"
        "rjmp 1b\n"

        "11: clr r24\n"
        "12: clr r1\n"
        : "=r"(ready), "=r"(r25)
        : "r"(r24), FIELD_OFFSETS,
          [status] "n"(offsetof(vk16_t, key_status)), [pins] "n"(PIN_COUNT),
          [starting] "n"(NOT_READ_YET), [step] "n"(LOW_STEP), [tries] "n"((1 + 4) * LOW_STEP),
          [most] "n"(MOST_LOOKS), [look] "n"(LESS(LOOK, 8)),
          [first_look] "n"(LESS(FIRST_LOOK, TOGGLE_CYCLES + 3))
        : "r18", "r19", "r20", "r22", "r23", "r26", "r27", "r30", "r31", TOGGLE_CLOBBERS);
    /* clang-format on */
    return ready;
}

uint8_t vk16_ticks_for_khz_(uint16_t khz) {
    uint16_t for_1_khz = (F_CPU - 1) / (2000UL * (unsigned long)TICK) + 1;
    uint16_t ticks = (uint16_t)((for_1_khz - 1) / khz + 1);
    return khz >= 2 ? (uint8_t)((ticks + 1) & 0xFE) : 0;
}

void vk16_wait_for_power_up_(void) {
    __asm__ volatile("ldi r24, lo8(%0)\n"
                     "ldi r25, hi8(%0)\n"
                     "ldi r26, hlo8(%0)\n"
                     "1: subi r24, 1\n"
                     "sbci r25, 0\n"
                     "sbci r26, 0\n"
                     "brne 1b\n"
                     :
                     : "n"(F_CPU / 5 / 5 + 1) /* a fifth of a second, at 5 cycles each */
                     : "r24", "r25", "r26");
}
