/* Setting the lines up, telling whether one is stuck, and measuring how fast DIO rises. */
#include "internal/bus.h"

#if VK16_COUNTS_CYCLES_
#include "port/avr_bus.h"

/* A line with 10 kΩ and 10 nF takes 70 to 120 µs to rise. One that takes longer counts as stuck. */
#define MOST_LOOKS (CYCLES(125000) / LOOK + 1)
_Static_assert(MOST_LOOKS <= UINT8_MAX, "rise_ticks must fit a byte");

/* Before each try at measuring, DIO is held low for a number of three-cycle loops. The number
 * counts down to 0 in steps, from 4 steps, or from 12 while the key status is NOT_READ_YET. */
#define LOW_STEP 4
#define TRIES    4
_Static_assert(3 * LOW_STEP * TRIES >= CYCLES(1500), "the longest try must all but empty 10 nF");
_Static_assert(NOT_READ_YET == 8 * LOW_STEP, "the status itself is added to the number of loops");
_Static_assert(offsetof(vk16_t, phase_ticks) == offsetof(vk16_t, pins[DIO_LINE]) + 2 &&
                   offsetof(vk16_t, rise_ticks) == offsetof(vk16_t, phase_ticks) + 1,
               "X walks from the pins to these two");

/* The cycles are written on the right of the assembly. */
#define FIRST_LOOK_DELAY LESS(FIRST_LOOK, AFTER_TURN_CYCLES + TOGGLE_CYCLES + 2)
#define LOOK_DELAY       LESS(LOOK, 8)

/* An idle pin has its output bit set, and one that vk16_end has let float has not. Only a display
 * that shares the pin can meet that, so it needs no test where the RAM has no room for two. */
#if RAMEND - RAMSTART < 64
#define PINS_MAY_BE_SHARED false
#define AND_IS_SET_UP      ""
#else
#define PINS_MAY_BE_SHARED true
#define AND_IS_SET_UP      LOAD_OUT_BITS("r18") "and r0, r18\n"
#endif

#define port_of(pin) port_at((uint8_t)(pin))
#define mask_of(pin) ((uint8_t)((pin) >> 8))

#ifdef TURN_IS_A_CALL
void vk16_turn_dio_(void);
__attribute__((naked, used)) void vk16_turn_dio_(void) {
    __asm__ volatile(TOGGLE_DDR "ret\n");
}
#endif

/* A loop over the pins at r24, STB first. Z and r19 are each pin's port and mask. */
#define FIRST_PIN "movw r26, r24\nldi r20, %[pin_count]\n"
#define NEXT_PIN  "ld r30, X+\n" COMPLETE_Z "ld r19, X+\n"

/* clang-format off */

/* Goes to not_ready unless all three pins are set up, and their lines are high. */
#define CHECK_LINES                                                                                \
    FIRST_PIN                                                                                      \
    LABEL(check_pin)                                                                               \
    NEXT_PIN                                                                                       \
    SAMPLE_DIO                                                                                     \
    "and r0, r19\n"                                                                                \
    AND_IS_SET_UP                                                                                  \
    "breq " TO(not_ready)                                                                          \
    "dec r20\n"                                                                                    \
    "brne " TO(check_pin)

/* STB goes high first, so that a chip which was left in a frame ignores the rest. */
#define SET_PINS_UP                                                                                \
    FIRST_PIN                                                                                      \
    LABEL(set_pin_up)                                                                              \
    NEXT_PIN                                                                                       \
    "dec r20\n"                                                                                    \
    SET_PIN_UP                                                                                     \
    "brne " TO(set_pin_up)

/*
 * Measures DIO, and goes to stuck if it does not rise. It follows SET_PINS_UP, which leaves Z at
 * DIO's port and X at phase_ticks. r22 is the key status, and r20 counts the looks.
 *
 * DIO is pulled low and released while STB and CLK are high. A three-wire chip ignores that. A
 * two-wire chip sees a START and a STOP, which end any frame that it was in.
 *
 * An interrupt during a try makes the rise look shorter than it is. So the longest try counts, and
 * the tries differ in length, so that no regular interrupt can hit them all.
 */
