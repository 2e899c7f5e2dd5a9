#include "mcu/core/lines.h"

static void show(const lines_t *lines, int index) {
    port_t *port = lines->pins[index].port;
    int bit = lines->pins[index].bit;
    port_show(port, (uint8_t)(1 << bit), port->wires[bit]->high ? 0xFF : 0);
}

static void crossing(void *part, const wire_t *wire, double threshold, bool rising) {
    (void)rising;
    lines_t *lines = part;
    const ports_t *ports = lines->ports;
    for (int i = 0; threshold == WIRE_HALF && i < lines->count; i++) {
        if (lines->pins[i].port->wires[lines->pins[i].bit] != wire)
            continue;
        show(lines, i);
        if (!lines->pins[i].asked_for || !ports->hook)
            continue;
        lines->crossing = wire;
        ports->hook(ports->context, ports->core->bus->now);
        lines->crossing = NULL;
    }
}

static void no_load(void *part, wire_t *wire, bus_load_t *load) {
    (void)part;
    (void)wire;
    (void)load;
}

static bool any_is_watched(const lines_t *lines) {
    for (int i = 0; i < lines->count; i++)
        if (lines->pins[i].port->watched >> lines->pins[i].bit & 1)
            return true;
    return false;
}

/* How long it is until the MCU can see the next event on the lines; 0 if none matters. */
static uint64_t cycles_to_wait(const lines_t *lines) {
    const core_t *core = lines->ports->core;
    double next_ns = any_is_watched(lines) ? bus_next_event(core->bus) : NEVER;
    return next_ns == NEVER ? 0 : core_cycles_until(core, next_ns + core->cycle_ns);
}

static avr_cycle_count_t catch_up(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    lines_t *lines = param;
    core_sync_bus(lines->ports->core);
    avr_cycle_timer_cancel(avr, catch_up, lines); /* which an edge may have started again */
    uint64_t cycles = cycles_to_wait(lines);
    return cycles ? avr->cycle + cycles : 0;
}

/* While an interrupt watches a line, the bus may not fall behind. */
static void schedule(void *context) {
    lines_t *lines = context;
    uint64_t cycles = cycles_to_wait(lines);
    if (cycles)
        avr_cycle_timer_register(lines->ports->core->avr, cycles, catch_up, lines);
}

void lines_init(lines_t *lines, ports_t *ports) {
    static const bus_part_kind_t kind = {.load = no_load, .crossing = crossing};
    lines->ports = ports;
    bus_add_part(ports->core->bus, &kind, lines);
    core_listen(ports->core, CORE_LINES_CHANGED, schedule, lines);
    core_listen(ports->core, CORE_CLOCK_CHANGED, schedule, lines);
}

void lines_join(lines_t *lines, port_t *port, int bit, wire_t *wire) {
    if (port->wires[bit])
        return;
    port->wires[bit] = wire;
    port->wired |= (uint8_t)(1 << bit);
    lines->pins[lines->count].port = port;
    lines->pins[lines->count++].bit = bit;
}

void lines_look(lines_t *lines) {
    for (int i = 0; i < lines->count; i++)
        show(lines, i);
    schedule(lines);
}

bool lines_ask(lines_t *lines, const port_t *port, int bit) {
    for (int i = 0; i < lines->count; i++)
        lines->pins[i].asked_for |= lines->pins[i].port == port && lines->pins[i].bit == bit;
    /* At its edge a line is at the threshold itself, so only its direction tells. */
    if (lines->crossing && lines->crossing == port->wires[bit])
        return lines->crossing->high;
    return port_is_high(port, bit);
}
