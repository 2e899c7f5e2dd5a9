#include "portable/cores.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "portable/core/Arduino.h"

const core_t cores[] = {
    {"renesas", .output_starts_low = true},
    {"samd", .pull_up_sets_latch = true, .write_switches_pull_up = true},
    {"pico", .output_starts_low = true, .output_releases_first = true,
     .pull_up_is_open_drain = true, .delay_is_short = true},
    {"esp32", .needs_pin_mode_first = true, .delay_is_short = true},
    {"esp8266", .delay_is_short = true},
    {"stm32", .pull_up_sets_latch = true, .write_switches_pull_up = true, .delay_is_short = true},
    {"teensy", .input_keeps_latch = true, .write_switches_pull_up = true}, /* also megaavr */
    {"nrf5", .outputs_read_low = true},
    {0},
};

typedef struct {
    PinMode mode;
    bool set_up, driving, latch, pulled_up;
    double driven_until_ns;
} pin_t;

const core_t *core;
core_speed_t core_speed = {.write_ns = 1, .read_ns = 1, .mode_ns = 1};
long core_calls, core_pin_modes;

static bus_t *bus;
static pin_t pins[BUS_MAX_WIRES];
static double input_threshold, next_interrupt_ns;
static long calls_to_reset;
static jmp_buf *after_reset;

const core_t *core_named(const char *name) {
    for (const core_t *each = cores; each->name; each++)
        if (!strcmp(each->name, name))
            return each;
    printf("FAIL there is no model of the core \"%s\"\n", name);
    exit(1);
}

void core_connect(bus_t *lines, double threshold) {
    const char *wanted = getenv("CORE");
    if (!core)
        core = wanted ? core_named(wanted) : cores;
    bus = lines;
    input_threshold = threshold;
    next_interrupt_ns = core_speed.between_interrupts_ns;
    calls_to_reset = 0;
    memset(pins, 0, sizeof pins);
}

void core_reset_after(long calls, jmp_buf *restart) {
    calls_to_reset = calls;
    after_reset = restart;
}

static void pass(double ns) {
    double until = bus->now + ns;
    if (core_speed.interrupt_ns > 0 && until >= next_interrupt_ns) {
        until += core_speed.interrupt_ns;
        next_interrupt_ns = until + core_speed.between_interrupts_ns;
    }
    bus_advance(bus, until);
}

static void count_call(void) {
    core_calls++;
    if (!calls_to_reset || --calls_to_reset)
        return;
    memset(pins, 0, sizeof pins);
    bus_abandon(bus);
    longjmp(*after_reset, 1);
}

static wire_t *wire_of(uint8_t pin) {
    if (pin >= bus->wire_count) {
        printf("FAIL the library touches pin %d, which is not one of its lines\n", pin);
        exit(1);
    }
    return &bus->wires[pin];
}

static void apply(uint8_t pin, double then_ns) {
    const pin_t *state = &pins[pin];
    wire_drive_t drive = state->pulled_up ? DRIVE_PULLUP : DRIVE_FLOAT;
    if (state->driving)
        drive = state->latch ? DRIVE_HIGH : DRIVE_LOW;
    bus_drive(bus, wire_of(pin), drive, bus->now, 0);
    pass(then_ns);
}

void pinMode(uint8_t pin, PinMode mode) {
    pin_t *state = &pins[wire_of(pin) - bus->wires];
    count_call();
    core_pin_modes++;
    state->mode = mode;
    if (state->driving)
        state->driven_until_ns = bus->now;
    state->set_up = true;
    if (mode == OUTPUT && core->output_releases_first) {
        state->driving = false;
        apply(pin, core_speed.write_ns);
    }
    if (core->output_starts_low)
        state->latch = false;
    if (mode == INPUT_PULLUP && core->pull_up_sets_latch)
        state->latch = true;
    state->driving = mode == OUTPUT;
    state->pulled_up = mode == INPUT_PULLUP;
    apply(pin, core_speed.mode_ns);
}

void digitalWrite(uint8_t pin, PinStatus level) {
    pin_t *state = &pins[wire_of(pin) - bus->wires];
    count_call();
    if (state->mode == INPUT_PULLUP && core->pull_up_is_open_drain)
        state->driving = level == LOW;
    else if (state->driving ||
             !(core->input_keeps_latch || (core->needs_pin_mode_first && !state->set_up)))
        state->latch = level == HIGH;
    if (!state->driving && core->write_switches_pull_up)
        state->pulled_up = level == HIGH;
    apply(pin, core_speed.write_ns);
}

PinStatus digitalRead(uint8_t pin) {
    const wire_t *wire = wire_of(pin);
    count_call();
    pass(core_speed.read_ns);
    bus_check_read(bus, wire, 0);
    if (core->outputs_read_low && (pins[pin].driving || bus->now - pins[pin].driven_until_ns < 100))
        return LOW;
    return wire_pin_level(wire, bus->now) > input_threshold ? HIGH : LOW;
}

unsigned long millis(void) {
    return (unsigned long)(bus->now / 1e6);
}

void delayMicroseconds(unsigned us) {
    count_call();
    pass(1000.0 * (us - (us && core->delay_is_short)));
}
