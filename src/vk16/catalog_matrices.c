/* The ready-made matrices and bars. */
#include "matrix.h"

#define MATRIX(name, colors, ...) VK16_DEFINE_MATRIX_(, name, colors, __VA_ARGS__)

/* clang-format off */
#define GRID1_TO_8 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4, VK16_GRID5, VK16_GRID6, VK16_GRID7, VK16_GRID8
#define SEG1_TO_5  VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5
#define SEG1_TO_7  SEG1_TO_5, VK16_SEG6, VK16_SEG7
#define SEG7_TO_1  VK16_SEG7, VK16_SEG6, VK16_SEG5, VK16_SEG4, VK16_SEG3, VK16_SEG2, VK16_SEG1
#define SEG9_TO_16 VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12, VK16_SEG13, VK16_SEG14, VK16_SEG15, VK16_SEG16

MATRIX(vk16_matrix_16k33_8x8, 1, VK16_ROWS(GRID1_TO_8), VK16_COLUMNS(VK16_SEG8, SEG1_TO_7));

MATRIX(vk16_matrix_16k33_16x8, 1, VK16_ROWS(GRID1_TO_8), VK16_COLUMNS(SEG1_TO_7, VK16_SEG8, SEG9_TO_16));

MATRIX(vk16_matrix_16k33_bicolor, 2, VK16_ROWS(GRID1_TO_8), VK16_COLUMNS(SEG9_TO_16, SEG1_TO_7, VK16_SEG8));

MATRIX(vk16_matrix_wemos_shield, 1, VK16_ROWS(GRID1_TO_8), VK16_COLUMNS(VK16_SEG8, SEG7_TO_1));

/* Two blocks of 8 by 8, each with its columns on the GRID pins. */
#define LED VK16_LED_ON_GRID1_TO_8_
#define BLOCK_ROW(seg)                                                                             \
    LED(1, seg), LED(2, seg), LED(3, seg), LED(4, seg), LED(5, seg), LED(6, seg), LED(7, seg), LED(8, seg)
#define MINI_ROW(left, right) VK16_ROW_LEDS(BLOCK_ROW(left), BLOCK_ROW(right))
MATRIX(vk16_matrix_16k33_16x8_mini, 1,
       MINI_ROW(8, 16), MINI_ROW(7, 15), MINI_ROW(6, 14), MINI_ROW(5, 13),
       MINI_ROW(4, 12), MINI_ROW(3, 11), MINI_ROW(2, 10), MINI_ROW(1, 9));

/* Twelve bars of one colour are on four SEG pins and three GRID pins. */
#define FOUR_BARS(grid, seg) LED(grid, seg), LED(grid, (seg) + 1), LED(grid, (seg) + 2), LED(grid, (seg) + 3)
#define TWELVE_BARS(seg)     FOUR_BARS(1, seg), FOUR_BARS(2, seg), FOUR_BARS(3, seg)
MATRIX(vk16_matrix_16k33_bar_24, 2,
       VK16_ROW_LEDS(TWELVE_BARS(1), TWELVE_BARS(5), TWELVE_BARS(9), TWELVE_BARS(13)));

#define BATTERY_OUTLINE VK16_ICONS(VK16_LED(2, 7), VK16_LED(3, 7), VK16_LED(4, 7))
MATRIX(vk16_panel_tm1651_battery_5, 1, VK16_ROWS(VK16_GRID1), VK16_COLUMNS(SEG1_TO_5), BATTERY_OUTLINE);
MATRIX(vk16_panel_tm1651_battery_reversed, 1, VK16_ROWS(VK16_GRID1), VK16_COLUMNS(SEG7_TO_1), BATTERY_OUTLINE);
/* clang-format on */
