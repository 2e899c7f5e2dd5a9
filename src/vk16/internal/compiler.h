/* Reading constants from flash, and telling the compiler what to inline. */
#ifndef VK16_COMPILER_H
#define VK16_COMPILER_H

#include "../types.h"

/* FLASH_NEXT is *pointer++. CHIP_BYTE is for a member of a chip's record: it costs no code if the
 * compiler knows the value, as it does under link-time optimisation in a program with one chip. */
#ifdef __AVR__
#define FLASH_BYTE(address)  pgm_read_byte(address)
#define FLASH_WORD(field)    ((__typeof__(field))pgm_read_word(&(field)))
#define FLASH_POINTER(field) FLASH_WORD(field)
#define CHIP_POINTER(field)  (__builtin_constant_p(!(field)) ? (field) : FLASH_WORD(field))
#define FLASH_LONG(field)    pgm_read_dword(&(field))
#define CHIP_WORD(field)     (__builtin_constant_p(field) ? (field) : FLASH_WORD(field))
#define CHIP_LONG(field)     (__builtin_constant_p(field) ? (field) : FLASH_LONG(field))
#define CHIP_BYTE(field)     (__builtin_constant_p(field) ? (field) : FLASH_BYTE(&(field)))
#define FLASH_NEXT(pointer)                                                                        \
    ({                                                                                             \
        uint8_t next_;                                                                             \
        __asm__("lpm %0, Z+" : "=r"(next_), "+z"(pointer));                                        \
        next_;                                                                                     \
    })
#else
#if defined(ESP8266) && defined(ARDUINO)
/* The library's tables are in its RAM. But a sketch's text and patterns may be in its flash, from
 * which the CPU can only load 32 bits at a time. */
#include <pgmspace.h>
#define FLASH_BYTE(address) pgm_read_byte(address)
#define FLASH_WORD(field)   __builtin_choose_expr(sizeof(field) == 2, pgm_read_word(&(field)), field)
#else
#define FLASH_BYTE(address) (*(const uint8_t *)(address))
#define FLASH_WORD(field)   (field)
#endif
#define FLASH_NEXT(pointer)  FLASH_BYTE((pointer)++)
#define FLASH_POINTER(field) (field)
#define FLASH_LONG(field)    (field)
#define CHIP_WORD(field)     (field)
#define CHIP_POINTER(field)  (field)
#define CHIP_LONG(field)     (field)
#define CHIP_BYTE(field)     (field)
#endif

#define NOINLINE __attribute__((noinline))
#define INLINE   static inline __attribute__((always_inline))

#endif
