#include "chips/chip.h"

#include <string.h>

#include "chips/family.h"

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
    chip->keys_just_read = chip->blink_dark = false;
    chip->blackout_began = chip->blink_at = NEVER;
    chip->brightness = chip->address = 0;
    chip->latched = 0;
    if (family_of(chip)->restart)
        family_of(chip)->restart(chip);
    chip->scanning = !chip->model->scans_after_control;
    chip->ready_at = powered_at + fmax(chip->options.power_on_ms, 0) * 1e6;
    chip->scan_at = chip_alive(chip) && model_keys(chip->model)
                        ? fmax(chip->ready_at, chip->bus->now) + chip->options.scan_ms * 1e6
                        : NEVER;
    reset_link(chip);
    chip_update_view(chip);
}

static chip_view_t view_of_ram(const chip_t *chip) {
    chip_view_t view = {.level = (uint16_t)(chip->brightness + 1)};
    int width = chip->model->interface->grid_bytes;
    for (int grid = 0; grid < chip->grids && grid < chip->model->grids; grid++) {
        const uint8_t *bytes = &chip->ram[(size_t)grid * width];
        view.lit[grid] = (uint16_t)(width == 2 ? bytes[0] | bytes[1] << 8 : bytes[0]);
        view.lit[grid] &= model_segs(chip->model, chip->grids);
    }
    if (family_of(chip)->adjust_view)
        family_of(chip)->adjust_view(chip, &view);
    for (int grid = 0; grid < MODEL_MAX_GRIDS; grid++)
        if (view.lit[grid])
            return view;
    return (chip_view_t){0};
}

bool chip_display_on(const chip_t *chip) {
    return chip_alive(chip) && chip->on && !chip->asleep && !chip->test_mode;
}

void chip_update_view(chip_t *chip) {
    chip_view_t view = chip_display_on(chip) ? view_of_ram(chip) : (chip_view_t){0};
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
    chip->standby_excused = true;
    bus_resolve(chip->bus, chip->dio);
    bus_resolve(chip->bus, chip->clk);
}

void chip_power(chip_t *chip, bool on) {
    set_supply(chip, &chip->powered, on);
}

void chip_plug(chip_t *chip, bool in) {
    set_supply(chip, &chip->plugged, in);
}

int chip_another(chip_t *chip, int value, int count) {
    return (value + 1 + (int)(bus_random(chip->bus) % (unsigned)(count - 1))) % count;
}

void chip_scramble(chip_t *chip, unsigned what) {
    bus_catch_up(chip->bus);
    if (what & SCRAMBLE_RAM)
        randomise_ram(chip);
    if (what & SCRAMBLE_ON)
        chip->on = !chip->on;
    if (what & SCRAMBLE_BRIGHTNESS)
        chip->brightness = chip_another(chip, chip->brightness, 8);
    family_of(chip)->scramble(chip, what);
    chip_update_view(chip);
}

chip_meaning_t chip_describe(const chip_t *chip, const chip_frame_t *frame) {
    chip_meaning_t meaning;
    family_of(chip)->describe(chip, frame, meaning.text, sizeof meaning.text);
    return meaning;
}
