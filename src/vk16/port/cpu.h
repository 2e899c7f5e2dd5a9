/* What a pin is on this CPU, and how constants are kept in its flash. */
#ifndef VK16_PORT_CPU_H
#define VK16_PORT_CPU_H

#include <stdint.h>

#ifdef __AVR__
#include <avr/io.h>
#include <avr/pgmspace.h>
#define VK16_FLASH_ PROGMEM
#else
#define VK16_FLASH_
#endif

/* An AVR pin. Make one with VK16_PIN(D, 2) for PD2; the bit need not be a constant. */
typedef uint16_t vk16_pin_t;
#define VK16_PIN(port, bit) VK16_PIN_(&PIN##port, (unsigned)(bit) < 8 ? 1 << ((bit)&7) : 0)
#define VK16_NO_PIN         ((vk16_pin_t)0xFF)

/* The mask over the low byte of PINx's address. That byte is enough: ports H to L, at 0x100 and up,
 * are the only ones where it is under 0x20. */
#define VK16_PIN_(input, mask) ((vk16_pin_t)((unsigned)(mask) << 8 | (uint8_t)(uintptr_t)(input)))

#endif
