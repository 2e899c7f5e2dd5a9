#include "mcu/core/claims.h"

#include <stdio.h>
#include <string.h>

static void apply(ports_t *ports, claim_t *claim) {
    core_t *core = ports->core;
    sim_gap_t *gap = &claim->gap;
    bool spoils_run = false;
    gap->pins[0] = 0;
    for (const char *place = claim->places; *place; place += 2) {
        int bit;
        port_t *port = ports_at(ports, place, &bit);
        if (!port)
            continue;
        port->claimed |= (uint8_t)(1 << bit);
        if (claim->how & CLAIM_OUTPUTS && !(core->avr->data[port->ddr] >> bit & 1))
            continue;
        port->gaps[bit] = gap;
        text_append(gap->pins, sizeof gap->pins, "%sP%.2s", *gap->pins ? " " : "", place);
        spoils_run |= (port->wired | port->watched) >> bit & 1;
    }
    if (*gap->pins && (spoils_run || !(claim->how & CLAIM_QUIETLY)))
        gaps_note(&core->gaps, gap->what, gap->pins, spoils_run ? SPOILS_RUN : SPOILS_NO_MORE,
                  core_now_ns(core));
}

static void review(void *context) {
    claims_t *claims = context;
    for (port_t *port = claims->ports->each; port < claims->ports->each + MCU_PORTS; port++) {
        port->claimed = 0;
        memset(port->gaps, 0, sizeof port->gaps);
    }
    for (int i = 0; i < claims->count; i++)
        apply(claims->ports, &claims->list[i]);
    ports_tell_hook(claims->ports);
}

static void reset(void *context) {
    claims_t *claims = context;
    for (int i = 0; i < claims->count; i++)
        claims->list[i].places[0] = 0;
    review(claims);
}

void claims_init(claims_t *claims, ports_t *ports) {
    claims->ports = ports;
    core_listen(ports->core, CORE_RESET, reset, claims);
    core_listen(ports->core, CORE_PINS_CHANGED, review, claims);
}

void claims_set(claims_t *claims, const char *what, const char *places, unsigned how) {
    claim_t *claim = claims->list, *end = claim + claims->count;
    while (claim < end && strcmp(claim->gap.what, what) != 0)
        claim++;
    if (claim == claims->list + GAPS_MOST || !strcmp(claim->places, places))
        return;
    if (claim == end) {
        claims->count++;
        snprintf(claim->gap.what, sizeof claim->gap.what, "%s", what);
        claim->gap.time_ns = core_now_ns(claims->ports->core);
    }
    snprintf(claim->places, sizeof claim->places, "%s", places);
    claim->how = how;
    review(claims);
}
