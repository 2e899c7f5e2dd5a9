/*
 * The two-wire bus of the 1650s: most significant bit first, with I²C's START, ACK and STOP but no
 * address. While DAT is ours it is driven both high and low.
 *
 * The chip pulls DAT low for its ACK only 2 ns after a byte's eighth falling edge. So a high DAT is
 * released before that edge. A low one is released after it, or its rise would be a STOP. A write
 * does not look at the ACK: to be sure that there is none, it would have to wait for DAT to rise.
 */
#include "internal/bus.h"

#if VK16_COUNTS_CYCLES_
#include "port/avr_bus.h"

/* In nanoseconds: the strictest of the VK1650's and the TM1650's sheets. */
#define THSTA 100
#define TSSTO 100
#define THSTO 100
#define TCLOW 100
#define TCHIG 100
#define TSDA  40
#define TDH   40
#define BIT   250 /* 4 Mbit/s */

/* Our own margins. */
#define ACK_LOW 300  /* for the chip's weak driver to pull DAT low */
#define ACK_END 1000 /* some chips hold the ACK past the ninth falling edge */

/* On a fast CPU a short delay follows every edge, so that the next one does not come too soon. An
 * edge with its delay takes E cycles. The other cycles are written on the right of the assembly. */
#define SETTLE_DELAY LESS(LARGER(CYCLES(TSDA + EDGE) - 1, CYCLES(ACK_LOW) - 4), TOGGLE_CYCLES)
#define E            (TOGGLE_CYCLES + SETTLE_DELAY)
#define SETTLE       SAFE_DELAY(settle)
#define CLK_EDGE     TOGGLE_OUTPUT SETTLE
#define DAT_EDGE     TOGGLE_DIO("r19") SETTLE

/* On a slow line CLK must be down before DAT is turned. A classic AVR's turn takes long enough. */
#if TURN_CYCLES < 8
#define LET_CLK_FALL WAIT_IF_SLOW
#else
#define LET_CLK_FALL ""
#endif

#define READ_LOW_DELAY LESS(AFTER_RISING(TDH), 8 + ONE_TICK_CYCLES + E)
#define ACK_END_DELAY  LESS(CYCLES(ACK_END), 14 + (TURN_CYCLES < 8 ? 2 : 0) + TURN_CYCLES + 2 * E)

NEEDS_NO_DELAY(THSTA, 2 + E);
NEEDS_NO_DELAY(TSSTO, 2 + E);
NEEDS_NO_DELAY(THSTO, 10);
NEEDS_NO_DELAY(TCLOW, 3 + E);
NEEDS_NO_DELAY(TCHIG, 2 + E);
NEEDS_NO_DELAY(BIT, 6 + 2 * E);

/* clang-format off */

/* Sends r22, starting with CLK and DAT low. It ends after the eighth falling edge, with DAT released.
 * r24 has a 1 for each bit at which DAT must change, and a last 1 that marks the end. */
#define WRITE_BYTE                                                                                 \
    "mov r24, r22\n"                                                                               \
    "lsr r24\n"                                                                                    \
    "eor r24, r22\n"                                                                               \
    "sec\n"                                                                                        \
    "rol r24\n"                                                                                    \
    "rjmp " TO(set_dat)                                                                            \
    LABEL(write_bit)                                                                               \
    CLK_EDGE                            /* E  falls */                                             \
    LABEL(set_dat)                                                                                 \
    "brcc " TO(dat_is_set)              /* 2, or 1 */                                              \
    DAT_EDGE                                                                                       \
    LABEL(dat_is_set)                                                                              \
    "brts " TO(write_slowly)            /* 1 */                                                    \
    CLK_EDGE                            /* E  rises */                                             \
    "lsl r24\n"                         /* 1 */                                                    \
    "brne " TO(write_bit)               /* 2 */                                                    \
                                                                                                   \
    LABEL(byte_written)                                                                            \
    "sbrs r22, 0\n"                                                                                \
    "rjmp " TO(release_low_dat)                                                                    \
    TURN_DIO                                                                                       \
    CLK_EDGE                            /*    falls */                                             \
    "rjmp " TO(dat_is_released)         /* 2 */                                                    \
                                                                                                   \
    LABEL(write_slowly)                                                                            \
    WAIT_SLOW                                                                                      \
    CLK_EDGE                            /*    rises */                                             \
    WAIT_SLOW                                                                                      \
    "lsl r24\n"                                                                                    \
    "breq " TO(byte_written)                                                                       \
    CLK_EDGE                            /*    falls, and must be down before DAT moves */          \
    WAIT_SLOW                                                                                      \
    "rjmp " TO(set_dat)                                                                            \
                                                                                                   \
    LABEL(release_low_dat)                                                                         \
    CLK_EDGE                            /*    falls */                                             \
    LET_CLK_FALL                                                                                   \
    TURN_DIO                                                                                       \
    SETTLE                                                                                         \
    LABEL(dat_is_released)

