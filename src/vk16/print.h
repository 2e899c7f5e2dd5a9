/*
 * Text and numbers. Each vk16_print call replaces all the digits, dots and colons of the field,
 * which at first is the whole display. It leaves icons, brightness and on or off alone.
 * Digits count from 0 at the left, as the viewer sees them.
 */
#ifndef VK16_PRINT_H
#define VK16_PRINT_H

#include "types.h"

/*
 * From now on, printing acts on count digits from first, and leaves the others alone. (0, 0) is the
 * whole display again. A field owns its digits, their dots and the colons between them; a colon on
 * its edge stays as it is. A field that passes the display's end is refused, and the last one
 * holds.
 *
 * A scroll or an animation keeps the field in which it began. The vk16_set and vk16_get calls
 * always count the whole display's digits.
 */
vk16_status_t vk16_set_field(vk16_t *d, uint8_t first, uint8_t count);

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

/* Right-aligned text, for a number that sprintf or dtostrf made. Blanks at either end need not fit.
 * It is never cut: if a character, a dot or a colon cannot be shown, it shows a dash in every digit
 * and gives VK16_OVERFLOW. */
vk16_status_t vk16_print_right(vk16_t *d, const char *text);
vk16_status_t vk16_print_right_P(vk16_t *d, const char *text_in_flash);

/* Right-aligned numbers. One that does not fit, or needs a dot that the panel lacks, shows a dash
 * in every digit and gives VK16_OVERFLOW. */
vk16_status_t vk16_print_int(vk16_t *d, int32_t value);
vk16_status_t vk16_print_uint(vk16_t *d, uint32_t value);

/* (1005, 1) is 100.5, and (5, 2) is 0.05. */
vk16_status_t vk16_print_fixed(vk16_t *d, int32_t value, uint8_t decimals);

/* The same, followed by a unit that stays at the right: (215, 1, "°C") is 21.5°C. Dashes if the two
 * do not fit. On 7 segments a first letter that would read as a figure, such as s or g, gets
 * another shape. */
vk16_status_t vk16_print_unit(vk16_t *d, int32_t value, uint8_t decimals, const char *unit);
vk16_status_t vk16_print_unit_P(vk16_t *d, int32_t value, uint8_t decimals,
                                const char *unit_in_flash);

/* Padded with zeros to at least width digits, the sign included: (-7, 4) is -007. */
vk16_status_t vk16_print_padded(vk16_t *d, int32_t value, uint8_t width);
vk16_status_t vk16_print_hex(vk16_t *d, uint32_t value, uint8_t width);

/* " 0:05", or "00:05" when padded, around the panel's rightmost colon that has two digits after it.
 * Hours are 0 to 99 and minutes 0 to 59, so it serves for minutes and seconds too. Any other time
 * gives VK16_BAD_ARGUMENT and shows dashes, so that an old time does not stay. A panel with neither
 * a colon nor a dot there shows the digits and gives VK16_OVERFLOW. */
vk16_status_t vk16_print_time(vk16_t *d, uint8_t hours, uint8_t minutes);
vk16_status_t vk16_print_time_padded(vk16_t *d, uint8_t hours, uint8_t minutes);

/* "0:59", "12:05" or "1:02:03", right-aligned, with dots where the panel has no colons. Where the
 * hours do not fit, the minutes count past 59. Where that does not fit either: dashes. */
vk16_status_t vk16_print_duration(vk16_t *d, uint32_t seconds);

/* A bar from the left, of two upright strokes for each digit, with value / most of them lit, to the
 * nearest. most must be above 0. A value under 0 or over most shows an empty or a full bar, and
 * gives VK16_OVERFLOW. On a battery bar or a matrix it fills that instead: from the empty end, from
 * the left, or from the bottom if it is taller than wide. */
vk16_status_t vk16_print_level(vk16_t *d, int32_t value, int32_t most);

/* A pattern of VK16_SEG_ bits for each of count digits from the left, and blanks after them. If
 * they light a digit, a segment or a dot that is not there, the rest is shown, with VK16_OVERFLOW.
 */
vk16_status_t vk16_print_segments(vk16_t *d, const uint8_t *patterns, uint8_t count);
vk16_status_t vk16_print_segments_P(vk16_t *d, const uint8_t *patterns_in_flash, uint8_t count);
vk16_status_t vk16_print_segments_14(vk16_t *d, const uint16_t *patterns, uint8_t count);

/* The panel's colons or, if it declares none, the dot before the last two digits. */
vk16_status_t vk16_set_colon(vk16_t *d, bool on);

/* One digit, from 0 at the left, as VK16_SEG_ bits. A segment that it lacks: VK16_BAD_ARGUMENT. */
vk16_status_t vk16_set_segments(vk16_t *d, uint8_t digit, uint16_t segments);

/* The dot after one digit, which stays as it is. A digit that has no dot: VK16_BAD_ARGUMENT. */
vk16_status_t vk16_set_dot(vk16_t *d, uint8_t digit, bool on);

/* What a digit holds in the shadow, as VK16_SEG_ bits with the dot, whatever the wiring. A blink
 * does not change it. 0 if there is no such digit. */
uint16_t vk16_get_segments(const vk16_t *d, uint8_t digit);

/* An ASCII or Latin-1 character in the 7-segment font. A dot, comma or colon is VK16_SEG_DP. */
uint16_t vk16_segments_of(char character);

#endif
