#include "circuit/bus.h"

#include <string.h>

void bus_init(bus_t *bus, uint64_t seed) {
    memset(bus, 0, sizeof *bus);
    bus->random = seed;
    bus->drive_at = NEVER;
}

uint32_t bus_random(bus_t *bus) {
    /* A counter, stirred so that neighbouring seeds differ from their first number on. */
    bus->random += 0x9E3779B97F4A7C15u;
    uint64_t bits = bus->random;
    for (int round = 0; round < 2; round++)
        bits = (bits ^ bits >> 31) * 6364136223846793005u;
    return (uint32_t)(bits >> 32);
}

wire_t *bus_wire(bus_t *bus, const char *name, double pullup_ohms, double pf) {
    for (int i = 0; i < bus->wire_count; i++)
        if (!strcmp(bus->wires[i].name, name))
            return &bus->wires[i];
    wire_t *wire = &bus->wires[bus->wire_count++];
    wire_init(wire, name, pullup_ohms, pf);
    return wire;
}

void bus_add_part(bus_t *bus, const bus_part_kind_t *kind, void *self) {
    bus->parts[bus->part_count++] = (bus_part_t){kind, self};
    for (int i = 0; i < bus->wire_count; i++) {
        bus_resolve(bus, &bus->wires[i]);
        wire_settle(&bus->wires[i]);
    }
}

void bus_resolve(bus_t *bus, wire_t *wire) {
    bus_load_t load = {0};
    for (bus_part_t *part = bus->parts; part < bus->parts + bus->part_count; part++)
        part->kind->load(part->self, wire, &load);
    wire->contended = load.contended;
    wire_steer(wire, bus->now, load.pullup_siemens, load.pulldown_siemens);
    if (bus->hooks.curve)
        bus->hooks.curve(bus->hooks.context, wire);
}

static void apply_drives(bus_t *bus) {
    bus->drive_at = NEVER;
    bus->pc = bus->next_pc;
    for (int i = 0; i < bus->wire_count; i++) {
        wire_t *wire = &bus->wires[i];
        if (wire->drive == bus->next_drive[i])
            continue;
        wire->drive = bus->next_drive[i];
        bus_resolve(bus, wire);
    }
}

static void cross(bus_t *bus, wire_t *wire) {
    bool rising;
    double threshold = wire_cross(wire, &rising);
    if (threshold == WIRE_HALF && bus->hooks.edge)
        bus->hooks.edge(bus->hooks.context, wire, bus->now);
    for (bus_part_t *part = bus->parts; part < bus->parts + bus->part_count; part++)
        if (part->kind->crossing)
            part->kind->crossing(part->self, wire, threshold, rising);
}

/* At most one of the indices is not -1. With none, it is the pins that change. */
typedef struct {
    double time_ns;
    int wire, part;
} event_t;

static event_t first_event(const bus_t *bus) {
    event_t first = {bus->drive_at, -1, -1};
    for (int i = 0; i < bus->wire_count; i++)
        if (bus->wires[i].next_crossing < first.time_ns)
            first = (event_t){bus->wires[i].next_crossing, i, -1};
    for (int i = 0; i < bus->part_count; i++) {
        const bus_part_t *part = &bus->parts[i];
        double due = part->kind->next_event ? part->kind->next_event(part->self) : NEVER;
        if (due < first.time_ns)
            first = (event_t){due, -1, i};
    }
    return first;
}

double bus_next_event(const bus_t *bus) {
    return first_event(bus).time_ns;
}

void bus_advance(bus_t *bus, double until) {
    for (event_t next; (next = first_event(bus)).time_ns <= until;) {
        if (next.time_ns > bus->now)
            bus->now = next.time_ns;
        if (next.part >= 0)
            bus->parts[next.part].kind->run_event(bus->parts[next.part].self, next.time_ns);
        else if (next.wire >= 0)
            cross(bus, &bus->wires[next.wire]);
        else
            apply_drives(bus);
    }
    if (until > bus->now)
        bus->now = until;
}

void bus_catch_up(bus_t *bus) {
    bus_advance(bus, bus->owner_now);
}

void bus_drive(bus_t *bus, wire_t *wire, wire_drive_t drive, double at, uint32_t pc) {
    if (bus->drive_at < at)
        bus_advance(bus, bus->drive_at);
    wire_drive_t *next = &bus->next_drive[wire - bus->wires];
    if (*next == drive)
        return;
    *next = drive;
    bus->drive_at = at;
    bus->next_pc = pc;
    if (drive == DRIVE_HIGH)
        wire->driven_high = true;
}

void bus_check_read(bus_t *bus, const wire_t *wire, uint32_t pc) {
    uint32_t writer = bus->pc;
    bus->pc = pc;
    for (bus_part_t *part = bus->parts; part < bus->parts + bus->part_count; part++)
        if (part->kind->read)
            part->kind->read(part->self, wire);
    bus->pc = writer;
}

static void disturb(bus_t *bus, const wire_t *wire) {
    for (bus_part_t *part = bus->parts; part < bus->parts + bus->part_count; part++)
        if (part->kind->disturbed)
            part->kind->disturbed(part->self, wire);
}

void bus_short(bus_t *bus, wire_t *wire, bool shorted) {
    bus_catch_up(bus);
    if (wire->shorted == shorted)
        return;
    wire->shorted = shorted;
    disturb(bus, wire);
    bus_resolve(bus, wire);
}

void bus_abandon(bus_t *bus) {
    bus_catch_up(bus);
    disturb(bus, NULL);
    for (int i = 0; i < bus->wire_count; i++) {
        bus->next_drive[i] = DRIVE_FLOAT;
        bus->wires[i].driven_high = false;
    }
    apply_drives(bus);
}
