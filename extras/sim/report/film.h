/* What the displays and keys were like at each moment of a run, for the pictures. */
#ifndef REPORT_FILM_H
#define REPORT_FILM_H

#include "run/session.h"

enum {
    FILM_MAX_MOMENTS = 2000
};

/* It lasts until the next one. */
typedef struct {
    double time_ns;
    chip_view_t views[BUS_MAX_CHIPS];
    uint64_t held[BUS_MAX_CHIPS]; /* a bit for each of the chip's keys */
} moment_t;

typedef struct {
    session_t *session;
    moment_t now; /* with the displays as they last came to rest, so no change is half done */
    uint64_t ever_held[BUS_MAX_CHIPS];
    moment_t moments[FILM_MAX_MOMENTS];
    int count;
    double end_ns;
    bool full; /* a moment found no room, and the film ends there */
} film_t;

/* Films the session from now on. The caller frees the film. */
film_t *film_start(session_t *session);

/* Takes the last moment. The session must have settled. */
void film_finish(film_t *film);

#endif
