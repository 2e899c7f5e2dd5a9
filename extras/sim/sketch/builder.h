/* Building a sketch, through the script build-sketch. */
#ifndef SKETCH_BUILDER_H
#define SKETCH_BUILDER_H

#include "files/text.h"

enum {
    BUILDER_MAX_PATH = 4096
};

typedef char path_t[BUILDER_MAX_PATH];

typedef struct {
    path_t folder;   /* where the files below are; it is kept, so that the next build is quick */
    path_t firmware; /* what would go on the board */
    path_t probe;    /* the same with probe/probe.c; empty if there is none */
    uint32_t hz;     /* the board's clock */
    int lock;        /* a file descriptor */
} built_sketch_t;

/* "command" is how vk16sim was called, and tells where its script and library are. The compiler's
 * messages go to the standard error. */
bool builder_run(built_sketch_t *built, const char *command, const char *board, const char *sketch,
                 bool with_probe, sim_error_t *error);

/* Other runs wait to use the folder until this is called, or until the program ends. */
void builder_unlock(built_sketch_t *built);

/* Joins a folder and a name. False if that is too long. */
bool builder_path(path_t path, const char *folder, const char *name, sim_error_t *error);

#endif
