/*
 * The bus of the TM1637 and the TM1640. While DIO is ours it is driven both high and low, so a
 * write never waits for a pull-up. That is what keeps it fast on modules with 10 nF on each line.
 *
 * A TM1637 pulls DIO low for its ACK from a byte's eighth falling edge, so a high DIO is released
 * before that edge. We then hold DIO low ourselves for the ninth clock. A TM1651 ends its ACK as
 * that clock rises, and DIO rising then would be a STOP.
 */
#include "internal/bus_1637.h"

#if VK16_COUNTS_CYCLES_
#include "port/avr_bus.h"

/* In nanoseconds. No figure shows where tWAIT applies, so every high phase gets it. START and STOP
 * are not rated, and get as much on both sides. */
#define TWAIT      1000
#define PW_CLK     400
#define TSETUP     100
#define TPLZ       300  /* until the chip has let go of DIO */
#define PERIOD     2000 /* 500 kHz, on the TM1637 */
#define KEY_PERIOD 4001 /* under 250 kHz */

/* The cycles that the instructions alone take: from CLK rising until it falls, from DIO moving
 * until CLK rises, and on the shortest way from CLK falling until it rises. */
#define HIGH_CYCLES  (6 + RCALL_CYCLES + TOGGLE_CYCLES)
#define SETUP_CYCLES (2 + RCALL_CYCLES + TOGGLE_CYCLES)
#define LOW_CYCLES   (8 + SETUP_CYCLES)

#define RELEASE_TEST_CYCLES 3 /* which a TM1637's high phase has as well */
#define SETUP_DELAY         LESS(CYCLES(TSETUP + EDGE), SETUP_CYCLES)
#define KEY_PHASE           AFTER_RISING(TPLZ)

NEEDS_NO_DELAY(EDGE, 6 + TOGGLE_CYCLES); /* CLK is down before DIO moves */
NEEDS_NO_DELAY(PW_CLK, LOW_CYCLES + SETUP_DELAY);
NEEDS_NO_DELAY(KEY_PERIOD, 2 * KEY_PHASE);

/* A very slow DIO gets so many rounds of 256 loops to rise in, after the 125 µs that any line gets.
 * A read waits 1.7 times as long as both, which takes so many more waits of 256 ticks. */
#define LATE_ROUNDS     ((CYCLES(375000) - 1) / (3 * 256) + 1)
#define LATEST_RISE     (CYCLES(125000) + 3L * 256 * LATE_ROUNDS)
#define VERY_SLOW_WAITS (HAS_ROOM ? (int)(17 * LATEST_RISE / 10 / VERY_SLOW_RISE) / TICK : 0)

/* The byte is in r22 and `how` in r20. The numbers on the right are cycles. */
/* clang-format off */

#define LOAD_AND_START                                                                             \
    LOAD_SPEED_FROM_Z                                                                              \
    LOAD_OUTPUT("Z", clk)                                                                          \
    LOAD_DIO_FROM_Z                                                                                \
    "ldi r25, 8\n"                      /*    counts the bits down */                              \
    "sbrs r20, %[start_bit]\n"                                                                     \
    "rjmp " TO(started)                                                                            \
    "rcall " TO(drive_dio_low)          /*    START */                                             \
    "rcall " TO(hold)                                                                              \
    "rcall " TO(clk_falls)                                                                         \
    LABEL(started)

/* Starts with DIO low, and leaves it at the level of the last bit. r24 has a 1 for each bit at which
 * DIO must change. */
#define WRITE_BITS                                                                                 \
    "mov r24, r22\n"                                                                               \
    "lsl r24\n"                                                                                    \
    "eor r24, r22\n"                                                                               \
    LABEL(write_bit)                                                                               \
    "lsr r24\n"                                                                                    \
    "brcc " TO(dio_is_set)                                                                         \
    TOGGLE_DIO("r19")                                                                              \
    LABEL(dio_is_set)                                                                              \
    "rcall " TO(clk_rises)                                                                         \
    "rcall " TO(clk_falls)                                                                         \
    "dec r25\n"                                                                                    \
    "brne " TO(write_bit)

