#include "report/film.h"

#include <string.h>

static bool look_alike(const moment_t *a, const moment_t *b) {
    return !memcmp(a->views, b->views, sizeof a->views) &&
           !memcmp(a->held, b->held, sizeof a->held);
}

/* A moment is kept if it differs from the one before. */
static void add_moment(film_t *film, const moment_t *moment) {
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

static void on_tick(void *context) {
    film_t *film = context;
    sim_t *sim = film->session->sim;
    film->now.time_ns = sim_now_ns(sim);
    for (int i = 0; i < film->session->chip_count; i++) {
        film->now.held[i] = sim_chip(sim, i)->held;
        film->ever_held[i] |= film->now.held[i];
    }
    add_moment(film, &film->now);
}

static void on_settled(void *context, const chip_t *chip, double since_ns) {
    (void)since_ns;
    ((film_t *)context)->now.views[chip->index] = chip->view;
}

film_t *film_start(session_t *session) {
    film_t *film = sim_alloc(1, sizeof *film);
    film->session = session;
    session_add_observer(session, (observer_t){film, .settled = on_settled, .tick = on_tick});
    return film;
}

void film_finish(film_t *film) {
    on_tick(film);
}
