/* The segments by their letters, for writing fonts. */
#ifndef VK16_WIRING_FONT_LETTERS_H
#define VK16_WIRING_FONT_LETTERS_H

#include "../types.h"

enum {
    A = VK16_SEG_A,
    B = VK16_SEG_B,
    C = VK16_SEG_C,
    D = VK16_SEG_D,
    E = VK16_SEG_E,
    F = VK16_SEG_F,
    G = VK16_SEG_G,
    G2 = VK16_SEG_G2,
    H = VK16_SEG_H,
    J = VK16_SEG_J,
    K = VK16_SEG_K,
    L = VK16_SEG_L,
    M = VK16_SEG_M,
    N = VK16_SEG_N
};

#endif
