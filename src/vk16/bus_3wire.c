/*
 * The three-wire bus: least significant bit first, with CLK high when idle. The chip samples DIO as
 * CLK rises, and changes its own output as CLK falls. For writing, DIO is driven both high and low,
 * because a pull-up could not raise it within a bit. It is released for the whole of a key read.
 */
#include "internal/bus.h"

#if VK16_COUNTS_CYCLES_
#include "port/avr_bus.h"

/* In nanoseconds: the strictest of all the three-wire datasheets. */
#define PW_CLK   500 /* high, and also low: 1 MHz */
#define PW_STB   1000
#define tSETUP   100
#define tHOLD    100
#define tCLK_STB 1000
#define tWAIT    2001
#define tPLZ     300 /* from CLK falling to the chip releasing DIO */

/* Each delay is a time from the datasheets, less the cycles that the instructions take in that
 * time. Those cycles are written on the right of the assembly, where T is a toggle's. */
#define T TOGGLE_CYCLES

#define HIGH_DELAY      LESS(CYCLES(PW_CLK), 4 + T)
#define LOW_DELAY       LESS(CYCLES(PW_CLK), 4 + 2 * T)
#define NEXT_BYTE_DELAY LESS(CYCLES(PW_CLK), 9 + T)

/* From the last bit written to the branch that chooses between reading and ending the frame. */
#define RELEASING       (12 + NEXT_BYTE_DELAY + TURN_CYCLES + T)
#define WRITE_END_DELAY LESS(CYCLES(tCLK_STB), RELEASING + 6 + T)
#define WAIT_DELAY      LESS(CYCLES(tWAIT), RELEASING + WRITE_END_DELAY + 5 + T)

#define READ_HIGH_DELAY LESS(CYCLES(PW_CLK), 6 + T)
#define READ_LOW_DELAY  LESS(AFTER_RISING(tPLZ), 12 + ONE_TICK_CYCLES + T + READ_HIGH_DELAY)
#define READ_END_DELAY  LESS(CYCLES(tCLK_STB), 10 + STORE_CYCLES + READ_HIGH_DELAY + T)

/* Between two frames: 9 cycles to return, at least 6 for the next call with its four arguments, and
 * then the routine's start. */
NEEDS_NO_DELAY(PW_STB, 9 + 6 + 3 * STORE_CYCLES + 14 + T);
NEEDS_NO_DELAY(tSETUP + EDGE, 2 + LOW_DELAY + T);
NEEDS_NO_DELAY(tHOLD, 6 + HIGH_DELAY + 2 * T);

/* clang-format off */

/* Sends r22, and then r20 bytes from Y, starting and ending with DIO released. r23 is the level that
 * DIO is driven to, as its mask or 0. Every bit takes the same time, whatever its value. */
#define WRITE_BYTES                                                                                \
    TURN_DIO                            /*    from the pull-up to a driven high */                 \
    "mov r23, r19\n"                                                                               \
    "sec\n"                             /*    a 1 behind the byte will mark its end */             \
    "ror r22\n"                         /*    the bit to send is in C */                           \
    LABEL(write_bit)                                                                               \
    DELAY(high)                                                                                    \
    LABEL(write_byte)                                                                              \
    "sbc r0, r0\n"                      /* 1 */                                                    \
    TOGGLE_OUTPUT                       /* T  CLK falls */                                         \
    "and r0, r19\n"                     /* 1 */                                                    \
    "eor r0, r23\n"                     /* 1  the mask if DIO must change, or else 0 */            \
    TOGGLE_DIO("r0")                    /* T */                                                    \
    "eor r23, r0\n"                     /* 1 */                                                    \
    DELAY(low)                                                                                     \
    "brts " TO(write_slowly)            /* 1 */                                                    \
    TOGGLE_OUTPUT                       /* T  CLK rises */                                         \
    LABEL(bit_written)                                                                             \
    "lsr r22\n"                         /* 1 */                                                    \
    "brne " TO(write_bit)               /* 2, or 1 when the end mark has reached C */              \
    "ld r22, Y+\n"                      /* 2 */                                                    \
    "ror r22\n"                         /* 1 */                                                    \
    DELAY(next_byte)                                                                               \
    "dec r20\n"                         /* 1 */                                                    \
    "brpl " TO(write_byte)              /* 2, or 1 */                                              \
    TURN_DIO                            /*    released first, so that it is not driven high */     \
    "eor r23, r19\n"                    /* 1 */                                                    \
    TOGGLE_DIO("r23")                   /* T  pull-up on */

/* What the two loops do in place of their plain rising edge and high phase, when T is set. */
#define SLOW_PHASES                                                                                \
    LABEL(write_slowly)                                                                            \
    WAIT_SLOW                                                                                      \
    TOGGLE_OUTPUT                       /*    CLK rises */                                         \
    WAIT_SLOW                                                                                      \
    "rjmp " TO(bit_written)                                                                        \
    LABEL(read_slowly)                                                                             \
    "ldd r1, Y+%[phase_ticks]\n"                                                                   \
    WAIT_TICKS                                                                                     \
    "rjmp " TO(read_high)

/* Clocks -r20 bits from the chip. Those that r21 picks are shifted into r24..r22, and r25 collects
 * whether all were high. A bit is sampled as late as possible, and is stored during the next clock,
 * while DIO needs time to rise anyway. So the very last bit is not stored; it is never a key. */
