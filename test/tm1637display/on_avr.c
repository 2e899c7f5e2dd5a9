#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "circuit.h"
#include "mcu/sim.h"

const bool on_avr = true;

static sim_t *sim;
static uint8_t *mailbox;

bus_t *circuit_open(circuit_t circuit, chip_t *chips[2]) {
    sim_config_t config = sim_defaults();
    config.firmware = BUILD "/arduino/uno/tm1637display.elf";
    config.pullup_ohms = circuit.ohms;
    config.pf = circuit.pf;
    config.head_start_ms = circuit.cold ? 0 : 1000;
    config.chips[0] = (sim_chip_config_t){.model = "tm1637", .dio = "2", .clk = "3"};
    if (circuit.second_chip)
        config.chips[1] = (sim_chip_config_t){.model = "tm1637", .dio = "4", .clk = "3"};
    sim_error_t error;
    sim = sim_create(&config, &error);
    if (!CHECKF(sim, "%s", sim ? "" : error.text))
        exit(tests_done());
    mailbox = &sim_avr(sim)->data[sim_symbol(sim, "mailbox")->address];
    sim_run_ms(sim, 0.1); /* until loop() runs */
    chips[0] = sim_chip(sim, 0);
    chips[1] = sim_chip(sim, 1);
    return sim_bus(sim);
}

void circuit_close(void) {
    CHECK(!sim_crash(sim));
    CHECK_INT(sim_restarts(sim), 0);
    sim_destroy(sim);
}

double circuit_call(call_t *call) {
    const double began = sim_now_ns(sim), limit_ns = 1e9;
    memcpy(mailbox, call, sizeof *call);
    while (mailbox[offsetof(call_t, name)] != NO_CALL && sim_now_ns(sim) < began + limit_ns)
        if (!sim_run_cycles(sim, 16))
            break;
    CHECK_INT(mailbox[offsetof(call_t, name)], NO_CALL);
    call->result = mailbox[offsetof(call_t, result)];
    return (sim_now_ns(sim) - began) / 1000;
}

void circuit_wait_ms(double ms) {
    sim_run_ms(sim, ms);
}
