/* The MCU's pins from outside: switches and sensors hold them at a voltage, and a test looks at
 * their level. */
#include <ctype.h>
#include <strings.h>

#include "mcu/simulation.h"

enum {
    NO_CHANNEL = -1,
    REFERENCE = ANALOG_CHANNELS
};

static port_t *find(sim_t *sim, const char *pin, int *bit, sim_error_t *error) {
    port_t *port = simulation_pin(sim, pin, bit);
    if (!port)
        sim_fail(error, "the %s has no pin \"%s\"", sim->mcu.core.avr->mmcu, pin);
    return port;
}

bool sim_has_pin(sim_t *sim, const char *pin, sim_error_t *error) {
    int bit;
    return find(sim, pin, &bit, error);
}

static bool is_free(const port_t *port, int bit, const char *name, sim_error_t *error) {
    return !port->wires[bit] ||
           sim_fail(error,
                    "pin %s is a line of a chip, so it cannot be set; \"short\" holds it low",
                    name);
}

bool sim_may_set_pin(sim_t *sim, const char *pin, sim_error_t *error) {
    int bit;
    const port_t *port = find(sim, pin, &bit, error);
    return port && is_free(port, bit, pin, error);
}

bool sim_set_pin(sim_t *sim, const char *pin, sim_level_t level) {
    int bit;
    port_t *port = simulation_pin(sim, pin, &bit);
    if (!port || port->wires[bit])
        return false;
    if (level == SIM_FLOATING)
        port_let_go(port, bit);
    else
        port_hold(port, bit, level == SIM_HIGH ? sim->mcu.core.avr->vcc : 0);
    return true;
}

bool sim_pin_is(sim_t *sim, const char *pin, sim_level_t level) {
    int bit;
    const port_t *port = simulation_pin(sim, pin, &bit);
    if (!port)
        return false;
    if (level == SIM_FLOATING)
        return port_drive_of(port, bit) == DRIVE_FLOAT;
    return lines_ask(&sim->mcu.lines, port, bit) == (level == SIM_HIGH);
}

void sim_on_pin(sim_t *sim, sim_pin_hook_t *hook, void *context) {
    sim->mcu.ports.hook = hook;
    sim->mcu.ports.context = context;
}

wire_t *sim_wire(sim_t *sim, const char *pin) {
    int bit;
    port_t *port = simulation_pin(sim, pin, &bit);
    return port ? port->wires[bit] : NULL;
}

bool sim_hold_low(sim_t *sim, const char *pin, bool held) {
    wire_t *wire = sim_wire(sim, pin);
    if (wire)
        bus_short(&sim->bus, wire, held);
    return wire;
}

uint8_t sim_touched(const sim_t *sim, char port) {
    return port >= 'A' && port < 'A' + MCU_PORTS ? sim->mcu.ports.each[port - 'A'].touched : 0;
}

void sim_clear_touched(sim_t *sim) {
    for (int i = 0; i < MCU_PORTS; i++)
        sim->mcu.ports.each[i].touched = 0;
}

/* A pin's name or Arduino number, ADCn, or An where Arduino has no such digital pin. */
static int channel_named(sim_t *sim, const char *name) {
    int bit, channel_bit;
    const port_t *port = simulation_pin(sim, name, &bit);
    for (int channel = 0; port && channel < ANALOG_CHANNELS; channel++)
        if (analog_port(&sim->mcu.analog, channel, &channel_bit) == port && channel_bit == bit)
            return channel;
    if (text_is(name, "AREF") && sim->mcu.analog.pins)
        return REFERENCE;
    long number;
    size_t letters = !strncasecmp(name, "ADC", 3) ? 3 : 1;
    if (port || toupper((unsigned char)*name) != 'A' ||
        !text_integer(name + letters, 0, ANALOG_CHANNELS - 1, &number))
        return NO_CHANNEL;
    return analog_has(&sim->mcu.analog, (int)number) ? (int)number : NO_CHANNEL;
}

bool sim_may_set_analog(sim_t *sim, const char *input, double millivolts, sim_error_t *error) {
    int bit, channel = channel_named(sim, input);
    if (!sim->mcu.analog.pins)
        return sim_fail(error, "the analog inputs of the %s are not simulated",
                        sim->mcu.core.avr->mmcu);
    if (channel == NO_CHANNEL)
        return sim_fail(error, "the %s has no analog input \"%s\"", sim->mcu.core.avr->mmcu, input);
    double least = channel == REFERENCE ? 1000 : 0;
    if (!(millivolts >= least && millivolts <= sim->mcu.core.avr->vcc))
        return sim_fail(error, "%s takes %.0f to %u mV, which is the supply, not %g mV", input,
                        least, sim->mcu.core.avr->vcc, millivolts);
    const port_t *port = analog_port(&sim->mcu.analog, channel, &bit);
    return !port || is_free(port, bit, input, error);
}

bool sim_set_analog(sim_t *sim, const char *input, double millivolts) {
    sim_error_t error;
    if (!sim_may_set_analog(sim, input, millivolts, &error))
        return false;
    int bit, channel = channel_named(sim, input);
    port_t *port = analog_port(&sim->mcu.analog, channel, &bit);
    if (channel == REFERENCE)
        sim->mcu.core.avr->aref = (uint32_t)lround(millivolts);
    else if (port)
        port_hold(port, bit, millivolts);
    else
        sim->mcu.analog.millivolts[channel] = millivolts;
    return true;
}
