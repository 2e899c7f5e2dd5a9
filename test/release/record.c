#include "record.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "dice.h"

enum {
    REMEMBERED = 4, /* calls that a failure lists, itself included */
    CALL_TEXT = 400
};

bool recording;

static FILE *file;
static char *line;
static size_t line_size;
static const char *next_word;      /* null once this test has failed */
static outcome_t last_recorded[2]; /* of each chip */
static char history[REMEMBERED][CALL_TEXT];
static int calls;

int record_open(int argc, char **argv, const char *usual_path, int usual_rounds) {
    recording = argc > 1 && !strcmp(argv[1], "--write");
    int first = 1 + recording;
    const char *path = argc > first ? argv[first] : usual_path;
    file = fopen(path, recording ? "w" : "r");
    if (!file || (!recording && getline(&line, &line_size, file) < 0)) {
        perror(path);
        exit(2);
    }
    if (!recording)
        return (int)strtol(line, NULL, 10);
    int rounds = argc > first + 1 ? (int)strtol(argv[first + 1], NULL, 10) : usual_rounds;
    fprintf(file, "%d rounds, written by test/release/record", rounds);
    return rounds;
}

static void end_test(void) {
    if (next_word && *next_word != '\n')
        CHECKF(false, "the record has more than these %d calls", calls);
}

int record_close(void) {
    end_test();
    if (recording)
        fputc('\n', file);
    else if (getline(&line, &line_size, file) > 0)
        CHECKF(false, "the record has more tests");
    free(line);
    return fclose(file) | tests_done();
}

void record_test(const char *name) {
    end_test();
    test("%s works as released", name);
    dice_seed(name);
    memset(last_recorded, 0, sizeof last_recorded);
    calls = 0;
    if (recording) {
        CHECK(fprintf(file, "\n%s\t", name) > 0);
        return;
    }
    size_t length = strlen(name);
    bool found = getline(&line, &line_size, file) > 0 && !strncmp(line, name, length) &&
                 line[length] == '\t';
    next_word = CHECKF(found, "it is not next in the record") ? line + length + 1 : NULL;
}

static void write_word(const outcome_t *outcome, outcome_t *recorded) {
    fprintf(file, "%s%X", calls++ ? " " : "", (unsigned)outcome->result);
    for (int place = 0; place < STATE_BYTES; place++)
        if (outcome->state[place] != recorded->state[place])
            fprintf(file, "%c%02X", 'a' + place, outcome->state[place]);
    *recorded = *outcome;
}

static uint32_t read_hex(void) {
    uint32_t value = 0;
    for (; isxdigit(*next_word) && !islower(*next_word); next_word++)
        value = value << 4 | (uint32_t)(*next_word - (isdigit(*next_word) ? '0' : 'A' - 10));
    return value;
}

static bool read_word(const char *call, outcome_t *recorded) {
    if (!next_word)
        return false;
    if (!isxdigit(*next_word)) {
        next_word = NULL;
        return CHECKF(false, "the record ends before %s", call);
    }
    snprintf(history[calls++ % REMEMBERED], CALL_TEXT, "%s", call);
    recorded->result = read_hex();
    while (*next_word >= 'a' && *next_word < 'a' + STATE_BYTES) {
        int place = *next_word++ - 'a';
        recorded->state[place] = (uint8_t)read_hex();
    }
    next_word += *next_word == ' ';
    return true;
}

static void print_outcome(const char *label, const outcome_t *outcome) {
    printf("       %-9s result 0x%X, RAM", label, (unsigned)outcome->result);
    for (int place = 0; place < RECORDED_RAM; place++)
        printf(" %02X", outcome->state[place]);
    printf(", %d grids, control %02X, duty %d\n", outcome->state[STATE_GRIDS],
           outcome->state[STATE_CONTROL], outcome->state[STATE_DUTY]);
}

void record_call(const char *call, const outcome_t *outcome) {
    outcome_t *recorded = &last_recorded[outcome->chip];
    if (recording)
        write_word(outcome, recorded);
    if (!read_word(call, recorded))
        return;
    bool same = outcome->result == recorded->result &&
                !memcmp(outcome->state, recorded->state, STATE_BYTES);
    if (CHECKF(same, "call %d differs on chip %d: %s", calls, outcome->chip + 1, call))
        return;
    print_outcome("expected:", recorded);
    print_outcome("actual:", outcome);
    for (int back = 2; back <= REMEMBERED && back <= calls; back++)
        printf("       after     %s\n", history[(calls - back) % REMEMBERED]);
    next_word = NULL;
}