/* Starts with both lines low. The subroutines come after it, and it jumps over them. */
#define STOP_AND_SUBROUTINES(before_clk_falls)                                                     \
    "sbrs r20, %[stop_bit]\n"           /* 2 */                                                    \
    "rjmp " TO(done)                                                                               \
    "rcall " TO(clk_rises)                                                                         \
    "rcall " TO(hold)                                                                              \
    TOGGLE_DIO("r19")                   /*    STOP */                                              \
    "rcall " TO(hold)                                                                              \
    "rcall " TO(turn_dio)                                                                          \
    "rjmp " TO(done)                                                                               \
                                                                                                   \
    LABEL(drive_dio_low)                /*    when it was released */                              \
    TOGGLE_DIO("r19")                   /*    pull-up off, so that it is never driven high */      \
    LABEL(turn_dio)                                                                                \
    TURN_DIO                                                                                       \
    "ret\n"                                                                                        \
                                                                                                   \
    LABEL(clk_rises)                                                                               \
    DELAY(low)                                                                                     \
    WAIT_IF_SLOW                        /* 2  for DIO to reach its level */                        \
    TOGGLE_OUTPUT                                                                                  \
    LABEL(hold)                                                                                    \
    DELAY(high)                                                                                    \
    WAIT_IF_SLOW                        /* 2 */                                                    \
    "ret\n"                             /* 4 */                                                    \
                                                                                                   \
    LABEL(clk_falls)                                                                               \
    before_clk_falls                                                                               \
    TOGGLE_OUTPUT                                                                                  \
    WAIT_IF_SLOW                        /* 2  for CLK to be down before DIO moves */               \
    "ret\n"                             /* 4 */                                                    \
                                                                                                   \
    WAIT_SUBROUTINE                                                                                \
    LABEL(done)                                                                                    \
    "clr r1\n"

#define FRAME_OPERANDS                                                                             \
    DISPLAY_OPERANDS, WAIT_OPERAND, [start_bit] "n"(START_BIT), [stop_bit] "n"(STOP_BIT)

/*
 * Reads the key byte into r22. r23 is rise_ticks.
 *
 * The sheet says both that the chip's bits come at the falling edge and at the rising edge. So DIO
 * gets time to settle in each of the 16 phases, and the bit is taken at the end of the high one. Only
 * a DIO that was low needs the long wait for a rise. A 17th phase finds the chip's ACK.
 */
#define READ_BITS                                                                                  \
    "rcall " TO(turn_dio)                                                                          \
    TOGGLE_DIO("r19")                   /*    released */                                          \
    "ldi r25, 17\n"                                                                                \
    LABEL(dio_was_low)                                                                             \
    "mov r1, r23\n"                     /* 1 */                                                    \
    ".if %[very_slow_waits]\n"                                                                     \
    "cpi r23, %[very_slow]\n"                                                                      \
    "brne " TO(read_phase)                                                                         \
    ".rept %[very_slow_waits]\n"                                                                   \
    WAIT_TICKS                          /*    leaves r1 at 0, which then counts as 256 */          \
    ".endr\n"                                                                                      \
    ".endif\n"                                                                                     \
    LABEL(read_phase)                                                                              \
    WAIT_TICKS                          /* ONE_TICK_CYCLES, or more */                             \
    DELAY(key_phase)                                                                               \
    SAMPLE_DIO                                                                                     \
    "and r0, r19\n"                                                                                \
    "mov r24, r0\n"                                                                                \
    "dec r25\n"                                                                                    \
    "breq " TO(ack_was_read)                                                                       \
    "neg r0\n"                          /*    the carry is now DIO's level */                      \
    "sbrc r25, 0\n"                                                                                \
    "ror r22\n"                                                                                    \
    TOGGLE_OUTPUT                                                                                  \
    "tst r24\n"                         /* 1 */                                                    \
    "breq " TO(dio_was_low)             /* 2 */                                                    \
    "mov r1, r21\n"                                                                                \
    "inc r1\n"                                                                                     \
    "rjmp " TO(read_phase)                                                                         \
    LABEL(ack_was_read)                                                                            \
    "cpse r24, r25\n"                   /*    r25 is 0 */                                          \
    "clr r22\n"

