/* The library on the host: its portable buses, on the model of an Arduino core. */
#include "portable/cores.h"
#include "rig.h"

#include "i2c_master.h"

const bool on_avr = false;

static bus_t wires;
static chip_t chips[BUS_MAX_CHIPS];

static double pullup_ohms, pf;

static wire_t *wire_named(const char *name) {
    return bus_wire(&wires, name, pullup_ohms, pf);
}

vk16_pin_t pin_named(const char *name) {
    return (vk16_pin_t)(wire_named(name) - wires.wires);
}

bool counts_cycles(void) {
    return false;
}

static void add_chip(const setup_t *setup, const char *model, const char *const *pins) {
    wire_t *line[3] = {0};
    for (int i = 0; i < 3 && pins[i]; i++)
        line[i] = wire_named(pins[i]);
    chip_attach(&chips[chip_count_on(&wires)], &wires, model_find(model), &setup->options, line[0],
                line[1], line[2], !setup->unplugged, setup->cold ? 0 : 1000);
}

bus_t *circuit_build(const setup_t *setup) {
    pullup_ohms = setup->ohms == 0 ? 10e3 : fmax(setup->ohms, 0);
    pf = setup->pf == 0 ? 100 : setup->pf;
    bus_init(&wires, random_bits());
    core_connect(&wires, setup->threshold == 0 ? 0.5 : setup->threshold);
    add_chip(setup, setup->model, setup->pins);
    if (setup->other_model)
        add_chip(setup, setup->other_model, setup->other_pins);
    return &wires;
}

void circuit_free(void) {}

const char *first_violation(void) {
    static char text[200];
    const violation_t *first = &wires.rules.first[0];
    snprintf(text, sizeof text, "%s at %.0f ns: %s", rule_table[first->rule].name, first->time_ns,
             first->detail);
    return text;
}

double now_ns(void) {
    return wires.now;
}

void wait_ms(double ms) {
    bus_advance(&wires, wires.now + ms * 1e6);
}

void hold_low(int pin, bool held) {
    bus_short(&wires, pin == 0 ? chip->dio : pin == 1 ? chip->clk : chip->stb, held);
}

static vk16_pin_t pin_of(uint8_t line) {
    return line == SDA_LINE ? dio : clk;
}

static void i2c_set(uint8_t line, bool high) {
    bus_drive(&wires, &wires.wires[pin_of(line)], high ? DRIVE_FLOAT : DRIVE_LOW, wires.now, 0);
    wait_ms(0.005);
}

static bool i2c_is_high(uint8_t line) {
    return wires.wires[pin_of(line)].high;
}

uint8_t counted_frames(const uint8_t *context) {
    return *context;
}
