/* The simulator's end of Serial: a queue in and a callback out. A UART or the USB port is on the
 * other end. */
#ifndef SIM_SERIAL_H
#define SIM_SERIAL_H

#include "mcu/core/core.h"

enum {
    SIM_SERIAL_QUEUE = 4096
};

typedef void sim_serial_t(void *context, uint8_t byte);

typedef struct {
    core_t *core;
    sim_serial_t *receiver;
    void *context;
    uint8_t queue[SIM_SERIAL_QUEUE];
    size_t head, count;

    bool has_port;
    core_listener_t *on_input; /* for a port that does not look at the queue by itself */
    void *port;
} serial_t;

/* False, with nothing queued, if there is no port or no room. */
bool serial_send(serial_t *serial, const char *bytes, size_t count);

/* For the port. The last is for when its clock stops in the middle of a byte. */
uint8_t serial_take(serial_t *serial);
void serial_emit(serial_t *serial, uint8_t byte);
void serial_cut(serial_t *serial);

#endif
