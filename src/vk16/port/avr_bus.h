/*
 * The pieces that the cycle-counted buses are built from. Each bus routine is one asm statement, so
 * no compiler or option can change its timing.
 *
 * The routines all use these registers in the same way:
 *   X, r18  an output pin (CLK or STB) and its mask
 *   Z, r19  DIO's port and its mask
 *   r21     the display's phase_ticks; the T flag is set if that is not 0
 *   r0, r1  scratch. Borrowing r1 is safe, because an interrupt handler clears it for itself. The
 *           routine must clear it before it returns.
 *
 * avr_classic.h and avr_xt.h each give what differs between the two kinds of AVR. These pieces of
 * assembly keep the flags, but may change r1:
 *   TOGGLE_OUTPUT, TOGGLE_DIO(mask)  Flip the level that a pin drives, in TOGGLE_CYCLES. While DIO
 *                                    is released, its level must be high for its pull-up to be on.
 *   TURN_DIO    Makes DIO an output if it was an input, and the other way round. It takes
 *               TURN_CYCLES, of which AFTER_TURN_CYCLES come after the change. It may change r0.
 *   SAMPLE_DIO  Reads DIO's whole port into r0, in 2 cycles.
 * An asm statement that uses them must list PORT_CLOBBERS. The rest of those two files serves
 * bus_lines.c, which sets pins up and lets them float for all the buses.
 */
#ifndef VK16_PORT_AVR_BUS_H
#define VK16_PORT_AVR_BUS_H

#if VK16_CPU_ == VK16_AVRXT_
#include "avr_xt.h"
#else
#include "avr_classic.h"
#endif

#include <stddef.h>

/* Nanoseconds as cycles. Every time in a datasheet is a least time, so this rounds up. */
#define CYCLES(ns)   ((int)(((ns)*1ULL * (F_CPU) + 999999999) / 1000000000))
#define LARGER(a, b) ((a) > (b) ? (a) : (b))

/* The cycles that a delay must add, where some are needed and the instructions already take some.
 */
#define LESS(need, have) LARGER((need) - (have), 0)

/* Stops the build unless the instructions alone take long enough. */
#define NEEDS_NO_DELAY(ns, have) _Static_assert(CYCLES(ns) <= (have), #ns " is not met")

/*
 * To measure DIO, it is released and then looked at: first after FIRST_LOOK cycles, and then every
 * LOOK cycles. The number of looks up to the first high one becomes the display's rise_ticks.
 *
 * The first look comes late enough that the datasheets' circuit, 10 kΩ and 100 pF, is high by then.
 * It also comes early enough that a line which is high by then has under 2 nF, even on 1 kΩ. A
 * driven pin takes such a line to any chip's threshold within about EDGE nanoseconds.
 *
 * A read must wait longer than the rise was measured to take: an input may switch at half the
 * supply, but is only sure to at 0.7 of it, which takes 1.7 times as long. So it waits AFTER_RISING
 * for the first look, and a TICK of two LOOKs for each further one.
 */
#define FIRST_LOOK       LARGER(CYCLES(1125), AFTER_TURN_CYCLES + TOGGLE_CYCLES + 2)
#define LOOK             LARGER(CYCLES(500), 8)
#define TICK             (2 * LOOK)
#define EDGE             130
#define AFTER_RISING(ns) ((10 * CYCLES(ns) + 17 * FIRST_LOOK + 9) / 10)

INLINE bool is_high(const vk16_pin_t *pin) {
    const uint8_t *bytes = (const uint8_t *)pin;
    uint8_t bit = port_at(bytes[0])->IN & bytes[1];
    return bit;
}

/* A label that is private to its asm statement, and a branch's way to name it: "brne " TO(again).
 */
#define LABEL(name) ".L" #name "%=:\n"
#define TO(name)    ".L" #name "%=\n"

