/* What the computer's keys can press: the keys of a chip's board, or the buttons on the MCU's pins.
 */
#ifndef LIVE_KEYPAD_H
#define LIVE_KEYPAD_H

#include "run/session.h"

typedef struct {
    session_t *session;
    chip_t *chip; /* NULL for the buttons */
} keypad_t;

/* The buttons come first if there are any, and then each chip's keys. */
int keypad_count(const session_t *session);
keypad_t keypad_at(session_t *session, int index);

/* Keys count from 0. */
int keypad_keys(keypad_t keypad);
bool keypad_is_down(keypad_t keypad, int key);
void keypad_press(keypad_t keypad, int key, bool down);

#endif
