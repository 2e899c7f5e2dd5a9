/* The HT16K33 and VK16K33 in their 28-pin package: an I²C target with an address of its own. */
#include <stdio.h>

#include "chips/link.h"

enum {
    FIRST_I2C_ADDRESS = 0x70,
    I2C_READ = 0x01,

    /* The upper half of the byte after the address */
    KIND = 0xF0,
    RAM_POINTER = 0x00,
    SYSTEM_SETUP = 0x20,
    KEY_POINTER = 0x40,
    FLAG_POINTER = 0x60,
    DISPLAY_SETUP = 0x80,
    ROW_INT_SETUP = 0xA0,
    DIMMING = 0xE0,
    TEST_COMMAND = 0xD9,

    KEY_BYTES = 6,
    KEYS_ON_A_COM = 13,
    ROW15 = 0x8000
};

static void set_duty(chip_t *chip, int duty) {
    chip->duty = duty;
    chip->brightness = duty / 2;
}

static void restart(chip_t *chip) {
    chip->asleep = true;
    chip->interrupt_pin = false;
    chip->blink = 0;
    chip->key_ram = chip->debounced = 0;
    set_duty(chip, 15);
}

/* Half a period is 250 ms, 500 ms or 1 s. */
static void plan_blink(chip_t *chip) {
    chip->blink_at = chip->blink ? chip->bus->now + 125e6 * (1 << chip->blink) : NEVER;
}

void ht16k33_blink(chip_t *chip) {
    chip->blink_dark = !chip->blink_dark;
    plan_blink(chip);
    chip_update_view(chip);
}

static void set_blink(chip_t *chip, int blink) {
    if (blink == chip->blink)
        return;
    chip->blink = blink;
    chip->blink_dark = false;
    plan_blink(chip);
}

static void take_command(chip_t *chip, uint8_t command) {
    switch (command & KIND) {
    case RAM_POINTER:
    case FLAG_POINTER:
        chip->address = command;
        break;
    case KEY_POINTER:
        chip->address = command;
        if (command >= KEY_POINTER + KEY_BYTES)
            link_fault(chip, RULE_ADDRESS, "0x%02X: key data ends at 0x45", command);
        break;
    case SYSTEM_SETUP:
        chip->asleep = !(command & 1);
        chip->standby_excused = false;
        if (chip->asleep)
            chip->key_ram = 0;
        break;
    case DISPLAY_SETUP:
        chip->on = command & 1;
        set_blink(chip, command >> 1 & 3);
        break;
    case ROW_INT_SETUP:
        chip->interrupt_pin = command & 1;
        break;
    case DIMMING:
        set_duty(chip, command & 15);
        break;
    default:
        link_fault(chip, command == TEST_COMMAND ? RULE_TEST_MODE : RULE_COMMAND,
                   "0x%02X is not a command of the %s", command, chip->model->name);
    }
}

static bool take_address(chip_t *chip, uint8_t byte) {
    int own = chip->options.i2c_address ? chip->options.i2c_address : FIRST_I2C_ADDRESS;
    chip->link.foreign = byte >> 1 != own;
    if (chip->link.foreign)
        return false;
    if (byte & I2C_READ && (chip->address & KIND) == KEY_POINTER)
        keys_begin_read(chip);
    chip->link.reading = byte & I2C_READ;
    return true;
}

static bool refused_in_standby(const chip_t *chip) {
    return chip->asleep && (chip->link.frame.bytes[1] & KIND) != SYSTEM_SETUP;
}

static bool take_byte(chip_t *chip, uint8_t byte) {
    const chip_frame_t *frame = &chip->link.frame;
    if (frame->count == 1)
        return take_address(chip, byte);
    if (refused_in_standby(chip)) {
        if (!chip->standby_excused)
            link_fault(chip, RULE_STANDBY, "0x%02X is ignored in standby; send 0x21 first", byte);
    } else if (frame->count == 2) {
        take_command(chip, byte);
    } else if ((frame->bytes[1] & KIND) == RAM_POINTER) {
        chip->ram[chip->address] = byte;
        chip->address = (chip->address + 1) % chip->model->ram_bytes;
    } else {
        link_fault(chip, RULE_EXTRA_BYTE, "0x%02X follows 0x%02X, which takes no data", byte,
                   frame->bytes[1]);
    }
    chip_update_view(chip);
    return true;
}