/* Reads the key byte into r20. DAT has the whole of each low phase to rise in, and each bit is stored
 * during the next clock. r23 is rise_ticks. The chip samples the ninth bit, which is left high. It
 * may need a higher level than the AVR does, so the line gets twice as long for that one. */
#define READ_BYTE                                                                                  \
    "ldi r25, 9\n"                      /* 1 */                                                    \
    "rjmp " TO(store_bit)               /* 2 */                                                    \
    LABEL(read_bit)                                                                                \
    DELAY(read_low)                                                                                \
    CLK_EDGE                            /* E  rises */                                             \
    WAIT_IF_SLOW                        /* 2 */                                                    \
    SAMPLE_DIO                                                                                     \
    CLK_EDGE                            /*    falls */                                             \
    LABEL(store_bit)                                                                               \
    "and r0, r19\n"                     /* 1 */                                                    \
    "neg r0\n"                          /* 1 */                                                    \
    "rol r20\n"                         /* 1 */                                                    \
    "mov r1, r23\n"                     /* 1 */                                                    \
    WAIT_TICKS                          /* ONE_TICK_CYCLES, or more */                             \
    "dec r25\n"                         /* 1 */                                                    \
    "brne " TO(read_bit)                /* 2 */                                                    \
    "mov r1, r23\n"                                                                                \
    WAIT_TICKS

/* clang-format on */

NOINLINE uint8_t vk16_2wire_frame_(vk16_t *d, uint8_t command, uint8_t data) {
    register uint8_t r22 __asm__("r22") = command;
    register uint8_t r20 __asm__("r20") = data;
    /* clang-format off */
    __asm__ volatile(
        LOAD_SPEED_FROM_Z
        "ldd r23, Z+%[rise_ticks]\n"
        LOAD_OUTPUT("Z", clk)
        LOAD_DIO_FROM_Z
        TOGGLE_DIO("r19")               /*    pull-up off */
        TURN_DIO                        /*    START */
        SETTLE
        WAIT_IF_SLOW                    /* 2 */
        CLK_EDGE                        /* E  falls */
        "mov r25, r22\n"                /*    bit 0: this is a read; bit 7: the last byte is done */

        LABEL(write_byte)
        WRITE_BYTE
        LABEL(ninth_clock)
        WAIT_IF_SLOW                    /* 2 */
        CLK_EDGE                        /* E  rises */
        WAIT_IF_SLOW                    /* 2 */
        CLK_EDGE                        /* E  falls */
        "sbrs r25, 0\n"                 /* 1 */
        "rjmp " TO(take_dat_back)       /* 2 */
        READ_BYTE
        "ldi r25, 0x80\n"
        "rjmp " TO(ninth_clock)

        LABEL(take_dat_back)            /*    by driving it low, which cannot fight a late ACK */
        LET_CLK_FALL
        "sbrs r22, 0\n"                 /* 1 */
        "rjmp " TO(drive_dat)           /* 2 */
        DAT_EDGE
        LABEL(drive_dat)
        TURN_DIO                        /* TURN_CYCLES */
        DELAY(ack_end)
        WAIT_IF_SLOW                    /* 2 */
        "mov r22, r20\n"                /* 1 */
        "subi r25, 0x80\n"              /* 1 */
        "brpl " TO(stop)                /* 2 */
        "rjmp " TO(write_byte)
        WAIT_SUBROUTINE

        LABEL(stop)
        CLK_EDGE                        /* E  rises */
        WAIT_IF_SLOW                    /* 2 */
        DAT_EDGE                        /* E  STOP */
        WAIT_IF_SLOW
        TURN_DIO
        "clr r1\n"
        : "+r"(r22), "+r"(r20), "+z"(d)
        : DISPLAY_OPERANDS, WAIT_OPERAND, [settle] "n"(SETTLE_DELAY),
          [read_low] "n"(READ_LOW_DELAY), [ack_end] "n"(ACK_END_DELAY)
        : "r18", "r19", "r21", "r23", "r24", "r25", "r26", "r27", PORT_CLOBBERS);
    /* clang-format on */
    return r22;
}

/* The line's speed may not be known yet, so CLK stays low for 5 µs, which is enough for any. */
NOINLINE bool vk16_2wire_pulse_(vk16_t *d) {
    /* clang-format off */
    __asm__ volatile(
        LOAD_OUTPUT("Z", clk)
        TOGGLE_OUTPUT
        "ldi r19, %[loops]\n"
        "mov r1, r19\n"
        WAIT_LOOPS
        TOGGLE_OUTPUT
        "clr r1\n"
        :
        : "z"(d), DISPLAY_OPERANDS, [loops] "n"(CYCLES(5000) / 3 + 1)
        : "r18", "r19", "r26", "r27", PORT_CLOBBERS);
    /* clang-format on */
    return is_high(&d->pins[DIO_LINE]);
}

#endif
