/* Running a sketch in place of firmware. */
#ifndef CLI_SKETCH_H
#define CLI_SKETCH_H

#include "cli/options.h"

/* Like options_parse, for the whole command line. If the firmware is a sketch, this builds it, and
 * adds the options that describe its displays in front of those that were typed. */
bool sketch_parse_options(options_t *options, int count, char **words, sim_error_t *error);

/* Call this once the firmware and the wirings have been read, so that another run may build. */
void sketch_release_files(void);

#endif
