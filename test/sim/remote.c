#include "remote.h"

#include <stdlib.h>

sim_t *sim;

sim_config_t remote_config(const char *mcu) {
    static char path[200];
    snprintf(path, sizeof path, FIRMWARE("registers-%s.elf"), mcu);
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.head_start_ms = 100;
    return config;
}

void remote_start(sim_config_t config) {
    sim_error_t error;
    sim_destroy(sim);
    sim = sim_create(&config, &error);
    if (!sim) {
        CHECKF(false, "%s", error.text);
        exit(tests_done());
    }
    sim_run_cycles(sim, 300);
}

uint8_t *variable(const char *name) {
    return sim_avr(sim)->data + sim_symbol(sim, name)->address;
}

static void ask(char request, uint16_t address) {
    variable("address")[0] = (uint8_t)address;
    variable("address")[1] = (uint8_t)(address >> 8);
    uint8_t *pending = variable("request");
    *pending = (uint8_t)request;
    for (int steps = 0; *pending && steps < 2000; steps++)
        sim_step(sim);
    if (*pending)
        CHECKF(false, "the firmware does not answer");
}

void poke(uint16_t address, uint8_t value) {
    *variable("value") = value;
    ask('w', address);
}

uint8_t peek(uint16_t address) {
    ask('r', address);
    return *variable("value");
}

void await_bits(uint16_t address, uint8_t bits) {
    double limit_ns = sim_now_ns(sim) + 20e6;
    while (!(peek(address) & bits) && sim_now_ns(sim) < limit_ns)
        continue;
    CHECKF(sim_now_ns(sim) < limit_ns, "0x%02X never appears at 0x%02X", bits, address);
}
