/* Someone who sits at PanelFinder, and answers from what they see on the board. */
#ifndef TEST_ARDUINO_PERSON_H
#define TEST_ARDUINO_PERSON_H

#include "desk.h"

typedef struct {
    desk_t desk;
    const char *line_end;
    bool shouts;        /* types in upper case */
    bool slips;         /* gives bad answers, and wrong ones that are then undone */
    bool control_colon; /* the board has a colon that a two-wire chip's 7-segment mode lights */

    int led_questions;
    int icon_numbers[BOARD_MAX_ICONS]; /* what PanelFinder called each of the board's icons */
} person_t;

/* Starts PanelFinder and waits for its first question. */
void person_sit(person_t *person, const char *arduino, const char *chip);

/* Types a line and waits for the next question. desk.serial then has all that came in between. */
bool person_say(person_t *person, const char *text);

/* Whether the last line from PanelFinder starts with these words. */
bool person_is_asked(const person_t *person, const char *words);

/* Answers what is lit: once, or until PanelFinder asks something else. */
bool person_name_led(person_t *person);
bool person_name_leds(person_t *person);

/* Answers every question. desk.serial then has the description. */
bool person_finish(person_t *person);

#endif
