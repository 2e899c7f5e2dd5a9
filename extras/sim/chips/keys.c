/* The key matrix, its scan, and the bytes that a key read returns. */
#include "chips/link.h"

/* A two-wire key code is 0, held, three bits of KS, 1, two bits of GR. */
enum {
    CODE_HELD = 0x40,
    CODE_BASE = 0x44,
    CODE_KS1_AND_KS2 = 0x7C,
    KEYS_THAT_WAKE = 0xFFFF /* KS1 to KS4 */
};

bool chip_key(chip_t *chip, int key, bool down, double bounce_ms) {
    if (key < 0 || key >= model_keys(chip->model))
        return false;
    bus_catch_up(chip->bus);
    chip->held = (chip->held & ~(1u << key)) | (uint32_t)down << key;
    chip->bounce_until[key] = chip->bus->now + bounce_ms * 1e6;
    return true;
}

bool chip_key_at(chip_t *chip, int ks, int line, bool down, double bounce_ms) {
    int key = model_key(chip->model, ks, line + chip->model->first_key_line);
    return chip_key(chip, key, down, bounce_ms);
}

static uint32_t closed_contacts(chip_t *chip) {
    uint32_t closed = chip->held;
    for (int key = 0; key < model_keys(chip->model); key++)
        if (chip->bus->now < chip->bounce_until[key])
            closed ^= (bus_random(chip->bus) & 1) << key;
    return closed;
}

static uint8_t code_of(int key) {
    return (uint8_t)(CODE_BASE | (key / 4) << 3 | key % 4);
}

static uint8_t next_code(const chip_t *chip, uint32_t closed) {
    if (!closed)
        return chip->key_code & ~CODE_HELD;
    for (int gr = 0; gr < 4 && chip->model->twin_keys; gr++)
        if ((closed >> gr & 0x11) == 0x11)
            return (uint8_t)(CODE_KS1_AND_KS2 | gr);
    /* There is room for one key, and the one that came first keeps it. */
    for (int key = 0; key < model_keys(chip->model); key++)
        if (closed >> key & 1 && code_of(key) == chip->key_code)
            return chip->key_code;
    return code_of(__builtin_ctz(closed));
}

static void scan_two_wire(chip_t *chip, uint32_t closed) {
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

void keys_scan(chip_t *chip) {
    chip->scan_at += chip->options.scan_ms * 1e6;
    if (chip->model->interface->two_wire)
        scan_two_wire(chip, closed_contacts(chip));
    else if (chip->scanning)
        chip->latched = closed_contacts(chip);
}

static uint8_t noise(chip_t *chip) {
    return chip->options.random_key_bits ? (uint8_t)bus_random(chip->bus) : 0;
}

static void fill_three_wire(chip_t *chip, uint8_t *data) {
    const chip_model_t *model = chip->model;
    for (int i = 0; i < model->key_bytes; i++)
        data[i] = noise(chip);
    for (int key = 0; key < model_keys(model); key++) {
        int source = key / model->key_lines;
        int bit = model->key_bit[key % model->key_lines] + source % 2 * model->key_stride;
        data[source / 2] &= (uint8_t) ~(1 << bit);
        data[source / 2] |= (uint8_t)((chip->latched >> key & 1) << bit);
    }
}

static void fill_two_wire(chip_t *chip, uint8_t *data) {
    data[0] = chip->key_code;
    if (!(data[0] & CODE_HELD))
        data[0] ^= noise(chip) & (CODE_HELD - 1);
    chip->key_flag = false;
    if (!chip->options.sleeps_through_polls)
        chip->asleep = false;
    chip_update_view(chip);
}

void keys_begin_read(chip_t *chip) {
    chip_counts_t *counts = &chip->counts;
    double began = chip->link.frame.start_ns, gap = began - counts->last_key_read_ns;
    if (counts->key_reads == 1 || (counts->key_reads && gap < counts->shortest_key_gap_ns))
        counts->shortest_key_gap_ns = gap;
    counts->key_reads++;
    counts->last_key_read_ns = began;

    chip->link.reading = true;
    if (chip->model->interface->two_wire)
        fill_two_wire(chip, chip->link.key_data);
    else
        fill_three_wire(chip, chip->link.key_data);
}
