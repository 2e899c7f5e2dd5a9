/* The whole command line, with the options that a sketch adds to those that were typed. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/options.h"
#include "sketch/sketch.h"

/* The options may point into the rest. */
typedef struct {
    options_t options;
    sketch_t sketch; /* it has no path if firmware was given */
    char hz[12], digits[BUS_MAX_CHIPS][12], addresses[BUS_MAX_CHIPS][12];
} command_t;

/* Takes the arguments of main. A sketch is built, and the options that describe its displays are
 * put in front of the others. */
bool command_parse(command_t *command, int count, char **words, sim_error_t *error);

/* Call this once the firmware and the wirings have been read, so that another run may build. */
void command_release_files(command_t *command);

#endif
