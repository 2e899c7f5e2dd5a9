/*
 * A simple model of what the print calls promise in print.h. It keeps a picture of the rig's board
 * as the viewer sees it. Each picture_ call changes that as the vk16_print call of the like name
 * should, and gives the status that the library should give.
 */
#ifndef TEST_PICTURE_H
#define TEST_PICTURE_H

#include "every_wiring.h"

/* Blank, with the whole display as the field. */
void picture_begin(void);

vk16_status_t picture_field(int first, int count);
vk16_status_t picture_text(const char *text);
vk16_status_t picture_right(const char *text);
vk16_status_t picture_unit(int32_t value, int decimals, const char *unit);
vk16_status_t picture_time(int hours, int minutes, bool padded);
vk16_status_t picture_duration(uint32_t seconds);
vk16_status_t picture_level(int32_t value, int32_t most);
vk16_status_t picture_segments(const uint16_t *patterns, int count);
vk16_status_t picture_dot(int digit, bool on);
vk16_status_t picture_colon(bool on);

/* Flushes, and checks the LEDs and vk16_get_segments against the picture. The icons must be lit. A
 * failure names the call. */
bool picture_check(const char *call);

#endif
