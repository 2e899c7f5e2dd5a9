/*
 * What VK16_PANEL defines. The compiler sorts the parts, works out where each LED is in the shadow,
 * and checks every rule that does not depend on the chip. So a program holds only the result.
 *
 * Each step defines constants whose names start with the panel's, for the steps after it.
 */
#ifndef VK16_WIRING_TABLE_H
#define VK16_WIRING_TABLE_H

#include "wiring_codes.h"
#include "wiring_lists.h"
#include "wiring_sets.h"

#define VK16_PANEL_DIGITS_ 16 /* at the most */

/* Where an LED is in the shadow. A mask of 0 means that there is none. */
typedef struct {
    uint8_t address, mask;
} vk16_place_t_;

struct vk16_panel {
    vk16_wiring_t_ wiring;
    const vk16_place_t_ (*outer)[8];    /* for each digit: a..g and the dot */
    const vk16_place_t_ (*inner)[7];    /* for each digit: g2..n, if it has 14 segments */
    bool has_colon[VK16_PANEL_DIGITS_]; /* after each digit */
    const uint8_t *colons; /* for each: the digits before it, a count, that many LEDs; then a 0 */
    const uint8_t *icons, *keys;
    uint8_t digit_count, icon_count, key_count;
    bool has_one_bar; /* one pin lights g and g2 */

    /* For checking the panel against a chip. */
    uint8_t fault;        /* the first part that is wrong on any chip: a vk16_panel_fault_t */
    bool seg9_is_control; /* VK16_CONTROL_LED is its only LED on SEG9 */
    uint32_t pins[VK16_BAD_KEYS - VK16_BAD_DIGITS + 1]; /* the set of pins in each part */
};

/* What a panel's record may point to. It points only to those that its parts need. */
vk16_put_t_ vk16_panel_put_, vk16_panel_put_with_colons_, vk16_panel_put_14_;
vk16_marks_t_ vk16_panel_marks_, vk16_panel_marks_with_colons_;
uint32_t vk16_panel_read_(vk16_t *d);
uint32_t vk16_panel_read_renumbered_(vk16_t *d);
vk16_turn_t_ vk16_turn_14_;

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and parts of names */

