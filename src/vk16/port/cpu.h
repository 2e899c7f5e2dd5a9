/*
 * Which kind of CPU this is, what a pin is on it, and how constants are kept in its flash.
 *
 * The choice depends only on the compiler's command line, so a program and the library's own files
 * always agree about it.
 */
#ifndef VK16_PORT_CPU_H
#define VK16_PORT_CPU_H

#include <stdint.h>

/* Digistump's own compiler is one that takes C as C90 unless told otherwise. */
#if !defined(__cplusplus) && (!defined(__STDC_VERSION__) || __STDC_VERSION__ < 199901L)
#error "VK16xx needs C99 or later: compile it with -std=gnu11, or for a Digispark use ATTinyCore"
#endif

#ifdef __AVR__
#include <avr/io.h>
#include <avr/pgmspace.h>
#endif

/* Goes on the definition of a constant that is to stay in flash.
 *
 * An AVR's pointers reach only the first 64 KB of flash, and a program's own PROGMEM data may fill
 * that. The linker puts sections named .progmem.gcc* before all such data, so on a larger AVR ours
 * go there. Each constant gets a section of its own, so that unused ones are still left out.
 *
 * For PROGMEM data avr-gcc drops a section's name unless it starts with .rodata, so the name that
 * we want follows as a second line of assembly. PROGMEM must stay, because a function template
 * ignores the name, and its constants would otherwise be put in RAM. */
