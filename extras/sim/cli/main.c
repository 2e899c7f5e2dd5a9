/* vk16sim: opens the files, runs, and gives the verdict. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/expectations.h"
#include "cli/live.h"
#include "cli/picture.h"
#include "cli/scenario.h"
#include "cli/terminal.h"
#include "cli/watch.h"

#define DEFAULT_MS 1000

enum {
    CLEAN,
    BROKEN,
    WRONG_USE
};

enum {
    TRACE,
    VCD,
    PICTURE,
    DIAGRAM,
    OUTPUTS
};

typedef struct {
    const char *path;
    FILE *file;
} output_t;

static int complain(const sim_error_t *error, int status) {
    fflush(stdout);
    /* The text may quote a file, whose control codes must not reach the terminal. */
    sim_error_t shown = *error;
    for (char *c = shown.text; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    fprintf(stderr, "vk16sim: %s\n", shown.text);
    return status;
}

static bool same_file(const char *one, const char *other) {
    struct stat a, b;
    return other && !stat(one, &a) && !stat(other, &b) && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool open_output(output_t *output, const options_t *options, sim_error_t *error) {
    const char *path = output->path;
    if (!path)
        return true;
    bool input = same_file(path, options->config.firmware) || same_file(path, options->scenario);
    for (int i = 0; i < BUS_MAX_CHIPS; i++)
        input |= same_file(path, options->panels[i].wiring);
    if (input)
        return sim_fail(error, "%s is an input, and would be overwritten", path);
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
    if (options->live && terminal_present()) {
        if (!live_run(session, error))
            return false;
    } else {
        if (!scenario_play(scenario, session, error))
            return false;
        double ms = options->ms > 0 || options->scenario ? options->ms : DEFAULT_MS;
        if (!session_run(session, ms - sim_now_ns(session->sim) / 1e6, error))
            return false;
    }
    step_t last = {.kind = expectation_of_text, .text = options->expect};
    return !options->expect || watch_expectation(session, &last, error);
}

/* A chip that got nothing is nearly always on the wrong pins, so say which ones did move. */
static bool was_addressed(sim_t *sim, const chip_t *chip, sim_error_t *error) {
    if (chip->counts.frames || !chip->plugged)
        return true;
    if (chip->counts.missed_frames)
        return sim_fail(error, "the firmware talked to the %s only while that was powering up",
                        chip->model->name);
    char moved[200] = "";
    for (int pin = 0; pin < 12 * 8; pin++) {
        char port = (char)('A' + pin / 8);
        size_t used = strlen(moved);
        if (sim_touched(sim, port) >> pin % 8 & 1)
            snprintf(moved + used, sizeof moved - used, " P%c%d", port, pin % 8);
    }
    return sim_fail(error,
                    "in %.0f ms the firmware never talked to the %s on %s %s, CLK %s%s%s; it "
                    "moved%s",
                    sim_now_ns(sim) / 1e6, chip->model->name, chip->model->interface->data_pin,
                    chip->dio->name, chip->clk->name, chip->stb ? ", STB " : "",
                    chip->stb ? chip->stb->name : "", *moved ? moved : " no pin");
}

static int judge(session_t *session, bool ran, sim_error_t *error) {
    sim_t *sim = session->sim;
    session_flush(session);
    if (session->printing) {
        putchar('\n');
        sim_print_rules(sim, stdout);
    } else {
        for (int i = 0; *sim_violation_text(sim, i); i++)
            fprintf(stderr, "Violation: %s\n", sim_violation_text(sim, i));
    }
    int status = ran ? CLEAN : complain(error, BROKEN);
    bool had_its_chance = (ran || sim_cycles(sim)) && !sim_crash(sim) && !sim_restarts(sim);
    for (int i = 0; i < session->chip_count && had_its_chance; i++)
        if (!was_addressed(sim, sim_chip(sim, i), error))
            status = complain(error, BROKEN);
    if (status != CLEAN && !session->options->config.mcu && !*sim_firmware(sim)->mcu &&
        !sim_chip(sim, 0)->counts.frames) {
        sim_fail(error, "the file names no MCU, so an ATmega328P was assumed; see --board, --mcu");
        complain(error, status);
    }
    if (sim_violations(sim)) {
        sim_fail(error, "%" PRIu64 " violation%s of the datasheet", sim_violations(sim),
                 sim_violations(sim) == 1 ? "" : "s");
        status = complain(error, BROKEN);
    }
    if (status == CLEAN && session->printing)
        printf("\nNo rule broken in %.0f ms.\n", sim_now_ns(sim) / 1e6);
    return status;
}

static int record_run(session_t *session, scenario_t *scenario, const output_t *outputs) {
    if (outputs[TRACE].file)
        session->trace = trace_create(outputs[TRACE].file, session->options->edges);
    if (outputs[VCD].file)
        session->vcd = vcd_create(outputs[VCD].file, sim_bus(session->sim));
    if (outputs[DIAGRAM].file)
        session->diagram = diagram_create(sim_chip(session->sim, 0));
    /* A trace may share the standard output with the report; the other formats may not. */
    for (int i = VCD; i < OUTPUTS; i++)
        session->printing &= outputs[i].file != stdout;

    sim_error_t error;
    bool ran = run(session, scenario, &error);
    if (session->trace)
        trace_finish(session->trace);
    if (session->vcd)
        vcd_finish(session->vcd);
    if (outputs[PICTURE].file)
        picture_write(session, outputs[PICTURE].file);
    int status = judge(session, ran, &error);
    if (session->diagram &&
        !diagram_write(session->diagram, session->options->config.hz, outputs[DIAGRAM].file)) {
        sim_fail(&error, "there was no frame to draw in %s", outputs[DIAGRAM].path);
        status = complain(&error, BROKEN);
    }
    return status;
}

static int simulate(const options_t *options) {
    static session_t session;
    output_t outputs[OUTPUTS] = {[TRACE].path = options->trace,
                                 [VCD].path = options->vcd,
                                 [PICTURE].path = options->svg,
                                 [DIAGRAM].path = options->timing_svg};
    sim_error_t error;
    scenario_t scenario = {0};
    bool ready = session_open(&session, options, &error);
    if (ready && options->scenario) {
        char *text = text_read(options->scenario, &error);
        ready = text && scenario_parse(&scenario, &session, text, options->scenario, &error);
        free(text);
    }
    for (int i = 0; i < OUTPUTS && ready; i++)
        ready = open_output(&outputs[i], options, &error);

    int status = ready ? record_run(&session, &scenario, outputs) : complain(&error, WRONG_USE);
    for (int i = 0; i < OUTPUTS; i++)
        if (!close_output(&outputs[i], &error))
            status = complain(&error, WRONG_USE);
    scenario_free(&scenario);
    session_close(&session);
    return status;
}

int main(int count, char **words) {
    options_t options;
    sim_error_t error;
    if (!options_parse(&options, count - 1, words + 1, &error))
        return complain(&error, WRONG_USE);
    if (!options.help)
        return simulate(&options);
    options_help(stdout);
    return CLEAN;
}
