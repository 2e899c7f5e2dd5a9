/* What is typed in live mode: the board's keys, lines for Serial, and commands. */
#ifndef LIVE_KEYBOARD_H
#define LIVE_KEYBOARD_H

#include "live/keypad.h"

/* The computer's key for each of the board's, from key 0. */
#define KEYBOARD_NAMES "0123456789abcdefghijklmnopqrstuvwxyz,./"

enum {
    KEYBOARD_MAX_WAITING = 32
};

typedef struct {
    keypad_t keypad;
    int key;
    bool hold; /* it stays down until it is typed again */
} keystroke_t;

/* All zeros but for the session, to begin with. */
typedef struct {
    session_t *session;
    int keypad;      /* the index of the one that is typed on */
    bool holding;    /* Space has been typed, so the next key stays down */
    bool typing;     /* to Serial */
    bool done;       /* the user has asked to quit */
    int scroll_back; /* rows of Serial */
    char typed[200];
    size_t typed_length;

    /* A terminal does not report releases, so each keystroke is played as a tap of fixed length.
     * Those that are typed meanwhile wait their turn. */
    keystroke_t waiting[KEYBOARD_MAX_WAITING], tapped;
    int waiting_count;
    bool tapping;               /* the tapped key is down */
    double release_ns, next_ns; /* when the tapped key comes up, and when the next may go down */

    char last_name;
    double last_ms;
    int quick_repeats;
} keyboard_t;

/* Takes bytes that were typed at that time of the wall clock. */
void keyboard_type(keyboard_t *keyboard, const char *bytes, int count, double wall_ms);

/* The chip whose keypad is typed on. With the buttons it is the first. */
chip_t *keyboard_chip(const keyboard_t *keyboard);

/* Presses and releases the keys whose time has come. */
void keyboard_move_keys(keyboard_t *keyboard);

#endif
