#include "cli/verdict.h"

#include <inttypes.h>

#include "board/dots.h"
#include "cli/allow.h"
#include "cli/circuit.h"
#include "cli/message.h"

/* A chip that got nothing is nearly always on the wrong pins, so say which ones did move. */
static void explain_silence(session_t *session, const chip_t *chip, sim_error_t *error) {
    sim_t *sim = session->sim;
    if (chip->counts.missed_frames) {
        sim_fail(error, "the firmware talked to the %s only while that was powering up",
                 chip->model->name);
        return;
    }
    char moved[200] = "";
    for (int pin = 0; pin < 12 * 8; pin++) {
        char port = (char)('A' + pin / 8);
        if (sim_touched(sim, port) >> pin % 8 & 1)
            text_append(moved, sizeof moved, " P%c%d", port, pin % 8);
    }
    sim_fail(error,
             "in %.0f ms the firmware never talked to the %s on %s %s, CLK %s%s%s; it moved%s",
             sim_now_ns(sim) / 1e6, chip->model->name, chip->model->interface->data_pin,
             chip->dio->name, chip->clk->name, chip->stb ? ", STB " : "",
             chip->stb ? chip->stb->name : "", *moved ? moved : " no pin");
    const char *missing = session->options->config.chips[chip->index].pins_not_given;
    if (*missing)
        text_append(error->text, sizeof error->text, "; you gave no %s", missing);
}

void verdict_check_chips(verdict_t *verdict, session_t *session) {
    sim_t *sim = session->sim;
    bool ran = !*verdict->stopped.text || sim_cycles(sim);
    if (!ran || sim_crash(sim) || sim_restarts(sim))
        return;
    for (int i = 0; i < session->chip_count; i++) {
        const chip_t *chip = sim_chip(sim, i);
        if (!chip->counts.frames && chip->plugged)
            explain_silence(session, chip, &verdict->silent[i]);
    }
}

bool verdict_rule_applies(session_t *session, rule_id_t rule) {
    int buses = 0;
    for (int i = 0; i < session->chip_count; i++)
        buses |= sim_chip(session->sim, i)->model->interface->rules;
    return rule_table[rule].buses & buses || sim_bus(session->sim)->rules.tally[rule].violations;
}

static void print_table(session_t *session) {
    printf("\n%-12s %11s %10s %6s\n", "Rule", "Limit", "Worst", "Broken");
    bool faults = false;
    for (int id = 0; id < RULE_COUNT; id++) {
        const rule_t *rule = &rule_table[id];
        const rule_tally_t *tally = &sim_bus(session->sim)->rules.tally[id];
        bool timed = rule->limit_ns > 0;
        if (timed ? !verdict_rule_applies(session, id) : !tally->violations)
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
        printf(" %6" PRIu64 "  %s\n", tally->violations,
               tally->violations && session->options->allowed[id] ? "allowed" : rule->meaning);
    }
    if (!faults)
        printf("%-35s %6d\n", "protocol faults", 0);
}

static void print_faults(session_t *session, FILE *out) {
    uint64_t unlisted = sim_violations(session->sim);
    violation_t fault;
    for (int i = 0; sim_fault(session->sim, i, &fault); i++) {
        message_print(out, session->options->allowed[fault.rule] ? "Allowed: " : "Violation: ",
                      sim_violation_text(session->sim, i));
        unlisted -= fault.count;
    }
    if (unlisted)
        fprintf(out, "... and %" PRIu64 " more\n", unlisted);
}

static void print_unnamed_leds(session_t *session, int index) {
    const int most = 8;
    led_list_t list = dots_unnamed(&session->panels[index].board, sim_chip(session->sim, index));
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

/* Prints a problem, if there is one. Returns whether there was. */
static bool report(const sim_error_t *problem) {
    if (*problem->text)
        message_complain(problem->text);
    return *problem->text;
}

static bool report_violations(session_t *session) {
    uint64_t count = 0;
    char names[400] = "";
    for (int id = 0; id < RULE_COUNT; id++) {
        uint64_t violations = sim_bus(session->sim)->rules.tally[id].violations;
        if (violations && !session->options->allowed[id]) {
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

bool verdict_print(const verdict_t *verdict, session_t *session) {
    sim_t *sim = session->sim;
    if (session->printing)
        print_table(session);
    print_faults(session, session->printing ? stdout : stderr);
    for (int i = 0; i < session->chip_count && session->printing; i++)
        print_unnamed_leds(session, i);

    bool broken = report(&verdict->stopped);
    for (int i = 0; i < session->chip_count; i++)
        broken |= report(&verdict->silent[i]);
    if (broken && !session->options->config.mcu && !*sim_firmware(sim)->mcu &&
        !sim_chip(sim, 0)->counts.frames)
        message_complain(SIM_MCU_ASSUMED);
    broken |= report_violations(session);
    for (int i = 0; i < session->chip_count && broken; i++) {
        sim_error_t advice;
        if (circuit_suggest_pins(sim, sim_chip(sim, i), &advice))
            report(&advice);
    }
    broken |= report(&verdict->not_drawn);
    if (broken || !session->printing)
        return !broken;

    uint64_t allowed = sim_violations(sim);
    if (allowed)
        printf("\nPassed in %.0f ms, with %" PRIu64 " allowed violation%s.\n",
               sim_now_ns(sim) / 1e6, allowed, allowed == 1 ? "" : "s");
    else
        printf("\nNo rule broken in %.0f ms.\n", sim_now_ns(sim) / 1e6);
    return true;
}