#define READ_BITS                                                                                  \
    LABEL(read_bit)                                                                                \
    SAMPLE_DIO                          /* 2 */                                                    \
    LABEL(first_read_bit)                                                                          \
    TOGGLE_OUTPUT                       /* T  CLK falls */                                         \
    "and r0, r19\n"                     /* 1 */                                                    \
    "and r25, r0\n"                     /* 1 */                                                    \
    "lsr r21\n"                         /* 1 */                                                    \
    "brcc " TO(bit_stored)              /* 2, or more */                                           \
    "ori r21, 0x80\n"                   /*    so that it comes round again for the next byte */    \
    "neg r0\n"                                                                                     \
    "ror r24\n"                                                                                    \
    "ror r23\n"                                                                                    \
    "ror r22\n"                                                                                    \
    LABEL(bit_stored)                                                                              \
    "ldd r1, Y+%[rise_ticks]\n"         /* 2 */                                                    \
    WAIT_TICKS                          /* ONE_TICK_CYCLES, or more */                             \
    DELAY(read_low)                                                                                \
    TOGGLE_OUTPUT                       /* T  CLK rises */                                         \
    "brts " TO(read_slowly)             /* 1 */                                                    \
    LABEL(read_high)                                                                               \
    DELAY(read_high)                                                                               \
    "inc r20\n"                         /* 1 */                                                    \
    "brne " TO(read_bit)                /* 2, less 1 for the input's synchroniser; or 1 */

/* clang-format on */

/*
 * What follows a frame's command, as one argument, because a fifth would cost every caller a push
 * and a pop. So many bytes are written as length says. If it is negative, so many bits are read
 * instead, and pick says which of each eight to keep, moved up by one place.
 */
#define PAYLOAD(length, pick) ((uint16_t)((pick) << 8 | (uint8_t)(length)))

static NOINLINE uint32_t vk16_3wire_frame_(vk16_t *d, uint8_t command, uint16_t payload,
                                           const uint8_t *bytes) {
    register vk16_t *r24 __asm__("r24") = d;
    register uint8_t r22 __asm__("r22") = command;
    register uint16_t r20 __asm__("r20") = payload;
    register const uint8_t *r18 __asm__("r18") = bytes;
    register uint32_t keys __asm__("r22");
    /* clang-format off */
    __asm__ volatile(
        "push r28\n"
        "push r29\n"
        "push r21\n"
        "movw r28, r18\n"               /* 1 */
        "movw r30, r24\n"               /* 1 */
        LOAD_SPEED_FROM_Z               /* 5 */
        WAIT_IF_SLOW                    /* 2 */
        LOAD_OUTPUT("Z", stb)           /* 5 */
        TOGGLE_OUTPUT                   /* T  STB falls */
        LOAD_OTHER_OUTPUT("Z", clk)
        LOAD_DIO_FROM_Z
        WRITE_BYTES
        DELAY(write_end)
        "movw r28, r24\n"               /* 1 */
        "pop r21\n"                     /* 2 */
        "inc r20\n"                     /* 1  0 after a write, or else the negative length */
        FAR_BRANCH("breq", "brne", TO(end_frame)) /* 2, or 1 */

        DELAY(wait)
        "mov r25, r19\n"                /* 1 */
        "mov r0, r19\n"                 /* 1  the first clock has no bit to store yet */
        "rjmp " TO(first_read_bit)      /* 2 */
        SLOW_PHASES
        WAIT_SUBROUTINE
        READ_BITS
        "tst r25\n"                     /* 1 */
        "breq .+2\n"                    /* 2 with the next */
        "ldi r25, %[no_chip]\n"
        "std Y+%[key_status], r25\n"    /* STORE_CYCLES */
        DELAY(read_end)

        LABEL(end_frame)
        LOAD_OTHER_OUTPUT("Y", stb)     /* 4 */
        TOGGLE_OUTPUT                   /* T  STB rises */
        "clr r1\n"
        "pop r29\n"
        "pop r28\n"
        : "=r"(keys), "+r"(r20), "+r"(r18)
        : "r"(r24), "r"(r22), DISPLAY_OPERANDS, WAIT_OPERAND,
          [key_status] "n"(offsetof(vk16_t, key_status)), [no_chip] "n"(VK16_NO_CHIP),
          [high] "n"(HIGH_DELAY), [low] "n"(LOW_DELAY),
          [next_byte] "n"(NEXT_BYTE_DELAY), [write_end] "n"(WRITE_END_DELAY), [wait] "n"(WAIT_DELAY),
          [read_low] "n"(READ_LOW_DELAY), [read_high] "n"(READ_HIGH_DELAY),
          [read_end] "n"(READ_END_DELAY)
        : "r26", "r27", "r30", "r31", PORT_CLOBBERS);
    /* clang-format on */
    return keys;
}

void vk16_3wire_write_(vk16_t *d, uint8_t command, uint8_t count, const uint8_t *bytes) {
    vk16_3wire_frame_(d, command, PAYLOAD(count, 0), bytes);
}

uint32_t vk16_3wire_read_(vk16_t *d, uint8_t command, uint8_t count, uint8_t key_bits) {
    return vk16_3wire_frame_(d, command, PAYLOAD(-8 * count, key_bits << 1), d->ram);
}

#endif