#define MEASURE_DIO                                                                                \
    "ld r18, X+\n"                                                                                 \
    "ori r18, 1\n"                      /*    phase_ticks with slow_line set */                    \
    "andi r22, %[not_read_yet]\n"                                                                  \
    "subi r22, -%[low_loops]\n"                                                                    \
    "ldi r23, 255\n"                    /*    the first pass only waits for DIO to be high */      \
    "rjmp " TO(look)                                                                               \
                                                                                                   \
    LABEL(pull_low)                                                                                \
    TOGGLE_DIO("r19")                   /*    pull-up off first, or it would be driven high */     \
    TURN_DIO                                                                                       \
    "mov r1, r22\n"                                                                                \
    WAIT_LOOPS                                                                                     \
    TURN_DIO                            /* AFTER_TURN_CYCLES */                                    \
    TOGGLE_DIO("r19")                   /* TOGGLE_CYCLES */                                        \
    DELAY(first_look)                                                                              \
    "ld r23, X\n"                       /* 2  rise_ticks so far */                                 \
    "clr r20\n"                         /* 1, less 1 for the input's synchroniser */               \
    LABEL(look)                                                                                    \
    SAMPLE_DIO                          /* 2 */                                                    \
    "inc r20\n"                         /* 1 */                                                    \
    "and r0, r19\n"                     /* 1 */                                                    \
    "brne " TO(risen)                   /* 1 */                                                    \
    DELAY(look)                                                                                    \
    "cpi r20, %[most_looks]\n"          /* 1 */                                                    \
    "brne " TO(look)                    /* 2 */                                                    \
    "rjmp " TO(stuck)                                                                              \
                                                                                                   \
    LABEL(risen)                                                                                   \
    "cp r23, r20\n"                                                                                \
    "brsh " TO(next_try)                                                                           \
    "st X, r20\n"                       /*    rise_ticks */                                        \
    "st -X, r18\n"                      /*    phase_ticks */                                       \
    "adiw r26, 1\n"                                                                                \
    LABEL(next_try)                                                                                \
    "subi r22, %[low_step]\n"                                                                      \
    "brne " TO(pull_low)

/* clang-format on */

/* This could be C but for MEASURE_DIO. As C it takes 130 bytes more, in every program. */
NOINLINE bool vk16_lines_ready_(vk16_t *d) {
    switch_pull_up_register(port_of(d->pins[DIO_LINE]), mask_of(d->pins[DIO_LINE]), true);
    register vk16_t *r24 __asm__("r24") = d;
    register bool ready __asm__("r24");
    register uint8_t r25 __asm__("r25");
    /* clang-format off */
    __asm__ volatile(
        "movw r30, r24\n"
        "ldd r22, Z+%[key_status]\n"
        "adiw r24, %[stb]\n"
        "clt\n"                         /* T will say that DIO has been measured */
        "tst r22\n"
        "breq " TO(check)

        /* A contact that bounces while a board is plugged in makes the rise look too long. So until
         * a chip has answered, what was measured before is forgotten. */
        "ldd r18, Z+%[phase_ticks]\n"
        "andi r18, 0xFE\n"
        "std Z+%[phase_ticks], r18\n"
        "ori r18, 1\n"                  /* a read's wait must also keep to the clock limit */
        "std Z+%[rise_ticks], r18\n"
        "rjmp " TO(not_ready)

        LABEL(check)
        CHECK_LINES
        "ldi r24, 1\n"
        "rjmp " TO(done)

        LABEL(not_ready)
        "brtc .+2\n"
        "rjmp " TO(stuck)
        "set\n"
        SET_PINS_UP
        MEASURE_DIO
        "rjmp " TO(check)

        LABEL(stuck)
        "clr r24\n"
        LABEL(done)
        "clr r1\n"
        : "=r"(ready), "=r"(r25)
        : "r"(r24), DISPLAY_OPERANDS, [key_status] "n"(offsetof(vk16_t, key_status)),
          [pin_count] "n"(PIN_COUNT), [not_read_yet] "n"(NOT_READ_YET), [low_step] "n"(LOW_STEP),
          [low_loops] "n"((1 + TRIES) * LOW_STEP), [most_looks] "n"(MOST_LOOKS),
          [first_look] "n"(FIRST_LOOK_DELAY), [look] "n"(LOOK_DELAY)
        : "r18", "r19", "r20", "r22", "r23", "r26", "r27", "r30", "r31", PORT_CLOBBERS);
    /* clang-format on */
    return ready;
}

INLINE bool is_set_up(const vk16_pin_t *pin) {
    const uint8_t *bytes = (const uint8_t *)pin;
    uint8_t bit = port_at(bytes[0])->OUT & bytes[1];
    return bit;
}

void vk16_lines_reclaim_(vk16_t *d) {
    if (PINS_MAY_BE_SHARED && !(is_set_up(&d->pins[CLK_LINE]) && is_set_up(&d->pins[DIO_LINE])))
        vk16_lines_ready_(d);
}

/* STB comes last, so that the chip ignores what the other lines do. */
void vk16_lines_float_(vk16_t *d) {
    for (uint8_t line = PIN_COUNT; line--;)
        let_pin_float(port_of(d->pins[line]), mask_of(d->pins[line]));
}

/* Each half of a clock period is two ticks longer for each step of the limit. */
uint8_t vk16_clock_limit_for_(uint16_t khz) {
    const uint16_t for_1_khz = (F_CPU - 1) / (4000UL * (unsigned long)TICK) + 1;
    return (uint8_t)((for_1_khz - 1) / khz + 1);
}

#ifdef __clang__ /* which checks this code, but lacks that built-in function */
void __builtin_avr_delay_cycles(unsigned long cycles); /* NOLINT(bugprone-reserved-identifier) */
#endif

void vk16_wait_for_power_up_(void) {
    __builtin_avr_delay_cycles(F_CPU / 5 + 2); /* with those 2 the loop needs no padding */
}

#endif
