/* The ready-made panels. */
#include "panel.h"

#define PANEL(name, ...)    VK16_DEFINE_PANEL_(, name, 7, 0, __VA_ARGS__)
#define PANEL_14(name, ...) VK16_DEFINE_PANEL_(, name, 14, 0, __VA_ARGS__)

/* clang-format off */
#define GRID1_TO_4 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4
#define GRID1_TO_7 GRID1_TO_4, VK16_GRID5, VK16_GRID6, VK16_GRID7
#define SEG1_TO_5  VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5
#define SEG1_TO_7  SEG1_TO_5, VK16_SEG6, VK16_SEG7
#define ON_GRID1_TO_7(seg)                                                                         \
    VK16_LED(1, seg), VK16_LED(2, seg), VK16_LED(3, seg), VK16_LED(4, seg), VK16_LED(5, seg),      \
    VK16_LED(6, seg), VK16_LED(7, seg)
#define ON_KS1_TO_8(k)                                                                             \
    VK16_KEY(1, k), VK16_KEY(2, k), VK16_KEY(3, k), VK16_KEY(4, k), VK16_KEY(5, k),                \
    VK16_KEY(6, k), VK16_KEY(7, k), VK16_KEY(8, k)

#define LED_AND_KEY_BOARD                                                                          \
    VK16_DIGITS(GRID1_TO_7, VK16_GRID8),                                                           \
    VK16_SEGMENTS(SEG1_TO_7),                                                                      \
    VK16_DP(VK16_SEG8),                                                                            \
    VK16_KEYS(VK16_KEY(1, 3), VK16_KEY(3, 3), VK16_KEY(5, 3), VK16_KEY(7, 3),                      \
              VK16_KEY(2, 3), VK16_KEY(4, 3), VK16_KEY(6, 3), VK16_KEY(8, 3))

PANEL(vk16_panel_led_and_key,
      LED_AND_KEY_BOARD,
      VK16_ICONS(ON_GRID1_TO_7(9), VK16_LED(8, 9)));

PANEL(vk16_panel_lkm1638,
      LED_AND_KEY_BOARD,
      VK16_ICONS(ON_GRID1_TO_7(9), VK16_LED(8, 9), ON_GRID1_TO_7(10), VK16_LED(8, 10)));

PANEL(vk16_panel_qyf_tm1638,
      VK16_DIGITS(VK16_SEG8, VK16_SEG7, VK16_SEG6, VK16_SEG5, VK16_SEG4, VK16_SEG3, VK16_SEG2,
                  VK16_SEG1),
      VK16_SEGMENTS(GRID1_TO_7),
      VK16_DP(VK16_GRID8),
      VK16_KEYS(ON_KS1_TO_8(1), ON_KS1_TO_8(2)));

PANEL(vk16_panel_qyf_tm1638_v1,
      VK16_DIGITS(VK16_SEG4, VK16_SEG3, VK16_SEG2, VK16_SEG1, VK16_SEG8, VK16_SEG7, VK16_SEG6,
                  VK16_SEG5),
      VK16_SEGMENTS(GRID1_TO_7),
      VK16_DP(VK16_GRID8),
      VK16_KEYS(ON_KS1_TO_8(1), ON_KS1_TO_8(2)));

PANEL(vk16_panel_dvd,
      VK16_DIGITS(VK16_SEG1, VK16_SEG2, VK16_SEG8, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6),
      VK16_SEGMENTS(GRID1_TO_7),
      VK16_COLON(3, VK16_LED(2, 7)),
      VK16_COLON(5, VK16_LED(3, 7)),
      VK16_ICONS(VK16_LED(1, 7), VK16_LED(4, 7), VK16_LED(5, 7), VK16_LED(6, 7), VK16_LED(7, 7),
                 ON_GRID1_TO_7(9), ON_GRID1_TO_7(10)));

PANEL(vk16_panel_1650_colon_dot,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_COLON(2, VK16_LED(2, 8)));

PANEL(vk16_panel_1650_colon_2_dots,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_COLON(2, VK16_LED(2, 8), VK16_LED(3, 8)));

