#include "scenario/pins.h"

/* ---- Pins */

static const char *const level_names[] = {
    [SIM_LOW] = "low", [SIM_HIGH] = "high", [SIM_FLOATING] = "floating"};

static bool read_level(step_reader_t *reader, step_t *step) {
    for (step->number = 0; step->number < COUNT_OF(level_names); step->number++)
        if (step_take(reader, level_names[step->number]))
            return true;
    return sim_fail(reader->error, "\"%s\" should be low, high or floating", step_peek(reader));
}

static bool read_pin_to_set(step_reader_t *reader, step_t *step) {
    step->text = step_next(reader);
    return sim_may_set_pin(reader->session->sim, step->text, reader->error) &&
           read_level(reader, step);
}

static bool set_pin(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "set pin %s %s", step->text, level_names[step->number]);
    return sim_set_pin(session->sim, step->text, (sim_level_t)step->number);
}

static bool read_pin_to_expect(step_reader_t *reader, step_t *step) {
    step->text = step_next(reader);
    return sim_has_pin(reader->session->sim, step->text, reader->error) && read_level(reader, step);
}

static bool pin_is(session_t *session, const step_t *step) {
    return sim_pin_is(session->sim, step->text, (sim_level_t)step->number);
}

static void describe_pin(session_t *session, const step_t *step, finding_t *finding) {
    snprintf(finding->wanted, sizeof finding->wanted, "pin %.100s %s", step->text,
             level_names[step->number]);
    snprintf(finding->seen, sizeof finding->seen, "it is %s%s",
             sim_pin_is(session->sim, step->text, SIM_HIGH) ? "high" : "low",
             sim_pin_is(session->sim, step->text, SIM_FLOATING) ? ", and an input with no pull-up"
                                                                : "");
}

static const sim_gap_t *gap_on_pin(session_t *session, const step_t *step) {
    return sim_gap_on_pin(session->sim, step->text);
}

/* ---- Analog inputs */

static bool read_analog(step_reader_t *reader, step_t *step) {
    step->text = step_next(reader);
    return step_read_quantity(reader, unit_millivolts, "a voltage such as 750 mV or 1.2 V",
                              &step->value) &&
           sim_may_set_analog(reader->session->sim, step->text, step->value, reader->error);
}

static bool set_analog(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "set analog %s %g mV", step->text, step->value);
    return sim_set_analog(session->sim, step->text, step->value);
}

const step_kind_t pin_steps[] = {
    {"set pin", read_pin_to_set, .act = set_pin},
    {"set analog", read_analog, .act = set_analog},
    {"pin", read_pin_to_expect, .holds = pin_is, describe_pin, .gap = gap_on_pin,
     .catches_pulses = true},
    {0},
};