/* A branch reaches 63 words. This is for one that may not, where toggles or delays are long. */
#if VK16_CPU_ == VK16_CLASSIC_AVR_ && TOGGLE_CYCLES == 2 && F_CPU <= 16000000
#define FAR_BRANCH(branch, opposite, label) branch " " label
#else
#define FAR_BRANCH(branch, opposite, label) opposite " .+2\nrjmp " label
#endif

/* Load a pin from the vk16_t that d, "Y" or "Z", points at. The statement needs DISPLAY_OPERANDS.
 * LOAD_OUTPUT takes at least 5 cycles. Once it has run, LOAD_OTHER_OUTPUT does the same in 4. */
#define LOAD_PIN(mask, low, d, pin)                                                                \
    "ldd " mask ", " d "+%[" #pin "]+1\nldd " low ", " d "+%[" #pin "]\n"
#define LOAD_OUTPUT(d, pin)       LOAD_PIN("r18", "r26", d, pin) COMPLETE_X
#define LOAD_OTHER_OUTPUT(d, pin) LOAD_PIN("r18", "r26", d, pin) COMPLETE_X_AGAIN
#define LOAD_DIO_FROM_Z           LOAD_PIN("r19", "r30", "Z", dio) COMPLETE_Z

/* Loads r21 and the T flag from the vk16_t at Z, in 5 cycles, while r1 is still 0. */
#define LOAD_SPEED_FROM_Z "ldd r21, Z+%[phase_ticks]\nclt\ncpse r21, __zero_reg__\nset\n"

#define DISPLAY_OPERANDS                                                                           \
    [stb] "n"(offsetof(vk16_t, pins[STB_LINE])), [clk] "n"(offsetof(vk16_t, pins[CLK_LINE])),      \
        [dio] "n"(offsetof(vk16_t, pins[DIO_LINE])),                                               \
        [phase_ticks] "n"(offsetof(vk16_t, phase_ticks)),                                          \
        [rise_ticks] "n"(offsetof(vk16_t, rise_ticks))

/* Both wait as many cycles as the named operand says, and keep the flags. DELAY is the shorter
 * code, but it changes r0: it uses LPM, the slowest instruction that does no other harm. */
#define DELAY(name)                                                                                \
    ".rept %[" #name "] / 3\nlpm\n.endr\n"                                                         \
    ".rept %[" #name "] %% 3 / 2\nrjmp .+0\n.endr\n"                                               \
    ".rept %[" #name "] %% 3 %% 2\nnop\n.endr\n"
#define SAFE_DELAY(name)                                                                           \
    ".rept %[" #name "] / 2\nrjmp .+0\n.endr\n"                                                    \
    ".rept %[" #name "] %% 2\nnop\n.endr\n"

/* Waits 3 cycles, r1 times. */
#define WAIT_LOOPS "dec r1\nbrne .-4\n"

/* These wait whole ticks. They change r0, r1 and the flags other than C and T. The statement needs
 * WAIT_OPERAND, and WAIT_SUBROUTINE in some place that is not run into. */
#define WAIT_TICKS      "rcall " TO(wait_ticks) /* as many as r1 says, 1 or more */
#define WAIT_SLOW       "rcall " TO(wait_slow)  /* the display's phase_ticks, if T is set */
#define WAIT_IF_SLOW    "brtc .+2\n" WAIT_SLOW  /* 2 cycles if it is not */
#define ONE_TICK_CYCLES (TICK + RCALL_CYCLES + 3)
#define WAIT_OPERAND    [tick] "n"(TICK - 3)
/* clang-format off */
#define WAIT_SUBROUTINE                                                                            \
    LABEL(wait_slow)                                                                               \
    "mov r1, r21\n"                                                                                \
    LABEL(wait_ticks)                                                                              \
    DELAY(tick)                                                                                    \
    "dec r1\n"                                                                                     \
    "brne " TO(wait_ticks)                                                                         \
    "ret\n"
/* clang-format on */

#endif
