/*
 * The two-wire bus: MSB first, with I²C's START, ACK and STOP but no address. DAT is driven both
 * ways while it is ours. The chip pulls it low 2 ns after a byte's eighth falling edge, so a high
 * DAT is released before that edge. A low one is released after it, or it would rise into a STOP.
 *
 * A write does not look at the ACK: without a chip that would take a slow rise to tell.
 */
#include "port/avr_bus.h"

/* In nanoseconds. */
#define THSTA   100
#define TSSTO   100
#define THSTO   100
#define TCLOW   100
#define TCHIG   100
#define TSDA    30
#define TDH     40
#define BIT     250  /* 4 Mbit/s */
#define EDGE    120  /* what a driven edge may take on the slowest line that runs at full speed */
#define ACK_LOW 300  /* the same for the chip's weaker pull-down */
#define ACK_END 1000 /* some chips hold the ACK past the ninth falling edge */

#define T TOGGLE_CYCLES

NEEDS_NO_DELAY(THSTA, 3 + T);
NEEDS_NO_DELAY(TSSTO, 2 + T);
NEEDS_NO_DELAY(THSTO, 10);
NEEDS_NO_DELAY(TCLOW, 3 + T);
NEEDS_NO_DELAY(TCHIG, 2 + T);
NEEDS_NO_DELAY(BIT, 6 + 2 * T);
NEEDS_NO_DELAY(TSDA + EDGE, 1 + T);
NEEDS_NO_DELAY(ACK_LOW, 4 + T);
NEEDS_NO_DELAY(ACK_END, 20 + 2 * T);

/* The numbers on the right are cycles, where a delay counts on them. */
NOINLINE uint8_t vk16_2wire_frame_(vk16_t *d, uint8_t command, uint8_t data) {
    register uint8_t r22 __asm__("r22") = command;
    register uint8_t r20 __asm__("r20") = data;
    /* clang-format off */
    __asm__ volatile(
        "ldd r21, Z+%[slow]\n"
        "ldd r23, Z+%[pace]\n"
        SET_T_IF_SLOW
        LOAD_OUTPUT("Z", clk)
        LOAD_DIO_FROM_Z
        TOGGLE_DIO("r19")
        TURN_DIO                        /* START */
        WAIT_IF_SLOW("8f")
        TOGGLE_OUTPUT                   /* CLK falls */
        "mov r25, r22\n"                /* bit 0: this is a read; bit 7: the second byte */

        /* A byte, from CLK and DAT low. r24 has a 1 for each change of DAT, and one to end on. */
        "1: mov r24, r22\n"
        "lsr r24\n"
        "eor r24, r22\n"
        "sec\n"
        "rol r24\n"
        "rjmp 3f\n"
        "2:" TOGGLE_OUTPUT              /* T  CLK falls */
        "3: brcc 4f\n"                  /* 2, or 1 */
        TOGGLE_DIO("r19")
        "4: brts 7f\n"                  /* 1 */
        TOGGLE_OUTPUT                   /* T  CLK rises */
        "lsl r24\n"                     /* 1 */
        "brne 2b\n"                     /* 2 */

        /* The ACK. */
        "5: sbrs r22, 0\n"
        "rjmp 10f\n"
        TURN_DIO
        TOGGLE_OUTPUT                   /* CLK falls */
        "rjmp 11f\n"                    /* 2 */

        "7:" WAIT_SLOW                  /* the rest of a bit on a slow line */
        TOGGLE_OUTPUT
        WAIT_SLOW
        "lsl r24\n"
        "breq 5b\n"
        TOGGLE_OUTPUT
        WAIT_SLOW                       /* CLK must be down before DAT moves */
        "rjmp 3b\n"

        "10:" TOGGLE_OUTPUT             /* CLK falls */
        TURN_DIO
        "11:" WAIT_IF_SLOW("8f")        /* 2 */
        TOGGLE_OUTPUT                   /* T  CLK rises */
        WAIT_IF_SLOW("8f")              /* 2 */
        TOGGLE_OUTPUT                   /* T  CLK falls */
        "sbrs r25, 0\n"                 /* 1 */
        "rjmp 13f\n"                    /* 2 */

        /* The key byte and a ninth bit that is left high. DAT has all of each low phase to rise, and
         * each bit is stored during the next. */
        "ldi r25, 9\n"                  /* 1 */
        "12: and r0, r19\n"             /* 1 */
        "neg r0\n"                      /* 1 */
        "rol r20\n"                     /* 1 */
        "mov r1, r23\n"                 /* 1 */
        WAIT_TICKS("9f")                /* WAIT_CYCLES */
        DELAY(read_low)
        TOGGLE_OUTPUT                   /* T  CLK rises */
        WAIT_IF_SLOW("8f")
        "ld r0, Z\n"
        TOGGLE_OUTPUT                   /* CLK falls */
        "dec r25\n"                     /* 1 */
        "brne 12b\n"                    /* 2 */
        "ldi r25, 0x80\n"

        /* Take DAT back by driving it low, which cannot fight a late ACK. */
        "13: sbrs r22, 0\n"             /* 1 */
        "rjmp 14f\n"                    /* 2 */
        TOGGLE_DIO("r19")
        "14:" TURN_DIO                  /* 8 */
        WAIT_IF_SLOW("8f")              /* 2 */
        "mov r22, r20\n"                /* 1 */
        "subi r25, 0x80\n"              /* 1 */
        "brpl 15f\n"                    /* 2 */
        "rjmp 1b\n"

        SLOW_SUBROUTINE
        WAIT_SUBROUTINE

        "15:" TOGGLE_OUTPUT             /* T  CLK rises */
        WAIT_IF_SLOW("8b")              /* 2 */
        TOGGLE_DIO("r19")               /* T  STOP */
        WAIT_IF_SLOW("8b")
        TURN_DIO
        "clr r1\n"
        : "+r"(r22), "+r"(r20), "+z"(d)
        : FIELD_OFFSETS, WAIT_OPERAND,
          [read_low] "n"(LESS(AFTER_RISING(TDH), 7 + WAIT_CYCLES + T))
        : "r18", "r19", "r21", "r23", "r24", "r25", "r26", "r27", TOGGLE_CLOBBERS);
    /* clang-format on */
    return r22;
}

/* The line's speed may not be known yet, so CLK stays low long enough for any. */
NOINLINE void vk16_2wire_pulse_(vk16_t *d) {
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
        : "z"(d), FIELD_OFFSETS, [loops] "n"(CYCLES(5000) / 3 + 1)
        : "r18", "r19", "r26", "r27", TOGGLE_CLOBBERS);
    /* clang-format on */
}
