#include "faults/subject.h"

#include <stdlib.h>
#include <string.h>

sim_t *sim;
chip_t *chip;
mailbox_t *mailbox;

static board_t board;
static const char *const *pins;
static uint32_t call_begins, call_ends;

static void give_up(const char *why) {
    printf("FAIL the firmware: %s\n", why);
    exit(1);
}

static uint32_t address_of(const char *name) {
    const symbol_t *symbol = sim_symbol(sim, name);
    if (!symbol)
        give_up(name);
    return symbol->address;
}

bool is_on_i2c(const subject_t *subject) {
    return subject->route != C_ON_PINS && subject->route != CLASS_ON_PINS;
}

static void boot(uint8_t chip_id, uint8_t route) {
    if (!sim_run_until(sim, call_ends, 100))
        give_up("it does not start");
    mailbox->chip = chip_id;
    mailbox->route = route;
}

void subject_build(const subject_t *subject) {
    static const char *const models[] = {"vk1628", "tm1637", "tm1640", "tm1650", "ht16k33"};
    static const char *const own_pins[] = {"PD2", "PD3", "PD4"}, *const i2c_pins[] = {"PC4", "PC5"};
    pins = is_on_i2c(subject) ? i2c_pins : own_pins;

    sim_config_t config = sim_defaults();
    config.firmware =
        subject->portable ? BUILD "/faults/portable.elf" : BUILD "/faults/counted.elf";
    config.mcu = subject->portable ? "atmega644p" : "atmega328p";
    config.head_start_ms = 1000;
    config.chips[0] = (sim_chip_config_t){.model = models[subject->chip],
                                          .dio = pins[0],
                                          .clk = pins[1],
                                          .stb = subject->chip == A_VK1628 ? own_pins[2] : NULL};
    if (is_on_i2c(subject)) {
        config.pullup_ohms = 4700;
        config.rtc.model = "ds3231";
    }
    if (sim)
        sim_destroy(sim);
    sim_error_t error;
    if (!(sim = sim_create(&config, &error)))
        give_up(error.text);
    chip = sim_chip(sim, 0);
    if (!board_load(&board, chip->model, "straight", 4, &error))
        give_up(error.text);
    mailbox = (mailbox_t *)&sim_avr(sim)->data[(uint16_t)address_of("mailbox")];
    call_begins = address_of("call_begins");
    call_ends = address_of("call_ends");
    boot(subject->chip, subject->route);
}

void subject_reset_mcu(void) {
    mailbox_t before = *mailbox;
    sim_reset_mcu(sim);
    boot(before.chip, before.route);
}

double now_ms(void) {
    return sim_now_ns(sim) / 1e6;
}

void wait_until(double time_ms) {
    if (time_ms > now_ms())
        sim_run_ms(sim, time_ms - now_ms());
}

void start_call(call_t call, int value) {
    wait_until(now_ms() + 0.02); /* to the firmware's sleep, from which it then takes a tick */
    mailbox->call = call;
    mailbox->value = (uint16_t)value;
    if (!sim_run_until(sim, call_begins, 10))
        give_up(sim_crash(sim) ? sim_crash(sim) : "it does not take a call");
}

bool run_call_until(double time_ms) {
    return sim_run_until(sim, call_ends, fmax(time_ms - now_ms(), 0));
}

void hold_line(int line, bool held) {
    sim_hold_low(sim, pins[line], held);
}

bool shows(const char *text) {
    return board_shows(&board, chip, text);
}

const char *what_it_shows(void) {
    static board_text_t text;
    text = board_text(&board, chip);
    return text.text;
}
