/* A DS18B20 on a line, which others may share: reset, presence and time slots. */
#ifndef SIM_ONE_WIRE_H
#define SIM_ONE_WIRE_H

#include "circuit/bus.h"
#include "circuit/ds18b20.h"

typedef enum {
    ONE_WIRE_WAITING, /* for the line to fall */
    ONE_WIRE_IN_SLOT,
    ONE_WIRE_BEFORE_PRESENCE,
    ONE_WIRE_PRESENT
} one_wire_state_t;

typedef struct {
    ds18b20_t sensor;
    bus_t *bus;
    wire_t *wire;
    bool unplugged, pulling;
    one_wire_state_t state;
    double until; /* when that state ends, or NEVER */
    double fell;
} one_wire_t;

void one_wire_attach(one_wire_t *part, bus_t *bus, wire_t *wire, ds18b20_rom_t rom);

/* A sensor that is plugged in again has just been powered up. The line keeps its pull-up. */
void one_wire_plug(one_wire_t *part, bool in);

#endif
