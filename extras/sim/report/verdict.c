#include "report/verdict.h"

#include <inttypes.h>

#include "board/dots.h"
#include "report/advice.h"
#include "report/allow.h"
#include "report/message.h"

void verdict_check_chips(verdict_t *verdict) {
    session_t *session = verdict->session;
    for (int i = 0; i < session->chip_count && !verdict->cut_short; i++) {
        const chip_t *chip = sim_chip(session->sim, i);
        if (!chip->counts.frames && chip->plugged)
            advice_on_silence(session, chip, &verdict->silent[i]);
    }
}

const char *verdict_excuse(const verdict_t *verdict, rule_id_t rule) {
    if (rule_table[rule].remark)
        return "a remark";
    return verdict->allowed[rule] ? "allowed" : NULL;
}

bool verdict_rule_applies(const verdict_t *verdict, rule_id_t rule) {
    const session_t *session = verdict->session;
    int buses = 0;
    for (int i = 0; i < session->chip_count; i++)
        buses |= sim_chip(session->sim, i)->model->interface->rules;
    return rule_table[rule].buses & buses || sim_bus(session->sim)->rules.tally[rule].violations;
}

static void print_table(const verdict_t *verdict) {
    printf("\n%-12s %11s %10s %6s\n", "Rule", "Limit", "Worst", "Broken");
    bool faults = false;
    for (int id = 0; id < RULE_COUNT; id++) {
        const rule_t *rule = &rule_table[id];
        const rule_tally_t *tally = &sim_bus(verdict->session->sim)->rules.tally[id];
        bool timed = rule->limit_ns > 0;
        if (timed ? !verdict_rule_applies(verdict, id) : !tally->violations)
            continue;
        if (timed) {
            char limit[24], worst[32] = "-";
            snprintf(limit, sizeof limit, "%s %.0f ns", rule->strict ? ">" : ">=", rule->limit_ns);
            if (tally->checks)
                snprintf(worst, sizeof worst, "%.0f ns", tally->worst_ns);
            printf("%-12s %11s %10s", rule->name, limit, worst);
        } else {
            printf("%-35s", rule->name);
            faults = true;
        }
        const char *excuse = tally->violations ? verdict_excuse(verdict, id) : NULL;
        printf(" %6" PRIu64 "  %s\n", tally->violations, excuse ? excuse : rule->meaning);
    }
    if (!faults)
        printf("%-35s %6d\n", "protocol faults", 0);
}

static void print_faults(const verdict_t *verdict, FILE *out) {
    const session_t *session = verdict->session;
    uint64_t unlisted = sim_violations(session->sim);
    violation_t fault;
    for (int i = 0; sim_fault(session->sim, i, &fault); i++) {
        const char *label = verdict->allowed[fault.rule] ? "Allowed: " : "Violation: ";
        message_print(out, rule_table[fault.rule].remark ? "Remark: " : label,
                      sim_violation_text(session->sim, i));
        unlisted -= fault.count;
    }
    if (unlisted)
        fprintf(out, "... and %" PRIu64 " more\n", unlisted);
}

static void print_unnamed_leds(session_t *session, int index) {
    const int most = 8;
    led_list_t list = dots_unnamed(&session->boards[index], sim_chip(session->sim, index));
    if (!list.count)
        return;
    char text[400] = "the wiring";
    if (session->chip_count > 1)
        text_append(text, sizeof text, " of chip %d", index + 1);
    text_append(text, sizeof text, " does not name %d lit LED%s:", list.count,
                list.count == 1 ? "" : "s");
    for (int i = 0; i < list.count && i <= most; i++)
        text_append(text, sizeof text, " %s", i < most ? dots_name(list.leds[i]).text : "and more");
    text_append(text, sizeof text, "; --dots shows every LED, and --wiring describes the board");
    message_print(stdout, "Note: ", text);
}

static void print_mcu(const session_t *session) {
    const sim_t *sim = session->sim;
    double awake_ms = sim_awake_ns(sim) / 1e6, all_ms = sim_now_ns(sim) / 1e6;
    if (awake_ms < all_ms)
        printf("\nThe MCU was awake for %.3f ms of %.0f ms, or %.3g%%.\n", awake_ms, all_ms,
               100 * awake_ms / all_ms);
    else
        puts("\nThe MCU was awake all the time.");
    if (lround(sim_clock_hz(sim)) != (long)session->setup->config.hz)
        printf("The firmware has set its clock to %g MHz.\n", sim_clock_hz(sim) / 1e6);
}

static void warn_of_gaps(const sim_t *sim) {
    const sim_gap_t *gap;
    for (int i = 0; (gap = sim_gap(sim, i)); i++) {
        sim_error_t warning;
        sim_fail(&warning, "from %.3f ms on, %s", gap->time_ns / 1e6, advice_on_gap(gap).text);
        message_warn(warning.text);
    }
}

/* Prints a problem, if there is one. Returns whether there was. */
static bool report(const sim_error_t *problem) {
    if (*problem->text)
        message_complain(problem->text);
    return *problem->text;
}

static bool report_violations(const verdict_t *verdict) {
    uint64_t count = 0;
    char names[400] = "";
    for (int id = 0; id < RULE_COUNT; id++) {
        uint64_t violations = sim_bus(verdict->session->sim)->rules.tally[id].violations;
        if (violations && !verdict_excuse(verdict, id)) {
            text_append(names, sizeof names, "%s%s", count ? "," : "", allow_name(id).text);
            count += violations;
        }
    }
    sim_error_t problem = {""};
    if (count)
        sim_fail(&problem, "%" PRIu64 " violation%s of the datasheet; to accept %s, add --allow %s",
                 count, count == 1 ? "" : "s", count == 1 ? "it" : "them", names);
    return report(&problem);
}

/* Returns whether anything went wrong. */
static bool report_problems(const verdict_t *verdict) {
    const session_t *session = verdict->session;
    sim_t *sim = session->sim;
    bool broken = report(&verdict->stopped);
    for (int i = 0; i < session->chip_count; i++)
        broken |= report(&verdict->silent[i]);
    if (broken && !session->setup->config.mcu && !*sim_firmware(sim)->mcu &&
        !sim_chip(sim, 0)->counts.frames)
        message_complain(SIM_MCU_ASSUMED);
    broken |= report_violations(verdict);
    for (int i = 0; i < session->chip_count && broken; i++) {
        sim_error_t advice;
        if (advice_on_pins(sim, sim_chip(sim, i), &advice))
            report(&advice);
    }
    return report(&verdict->not_drawn) || broken;
}

static void print_pass(sim_t *sim) {
    uint64_t allowed = sim_violations(sim) - rules_remarks(&sim_bus(sim)->rules);
    if (allowed)
        printf("Passed in %.0f ms, with %" PRIu64 " allowed violation%s", sim_now_ns(sim) / 1e6,
               allowed, allowed == 1 ? "" : "s");
    else
        printf("No rule broken in %.0f ms", sim_now_ns(sim) / 1e6);
    puts(sim_gap_in_run(sim) ? ", but a real MCU may do otherwise: see the warning." : ".");
}

bool verdict_print(const verdict_t *verdict, bool quiet) {
    session_t *session = verdict->session;
    if (!quiet)
        print_table(verdict);
    print_faults(verdict, quiet ? stderr : stdout);
    for (int i = 0; i < session->chip_count && !quiet; i++)
        print_unnamed_leds(session, i);
    if (!quiet)
        print_mcu(session);
    warn_of_gaps(session->sim);
    bool clean = !report_problems(verdict);
    if (clean && !quiet)
        print_pass(session->sim);
    return clean;
}
