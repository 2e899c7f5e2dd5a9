/* The VK1650's CLK and DAT interface and its commands: high bit first, nine clocks a byte. */
#include "chips/link.h"

enum {
    CONTROL_COMMAND = 0x48,
    DIGIT_COMMAND = 0x68, /* plus twice the digit */
    READ_COMMAND = 0x4F,
    TWIN_READ_COMMAND = 0x49,

    CONTROL_ON = 0x01,
    CONTROL_SLEEP = 0x04,
    CONTROL_SEVEN_SEGMENT = 0x08,
    CONTROL_UNUSED = 0x82
};

static bool is_digit(uint8_t command) {
    return (command & ~6) == DIGIT_COMMAND;
}

static bool is_read(const chip_t *chip, uint8_t command) {
    return command == READ_COMMAND || (command == TWIN_READ_COMMAND && chip->model->twin_keys);
}

static void set_control(chip_t *chip, uint8_t byte) {
    if (byte & CONTROL_UNUSED)
        link_fault(chip, RULE_COMMAND, "0x48 0x%02X: bits 1 and 7 must be clear", byte);
    chip->on = byte & CONTROL_ON;
    chip->asleep = byte & CONTROL_SLEEP;
    chip->seven_segment = byte & CONTROL_SEVEN_SEGMENT;
    chip->brightness = ((byte >> 4) + 7) & 7; /* the field's 0 is the eighth level */
}

static void take_byte(chip_t *chip, uint8_t byte) {
    const chip_frame_t *frame = &chip->link.frame;
    uint8_t command = frame->bytes[0];
    if (frame->count == 1) {
        if (is_read(chip, command))
            keys_begin_read(chip);
        else if (command != CONTROL_COMMAND && !is_digit(command))
            link_fault(chip, RULE_COMMAND, "0x%02X is not a command of the %s", command,
                       chip->model->name);
    } else if (frame->count > 2) {
        link_fault(chip, RULE_EXTRA_BYTE, "0x%02X is byte %d; a frame has 2", byte, frame->count);
    } else if (command == CONTROL_COMMAND) {
        set_control(chip, byte);
    } else if (is_digit(command)) {
        chip->ram[command >> 1 & 3] = byte;
    }
    chip_update_view(chip);
}

/* The byte under way has been counted once its eighth bit is in. */
static bool in_key_byte(const chip_link_t *link) {
    return link->reading && link->frame.count == (link->bits < 8 ? 1 : 2);
}

static bool chip_acknowledges(const chip_link_t *link) {
    return link->bits == 8 && link->frame.count == link->frame.written;
}

static void clock_fell(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (link->rose > link->frame.start_ns)
        link_time(chip, RULE_TCHIG, link->rose);
    else
        link_time(chip, RULE_THSTA, link->frame.start_ns);

    bool after_ack = link->bits == 9 && link->frame.count == link->frame.written;
    if (link->bits == 9)
        link->bits = 0;
    link->answering = link->bits < 8 && in_key_byte(link);
    if (link->answering)
        link->answer_high = link->key_data[0] >> (7 - link->bits) & 1;
    else
        link->answer_high = !chip_acknowledges(link);
    link_output(chip, link->answer_high, after_ack ? chip->options.ack_extra_ns : 0);
}

static void ninth_clock(chip_t *chip) {
    chip_link_t *link = &chip->link;
    double now = chip->bus->now;
    if (link->byte_began != LONG_AGO)
        link_time(chip, RULE_RATE, now - (now - link->byte_began) / 8);
    if (chip_acknowledges(link)) {
        link->answering = true;
        link->dat_high = false;
    } else if (in_key_byte(link)) {
        link->dat_high = link_sample(chip, RULE_TSDA);
        if (!link->dat_high)
            link_fault(chip, RULE_NINTH_BIT, "%s must be high after the key byte", chip->dio->name);
    }
    link->bits = 9;
}

static void clock_rose(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link_time(chip, RULE_TCLOW, link->fell);
    if (link->bits == 8) {
        ninth_clock(chip);
        return;
    }
    if (!link->bits)
        link->byte_began = chip->bus->now;
    if (in_key_byte(link)) {
        if (chip->dio->drive == DRIVE_LOW)
            link_fault(chip, RULE_WRITE_IN_READ_MODE, "%s is driven low during a key bit",
                       chip->dio->name);
        link->dat_high = link->answer_high;
    } else {
        link->dat_high = link_sample(chip, RULE_TSDA);
    }
    link->shift = (uint8_t)(link->shift << 1 | link->dat_high);
    if (++link->bits < 8)
        return;
    link_add_byte(chip, link->shift);
    if (!link->reading)
        take_byte(chip, link->shift);
    else if (link->frame.count > 2)
        link_fault(chip, RULE_KEY_BYTES, "byte %d is read; the %s has 1", link->frame.count - 1,
                   chip->model->name);
}

static void end_stop_hold(chip_t *chip) {
    link_time(chip, RULE_THSTO, chip->link.frame_ended);
    chip->link.frame_ended = LONG_AGO;
}

void two_wire_clock(chip_t *chip, bool rising) {
    if (!chip->link.in_frame)
        end_stop_hold(chip);
    else if (rising)
        clock_rose(chip);
    else
        clock_fell(chip);
}

/* START and STOP need CLK high, and the clock that gets it there is not a bit. */
static void end_frame(chip_t *chip) {
    int bits = chip->link.bits;
    link_end_frame(chip, bits == 9 || !bits ? 0 : bits - 1);
}

void two_wire_data(chip_t *chip, bool rising) {
    chip_link_t *link = &chip->link;
    if (link->dat_high == rising)
        return;
    link->dat_high = rising;
    /* The chip does not take its own late output for a START or STOP. */
    bool own = link->in_frame && link->answering && rising == link->answer_high;
    double clock = wire_level(chip->clk, chip->bus->now);
    if (link->in_frame && !chip->clk->high && clock > chip->model->interface->vil &&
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
        end_stop_hold(chip);
        link_time(chip, RULE_TSSTA, link->rose);
    } else if (link->in_frame) {
        if (link->frame.count) {
            link_time(chip, RULE_TSSTO, link->rose);
            link->frame_ended = chip->bus->now;
        }
        end_frame(chip);
    }
}
