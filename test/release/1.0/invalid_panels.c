/* Panels that compile, but that vk16_begin_panel refuses on the chip that they are listed with. */
#include "release/wirings.h"

/* clang-format off */
#define A_TO_F VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6
#define DIGITS VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4)
#define SEGMENTS VK16_SEGMENTS(A_TO_F, VK16_SEG7)
#define PLAIN DIGITS, SEGMENTS

VK16_PANEL(digit_twice, VK16_DIGITS(VK16_GRID1, VK16_GRID1), SEGMENTS);
VK16_PANEL(digits_of_both_kinds, VK16_DIGITS(VK16_GRID1, VK16_SEG9), SEGMENTS);
VK16_PANEL(digit_on_grid8, VK16_DIGITS(VK16_GRID1, VK16_GRID8), SEGMENTS);
VK16_PANEL(no_digits, SEGMENTS);
VK16_PANEL(no_segments, DIGITS);
VK16_PANEL(six_segments, DIGITS, VK16_SEGMENTS(A_TO_F));
VK16_PANEL(eight_segments, DIGITS, VK16_SEGMENTS(A_TO_F, VK16_SEG7, VK16_SEG8));
VK16_PANEL_14(seven_of_fourteen, PLAIN);
VK16_PANEL(segment_twice, DIGITS, VK16_SEGMENTS(A_TO_F, VK16_SEG6));
VK16_PANEL(segment_on_a_grid, DIGITS, VK16_SEGMENTS(A_TO_F, VK16_GRID5));
VK16_PANEL(segment_on_seg11, DIGITS, VK16_SEGMENTS(A_TO_F, VK16_SEG11));
VK16_PANEL(seg14_with_grid5, VK16_DIGITS(VK16_GRID1, VK16_GRID5), SEGMENTS, VK16_DP(VK16_SEG14));
VK16_PANEL(dp_on_a_segment, PLAIN, VK16_DP(VK16_SEG7));
VK16_PANEL(dp_and_dots, PLAIN, VK16_DP(VK16_SEG8), VK16_DOTS(VK16_LED(1, 9)));
VK16_PANEL(more_dots_than_digits, VK16_DIGITS(VK16_GRID1), SEGMENTS,
           VK16_DOTS(VK16_LED(1, 8), VK16_LED(2, 8)));
VK16_PANEL(colon_before_all, PLAIN, VK16_COLON(0, VK16_LED(1, 8)));
VK16_PANEL(colon_past_the_end, PLAIN, VK16_COLON(5, VK16_LED(1, 8)));
VK16_PANEL(colon_twice, PLAIN, VK16_COLON(2, VK16_LED(1, 8)), VK16_COLON(2, VK16_LED(2, 8)));
VK16_PANEL(colon_on_a_dot, PLAIN, VK16_DP(VK16_SEG8), VK16_COLON(2, VK16_LED(2, 8)));
VK16_PANEL(icon_on_a_segment, PLAIN, VK16_ICONS(VK16_LED(2, 3)));
VK16_PANEL(icon_twice, PLAIN, VK16_ICONS(VK16_LED(1, 9), VK16_LED(1, 9)));
VK16_PANEL(icon_on_grid0, PLAIN, VK16_ICONS(VK16_LED(0, 9)));
VK16_PANEL(icon_that_is_no_led, PLAIN, VK16_ICONS(VK16_NO_LED));
VK16_PANEL(icon_on_seg9, PLAIN, VK16_ICONS(VK16_LED(1, 9)));
VK16_PANEL(two_lists_of_icons, PLAIN, VK16_ICONS(VK16_LED(1, 9)), VK16_ICONS(VK16_LED(2, 9)));
VK16_PANEL(key_twice, PLAIN, VK16_KEYS(VK16_KEY(1, 1), VK16_KEY(1, 1)));
VK16_PANEL(key_on_k1, PLAIN, VK16_KEYS(VK16_KEY(1, 1)));
VK16_PANEL(key_on_k3, PLAIN, VK16_KEYS(VK16_KEY(1, 3)));
VK16_PANEL(key_on_ks9, PLAIN, VK16_KEYS(VK16_KEY(9, 1)));

#define ON(chip, table) {.model = #chip, .name = #table, .panel = &(table)}
const wiring_t invalid_panels[] = {
    ON(vk1628, digit_twice),         ON(vk1628, digits_of_both_kinds),
    ON(vk1628, digit_on_grid8),      ON(vk1628, no_digits),
    ON(vk1628, no_segments),         ON(vk1628, six_segments),
    ON(vk1628, eight_segments),      ON(vk1624, seven_of_fourteen),
    ON(vk1628, segment_twice),       ON(vk1628, segment_on_a_grid),
    ON(vk1628, segment_on_seg11),    ON(vk1628, seg14_with_grid5),
    ON(vk1628, dp_on_a_segment),     ON(vk1628, dp_and_dots),
    ON(vk1628, more_dots_than_digits), ON(vk1628, colon_before_all),
    ON(vk1628, colon_past_the_end),  ON(vk1628, colon_twice),
    ON(vk1650, colon_on_a_dot),      ON(vk1628, icon_on_a_segment),
    ON(vk1628, icon_twice),          ON(vk1628, icon_on_grid0),
    ON(vk1628, icon_that_is_no_led), ON(vk1650, icon_on_seg9),
    ON(vk1628, two_lists_of_icons),  ON(vk1628, key_twice),
    ON(vk1624, key_on_k1),           ON(vk1628, key_on_k3),
    ON(tm1638, key_on_ks9),          ON(vk1628, vk16_panel_led_and_key),
    ON(vk1628, vk16_panel_qyf_tm1638), ON(vk1650, vk16_panel_dvd),
    ON(vk1616, vk16_panel_1650_colon_dot), ON(vk1620, vk16_panel_1650_colon_control),
    {0}};
/* clang-format on */
