/* vk16sim: opens the files, runs, and gives the verdict. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/expectations.h"
#include "cli/junit.h"
#include "cli/live.h"
#include "cli/message.h"
#include "cli/picture.h"
#include "cli/sketch.h"
#include "cli/terminal.h"

#define DEFAULT_MS 1000

/* Exit statuses */
enum {
    CLEAN,
    BROKEN,
    WRONG_USE
};

enum {
    TRACE,
    VCD,
    PICTURE,
    ANIMATION,
    DIAGRAM,
    JUNIT,
    OUTPUTS
};

typedef struct {
    const char *path;
    FILE *file;
} output_t;

static int refuse(const sim_error_t *error) {
    message_complain(error->text);
    return WRONG_USE;
}

static bool same_file(const char *one, const char *other) {
    struct stat a, b;
    return other && !stat(one, &a) && !stat(other, &b) && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool open_output(output_t *outputs, int index, const options_t *options,
                        sim_error_t *error) {
    output_t *output = &outputs[index];
    const char *path = output->path;
    if (!path)
        return true;
    bool input = same_file(path, options->config.firmware) || same_file(path, options->scenario);
    for (int i = 0; i < BUS_MAX_CHIPS; i++)
        input |= same_file(path, options->panels[i].wiring);
    if (input)
        return sim_fail(error, "%s is an input, and would be overwritten", path);
    for (int i = 0; i < index; i++)
        if (same_file(path, outputs[i].path))
            return sim_fail(error, "%s is given to two options", path);
    output->file = strcmp(path, "-") != 0 ? fopen(path, "w") : stdout;
    return output->file || sim_fail(error, "%s: %s", path, strerror(errno));
}

static bool close_output(const output_t *output, sim_error_t *error) {
    if (!output->file)
        return true;
    bool failed = ferror(output->file);
    failed |= output->file == stdout ? fflush(stdout) : fclose(output->file);
    return !failed || sim_fail(error, "%s could not be written", output->path);
}

static bool run(session_t *session, scenario_t *scenario, sim_error_t *error) {
    const options_t *options = session->options;
    if (options->live && terminal_present())
        return live_run(session, error);
    double ms = options->ms > 0 || options->scenario ? options->ms : DEFAULT_MS;
    return scenario_play(scenario, session, error) &&
           session_run(session, ms - sim_now_ns(session->sim) / 1e6, error);
}

static void start_records(session_t *session, const output_t *outputs) {
    if (outputs[TRACE].file)
        session->trace = trace_create(outputs[TRACE].file, session->options->edges);
    if (outputs[VCD].file)
        session->vcd = vcd_create(outputs[VCD].file, sim_bus(session->sim));
    if (outputs[ANIMATION].file)
        session->film = sim_alloc(1, sizeof *session->film);
    if (outputs[DIAGRAM].file)
        session->diagram = diagram_create(sim_chip(session->sim, 0));
    /* A trace may share the standard output with the report; the other formats may not. */
    for (int i = VCD; i < OUTPUTS; i++)
        session->printing &= outputs[i].file != stdout;
}

static void finish_records(session_t *session, const output_t *outputs, verdict_t *verdict) {
    if (session->trace)
        trace_finish(session->trace);
    if (session->vcd)
        vcd_finish(session->vcd);
    session_flush(session);
    if (outputs[PICTURE].file)
        picture_write(session, outputs[PICTURE].file);
    if (session->film)
        picture_write_animated(session, outputs[ANIMATION].file);
    if (session->film && session->film->full) {
        sim_error_t warning;
        sim_fail(&warning, "%s ends at %.0f ms, after the limit of %d changes",
                 outputs[ANIMATION].path, session->film->end_ns / 1e6, FILM_MAX_MOMENTS);
        message_warn(warning.text);
    }
    if (session->diagram &&
        !diagram_write(session->diagram, session->options->config.hz, outputs[DIAGRAM].file))
        sim_fail(&verdict->not_drawn, "there was no frame to draw in %s", outputs[DIAGRAM].path);
}

static int run_and_judge(session_t *session, scenario_t *scenario, const output_t *outputs) {
    const char *expected = session->options->expect;
    scenario_line_t last = {
        .step = {.kind = expected ? expectation_of_text : NULL, .text = expected}};
    verdict_t verdict = {0};
    sim_error_t error;
    start_records(session, outputs);
    if (!run(session, scenario, &error) ||
        (expected && !scenario_play_step(&last, session, &error)))
        verdict.stopped = error;
    finish_records(session, outputs, &verdict);
    verdict_check_chips(&verdict, session);
    if (outputs[JUNIT].file)
        junit_write(session, scenario, &last, &verdict, outputs[JUNIT].file);
    return verdict_print(&verdict, session) ? CLEAN : BROKEN;
}

static int simulate(const options_t *options) {
    static session_t session;
    output_t outputs[OUTPUTS] = {
        [TRACE].path = options->trace,        [VCD].path = options->vcd,
        [PICTURE].path = options->svg,        [ANIMATION].path = options->animated_svg,
        [DIAGRAM].path = options->timing_svg, [JUNIT].path = options->junit};
    sim_error_t error;
    scenario_t scenario = {0};
    bool ready = session_open(&session, options, &error);
    for (int i = 0; ready && i < session.chip_count; i++)
        if (*session.panels[i].board.warning)
            message_warn(session.panels[i].board.warning);
    ready = ready && scenario_apply_settings(&session, &error);
    sketch_release_files();
    if (ready && options->scenario) {
        char *text = text_read(options->scenario, &error);
        ready = text && scenario_parse(&scenario, &session, text, options->scenario, &error);
        free(text);
    }
    for (int i = 0; i < OUTPUTS && ready; i++)
        ready = open_output(outputs, i, options, &error);

    int status = ready ? run_and_judge(&session, &scenario, outputs) : refuse(&error);
    for (int i = 0; i < OUTPUTS; i++)
        if (!close_output(&outputs[i], &error))
            status = refuse(&error);
    scenario_free(&scenario);
    session_close(&session);
    return status;
}

int main(int count, char **words) {
    options_t options;
    sim_error_t error;
    if (!sketch_parse_options(&options, count, words, &error))
        return refuse(&error);
    if (options.help)
        options_help(stdout);
    else if (options.version)
        puts("vk16sim " VK16SIM_VERSION);
    else
        return simulate(&options);
    return CLEAN;
}
