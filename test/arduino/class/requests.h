/* What a test sketch asks of class_test.c. It writes a line to GPIOR0: a request's letter, three
 * numbers and a text. The answer is in GPIOR1 and GPIOR2 once GPIOR0 is 0 again. */
#ifndef TEST_ARDUINO_REQUESTS_H
#define TEST_ARDUINO_REQUESTS_H

typedef enum {
    START_TEST = 'A', /* text: its name */
    COMPARE,          /* line, got, wanted */
    COMPARE_DISPLAY,  /* line; text: what it must show */
    COMPARE_SERIAL,   /* line; text: what must come */
    FAIL,             /* a number and a text, which say what was wrong */
    FINISH,

    LOOK_AT,  /* one of the displays below; the requests that follow are about it */
    MOVE_KEY, /* key, down */
    PLUG,     /* in */
    POWER,    /* on */
    SCRAMBLE,
    TURN_BOARD, /* upside down */
    WIRE_AS,    /* digits; text: a built-in wiring, in place of the one below */

    IS_LIT,      /* grid, seg */
    SEGMENTS_ON, /* digit */
    LEVEL,       /* 0 while dark, or 1 to 8 */
    IS_ASLEEP,
    IS_SEVEN_SEGMENT,
    IS_FIXED_ADDRESS,

    /* Each of these counts since it was last asked for. */
    CLOCK_EDGES,
    VIEW_CHANGES,
    PINS_TOUCHED
} request_t;

enum {
    ON_VK1628, /* 4 digits, straight; pins 2, 3, 4 */
    ON_TM1638, /* the LED&KEY board; pins 5, 6, 7 */
    ON_VK1650, /* 4 digits, straight; pins 8, 9 */
    ON_VK1624  /* 11 digits, common anode; pins 10, 11, 12 */
};

#endif
