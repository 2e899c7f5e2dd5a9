/* One display of each kind of wiring, for tests that must hold on all of them. */
#ifndef TEST_EVERY_WIRING_H
#define TEST_EVERY_WIRING_H

#include "rig.h"

/* Each has at least four digits, and is listed upright and upside down. */
enum {
    WIRINGS = 2 * 14
};

/* Starts a test on that display, which has begun and is blank. Its icons, if any, are lit. */
void start_wiring(int index, const char *test_name);
#define ON_EVERY_WIRING(test_name)                                                                 \
    for (int wiring_ = 0; wiring_ < WIRINGS && (start_wiring(wiring_, test_name), true); wiring_++)

/* RIG, then a vk16_begin_panel that must succeed. */
void start_panel(const char *model, const vk16_panel_t *panel, const char *wiring);

/* Whether the viewer sees such a mark after a digit. */
bool has_dot(int digit);
bool has_colon(int digit);

#endif
