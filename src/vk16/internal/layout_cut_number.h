/* Numbers as VK16xx_TM1637Display.h shows them: as 7-segment patterns, cut to their last figures.
 */
#ifndef VK16_LAYOUT_CUT_NUMBER_H
#define VK16_LAYOUT_CUT_NUMBER_H

#include "../types.h"

/* The segments of the hexadecimal figure for the value's lowest four bits. */
uint8_t vk16_figure_segments_(uint8_t value);

/*
 * Fills count patterns with the number's last figures, in a base from 1 up. The digits before the
 * first figure are blank, or zeros. A minus sign takes the digit just before that figure, if there
 * is one: so -5 with zeros is "00-5". 0 with zeros has no figure of its own.
 */
void vk16_cut_number_(uint8_t *patterns, uint8_t count, uint16_t magnitude, uint8_t base,
                      bool negative, bool zeros);

#endif
