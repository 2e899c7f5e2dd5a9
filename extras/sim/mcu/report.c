/* The checker's violations in words, and the gaps. */
#include <inttypes.h>
#include <string.h>

#include "mcu/simulation.h"

typedef struct {
    char name[80];
} function_t;

uint64_t sim_violations(const sim_t *sim) {
    return sim->bus.rules.violations;
}

void sim_clear_rules(sim_t *sim) {
    memset(&sim->bus.rules, 0, sizeof sim->bus.rules);
}

static function_t function_at(const sim_t *sim, uint32_t pc) {
    function_t function;
    firmware_function(&sim->firmware, pc, function.name, sizeof function.name);
    return function;
}

/* The checker tells instructions apart, but a reader sees one fault in one function. */
static bool same_fault(const sim_t *sim, const violation_t *a, const violation_t *b) {
    return a->rule == b->rule && a->chip == b->chip &&
           !strcmp(function_at(sim, a->pc).name, function_at(sim, b->pc).name);
}

bool sim_fault(const sim_t *sim, int index, violation_t *fault) {
    const violation_t *kept = sim->bus.rules.first, *end = kept + sim->bus.rules.kept;
    for (const violation_t *each = kept; each < end; each++) {
        const violation_t *earliest = kept;
        while (!same_fault(sim, earliest, each))
            earliest++;
        if (earliest < each || index-- != 0)
            continue;
        *fault = *each;
        for (const violation_t *later = each + 1; later < end; later++)
            fault->count += same_fault(sim, each, later) ? later->count : 0;
        return true;
    }
    return false;
}

const char *sim_violation_text(sim_t *sim, int index) {
    violation_t fault;
    if (!sim_fault(sim, index, &fault))
        return "";
    const rule_t *rule = &rule_table[fault.rule];
    char *text = sim->violation.text;
    const size_t size = sizeof sim->violation.text;
    snprintf(text, size, "%s", rule->name);
    if (sim->chip_count > 1 && fault.chip >= 0)
        text_append(text, size, " on chip %d", fault.chip + 1);
    text_append(text, size, " at %.6f ms: ", fault.time_ns / 1e6);
    if (rule->limit_ns > 0)
        text_append(text, size, "%.0f ns, limit %s %.0f ns (%s), ", fault.measured_ns,
                    rule->strict ? "over" : "at least", rule->limit_ns, rule->meaning);
    else
        text_append(text, size, "%s, ", fault.detail);

    const symbol_t *called =
        callers_called_at(&sim->mcu.ports.callers, sim->mcu.core.avr, fault.pc);
    function_t function = function_at(sim, fault.pc);
    if (called)
        text_append(text, size, "in %s, called %s", function_at(sim, called->address).name,
                    *function.name ? "from " : "");
    if (*function.name)
        text_append(text, size, "%s%s ", called ? "" : "in ", function.name);
    text_append(text, size, "at PC 0x%04X", fault.pc);
    if (fault.count > 1)
        text_append(text, size, "; %" PRIu64 " times in all", fault.count);
    return text;
}

const sim_gap_t *sim_gap(const sim_t *sim, int index) {
    return index >= 0 && index < sim->mcu.core.gaps.count ? &sim->mcu.core.gaps.list[index] : NULL;
}

void sim_on_gap(sim_t *sim, sim_gap_hook_t *hook, void *context) {
    sim->mcu.core.gaps.hook = hook;
    sim->mcu.core.gaps.context = context;
}

const sim_gap_t *sim_gap_on_pin(sim_t *sim, const char *pin) {
    int bit;
    const port_t *port = simulation_pin(sim, pin, &bit);
    return port ? port->gaps[bit] : NULL;
}

const sim_gap_t *sim_gap_on_serial(const sim_t *sim) {
    return sim->mcu.core.gaps.first[SPOILS_SERIAL];
}

const sim_gap_t *sim_gap_in_run(const sim_t *sim) {
    return sim->mcu.core.gaps.first[SPOILS_RUN];
}
