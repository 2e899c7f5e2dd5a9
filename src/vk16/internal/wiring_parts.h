/*
 * The parts that panels and matrices have in common, and the search for the first wrong part.
 *
 * The constants that are defined here have names that start with `id`. A matrix's rows count as
 * digits, and its columns as segments.
 */
#ifndef VK16_WIRING_PARTS_H
#define VK16_WIRING_PARTS_H

#include "wiring_sets.h"

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and parts of names */

/* The kinds of part, for VK16_PICK_. */
#define VK16_DIGITS_VK16_DIGITS_     VK16_MATCH_
#define VK16_SEGMENTS_VK16_SEGMENTS_ VK16_MATCH_
#define VK16_BY_LED_VK16_BY_LED_     VK16_MATCH_
#define VK16_DP_VK16_DP_             VK16_MATCH_
#define VK16_DOTS_VK16_DOTS_         VK16_MATCH_
#define VK16_COLON_VK16_COLON_       VK16_MATCH_
#define VK16_ICONS_VK16_ICONS_       VK16_MATCH_
#define VK16_KEYS_VK16_KEYS_         VK16_MATCH_

/* A kind's items with a 0 after them, and how many parts are of that kind. */
#define VK16_ITEMS_(kind, ...) VK16_PICK_(kind, VK16_ITS_ITEMS_, __VA_ARGS__) 0
#define VK16_PARTS_(kind, ...) (VK16_PICK_(kind, VK16_ITS_ONE_, __VA_ARGS__) 0)
#define VK16_ITS_ITEMS_(...)   __VA_ARGS__,
#define VK16_ITS_ONE_(...)     1 +

#define VK16_COUNT_PARTS_(id, ...)                                                                 \
    enum {                                                                                         \
        id##_digit_parts = VK16_PARTS_(VK16_DIGITS_, __VA_ARGS__),                                 \
        id##_segment_parts = VK16_PARTS_(VK16_SEGMENTS_, __VA_ARGS__),                             \
        id##_dp_parts = VK16_PARTS_(VK16_DP_, __VA_ARGS__),                                        \
        id##_dot_parts = VK16_PARTS_(VK16_DOTS_, __VA_ARGS__),                                     \
        id##_colon_count = VK16_PARTS_(VK16_COLON_, __VA_ARGS__),                                  \
        id##_icon_parts = VK16_PARTS_(VK16_ICONS_, __VA_ARGS__),                                   \
        id##_key_parts = VK16_PARTS_(VK16_KEYS_, __VA_ARGS__),                                     \
        VK16_NO_LEDS_(id##_none, 0)                                                                \
    };

/* The tables of colons, icons and keys, and their sets. The icons and the keys can be thousands of
 * tokens, so they are picked from the parts only once. */
#define VK16_TAKE_LISTS_(id, ...)                                                                  \
    VK16_TABLE_(id##_colons) = {                                                                   \
        VK16_PICK_(VK16_COLON_, VK16_COLON_ROW_, __VA_ARGS__) 0};                                  \
    __extension__ enum {                                                                           \
        id##_colon_digits = VK16_PICK_(VK16_COLON_, VK16_COLON_DIGIT_, __VA_ARGS__) 0,             \
        VK16_LEDS_(id##_colon, VK16_PICK_(VK16_COLON_, VK16_COLON_LEDS_, __VA_ARGS__) 0)           \
    };                                                                                             \
    VK16_TAKE_LIST_(id##_icon, VK16_ITEMS_(VK16_ICONS_, __VA_ARGS__))                              \
    VK16_TAKE_LIST_(id##_key, VK16_ITEMS_(VK16_KEYS_, __VA_ARGS__))
#define VK16_TAKE_LIST_(part, ...)                                                                 \
    VK16_TABLE_(part##s) = {__VA_ARGS__};                                                          \
    enum { part##_count = sizeof part##s - 1 };                                                    \
    __extension__ enum { VK16_LEDS_(part, __VA_ARGS__) };
/* Of some tables only the size is used. */
#define VK16_TABLE_(name) __attribute__((unused)) static const uint8_t name[] VK16_FLASH_
#define VK16_COLON_ROW_(digits_before, ...)  digits_before, VK16_COUNT_(__VA_ARGS__), __VA_ARGS__,
#define VK16_COLON_LEDS_(digits_before, ...) __VA_ARGS__,
#define VK16_COLON_DIGIT_(digits_before, ...)                                                      \
    (VK16_IN_(digits_before, 16) ? 1UL << (((digits_before) - 1) & 15) : 0) |

/* A part that names something twice, or names nonsense, adds too little to the set of the LEDs in
 * the parts before it. This builds on what a face has defined: see wiring_faces.h. */
#define VK16_FIND_FAULT_(id)                                                                       \
    __extension__ enum {                                                                           \
        VK16_ADD_LEDS_(id##_with_dots, id##_face, id##_dot),                                       \
        VK16_ADD_LEDS_(id##_with_colons, id##_with_dots, id##_colon),                              \
        VK16_ADD_LEDS_(id##_with_icons, id##_with_colons, id##_icon),                              \
        VK16_ADD_LEDS_(id##_all_keys, id##_none, id##_key),                                        \
        id##_good_dots = id##_dots_fit && id##_dot_added == +id##_dot_count,                       \
        id##_good_colons = VK16_SIZE_OF_(id##_colon_digits) == id##_colon_count &&                 \
            (0ULL | id##_colon_digits) >> (id##_digit_count & 31) == 0 &&                          \
            id##_colon_added == sizeof id##_colons - 1 - 2UL * id##_colon_count,                   \
        id##_good_icons = id##_icon_parts <= 1 && id##_icon_added == +id##_icon_count,             \
        id##_good_keys = id##_key_parts <= 1 && id##_key_added == +id##_key_count &&               \
            id##_key_count <= 32,                                                                  \
        id##_fault = !id##_good_digits   ? VK16_BAD_DIGITS                                         \
                   : !id##_good_segments ? VK16_BAD_SEGMENTS                                       \
                   : !id##_good_dots     ? VK16_BAD_DOTS                                           \
                   : !id##_good_colons   ? VK16_BAD_COLON                                          \
                   : !id##_good_icons    ? VK16_BAD_ICONS                                          \
                   : !id##_good_keys     ? VK16_BAD_KEYS : VK16_PANEL_OK                           \
    };
#define VK16_ADD_LEDS_(sum, before, part)                                                          \
    sum##_low = 0ULL | before##_low | part##_low, sum##_high = 0ULL | before##_high | part##_high, \
    part##_added = VK16_SIZE_OF_(sum##_low ^ before##_low) + VK16_SIZE_OF_(sum##_high ^ before##_high)

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
