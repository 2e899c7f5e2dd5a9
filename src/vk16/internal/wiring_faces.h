/*
 * A board's face is its digits with their dots, or its pixels. It is written in one of two forms:
 * as two lists of pins that cross, or LED by LED. Each of the four macros that take a face defines
 *
 *     id_face_low, id_face_high          the set of its LEDs
 *     id_digit_pins, id_segment_pins     the sets of their pins
 *     id_good_digits, id_good_segments   whether those parts keep the rules
 *     id_dot_..., id_dots_fit            the set and the count of the dots that are parts of their
 * own id_digit_count
 *
 * and the tables and constants from which wiring_table.h makes that kind of board.
 */
#ifndef VK16_WIRING_FACES_H
#define VK16_WIRING_FACES_H

#include "wiring_parts.h"

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and parts of names */

/* The start of the names of the macros for the form that these parts have. */
#define VK16_FORM_(...)     VK16_FIRST_(VK16_PICK_(VK16_BY_LED_, VK16_ITS_FORM_, __VA_ARGS__) VK16_CROSSED_, 0)
#define VK16_ITS_FORM_(...) VK16_LISTED_,

#define VK16_NO_DOT_PARTS_(id)                                                                     \
    VK16_NO_LEDS_(id##_dot, 0), id##_dot_count = 0, id##_dots_fit = !id##_dp_parts && !id##_dot_parts

/* ---- Pins that cross. The lists are in brackets. */

#define VK16_CROSS_(id, digits, segments)                                                          \
    enum {                                                                                         \
        id##_digits_given = VK16_COUNT_ digits - 1,                                                \
        id##_segments_given = VK16_COUNT_ segments - 1,                                            \
        VK16_NAME_16_(id##_digit_, VK16_UNWRAP_ digits),                                           \
        VK16_NAME_16_(id##_segment_, VK16_UNWRAP_ segments)                                        \
    };                                                                                             \
    __extension__ enum {                                                                           \
        id##_digit_pins = VK16_FOR_EACH_(VK16_OR_PIN_, id##_digit_, VK16_UNWRAP_ digits) 0,        \
        id##_segment_pins = VK16_FOR_EACH_(VK16_OR_PIN_, id##_segment_, VK16_UNWRAP_ segments) 0,  \
        id##_face_pins = 0UL | id##_digit_pins | id##_segment_pins,                                \
        id##_face_low = VK16_CROSSINGS_(0ULL | id##_face_pins, 0),                                 \
        id##_face_high = VK16_CROSSINGS_(0ULL | id##_face_pins, 4),                                \
        id##_digit_side = VK16_IS_GRID_(id##_digit_0) ? VK16_ALL_GRIDS_ : VK16_ALL_SEGS_,          \
        id##_good_digits = id##_digit_parts == 1 &&                                                \
            VK16_SIZE_OF_(id##_digit_pins & (0ULL | id##_digit_side)) == id##_digits_given,        \
        id##_segments_cross = id##_segment_parts == 1 &&                                           \
            VK16_SIZE_OF_(id##_segment_pins & ~(0ULL | id##_digit_side)) == id##_segments_given    \
    };
#define VK16_OR_PIN_(prefix, i) VK16_SET_OF_PIN_(prefix##i) |

#define VK16_CROSSED_PIXELS_(id, colors, ...)                                                      \
    VK16_CROSS_PIXELS_(id, colors, (VK16_ITEMS_(VK16_DIGITS_, __VA_ARGS__)), (VK16_ITEMS_(VK16_SEGMENTS_, __VA_ARGS__)))
#define VK16_CROSS_PIXELS_(id, colors, rows, columns)                                              \
    VK16_CROSS_(id, rows, columns)                                                                 \
    enum {                                                                                         \
        id##_digit_count = 0, id##_height = +id##_digits_given, id##_width = id##_segments_given / colors, \
        id##_good_segments = id##_segments_cross && id##_segments_given % colors == 0,             \
        VK16_NO_DOT_PARTS_(id)                                                                     \
    };                                                                                             \
    static const uint8_t id##_rows[] VK16_FLASH_ = {VK16_UNWRAP_ rows};                            \
    static const uint8_t id##_columns[] VK16_FLASH_ = {VK16_UNWRAP_ columns};
#define VK16_CROSSED_PIXEL_TABLES_(id) id##_rows, id##_columns

#define VK16_CROSSED_DIGITS_(id, size, ...)                                                        \
    VK16_CROSS_DIGITS_(id, size, (VK16_ITEMS_(VK16_DIGITS_, __VA_ARGS__)), (VK16_ITEMS_(VK16_SEGMENTS_, __VA_ARGS__)), \
                       (VK16_PICK_(VK16_DP_, VK16_ITS_PIN_, __VA_ARGS__) 0), (VK16_ITEMS_(VK16_DOTS_, __VA_ARGS__)))
#define VK16_ITS_PIN_(pin) (pin) |
#define VK16_CROSS_DIGITS_(id, size, digits, segments, dp, dots)                                   \
    VK16_CROSS_(id, digits, segments)                                                              \
    enum {                                                                                         \
        id##_digit_count = +id##_digits_given,                                                     \
        id##_has_one_bar = size == 14 && id##_segments_given == 13,                                \
        id##_good_segments = id##_segments_cross && id##_segments_given == size - id##_has_one_bar, \
        id##_dp = dp,                                                                              \
        VK16_NAME_16_(id##_own_dot_, VK16_UNWRAP_ dots),                                           \
        VK16_FOR_EACH_(VK16_NAME_DOT_, id, VK16_UNWRAP_ digits)                                    \
        id##_dot_count = VK16_FOR_EACH_(VK16_COUNT_DOT_, id, VK16_UNWRAP_ digits) 0,               \
        id##_dots_fit = id##_dp_parts + id##_dot_parts <= 1 && VK16_COUNT_ dots - 1 <= id##_digit_count, \
        id##_lacks_dots = id##_dot_count != id##_digit_count,                                      \
        id##_in_order = VK16_FOR_EACH_(VK16_DIGIT_IN_ORDER_, id, VK16_UNWRAP_ digits)              \
                        VK16_FOR_EACH_(VK16_SEGMENT_IN_ORDER_, id, VK16_UNWRAP_ segments) 1        \
    };                                                                                             \
    __extension__ enum { VK16_JOIN_LEDS_(id##_dot, id##_none, VK16_UNWRAP_ digits) };              \
    static const vk16_place_t_ id##_outer[][8] VK16_FLASH_ = {                                     \
        VK16_FOR_EACH_(VK16_OUTER_ROW_, id, VK16_UNWRAP_ digits)};                                 \
    VK16_IF_14_##size##_(VK16_CROSS_INNER_)(id, digits)
#define VK16_NAME_DOT_(id, i)                                                                      \
    id##_dot_##i = id##_dp_parts > 0 && id##_digit_##i > 0                                         \
                       ? VK16_LED_BETWEEN_(id##_digit_##i, id##_dp) : +id##_own_dot_##i,
#define VK16_COUNT_DOT_(id, i) (id##_dot_##i > 0) +
#define VK16_DIGIT_IN_ORDER_(id, i)                                                                \
    id##_digit_##i == VK16_GRID1 + 16 * (i) &&                                                     \
    (!id##_dot_count || id##_dot_##i == id##_digit_##i + id##_segments_given) &&
#define VK16_SEGMENT_IN_ORDER_(id, i) id##_segment_##i == VK16_SEG1 + (i) &&
#define VK16_OUTER_ROW_(id, i)        {VK16_SEVEN_(id##_digit_##i, id##_segment_), VK16_PLACE_OF_LED_(id##_dot_##i)},
#define VK16_SEVEN_(digit, prefix)                                                                 \
    VK16_PLACE_BETWEEN_(digit, prefix##0), VK16_PLACE_BETWEEN_(digit, prefix##1),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##2), VK16_PLACE_BETWEEN_(digit, prefix##3),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##4), VK16_PLACE_BETWEEN_(digit, prefix##5),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##6)

/* Only digits of 14 segments have inner ones. A list of 13 has no g2, and g's pin serves for both. */
#define VK16_IF_14_7_(macro)  VK16_NOTHING_
#define VK16_IF_14_14_(macro) macro
#define VK16_CROSS_INNER_(id, digits)                                                              \
    enum {                                                                                         \
        VK16_NAME_INNER_(id, 0, 6, 7), VK16_NAME_INNER_(id, 1, 7, 8), VK16_NAME_INNER_(id, 2, 8, 9), \
        VK16_NAME_INNER_(id, 3, 9, 10), VK16_NAME_INNER_(id, 4, 10, 11),                           \
        VK16_NAME_INNER_(id, 5, 11, 12), VK16_NAME_INNER_(id, 6, 12, 13)                           \
    };                                                                                             \
    static const vk16_place_t_ id##_inner[][7] VK16_FLASH_ = {                                     \
        VK16_FOR_EACH_(VK16_INNER_ROW_, id, VK16_UNWRAP_ digits)};
#define VK16_NAME_INNER_(id, i, of_13, of_14)                                                      \
    id##_inner_##i = id##_has_one_bar ? +id##_segment_##of_13 : +id##_segment_##of_14
#define VK16_INNER_ROW_(id, i) {VK16_SEVEN_(id##_digit_##i, id##_inner_)},

/* ---- LED by LED, with a part for each row or digit. Its faults count as those of the digits. */

#define VK16_LIST_(id, ...)                                                                        \
    VK16_TAKE_LIST_(id##_face, VK16_ITEMS_(VK16_BY_LED_, __VA_ARGS__))                             \
    __extension__ enum { id##_digit_pins = id##_face_pins, id##_segment_pins = 0 };                \
    enum {                                                                                         \
        id##_lines = VK16_PARTS_(VK16_BY_LED_, __VA_ARGS__),                                       \
        id##_face_size = VK16_SIZE_OF_(id##_face_low) + VK16_SIZE_OF_(id##_face_high),             \
        id##_good_segments = !id##_segment_parts,                                                  \
        VK16_NO_DOT_PARTS_(id)                                                                     \
    };

/* If the rows differ in length, the OR of their lengths is more than their mean. */
#define VK16_LISTED_PIXELS_(id, colors, ...)                                                       \
    VK16_LIST_(id, __VA_ARGS__)                                                                    \
    enum {                                                                                         \
        id##_digit_count = 0, id##_height = +id##_lines, id##_width = id##_face_count / +id##_lines / colors, \
        id##_good_digits = !id##_digit_parts && id##_face_size == +id##_face_count &&              \
            (VK16_PICK_(VK16_BY_LED_, VK16_OR_LENGTH_, __VA_ARGS__) 0) == id##_width * colors      \
    };
#define VK16_OR_LENGTH_(...)          VK16_COUNT_(__VA_ARGS__) |
#define VK16_LISTED_PIXEL_TABLES_(id) 0, id##_faces

#define VK16_LISTED_DIGITS_(id, size, ...)                                                         \
    VK16_LIST_(id, __VA_ARGS__)                                                                    \
    enum {                                                                                         \
        id##_digit_count = +id##_lines,                                                            \
        id##_dotted = VK16_PICK_(VK16_BY_LED_, VK16_ADD_DOT_##size##_, __VA_ARGS__) 0,             \
        id##_one_bars = VK16_PICK_(VK16_BY_LED_, VK16_IF_14_##size##_(VK16_ADD_ONE_BAR_), __VA_ARGS__) 0, \
        id##_lacks_dots = id##_dotted != id##_digit_count,                                         \
        id##_has_one_bar = id##_one_bars == id##_digit_count,                                      \
        id##_in_order = 0,                                                                         \
        id##_good_digits = !id##_digit_parts && id##_digit_count <= VK16_PANEL_DIGITS_ &&          \
            id##_face_size == id##_digit_count * (size - id##_has_one_bar) + id##_dotted           \
    };                                                                                             \
    static const vk16_place_t_ id##_outer[][8] VK16_FLASH_ = {                                     \
        VK16_PICK_(VK16_BY_LED_, VK16_DIGIT_LEDS_OF_##size##_, __VA_ARGS__)};                      \
    VK16_IF_14_##size##_(VK16_LIST_INNER_)(id, __VA_ARGS__)
#define VK16_LIST_INNER_(id, ...)                                                                  \
    static const vk16_place_t_ id##_inner[][7] VK16_FLASH_ = {                                     \
        VK16_PICK_(VK16_BY_LED_, VK16_INNER_LEDS_, __VA_ARGS__)};

/* These take one digit's LEDs, so the compiler names them if a list has the wrong length. */
#define VK16_ADD_DOT_7_(a, b, c, d, e, f, g, dot)                         ((dot) > 0) +
#define VK16_ADD_DOT_14_(a, b, c, d, e, f, g, g2, h, j, k, l, m, n, dot)  ((dot) > 0) +
#define VK16_ADD_ONE_BAR_(a, b, c, d, e, f, g, g2, h, j, k, l, m, n, dot) ((g2) == 0) +
#define VK16_DIGIT_LEDS_OF_7_(a, b, c, d, e, f, g, dot)                   {VK16_PLACES_(a, b, c, d, e, f, g), VK16_PLACE_OF_LED_(dot)},
#define VK16_DIGIT_LEDS_OF_14_(a, b, c, d, e, f, g, g2, h, j, k, l, m, n, dot)                     \
    VK16_DIGIT_LEDS_OF_7_(a, b, c, d, e, f, g, dot)
#define VK16_INNER_LEDS_(a, b, c, d, e, f, g, g2, h, j, k, l, m, n, dot)                           \
    {VK16_PLACES_((g2) > 0 ? (g2) : (g), h, j, k, l, m, n)},
#define VK16_PLACES_(a, b, c, d, e, f, g)                                                          \
    VK16_PLACE_OF_LED_(a), VK16_PLACE_OF_LED_(b), VK16_PLACE_OF_LED_(c), VK16_PLACE_OF_LED_(d),    \
    VK16_PLACE_OF_LED_(e), VK16_PLACE_OF_LED_(f), VK16_PLACE_OF_LED_(g)

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
