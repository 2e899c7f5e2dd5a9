/* The lines, the chips on them and the checker, run from event to event. It knows no AVR: whoever
 * owns it says what the pins do and when. */
#ifndef SIM_BUS_H
#define SIM_BUS_H

#include "chip.h"

enum {
    BUS_MAX_CHIPS = 4,
    BUS_MAX_WIRES = 3 * BUS_MAX_CHIPS
};

/* Set any of these. They must not run the simulation or inject faults. */
typedef struct {
    void *context;
    void (*frame)(void *context, const chip_t *chip, const chip_frame_t *frame);
    void (*view)(void *context, const chip_t *chip, double time_ns); /* chip->view has changed */
    void (*edge)(void *context, const wire_t *wire, double time_ns); /* wire->high has changed */
    void (*curve)(void *context, const wire_t *wire); /* it has started on a new one */
    /* A rated time has been measured, up to time_ns. */
    void (*measured)(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                     double time_ns);
} bus_hooks_t;

typedef struct bus {
    double now;
    wire_t wires[BUS_MAX_WIRES];
    chip_t chips[BUS_MAX_CHIPS];
    int wire_count, chip_count;
    rules_t rules;
    bus_hooks_t hooks;
    uint64_t random;
    uint32_t pc; /* where violations are blamed */

    double owner_now; /* faults and keys act at this time, if it is later than now */
    double drive_at;  /* the pins' next change, which a reader may still be too early for */
    wire_drive_t next_drive[BUS_MAX_WIRES];
    uint32_t next_pc;
} bus_t;

void bus_init(bus_t *bus, uint64_t seed);

/* The line of that name, which is added if it is new. */
wire_t *bus_wire(bus_t *bus, const char *name, double pullup_ohms, double pf);

/* Adds a chip whose power came head_start_ms ago. stb is NULL on two wires. */
chip_t *bus_add_chip(bus_t *bus, const chip_model_t *model, const chip_options_t *options,
                     wire_t *dio, wire_t *clk, wire_t *stb, bool plugged, double head_start_ms);

/* Runs every event up to and including that time. */
void bus_advance(bus_t *bus, double until);

/* Says what a pin does from a time on. Times must not go back. */
void bus_drive(bus_t *bus, wire_t *wire, wire_drive_t drive, double at, uint32_t pc);

/* Judges the MCU's reading of a line, now. */
void bus_check_read(bus_t *bus, const wire_t *wire, uint32_t pc);

/* Shorts a line to ground, or ends that. */
void bus_short(bus_t *bus, wire_t *wire, bool shorted);

/* The MCU has been reset: its pins float, and what it was sending is cut. */
void bus_abandon(bus_t *bus);

#endif
