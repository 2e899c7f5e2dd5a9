#include "circuit/wire.h"

#include <stdio.h>

#define AVR_DRIVER_OHMS 40.0
#define AVR_PULLUP_OHMS 35e3
#define SHORT_OHMS      1e-3
#define LEAST_PF        1e-3 /* keeps the time constant above zero */

void wire_init(wire_t *wire, const char *name, double pullup_ohms, double pf) {
    *wire = (wire_t){
        .pullup_ohms = pullup_ohms, .pf = fmax(pf, LEAST_PF), .tau = 1, .next_crossing = NEVER};
    snprintf(wire->name, sizeof wire->name, "%s", name);
    wire_watch(wire, WIRE_HALF);
}

void wire_watch(wire_t *wire, double threshold) {
    for (int i = 0; i < wire->threshold_count; i++)
        if (wire->thresholds[i] == threshold)
            return;
    int at = wire->threshold_count++;
    for (; at && wire->thresholds[at - 1] > threshold; at--)
        wire->thresholds[at] = wire->thresholds[at - 1];
    wire->thresholds[at] = threshold;
}

double wire_level(const wire_t *wire, double now) {
    double taus = (now - wire->start) / wire->tau;
    return taus > 30 ? wire->target : wire->target + (wire->from - wire->target) * exp(-taus);
}

/* Of the MCU's pin alone. Infinite while it floats. */
static double pin_ohms(const wire_t *wire) {
    if (wire->drive == DRIVE_FLOAT)
        return INFINITY;
    return wire->drive == DRIVE_PULLUP ? AVR_PULLUP_OHMS : AVR_DRIVER_OHMS;
}

double wire_pin_level(const wire_t *wire, double now) {
    double line = wire_level(wire, now), source = wire->drive != DRIVE_LOW;
    return line + (source - line) * wire->series_ohms / (wire->series_ohms + pin_ohms(wire));
}

static bool heading_up(const wire_t *wire) {
    return wire->above < wire->threshold_count && wire->target > wire->thresholds[wire->above];
}

static void find_crossing(wire_t *wire) {
    double threshold;
    if (heading_up(wire)) {
        threshold = wire->thresholds[wire->above];
    } else if (wire->above && wire->target < wire->thresholds[wire->above - 1]) {
        threshold = wire->thresholds[wire->above - 1];
    } else {
        wire->next_crossing = NEVER;
        return;
    }
    /* Rounding can leave the line a hair past the threshold already. */
    double ratio = (wire->from - wire->target) / (threshold - wire->target);
    wire->next_crossing = wire->start + (ratio > 1 ? wire->tau * log(ratio) : 0);
}

void wire_steer(wire_t *wire, double now, double pullup_siemens, double pulldown_siemens) {
    double up = 0, down = pulldown_siemens;
    bool driven = wire->drive == DRIVE_LOW || wire->drive == DRIVE_HIGH;
    /* Beside a driver that has no resistor in its way, the pull-ups are too weak to matter. */
    if (!driven || wire->series_ohms > 0)
        up = pullup_siemens + (wire->pullup_ohms > 0 ? 1 / wire->pullup_ohms : 0);
    *(wire->drive == DRIVE_LOW ? &down : &up) += 1 / (pin_ohms(wire) + wire->series_ohms);
    if (wire->shorted) {
        up = 0;
        down = 1 / SHORT_OHMS;
    }
    wire->from = wire_level(wire, now);
    wire->start = now;
    if (up + down > 0) {
        wire->target = up / (up + down);
        wire->tau = wire->pf * 1e-3 / (up + down);
    } else {
        wire->target = wire->from; /* a floating line keeps its charge */
    }
    find_crossing(wire);
}

void wire_settle(wire_t *wire) {
    bool rising;
    wire->from = wire->target;
    while (wire->next_crossing != NEVER)
        wire_cross(wire, &rising);
}

double wire_cross(wire_t *wire, bool *rising) {
    *rising = heading_up(wire);
    double threshold = *rising ? wire->thresholds[wire->above++] : wire->thresholds[--wire->above];
    if (threshold == WIRE_HALF)
        wire->high = *rising;
    find_crossing(wire);
    return threshold;
}
