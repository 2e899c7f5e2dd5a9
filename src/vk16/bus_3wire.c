/*
 * The three-wire bus: LSB first, CLK idle high. The chip samples DIO as CLK rises, and changes its
 * own output as CLK falls. DIO is driven both ways for writing, because an open-drain line cannot
 * rise in a bit's time, and is released for the whole of a key read.
 */
#include "port/avr_bus.h"

/* In nanoseconds: the strictest of all the three-wire datasheets. */
#define PW_CLK   500 /* high, and low: 1 MHz */
#define PW_STB   1000
#define tSETUP   100
#define tHOLD    100
#define tCLK_STB 1000
#define tWAIT    2001
#define tPLZ     300 /* from CLK falling to the chip releasing DIO */

#define T TOGGLE_CYCLES

NEEDS_NO_DELAY(tSETUP, 1 + T);
NEEDS_NO_DELAY(tHOLD, 7 + 2 * T);
NEEDS_NO_DELAY(PW_CLK, 9 + T); /* high, between two bytes */
NEEDS_NO_DELAY(tCLK_STB, 28 + 2 * T);
NEEDS_NO_DELAY(tWAIT, 40 + 2 * T);
NEEDS_NO_DELAY(PW_STB, 25 + T); /* the end of this routine and the start of the next */
_Static_assert(LESS(CYCLES(PW_CLK), 4 + 2 * T) < 3, "that delay would overwrite r0");

#define READ_HIGH_DELAY LESS(CYCLES(PW_CLK), 6 + T)