#if !defined(__AVR__)
#define VK16_FLASH_
#elif FLASHEND <= 0xFFFF
#define VK16_FLASH_ PROGMEM
#else
#define VK16_FLASH_              VK16_FLASH_FIRST_(__COUNTER__)
#define VK16_FLASH_FIRST_(count) VK16_IN_SECTION_(count)
#define VK16_IN_SECTION_(count)                                                                    \
    PROGMEM __attribute__((section(".rodata.vk16\n.section .progmem.gcc_vk16." #count)))
#endif

/* Goes on the declaration of a function that a record points to, but that most programs never call.
 *
 * PlatformIO links the library as an archive, from which the linker takes only the files
 * that something needs. A weak reference does not count as a need. So the function is linked only
 * if the program has the record, and also calls into the function's file. If the library's files
 * are passed to the linker one by one, having the record is enough, and so it is with 1 KB of
 * flash. Arduino does that, and internal/optional.h makes up for it. */
#if defined(__AVR__) && FLASHEND >= 0x400
#define VK16_IF_LINKED_ __attribute__((weak))
#else
#define VK16_IF_LINKED_
#endif

/* An LGT8F is compiled as if it were an ATmega, but runs many instructions in fewer cycles. Only
 * its Arduino core gives it away: by the board's name, or by a header that no other core has. */
#if defined(ARDUINO_AVR_LARDU_328E) || defined(__LGT8F__) || defined(__LGT8FX8P__) ||              \
    defined(__LGT8FX8E__)
#define VK16_LGT8F_
#elif defined(__AVR__) && defined(__has_include)
#if __has_include(<lgtx8p.h>) || __has_include(<lgtx8e.h>)
#define VK16_LGT8F_
#endif
#endif

/* The kinds of CPU. The buses count cycles on the first two, and never on any other: that
 * gets the portable buses, which stand on the functions of gpio.h. */
#define VK16_CLASSIC_AVR_ 1 /* ATmega and ATtiny with PINx, DDRx and PORTx */
#define VK16_AVRXT_       2 /* ATmega4809, tinyAVR 0, 1 and 2, AVR DA, DB and DD */
#define VK16_OTHER_CPU_   3

#if !defined(__AVR_HAVE_MOVW__) || !defined(__AVR_HAVE_LPMX__) || defined(VK16_LGT8F_)
#define VK16_CPU_ VK16_OTHER_CPU_
#elif !defined(__AVR_XMEGA__)
#define VK16_CPU_ VK16_CLASSIC_AVR_
#elif defined(CPUINT) /* a real XMEGA has another interrupt controller, and other cycle counts */
#define VK16_CPU_ VK16_AVRXT_
#else
#define VK16_CPU_ VK16_OTHER_CPU_
#endif

#define VK16_COUNTS_CYCLES_ (VK16_CPU_ != VK16_OTHER_CPU_)

#if !VK16_COUNTS_CYCLES_
#if defined(__AVR__) && !defined(__AVR_HAVE_LPMX__)
#error "VK16xx cannot drive this AVR: it lacks the instruction LPM Rd, with which tables are read"
#endif
#elif !defined(F_CPU)
#error "VK16xx needs the CPU clock, as in -DF_CPU=16000000UL"
#elif VK16_CPU_ == VK16_CLASSIC_AVR_ && (F_CPU < 128000 || F_CPU > 20000000)
#error "VK16xx needs an F_CPU from 128 kHz to 20 MHz on this AVR"
#elif F_CPU < 128000 || F_CPU > 32000000
#error "VK16xx needs an F_CPU from 128 kHz to 32 MHz on this AVR"
#endif

/* A pin. Make one with VK16_PIN(D, 2) for PD2; the bit need not be a constant. */
typedef uint16_t vk16_pin_t;
#define VK16_NO_PIN ((vk16_pin_t)0xFF)

#if !VK16_COUNTS_CYCLES_

/* A pin is any number that the functions of gpio.h understand. Under Arduino it is the core's. */
#define VK16_BAD_PIN_        ((vk16_pin_t)0xFFFF)
#define VK16_IS_NO_PIN_(pin) ((pin) == VK16_NO_PIN)

/* A sketch for an LGT8F may name ports, as on any other AVR. The other cores have no such names. */
#if !defined(ARDUINO) || defined(VK16_LGT8F_)
#ifdef __AVR__
#define VK16_PORT_BITS_ 8
#else
#define VK16_PORT_BITS_ 32
#endif
#define VK16_PIN(port, bit)                                                                        \
    ((unsigned)(bit) < VK16_PORT_BITS_ ? (vk16_pin_t)(0x100 + 32 * VK16_PORT_##port##_ + (bit))    \
                                       : VK16_BAD_PIN_)
#define VK16_PORT_OF(pin) (((pin)-0x100) / 32)
#define VK16_BIT_OF(pin)  ((pin) % 32)
/* clang-format off */
enum {
    VK16_PORT_A_, VK16_PORT_B_, VK16_PORT_C_, VK16_PORT_D_, VK16_PORT_E_, VK16_PORT_F_,
    VK16_PORT_G_, VK16_PORT_H_, VK16_PORT_I_, VK16_PORT_J_, VK16_PORT_K_, VK16_PORT_L_,
    VK16_PORT_M_, VK16_PORT_N_, VK16_PORT_O_, VK16_PORT_P_, VK16_PORT_Q_, VK16_PORT_R_
};
/* clang-format on */
#endif

#ifdef ARDUINO
#define VK16_IS_PIN_(pin) vk16_arduino_has_pin_(pin)
#else
#define VK16_IS_PIN_(pin) ((pin) != VK16_NO_PIN && (pin) != VK16_BAD_PIN_)
#endif

#else

/* The high byte of a pin is its mask, which is 0 for a pin that does not exist. The low byte is
 * that of the address of the port's register that toggles pins. */
#define VK16_PIN_(toggle, mask) ((vk16_pin_t)((unsigned)(mask) << 8 | (uint8_t)(uintptr_t)(toggle)))
#define VK16_IS_NO_PIN_(pin)    ((uint8_t)(pin) == VK16_NO_PIN) /* no such register is at 0xFF */
#define VK16_MASK_(bit)         ((unsigned)(bit) < 8 ? 1 << ((bit)&7) : 0)

#if VK16_CPU_ == VK16_AVRXT_
#define VK16_PIN(port, bit)         VK16_PIN_(&PORT##port##_OUTTGL, VK16_MASK_(bit))
/* The same from a port's number, where port A is 0. */
#define VK16_AVRXT_PIN_(port, mask) VK16_PIN_(&PORTA_OUTTGL + sizeof(PORT_t) * (port), mask)
#else
#define VK16_PIN(port, bit) VK16_PIN_(&PIN##port, VK16_MASK_(bit))
#endif

/* Whether the buses can use a pin. They need DDRx to follow PINx in memory, and on port F of the
 * ATmega64 and ATmega128 it does not. */
#if VK16_CPU_ == VK16_CLASSIC_AVR_ && defined(PINF) && defined(DDRF)
#define VK16_IS_PIN_(pin)                                                                          \
    ((pin) >> 8 && (&DDRF == &PINF + 1 || (uint8_t)(pin) != (uint8_t)(uintptr_t)&PINF))
#else
#define VK16_IS_PIN_(pin) ((pin) >> 8)
#endif

#endif /* VK16_COUNTS_CYCLES_ */

#endif
