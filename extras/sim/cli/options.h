/* The options of the command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "report/records.h"
#include "run/session.h"

typedef struct {
    session_setup_t setup;
    records_setup_t records;
    double ms;                    /* 0 if not given */
    char settings[TEXT_MAX_LINE]; /* a "set" step for each --set */
    const char *scenario, *expect;
    bool allowed[RULE_COUNT];
    bool live, draw, quiet, help, version;
} options_t;

bool options_parse(options_t *options, int count, char **words, sim_error_t *error);

#endif
