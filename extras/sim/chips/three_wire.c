/* The STB, CLK and DIO interface and its commands: low bit first, sampled as CLK rises. */
#include "chips/link.h"

enum {
    KIND = 0xC0,
    MODE_COMMAND = 0x00,
    DATA_COMMAND = 0x40,
    CONTROL_COMMAND = 0x80,
    ADDRESS_COMMAND = 0xC0,

    DATA_FORBIDDEN = 0x01,
    DATA_READ = 0x02,
    DATA_FIXED = 0x04,
    DATA_TEST = 0x08,
    CONTROL_ON = 0x08
};

static void set_mode(chip_t *chip, uint8_t command) {
    int mode = command & 3;
    if (mode >= chip->model->modes) {
        link_fault(chip, RULE_MODE, "0x%02X: the %s has no %s", command, chip->model->name,
                   chip->model->modes ? "such mode" : "mode command");
    } else if (chip->grids != 4 + mode) {
        chip->grids = 4 + mode;
        chip->on = false;
    }
}

static void set_data_mode(chip_t *chip, uint8_t command) {
    if (command & DATA_FORBIDDEN) {
        link_fault(chip, RULE_DATA_COMMAND, "0x%02X: bit 0 must be clear", command);
        return;
    }
    if (command & DATA_READ && !chip->model->key_bytes) {
        link_fault(chip, RULE_DATA_COMMAND, "0x%02X: the %s has no keys to read", command,
                   chip->model->name);
        return;
    }
    if (command & DATA_TEST)
        link_fault(chip, RULE_TEST_MODE, "0x%02X: bit 3 must be clear", command);
    chip->test_mode = command & DATA_TEST;
    chip->fixed_address = command & DATA_FIXED;
    chip->read_mode = command & DATA_READ;
    chip->read_mode_excused = chip->link.excused;
    if (chip->read_mode)
        keys_begin_read(chip);
}

static bool address_exists(const chip_t *chip, uint8_t command) {
    int address = command & 0x0F;
    return address < chip->model->ram_bytes && !(chip->model->even_addresses && address % 2);
}

static void take_command(chip_t *chip, uint8_t command) {
    switch (command & KIND) {
    case MODE_COMMAND:
        set_mode(chip, command);
        break;
    case DATA_COMMAND:
        set_data_mode(chip, command);
        break;
    case CONTROL_COMMAND:
        chip->on = command & CONTROL_ON;
        chip->brightness = command & 7;
        chip->scanning = true;
        break;
    default:
        chip->address = command & 0x0F;
        if (!address_exists(chip, command))
            link_fault(chip, RULE_ADDRESS, "0x%02X: the %s has no such address", command,
                       chip->model->name);
    }
}

static void take_data(chip_t *chip, uint8_t byte) {
    const chip_frame_t *frame = &chip->link.frame;
    uint8_t command = frame->bytes[0];
    int size = chip->model->ram_bytes;
    if ((command & KIND) != ADDRESS_COMMAND) {
        link_fault(chip, RULE_EXTRA_BYTE, "0x%02X follows 0x%02X, which takes no data", byte,
                   command);
    } else if (chip->read_mode) {
        if (!chip->read_mode_excused)
            link_fault(chip, RULE_WRITE_IN_READ_MODE,
                       "data after a key read needs 0x40 or 0x44 first");
    } else if (chip->address >= size || frame->count - 1 > size) {
        if (address_exists(chip, command))
            link_fault(chip, RULE_RAM_OVERRUN, "data byte %d after 0x%02X; RAM has %d bytes",
                       frame->count - 1, command, size);
    } else {
        chip->ram[chip->address] = byte;
        chip->address += !chip->fixed_address;
    }
}

static bool key_bytes_left(const chip_t *chip) {
    return chip->link.frame.count - 1 < chip->model->key_bytes;
}

static void clock_fell(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (link->rose > link->frame.start_ns)
        link_time(chip, RULE_PW_CLK_HIGH, link->rose);
    if (!link->reading)
        return;
    if (link->frame.count == 1 && !link->bits)
        link_time(chip, RULE_TWAIT, link->rose);
    link->answering = key_bytes_left(chip);
    link->answer_high = !link->answering || link->key_data[link->frame.count - 1] >> link->bits & 1;
    link_output(chip, link->answer_high, 0);
}

static bool key_bit(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (!key_bytes_left(chip) && !link->bits)
        link_fault(chip, RULE_KEY_BYTES, "byte %d is read; the %s has %d", link->frame.count,
                   chip->model->name, chip->model->key_bytes);
    if (chip->dio->drive == DRIVE_LOW)
        link_fault(chip, RULE_WRITE_IN_READ_MODE, "%s is driven low during a key bit",
                   chip->dio->name);
    return link->answer_high;
}

static void clock_rose(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link_time(chip, RULE_PW_CLK_LOW, link->fell);
    if (link->rose > link->frame.start_ns)
        link_time(chip, RULE_FMAX, link->rose);
    bool bit = link->reading ? key_bit(chip) : link_sample(chip, RULE_TSETUP);
    link->shift = (uint8_t)(link->shift >> 1 | bit << 7);
    if (++link->bits < 8)
        return;
    link->bits = 0;
    link_add_byte(chip, link->shift);
    if (link->reading)
        return;
    if (link->frame.count == 1)
        take_command(chip, link->shift);
    else
        take_data(chip, link->shift);
    chip_update_view(chip);
}

void three_wire_clock(chip_t *chip, bool rising) {
    if (!chip->link.in_frame)
        return;
    if (rising)
        clock_rose(chip);
    else
        clock_fell(chip);
}

void three_wire_strobe(chip_t *chip, bool rising) {
    chip_link_t *link = &chip->link;
    if (!rising) {
        if (!link_begin_frame(chip))
            return;
        link_time(chip, RULE_PW_STB, link->frame_ended);
        link->setting_up = !chip->stb->driven_high;
    } else if (link->in_frame) {
        /* Making the pins outputs and then raising them clocks one bit in, which does no harm. */
        bool empty = !link->frame.count && link->bits <= link->setting_up;
        if (!empty)
            link_time(chip, RULE_TCLK_STB, link->rose);
        link->frame_ended = empty ? LONG_AGO : chip->bus->now;
        link_end_frame(chip, empty ? 0 : link->bits);
    }
}
