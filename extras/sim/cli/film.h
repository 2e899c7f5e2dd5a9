/* What the displays and keys were like at each moment of a run, for the pictures. */
#ifndef CLI_FILM_H
#define CLI_FILM_H

#include "chips/chip.h"

enum {
    FILM_MAX_MOMENTS = 2000
};

/* It lasts until the next one. */
typedef struct {
    double time_ns;
    chip_view_t views[BUS_MAX_CHIPS];
    uint64_t held[BUS_MAX_CHIPS]; /* a bit for each of the chip's keys */
} moment_t;

/* All zeros is an empty film. */
typedef struct {
    moment_t moments[FILM_MAX_MOMENTS];
    int count;
    double end_ns;
    bool full; /* a moment found no room, and the film ends there */
} film_t;

/* Lets the film go on to that moment, which is kept if it differs from the one before. */
void film_add(film_t *film, const moment_t *moment);

#endif
