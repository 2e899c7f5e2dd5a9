/* The ready-made panels. */
#include "panel.h"

#define PANEL(name, ...) VK16_DEFINE_PANEL_(, name, 7, __VA_ARGS__)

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

PANEL(vk16_panel_tm1651_battery,
      VK16_DIGITS(VK16_GRID1),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_ICONS(VK16_LED(2, 7), VK16_LED(3, 7), VK16_LED(4, 7)));

PANEL(vk16_panel_16k33_7_segment,
      VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID4, VK16_GRID5),
      VK16_SEGMENTS(SEG1_TO_7),
      VK16_DP(VK16_SEG8),
      VK16_COLON(2, VK16_LED(3, 2)),
      VK16_ICONS(VK16_LED(3, 3), VK16_LED(3, 4), VK16_LED(3, 5)));

VK16_DEFINE_PANEL_(, vk16_panel_16k33_14_segment, 14,
      VK16_DIGITS(GRID1_TO_4),
      VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12, VK16_SEG13,
                    VK16_SEG14),
      VK16_DP(VK16_SEG15));
/* clang-format on */
