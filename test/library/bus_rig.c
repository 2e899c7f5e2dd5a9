#include "bus_rig.h"

#include <stdlib.h>

static const mcu_pins_t mcus[] = {
    {"atmega328p-", {"PC0", "PC2", "PB7"}, 0x28}, {"atmega2560", {"PL2", "PH6", "PA3"}, 0x10B},
    {"atmega32u4", {"PF0", "PE6", "PD5"}, 0x31},  {"atmega8-", {"PD1", "PD2", "PB0"}, 0x32},
    {"attiny84-", {"PA1", "PB2", "PA0"}, 0x3B},   {"attiny85", {"PB2", "PB0", "PB1"}, 0x38},
    {"attiny45", {"PB0", "PB1", "PB2"}, 0x38},    {"atmega328pb", {"PC1", "PE2", "PE0"}, 0x28},
    {"attiny841", {"PA7", "PB2", "PA0"}, 0x3B},   {"attiny441", {"PB0", "PA1", "PB2"}, 0x38},
    {"atmega4809", {"PF5", "PA0", "PD7"}, 0x4A4}, {"attiny1614", {"PA7", "PB0", "PA1"}, 0x404},
    {"attiny1624", {"PB0", "PA5", "PB1"}, 0x424}, {"avr128da28", {"PD1", "PC0", "PF1"}, 0x464},
    {"avr64db28", {"PA2", "PD7", "PC3"}, 0x404},  {"avr64dd32", {"PD7", "PF2", "PA6"}, 0x464},
    {"atmega32-", {"PD1", "PA2", "PB0"}, 0x32},
};

const mcu_pins_t *pins_for(const char *image) {
    for (int mcu = 0; mcu < COUNT_OF(mcus); mcu++)
        if (strstr(image, mcus[mcu].mcu))
            return &mcus[mcu];
    abort();
}

void start_on(const char *image, setup_t setup) {
    setup.image = image;
    memcpy(setup.pins, pins_for(image)->pins, sizeof setup.pins);
    rig(setup);
}

vk16_status_t begin(void) {
    vk16_status_t status = vk16_begin(&d, record_of(chip->model->name), 4, PINS);
    uint32_t hz = sim_avr(sim)->frequency;
    CHECKF(last_call_cycles < (hz >= 1000000 ? hz / 4 : hz / 2), "begin takes %.0f ms",
           1e3 * (double)last_call_cycles / hz);
    return status;
}

bool has_keys(void) {
    return model_keys(chip->model) > 0;
}

/* Every pair of neighbouring bits, and both ends of a byte, in both states. */
void check_writes(void) {
    static const uint8_t patterns[][4] = {{0x55, 0xAA, 0xFF, 0x00}, {0x81, 0x7E, 0x01, 0x80}};
    for (int round = 0; round < COUNT_OF(patterns); round++) {
        const uint8_t *p = patterns[round];
        OK(vk16_write_ram(&d, 0, (const uint8_t[]){p[0], 0, p[1], 0, p[2], 0, p[3]}, 7));
        OK(round ? vk16_refresh(&d) : vk16_flush(&d));
        wait_ms(0.01);
        for (int grid = 0; grid < 4; grid++)
            CHECK_INT(chip->view.lit[grid], p[grid]);
    }
}

/* Alone, a key's bit has the least time to rise. The second read follows the first at once. */
void check_keys(void) {
    const int keys[] = {0, 2, 9, model_keys(chip->model) - 1};
    for (int i = 0; i < COUNT_OF(keys) && has_keys(); i++) {
        chip_key(chip, keys[i], true, 0);
        wait_ms(1.1 * chip->options.scan_ms);
        for (int read = 0; read < 2; read++) {
            uint32_t held;
            OK(vk16_read_keys(&d, &held));
            CHECK_INT(held, 1u << keys[i]);
        }
        chip_key(chip, keys[i], false, 0);
    }
}
