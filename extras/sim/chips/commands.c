/* The commands of the three-wire chips, which the TM1637 and TM1640 have as well. */
#include <stdio.h>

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

/* How many grids a mode command asks for, or 0 if the chip has no such mode. */
static int grids_of_mode(const chip_model_t *model, int mode) {
    if (model->five_grids_by_3)
        return mode == 0 ? 4 : mode == 3 ? 5 : 0;
    return mode < model->modes ? 4 + mode : 0;
}

static void set_mode(chip_t *chip, uint8_t command) {
    int grids = grids_of_mode(chip->model, command & 3);
    if (!grids) {
        link_fault(chip, RULE_MODE, "0x%02X: the %s has no %s", command, chip->model->name,
                   chip->model->modes ? "such mode" : "mode command");
        return;
    }
    if (grids == chip->grids && !chip->options.mode_switches_off)
        return;
    if (chip->view.level) {
        chip->counts.mode_blackouts++;
        chip->blackout_began = chip->bus->now;
    }
    chip->grids = grids;
    chip->on = false;
    if (chip->model->mode_stops_scan)
        chip->scanning = false;
}

static void set_control(chip_t *chip, uint8_t command) {
    chip->on = command & CONTROL_ON;
    chip->brightness = command & 7;
    if (chip->on || !chip->model->mode_stops_scan)
        chip->scanning = true;
    if (chip->on && chip->blackout_began != NEVER)
        chip->counts.longest_blackout_ns =
            fmax(chip->counts.longest_blackout_ns, chip->bus->now - chip->blackout_began);
    chip->blackout_began = NEVER;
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
        set_control(chip, command);
        break;
    default:
        chip->address = command & 0x0F;
        if (!address_exists(chip, command))
            link_fault(chip, RULE_ADDRESS, "0x%02X: the %s has no such address", command,
                       chip->model->name);
    }
    chip->keys_just_read = chip->link.reading;
}

/* Published drivers send data straight after a write command, and after a key read with no write
 * command between. No sheet allows either, so both are flagged. But those drivers are in use, so
 * the data is stored. */
static void take_data(chip_t *chip, uint8_t byte) {
    const chip_frame_t *frame = &chip->link.frame;
    uint8_t command = frame->bytes[0];
    int size = chip->model->ram_bytes;
    bool addressed = (command & KIND) == ADDRESS_COMMAND;
    if (!addressed) {
        link_fault(chip, RULE_EXTRA_BYTE, "0x%02X follows 0x%02X, which takes no data", byte,
                   command);
        if ((command & (KIND | DATA_READ | DATA_FORBIDDEN)) != DATA_COMMAND)
            return;
    } else if (chip->read_mode && !chip->read_mode_excused) {
        link_fault(chip, RULE_WRITE_IN_READ_MODE, "data after a key read needs 0x40 or 0x44 first");
    }
    if (chip->address < size && frame->count - 1 <= size) {
        chip->ram[chip->address] = byte;
        chip->address += !chip->fixed_address;
        if (chip->model->address_wraps)
            chip->address %= size;
    } else if (addressed && address_exists(chip, command)) {
        link_fault(chip, RULE_RAM_OVERRUN, "data byte %d after 0x%02X; RAM has %d bytes",
                   frame->count - 1, command, size);
    }
}

void commands_take(chip_t *chip, uint8_t byte) {
    if (chip->link.frame.count == 1)
        take_command(chip, byte);
    else
        take_data(chip, byte);
    chip_update_view(chip);
}

void commands_scramble(chip_t *chip, unsigned what) {
    if (what & SCRAMBLE_MODE && chip->model->modes)
        chip->grids = 4 + chip_another(chip, chip->grids - 4, chip->model->power_on_grids - 3);
    if (what & SCRAMBLE_ADDRESS_MODE)
        chip->fixed_address = !chip->fixed_address;
    if (what & SCRAMBLE_TEST)
        chip->test_mode = true;
}

void commands_describe(const chip_t *chip, const chip_frame_t *frame, char *text, size_t size) {
    uint8_t command = frame->bytes[0];
    const char *write_mode =
        command & DATA_FIXED ? "write mode: fixed address" : "write mode: auto-increment";
    int grids = grids_of_mode(chip->model, command & 3);
    switch (command & KIND) {
    case MODE_COMMAND:
        snprintf(text, size, "mode: %d grids", grids ? grids : 4 + (command & 3));
        break;
    case DATA_COMMAND:
        snprintf(text, size, "%s%s", command & DATA_READ ? "read keys" : write_mode,
                 command & DATA_TEST ? ", TEST MODE" : "");
        break;
    case CONTROL_COMMAND:
        snprintf(text, size, "display %s, brightness %d", command & CONTROL_ON ? "on" : "off",
                 command & 7);
        break;
    default:
        snprintf(text, size, "write %d from address %d", frame->count - 1, command & 15);
    }
}
