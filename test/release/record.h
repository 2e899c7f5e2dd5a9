/*
 * The record of what the release did, and the comparison with it.
 *
 * The record has one line for each test: its name, a tab, and a word for each call. A word is the
 * call's result in hex, followed by each byte of the chip's state that changed. A byte is written
 * as a small letter for its place (a is 0) and two hex digits. "4a40c40" says that the call gave 4
 * and that bytes 0 and 2 became 0x40. With two chips a call has two words.
 */
#ifndef TEST_RECORD_H
#define TEST_RECORD_H

#include <stdbool.h>
#include <stdint.h>

enum {
    RECORDED_RAM = 16,
    STATE_GRIDS = RECORDED_RAM, /* how many grids the chip scans */
    STATE_CONTROL,              /* the brightness, plus 0x10 for on, 0x20 7-segment, 0x40 asleep */
    STATE_DUTY,                 /* a 16K33's sixteen levels */
    STATE_BYTES
};

typedef struct {
    uint32_t result;
    int chip; /* 0, or 1 for the second part of a joined display */
    uint8_t state[STATE_BYTES];
} outcome_t;

/* True if the program runs on the release's library and writes the record. */
extern bool recording;

/* Takes the command line: [--write] [RECORD [ROUNDS]]. Returns how many rounds of calls to make on
 * each display, which is stored in the record. */
int record_open(int argc, char **argv, const char *usual_path, int usual_rounds);

/* Returns the program's exit status. */
int record_close(void);

/* Starts a test and its line, and seeds the dice from its name. */
void record_test(const char *name);

/* Writes the outcome of the call, or compares it with the record. After one difference the rest of
 * the test is not compared, because the displays have parted. */
void record_call(const char *call, const outcome_t *outcome);

/*
 * A result that has been corrected since the release is a rule, in that release's c_corrections.c
 * or class_corrections.c. The seeded calls keep clear of those cases.
 *
 * A rule makes the corrected call. While recording, it also makes the released calls that draw what
 * is now right. So the record holds the right result, and today's call must give it by itself.
 */
typedef struct {
    const char *name;
    void (*run)(void);
} correction_t;
extern const correction_t corrections[]; /* ends with one that has no name */

#endif
