/* Reads one line of a scenario. */
#include <string.h>

#include "cli/scenario.h"

typedef struct {
    const text_line_t *line;
    int at;
    session_t *session;
    const chip_t *chip;
    const board_t *board;
    step_t *step;
    sim_error_t *error;
} reader_t;

static const char *peek(const reader_t *reader) {
    return reader->line->word[reader->at];
}

static bool at_end(const reader_t *reader) {
    return reader->at == reader->line->count;
}

static const char *next(reader_t *reader) {
    const char *word = peek(reader);
    reader->at += !at_end(reader);
    return word;
}

static bool take(reader_t *reader, const char *keyword) {
    bool there = text_is(peek(reader), keyword) && !reader->line->quoted[reader->at];
    reader->at += there;
    return there;
}

static double unit_ms(const char *word) {
    static const struct {
        const char *name;
        double ms;
    } units[] = {{"us", 1e-3}, {"µs", 1e-3},    {"μs", 1e-3},     {"ms", 1},     {"s", 1e3},
                 {"sec", 1e3}, {"second", 1e3}, {"seconds", 1e3}, {"min", 60e3}, {"h", 3600e3}};
    for (int i = 0; i < COUNT_OF(units); i++)
        if (text_is(word, units[i].name))
            return units[i].ms;
    return 0;
}

static bool read_time(reader_t *reader, double *ms) {
    const char *word = next(reader), *unit = text_number(word, ms);
    if (unit && !*unit)
        unit = unit_ms(peek(reader)) > 0 ? next(reader) : "ms";
    if (!unit || unit_ms(unit) == 0)
        return sim_fail(reader->error, "\"%s\" is not a time such as 20 ms or 1.5 s", word);
    *ms *= unit_ms(unit);
    return *ms <= LONGEST_RUN_MS || sim_fail(reader->error, "a run may last at most 24 hours");
}

static bool read_state(reader_t *reader) {
    reader->step->on = take(reader, "on");
    return reader->step->on || take(reader, "off") ||
           sim_fail(reader->error, "\"%s\" should be on or off", peek(reader));
}

static bool read_key(reader_t *reader, step_kind_t kind) {
    step_t *step = reader->step;
    const board_t *board = reader->board;
    long key;
    step->kind = kind;
    take(reader, "key");
    step->text = next(reader);
    if (!board->key_count)
        return sim_fail(reader->error, "the %s has no keys", reader->chip->model->name);
    if (text_integer(step->text, 0, board->key_count - 1, &key))
        step->number = board->keys[key];
    else if (!strchr(step->text, '/'))
        return sim_fail(reader->error, "\"%s\" is not a key: this board has 0 to %d", step->text,
                        board->key_count - 1);
    else if (!board_parse_key(reader->chip->model, step->text, &step->number, reader->error))
        return false;
    step->ms = kind == STEP_TAP ? TAP_MS : 0;
    if (kind == STEP_TAP && take(reader, "for") && !read_time(reader, &step->ms))
        return false;
    return !take(reader, "bounce") || read_time(reader, &step->bounce_ms);
}

static bool read_text(reader_t *reader) {
    if (at_end(reader))
        return sim_fail(reader->error, "a text in quotes is missing");
    reader->step->anywhere = !reader->line->quoted[reader->at];
    reader->step->text = next(reader);
    return true;
}

static bool read_icon(reader_t *reader) {
    const board_icon_t *icon = board_icon(reader->board, reader->step->text = next(reader));
    if (!icon)
        return sim_fail(reader->error, "the wiring has no icon \"%s\"", reader->step->text);
    reader->step->led = icon->led;
    return read_state(reader);
}

static bool read_expected(reader_t *reader) {
    step_t *step = reader->step;
    if (take(reader, "led")) {
        step->kind = EXPECT_LED;
        step->text = next(reader);
        return board_parse_led(reader->chip->model, step->text, &step->led, reader->error) &&
               read_state(reader);
    }
    if (take(reader, "icon")) {
        step->kind = EXPECT_LED;
        return read_icon(reader);
    }
    if (take(reader, "brightness")) {
        long level;
        step->kind = EXPECT_BRIGHTNESS;
        if (!text_integer(next(reader), 0, 7, &level))
            return sim_fail(reader->error, "brightness is from 0 to 7");
        step->number = (int)level;
        return true;
    }
    if (take(reader, "dark")) {
        step->kind = EXPECT_DARK;
        return true;
    }
    step->kind = take(reader, "serial") ? EXPECT_SERIAL : EXPECT_TEXT;
    take(reader, "text");
    return read_text(reader);
}

