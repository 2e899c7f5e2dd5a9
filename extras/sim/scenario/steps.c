#include "scenario/steps.h"

#include <string.h>

#include "scenario/actions.h"
#include "scenario/clock.h"
#include "scenario/expectations.h"
#include "scenario/pins.h"
#include "scenario/sensors.h"

static const step_kind_t *const lists[] = {
    action_steps, expectation_steps, pin_steps, clock_steps, sensor_steps,
};

const step_kind_t *step_kind_at(int index) {
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (const step_kind_t *kind = lists[i]; kind->name; kind++)
            if (index-- == 0)
                return kind;
    return NULL;
}

/* Moves past all the words of a name, or past none. */
static bool take_name(step_reader_t *reader, const char *name) {
    int start = reader->at;
    while (*name) {
        char word[24];
        int length = (int)strcspn(name, " ");
        snprintf(word, sizeof word, "%.*s", length, name);
        /* A line's first word cannot be a text, so quotes round it make no difference. */
        if (reader->at ? !step_take(reader, word) : !text_is(step_next(reader), word)) {
            reader->at = start;
            return false;
        }
        name += length + (name[length] == ' ');
    }
    return true;
}

/* The same, unless the name is all that is expected: "expect not" awaits the text "not". */
static bool take_unless_text(step_reader_t *reader, const char *name) {
    step_reader_t ahead = *reader;
    if (!take_name(&ahead, name))
        return false;
    int after_name = ahead.at;
    if (step_at_end(&ahead))
        return false;
    if ((step_take(&ahead, "within") || step_take(&ahead, "for")) && !step_at_end(&ahead))
        return false;
    reader->at = after_name;
    return true;
}

static const step_kind_t *take_expectation(step_reader_t *reader) {
    const step_kind_t *kind;
    for (int i = 0; (kind = step_kind_at(i)); i++)
        if (kind->holds && (kind->reserved ? take_name : take_unless_text)(reader, kind->name))
            return kind;
    return expectation_of_text;
}

static bool read_expectation(step_reader_t *reader, step_t *step) {
    bool never = take_unless_text(reader, "not");
    step->negated = never || take_unless_text(reader, "no longer");
    step->kind = take_expectation(reader);
    if (step->kind->read && !step->kind->read(reader, step))
        return false;
    if (step_take(reader, "within")) {
        if (never)
            return sim_fail(reader->error,
                            "write \"not ... for TIME\" if it must not appear in that time, or "
                            "\"no longer ... within TIME\" if it must go away");
        if (!step_read_time(reader, &step->ms))
            return false;
    }
    if (!step_take(reader, "for"))
        return true;
    if (step->kind->use_up && !step->negated)
        return sim_fail(reader->error, "output from Serial does not last; use \"within\"");
    return step_read_time(reader, &step->hold_ms) &&
           (!step_take(reader, "ignoring") || step_read_time(reader, &step->ignored_ms));
}

static bool read_action(step_reader_t *reader, step_t *step) {
    for (int i = 0; (step->kind = step_kind_at(i)); i++)
        if (step->kind->act && take_name(reader, step->kind->name))
            return !step->kind->read || step->kind->read(reader, step);

    char names[300] = "";
    const step_kind_t *kind;
    for (int i = 0; (kind = step_kind_at(i)); i++)
        if (kind->act)
            text_append(names, sizeof names, "%s, ", kind->name);
    return sim_fail(reader->error,
                    "\"%.60s\" is not a step; the steps are expect, %schip, repeat and end",
                    step_peek(reader), names);
}

bool step_parse(step_t *step, const text_line_t *line, session_t *session, int chip,
                sim_error_t *error) {
    *step = (step_t){.chip = chip};
    step_reader_t reader = {.line = line,
                            .session = session,
                            .chip = sim_chip(session->sim, chip),
                            .board = &session->boards[chip],
                            .error = error};
    if (!(take_name(&reader, "expect") ? read_expectation : read_action)(&reader, step))
        return false;
    bool bare_text = step->text == line->word[reader.at - 1] && !line->quoted[reader.at - 1];
    bool wants_text = step->kind == expectation_of_text || step->kind->use_up ||
                      step->kind->read == step_read_text;
    return step_at_end(&reader) ||
           sim_fail(error, "\"%s\" is one word too many%s", step_peek(&reader),
                    bare_text && wants_text ? "; text with spaces needs quotes" : "");
}
