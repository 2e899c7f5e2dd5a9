/* Frames on two wires: START, bytes with their ninth clock, and STOP. What the bytes mean is left
 * to the chip's family. */
#include "chips/link.h"

/* link.bits counts rising clock edges. These are its values after the byte's own bits. */
enum {
    BYTE_DONE = 8,
    NINTH_DONE = 9
};

/* A slow chip needs this long for each clock: a tenth less than at 100 kHz. */
#define SLOW_PERIOD_NS 9090

static const chip_interface_t *interface_of(const chip_t *chip) {
    return chip->model->interface;
}

static int bit_number(const chip_t *chip) {
    return interface_of(chip)->low_bit_first ? chip->link.bits : 7 - chip->link.bits;
}

static void put_out(chip_t *chip, bool high, double extra_ns) {
    chip->link.answer_high = high;
    link_output(chip, high, extra_ns);
}

static void clock_fell(chip_t *chip) {
    chip_link_t *link = &chip->link;
    const chip_timing_t *timing = &interface_of(chip)->timing;
    if (link->rose > link->frame.start_ns)
        link_time(chip, timing->high, link->rose);
    else
        link_time(chip, timing->start_hold, link->frame.start_ns);

    double extra_ns = 0;
    link->overridden = false;
    if (link->bits == NINTH_DONE) {
        extra_ns = link->acking ? chip->options.ack_extra_ns : 0;
        link->bits = 0;
        link->acking = false;
        link->sending = link->reading && family_of(chip)->give_byte(chip, &link->out);
    }
    bool own_bit = link->sending && link->bits < BYTE_DONE;
    if (own_bit && chip->options.key_bits_on_rise) {
        link->answering = false;
        if (!link->bits)
            put_out(chip, true, extra_ns);
        return;
    }
    link->answering = own_bit;
    put_out(chip, own_bit ? link->out >> bit_number(chip) & 1 : !link->acking, extra_ns);
}

static void ninth_clock(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (link->acking) {
        link->dat_high = false;
        link->answering = !interface_of(chip)->ack_ends_on_rise;
        if (!link->answering)
            put_out(chip, true, 0);
    } else if (link->sending) {
        link->dat_high = link_sample(chip);
        family_of(chip)->ninth_bit(chip, link->dat_high);
    }
    link->bits = NINTH_DONE;
}

static void end_byte(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link_add_byte(chip, link->shift);
    if (!link->reading)
        link->acking = family_of(chip)->take_byte(chip, link->shift);
    else if (link->sending)
        link->acking = !family_of(chip)->ninth_bit;
    else
        link_fault(chip, RULE_KEY_BYTES, "byte %d is read; the %s has %d", link->frame.count - 1,
                   chip->model->name, chip->model->key_bytes);
    if (interface_of(chip)->no_ack) {
        link->acking = false;
        link->bits = 0;
    }
}

/* The chip takes no more notice of this frame, and does not report it. */
static void drop_frame(chip_t *chip) {
    chip->link.in_frame = chip->link.answering = false;
    put_out(chip, true, 0);
}

static void clock_rose(chip_t *chip) {
    chip_link_t *link = &chip->link;
    const chip_timing_t *timing = &interface_of(chip)->timing;
    link_time(chip, timing->low, link->fell);
    if (link->rose > link->frame.start_ns) {
        link_time(chip, timing->period, link->rose);
        if (chip->options.slow && chip->bus->now - link->rose < SLOW_PERIOD_NS) {
            chip->counts.missed_frames++;
            drop_frame(chip);
            return;
        }
    }
    if (family_of(chip)->clock_rose)
        family_of(chip)->clock_rose(chip);
    if (link->bits == BYTE_DONE) {
        ninth_clock(chip);
        return;
    }
    if (!link->bits) {
        link->byte_began = chip->bus->now;
        link->shift = 0;
    }
    if (link->sending) {
        link_check_released(chip);
        link->answering = true;
        put_out(chip, link->out >> bit_number(chip) & 1, 0);
        link->overridden = chip->dio->drive == DRIVE_LOW;
        link->dat_high = link->answer_high && !link->overridden;
    } else {
        link->dat_high = link_sample(chip);
    }
    link->shift |= (uint8_t)(link->dat_high << bit_number(chip));
    if (++link->bits == BYTE_DONE)
        end_byte(chip);
    if (link->foreign)
        drop_frame(chip);
}

static void end_idle(chip_t *chip) {
    link_time(chip, interface_of(chip)->timing.idle, chip->link.frame_ended);
    chip->link.frame_ended = LONG_AGO;
}

void two_wire_clock(chip_t *chip, bool rising) {
    if (!chip->link.in_frame)
        end_idle(chip);
    else if (rising)
        clock_rose(chip);
    else
        clock_fell(chip);
}

/* START and STOP need CLK high, and the clock that gets it there is not a bit. */
static void end_frame(chip_t *chip) {
    int bits = chip->link.bits;
    link_end_frame(chip, bits == NINTH_DONE || !bits ? 0 : bits - 1);
}

void two_wire_data(chip_t *chip, bool rising) {
    chip_link_t *link = &chip->link;
    const chip_interface_t *interface = interface_of(chip);
    if (link->dat_high == rising)
        return;
    link->dat_high = rising;
    /* The chip does not take its own late output for a START or STOP. */
    bool own =
        link->in_frame && link->answering && !link->overridden && rising == link->answer_high;
    double clock = wire_level(chip->clk, chip->bus->now);
    if (link->in_frame && !chip->clk->high && clock > interface->vil &&
        chip->dio->drive == (rising ? DRIVE_HIGH : DRIVE_LOW))
        link_fault(chip, RULE_BETWEEN_THRESHOLDS,
                   "the MCU moves %s while CLK is still at %.2f VCC, above VIL", chip->dio->name,
                   clock);
    if (!chip->clk->high || !chip_alive(chip) || own)
        return;
    if (!rising) {
        if (link->in_frame)
            end_frame(chip);
        if (!link_begin_frame(chip))
            return;
        end_idle(chip);
        link_time(chip, interface->timing.start_setup, link->rose);
    } else if (link->in_frame) {
        if (link->frame.count) {
            link_time(chip, interface->timing.stop_setup, link->rose);
            link->frame_ended = chip->bus->now;
        }
        end_frame(chip);
    }
}
