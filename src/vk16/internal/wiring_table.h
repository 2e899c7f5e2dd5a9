/*
 * What VK16_PANEL and VK16_MATRIX define. The compiler sorts the parts, works out where each LED is
 * in the shadow, checks every rule that does not depend on the chip, and picks the simplest kind of
 * board that will do. So a program holds only the result, and the code for that kind.
 *
 * Each step defines constants for the steps after it. Their names start with an id: vk16_, the
 * panel's name and _X. The rest of a name has no X, so those of two panels cannot be the same.
 */
#ifndef VK16_WIRING_TABLE_H
#define VK16_WIRING_TABLE_H

#include "wiring_board.h"
#include "wiring_faces.h"

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and parts of names */

/* size is 7 or 14, and colors 1 or 2. bars is 0, or how many segments of the only digit are bars. */
#define VK16_DEFINE_PANEL_(linkage, name, size, bars, ...)                                         \
    VK16_STEPS_(vk16_##name##_X, VK16_FORM_(__VA_ARGS__), DIGITS_, size, __VA_ARGS__)              \
    VK16_DIGIT_BOARDS_(linkage, name, vk16_##name##_X, size, bars)
#define VK16_DEFINE_MATRIX_(linkage, name, colors, ...)                                            \
    VK16_STEPS_(vk16_##name##_X, VK16_FORM_(__VA_ARGS__), PIXELS_, colors, __VA_ARGS__)            \
    VK16_MATRIX_BOARD_(linkage, name, vk16_##name##_X, VK16_FORM_(__VA_ARGS__), colors)

#define VK16_STEPS_(id, form, face, size, ...)                                                     \
    VK16_COUNT_PARTS_(id, __VA_ARGS__)                                                             \
    VK16_JOIN_(form, face)(id, size, __VA_ARGS__)                                                  \
    VK16_TAKE_LISTS_(id, __VA_ARGS__)                                                              \
    VK16_FIND_FAULT_(id)

/* Both boards are defined, and the compiler drops the one to which the panel does not point. */
#define VK16_DIGIT_BOARDS_(linkage, name, id, size, bars)                                          \
    enum {                                                                                         \
        id##_is_straight = id##_in_order &&                                                        \
            (size == 14 ? !id##_has_one_bar && !id##_lacks_dots && !id##_colon_count : id##_colon_added <= 1), \
        id##_before_colon = id##_colon_count > 0 ? VK16_SIZE_OF_(id##_colon_digits - 1ULL) : 0xFF, \
        id##_is_clock = id##_lacks_dots &&                                                         \
            (!id##_colon_count || id##_colon_0 == VK16_LED_ON_GRID1_TO_8_(id##_before_colon + 1, 8)), \
        id##_needs_marks = id##_lacks_dots || id##_colon_count,                                    \
        id##_kind = (id##_lacks_dots ? +VK16_LACKS_DOTS_ : 0) | (size == 14 ? +VK16_HAS_14_SEGMENTS_ : 0) \
    };                                                                                             \
    static const vk16_straight_board_t_ id##_straight_board VK16_FLASH_ = {                        \
        VK16_BOARD_(id, size == 14 ? vk16_straight_14_put_                                         \
                        : id##_is_clock > 0 ? vk16_clock_put_ : vk16_straight_panel_put_,          \
                    id##_is_clock > 0 ? vk16_clock_marks_                                          \
                        : id##_needs_marks > 0 ? vk16_straight_panel_marks_ : 0,                   \
                    size == 14 ? vk16_turn_14_ : 0, id##_kind, vk16_draw_bars_of_segments_, bars), \
        (uint8_t)id##_before_colon, VK16_PLACE_OF_LED_(id##_colon_0)};                             \
    static const vk16_table_board_t_ id##_table_board VK16_FLASH_ = {                              \
        VK16_BOARD_(id, size == 14 ? vk16_panel_put_14_                                            \
                        : id##_colon_count > 0 ? vk16_panel_put_with_colons_ : vk16_panel_put_,    \
                    id##_colon_count > 0 ? vk16_panel_marks_with_colons_                           \
                        : id##_needs_marks > 0 ? vk16_panel_marks_ : 0,                            \
                    size == 14 ? vk16_turn_14_ : 0, +id##_kind | VK16_WIRED_BY_TABLE_,             \
                    vk16_draw_bars_of_segments_, bars),                                            \
        id##_outer, VK16_INNER_OF_##size##_(id), {VK16_FOR_16_(VK16_HAS_COLON_, id)}, id##_colons, \
        id##_has_one_bar != 0};                                                                    \
    VK16_RECORD_(linkage, name, id, id##_is_straight ? &id##_straight_board.board : &id##_table_board.board)
#define VK16_INNER_OF_7_(id)   0
#define VK16_INNER_OF_14_(id)  id##_inner
#define VK16_HAS_COLON_(id, i) (id##_colon_digits >> (i) & 1) != 0,

/* A matrix has no digit to put a cell to. */
#define VK16_MATRIX_BOARD_(linkage, name, id, form, colors)                                        \
    static const vk16_matrix_board_t_ id##_matrix_board VK16_FLASH_ = {                            \
        VK16_BOARD_(id, 0, 0, 0, VK16_WIRED_AS_MATRIX_, vk16_draw_bars_of_pixels_,                 \
                    id##_width > id##_height ? id##_width : id##_height),                          \
        vk16_board_pixel_, VK16_JOIN_(form, PIXEL_TABLES_)(id), id##_width, id##_height, colors};  \
    VK16_RECORD_(linkage, name, id, &id##_matrix_board.board)

#define VK16_BOARD_(id, put, marks, turn_14, kind, draw_bars, bars)                                \
    {{put, marks, id##_key_count > 0 ? vk16_panel_read_renumbered_ : vk16_panel_read_, turn_14,    \
      +kind | VK16_WIRED_BY_PANEL_},                                                               \
     (bars) > 0 ? draw_bars : 0, bars, id##_icon_count > 0 ? id##_icons : 0,                       \
     id##_key_count > 0 ? id##_keys : 0, id##_icon_count, id##_key_count}

#define VK16_RECORD_(linkage, name, id, board)                                                     \
    linkage const vk16_panel_t name VK16_FLASH_ = {                                                \
        board, id##_digit_count, id##_fault,                                                       \
        !(id##_with_icons_low & VK16_SEG9_OF_4_GRIDS_ >> 16) &&                                    \
            !(id##_with_icons_high & VK16_SEG9_OF_4_GRIDS_),                                       \
        {id##_digit_pins, id##_segment_pins, id##_dot_pins, id##_colon_pins, id##_icon_pins,       \
         id##_key_pins}}
#define VK16_SEG9_OF_4_GRIDS_ 0x0100010001000100ULL

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
