#include "scenario/watch.h"

#include "report/advice.h"
#include "report/draw.h"

#define LOOK_EVERY_MS 0.25

/* A lapse is a stretch of time in which an expectation that should hold does not. */
typedef struct {
    session_t *session;
    const step_t *step;
    sim_gap_t gap;         /* the last that has hidden the answer; it has no name if none has */
    bool met;              /* at some moment of "within" */
    double lapse_began_ns; /* NEVER while it holds */
    finding_t finding;     /* what was seen when the lapse began */
    bool failed;
} watch_t;

/* Nothing is met while a gap hides it, whether it is expected to be so or not. */
static bool is_met(watch_t *watch) {
    const step_t *step = watch->step;
    const sim_gap_t *gap = sim_gap_in_run(watch->session->sim);
    if (!gap && step->kind->gap)
        gap = step->kind->gap(watch->session, step);
    if (gap)
        watch->gap = *gap;
    return !gap && step->kind->holds(watch->session, step) != step->negated;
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

static bool refuse(const watch_t *watch, sim_error_t *error) {
    return sim_fail(error, "cannot judge %s, because %s", find(watch->session, watch->step).wanted,
                    advice_on_gap(&watch->gap).text);
}

static void catch_pulse(void *context, double time_ns) {
    (void)time_ns;
    watch_t *watch = context;
    watch->met |= is_met(watch);
}

static bool await(session_t *session, const step_t *step, sim_error_t *error) {
    watch_t watch = {.session = session, .step = step};
    bool running = true, pulse_will_do = step->kind->catches_pulses && step->hold_ms == 0;
    watch.met = is_met(&watch);
    session_add_observer(session,
                         (observer_t){&watch, .changed = pulse_will_do ? catch_pulse : NULL});
    for (long looks = 0; running && !watch.met && !sim_gap_in_run(session->sim); looks++) {
        double left = step->ms - (double)looks * LOOK_EVERY_MS;
        if (left <= 0)
            break;
        running = session_run(session, fmin(left, LOOK_EVERY_MS), error);
        watch.met |= is_met(&watch);
    }
    session_drop_last_observer(session);
    if (!running || watch.met)
        return running;
    if (*watch.gap.what)
        return refuse(&watch, error);
    finding_t finding = find(session, step);
    return disappointed(step, &finding, sim_now_ns(session->sim), error);
}

static void look(void *context, double time_ns) {
    watch_t *watch = context;
    if (watch->failed)
        return;
    bool met = is_met(watch);
    if (!met && watch->lapse_began_ns == NEVER) {
        watch->lapse_began_ns = time_ns;
        watch->finding = find(watch->session, watch->step);
    }
    watch->failed =
        *watch->gap.what || time_ns - watch->lapse_began_ns >= watch->step->ignored_ms * 1e6;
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
    if (*watch.gap.what)
        return refuse(&watch, error);
    return watch.failed ? disappointed(step, &watch.finding, watch.lapse_began_ns, error) : running;
}

bool watch_expectation(session_t *session, const step_t *step, sim_error_t *error) {
    if (!await(session, step, error) || !hold(session, step, error))
        return false;
    if (step->kind->use_up && !step->negated)
        step->kind->use_up(session, step);
    return true;
}
