#include "scenario/scenario.h"

#include <stdlib.h>
#include <string.h>

#include "scenario/expectations.h"
#include "scenario/steps.h"
#include "scenario/watch.h"

typedef struct {
    scenario_t *scenario;
    session_t *session;
    int chip, steps;
    int open_blocks[SCENARIO_MAX_DEPTH], depth;
    double total_ms, total_plays;
} parser_t;

static char *copy_of(const char *text) {
    if (!text)
        return NULL;
    size_t size = strlen(text) + 1;
    return memcpy(sim_alloc(size, 1), text, size);
}

/* The name is for reports, and is NULL for the start of a block. */
static scenario_line_t *add_line(scenario_t *scenario, int number, step_t step, const char *name) {
    if (scenario->count == scenario->room) {
        scenario->room = 2 * scenario->room + 32;
        scenario->lines =
            sim_grow(scenario->lines, (size_t)scenario->room, sizeof *scenario->lines);
        scenario->results =
            sim_grow(scenario->results, (size_t)scenario->room, sizeof *scenario->results);
    }
    scenario->results[scenario->count] = (step_result_t){.name = copy_of(name)};
    scenario_line_t *line = &scenario->lines[scenario->count++];
    *line = (scenario_line_t){.step = step, .number = number, .text = copy_of(step.text)};
    line->step.text = line->text;
    return line;
}

/* Counts something that takes so long, once for each round of the blocks around it. */
static bool add_to_totals(parser_t *parser, double ms, sim_error_t *error) {
    double rounds = 1;
    for (int i = 0; i < parser->depth; i++)
        rounds *= (double)parser->scenario->lines[parser->open_blocks[i]].times;
    parser->total_ms += rounds * ms;
    parser->total_plays += rounds;
    if (parser->total_plays > SCENARIO_MAX_PLAYS)
        return sim_fail(error, "with its repeats, a scenario may play at most %d steps",
                        SCENARIO_MAX_PLAYS);
    return parser->total_ms <= LONGEST_RUN_MS || sim_fail(error, "a run may last at most 24 hours");
}

static bool nothing_after(const text_line_t *line, int words, sim_error_t *error) {
    return line->count <= words ||
           sim_fail(error, "\"%s\" is one word too many", line->word[words]);
}

static bool read_chip(parser_t *parser, const text_line_t *line, sim_error_t *error) {
    long number;
    if (!text_integer(line->word[1], 1, parser->session->chip_count, &number))
        return sim_fail(error, "chip takes a number from 1 to %d, one for each --chip",
                        parser->session->chip_count);
    parser->chip = (int)number - 1;
    parser->steps++;
    return nothing_after(line, 2, error);
}

static bool open_block(parser_t *parser, const text_line_t *line, sim_error_t *error) {
    long times;
    if (!text_integer(line->word[1], 1, SCENARIO_MAX_PLAYS, &times))
        return sim_fail(error, "repeat takes a number from 1 to %d", SCENARIO_MAX_PLAYS);
    if (parser->depth == SCENARIO_MAX_DEPTH)
        return sim_fail(error, "at most %d repeat blocks may be inside each other",
                        SCENARIO_MAX_DEPTH);
    if (!nothing_after(line, text_is(line->word[2], "times") ? 3 : 2, error) ||
        !add_to_totals(parser, 0, error))
        return false;
    parser->open_blocks[parser->depth++] = parser->scenario->count;
    add_line(parser->scenario, line->number, (step_t){0}, NULL)->times = times;
    return true;
}

static bool close_block(parser_t *parser, const text_line_t *line, sim_error_t *error) {
    scenario_t *scenario = parser->scenario;
    if (!parser->depth)
        return sim_fail(error, "this \"end\" has no \"repeat\" before it");
    int start = parser->open_blocks[--parser->depth];
    if (start == scenario->count - 1)
        return sim_fail(error, "the repeat block has no steps");
    scenario->lines[start].end = scenario->count;
    return nothing_after(line, text_is(line->word[1], "repeat") ? 2 : 1, error);
}