static bool read_scramble(reader_t *reader) {
    static const char *const parts[] = {"ram", "mode", "address", "test", "on", "brightness"};
    step_t *step = reader->step;
    step->kind = STEP_SCRAMBLE;
    step->number = at_end(reader) ? SCRAMBLE_ALL : 0;
    while (!at_end(reader)) {
        int part = 0;
        while (part < COUNT_OF(parts) && !take(reader, parts[part]))
            part++;
        if (part == COUNT_OF(parts))
            return sim_fail(reader->error,
                            "\"%s\" is not ram, mode, address, test, on or brightness",
                            peek(reader));
        step->number |= 1 << part;
    }
    return true;
}

static bool read_short(reader_t *reader, bool on) {
    const chip_t *chip = reader->chip;
    const char *pin = next(reader);
    const wire_t *wire = text_is(pin, "DIO") || text_is(pin, "DAT") ? chip->dio
                         : text_is(pin, "CLK")                      ? chip->clk
                         : text_is(pin, "STB")                      ? chip->stb
                                               : sim_wire(reader->session->sim, pin);
    if (!wire)
        return sim_fail(reader->error, "\"%s\" is not a line of any chip", pin);
    *reader->step = (step_t){.kind = STEP_SHORT, .text = wire->name, .on = on};
    return true;
}

static bool read_chip(reader_t *reader) {
    long number;
    if (!text_integer(next(reader), 1, reader->session->chip_count, &number))
        return sim_fail(reader->error, "chip takes a number from 1 to %d, one for each --chip",
                        reader->session->chip_count);
    *reader->step = (step_t){.kind = STEP_CHIP, .number = (int)number - 1};
    return true;
}

static bool read_step(reader_t *reader) {
    step_t *step = reader->step;
    const char *verb = next(reader);
    if (text_is(verb, "wait"))
        return read_time(reader, &step->ms);
    if (text_is(verb, "press"))
        return read_key(reader, STEP_PRESS);
    if (text_is(verb, "release"))
        return read_key(reader, STEP_RELEASE);
    if (text_is(verb, "tap"))
        return read_key(reader, STEP_TAP);
    if (text_is(verb, "expect"))
        return read_expected(reader) && (!take(reader, "within") || read_time(reader, &step->ms));
    if (text_is(verb, "send")) {
        step->kind = STEP_SEND;
        return read_text(reader);
    }
    if (text_is(verb, "power")) {
        step->kind = STEP_POWER;
        return read_state(reader);
    }
    if (text_is(verb, "plug") || text_is(verb, "unplug")) {
        *step = (step_t){.kind = STEP_PLUG, .on = text_is(verb, "plug")};
        return true;
    }
    if (text_is(verb, "reset")) {
        step->kind = STEP_RESET;
        return true;
    }
    if (text_is(verb, "scramble"))
        return read_scramble(reader);
    if (text_is(verb, "short") || text_is(verb, "unshort"))
        return read_short(reader, text_is(verb, "short"));
    if (text_is(verb, "chip"))
        return read_chip(reader);
    return sim_fail(reader->error,
                    "\"%s\" is not a step; the steps are wait, press, release, tap, expect, send, "
                    "power, unplug, plug, scramble, reset, short, unshort and chip",
                    verb);
}

bool step_parse(step_t *step, const text_line_t *line, session_t *session, int chip,
                sim_error_t *error) {
    *step = (step_t){.kind = STEP_WAIT};
    reader_t reader = {.line = line,
                       .session = session,
                       .chip = sim_chip(session->sim, chip),
                       .board = &session->panels[chip].board,
                       .step = step,
                       .error = error};
    if (!read_step(&reader))
        return false;
    return at_end(&reader) || sim_fail(error, "\"%s\" is one word too many%s", peek(&reader),
                                       step->anywhere ? "; text with spaces needs quotes" : "");
}