PANEL(vk16_panel_1650_colon_control,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_COLON(2, VK16_CONTROL_LED));

PANEL(vk16_panel_tm1637_clock,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_COLON(2, VK16_LED(2, 8)));

PANEL(vk16_panel_tm1637_6_digits,
      VK16_DIGITS(VK16_GRID3, VK16_GRID2, VK16_GRID1, VK16_GRID6, VK16_GRID5, VK16_GRID4),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_DP(VK16_SEG8));

PANEL(vk16_panel_gotek_ledc68,
      VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID3),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_ICONS(VK16_LED(4, 4)));

/* Its bars are the segments of one digit. The other two batteries are in catalog_matrices.c. */
VK16_DEFINE_PANEL_(, vk16_panel_tm1651_battery, 7, /* bars: */ 7,
      VK16_DIGITS(VK16_GRID1),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_ICONS(VK16_LED(2, 7), VK16_LED(3, 7), VK16_LED(4, 7)));

#define BACKPACK_7_SEGMENT                                                                         \
    VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID4, VK16_GRID5),                                   \
    VK16_SEGMENTS(SEG1_TO_7),                                                                      \
    VK16_COLON(2, VK16_LED(3, 2)),                                                                 \
    VK16_ICONS(VK16_LED(3, 3), VK16_LED(3, 4), VK16_LED(3, 5))

PANEL(vk16_panel_16k33_7_segment, BACKPACK_7_SEGMENT, VK16_DP(VK16_SEG8));

PANEL(vk16_panel_16k33_7_segment_large, BACKPACK_7_SEGMENT);

PANEL_14(vk16_panel_16k33_14_segment,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12, VK16_SEG13,
                    VK16_SEG14),
      VK16_DP(VK16_SEG15));

PANEL_14(vk16_panel_grove_alphanumeric_2,
      VK16_DIGITS(VK16_GRID3, VK16_GRID2),
      VK16_SEGMENTS(VK16_SEG11, VK16_SEG9, VK16_SEG8, VK16_SEG6, VK16_SEG1, VK16_SEG15, VK16_SEG10,
                    VK16_SEG5, VK16_SEG14, VK16_SEG13, VK16_SEG12, VK16_SEG2, VK16_SEG3, VK16_SEG4),
      VK16_DP(VK16_SEG7));

#define LED VK16_LED_ON_GRID1_TO_8_

/* A digit is on a GRID pin of its own, but for k and n, which are on GRID6. */
#define GROVE_DIGIT(grid, k, n)                                                                    \
    VK16_DIGIT_LEDS(LED(grid, 5), LED(grid, 7), LED(grid, 6), LED(grid, 11), LED(grid, 4),         \
                    LED(grid, 15), LED(grid, 10), LED(grid, 9), LED(grid, 8), LED(grid, 14),       \
                    LED(6, k), LED(grid, 13), LED(grid, 12), LED(6, n), VK16_NO_LED)

PANEL_14(vk16_panel_grove_alphanumeric_4,
      GROVE_DIGIT(2, 5, 4), GROVE_DIGIT(3, 7, 15), GROVE_DIGIT(4, 6, 10), GROVE_DIGIT(5, 11, 9),
      VK16_COLON(2, LED(6, 8), LED(6, 14)));

/* A digit has one SEG pin for a..g, and another for the inner segments. */
#define QWIIC_DIGIT(outer, inner, dot)                                                             \
    VK16_DIGIT_LEDS(LED(1, outer), LED(2, outer), LED(3, outer), LED(4, outer), LED(5, outer),     \
                    LED(6, outer), LED(7, outer), LED(1, inner), LED(2, inner), LED(3, inner),     \
                    LED(4, inner), LED(7, inner), LED(6, inner), LED(5, inner), dot)

PANEL_14(vk16_panel_qwiic_alphanumeric,
      QWIIC_DIGIT(1, 5, VK16_NO_LED), QWIIC_DIGIT(2, 6, VK16_NO_LED), QWIIC_DIGIT(3, 7, LED(2, 9)),
      QWIIC_DIGIT(4, 8, VK16_NO_LED), VK16_COLON(2, LED(1, 9)));
/* clang-format on */