/* clang-format on */

#define HIGH_DELAY_1637 LESS(CYCLES(TWAIT), HIGH_CYCLES + RELEASE_TEST_CYCLES)
#define HIGH_1637       (HIGH_CYCLES + RELEASE_TEST_CYCLES + HIGH_DELAY_1637)

NOINLINE uint8_t vk16_1637_byte_(vk16_t *d, uint8_t byte, uint8_t how) {
    register uint8_t r22 __asm__("r22") = byte;
    register uint8_t r20 __asm__("r20") = how;
    /* clang-format off */
    __asm__ volatile(
        "ldd r23, Z+%[rise_ticks]\n"
        LOAD_AND_START
        "sbrs r20, %[read_bit]\n"
        "rjmp " TO(write)
        READ_BITS
        "rjmp " TO(take_dio_back)

        LABEL(write)
        WRITE_BITS
        "sbrc r22, 7\n"
        LABEL(take_dio_back)
        "rcall " TO(drive_dio_low)
        "rcall " TO(clk_rises)
        "rcall " TO(clk_falls)

        /* A high eighth bit is released before CLK falls. */
        STOP_AND_SUBROUTINES(
            "cpi r25, 1\n"              /* 1 */
            "brne " TO(keep_dio)        /* 2 */
            "sbrc r22, 7\n"
            "rcall " TO(turn_dio)
            LABEL(keep_dio))
        : "+r"(r22), "+z"(d)
        : "r"(r20), FRAME_OPERANDS, [read_bit] "n"(READ_BIT),
          [very_slow] "n"(VERY_SLOW_RISE), [very_slow_waits] "n"(VERY_SLOW_WAITS),
          [high] "n"(HIGH_DELAY_1637),
          [low] "n"(LARGER(SETUP_DELAY, LESS(CYCLES(PERIOD), HIGH_1637 + LOW_CYCLES))),
          [key_phase] "n"(LESS(KEY_PHASE, 4 + ONE_TICK_CYCLES))
        : "r18", "r19", "r21", "r23", "r24", "r25", "r26", "r27", PORT_CLOBBERS);
    /* clang-format on */
    return r22;
}

bool vk16_1637_ready_late_(vk16_t *d) {
    uint8_t rounds = LATE_ROUNDS;
    /* clang-format off */
    __asm__ volatile(
        LABEL(round)
        WAIT_LOOPS                      /* r1 starts and ends at 0 */
        "dec %0\n"
        "brne " TO(round)
        : "+r"(rounds));
    /* clang-format on */
    if (!is_high(&d->pins[DIO_LINE]) || !is_high(&d->pins[CLK_LINE]))
        return false;
    d->rise_ticks = VERY_SLOW_RISE;
    d->slow_line = true;
    return true;
}

NOINLINE void vk16_1640_byte_(vk16_t *d, uint8_t byte, uint8_t how) {
    register uint8_t r22 __asm__("r22") = byte;
    register uint8_t r20 __asm__("r20") = how;
    /* clang-format off */
    __asm__ volatile(
        LOAD_AND_START
        WRITE_BITS
        "sbrs r22, 7\n"
        "rjmp " TO(dio_is_low)
        TOGGLE_DIO("r19")
        LABEL(dio_is_low)
        STOP_AND_SUBROUTINES("")
        : "+z"(d)
        : "r"(r22), "r"(r20), FRAME_OPERANDS,
          [high] "n"(LESS(CYCLES(TWAIT), HIGH_CYCLES)), [low] "n"(SETUP_DELAY)
        : "r18", "r19", "r21", "r24", "r25", "r26", "r27", PORT_CLOBBERS);
    /* clang-format on */
}

#endif
