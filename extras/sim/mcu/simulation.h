/* What a sim_t holds, for the files of this folder, which answer the calls of sim.h. */
#ifndef SIM_SIMULATION_H
#define SIM_SIMULATION_H

#include "mcu/core/mcu.h"
#include "mcu/sim.h"

struct sim {
    firmware_t firmware;
    mcu_t mcu;
    sim_short_cuts_t short_cuts;

    bus_t bus;
    double pf, series_ohms; /* on every line */
    chip_t chips[BUS_MAX_CHIPS];
    int chip_count;
    rtc_t rtc;

    sim_marker_t *marker;
    void *marker_context;
    sim_error_t violation;
};

/* By its name or Arduino number. NULL if there is no such pin. */
static inline port_t *simulation_pin(sim_t *sim, const char *pin, int *bit) {
    return pin_names_find(&sim->mcu.ports, sim->mcu.package, pin, bit);
}

#endif