/* The pointer is chip->address, and holds the command that set it. */
static bool give_byte(chip_t *chip, uint8_t *byte) {
    int offset = chip->address & ~KIND;
    switch (chip->address & KIND) {
    case FLAG_POINTER:
        *byte = chip->key_ram ? 0xFF : 0x00;
        return true;
    case KEY_POINTER:
        if (offset >= KEY_BYTES)
            return false;
        *byte = chip->link.key_data[offset];
        chip->address++;
        return true;
    default:
        *byte = chip->ram[offset];
        chip->address = (offset + 1) % chip->model->ram_bytes;
        return true;
    }
}

/* A high ninth bit ends a read. */
static void ninth_bit(chip_t *chip, bool high) {
    if (high)
        chip->link.reading = false;
}

static void adjust_view(const chip_t *chip, chip_view_t *view) {
    view->level = (uint16_t)(chip->duty + 1);
    for (int grid = 0; grid < chip->grids; grid++)
        view->lit[grid] &= chip->blink_dark ? 0 : chip->interrupt_pin ? ~ROW15 : 0xFFFF;
}

/* A key counts once it has been closed in two scans running. Any key ends standby. */
static void scan(chip_t *chip, uint64_t closed) {
    if (chip->asleep && closed) {
        chip->asleep = false;
        chip_update_view(chip);
    }
    uint64_t debounced = closed & chip->latched;
    chip->key_ram |= chip->options.key_read_once ? debounced & ~chip->debounced : debounced;
    chip->debounced = debounced;
    chip->latched = closed;
}

static void fill_keys(chip_t *chip, uint8_t *data) {
    for (size_t com = 0; com < KEY_BYTES / 2; com++) {
        unsigned word = chip->key_ram >> com * KEYS_ON_A_COM & ((1u << KEYS_ON_A_COM) - 1);
        data[2 * com] = (uint8_t)word;
        data[2 * com + 1] = (uint8_t)(word >> 8 | (keys_noise(chip) & 0xE0));
    }
    chip->key_ram = 0;
}

static void scramble(chip_t *chip, unsigned what) {
    if (what & SCRAMBLE_BRIGHTNESS)
        set_duty(chip, 2 * chip->brightness);
    if (what & SCRAMBLE_MODE) {
        chip->interrupt_pin = !chip->interrupt_pin;
        set_blink(chip, chip_another(chip, chip->blink, 4));
    }
}

static void describe(const chip_t *chip, const chip_frame_t *frame, char *text, size_t size) {
    static const char *const blinks[] = {"", ", blink 2 Hz", ", blink 1 Hz", ", blink 0.5 Hz"};
    (void)chip;
    uint8_t command = frame->bytes[1], kind = command & KIND;
    if (frame->count < 2)
        snprintf(text, size, "address only");
    else if (frame->bytes[0] & I2C_READ)
        snprintf(text, size, "read %d", frame->count - 1);
    else if (kind == RAM_POINTER)
        snprintf(text, size, "write %d from address %d", frame->count - 2, command);
    else if (kind == KEY_POINTER || kind == FLAG_POINTER)
        snprintf(text, size, "point at the key %s", kind == KEY_POINTER ? "data" : "flag");
    else if (kind == SYSTEM_SETUP)
        snprintf(text, size, "%s", command & 1 ? "run" : "standby");
    else if (kind == DISPLAY_SETUP)
        snprintf(text, size, "display %s%s", command & 1 ? "on" : "off", blinks[command >> 1 & 3]);
    else if (kind == ROW_INT_SETUP)
        snprintf(text, size, "ROW15 is %s", command & 1 ? "INT" : "a row");
    else if (kind == DIMMING)
        snprintf(text, size, "brightness %d/16", (command & 15) + 1);
    else
        snprintf(text, size, "unknown command");
}

const chip_family_t ht16k33_family = {.restart = restart,
                                      .adjust_view = adjust_view,
                                      .scan = scan,
                                      .fill_keys = fill_keys,
                                      .scramble = scramble,
                                      .describe = describe,
                                      .take_byte = take_byte,
                                      .give_byte = give_byte,
                                      .ninth_bit = ninth_bit};
