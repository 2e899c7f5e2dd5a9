#include "report/junit.h"

#include <inttypes.h>

#include "report/advice.h"
#include "report/xml.h"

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

static void put_step(suite_t *suite, const step_result_t *step, const verdict_t *verdict) {
    case_t test = {"steps", step->name, PASSED, "", step->spent_ms};
    if (step->failed)
        test = (case_t){"steps", step->name, FAILED, verdict->stopped.text, step->spent_ms};
    else if (!step->plays)
        test = (case_t){"steps", step->name, SKIPPED, "the run ended before this step", 0};
    put_case(suite, test);
}

static void put_rule(suite_t *suite, const verdict_t *verdict, rule_id_t rule) {
    const session_t *session = verdict->session;
    uint64_t count = sim_bus(session->sim)->rules.tally[rule].violations;
    const char *excuse = verdict_excuse(verdict, rule);
    char message[4096] = "";
    if (count)
        snprintf(message, sizeof message, "%" PRIu64 " violation%s%s%s", count,
                 count == 1 ? "" : "s", excuse ? ", " : "", excuse ? excuse : "");
    violation_t fault;
    for (int i = 0; count && sim_fault(session->sim, i, &fault); i++)
        if (fault.rule == rule)
            text_append(message, sizeof message, "\n%s", sim_violation_text(session->sim, i));
    put_case(suite, (case_t){"rules", rule_table[rule].name, count && !excuse ? FAILED : PASSED,
                             message, 0});
}

static void put_check(suite_t *suite, const char *name, const char *problem) {
    put_case(suite, (case_t){"run", name, *problem ? FAILED : PASSED, problem, 0});
}

static void put_talk(suite_t *suite, const verdict_t *verdict, const chip_t *chip) {
    char name[80];
    snprintf(name, sizeof name, "the firmware talks to chip %d, a %s", chip->index + 1,
             chip->model->name);
    if (verdict->cut_short && !chip->counts.frames)
        put_case(suite, (case_t){"run", name, SKIPPED, "the run ended before it did", 0});
    else
        put_check(suite, name, verdict->silent[chip->index].text);
}

static void put_cases(suite_t *suite, const step_result_t *steps, int count,
                      const verdict_t *verdict) {
    const session_t *session = verdict->session;
    for (int i = 0; i < count; i++)
        if (steps[i].name)
            put_step(suite, &steps[i], verdict);
    /* If no step stopped the run, it was a crash outside of any. */
    bool crashed = sim_crash(session->sim) || sim_restarts(session->sim) || !suite->failures;
    put_check(suite, "the firmware does not crash", crashed ? verdict->stopped.text : "");
    for (int i = 0; i < session->chip_count; i++)
        put_talk(suite, verdict, sim_chip(session->sim, i));
    const sim_gap_t *gap;
    for (int i = 0; (gap = sim_gap(session->sim, i)); i++) {
        sim_error_t reason = advice_on_gap(gap);
        put_case(suite, (case_t){"not simulated", gap->what, SKIPPED, reason.text, 0});
    }
    if (*verdict->not_drawn.text)
        put_check(suite, "the pictures are drawn", verdict->not_drawn.text);
    for (int id = 0; id < RULE_COUNT; id++)
        if (verdict_rule_applies(verdict, id))
            put_rule(suite, verdict, id);
}

void junit_write(const char *name, const step_result_t *steps, int count, const verdict_t *verdict,
                 FILE *out) {
    suite_t counted = {0}, written = {.out = out};
    put_cases(&counted, steps, count, verdict);
    char counts[160];
    snprintf(counts, sizeof counts, "tests=\"%d\" failures=\"%d\" errors=\"0\" time=\"%.3f\"",
             counted.tests, counted.failures, sim_now_ns(verdict->session->sim) / 1e9);
    fprintf(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites %s>\n  <testsuite",
            counts);
    put_attribute("name", name, out);
    fprintf(out, " %s skipped=\"%d\">\n", counts, counted.skipped);
    put_cases(&written, steps, count, verdict);
    fputs("  </testsuite>\n</testsuites>\n", out);
}
