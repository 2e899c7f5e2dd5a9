/* One display of each kind of wiring, for tests that must hold on all of them. */
#ifndef TEST_EVERY_WIRING_H
#define TEST_EVERY_WIRING_H

#include "rig.h"

/* Each has at least four digits, and is listed upright and upside down. */
enum {
    WIRINGS = 2 * 17
};

/* Starts a test on that display, which has begun and is blank. Its icons, if any, are lit. */
void start_wiring(int index, const char *test_name);
#define ON_EVERY_WIRING(test_name)                                                                 \
    for (int wiring_ = 0; wiring_ < WIRINGS && (start_wiring(wiring_, test_name), true); wiring_++)

/* Starts a test on one of several joined displays: d, made of two parts on the rig's two chips. The
 * rig's board is then both boards side by side. */
enum {
    JOINED_WIRINGS = 4
};
extern vk16_t left_part, right_part;
void start_joined(int index, const char *test_name);

/* The chip that lights a digit of the rig's board. */
chip_t *chip_of(int digit);

/* RIG, then a vk16_begin_panel that must succeed. */
void start_panel(const char *model, const vk16_panel_t *panel, const char *wiring);

/* Whether the viewer sees such a mark after a digit. */
bool has_dot(int digit);
bool has_colon(int digit);

#endif
