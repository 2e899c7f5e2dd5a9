/* The library's buses for the host: a plain, slow master on the simulator's wires. */
#include <vk16/internal/bus.h>

#include "rig.h"

const bool on_avr = false;

enum {
    STEP_NS = 2500
};

static bus_t wires;
static chip_t chips[BUS_MAX_CHIPS];

vk16_pin_t pin_named(const char *name) {
    return (vk16_pin_t)(0x100 | (bus_wire(&wires, name, 1000, 15) - wires.wires));
}

static wire_t *wire_of(vk16_pin_t pin) {
    return &wires.wires[(pin & 0xFF) % wires.wire_count];
}

static void add_chip(const setup_t *setup, const char *model, const char *const *pins) {
    wire_t *line[3] = {0};
    for (int i = 0; i < 3 && pins[i]; i++)
        line[i] = bus_wire(&wires, pins[i], 1000, 15);
    chip_attach(&chips[chip_count_on(&wires)], &wires, model_find(model), &setup->options, line[0],
                line[1], line[2], !setup->unplugged, setup->cold ? 0 : 1000);
}

bus_t *circuit_build(const setup_t *setup) {
    bus_init(&wires, random_bits());
    add_chip(setup, setup->model, setup->pins);
    if (setup->other_model)
        add_chip(setup, setup->other_model, setup->other_pins);
    return &wires;
}

void circuit_free(void) {}

const char *first_violation(void) {
    return rule_table[wires.rules.first[0].rule].name;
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

static void set(const vk16_t *self, int pin, bool high) {
    wire_drive_t drive = !high ? DRIVE_LOW : pin == DIO_LINE ? DRIVE_PULLUP : DRIVE_HIGH;
    bus_drive(&wires, wire_of(self->pins[pin]), drive, wires.now, 0);
    bus_advance(&wires, wires.now + STEP_NS + 2000.0 * self->clock_limit);
}

static bool is_high(const vk16_t *self, int pin) {
    return wire_of(self->pins[pin])->high;
}

static bool clock_bit(const vk16_t *self, bool high) {
    set(self, CLK_LINE, false);
    set(self, DIO_LINE, high);
    set(self, CLK_LINE, true);
    return is_high(self, DIO_LINE);
}

bool vk16_lines_ready_(vk16_t *self) {
    for (int pin = 0; pin < PIN_COUNT; pin++)
        set(self, pin, true);
    return is_high(self, STB_LINE) && is_high(self, CLK_LINE) && is_high(self, DIO_LINE);
}

void vk16_lines_reclaim_(vk16_t *self) {
    if (wire_of(self->pins[CLK_LINE])->drive == DRIVE_FLOAT ||
        wire_of(self->pins[DIO_LINE])->drive == DRIVE_FLOAT)
        vk16_lines_ready_(self);
}

void vk16_lines_float_(vk16_t *self) {
    for (int pin = 0; pin < PIN_COUNT; pin++)
        bus_drive(&wires, wire_of(self->pins[pin]), DRIVE_FLOAT, wires.now, 0);
}

uint8_t vk16_clock_limit_for_(uint16_t khz) {
    return (uint8_t)(249 / khz + 1);
}

void vk16_wait_for_power_up_(void) {
    wait_ms(200);
}

static void open_frame(const vk16_t *self, uint8_t command, uint8_t count, const uint8_t *bytes) {
    set(self, STB_LINE, false);
    for (int bit = 0; bit < 8 * (1 + count); bit++)
        clock_bit(self, (bit < 8 ? command : bytes[bit / 8 - 1]) >> bit % 8 & 1);
    set(self, DIO_LINE, true);
}

void vk16_3wire_write_(vk16_t *self, uint8_t command, uint8_t count, const uint8_t *bytes) {
    open_frame(self, command, count, bytes);
    set(self, STB_LINE, true);
}

uint32_t vk16_3wire_read_(vk16_t *self, uint8_t command, uint8_t count, uint8_t key_bits) {
    open_frame(self, command, 0, NULL);
    uint32_t keys = 0, all_high = 1;
    for (int bit = 0; bit < 8 * count; bit++) {
        uint32_t high = clock_bit(self, true);
        all_high &= high;
        if (key_bits >> bit % 8 & 1)
            keys = keys >> 1 | high << 23;
    }
    set(self, STB_LINE, true);
    self->key_status = all_high ? VK16_NO_CHIP : VK16_OK;
    return keys;
}

static uint8_t clock_byte(const vk16_t *self, uint8_t byte) {
    for (int bit = 0; bit < 8; bit++)
        byte = (uint8_t)(byte << 1 | clock_bit(self, byte >> 7));
    clock_bit(self, true);
    return byte;
}

uint8_t vk16_2wire_frame_(vk16_t *self, uint8_t command, uint8_t data) {
    set(self, DIO_LINE, false);
    clock_byte(self, command);
    data = clock_byte(self, command & 1 ? 0xFF : data);
    clock_bit(self, false);
    set(self, DIO_LINE, true);
    return data;
}

void vk16_2wire_pulse_(vk16_t *self) {
    clock_bit(self, true);
}
