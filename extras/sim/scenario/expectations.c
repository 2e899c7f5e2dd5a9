#include "scenario/expectations.h"

#include <string.h>

#include "board/dots.h"

static const chip_t *chip_of(session_t *session, const step_t *step) {
    return sim_chip(session->sim, step->chip);
}

static const board_t *board_of(session_t *session, const step_t *step) {
    return &session->boards[step->chip];
}

/* ---- Text on the display */

static bool read_text(step_reader_t *reader, step_t *step) {
    step->on = !reader->line->quoted[reader->at];
    return step_read_text(reader, step);
}

static bool shows_text(session_t *session, const step_t *step) {
    const board_t *board = board_of(session, step);
    char padded[BOARD_MAX_DIGITS + TEXT_MAX_LINE];
    for (int blanks = 0; blanks <= (step->on ? board->digit_count : 0); blanks++) {
        snprintf(padded, sizeof padded, "%*s%s", blanks, "", step->text);
        if (board_shows(board, chip_of(session, step), padded))
            return true;
    }
    return false;
}

static void describe_text(session_t *session, const step_t *step, finding_t *finding) {
    (void)session;
    snprintf(finding->wanted, sizeof finding->wanted, "\"%.100s\"", step->text);
}

static bool read_pattern(step_reader_t *reader, step_t *step) {
    /* Outside quotes a # would start a comment, and the pattern would be cut without a word. */
    if (!reader->line->quoted[reader->at])
        return sim_fail(reader->error, "a pattern needs quotes, as in: expect like \"##:##\"");
    return step_read_text(reader, step);
}

static bool shows_pattern(session_t *session, const step_t *step) {
    return board_shows_like(board_of(session, step), chip_of(session, step), step->text);
}

static void describe_pattern(session_t *session, const step_t *step, finding_t *finding) {
    (void)session;
    snprintf(finding->wanted, sizeof finding->wanted, "a text like \"%.100s\"", step->text);
}

/* ---- Single LEDs */

static bool read_led(step_reader_t *reader, step_t *step) {
    step->text = step_next(reader);
    return board_parse_led(reader->chip->model, step->text, &step->led, reader->error) &&
           step_read_on_or_off(reader, step);
}

static bool read_icon(step_reader_t *reader, step_t *step) {
    step->text = step_next(reader);
    const board_icon_t *icon = board_icon(reader->board, step->text);
    if (!icon)
        return sim_fail(reader->error, "the wiring has no icon \"%s\"", step->text);
    step->led = icon->led;
    return step_read_on_or_off(reader, step);
}

static bool led_is(session_t *session, const step_t *step) {
    return board_lit(chip_of(session, step), step->led) == step->on;
}

static void describe_led(session_t *session, const step_t *step, finding_t *finding) {
    (void)session;
    snprintf(finding->wanted, sizeof finding->wanted, "%.100s %s", step->text,
             step->on ? "on" : "off");
}

/* ---- A row of dots. The step's number is the row's index. */

static bool read_row(step_reader_t *reader, step_t *step) {
    const board_t *board = reader->board;
    long row;
    if (!board->row_count)
        return sim_fail(reader->error, "the wiring has no rows of dots; see --dots");
    if (!text_integer(step_next(reader), 1, board->row_count, &row))
        return sim_fail(reader->error, "row takes a number from 1 to %d", board->row_count);
    step->number = (int)row - 1;
    bool quoted = reader->line->quoted[reader->at];
    step->text = step_next(reader);
    size_t length = strlen(step->text);
    if (!quoted || length > (size_t)board->column_count || strspn(step->text, "#.?RGY") < length)
        return sim_fail(reader->error,
                        "a row is up to %d of # for lit, . for dark and ? for either, in quotes; "
                        "a lit dot of two colours is R, G or Y",
                        board->column_count);
    return true;
}

static bool shows_row(session_t *session, const step_t *step) {
    dots_text_t row = dots_row_text(board_of(session, step), chip_of(session, step), step->number);
    size_t given = strlen(step->text);
    for (size_t i = 0; row.text[i]; i++)
        if (i < given ? step->text[i] != '?' && step->text[i] != row.text[i] : row.text[i] != '.')
            return false;
    return true;
}

static void describe_row(session_t *session, const step_t *step, finding_t *finding) {
    snprintf(finding->wanted, sizeof finding->wanted, "\"%s\" in row %d", step->text,
             step->number + 1);
    snprintf(finding->seen, sizeof finding->seen, "it shows \"%s\"",
             dots_row_text(board_of(session, step), chip_of(session, step), step->number).text);
}

/* ---- The whole display's light */

static bool read_brightness(step_reader_t *reader, step_t *step) {
    long level;
    if (!text_integer(step_next(reader), 0, 7, &level))
        return sim_fail(reader->error, "brightness is from 0 to 7");
    step->number = (int)level;
    return true;
}

static bool has_brightness(session_t *session, const step_t *step) {
    const chip_t *chip = chip_of(session, step);
    return chip_display_on(chip) && chip->brightness == step->number;
}

static void describe_brightness(session_t *session, const step_t *step, finding_t *finding) {
    (void)session;
    snprintf(finding->wanted, sizeof finding->wanted, "brightness %d", step->number);
}

static bool is_dark(session_t *session, const step_t *step) {
    return !chip_of(session, step)->view.level;
}

static void describe_dark(session_t *session, const step_t *step, finding_t *finding) {
    (void)session;
    (void)step;
    snprintf(finding->wanted, sizeof finding->wanted, "a dark display");
}

/* ---- Serial */

static bool read_serial(step_reader_t *reader, step_t *step) {
    step_take(reader, "text");
    return step_read_text(reader, step);
}

static bool has_sent(session_t *session, const step_t *step) {
    return serial_text_has(&session->serial, step->text);
}

static void use_up_serial(session_t *session, const step_t *step) {
    serial_text_use_up(&session->serial, step->text);
}

static const sim_gap_t *gap_on_serial(session_t *session, const step_t *step) {
    (void)step;
    return sim_gap_on_serial(session->sim);
}

static void describe_serial(session_t *session, const step_t *step, finding_t *finding) {
    const size_t most = 120;
    const serial_text_t *serial = &session->serial;
    const finding_t display = *finding;
    snprintf(finding->wanted, sizeof finding->wanted, "\"%.100s\" from Serial", step->text);
    snprintf(finding->seen, sizeof finding->seen, "Serial has sent \"%.120s\" and %.250s",
             serial->text + (serial->length > most ? serial->length - most : 0), display.seen);
}

const step_kind_t expectation_steps[] = {
    {"text", read_text, .holds = shows_text, describe_text, .reserved = true},
    {"like", read_pattern, .holds = shows_pattern, describe_pattern},
    {"led", read_led, .holds = led_is, describe_led, .reserved = true},
    {"icon", read_icon, .holds = led_is, describe_led, .reserved = true},
    {"row", read_row, .holds = shows_row, describe_row},
    {"brightness", read_brightness, .holds = has_brightness, describe_brightness, .reserved = true},
    {"dark", .holds = is_dark, describe_dark, .reserved = true},
    {"serial", read_serial, .holds = has_sent, describe_serial, use_up_serial, gap_on_serial,
     .reserved = true},
    {0},
};

const step_kind_t *const expectation_of_text = &expectation_steps[0];
