/*
 * The set of the LEDs in a list, worked out while compiling. A set is three enumerators: set_low
 * and set_high with a bit for each LED, and set_pins with one for each of their pins.
 *
 * Every sketch that has a panel waits for this, so it does no more than the list's length needs.
 */
#ifndef VK16_WIRING_SETS_H
#define VK16_WIRING_SETS_H

#include "wiring_codes.h"
#include "wiring_lists.h"

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and parts of names */

#define VK16_NO_LEDS_(set, ...) set##_pins = 0, set##_low = 0, set##_high = 0

/* The LEDs of another set, and those named set_0, set_1 and so on: as many as the list has items. */
#define VK16_JOIN_LEDS_(set, other, ...)                                                           \
    set##_pins = VK16_FOR_EACH_(VK16_OR_PINS_, set##_, __VA_ARGS__) other##_pins,                  \
    set##_low = VK16_FOR_EACH_(VK16_OR_LOW_, set##_, __VA_ARGS__) other##_low,                     \
    set##_high = VK16_FOR_EACH_(VK16_OR_HIGH_, set##_, __VA_ARGS__) other##_high
#define VK16_OR_PINS_(prefix, i) VK16_PINS_OF_LED_(prefix##i) |
#define VK16_OR_LOW_(prefix, i)  VK16_LOW_SET_OF_(prefix##i) |
#define VK16_OR_HIGH_(prefix, i) VK16_HIGH_SET_OF_(prefix##i) |

/* The set of up to 128 LEDs. Each level joins 16 to the set of the rest, which the next level makes.
 * They are written out because a macro cannot call itself. */
#define VK16_LEDS_(set, ...)     VK16_REST_(112, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_112_(set, ...) VK16_REST_(96, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_96_(set, ...)  VK16_REST_(80, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_80_(set, ...)  VK16_REST_(64, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_64_(set, ...)  VK16_REST_(48, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_48_(set, ...)  VK16_REST_(32, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_32_(set, ...)  VK16_REST_(16, __VA_ARGS__)(set##_r, VK16_AFTER_16_(__VA_ARGS__)), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_LEDS_16_(set, ...)  VK16_NO_LEDS_(set##_r, 0), VK16_FIRST_16_(set, __VA_ARGS__)
#define VK16_REST_(count, ...)   VK16_IF_OVER_16_(VK16_LEDS_##count##_, VK16_NO_LEDS_, __VA_ARGS__)
#define VK16_FIRST_16_(set, ...) VK16_NAME_16_(set##_, __VA_ARGS__), VK16_JOIN_LEDS_(set, set##_r, __VA_ARGS__)

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
