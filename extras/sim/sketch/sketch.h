/* A sketch in place of firmware: it is built, and its displays are found. */
#ifndef SKETCH_SKETCH_H
#define SKETCH_SKETCH_H

#include "run/session.h"
#include "sketch/builder.h"
#include "sketch/probe.h"

typedef struct {
    const char *path;
    built_sketch_t built;
    probed_t probed;
    path_t wiring_files[BUS_MAX_CHIPS];
} sketch_t;

/* Whether the path names a sketch, and not firmware. */
bool sketch_is_at(const char *path);

/* Runs the probe of a sketch that has been built, in the rest of that circuit. */
bool sketch_find_displays(sketch_t *sketch, const session_setup_t *circuit, sim_error_t *error);

/* The name of the built-in wiring of one of those displays, or else the path of a file. NULL if
 * that file could not be written. */
const char *sketch_wiring(sketch_t *sketch, int index, sim_error_t *error);

#endif
