/* The commands and key codes of the VK1650 and its twins. A frame has two bytes. */
#include <stdio.h>

#include "chips/link.h"

enum {
    CONTROL_COMMAND = 0x48,
    DIGIT_COMMAND = 0x68, /* plus twice the digit */
    READ_COMMAND = 0x4F,
    TWIN_READ_COMMAND = 0x49,

    CONTROL_ON = 0x01,
    CONTROL_SLEEP = 0x04,
    CONTROL_SEVEN_SEGMENT = 0x08,
    CONTROL_UNUSED = 0x82,

    /* A key code is 0, held, three bits of KS, 1, two bits of GR. */
    CODE_HELD = 0x40,
    CODE_BASE = 0x44,
    CODE_KS1_AND_KS2 = 0x7C,
    CODE_AT_POWER_ON = 0x2E,
    KEYS_THAT_WAKE = 0xFFFF, /* KS1 to KS4 */

    SEG8 = 0x80
};

static bool is_digit(uint8_t command) {
    return (command & ~6) == DIGIT_COMMAND;
}

static bool is_read(const chip_t *chip, uint8_t command) {
    return command == READ_COMMAND || (command == TWIN_READ_COMMAND && chip->model->twin_keys);
}

/* The field's 0 is the eighth level. */
static int brightness_of(uint8_t control) {
    return ((control >> 4) + 7) & 7;
}

static void restart(chip_t *chip) {
    chip->brightness = brightness_of(0);
    chip->key_code = CODE_AT_POWER_ON;
}

static void set_control(chip_t *chip, uint8_t byte) {
    if (byte & CONTROL_UNUSED)
        link_fault(chip, RULE_COMMAND, "0x48 0x%02X: bits 1 and 7 must be clear", byte);
    chip->on = byte & CONTROL_ON;
    chip->asleep = byte & CONTROL_SLEEP;
    chip->seven_segment = byte & CONTROL_SEVEN_SEGMENT;
    chip->brightness = brightness_of(byte);
}

/* A 1650 has no address. The model lets the frames for a clock chip or a 16K33 on its lines pass.
 */
static bool is_for_another_part(const chip_t *chip, int address) {
    bool a_16k33 = (address & ~7) == 0x70 && chip->dio->has_16k33;
    return a_16k33 || (address && address == chip->dio->i2c_address);
}

static bool take_byte(chip_t *chip, uint8_t byte) {
    const chip_frame_t *frame = &chip->link.frame;
    uint8_t command = frame->bytes[0];
    if (frame->count == 1) {
        chip->link.foreign = is_for_another_part(chip, command >> 1);
        if (chip->link.foreign)
            return false;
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
    return true;
}

/* The sheet rates the mean speed of a byte, which is known at its ninth clock. */
static void clock_rose(chip_t *chip) {
    const chip_link_t *link = &chip->link;
    double now = chip->bus->now;
    if (link->bits == 8 && link->byte_began != LONG_AGO)
        link_time(chip, RULE_RATE, now - (now - link->byte_began) / 8);
}

static void ninth_bit(chip_t *chip, bool high) {
    if (!high)
        link_fault(chip, RULE_NINTH_BIT, "%s must be high after the key byte", chip->dio->name);
}

/* In 7-segment mode DP/KP is high, except while a press waits to be read. */
static void adjust_view(const chip_t *chip, chip_view_t *view) {
    for (int grid = 0; grid < chip->grids && chip->seven_segment; grid++)
        view->lit[grid] = (view->lit[grid] & ~SEG8) | (chip->key_flag ? 0 : SEG8);
}

static uint8_t code_of(int key) {
    return (uint8_t)(CODE_BASE | (key / 4) << 3 | key % 4);
}

static uint8_t next_code(const chip_t *chip, uint64_t closed) {
    if (!closed)
        return chip->key_code & ~CODE_HELD;
    for (int gr = 0; gr < 4 && chip->model->twin_keys; gr++)
        if ((closed >> gr & 0x11) == 0x11)
            return (uint8_t)(CODE_KS1_AND_KS2 | gr);
    /* There is room for one key, and the one that came first keeps it. */
    for (int key = 0; key < model_keys(chip->model); key++)
        if (closed >> key & 1 && code_of(key) == chip->key_code)
            return chip->key_code;
    return code_of(__builtin_ctzll(closed));
}

static void scan(chip_t *chip, uint64_t closed) {
    if (closed & KEYS_THAT_WAKE)
        chip->asleep = false;
    if (chip->on && !chip->asleep) {
        uint8_t code = next_code(chip, closed);
        if (code != chip->key_code && code & CODE_HELD)
            chip->key_flag = true;
        chip->key_code = code;
        chip->latched = closed;
    }
    chip_update_view(chip);
}

static void fill_keys(chip_t *chip, uint8_t *data) {
    data[0] = chip->key_code;
    if (!(data[0] & CODE_HELD))
        data[0] ^= keys_noise(chip) & (CODE_HELD - 1);
    chip->key_flag = false;
    if (!chip->options.sleeps_through_polls)
        chip->asleep = false;
}

static void scramble(chip_t *chip, unsigned what) {
    if (what & SCRAMBLE_MODE)
        chip->seven_segment = !chip->seven_segment;
}

static void describe(const chip_t *chip, const chip_frame_t *frame, char *text, size_t size) {
    (void)chip;
    uint8_t command = frame->bytes[0], data = frame->bytes[1];
    bool read = frame->written < frame->count;
    if (frame->count < 2)
        snprintf(text, size, "command only");
    else if (read && !(data & CODE_HELD))
        snprintf(text, size, "read keys: none");
    else if (read && data >= CODE_KS1_AND_KS2)
        snprintf(text, size, "read keys: GR%d/KS1 and KS2", (data & 3) + 1);
    else if (read)
        snprintf(text, size, "read keys: GR%d/KS%d", (data & 3) + 1, (data >> 3 & 7) + 1);
    else if (command == CONTROL_COMMAND)
        snprintf(text, size, "display %s, brightness %d%s%s", data & CONTROL_ON ? "on" : "off",
                 brightness_of(data), data & CONTROL_SEVEN_SEGMENT ? ", 7 segments" : "",
                 data & CONTROL_SLEEP ? ", sleep" : "");
    else if (is_digit(command))
        snprintf(text, size, "write digit %d", (command >> 1 & 3) + 1);
    else
        snprintf(text, size, "unknown command");
}

const chip_family_t vk1650_family = {.restart = restart,
                                     .adjust_view = adjust_view,
                                     .scan = scan,
                                     .fill_keys = fill_keys,
                                     .scramble = scramble,
                                     .describe = describe,
                                     .take_byte = take_byte,
                                     .give_byte = keys_give_only_byte,
                                     .clock_rose = clock_rose,
                                     .ninth_bit = ninth_bit};
