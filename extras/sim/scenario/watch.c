#include "scenario/watch.h"

#include "report/draw.h"

#define LOOK_EVERY_MS 0.25

/* A lapse is a stretch of time in which an expectation that should hold does not. */
typedef struct {
    session_t *session;
    const step_t *step;
    double lapse_began_ns; /* NEVER while it holds */
    finding_t finding;     /* what was seen when the lapse began */
    bool failed;
} watch_t;

static bool is_met(session_t *session, const step_t *step) {
    return step->kind->holds(session, step) != step->negated;
}

static finding_t find(session_t *session, const step_t *step) {
    finding_t finding = {"", ""};
    const board_t *board = &session->boards[step->chip];
    snprintf(finding.seen, sizeof finding.seen, "the display shows %.380s",
             draw_summary(board, sim_chip(session->sim, step->chip)).text);
    step->kind->describe(session, step, &finding);
    return finding;
}

static bool disappointed(const step_t *step, const finding_t *finding, double time_ns,
                         sim_error_t *error) {
    char span[48] = "";
    if (step->hold_ms > 0)
        snprintf(span, sizeof span, " for %.10g ms", step->hold_ms);
    return sim_fail(error, "%s %s%s, but at %.3f ms %s",
                    step->negated ? "did not expect" : "expected", finding->wanted, span,
                    time_ns / 1e6, finding->seen);
}

typedef struct {
    session_t *session;
    const step_t *step;
    bool met;
} wait_t;

static void catch_pulse(void *context, double time_ns) {
    (void)time_ns;
    wait_t *wait = context;
    wait->met |= is_met(wait->session, wait->step);
}

static bool await(session_t *session, const step_t *step, sim_error_t *error) {
    wait_t wait = {session, step, is_met(session, step)};
    bool running = true;
    bool pulse_will_do = step->kind->catches_pulses && step->hold_ms == 0;
    session_add_observer(session,
                         (observer_t){&wait, .changed = pulse_will_do ? catch_pulse : NULL});
    for (long looks = 0; running && !wait.met && (double)looks * LOOK_EVERY_MS < step->ms;
         looks++) {
        running = session_run(session,
                              fmin(step->ms - (double)looks * LOOK_EVERY_MS, LOOK_EVERY_MS), error);
        wait.met |= is_met(session, step);
    }
    session_drop_last_observer(session);
    if (!running || wait.met)
        return running;
    finding_t finding = find(session, step);
    return disappointed(step, &finding, sim_now_ns(session->sim), error);
}

static void look(void *context, double time_ns) {
    watch_t *watch = context;
    if (watch->failed)
        return;
    bool met = is_met(watch->session, watch->step);
    if (!met && watch->lapse_began_ns == NEVER) {
        watch->lapse_began_ns = time_ns;
        watch->finding = find(watch->session, watch->step);
    }
    watch->failed = time_ns - watch->lapse_began_ns >= watch->step->ignored_ms * 1e6;
    if (met && !watch->failed)
        watch->lapse_began_ns = NEVER;
}

/* The session calls look at each change, so a lapse is seen however short it is. */
static bool hold(session_t *session, const step_t *step, sim_error_t *error) {
    watch_t watch = {.session = session, .step = step, .lapse_began_ns = NEVER};
    double end_ns = sim_now_ns(session->sim) + step->hold_ms * 1e6;
    bool running = true;
    session_add_observer(session, (observer_t){&watch, .changed = look});
    for (double left = step->hold_ms; left > 0 && running && !watch.failed;) {
        running = session_run(session, fmin(left, LOOK_EVERY_MS), error);
        look(&watch, sim_now_ns(session->sim));
        left = left > LOOK_EVERY_MS ? (end_ns - sim_now_ns(session->sim)) / 1e6 : 0;
    }
    session_drop_last_observer(session);
    return watch.failed ? disappointed(step, &watch.finding, watch.lapse_began_ns, error) : running;
}

bool watch_expectation(session_t *session, const step_t *step, sim_error_t *error) {
    if (!await(session, step, error) || !hold(session, step, error))
        return false;
    if (step->kind->use_up && !step->negated)
        step->kind->use_up(session, step);
    return true;
}
