/* Joins pins to the circuit's lines, and passes each line's edges on to its pins, so that a chip
 * can raise an interrupt. */
#ifndef SIM_LINES_H
#define SIM_LINES_H

#include "mcu/core/ports.h"

typedef struct {
    ports_t *ports;
    struct {
        port_t *port;
        int bit;
        bool asked_for; /* its edges are told to the ports' hook */
    } pins[2 * BUS_MAX_WIRES];
    int count;
    const wire_t *crossing; /* the line whose edge is being told */
} lines_t;

void lines_init(lines_t *lines, ports_t *ports);
void lines_join(lines_t *lines, port_t *port, int bit, wire_t *wire);

/* Call it before a run, as the circuit may have been changed from outside. */
void lines_look(lines_t *lines);

/* What the MCU would read on any pin. From then on, the ports' hook hears of that pin's edges. */
bool lines_ask(lines_t *lines, const port_t *port, int bit);

#endif
