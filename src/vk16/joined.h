/* Several displays as one. */
#ifndef VK16_JOINED_H
#define VK16_JOINED_H

#include "types.h"

/*
 * Makes d one long display out of others, listed from the left. Their chips and wirings may differ,
 * but none may be a matrix or itself joined. Each must have had its own begin, and they may have
 * 128 digits in all. The list is not copied, and must last. This clears them, switches them on, and
 * starts again any that has been ended.
 *
 * On d you can then print, use fields, scroll, animate, set and read digits, dots and colons, use
 * glyphs, clear, flush, update, set the brightness, fade, switch on and off, sleep, wake and end.
 * Digits and colons can blink, if there are at most 64 digits. A status is that of the first part
 * in trouble, and the brightness that d gives is its first part's.
 *
 * Keys, icons, single LEDs, turning and the clock limit belong to the parts, so call them there: d
 * refuses them. A segment pattern that is given to d may have only a..g and the dot, but text uses
 * all 14 segments of a part that has them.
 */
vk16_status_t vk16_begin_joined(vk16_t *d, vk16_t *const *parts, uint8_t count);

#endif
