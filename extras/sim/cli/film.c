#include "cli/film.h"

#include <string.h>

static bool look_alike(const moment_t *a, const moment_t *b) {
    return !memcmp(a->views, b->views, sizeof a->views) &&
           !memcmp(a->held, b->held, sizeof a->held);
}

void film_add(film_t *film, const moment_t *moment) {
    if (film->full)
        return;
    film->end_ns = moment->time_ns;
    if (film->count && look_alike(&film->moments[film->count - 1], moment))
        return;
    if (film->count == FILM_MAX_MOMENTS)
        film->full = true;
    else
        film->moments[film->count++] = *moment;
}
