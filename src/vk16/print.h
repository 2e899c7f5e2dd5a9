/*
 * Text and numbers. Each vk16_print call replaces all the digits, dots and colons in the shadow,
 * and leaves icons, brightness and on or off alone.
 */
#ifndef VK16_PRINT_H
#define VK16_PRINT_H

#include "types.h"

/*
 * Left-aligned text in ASCII, UTF-8 or Latin-1, a digit for each character.
 *
 * A dot or comma joins the character before it, or else takes a blank digit. A colon does the same,
 * with the panel's colon if there is one at that place, or else with the dot. A line end or tab is
 * a blank, and blanks at the end need not fit. A character without a glyph shows as three bars.
 *
 * VK16_OVERFLOW: the text was too long, and shows as far as it fits; or the panel lacks a dot,
 * which shows as "_", or a colon, which is left out.
 */
vk16_status_t vk16_print(vk16_t *d, const char *text);
vk16_status_t vk16_print_P(vk16_t *d, const char *text_in_flash);

/* Right-aligned numbers. One that does not fit, or needs a dot that the panel lacks, shows a dash
 * in every digit and gives VK16_OVERFLOW. */
vk16_status_t vk16_print_int(vk16_t *d, int32_t value);
vk16_status_t vk16_print_uint(vk16_t *d, uint32_t value);

/* (1005, 1) is 100.5, and (5, 2) is 0.05. */
vk16_status_t vk16_print_fixed(vk16_t *d, int32_t value, uint8_t decimals);

/* Padded with zeros to at least width digits, the sign included: (-7, 4) is -007. */
vk16_status_t vk16_print_padded(vk16_t *d, int32_t value, uint8_t width);
vk16_status_t vk16_print_hex(vk16_t *d, uint32_t value, uint8_t width);

/* " 0:05", or "00:05" when padded, around the panel's rightmost colon that has two digits after it.
 * Hours are 0 to 99 and minutes 0 to 59, so it serves for minutes and seconds too. A panel with
 * neither a colon nor a dot there shows the digits and gives VK16_OVERFLOW. */
vk16_status_t vk16_print_time(vk16_t *d, uint8_t hours, uint8_t minutes);
vk16_status_t vk16_print_time_padded(vk16_t *d, uint8_t hours, uint8_t minutes);

/* The panel's colons or, if it declares none, the dot before the last two digits. */
vk16_status_t vk16_set_colon(vk16_t *d, bool on);

/* One digit, from 0 at the left, as VK16_SEG_ bits. A segment that it lacks: VK16_BAD_ARGUMENT. */
vk16_status_t vk16_set_segments(vk16_t *d, uint8_t digit, uint16_t segments);

#endif