/* The icons and the keys can be thousands of tokens, so they are picked from the parts only once. */
#define VK16_DEFINE_PANEL_(linkage, name, segments, ...)                                           \
    VK16_COUNT_PARTS_(name, __VA_ARGS__)                                                           \
    VK16_TAKE_FACE_(name, (VK16_ITEMS_(VK16_DIGITS_, __VA_ARGS__)),                                \
                    (VK16_ITEMS_(VK16_SEGMENTS_, __VA_ARGS__)), (VK16_ITEMS_(VK16_DOTS_, __VA_ARGS__))) \
    VK16_TAKE_COLONS_(name, __VA_ARGS__)                                                           \
    VK16_TAKE_LIST_(name##_icon, VK16_ITEMS_(VK16_ICONS_, __VA_ARGS__))                            \
    VK16_TAKE_LIST_(name##_key, VK16_ITEMS_(VK16_KEYS_, __VA_ARGS__))                              \
    VK16_FIND_FAULT_(name, segments)                                                               \
    VK16_DEFINE_RECORD_(linkage, name, segments, VK16_ITEMS_(VK16_DIGITS_, __VA_ARGS__))

/* The kinds of part, for VK16_PICK_, and what can be picked from one. */
#define VK16_DIGITS_VK16_DIGITS_     VK16_MATCH_
#define VK16_SEGMENTS_VK16_SEGMENTS_ VK16_MATCH_
#define VK16_DP_VK16_DP_             VK16_MATCH_
#define VK16_DOTS_VK16_DOTS_         VK16_MATCH_
#define VK16_COLON_VK16_COLON_       VK16_MATCH_
#define VK16_ICONS_VK16_ICONS_       VK16_MATCH_
#define VK16_KEYS_VK16_KEYS_         VK16_MATCH_

#define VK16_ITS_ITEMS_(...)                __VA_ARGS__,
#define VK16_ITS_ONE_(...)                  1 +
#define VK16_ITS_PIN_(pin)                  (pin) |
#define VK16_COLON_ROW_(digits_before, ...) digits_before, VK16_COUNT_(__VA_ARGS__), __VA_ARGS__,
#define VK16_COLON_LEDS_(digits_before, ...) __VA_ARGS__,
#define VK16_COLON_DIGIT_(digits_before, ...)                                                      \
    (VK16_IN_(digits_before, 16) ? 1UL << (((digits_before) - 1) & 15) : 0) |

/* A kind's items with a 0 after them, and how many parts are of that kind. */
#define VK16_ITEMS_(kind, ...) VK16_PICK_(kind, VK16_ITS_ITEMS_, __VA_ARGS__) 0
#define VK16_PARTS_(kind, ...) (VK16_PICK_(kind, VK16_ITS_ONE_, __VA_ARGS__) 0)

/* Step 1: how often each kind of part is given. */
#define VK16_COUNT_PARTS_(name, ...)                                                               \
    enum {                                                                                         \
        name##_digit_parts_ = VK16_PARTS_(VK16_DIGITS_, __VA_ARGS__),                              \
        name##_segment_parts_ = VK16_PARTS_(VK16_SEGMENTS_, __VA_ARGS__),                          \
        name##_dp_parts_ = VK16_PARTS_(VK16_DP_, __VA_ARGS__),                                     \
        name##_dot_parts_ = VK16_PARTS_(VK16_DOTS_, __VA_ARGS__),                                  \
        name##_colon_count_ = VK16_PARTS_(VK16_COLON_, __VA_ARGS__),                               \
        name##_icon_parts_ = VK16_PARTS_(VK16_ICONS_, __VA_ARGS__),                                \
        name##_key_parts_ = VK16_PARTS_(VK16_KEYS_, __VA_ARGS__),                                  \
        name##_dp_ = VK16_PICK_(VK16_DP_, VK16_ITS_PIN_, __VA_ARGS__) 0                            \
    };

/* Step 2: a name for each digit's pin, each segment's pin and each digit's dot, and their sets. The
 * three lists are in brackets. */
#define VK16_TAKE_FACE_(name, digits, segments, dots)                                              \
    enum {                                                                                         \
        name##_digit_count_ = VK16_COUNT_ digits - 1,                                              \
        name##_segment_count_ = VK16_COUNT_ segments - 1,                                          \
        name##_own_dot_count_ = VK16_COUNT_ dots - 1,                                              \
        VK16_NAME_16_(name##_digit_, VK16_UNWRAP_ digits),                                         \
        VK16_NAME_16_(name##_segment_, VK16_UNWRAP_ segments),                                     \
        VK16_NAME_16_(name##_own_dot_, VK16_UNWRAP_ dots),                                         \
        VK16_FOR_EACH_(VK16_NAME_DOT_, name, VK16_UNWRAP_ digits)                                  \
        name##_dot_count_ = VK16_FOR_EACH_(VK16_COUNT_DOT_, name, VK16_UNWRAP_ digits) 0           \
    };                                                                                             \
    __extension__ enum {                                                                           \
        name##_digit_pins_ = VK16_FOR_EACH_(VK16_OR_PIN_, name##_digit_, VK16_UNWRAP_ digits) 0,   \
        name##_segment_pins_ = VK16_FOR_EACH_(VK16_OR_PIN_, name##_segment_, VK16_UNWRAP_ segments) 0, \
        name##_face_pins_ = 0UL | name##_digit_pins_ | name##_segment_pins_,                       \
        name##_face_low_ = VK16_CROSSINGS_(0ULL | name##_face_pins_, 0),                           \
        name##_face_high_ = VK16_CROSSINGS_(0ULL | name##_face_pins_, 4),                          \
        VK16_NO_LEDS_(name##_none, 0),                                                             \
        VK16_JOIN_LEDS_(name##_dot, name##_none, VK16_UNWRAP_ digits)                              \
    };
#define VK16_NAME_DOT_(name, i)                                                                    \
    name##_dot_##i = name##_dp_parts_ > 0 && name##_digit_##i > 0                                  \
                         ? VK16_LED_BETWEEN_(name##_digit_##i, name##_dp_) : +name##_own_dot_##i,
#define VK16_COUNT_DOT_(name, i) (name##_dot_##i > 0) +
#define VK16_OR_PIN_(prefix, i)  VK16_SET_OF_PIN_(prefix##i) |

/* Step 3: the tables of colons, icons and keys, and their sets. */
#define VK16_TAKE_COLONS_(name, ...)                                                               \
    static const uint8_t name##_colons_[] VK16_FLASH_ = {                                          \
        VK16_PICK_(VK16_COLON_, VK16_COLON_ROW_, __VA_ARGS__) 0};                                  \
    __extension__ enum {                                                                           \
        name##_colon_digits_ = VK16_PICK_(VK16_COLON_, VK16_COLON_DIGIT_, __VA_ARGS__) 0,          \
        VK16_LEDS_(name##_colon, VK16_PICK_(VK16_COLON_, VK16_COLON_LEDS_, __VA_ARGS__) 0)         \
    };
#define VK16_TAKE_LIST_(part, ...)                                                                 \
    static const uint8_t part##s_[] VK16_FLASH_ = {__VA_ARGS__};                                   \
    enum { part##_count_ = sizeof part##s_ - 1 };                                                  \
    __extension__ enum { VK16_LEDS_(part, __VA_ARGS__) };

/* Step 4: the rules. A part that names something twice, or names nonsense, adds too little to the
 * set of the LEDs in the parts before it. */
#define VK16_FIND_FAULT_(name, segments)                                                           \
    __extension__ enum {                                                                           \
        VK16_ADD_LEDS_(name##_with_dots, name##_face, name##_dot),                                 \
        VK16_ADD_LEDS_(name##_with_colons, name##_with_dots, name##_colon),                        \
        VK16_ADD_LEDS_(name##_with_icons, name##_with_colons, name##_icon),                        \
        VK16_ADD_LEDS_(name##_all_keys, name##_none, name##_key),                                  \
        name##_digit_side_ = VK16_IS_GRID_(name##_digit_0) ? VK16_ALL_GRIDS_ : VK16_ALL_SEGS_,     \
        name##_good_digits_ = name##_digit_parts_ == 1 &&                                          \
            VK16_SIZE_OF_(name##_digit_pins_ & (0ULL | name##_digit_side_)) == name##_digit_count_, \
        name##_good_segments_ = name##_segment_parts_ == 1 &&                                      \
            VK16_SIZE_OF_(name##_segment_pins_ & ~(0ULL | name##_digit_side_)) == name##_segment_count_ && \
            (segments == 14 ? VK16_IN_(name##_segment_count_ - 12, 2) : name##_segment_count_ == 7), \
        name##_good_dots_ = name##_dp_parts_ + name##_dot_parts_ <= 1 &&                           \
            name##_own_dot_count_ <= name##_digit_count_ && name##_dot_added_ == +name##_dot_count_, \
        name##_good_colons_ = VK16_SIZE_OF_(name##_colon_digits_) == name##_colon_count_ &&        \
            (0ULL | name##_colon_digits_) >> (name##_digit_count_ & 31) == 0 &&                    \
            name##_colon_added_ == sizeof name##_colons_ - 1 - 2UL * name##_colon_count_,          \
        name##_good_icons_ = name##_icon_parts_ <= 1 && name##_icon_added_ == +name##_icon_count_, \
        name##_good_keys_ = name##_key_parts_ <= 1 && name##_key_added_ == +name##_key_count_ &&   \
            name##_key_count_ <= 32,                                                               \
        name##_fault_ = !name##_good_digits_   ? VK16_BAD_DIGITS                                   \
                      : !name##_good_segments_ ? VK16_BAD_SEGMENTS                                 \
                      : !name##_good_dots_     ? VK16_BAD_DOTS                                     \
                      : !name##_good_colons_   ? VK16_BAD_COLON                                    \
                      : !name##_good_icons_    ? VK16_BAD_ICONS                                    \
                      : !name##_good_keys_     ? VK16_BAD_KEYS : VK16_PANEL_OK                     \
    };
#define VK16_ADD_LEDS_(sum, before, part)                                                          \
    sum##_low_ = 0ULL | before##_low_ | part##_low_, sum##_high_ = 0ULL | before##_high_ | part##_high_, \
    part##_added_ = VK16_SIZE_OF_(sum##_low_ ^ before##_low_) + VK16_SIZE_OF_(sum##_high_ ^ before##_high_)

/* Step 5: the record. */
#define VK16_DEFINE_RECORD_(linkage, name, segments, ...)                                          \
    static const vk16_place_t_ name##_outer_[][8] VK16_FLASH_ = {                                  \
        VK16_FOR_EACH_(VK16_OUTER_ROW_, name, __VA_ARGS__)};                                       \
    VK16_DEFINE_INNER_##segments##_(name, __VA_ARGS__)                                             \
    linkage const vk16_panel_t name VK16_FLASH_ = {                                                \
        {segments == 14            ? vk16_panel_put_14_                                            \
         : name##_colon_count_ > 0 ? vk16_panel_put_with_colons_ : vk16_panel_put_,                \
         name##_colon_count_ > 0 ? vk16_panel_marks_with_colons_ : vk16_panel_marks_,              \
         name##_key_count_ > 0 ? vk16_panel_read_renumbered_ : vk16_panel_read_,                   \
         segments == 14 ? vk16_turn_14_ : 0,                                                       \
         VK16_WIRED_BY_PANEL_},                                                                    \
        name##_outer_,                                                                             \
        VK16_INNER_##segments##_(name),                                                            \
        {VK16_FOR_16_(VK16_HAS_COLON_, name)},                                                     \
        name##_colons_, name##_icons_, name##_keys_,                                               \
        name##_digit_count_, name##_icon_count_, name##_key_count_, name##_segment_count_ == 13,   \
        name##_fault_,                                                                             \
        !(name##_with_icons_low_ & VK16_SEG9_OF_4_GRIDS_ >> 16) &&                                 \
            !(name##_with_icons_high_ & VK16_SEG9_OF_4_GRIDS_),                                    \
        {name##_digit_pins_, name##_segment_pins_, name##_dot_pins_, name##_colon_pins_,           \
         name##_icon_pins_, name##_key_pins_}}
#define VK16_SEG9_OF_4_GRIDS_    0x0100010001000100ULL
#define VK16_HAS_COLON_(name, i) (name##_colon_digits_ >> (i) & 1) != 0,
#define VK16_OUTER_ROW_(name, i) {VK16_SEVEN_(name##_digit_##i, name##_segment_), VK16_PLACE_OF_LED_(name##_dot_##i)},
#define VK16_SEVEN_(digit, prefix)                                                                 \
    VK16_PLACE_BETWEEN_(digit, prefix##0), VK16_PLACE_BETWEEN_(digit, prefix##1),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##2), VK16_PLACE_BETWEEN_(digit, prefix##3),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##4), VK16_PLACE_BETWEEN_(digit, prefix##5),                  \
    VK16_PLACE_BETWEEN_(digit, prefix##6)

/* Only digits of 14 segments have inner ones. A list of 13 has no g2, and g's pin serves for both. */
#define VK16_INNER_7_(name)  0
#define VK16_INNER_14_(name) name##_inner_
#define VK16_DEFINE_INNER_7_(name, ...)
#define VK16_DEFINE_INNER_14_(name, ...)                                                           \
    enum {                                                                                         \
        VK16_NAME_INNER_(name, 0, 6, 7), VK16_NAME_INNER_(name, 1, 7, 8),                          \
        VK16_NAME_INNER_(name, 2, 8, 9), VK16_NAME_INNER_(name, 3, 9, 10),                         \
        VK16_NAME_INNER_(name, 4, 10, 11), VK16_NAME_INNER_(name, 5, 11, 12),                      \
        VK16_NAME_INNER_(name, 6, 12, 13)                                                          \
    };                                                                                             \
    static const vk16_place_t_ name##_inner_[][7] VK16_FLASH_ = {                                  \
        VK16_FOR_EACH_(VK16_INNER_ROW_, name, __VA_ARGS__)};
#define VK16_NAME_INNER_(name, i, of_13, of_14)                                                    \
    name##_inner_##i = name##_segment_count_ == 13 ? +name##_segment_##of_13 : +name##_segment_##of_14
#define VK16_INNER_ROW_(name, i) {VK16_SEVEN_(name##_digit_##i, name##_inner_)},

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
