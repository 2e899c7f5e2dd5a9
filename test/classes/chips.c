#include "classes/chips.h"

#include <stdio.h>

#include "board/board.h"
#include "chips/attach.h"
#include "portable/cores.h"

const chip_spec_t chip_specs[CHIPS] = {
    {"tm1638", 8, 5, 6, 7}, {"vk1628", 4, 2, 3, 4}, {"tm1637", 4, 0, 1, 255}};

enum {
    PINS = 8
};

static bus_t bus;
static chip_t chips[CHIPS];
static board_t boards[CHIPS];

static wire_t *wire_for(int pin) {
    static const char *const names[PINS] = {"0", "1", "2", "3", "4", "5", "6", "7"};
    return pin == 255 ? NULL : bus_wire(&bus, names[pin], 10e3, 100);
}

void chips_start(void) {
    bus_init(&bus, random_bits());
    core_connect(&bus, 0.5);
    for (int pin = 0; pin < PINS; pin++) /* a wire's place on the bus is its pin's number */
        wire_for(pin);
    for (int i = 0; i < CHIPS; i++) {
        const chip_spec_t *spec = &chip_specs[i];
        const chip_model_t *model = model_find(spec->name);
        wire_t *dio = wire_for(spec->dio), *clk = wire_for(spec->clk), *stb = wire_for(spec->stb);
        chip_attach(&chips[i], &bus, model, &(chip_options_t){0}, dio, clk, stb, true, 1000);
        sim_error_t error;
        CHECK(board_load(&boards[i], model, "straight", spec->digits, &error));
    }
}

static const chip_t *settled(int chip) {
    bus_advance(&bus, bus.now + 10e3);
    return &chips[chip];
}

sight_t chips_sight(int chip) {
    sight_t sight = {.brightness = (uint8_t)settled(chip)->brightness};
    for (int digit = 0; digit < chip_specs[chip].digits; digit++) {
        sight.segments[digit] = (uint8_t)board_mask(&boards[chip], &chips[chip], digit);
        sight.lit |= sight.segments[digit] != 0;
    }
    return sight.lit ? sight : (sight_t){0};
}

const char *chips_text(int chip) {
    static board_text_t text;
    text = board_text(&boards[chip], settled(chip));
    return text.text;
}

bool chips_show(int chip, const char *text) {
    return board_shows(&boards[chip], settled(chip), text);
}

void chips_wait(unsigned ms) {
    bus_advance(&bus, bus.now + ms * 1e6);
}

void chips_move_key(int chip, int key, bool down) {
    chip_key(&chips[chip], key, down, 0);
    chips[chip].counts.key_reads = 0;
    chips_wait(20);
}

void chips_dip_power(int chip) {
    chip_power(&chips[chip], false);
    chips_wait(10);
    chip_power(&chips[chip], true);
    chips_wait(50);
}

bool chips_told_of_key(int chip) {
    const bool was_read = settled(chip)->counts.key_reads;
    chips[chip].counts.key_reads = 0;
    return was_read && chips[chip].latched;
}

const char *chips_broken_rule(void) {
    static char text[200];
    const violation_t *first = &bus.rules.first[0];
    if (!bus.rules.violations)
        return "";
    snprintf(text, sizeof text, "%s: %s", rule_table[first->rule].name, first->detail);
    return text;
}
