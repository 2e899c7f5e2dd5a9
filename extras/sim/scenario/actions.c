#include "scenario/actions.h"

#include <string.h>

static chip_t *chip_of(session_t *session, const step_t *step) {
    return sim_chip(session->sim, step->chip);
}

static bool read_wait(step_reader_t *reader, step_t *step) {
    return step_read_time(reader, &step->ms);
}

static bool pass_time(session_t *session, const step_t *step, sim_error_t *error) {
    return session_run(session, step->ms, error);
}

/* ---- Keys. The step's number is the chip's own for the key, and its value is the bounce in ms. */

static bool read_key(step_reader_t *reader, step_t *step) {
    const board_t *board = reader->board;
    long key;
    step_take(reader, "key");
    step->text = step_next(reader);
    if (!board->key_count)
        return sim_fail(reader->error, "the %s has no keys", reader->chip->model->name);
    if (strchr(step->text, '/'))
        return board_parse_key(reader->chip->model, step->text, &step->number, reader->error);
    if (!text_integer(step->text, 0, board->key_count - 1, &key))
        return sim_fail(reader->error, "\"%s\" is not a key: this board has 0 to %d", step->text,
                        board->key_count - 1);
    step->number = board->keys[key];
    return true;
}

static bool read_bounce(step_reader_t *reader, step_t *step) {
    return !step_take(reader, "bounce") || step_read_time(reader, &step->value);
}

static bool read_press(step_reader_t *reader, step_t *step) {
    return read_key(reader, step) && read_bounce(reader, step);
}

static bool read_tap(step_reader_t *reader, step_t *step) {
    double down_ms = TAP_MS;
    if (!read_key(reader, step) || (step_take(reader, "for") && !step_read_time(reader, &down_ms)))
        return false;
    step->ms = down_ms + TAP_MS;
    return read_bounce(reader, step);
}

static bool press(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "press key %s", step->text);
    return chip_key(chip_of(session, step), step->number, true, step->value);
}

static bool release(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "release key %s", step->text);
    return chip_key(chip_of(session, step), step->number, false, step->value);
}

static bool tap(session_t *session, const step_t *step, sim_error_t *error) {
    return press(session, step, error) && session_run(session, step->ms - TAP_MS, error) &&
           release(session, step, error) && session_run(session, TAP_MS, error);
}

/* ---- Serial */

static bool send_text(session_t *session, const step_t *step, sim_error_t *error) {
    return sim_serial_send(session->sim, step->text, strlen(step->text)) ||
           sim_fail(error, "nothing can be sent: there is no UART, or its input is not read");
}

/* ---- Faults. The log first gets the displays as they are before one. */

static bool power(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_settle(session);
    session_say(session, "power %s", step->on ? "on" : "off");
    chip_power(chip_of(session, step), step->on);
    return true;
}

static bool plug_or_unplug(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_settle(session);
    session_say(session, "%s", step->kind->name);
    chip_plug(chip_of(session, step), text_is(step->kind->name, "plug"));
    return true;
}

static bool read_scramble(step_reader_t *reader, step_t *step) {
    /* In the order of the SCRAMBLE_ bits. */
    static const char *const parts[] = {"ram", "mode", "address", "test", "on", "brightness"};
    step->number = step_at_end(reader) ? SCRAMBLE_ALL : 0;
    while (!step_at_end(reader)) {
        int part = 0;
        while (part < COUNT_OF(parts) && !step_take(reader, parts[part]))
            part++;
        if (part == COUNT_OF(parts))
            return sim_fail(reader->error,
                            "\"%s\" is not ram, mode, address, test, on or brightness",
                            step_peek(reader));
        step->number |= 1 << part;
    }
    return true;
}

static bool scramble(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_settle(session);
    session_say(session, "scramble");
    chip_scramble(chip_of(session, step), (unsigned)step->number);
    return true;
}

static bool reset(session_t *session, const step_t *step, sim_error_t *error) {
    (void)step;
    (void)error;
    session_settle(session);
    session_say(session, "reset");
    sim_reset_mcu(session->sim);
    return true;
}

static bool read_line_name(step_reader_t *reader, step_t *step) {
    const chip_t *chip = reader->chip;
    const char *pin = step_next(reader);
    const wire_t *wire = text_is(pin, "DIO") || text_is(pin, "DAT") ? chip->dio
                         : text_is(pin, "CLK")                      ? chip->clk
                         : text_is(pin, "STB")                      ? chip->stb
                                               : sim_wire(reader->session->sim, pin);
    if (!wire)
        return sim_fail(reader->error, "\"%s\" is not a line of any chip", pin);
    step->text = wire->name;
    return true;
}

static bool short_or_unshort(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "%s %s", step->kind->name, step->text);
    return sim_hold_low(session->sim, step->text, text_is(step->kind->name, "short"));
}

const step_kind_t action_steps[] = {
    {"wait", read_wait, .act = pass_time},
    {"press", read_press, .act = press},
    {"release", read_press, .act = release},
    {"tap", read_tap, .act = tap},
    {"send", step_read_text, .act = send_text},
    {"power", step_read_on_or_off, .act = power},
    {"unplug", .act = plug_or_unplug},
    {"plug", .act = plug_or_unplug},
    {"scramble", read_scramble, .act = scramble},
    {"reset", .act = reset},
    {"short", read_line_name, .act = short_or_unshort},
    {"unshort", read_line_name, .act = short_or_unshort},
    {0},
};
