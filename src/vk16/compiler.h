/* Reading flash, and hints that make avr-gcc's code smaller. On the host they are plain C. */
#ifndef VK16_COMPILER_H
#define VK16_COMPILER_H

#include "types.h"

/* A CHIP_BYTE that the compiler already knows, as it does when link-time optimisation sees the one
 * chip of a program, costs no code. FLASH_NEXT is *pointer++. */
#ifdef __AVR__
#define FLASH_BYTE(address) pgm_read_byte(address)
#define FLASH_WORD(field)   ((__typeof__(field))pgm_read_word(&(field)))
#define CHIP_BYTE(field)    (__builtin_constant_p(field) ? (field) : FLASH_BYTE(&(field)))
#define FLASH_NEXT(pointer)                                                                        \
    ({                                                                                             \
        uint8_t next_;                                                                             \
        __asm__("lpm %0, Z+" : "=r"(next_), "+z"(pointer));                                        \
        next_;                                                                                     \
    })
#define FLASH_NEXT_LONG(pointer)                                                                   \
    ({                                                                                             \
        uint32_t next_;                                                                            \
        __asm__("lpm %A0, Z+\nlpm %B0, Z+\nlpm %C0, Z+\nlpm %D0, Z+"                               \
                : "=&r"(next_), "+z"(pointer));                                                    \
        next_;                                                                                     \
    })
#else
#define FLASH_NEXT(pointer)      (*(pointer)++)
#define FLASH_BYTE(address)      (*(const uint8_t *)(address))
#define FLASH_WORD(field)        (field)
#define FLASH_NEXT_LONG(pointer) (*(pointer)++)
#define CHIP_BYTE(field)         (field)
#endif

/* Steers a value into one of some registers, as it is. Left alone, avr-gcc likes to reach a struct
 * through X, which has no offset addressing: three instructions for each field in place of one. */
#ifdef __AVR__
#define KEEP_IN(registers, value) __asm__("" : registers(value))
#else
#define KEEP_IN(registers, value) (void)(value)
#endif
#define ONLY_X       "+x"
#define ONLY_Z       "+z"
#define Y_OR_Z       "+b"
#define X_Y_OR_Z     "+e"
#define ANY_REGISTER "+r"

/* After a function's last call, where jumping to it would cost a second epilogue. */
#define NO_TAIL_CALL() __asm__ volatile("")

#define NOINLINE __attribute__((noinline))
#define INLINE   static inline __attribute__((always_inline))

#endif