/* The numbers on the right are cycles, where a delay counts on them. */
NOINLINE uint32_t vk16_3wire_frame_(vk16_t *d, uint8_t command, uint8_t count,
                                    const uint8_t *bytes) {
    register vk16_t *r24 __asm__("r24") = d;
    register uint8_t r22 __asm__("r22") = command;
    register uint8_t r20 __asm__("r20") = count;
    register const uint8_t *r18 __asm__("r18") = bytes;
    register uint32_t keys __asm__("r22");
    /* clang-format off */
    __asm__ volatile(
        "push r28\n"
        "push r29\n"
        "push r22\n"
        "movw r28, r18\n"
        "movw r30, r24\n"
        "ldd r21, Z+%[slow]\n"
        SET_T_IF_SLOW
        WAIT_IF_SLOW("8f")
        LOAD_OUTPUT("Z", stb)
        TOGGLE_OUTPUT                   /* STB falls */
        LOAD_OUTPUT("Z", clk)
        LOAD_DIO_FROM_Z
        TURN_DIO                        /* from the pull-up to a driven high */
        "mov r23, r19\n"                /* DIO's level, as its mask or 0 */
        "sec\n"
        "ror r22\n"                     /* the bit goes to C; a 1 behind the byte marks its end */

        /* Write. Every bit takes the same cycles whatever its value, and a byte takes 3 more. */
        "1:" DELAY(high)
        "2:" TOGGLE_OUTPUT              /* T  CLK falls */
        "sbc r0, r0\n"                  /* 1 */
        "and r0, r19\n"                 /* 1 */
        "eor r0, r23\n"                 /* 1  the mask if DIO must change, or else 0 */
        TOGGLE_DIO("r0")                /* T */
        DELAY(low)
        "brts 7f\n"                     /* 1 */
        TOGGLE_OUTPUT                   /* T  CLK rises */
        "eor r23, r0\n"                 /* 1 */
        "3: lsr r22\n"                  /* 1 */
        "brne 1b\n"                     /* 2, or 1 with the marker in C */
        "ld r22, Y+\n"                  /* 2 */
        "ror r22\n"                     /* 1 */
        "dec r20\n"                     /* 1 */
        "brne 2b\n"                     /* 2, or 1 */

        TURN_DIO                        /* 8  released first, so that it is not driven high */
        "eor r23, r19\n"                /* 1 */
        TOGGLE_DIO("r23")               /* T  pull-up on */
        "movw r28, r24\n"               /* 1 */
        "pop r22\n"                     /* 2 */
        "cpi r22, %[read]\n"            /* 1 */
        FAR_BRNE("6f")                  /* 1, or 2 */

        "movw r22, r30\n"               /* 1 */
        "ldd r30, Y+%[chip]\n"          /* 2 */
        "ldd r31, Y+%[chip]+1\n"        /* 2 */
        "adiw r30, %[key_clocks]\n"     /* 2 */
        "lpm r20, Z+\n"                 /* 3  key_clocks */
        "lpm r21, Z\n"                  /* 3  key_bits */
        "movw r30, r22\n"               /* 1 */
        "mov r25, r19\n"                /* 1  stays the mask while every bit is high */
        "mov r0, r19\n"                 /* 1  the first pass has no bit to store yet */
        "rjmp 5f\n"                     /* 2 */

        "7: eor r23, r0\n"              /* the rest of a bit on a slow line */
        WAIT_SLOW
        TOGGLE_OUTPUT
        WAIT_SLOW
        "rjmp 3b\n"
        "10: ldd r1, Y+%[slow]\n"       /* and the high phase of a bit that is read there */
        WAIT_TICKS("9f")
        "rjmp 11f\n"
        SLOW_SUBROUTINE
        WAIT_SUBROUTINE

        /* Read. A bit is sampled as late as can be, and stored while the next one rises. The very
         * last is no key on any chip. */
        "4: ld r0, Z\n"                 /* 2 */
        "5:" TOGGLE_OUTPUT              /* T  CLK falls */
        "and r0, r19\n"                 /* 1 */
        "and r25, r0\n"                 /* 1 */
        "lsr r21\n"                     /* 1 */
        "brcc .+10\n"                   /* 2, or 6 with the next five */
        "ori r21, 0x80\n"
        "neg r0\n"
        "ror r24\n"
        "ror r23\n"
        "ror r22\n"
        "ldd r1, Y+%[pace]\n"           /* 2 */
        WAIT_TICKS("9b")                /* WAIT_CYCLES */
        DELAY(read_low)
        TOGGLE_OUTPUT                   /* T  CLK rises */
        "brts 10b\n"                    /* 1 */
        "11:" DELAY(read_high)
        "dec r20\n"                     /* 1 */
        "brne 4b\n"                     /* 2, less 1 for the input synchroniser; or 1 */
        "tst r25\n"                     /* 1 */
        "breq .+2\n"                    /* 2 with the next */
        "ldi r25, %[no_chip]\n"
        DELAY(read_end)

        "6:" LOAD_OUTPUT("Y", stb)      /* 5 */
        TOGGLE_OUTPUT                   /* T  STB rises */
        "clr r1\n"
        "pop r29\n"
        "pop r28\n"
        : "=r"(keys), "+r"(r20), "+r"(r18)
        : "r"(r24), "r"(r22), FIELD_OFFSETS, WAIT_OPERAND,
          [chip] "n"(offsetof(vk16_t, chip)), [read] "n"(READ_KEY_DATA), [no_chip] "n"(VK16_NO_CHIP),
          [key_clocks] "n"(offsetof(vk16_chip_t, key_clocks)),
          [high] "n"(LESS(CYCLES(PW_CLK), 4 + T)),
          [low] "n"(LESS(CYCLES(PW_CLK), 4 + 2 * T)),
          [read_low] "n"(LESS(AFTER_RISING(tPLZ), 12 + WAIT_CYCLES + T + READ_HIGH_DELAY)),
          [read_high] "n"(READ_HIGH_DELAY),
          [read_end] "n"(LESS(CYCLES(tCLK_STB), 11 + READ_HIGH_DELAY + T))
        : "r21", "r26", "r27", "r30", "r31", TOGGLE_CLOBBERS);
    /* clang-format on */
    return keys;
}
