/* What the serial interfaces share: frames, sampling DIO, the output and its delays. */
#include "chips/link.h"

#include <stdarg.h>
#include <stdio.h>

void link_cut(chip_t *chip) {
    chip->link.excused = true;
    chip_forget_edges(chip);
}

static violation_t violation_now(const chip_t *chip, rule_id_t rule) {
    return (violation_t){
        .rule = rule, .chip = chip->index, .time_ns = chip->bus->now, .pc = chip->bus->pc};
}

void link_time(chip_t *chip, rule_id_t rule, double since) {
    bus_t *bus = chip->bus;
    if (since == LONG_AGO || rule == NOT_RATED)
        return;
    if (chip->hooks.measured)
        chip->hooks.measured(chip->hooks.context, chip, rule, since, bus->now);
    if (rules_pass(&bus->rules, rule, bus->now - since, chip->link.excused))
        return;
    violation_t violation = violation_now(chip, rule);
    violation.measured_ns = bus->now - since;
    rules_judge(&bus->rules, &violation, chip->link.excused);
}

void link_fault(chip_t *chip, rule_id_t rule, const char *format, ...) {
    violation_t violation = violation_now(chip, rule);
    va_list args;
    va_start(args, format);
    vsnprintf(violation.detail, sizeof violation.detail, format, args);
    va_end(args);
    rules_judge(&chip->bus->rules, &violation, chip->link.excused);
}

bool link_begin_frame(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (chip->bus->now < chip->ready_at) {
        chip->counts.missed_frames++;
        return false;
    }
    link->in_frame = true;
    link->excused = chip->dio->shorted || chip->clk->shorted || (chip->stb && chip->stb->shorted);
    link->frame = (chip_frame_t){.start_ns = chip->bus->now};
    link->bits = 0;
    link->reading = link->acking = link->sending = link->overridden = link->foreign = false;
    return true;
}

void link_add_byte(chip_t *chip, uint8_t byte) {
    chip_frame_t *frame = &chip->link.frame;
    if (frame->count < FRAME_MAX_BYTES)
        frame->bytes[frame->count] = byte;
    if (frame->count == INT32_MAX)
        return;
    frame->count++;
    frame->written += !chip->link.reading;
}

void link_end_frame(chip_t *chip, int spare_bits) {
    chip_link_t *link = &chip->link;
    if (spare_bits)
        link_fault(chip, RULE_PARTIAL_BYTE, "the frame ends %d bit%s into byte %d", spare_bits,
                   spare_bits == 1 ? "" : "s", link->frame.count + 1);
    link->in_frame = link->answering = false;
    link_output(chip, true, 0);
    link->frame.end_ns = chip->bus->now;
    link->frame.spare_bits = spare_bits;
    link->frame.cut = link->excused;
    if (link->excused)
        chip_forget_edges(chip);
    chip->counts.frames += link->frame.count > 0;
    const chip_hooks_t *hooks = &chip->hooks;
    if (hooks->frame && (link->frame.count || spare_bits))
        hooks->frame(hooks->context, chip, &link->frame);
}

bool link_sample(chip_t *chip) {
    chip_link_t *link = &chip->link;
    const chip_interface_t *interface = chip->model->interface;
    if (link->valid_since != NEVER) {
        link_time(chip, interface->timing.setup, link->valid_since);
        link->hold_from = chip->bus->now;
        return link->valid_high;
    }
    double level = wire_level(chip->dio, chip->bus->now);
    link_fault(chip, RULE_BETWEEN_THRESHOLDS,
               "the chip samples %s at %.2f VCC, between VIL %.2f and VIH %.2f", chip->dio->name,
               level, interface->vil, interface->vih);
    return level > (interface->vil + interface->vih) / 2;
}

void link_check_released(chip_t *chip) {
    if (chip->dio->drive == DRIVE_LOW)
        link_fault(chip, RULE_WRITE_IN_READ_MODE, "%s is driven low during a key bit",
                   chip->dio->name);
}

void link_output(chip_t *chip, bool high, double extra_ns) {
    chip_link_t *link = &chip->link;
    const chip_interface_t *interface = chip->model->interface;
    double now = chip->bus->now;
    if (link->output_at != NEVER && link->will_pull == !high)
        return;
    link->will_pull = !high;
    if (high) {
        link->claim_at = NEVER;
        link->output_at = link->claimed ? now + interface->release_ns + extra_ns : NEVER;
    } else {
        link->claim_at = link->claimed ? NEVER : now + interface->claim_ns;
        link->output_at = link->pulling ? NEVER : now + interface->pull_ns;
    }
}

void link_output_due(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (link->claim_at < link->output_at) {
        link->claimed = true;
    } else {
        link->claimed = link->pulling = link->will_pull;
        link->output_at = NEVER;
    }
    link->claim_at = NEVER;
    bus_resolve(chip->bus, chip->dio);
}
