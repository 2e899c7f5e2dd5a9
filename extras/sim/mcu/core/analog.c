#include "mcu/core/analog.h"

#include <string.h>

bool analog_has(const analog_t *analog, int channel) {
    size_t at = 2 * (size_t)channel;
    return analog->pins && channel >= 0 && at < strlen(analog->pins) && analog->pins[at] != '.';
}

port_t *analog_port(const analog_t *analog, int channel, int *bit) {
    if (!analog_has(analog, channel))
        return NULL;
    return ports_at(analog->ports, analog->pins + 2 * (size_t)channel, bit);
}

double analog_read(const analog_t *analog, int channel) {
    int bit;
    const port_t *port = analog_port(analog, channel, &bit);
    core_sync_bus(analog->ports->core);
    return port ? port_millivolts(port, bit) : analog->millivolts[channel];
}
