#include "scenario/step.h"

bool step_at_end(const step_reader_t *reader) {
    return reader->at == reader->line->count;
}

const char *step_peek(const step_reader_t *reader) {
    return reader->line->word[reader->at];
}

const char *step_next(step_reader_t *reader) {
    const char *word = step_peek(reader);
    reader->at += !step_at_end(reader);
    return word;
}

bool step_take(step_reader_t *reader, const char *keyword) {
    bool there = text_is(step_peek(reader), keyword) && !reader->line->quoted[reader->at];
    reader->at += there;
    return there;
}

bool step_read_quantity(step_reader_t *reader, const unit_t *units, const char *example,
                        double *value) {
    const char *word = step_next(reader);
    double bare;
    bool unit_follows = quantity_read(word, unit_plain, &bare) && *step_peek(reader) &&
                        unit_find(units, step_peek(reader));
    if (unit_follows)
        *value = bare * unit_find(units, step_next(reader))->scale;
    return unit_follows || quantity_read(word, units, value) ||
           sim_fail(reader->error, "\"%s\" is not %s%s", word, example, quantity_hint(word));
}

bool step_read_time(step_reader_t *reader, double *ms) {
    if (!step_read_quantity(reader, unit_milliseconds, "a time such as 20 ms or 1.5 s", ms))
        return false;
    return *ms <= LONGEST_RUN_MS || sim_fail(reader->error, "a run may last at most 24 hours");
}

bool step_read_on_or_off(step_reader_t *reader, step_t *step) {
    step->on = step_take(reader, "on");
    return step->on || step_take(reader, "off") ||
           sim_fail(reader->error, "\"%s\" should be on or off", step_peek(reader));
}

bool step_read_text(step_reader_t *reader, step_t *step) {
    if (step_at_end(reader))
        return sim_fail(reader->error, "a text in quotes is missing");
    step->text = step_next(reader);
    return true;
}
