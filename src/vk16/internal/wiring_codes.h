/*
 * How a panel's table names pins, LEDs and keys. These are macros because the table is worked out
 * and checked while compiling.
 *
 * A SEG pin is its number. A GRID pin is 0x80 plus 8 times the address of its byte in the shadow.
 * GRID1..8 have two bytes each. The chips with GRID9..16 have only eight SEG pins, so those grids
 * take the second bytes of GRID1..8.
 */
#ifndef VK16_WIRING_CODES_H
#define VK16_WIRING_CODES_H

/* clang-format off */
#define VK16_IN_(n, most)   ((n) >= 1 && (n) <= (most))
#define VK16_IS_SEG_(pin)   VK16_IN_(pin, 16)
#define VK16_IS_GRID_(pin)  (((pin) & ~0x78) == 0x80)

/*
 * An LED is one byte: the address in the shadow in bits 6..3, the number of the bit there in bits
 * 2..0, and bit 7 set on GRID1..8. That leaves 0 for no LED, and 1 for pins that make no LED.
 */
#define VK16_BAD_LED_       1
#define VK16_IS_LED_(led)   ((led) & 0x88)
#define VK16_LED_AT_(grid_pin, seg_pin)                                                            \
    (!VK16_IS_GRID_(grid_pin)                        ? VK16_BAD_LED_                               \
     : !VK16_IN_(seg_pin, (grid_pin) & 8 ? 8 : 16)   ? VK16_BAD_LED_                               \
     : (((grid_pin) + (seg_pin) - 1) & ((grid_pin) & 8 ? 0x7F : 0xFF)))
#define VK16_LED_ON_GRID_(n, seg_pin)                                                              \
    (!VK16_IN_(n, 16) || !VK16_IN_(seg_pin, (n) > 8 ? 8 : 16)                                      \
         ? VK16_BAD_LED_ : ((n) > 8 ? 0x08 : 0x80) + 16 * (((n) - 1) & 7) + (seg_pin) - 1)
/* This checks nothing, and so is quick to compile. */
#define VK16_LED_ON_GRID1_TO_8_(n, seg_pin) (0x80 + 16 * ((n) - 1) + (seg_pin) - 1)
#define VK16_LED_BETWEEN_(pin, other)                                                              \
    (VK16_IS_GRID_(pin) ? VK16_LED_AT_(pin, other) : VK16_LED_AT_(other, pin))

/* An LED's pins, counted from 0. A key is coded like an LED, with K for GRID and KS for SEG. */
#define VK16_GRID_INDEX_(led) (((led) >> 4 & 7) + ((led) & 0x80 ? 0 : 8))
#define VK16_SEG_INDEX_(led)  ((led) & ((led) & 0x80 ? 15 : 7))

/*
 * A place is an address in the shadow and a mask there. A GRID pin has all of its first byte, and a
 * SEG pin one bit of the first or second. Where two pins cross, the addresses add and the masks AND.
 */
#define VK16_PIN_ADDRESS_(pin) ((pin) > 16 ? (pin) >> 3 & 15 : (pin) > 8)
#define VK16_PIN_MASK_(pin)    ((pin) > 16 ? 0xFF : 1 << (((pin) - 1) & 7))
#define VK16_PLACE_BETWEEN_(pin, other)                                                            \
    {(uint8_t)(VK16_PIN_ADDRESS_(pin) + VK16_PIN_ADDRESS_(other)), (uint8_t)(VK16_PIN_MASK_(pin) & VK16_PIN_MASK_(other))}

/* Good only for finding the LED in the shadow: it has bit 7 set whatever its GRID pin is. */
#define VK16_LED_IN_SHADOW_(address, bit) ((uint8_t)(0x80 + 8 * (address) + (bit)))

#define VK16_ADDRESS_OF_LED_(led) ((led) >> 3 & 15)
#define VK16_PLACE_OF_LED_(led)                                                                    \
    {(uint8_t)VK16_ADDRESS_OF_LED_(led), (uint8_t)(VK16_IS_LED_(led) ? 1 << ((led) & 7) : 0)}

/* A set of pins has SEG1..16 in bits 0..15, and GRID1..16 in bits 16..31. */
#define VK16_ALL_SEGS_  0xFFFFUL
#define VK16_ALL_GRIDS_ 0xFFFF0000UL
#define VK16_SET_OF_PIN_(pin)                                                                      \
    (VK16_IS_GRID_(pin) ? 0x10000UL << (((pin) >> 4 & 7) | ((pin) & 8))                            \
                        : (unsigned long)VK16_IS_SEG_(pin) << (((pin) - 1) & 15))
#define VK16_PINS_OF_LED_(led)                                                                     \
    (VK16_IS_LED_(led) ? 0x10000UL << VK16_GRID_INDEX_(led) | 1UL << VK16_SEG_INDEX_(led) : 0)

/* A set of LEDs has a bit for each bit of the shadow, in a low and a high half of 64. */
#define VK16_LOW_SET_OF_(led)  (VK16_IS_LED_(led) && !((led) & 0x40) ? 1ULL << ((led) & 63) : 0)
#define VK16_HIGH_SET_OF_(led) (VK16_IS_LED_(led) && (led) & 0x40 ? 1ULL << ((led) & 63) : 0)

/* Half the set of the LEDs where some GRID pins, from the one with that index, cross some SEGs. */
#define VK16_CROSSINGS_(pins, index)                                                               \
    (((pins) & VK16_ALL_SEGS_) *                                                                   \
     (VK16_EVERY_16TH_((pins) >> (16 + (index))) | VK16_EVERY_16TH_((pins) >> (24 + (index))) << 8))
#define VK16_EVERY_16TH_(bits)                                                                     \
    (((bits) & 1ULL) | ((bits) & 2ULL) << 15 | ((bits) & 4ULL) << 30 | ((bits) & 8ULL) << 45)

#if !defined(__cplusplus) || __cplusplus >= 201103L
#define VK16_SIZE_OF_(set) __builtin_popcountll(set)
#else
/* C++98 allows no call in a constant. This counts the bits of each nibble, and adds the counts. */
#define VK16_SIZE_OF_(set)                                                                         \
    VK16_ADD_NIBBLES_((VK16_BIT_0S_(0ULL | (set)) + VK16_BIT_0S_((0ULL | (set)) >> 1) +            \
                       VK16_BIT_0S_((0ULL | (set)) >> 2) + VK16_BIT_0S_((0ULL | (set)) >> 3)))
#define VK16_BIT_0S_(bits)      ((bits) & 0x1111111111111111ULL)
#define VK16_ADD_NIBBLES_(sums) ((int)(((sums + (sums >> 4)) & 0x0F0F0F0F0F0F0F0FULL) % 255))
#endif
/* clang-format on */

#endif
