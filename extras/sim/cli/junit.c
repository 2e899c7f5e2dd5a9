#include "cli/junit.h"

#include <inttypes.h>

#include "cli/xml.h"

typedef enum {
    PASSED,
    FAILED,
    SKIPPED
} result_t;

/* A suite's tag holds its counts, so the cases are gone through twice: first with no file. */
typedef struct {
    FILE *out;
    int tests, failures, skipped;
} suite_t;

typedef struct {
    const char *group, *name;
    result_t result;
    const char *message; /* why it failed or was skipped; for one that passed, a remark or "" */
    double ms;
} case_t;

static void put_attribute(const char *name, const char *value, FILE *out) {
    fprintf(out, " %s=\"", name);
    xml_put_text(value, out);
    fputc('"', out);
}

static void put_case(suite_t *suite, case_t test) {
    static const char *const tags[] = {"system-out", "failure", "skipped"};
    FILE *out = suite->out;
    suite->tests++;
    suite->failures += test.result == FAILED;
    suite->skipped += test.result == SKIPPED;
    if (!out)
        return;
    fputs("    <testcase", out);
    put_attribute("classname", test.group, out);
    put_attribute("name", test.name, out);
    fprintf(out, " time=\"%.3f\"%s\n", test.ms / 1e3, *test.message ? ">" : "/>");
    if (!*test.message)
        return;
    fprintf(out, "      <%s", tags[test.result]);
    if (test.result != PASSED)
        put_attribute("message", test.message, out);
    fputc('>', out);
    xml_put_text(test.message, out);
    fprintf(out, "</%s>\n    </testcase>\n", tags[test.result]);
}

static void put_step(suite_t *suite, const char *name, const scenario_line_t *line,
                     const verdict_t *verdict) {
    case_t test = {"steps", name, PASSED, "", line->spent_ms};
    if (line->failed)
        test = (case_t){"steps", name, FAILED, verdict->stopped.text, line->spent_ms};
    else if (!line->plays)
        test = (case_t){"steps", name, SKIPPED, "the run ended before this step", 0};
    put_case(suite, test);
}

static void put_steps(suite_t *suite, const scenario_t *scenario, const scenario_line_t *last,
                      const verdict_t *verdict) {
    char name[TEXT_MAX_LINE + 24];
    for (const scenario_line_t *line = scenario->lines;
         line && line < scenario->lines + scenario->count; line++) {
        snprintf(name, sizeof name, "line %d: %s", line->number, line->source);
        if (line->step.kind)
            put_step(suite, name, line, verdict);
    }
    if (last->step.kind) {
        snprintf(name, sizeof name, "--expect \"%s\"", last->step.text);
        put_step(suite, name, last, verdict);
    }
}

static void put_rule(suite_t *suite, session_t *session, rule_id_t rule) {
    uint64_t count = sim_bus(session->sim)->rules.tally[rule].violations;
    bool allowed = session->options->allowed[rule];
    char message[4096] = "";
    if (count)
        snprintf(message, sizeof message, "%" PRIu64 " violation%s%s", count, count == 1 ? "" : "s",
                 allowed ? ", allowed" : "");
    violation_t fault;
    for (int i = 0; count && sim_fault(session->sim, i, &fault); i++)
        if (fault.rule == rule)
            text_append(message, sizeof message, "\n%s", sim_violation_text(session->sim, i));
    put_case(suite, (case_t){"rules", rule_table[rule].name, count && !allowed ? FAILED : PASSED,
                             message, 0});
}

static void put_check(suite_t *suite, const char *name, const char *problem) {
    put_case(suite, (case_t){"run", name, *problem ? FAILED : PASSED, problem, 0});
}

static void put_cases(suite_t *suite, session_t *session, const scenario_t *scenario,
                      const scenario_line_t *last, const verdict_t *verdict) {
    put_steps(suite, scenario, last, verdict);
    /* If no step stopped the run, it was a crash outside of any. */
    bool crashed = sim_crash(session->sim) || sim_restarts(session->sim) || !suite->failures;
    put_check(suite, "the firmware does not crash", crashed ? verdict->stopped.text : "");
    for (int i = 0; i < session->chip_count; i++) {
        char name[80];
        snprintf(name, sizeof name, "the firmware talks to chip %d, a %s", i + 1,
                 sim_chip(session->sim, i)->model->name);
        put_check(suite, name, verdict->silent[i].text);
    }
    if (*verdict->not_drawn.text)
        put_check(suite, "the pictures are drawn", verdict->not_drawn.text);
    for (int id = 0; id < RULE_COUNT; id++)
        if (verdict_rule_applies(session, id))
            put_rule(suite, session, id);
}

void junit_write(session_t *session, const scenario_t *scenario, const scenario_line_t *last,
                 const verdict_t *verdict, FILE *out) {
    suite_t counted = {0}, written = {.out = out};
    put_cases(&counted, session, scenario, last, verdict);
    char counts[160];
    snprintf(counts, sizeof counts, "tests=\"%d\" failures=\"%d\" errors=\"0\" time=\"%.3f\"",
             counted.tests, counted.failures, sim_now_ns(session->sim) / 1e9);
    fprintf(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites %s>\n  <testsuite",
            counts);
    put_attribute("name", scenario->name ? scenario->name : session->options->config.firmware, out);
    fprintf(out, " %s skipped=\"%d\">\n", counts, counted.skipped);
    put_cases(&written, session, scenario, last, verdict);
    fputs("  </testsuite>\n</testsuites>\n", out);
}