static bool read_line(void *context, const text_line_t *line, sim_error_t *error) {
    parser_t *parser = context;
    if (text_is(line->word[0], "chip"))
        return read_chip(parser, line, error);
    if (text_is(line->word[0], "repeat"))
        return open_block(parser, line, error);
    if (text_is(line->word[0], "end"))
        return close_block(parser, line, error);

    step_t step;
    if (!step_parse(&step, line, parser->session, parser->chip, error))
        return false;
    char name[TEXT_MAX_LINE + 24];
    snprintf(name, sizeof name, "line %d: %.*s", line->number, line->source_length, line->source);
    add_line(parser->scenario, line->number, step, name);
    parser->steps++;
    return add_to_totals(parser, step.ms + step.hold_ms, error);
}

bool scenario_parse(scenario_t *scenario, session_t *session, const char *text, const char *name,
                    sim_error_t *error) {
    *scenario = (scenario_t){.name = name};
    parser_t parser = {.scenario = scenario, .session = session};
    bool good = text_each_line(text, name, read_line, &parser, error);
    if (good && parser.depth)
        good = sim_fail(error, "%s:%d: this \"repeat\" has no \"end\"", name,
                        scenario->lines[parser.open_blocks[parser.depth - 1]].number);
    if (good && !parser.steps)
        good = sim_fail(error, "%s: the scenario has no steps", name);
    if (!good)
        scenario_free(scenario);
    return good;
}

void scenario_free(scenario_t *scenario) {
    for (int i = 0; i < scenario->count; i++) {
        free(scenario->results[i].name);
        free(scenario->lines[i].text);
    }
    free(scenario->lines);
    free(scenario->results);
    *scenario = (scenario_t){0};
}

void scenario_expect_last(scenario_t *scenario, const char *text) {
    char name[TEXT_MAX_LINE + 24];
    snprintf(name, sizeof name, "--expect \"%s\"", text);
    add_line(scenario, 0, (step_t){.kind = expectation_of_text, .text = text}, name);
    scenario->has_last = true;
}

static bool play_step(scenario_t *scenario, int index, session_t *session, sim_error_t *error) {
    const step_t *step = &scenario->lines[index].step;
    step_result_t *result = &scenario->results[index];
    double began_ns = sim_now_ns(session->sim);
    result->plays++;
    result->failed = !(step->kind->act ? step->kind->act : watch_expectation)(session, step, error);
    result->spent_ms += (sim_now_ns(session->sim) - began_ns) / 1e6;
    return !result->failed;
}

static bool play_lines(scenario_t *scenario, int first, int end, session_t *session,
                       sim_error_t *error) {
    for (int at = first; at < end;) {
        scenario_line_t *line = &scenario->lines[at];
        if (line->step.kind) {
            if (!play_step(scenario, at, session, error))
                return sim_fail_in(error, "%s:%d", scenario->name, line->number);
            at++;
            continue;
        }
        for (long round = 1; round <= line->times; round++) {
            if (!play_lines(scenario, at + 1, line->end, session, error)) {
                text_append(error->text, sizeof error->text, " (in round %ld of %ld)", round,
                            line->times);
                return false;
            }
        }
        at = line->end;
    }
    return true;
}

bool scenario_play(scenario_t *scenario, session_t *session, sim_error_t *error) {
    return play_lines(scenario, 0, scenario->count - scenario->has_last, session, error);
}

bool scenario_play_last(scenario_t *scenario, session_t *session, sim_error_t *error) {
    return !scenario->has_last || play_step(scenario, scenario->count - 1, session, error);
}

static bool apply_setting(void *context, const text_line_t *line, sim_error_t *error) {
    step_t step;
    return step_parse(&step, line, context, 0, error) && step.kind->act(context, &step, error);
}

bool scenario_apply_settings(session_t *session, const char *steps, sim_error_t *error) {
    return text_each_line(steps, "--set", apply_setting, session, error);
}
