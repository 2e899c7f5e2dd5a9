/* The key matrix and its scan. What a key read returns is in each family's file. */
#include "chips/link.h"

bool chip_key(chip_t *chip, int key, bool down, double bounce_ms) {
    const chip_model_t *model = chip->model;
    if (key < model->lacks_ks1 * model->key_lines || key >= model_keys(model))
        return false;
    bus_catch_up(chip->bus);
    chip->held = (chip->held & ~(1ull << key)) | (uint64_t)down << key;
    chip->bounce_until[key] = chip->bus->now + bounce_ms * 1e6;
    return true;
}

bool chip_key_at(chip_t *chip, int ks, int line, bool down, double bounce_ms) {
    int key = model_key(chip->model, ks, line + chip->model->first_key_line);
    return chip_key(chip, key, down, bounce_ms);
}

static uint64_t closed_contacts(chip_t *chip) {
    uint64_t closed = chip->held;
    for (int key = 0; key < model_keys(chip->model); key++)
        if (chip->bus->now < chip->bounce_until[key])
            closed ^= (uint64_t)(bus_random(chip->bus) & 1) << key;
    return closed;
}

void keys_scan(chip_t *chip) {
    chip->scan_at += chip->options.scan_ms * 1e6;
    family_of(chip)->scan(chip, closed_contacts(chip));
}

uint8_t keys_noise(chip_t *chip) {
    return chip->options.random_key_bits ? (uint8_t)bus_random(chip->bus) : 0;
}

void keys_begin_read(chip_t *chip) {
    chip_counts_t *counts = &chip->counts;
    double began = chip->link.frame.start_ns, gap = began - counts->last_key_read_ns;
    if (counts->key_reads == 1 || (counts->key_reads && gap < counts->shortest_key_gap_ns))
        counts->shortest_key_gap_ns = gap;
    counts->key_reads++;
    counts->last_key_read_ns = began;

    chip->link.reading = true;
    family_of(chip)->fill_keys(chip, chip->link.key_data);
}

bool keys_give_only_byte(chip_t *chip, uint8_t *byte) {
    *byte = chip->link.key_data[0];
    return chip->link.frame.count == 1;
}
