/* A chip as a part on the bus: what happens on the lines is passed to its keys and its interface.
 */
#include "chips/attach.h"

#include <stddef.h>

#include "chips/link.h"

/* Between these the AVR's input may read either way. */
#define AVR_VIL 0.3
#define AVR_VIH 0.6

static double earlier(double a, double b) {
    return a < b ? a : b;
}

static double next_event(const void *part) {
    const chip_t *chip = part;
    return earlier(earlier(chip->scan_at, chip->blink_at),
                   earlier(chip->link.claim_at, chip->link.output_at));
}

static void run_event(void *part, double time_ns) {
    chip_t *chip = part;
    if (chip->scan_at == time_ns)
        keys_scan(chip);
    else if (chip->blink_at == time_ns)
        ht16k33_blink(chip);
    else
        link_output_due(chip);
}

static void add_load(void *part, wire_t *wire, bus_load_t *load) {
    chip_t *chip = part;
    const chip_interface_t *interface = chip->model->interface;
    if (!chip_alive(chip))
        return;
    bool own_line = wire == chip->dio || wire == chip->clk || wire == chip->stb;
    if (own_line && chip->model->own_pullup_ohms > 0)
        load->pullup_siemens += 1 / chip->model->own_pullup_ohms;
    if (chip->clk == wire && interface->clk_pullup_ohms > 0)
        load->pullup_siemens += 1 / interface->clk_pullup_ohms;
    if (chip->dio != wire)
        return;
    if (interface->dio_pullup_ohms > 0)
        load->pullup_siemens += 1 / interface->dio_pullup_ohms;
    if (chip->link.pulling)
        load->pulldown_siemens +=
            1 / (interface->pulldown_ohms > 0 ? interface->pulldown_ohms : USUAL_PULLDOWN_OHMS);
    if (!chip->link.claimed || wire->drive != DRIVE_HIGH || wire->shorted)
        return;
    if (!wire->contended && !load->contended)
        link_fault(chip, RULE_CONTENTION, "%s is driven high while the chip pulls it low",
                   wire->name);
    load->contended = true;
}

static void data_crossing(chip_t *chip, double threshold, bool rising) {
    chip_link_t *link = &chip->link;
    const chip_interface_t *interface = chip->model->interface;
    if (threshold == (rising ? interface->vih : interface->vil)) {
        link->valid_since = chip->bus->now;
        link->valid_high = rising;
    } else if (threshold == (rising ? interface->vil : interface->vih)) {
        link->valid_since = NEVER;
        link_time(chip, interface->timing.hold, link->hold_from);
        link->hold_from = LONG_AGO;
    }
    /* START and STOP are timed at half the supply. But the chip may have sampled the other level
     * there, as when both lines rise together after a reset, so the end of the swing counts too. */
    double end_of_swing = rising ? fmax(interface->vih, WIRE_HALF) : interface->vil;
    if (interface->two_wire && (threshold == WIRE_HALF || threshold == end_of_swing))
        two_wire_data(chip, rising);
}

static void crossing(void *part, const wire_t *wire, double threshold, bool rising) {
    chip_t *chip = part;
    if (wire == chip->dio) {
        data_crossing(chip, threshold, rising);
    } else if (wire == chip->clk && threshold == WIRE_HALF) {
        chip->counts.clock_edges++;
        if (chip->model->interface->two_wire)
            two_wire_clock(chip, rising);
        else
            three_wire_clock(chip, rising);
        *(rising ? &chip->link.rose : &chip->link.fell) = chip->bus->now;
    } else if (wire == chip->stb && threshold == WIRE_HALF && chip_alive(chip)) {
        three_wire_strobe(chip, rising);
    }
}

static void judge_read(void *part, const wire_t *wire) {
    chip_t *chip = part;
    if (chip->dio != wire || !chip->link.answering)
        return;
    double level = wire_level(wire, chip->bus->now);
    if (level > AVR_VIL && level < AVR_VIH)
        link_fault(chip, RULE_BETWEEN_THRESHOLDS,
                   "the MCU reads %s at %.2f VCC, between %.1f and %.1f", wire->name, level,
                   AVR_VIL, AVR_VIH);
    else if ((level >= AVR_VIH) != chip->link.answer_high)
        link_fault(chip, RULE_EARLY_READ, "the MCU reads %s at %.2f VCC, but the chip sends %d",
                   wire->name, level, chip->link.answer_high);
}

static void disturbed(void *part, const wire_t *wire) {
    chip_t *chip = part;
    if (!wire) {
        link_cut(chip);
    } else if (chip->dio == wire || chip->clk == wire || chip->stb == wire) {
        link_cut(chip);
        chip->read_mode_excused = true;
    }
}

static const bus_part_kind_t chip_kind = {.next_event = next_event,
                                          .run_event = run_event,
                                          .load = add_load,
                                          .crossing = crossing,
                                          .read = judge_read,
                                          .disturbed = disturbed};

chip_t *chip_on(const bus_t *bus, int index) {
    for (int i = 0; i < bus->part_count; i++)
        if (bus->parts[i].kind == &chip_kind && index-- == 0)
            return bus->parts[i].self;
    return NULL;
}

int chip_count_on(const bus_t *bus) {
    int count = 0;
    while (chip_on(bus, count))
        count++;
    return count;
}

chip_t *chip_attach(chip_t *chip, bus_t *bus, const chip_model_t *model,
                    const chip_options_t *options, wire_t *dio, wire_t *clk, wire_t *stb,
                    bool plugged, double head_start_ms) {
    *chip = (chip_t){.model = model,
                     .options = *options,
                     .bus = bus,
                     .index = chip_count_on(bus),
                     .dio = dio,
                     .clk = clk,
                     .stb = stb,
                     .powered = true,
                     .plugged = plugged};
    if (chip->options.power_on_ms == 0)
        chip->options.power_on_ms = model->interface->power_on_ms;
    if (chip->options.scan_ms <= 0)
        chip->options.scan_ms = model->interface->scan_ms;
    dio->has_16k33 |= (model->interface->rules & RULE_I2C) != 0;
    wire_watch(dio, model->interface->vil);
    wire_watch(dio, model->interface->vih);
    chip_restart(chip, -head_start_ms * 1e6);
    bus_add_part(bus, &chip_kind, chip);

    /* Its pull-ups may have raised a line that an earlier chip shares. */
    for (int i = 0; i <= chip->index; i++) {
        chip_t *each = chip_on(bus, i);
        each->link.valid_since = LONG_AGO;
        each->link.valid_high = each->link.dat_high = each->dio->high;
    }
    return chip;
}
