#include "chips/chip.h"

#include <string.h>

enum {
    KEY_CODE_AT_POWER_ON = 0x2E,
    SEG8 = 0x80
};

bool chip_alive(const chip_t *chip) {
    return chip->powered && chip->plugged;
}

static void randomise_ram(chip_t *chip) {
    for (int i = 0; i < chip->model->ram_bytes; i++)
        chip->ram[i] = (uint8_t)bus_random(chip->bus);
}

void chip_forget_edges(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link->rose = link->fell = link->byte_began = link->frame_ended = link->hold_from = LONG_AGO;
}

static void reset_link(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link->in_frame = link->answering = link->claimed = link->pulling = false;
    link->claim_at = link->output_at = NEVER;
    chip_forget_edges(chip);
}

void chip_restart(chip_t *chip, double powered_at) {
    randomise_ram(chip);
    chip->grids = chip->model->power_on_grids;
    chip->on = chip->fixed_address = chip->read_mode = chip->test_mode = false;
    chip->seven_segment = chip->asleep = chip->key_flag = false;
    /* A brightness field of 0 is the dimmest on three wires and the brightest on two. */
    chip->brightness = chip->model->interface->two_wire ? 7 : 0;
    chip->address = 0;
    chip->latched = 0;
    chip->key_code = KEY_CODE_AT_POWER_ON;
    chip->scanning = !chip->model->scans_after_control;
    chip->ready_at = powered_at + fmax(chip->options.power_on_ms, 0) * 1e6;
    chip->scan_at = chip_alive(chip) && model_keys(chip->model)
                        ? fmax(chip->ready_at, chip->bus->now) + chip->options.scan_ms * 1e6
                        : NEVER;
    reset_link(chip);
    chip_update_view(chip);
}

static uint16_t grid_bits(const chip_t *chip, size_t grid) {
    if (!chip->model->interface->two_wire)
        return (uint16_t)(chip->ram[2 * grid] | chip->ram[2 * grid + 1] << 8);
    if (!chip->seven_segment)
        return chip->ram[grid];
    return (chip->ram[grid] & ~SEG8) | (chip->key_flag ? 0 : SEG8);
}

void chip_update_view(chip_t *chip) {
    chip_view_t view = {0};
    if (chip_alive(chip) && chip->on && !chip->asleep && !chip->test_mode) {
        for (int grid = 0; grid < chip->grids && grid < chip->model->grids; grid++) {
            view.lit[grid] = grid_bits(chip, grid) & model_segs(chip->model, chip->grids);
            if (view.lit[grid])
                view.level = (uint16_t)(chip->brightness + 1);
        }
    }
    if (!memcmp(&view, &chip->view, sizeof view))
        return;
    chip->view = view;
    chip->counts.view_changes++;
    const chip_hooks_t *hooks = &chip->hooks;
    if (hooks->view)
        hooks->view(hooks->context, chip, chip->bus->now);
}

bool chip_lit(const chip_t *chip, int grid, int seg) {
    return grid >= 1 && grid <= MODEL_MAX_GRIDS && seg >= 1 && seg <= MODEL_MAX_SEGS &&
           chip->view.lit[grid - 1] >> (seg - 1) & 1;
}

static void set_supply(chip_t *chip, bool *connection, bool made) {
    bus_catch_up(chip->bus);
    bool was_alive = chip_alive(chip);
    *connection = made;
    if (chip_alive(chip) == was_alive)
        return;
    chip_restart(chip, chip->bus->now);
    bus_resolve(chip->bus, chip->dio);
    bus_resolve(chip->bus, chip->clk);
}

void chip_power(chip_t *chip, bool on) {
    set_supply(chip, &chip->powered, on);
}

void chip_plug(chip_t *chip, bool in) {
    set_supply(chip, &chip->plugged, in);
}

/* Any of count values but the present one. */
static int another(chip_t *chip, int value, int count) {
    return (value + 1 + (int)(bus_random(chip->bus) % (unsigned)(count - 1))) % count;
}

void chip_scramble(chip_t *chip, unsigned what) {
    const chip_model_t *model = chip->model;
    bus_catch_up(chip->bus);
    if (what & SCRAMBLE_RAM)
        randomise_ram(chip);
    if (what & SCRAMBLE_ON)
        chip->on = !chip->on;
    if (what & SCRAMBLE_BRIGHTNESS)
        chip->brightness = another(chip, chip->brightness, 8);
    if (model->interface->two_wire) {
        if (what & SCRAMBLE_MODE)
            chip->seven_segment = !chip->seven_segment;
    } else {
        if (what & SCRAMBLE_MODE && model->modes)
            chip->grids = 4 + another(chip, chip->grids - 4, model->power_on_grids - 3);
        if (what & SCRAMBLE_ADDRESS_MODE)
            chip->fixed_address = !chip->fixed_address;
        if (what & SCRAMBLE_TEST)
            chip->test_mode = true;
    }
    chip_update_view(chip);
}
