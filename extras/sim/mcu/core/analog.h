/* The voltages at the ADC's channels. */
#ifndef SIM_ANALOG_H
#define SIM_ANALOG_H

#include "mcu/core/ports.h"

enum {
    ANALOG_CHANNELS = 32
};

typedef struct {
    ports_t *ports;
    /* The port and bit of each channel in turn. "--" is a channel with a pin of its own, and ".."
     * is one that does not exist. NULL if the MCU's analog inputs are not simulated. */
    const char *pins;
    double millivolts[ANALOG_CHANNELS]; /* on the channels that are no pin of a port */
} analog_t;

bool analog_has(const analog_t *analog, int channel);
port_t *analog_port(const analog_t *analog, int channel, int *bit); /* NULL if it is on none */
double analog_read(const analog_t *analog, int channel);

#endif
