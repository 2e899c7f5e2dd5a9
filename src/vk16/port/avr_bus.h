/*
 * What the buses are built from: which AVRs they suit, nanoseconds as cycles, and pieces of
 * assembly. Each bus routine is one asm statement, so no compiler or option can change its timing.
 *
 * In all of them X points at an output pin's port, with its mask in r18, and Z at DIO's PINx, with
 * its mask in r19. r1 is borrowed, which is safe because interrupt handlers clear it for
 * themselves.
 */
#ifndef VK16_BUS_AVR_H
#define VK16_BUS_AVR_H

#include "../internal/bus.h"

#if !defined(__AVR__)
#error "VK16xx runs on AVR only"
#elif defined(__AVR_XMEGA__) || defined(__AVR_TINY__) || defined(__LGT8F__) ||                     \
    defined(__LGT8FX8P__) || defined(__LGT8FX8E__)
#error "VK16xx cannot drive this AVR: its ports or its cycle counts are not those of a classic one"
#elif !defined(__AVR_HAVE_MOVW__) || !defined(__AVR_HAVE_LPMX__)
#error "VK16xx cannot drive this AVR: it lacks the MOVW and LPM Rd instructions"
#elif defined(PUEA) || defined(PUEB)
#error "VK16xx cannot drive this AVR: its pull-ups are not switched through PORTx"
#endif

#if !defined(F_CPU)
#error "VK16xx needs the CPU clock, as in -DF_CPU=16000000UL"
#elif F_CPU < 1000000 || F_CPU > 20000000
#error "VK16xx needs an F_CPU from 1 to 20 MHz"
#endif

/* Rounded up: every time is "at least". */
#define CYCLES(ns)       ((int)(((ns)*1ULL * (F_CPU) + 999999999) / 1000000000))
#define LARGER(a, b)     ((a) > (b) ? (a) : (b))
#define LESS(need, have) LARGER((need) - (have), 0)

/* Holds where the instructions alone take long enough, at every clock that is allowed. */
#define NEEDS_NO_DELAY(ns, have) _Static_assert(CYCLES(ns) <= (have), #ns " is not met")

/*
 * Measuring DIO, and pacing reads by it. A released DIO is sampled FIRST_LOOK cycles later and then
 * every LOOK; the number of samples up to the first high one is the pace. Waiting takes a TICK for
 * each, twice as long, and a read adds enough that even a pace of 1 gets AFTER_RISING. Its factor
 * of 1.7 takes an RC line from half the supply to the chips' VIH of 0.7.
 *
 * The first look is late enough that the reference circuit, 10 kΩ and 100 pF, runs at full speed.
 * It is early enough that any line which passes has under 2 nF, even on 1 kΩ, and so follows a
 * driven edge in well under 100 ns.
 */
#define FIRST_LOOK       LARGER(CYCLES(1125), TOGGLE_CYCLES + 3)
#define LOOK             LARGER(CYCLES(500), 8)
#define TICK             (2 * LOOK)
#define AFTER_RISING(ns) ((10 * CYCLES(ns) + 17 * FIRST_LOOK + 9) / 10)

/* Read, change and write a port register with interrupts masked for 7 cycles, then as they were. */
#define ATOMIC_EOR(load, store, mask)                                                              \
    "in " SAVED_SREG ", __SREG__\n"                                                                \
    "cli\n" load "\n"                                                                              \
    "eor r1, " mask "\n" store "\n"                                                                \
    "out __SREG__, " SAVED_SREG "\n"

/* Writing a mask to PINx toggles those bits of PORTx and no others. The AVRs with GPIOR0 all have
 * that, as does the ATtiny13. The ATmega8's generation does not, and changes PORTx itself. */
#if defined(GPIOR0) || defined(__AVR_ATtiny13__) || defined(__AVR_ATtiny13A__)
#define TOGGLE_CYCLES    2
#define SAVED_SREG       "r0"
#define TOGGLE_CLOBBERS  "memory"
#define TOGGLE_OUTPUT    "st X, r18\n"
#define TOGGLE_DIO(mask) "st Z, " mask "\n"
#define X_TO_TOGGLE      ""
#define FAR_BRNE(label)  "brne " label "\n"
#else
#define TOGGLE_CYCLES    8
#define SAVED_SREG       "r17"
#define TOGGLE_CLOBBERS  "r17", "memory"
#define TOGGLE_OUTPUT    ATOMIC_EOR("ld r1, X", "st X, r1", "r18")
#define TOGGLE_DIO(mask) ATOMIC_EOR("ldd r1, Z+2", "std Z+2, r1", mask)
#define X_TO_TOGGLE      "adiw r26, 2\n"
#define FAR_BRNE(label)  "breq .+2\nrjmp " label "\n" /* past several of these long toggles */
#endif

/* Input to output or back. 8 cycles. */
#define TURN_DIO ATOMIC_EOR("ldd r1, Z+1", "std Z+1, r1", "r19")

/* The high byte of a port's address: see VK16_PIN_. At least 1 cycle. */
#ifdef PINH
#define WIDEN(low, high) "clr " high "\ncpi " low ", 0x20\nrol " high "\n"
#else
#define WIDEN(low, high) "clr " high "\n"
#endif

/* From the vk16_t that Y or Z points at. At least 5 cycles each. */
#define LOAD_OUTPUT(d, pin)                                                                        \
    "ldd r18, " d "+%[" #pin "]+1\n"                                                               \
    "ldd r26, " d "+%[" #pin "]\n" WIDEN("r26", "r27") X_TO_TOGGLE
#define LOAD_DIO_FROM_Z                                                                            \
    "ldd r19, Z+%[dio]+1\n"                                                                        \
    "ldd r30, Z+%[dio]\n" WIDEN("r30", "r31")
#define FIELD_OFFSETS                                                                              \
    [stb] "n"(offsetof(vk16_t, pins[STB_LINE])), [clk] "n"(offsetof(vk16_t, pins[CLK_LINE])),      \
        [dio] "n"(offsetof(vk16_t, pins[DIO_LINE])), [pace] "n"(offsetof(vk16_t, rise_ticks)),     \
        [slow] "n"(offsetof(vk16_t, phase_ticks))

/* As many cycles as the named operand says. LPM is the longest harmless instruction; it takes r0,
 * so a delay of 3 or more must not stand where r0 is in use. The flags are kept. */
#define DELAY(name)                                                                                \
    ".rept %[" #name "] / 3\nlpm\n.endr\n"                                                         \
    ".rept %[" #name "] %% 3 / 2\nrjmp .+0\n.endr\n"                                               \
    ".rept %[" #name "] %% 3 %% 2\nnop\n.endr\n"

/* Waits 3 cycles r1 times. */
#define WAIT_LOOPS "dec r1\nbrne .-4\n"

/* The subroutine at label 9 waits r1 ticks, and keeps C and T. With its RCALL it takes 6 more. */
#define WAIT_SUBROUTINE "9:" DELAY(tick) "dec r1\nbrne 9b\nret\n"
#define WAIT_OPERAND    [tick] "n"(TICK - 3)
#define WAIT_CYCLES     (TICK + 6)

/* Label 8, just before that, waits the display's slow ticks, from r21. T is set if it has any. */
#define SET_T_IF_SLOW       "clt\ncpse r21, __zero_reg__\nset\n"
#define SLOW_SUBROUTINE     "8: mov r1, r21\n"
#define WAIT_SLOW           "rcall 8f\n"
#define WAIT_IF_SLOW(label) "brtc .+2\nrcall " label "\n" /* 2 cycles if not */
#define WAIT_TICKS(label)   "rcall " label "\n"

#endif
