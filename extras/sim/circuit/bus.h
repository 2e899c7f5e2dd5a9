/* The lines, the parts on them and the checker, run from event to event. It knows no AVR and no
 * chip: its owner says what the pins do and when, and each part says what it does to the lines. */
#ifndef SIM_BUS_H
#define SIM_BUS_H

#include "circuit/rules.h"
#include "circuit/wire.h"

enum {
    BUS_MAX_PARTS = 12,
    BUS_MAX_WIRES = 19 /* three for each of four LED chips and a clock chip, and four sensors */
};

/* What the parts together do to one line. */
typedef struct {
    double pullup_siemens, pulldown_siemens;
    bool contended; /* the MCU drives it high against one of them */
} bus_load_t;

/* How the bus talks to one kind of part. Only load must be given. */
typedef struct {
    /* When the part next acts by itself, or NEVER; and the call that lets it. */
    double (*next_event)(const void *part);
    void (*run_event)(void *part, double time_ns);
    /* Adds the part's pull-up and output on this line to the load. */
    void (*load)(void *part, wire_t *wire, bus_load_t *load);
    /* The line has passed a level that was given to wire_watch, or half the supply. */
    void (*crossing)(void *part, const wire_t *wire, double threshold, bool rising);
    /* The MCU reads the line now. */
    void (*read)(void *part, const wire_t *wire);
    /* A short on this line has begun or ended. With NULL, the MCU has been reset. */
    void (*disturbed)(void *part, const wire_t *wire);
} bus_part_kind_t;

typedef struct {
    const bus_part_kind_t *kind;
    void *self;
} bus_part_t;

/* Set any of these. They must not run the simulation or inject faults. */
typedef struct {
    void *context;
    void (*edge)(void *context, const wire_t *wire, double time_ns); /* wire->high has changed */
    void (*curve)(void *context, const wire_t *wire); /* it has started on a new one */
} bus_hooks_t;

typedef struct bus {
    double now;
    wire_t wires[BUS_MAX_WIRES];
    bus_part_t parts[BUS_MAX_PARTS];
    int wire_count, part_count;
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

/* Adds a part before the run begins, and settles every line. The caller keeps the part's memory. */
void bus_add_part(bus_t *bus, const bus_part_kind_t *kind, void *self);

/* The time of the next change of a pin, crossing of a line or event of a part; or NEVER. */
double bus_next_event(const bus_t *bus);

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

/* ---- For the parts */

uint32_t bus_random(bus_t *bus);

/* Runs up to the owner's time. Call it before changing a part from outside. */
void bus_catch_up(bus_t *bus);

/* Call it when what a part does to the line has changed. */
void bus_resolve(bus_t *bus, wire_t *wire);

#endif
