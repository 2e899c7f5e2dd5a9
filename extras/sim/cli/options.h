/* The command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "mcu/sim.h"

#define LONGEST_RUN_MS (24 * 3600 * 1000.0)

typedef struct {
    const char *wiring;
    int digits; /* 0 if not given */
    bool upside_down, dots;
} panel_options_t;

typedef struct {
    sim_config_t config;
    panel_options_t panels[BUS_MAX_CHIPS];
    double ms;                    /* 0 if not given */
    char settings[TEXT_MAX_LINE]; /* a "set" step for each --set */
    const char *scenario, *expect;
    const char *trace, *vcd, *svg, *animated_svg, *timing_svg, *junit;
    bool allowed[RULE_COUNT];
    bool edges, live, draw, quiet, help, version;
} options_t;

/* Reads the value of an option that is more than a plain text or number. The option's name is put
 * before its error. */
typedef bool option_handler_t(options_t *options, const char *value, sim_error_t *error);

bool options_parse(options_t *options, int count, char **words, sim_error_t *error);
void options_help(FILE *out);

#endif
