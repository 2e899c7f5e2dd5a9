/* The TM1637, its small kin and the TM1640: the three-wire chips' commands, on two wires. */
#include "chips/link.h"

enum {
    NO_KEY = 0xFF,
    K1_WITH_KS1 = 0xF7, /* each further KS is one less */
    K2_WITH_KS1 = 0xEF
};

static bool take_byte(chip_t *chip, uint8_t byte) {
    commands_take(chip, byte);
    return true;
}

static void clock_rose(chip_t *chip) {
    if (chip->link.sending && chip->link.bits)
        link_time(chip, RULE_KEY_CLOCK, chip->link.rose);
}

/* No source says whether keys are scanned while the display is off. The model does not. */
static void scan(chip_t *chip, uint64_t closed) {
    chip->latched = chip->on ? closed : 0;
}

/* The sheet gives no code for two keys together. The model gives the bits that both have set. */
static void fill_keys(chip_t *chip, uint8_t *data) {
    int lines = chip->model->key_lines;
    data[0] = NO_KEY;
    if (chip->options.key_read_once && chip->keys_just_read)
        return;
    for (int key = 0; key < model_keys(chip->model); key++)
        if (chip->latched >> key & 1)
            data[0] &= (uint8_t)((key % lines ? K2_WITH_KS1 : K1_WITH_KS1) - key / lines);
}

const chip_family_t tm1637_family = {.scan = scan,
                                     .fill_keys = fill_keys,
                                     .scramble = commands_scramble,
                                     .describe = commands_describe,
                                     .take_byte = take_byte,
                                     .give_byte = keys_give_only_byte,
                                     .clock_rose = clock_rose};
