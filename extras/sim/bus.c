#include <string.h>

#include "link.h"

/* Between these the AVR's input may read either way. */
#define AVR_VIL 0.3
#define AVR_VIH 0.6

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

chip_t *bus_add_chip(bus_t *bus, const chip_model_t *model, const chip_options_t *options,
                     wire_t *dio, wire_t *clk, wire_t *stb, bool plugged, double head_start_ms) {
    chip_t *chip = &bus->chips[bus->chip_count];
    *chip = (chip_t){.model = model,
                     .options = *options,
                     .bus = bus,
                     .index = bus->chip_count,
                     .dio = dio,
                     .clk = clk,
                     .stb = stb,
                     .powered = true,
                     .plugged = plugged};
    bus->chip_count++;
    if (chip->options.power_on_ms == 0)
        chip->options.power_on_ms = model->interface->power_on_ms;
    if (chip->options.scan_ms <= 0)
        chip->options.scan_ms = model->interface->scan_ms;
    wire_watch(dio, model->interface->vil);
    wire_watch(dio, model->interface->vih);
    chip_restart(chip, -head_start_ms * 1e6);

    for (int i = 0; i < bus->wire_count; i++) {
        bus_resolve(bus, &bus->wires[i]);
        wire_settle(&bus->wires[i]);
    }
    for (int i = 0; i < bus->chip_count; i++) {
        chip_link_t *link = &bus->chips[i].link;
        link->valid_since = LONG_AGO;
        link->valid_high = link->dat_high = bus->chips[i].dio->high;
    }
    return chip;
}

void bus_resolve(bus_t *bus, wire_t *wire) {
    double siemens = 0;
    int pulling = 0;
    chip_t *claimant = NULL;
    for (chip_t *chip = bus->chips; chip < bus->chips + bus->chip_count; chip++) {
        const chip_interface_t *interface = chip->model->interface;
        if (!chip_alive(chip))
            continue;
        if (chip->clk == wire && interface->clk_pullup_ohms > 0)
            siemens += 1 / interface->clk_pullup_ohms;
        if (chip->dio != wire)
            continue;
        if (interface->dio_pullup_ohms > 0)
            siemens += 1 / interface->dio_pullup_ohms;
        pulling += chip->link.pulling;
        if (chip->link.claimed)
            claimant = chip;
    }
    bool contended = claimant && wire->drive == DRIVE_HIGH && !wire->shorted;
    if (contended && !wire->contended)
        link_fault(claimant, RULE_CONTENTION, "%s is driven high while the chip pulls it low",
                   wire->name);
    wire->contended = contended;
    wire_steer(wire, bus->now, siemens, pulling);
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
    for (int i = 0; i < bus->chip_count; i++)
        link_crossing(&bus->chips[i], wire, threshold, rising);
}

static double earlier(double a, double b) {
    return a < b ? a : b;
}

void bus_advance(bus_t *bus, double until) {
    for (;;) {
        double next = bus->drive_at;
        wire_t *wire = NULL;
        chip_t *chip = NULL;
        for (int i = 0; i < bus->wire_count; i++) {
            if (bus->wires[i].next_crossing < next) {
                wire = &bus->wires[i];
                next = wire->next_crossing;
            }
        }
        for (chip_t *each = bus->chips; each < bus->chips + bus->chip_count; each++) {
            double due = earlier(each->scan_at, earlier(each->link.claim_at, each->link.output_at));
            if (due < next) {
                chip = each;
                next = due;
            }
        }
        if (next > until)
            break;
        if (next > bus->now)
            bus->now = next;
        if (chip && chip->scan_at == next)
            keys_scan(chip);
        else if (chip)
            link_output_due(chip);
        else if (wire)
            cross(bus, wire);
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
    for (chip_t *chip = bus->chips; chip < bus->chips + bus->chip_count; chip++) {
        if (chip->dio != wire || !chip->link.answering)
            continue;
        double level = wire_level(wire, bus->now);
        uint32_t writer = bus->pc;
        bus->pc = pc;
        if (level > AVR_VIL && level < AVR_VIH)
            link_fault(chip, RULE_BETWEEN_THRESHOLDS,
                       "the MCU reads %s at %.2f VCC, between %.1f and %.1f", wire->name, level,
                       AVR_VIL, AVR_VIH);
        else if ((level >= AVR_VIH) != chip->link.answer_high)
            link_fault(chip, RULE_EARLY_READ, "the MCU reads %s at %.2f VCC, but the chip sends %d",
                       wire->name, level, chip->link.answer_high);
        bus->pc = writer;
    }
}

void bus_short(bus_t *bus, wire_t *wire, bool shorted) {
    bus_catch_up(bus);
    if (wire->shorted == shorted)
        return;
    wire->shorted = shorted;
    for (chip_t *chip = bus->chips; chip < bus->chips + bus->chip_count; chip++) {
        if (chip->dio == wire || chip->clk == wire || chip->stb == wire) {
            link_cut(chip);
            chip->read_mode_excused = true;
        }
    }
    bus_resolve(bus, wire);
}

void bus_abandon(bus_t *bus) {
    bus_catch_up(bus);
    for (int i = 0; i < bus->chip_count; i++)
        link_cut(&bus->chips[i]);
    for (int i = 0; i < bus->wire_count; i++) {
        bus->next_drive[i] = DRIVE_FLOAT;
        bus->wires[i].driven_high = false;
    }
    apply_drives(bus);
}
