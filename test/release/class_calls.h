/* Seeded calls on a VK16xxUI, which sketch/remote.cpp makes on a Mega in the simulator. */
#ifndef TEST_CLASS_CALLS_H
#define TEST_CLASS_CALLS_H

#include "arduino/desk.h"
#include "record.h"
#include "sketch/remote.h"
#include "values.h"

typedef struct {
    const char *name, *model;
    int digits;
} display_t;
extern const display_t displays[], *display;

extern desk_t desk;
extern request_t request; /* its arguments stay from call to call */

/* Each builds a new circuit, for one of the displays that remote.h names. start() also calls
 * begin(), and begin_test() first starts the display's line in the record. */
void describe(int which);
void start(int which);
void begin_test(int which);

/* Returns the program's exit status. */
int try_corrections_and_close(void);

/* run() only makes the call. compare() records a result and the chips' state. make() does both, and
 * make_with() first sets request.small. */
uint32_t run(call_t call);
void compare(const char *call, uint32_t result);
void make(call_t call);
void make_with(call_t call, int small);

void set_text(const char *text);
void draw_numbers(int digits); /* puts random ones in the request */
void draw_dashes(void);        /* without recording that */
void update_every(uint32_t ms, int times);

/* Random calls. */
void show_number(void);
void print_line(void);
void make_a_round_of_calls(void);

#endif
