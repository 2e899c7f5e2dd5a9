/* Seeded calls on the rig's display, through released names only. */
#ifndef TEST_C_CALLS_H
#define TEST_C_CALLS_H

#include "record.h"
#include "rig.h"
#include "values.h"
#include "wirings.h"

/* The display that the calls act on. Its colons are counted as the viewer sees them. */
extern wiring_t viewed;
extern bool has_begun;

/* Starts the wiring's line in the record, with a new circuit. Pass its begin's status to began().
 */
void begin_test(wiring_t wiring);
void began(vk16_status_t status);

/* Returns the program's exit status. */
int try_corrections_and_close(void);

/* Flushes, then records the result of the call that was just made, and the chip's state. */
void did(uint32_t result, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Makes the call with d and these arguments, and records it. */
#define CALL(function, format, ...)                                                                \
    did(function(&d, __VA_ARGS__), #function "(" format ")", __VA_ARGS__)

/* Each of these makes one random call, or a few that belong together. */
void print_text(void);
void print_number(void);
void print_time(void);
void set_colon(void);
void set_segments(void);
void set_leds(void);
void set_control(void);
void set_glyphs(void);
void scroll_text(void);
void blink_parts(void);
void fade_light(void);
void press_keys(void);

uint16_t random_period(void); /* for an effect; now and then one that is refused */
void turn_upside_down(bool on);

/* Each kind of drawing call in a random order, and then one effect or some keys. */
void make_a_round_of_calls(void);

#endif
