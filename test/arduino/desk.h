/* An Arduino with its displays, as the user in front of it has them: eyes, fingers and Serial. */
#ifndef TEST_ARDUINO_DESK_H
#define TEST_ARDUINO_DESK_H

#include "check.h"
#include "mcu/sim.h"

#define FIRMWARE BUILD "/arduino"

typedef struct {
    sim_t *sim;
    board_t boards[BUS_MAX_CHIPS];
    int display; /* the one that the calls below are about */
    char serial[4096];
    size_t serial_length; /* what does not fit is dropped */
} desk_t;

/* Starts FIRMWARE/arduino/name.elf on a board such as "uno". The chips end with one that has no
 * model, and have four digits wired straight. Ends the program if that cannot be done. */
void desk_open(desk_t *desk, const char *arduino, const char *name, const sim_chip_config_t *chips);

/* Checks that the firmware neither crashed nor restarted, and broke no rule of a datasheet. */
void desk_close(desk_t *desk);

/* A built-in wiring or a file, as for board_load. */
void desk_wire(desk_t *desk, int display, const char *wiring, int digits);

chip_t *desk_chip(desk_t *desk);
board_t *desk_board(desk_t *desk);
void desk_forget_serial(desk_t *desk);

/* By the board's key numbers, with 3 ms of bounce. A tap then waits as long as it held the key. */
void desk_key(desk_t *desk, int key, bool down);
void desk_tap(desk_t *desk, int key, double ms);

/* Each runs the firmware until it is so, and fails the test if that takes longer than ms. */
#define SEE(desk, text, ms)  desk_see((desk), (text), (ms), __FILE__, __LINE__)
#define READ(desk, text, ms) desk_read((desk), (text), (ms), __FILE__, __LINE__)
bool desk_see(desk_t *desk, const char *text, int ms, const char *file, int line);
bool desk_read(desk_t *desk, const char *text, int ms, const char *file, int line);

#endif
