/* The ports of a classic AVR: PINx, DDRx and PORTx, in that order in memory. See avr_bus.h. */
#ifndef VK16_PORT_AVR_CLASSIC_H
#define VK16_PORT_AVR_CLASSIC_H

#include "../internal/compiler.h"

#define STORE_CYCLES 2 /* also those of a PUSH */
#define RCALL_CYCLES 3

/* Changes some bits of a register that an interrupt handler may change too. Interrupts are masked
 * for 7 cycles, and then left as they were. */
#define ATOMIC_EOR(load, store, mask)                                                              \
    "in " SAVED_SREG ", __SREG__\n"                                                                \
    "cli\n" load "\n"                                                                              \
    "eor r1, " mask "\n" store "\n"                                                                \
    "out __SREG__, " SAVED_SREG "\n"

/* Writing a mask to PINx toggles those bits of PORTx and no others. Every AVR with GPIOR0 can do
 * that, and so can the ATtiny13. The ATmega8's generation cannot, and changes PORTx itself. */
#if defined(GPIOR0) || defined(__AVR_ATtiny13__) || defined(__AVR_ATtiny13A__)
#define TOGGLE_CYCLES    2
#define SAVED_SREG       "r0"
#define PORT_CLOBBERS    "memory"
#define TOGGLE_OUTPUT    "st X, r18\n"
#define TOGGLE_DIO(mask) "st Z, " mask "\n"
#define X_TO_TOGGLE      ""
#else
#define TOGGLE_CYCLES    8
#define SAVED_SREG       "r17"
#define PORT_CLOBBERS    "r17", "memory"
#define TOGGLE_OUTPUT    ATOMIC_EOR("ld r1, X", "st X, r1", "r18")
#define TOGGLE_DIO(mask) ATOMIC_EOR("ldd r1, Z+2", "std Z+2, r1", mask)
#define X_TO_TOGGLE      "adiw r26, 2\n"
#endif

/* With 4 KB of flash or less this is a subroutine, which saves 26 bytes and takes 7 cycles more. */
#define TOGGLE_DDR ATOMIC_EOR("ldd r1, Z+1", "std Z+1, r1", "r19")
#if FLASHEND < 0x1000
#define TURN_IS_A_CALL
#define TURN_DIO          "rcall vk16_turn_dio_\n"
#define TURN_CYCLES       15
#define AFTER_TURN_CYCLES 5
#else
#define TURN_DIO          TOGGLE_DDR
#define TURN_CYCLES       8
#define AFTER_TURN_CYCLES 1
#endif

#define SAMPLE_DIO "ld r0, Z\n"

/* A pin holds only the low byte of its port's address. The high byte is 0, except for ports H to L
 * at 0x100 and up, which are the only ones with a low byte under 0x20. */
#ifdef PINH
#define WIDEN(low, high) "clr " high "\ncpi " low ", 0x20\nrol " high "\n"
#define WIDEN_X_AGAIN    WIDEN("r26", "r27")
#else
#define WIDEN(low, high) "clr " high "\n"
#define WIDEN_X_AGAIN    ""
#endif
#define COMPLETE_X       WIDEN("r26", "r27") X_TO_TOGGLE
#define COMPLETE_X_AGAIN WIDEN_X_AGAIN X_TO_TOGGLE
#define COMPLETE_Z       WIDEN("r30", "r31")

#define LOAD_OUT_BITS(to) "ldd " to ", Z+2\n"

/* Makes the pin at Z and r19 a high output. If the Z flag is set, which it keeps, the pin becomes
 * an input with its pull-up on instead. PORTx is written before DDRx, so that an output never
 * starts low. Interrupts are masked for 13 cycles. It changes r0 and r18. */
/* clang-format off */
#define SET_PIN_UP                                                                                 \
    "in r0, __SREG__\n"                                                                            \
    "cli\n"                                                                                        \
    "ldd r18, Z+2\n"                                                                               \
    "or r18, r19\n"                                                                                \
    "std Z+2, r18\n"                                                                               \
    "ldd r18, Z+1\n"                                                                               \
    "or r18, r19\n"                                                                                \
    "sbrc r0, 1\n"                      /* the Z flag as it was */                                 \
    "eor r18, r19\n"                                                                               \
    "std Z+1, r18\n"                                                                               \
    "out __SREG__, r0\n"
/* clang-format on */

typedef struct {
    volatile uint8_t IN, DIR, OUT;
} port_t;

INLINE port_t *port_at(uint8_t low_byte) {
    uint16_t address = low_byte;
#ifdef PINH
    if (low_byte < 0x20)
        address += 0x100;
#endif
    return (port_t *)address; /* NOLINT(performance-no-int-to-ptr) */
}

/* On most parts an input's pull-up is on while its bit of PORTx is set. A few, such as the
 * ATtiny841, switch it in PUEx instead. There it stays on while DIO is driven, which is harmless.
 */
INLINE void switch_pull_up_register(port_t *port, uint8_t mask, bool on) {
#ifdef PUEA
    volatile uint8_t *pull_ups = &port->IN == &PINA ? &PUEA : &PUEB;
#ifdef PUEC
    pull_ups = &port->OUT + 1;
#endif
    __asm__ volatile(
        "in r0, __SREG__\n"
        "cli\n"
        "ld r1, %a[pull_ups]\n"
        "or r1, %[mask]\n"
        "eor r1, %[off]\n"
        "st %a[pull_ups], r1\n"
        "out __SREG__, r0\n"
        "clr r1\n"
        :
        : [pull_ups] "e"(pull_ups), [mask] "r"(mask), [off] "r"((uint8_t)(on ? 0 : mask))
        : "memory");
#else
    (void)port, (void)mask, (void)on;
#endif
}

/* DDRx is cleared before PORTx, so that the pin is never driven low on the way. */
INLINE void let_pin_float(port_t *port, uint8_t mask) {
    __asm__ volatile("in r0, __SREG__\n"
                     "cli\n"
                     "ldd r1, Z+1\n"
                     "and r1, %[others]\n"
                     "std Z+1, r1\n"
                     "ldd r1, Z+2\n"
                     "and r1, %[others]\n"
                     "std Z+2, r1\n"
                     "out __SREG__, r0\n"
                     "clr r1\n"
                     :
                     : "z"(port), [others] "r"((uint8_t)~mask)
                     : "memory");
    switch_pull_up_register(port, mask, false);
}

#endif
