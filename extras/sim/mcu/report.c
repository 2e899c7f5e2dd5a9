/* The checker's verdict in words. */
#include <inttypes.h>
#include <string.h>

#include "mcu/mcu.h"

uint64_t sim_violations(const sim_t *sim) {
    return sim->bus.rules.violations;
}

void sim_clear_rules(sim_t *sim) {
    memset(&sim->bus.rules, 0, sizeof sim->bus.rules);
}

const char *sim_violation_text(sim_t *sim, int index) {
    if (index < 0 || index >= sim->bus.rules.kept)
        return "";
    const violation_t *violation = &sim->bus.rules.first[index];
    const rule_t *rule = &rule_table[violation->rule];
    char what[160], chip[24] = "", function[80];
    if (rule->limit_ns > 0)
        snprintf(what, sizeof what, "%.0f ns, limit %s %.0f ns (%s)", violation->measured_ns,
                 rule->strict ? "over" : "at least", rule->limit_ns, rule->meaning);
    else
        snprintf(what, sizeof what, "%s", violation->detail);
    if (sim->chip_count > 1 && violation->chip >= 0)
        snprintf(chip, sizeof chip, " on chip %d", violation->chip + 1);
    firmware_function(&sim->firmware, violation->pc, function, sizeof function);
    sim_fail(&sim->violation, "%s%s at %.6f ms: %s, %s%s%sat PC 0x%04X", rule->name, chip,
             violation->time_ns / 1e6, what, *function ? "in " : "", function, *function ? " " : "",
             violation->pc);
    return sim->violation.text;
}

static void print_time(const rule_t *rule, const rule_tally_t *tally, FILE *out) {
    char limit[24], worst[32] = "-";
    snprintf(limit, sizeof limit, "%s %.0f ns", rule->strict ? ">" : ">=", rule->limit_ns);
    if (tally->checks)
        snprintf(worst, sizeof worst, "%.0f ns", tally->worst_ns);
    fprintf(out, "%-22s %11s %12s %7" PRIu64 "  %s\n", rule->name, limit, worst, tally->violations,
            rule->meaning);
}

void sim_print_rules(sim_t *sim, FILE *out) {
    const rules_t *rules = &sim->bus.rules;
    int buses = 0;
    for (int i = 0; i < sim->chip_count; i++)
        buses |= sim->chips[i].model->interface->two_wire ? RULE_TWO_WIRE : RULE_THREE_WIRE;

    fprintf(out, "%-22s %11s %12s %7s\n", "Rule", "Limit", "Worst", "Broken");
    bool faults = false;
    for (int id = 0; id < RULE_COUNT; id++) {
        const rule_t *rule = &rule_table[id];
        const rule_tally_t *tally = &rules->tally[id];
        if (rule->limit_ns > 0 && rule->buses & buses) {
            print_time(rule, tally, out);
        } else if (tally->violations) {
            fprintf(out, "%-22s %32" PRIu64 "  %s\n", rule->name, tally->violations, rule->meaning);
            faults = true;
        }
    }
    if (!faults)
        fprintf(out, "%-22s %32d\n", "protocol faults", 0);
    for (int i = 0; i < rules->kept; i++)
        fprintf(out, "Violation: %s\n", sim_violation_text(sim, i));
    if (rules->violations > (uint64_t)rules->kept)
        fprintf(out, "... and %" PRIu64 " more\n", rules->violations - (uint64_t)rules->kept);
}
