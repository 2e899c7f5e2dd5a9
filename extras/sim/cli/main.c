/* vk16sim: opens the files, runs, and gives the verdict. */
#include <stdlib.h>

#include "cli/command.h"
#include "cli/help.h"
#include "live/live.h"
#include "live/terminal.h"
#include "report/log.h"
#include "report/message.h"
#include "scenario/scenario.h"

#define DEFAULT_MS 1000

/* Exit statuses */
enum {
    CLEAN,
    BROKEN,
    WRONG_USE
};

typedef struct {
    const options_t *options;
    session_t session;
    scenario_t scenario;
    records_t records;
    log_t log;
} job_t;

static int refuse(const sim_error_t *error) {
    message_complain(error->text);
    return WRONG_USE;
}

static bool open_session(job_t *job, sim_error_t *error) {
    session_t *session = &job->session;
    if (!session_open(session, &job->options->setup, error))
        return false;
    for (int i = 0; i < session->chip_count; i++)
        if (*session->boards[i].warning)
            message_warn(session->boards[i].warning);
    return true;
}

static bool read_scenario(job_t *job, sim_error_t *error) {
    const char *path = job->options->scenario;
    char *text = path ? text_read(path, error) : NULL;
    bool good = !path || (text && scenario_parse(&job->scenario, &job->session, text, path, error));
    free(text);
    if (good && job->options->expect)
        scenario_expect_last(&job->scenario, job->options->expect);
    return good;
}

static bool open_records(job_t *job, sim_error_t *error) {
    const options_t *options = job->options;
    const session_setup_t *setup = &options->setup;
    const char *inputs[3 + BUS_MAX_CHIPS] = {setup->accessories.eeprom_file, setup->config.firmware,
                                             options->scenario};
    for (int i = 0; i < BUS_MAX_CHIPS; i++)
        inputs[3 + i] = setup->panels[i].wiring;
    return records_open(&job->records, &options->records, inputs, COUNT_OF(inputs), error);
}

static bool is_live(const options_t *options) {
    return options->live && terminal_present();
}

static bool is_quiet(const options_t *options) {
    return options->quiet || records_take_stdout(&options->records);
}

/* False after a failed step or a crash. */
static bool run(job_t *job, sim_error_t *error) {
    const options_t *options = job->options;
    session_t *session = &job->session;
    if (is_live(options)) {
        bool fine = live_run(session, options->ms > 0 ? options->ms : LONGEST_RUN_MS, error);
        if (!is_quiet(options))
            log_outcome(session, options->draw);
        return fine;
    }
    double ms = options->ms > 0 || options->scenario ? options->ms : DEFAULT_MS;
    return scenario_play(&job->scenario, session, error) &&
           session_run(session, ms - sim_now_ns(session->sim) / 1e6, error);
}

static int run_and_judge(job_t *job) {
    const options_t *options = job->options;
    const scenario_t *scenario = &job->scenario;
    verdict_t verdict = {.session = &job->session, .allowed = options->allowed};
    records_start(&job->records, &job->session);
    verdict.cut_short = !run(job, &verdict.stopped);
    if (!verdict.cut_short)
        scenario_play_last(&job->scenario, &job->session, &verdict.stopped);
    session_settle(&job->session);
    log_finish(&job->log);
    records_finish(&job->records, &job->session, &verdict.not_drawn);
    verdict_check_chips(&verdict);
    if (job->records.files[RECORD_JUNIT])
        junit_write(scenario->name ? scenario->name : options->setup.config.firmware,
                    scenario->results, scenario->count, &verdict, job->records.files[RECORD_JUNIT]);
    return verdict_print(&verdict, is_quiet(options)) ? CLEAN : BROKEN;
}

static int simulate(command_t *command) {
    static job_t job;
    const options_t *options = job.options = &command->options;
    sim_error_t error;
    bool ready = open_session(&job, &error);
    command_release_files(command);
    if (ready && !is_quiet(options) && !is_live(options))
        log_start(&job.log, &job.session, options->draw);
    ready = ready && scenario_apply_settings(&job.session, options->settings, &error) &&
            read_scenario(&job, &error) && open_records(&job, &error);

    int status = ready ? run_and_judge(&job) : refuse(&error);
    if (ready && !records_save_eeprom(&job.records, &job.session, &error))
        status = refuse(&error);
    if (!records_close(&job.records, &error))
        status = refuse(&error);
    scenario_free(&job.scenario);
    session_close(&job.session);
    return status;
}

int main(int count, char **words) {
    static command_t command;
    sim_error_t error;
    if (!command_parse(&command, count, words, &error))
        return refuse(&error);
    if (command.options.help)
        help_print(stdout);
    else if (command.options.version)
        puts("vk16sim " VK16SIM_VERSION);
    else
        return simulate(&command);
    return CLEAN;
}
