#include "cli/scenario.h"

#include <string.h>

#define LOOK_EVERY_MS 0.25

typedef struct {
    session_t *session;
    int chip, steps;
    double total_ms;
} player_t;

static bool shows(const board_t *board, const chip_t *chip, const step_t *step) {
    char padded[BOARD_MAX_DIGITS + TEXT_MAX_LINE];
    for (int blanks = 0; blanks <= (step->anywhere ? board->digit_count : 0); blanks++) {
        snprintf(padded, sizeof padded, "%*s%s", blanks, "", step->text);
        if (board_shows(board, chip, padded))
            return true;
    }
    return false;
}

/* Output up to the end of a match is used up, so that the same text can be awaited twice. */
static bool take_serial(session_t *session, const char *text) {
    char wanted[TEXT_MAX_LINE];
    size_t length = 0;
    for (; *text; text++)
        if (*text != '\r')
            wanted[length++] = *text;
    wanted[length] = 0;
    const char *found = strstr(session->serial, wanted);
    if (!found)
        return false;
    session->serial_length = strlen(found + length);
    memmove(session->serial, found + length, session->serial_length + 1);
    return true;
}

static bool holds(session_t *session, int index, const step_t *step) {
    const chip_t *chip = sim_chip(session->sim, index);
    switch (step->kind) {
    case EXPECT_TEXT:
        return shows(&session->panels[index].board, chip, step);
    case EXPECT_LED:
        return board_lit(chip, step->led) == step->on;
    case EXPECT_BRIGHTNESS:
        return chip->on && chip->brightness == step->number;
    case EXPECT_DARK:
        return !chip->view.level;
    default:
        return take_serial(session, step->text);
    }
}

static bool disappointed(session_t *session, int index, const step_t *step, sim_error_t *error) {
    char wanted[160], serial[200] = "";
    if (step->kind == EXPECT_LED)
        snprintf(wanted, sizeof wanted, "%.100s %s", step->text, step->on ? "on" : "off");
    else if (step->kind == EXPECT_BRIGHTNESS)
        snprintf(wanted, sizeof wanted, "brightness %d", step->number);
    else if (step->kind == EXPECT_DARK)
        snprintf(wanted, sizeof wanted, "a dark display");
    else
        snprintf(wanted, sizeof wanted, "\"%.100s\"%s", step->text,
                 step->kind == EXPECT_SERIAL ? " from Serial" : "");
    if (step->kind == EXPECT_SERIAL)
        snprintf(serial, sizeof serial, "Serial has sent \"%.120s\" and ",
                 session->serial +
                     (session->serial_length > 120 ? session->serial_length - 120 : 0));
    sim_fail(error, "expected %s, but at %.3f ms %sthe display shows %s", wanted,
             sim_now_ns(session->sim) / 1e6, serial,
             draw_summary(&session->panels[index].board, sim_chip(session->sim, index)).text);
    return false;
}

bool scenario_expect(session_t *session, int chip, const step_t *step, sim_error_t *error) {
    for (long looks = 0; !holds(session, chip, step); looks++) {
        double left = step->ms - (double)looks * LOOK_EVERY_MS;
        if (left <= 0)
            return disappointed(session, chip, step, error);
        if (!session_run(session, fmin(left, LOOK_EVERY_MS), error))
            return false;
    }
    return true;
}

static void move_key(session_t *session, chip_t *chip, const step_t *step, bool down) {
    session_say(session, "%s key %s", down ? "press" : "release", step->text);
    chip_key(chip, step->number, down, step->bounce_ms);
}

static void inject(session_t *session, chip_t *chip, const step_t *step) {
    if (step->kind == STEP_POWER) {
        session_say(session, "power %s", step->on ? "on" : "off");
        chip_power(chip, step->on);
    } else if (step->kind == STEP_PLUG) {
        session_say(session, step->on ? "plug" : "unplug");
        chip_plug(chip, step->on);
    } else if (step->kind == STEP_SCRAMBLE) {
        session_say(session, "scramble");
        chip_scramble(chip, (unsigned)step->number);
    } else if (step->kind == STEP_SHORT) {
        session_say(session, "%s %s", step->on ? "short" : "unshort", step->text);
        sim_hold_low(session->sim, step->text, step->on);
    } else {
        session_say(session, "reset");
        sim_reset_mcu(session->sim);
    }
}

static bool play_line(void *context, const text_line_t *line, sim_error_t *error) {
    player_t *player = context;
    session_t *session = player->session;
    chip_t *chip = sim_chip(session->sim, player->chip);
    step_t step;
    if (!step_parse(&step, line, session, player->chip, error))
        return false;
    switch (step.kind) {
    case STEP_WAIT:
        return session_run(session, step.ms, error);
    case STEP_CHIP:
        player->chip = step.number;
        return true;
    case STEP_PRESS:
    case STEP_RELEASE:
        move_key(session, chip, &step, step.kind == STEP_PRESS);
        return true;
    case STEP_TAP:
        move_key(session, chip, &step, true);
        if (!session_run(session, step.ms, error))
            return false;
        move_key(session, chip, &step, false);
        return session_run(session, TAP_MS, error);
    case STEP_SEND:
        return sim_serial_send(session->sim, step.text, strlen(step.text)) ||
               sim_fail(error, "nothing can be sent: there is no UART, or its input is not read");
    case STEP_POWER:
    case STEP_PLUG:
    case STEP_SCRAMBLE:
    case STEP_RESET:
    case STEP_SHORT:
        inject(session, chip, &step);
        return true;
    default:
        return scenario_expect(session, player->chip, &step, error);
    }
}

static bool check_line(void *context, const text_line_t *line, sim_error_t *error) {
    player_t *player = context;
    step_t step;
    if (!step_parse(&step, line, player->session, player->chip, error))
        return false;
    if (step.kind == STEP_CHIP)
        player->chip = step.number;
    player->steps++;
    player->total_ms += step.ms + (step.kind == STEP_TAP ? TAP_MS : 0);
    return player->total_ms <= LONGEST_RUN_MS || sim_fail(error, "a run may last at most 24 hours");
}

bool scenario_check(session_t *session, const char *text, const char *name, sim_error_t *error) {
    player_t player = {.session = session};
    return text_each_line(text, name, check_line, &player, error) &&
           (player.steps || sim_fail(error, "%s: the scenario has no steps", name));
}

bool scenario_play(session_t *session, const char *text, const char *name, sim_error_t *error) {
    player_t player = {.session = session};
    return text_each_line(text, name, play_line, &player, error);
}
