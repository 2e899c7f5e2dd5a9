/*
 * The ports of an AVRxt. See avr_bus.h.
 *
 * They have registers that set, clear and toggle single pins, so interrupts are never masked. The
 * quicker VPORT registers are not used: by an erratum, a store to one through a pointer can be
 * lost.
 */
#ifndef VK16_PORT_AVR_XT_H
#define VK16_PORT_AVR_XT_H

#include "../internal/compiler.h"

#define STORE_CYCLES 1 /* also those of a PUSH */
#define RCALL_CYCLES 2

/* X points at OUTTGL. Z points at the port, in which DIRTGL is at 3, OUTTGL at 7 and IN at 8. */
#define TOGGLE_CYCLES     1
#define PORT_CLOBBERS     "memory"
#define TOGGLE_OUTPUT     "st X, r18\n"
#define TOGGLE_DIO(mask)  "std Z+7, " mask "\n"
#define TURN_DIO          "std Z+3, r19\n"
#define TURN_CYCLES       1
#define AFTER_TURN_CYCLES 0
#define SAMPLE_DIO        "ldd r0, Z+8\n"

/* Every port is between 0x400 and 0x4FF. */
#define COMPLETE_X       "ldi r27, 4\n"
#define COMPLETE_X_AGAIN ""
#define COMPLETE_Z       "subi r30, 7\nldi r31, 4\n"

#define LOAD_OUT_BITS(to) "ldd " to ", Z+4\n"

/* Makes the pin at Z and r19 a high output. If the Z flag is set, which it keeps, the pin becomes
 * an input with its pull-up on instead. It changes r0, r1 and r18. Writing the whole of PINnCTRL
 * also switches the pin's input on, which some programs have switched off to save power. */
/* clang-format off */
#define SET_PIN_UP                                                                                 \
    "in r1, __SREG__\n"                                                                            \
    "ldi r18, 0x08\n"                   /* PULLUPEN */                                             \
    "std Z+5, r19\n"                    /* OUTSET first, so that an output never starts low */     \
    "brne " TO(as_output)                                                                          \
    "std Z+2, r19\n"                    /* DIRCLR */                                               \
    "rjmp " TO(has_direction)                                                                      \
    LABEL(as_output)                                                                               \
    "std Z+1, r19\n"                    /* DIRSET */                                               \
    "ldi r18, 0\n"                                                                                 \
    LABEL(has_direction)                                                                           \
    "mov r0, r19\n"                                                                                \
    LABEL(count_bits)                   /* adds n + 1 to Z, for pin n */                           \
    "inc r30\n"                                                                                    \
    "lsr r0\n"                                                                                     \
    "brne " TO(count_bits)                                                                         \
    "std Z+15, r18\n"                   /* PINnCTRL */                                             \
    "andi r30, 0xE0\n"                                                                             \
    "out __SREG__, r1\n"
/* clang-format on */

typedef PORT_t port_t;

INLINE port_t *port_at(uint8_t low_byte) {
    return (port_t *)(0x400 | (uint8_t)(low_byte - 7)); /* NOLINT(performance-no-int-to-ptr) */
}

/* These ports have no such register as the PUEx of some classic AVRs. */
#define switch_pull_up_register(port, mask, on)

INLINE void let_pin_float(port_t *port, uint8_t mask) {
    port->DIRCLR = mask;
    port->OUTCLR = mask;
    volatile uint8_t *control = &port->PIN0CTRL;
    while (mask >>= 1)
        control++;
    *control = 0;
}

#endif
