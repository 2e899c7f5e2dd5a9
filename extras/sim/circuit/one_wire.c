#include "circuit/one_wire.h"

/* The datasheet's typical times. It allows 15 to 60 µs, and 60 to 240 µs for the presence pulse. */
#define SLOT_NS            30e3 /* the sensor samples the line, and ends a 0 of its own */
#define BEFORE_PRESENCE_NS 30e3
#define PRESENCE_NS        120e3

/* The sheet asks for 480 µs. The margin is for drivers that aim at exactly that. */
#define RESET_NS 440e3

static void enter(one_wire_t *part, one_wire_state_t state, double for_ns, bool pulling) {
    part->state = state;
    part->until = part->bus->now + for_ns;
    part->pulling = pulling;
    bus_resolve(part->bus, part->wire);
}

static double next_event(const void *self) {
    return ((const one_wire_t *)self)->until;
}

static void run_event(void *self, double time_ns) {
    one_wire_t *part = self;
    if (part->state == ONE_WIRE_IN_SLOT)
        ds18b20_take_bit(&part->sensor, part->wire->high, time_ns);
    if (part->state == ONE_WIRE_BEFORE_PRESENCE)
        enter(part, ONE_WIRE_PRESENT, PRESENCE_NS, true);
    else
        enter(part, ONE_WIRE_WAITING, NEVER, false);
}

static void crossing(void *self, const wire_t *wire, double threshold, bool rising) {
    one_wire_t *part = self;
    double now = part->bus->now;
    if (wire != part->wire || threshold != WIRE_HALF || part->unplugged)
        return;
    if (!rising) {
        part->fell = now;
        if (part->state == ONE_WIRE_WAITING)
            enter(part, ONE_WIRE_IN_SLOT, SLOT_NS, !ds18b20_give_bit(&part->sensor, now));
    } else if (now - part->fell >= RESET_NS) {
        ds18b20_reset(&part->sensor);
        enter(part, ONE_WIRE_BEFORE_PRESENCE, BEFORE_PRESENCE_NS, false);
    }
}

static void add_load(void *self, wire_t *wire, bus_load_t *load) {
    const one_wire_t *part = self;
    if (wire == part->wire && part->pulling)
        load->pulldown_siemens += 1 / USUAL_PULLDOWN_OHMS;
}

void one_wire_attach(one_wire_t *part, bus_t *bus, wire_t *wire, ds18b20_rom_t rom) {
    static const bus_part_kind_t kind = {
        .next_event = next_event, .run_event = run_event, .load = add_load, .crossing = crossing};
    *part = (one_wire_t){.bus = bus, .wire = wire, .until = NEVER};
    ds18b20_init(&part->sensor, rom);
    bus_add_part(bus, &kind, part);
}

void one_wire_plug(one_wire_t *part, bool in) {
    bus_catch_up(part->bus);
    if (part->unplugged != in)
        return;
    part->unplugged = !in;
    part->fell = part->bus->now;
    ds18b20_power_up(&part->sensor);
    enter(part, ONE_WIRE_WAITING, NEVER, false);
}
