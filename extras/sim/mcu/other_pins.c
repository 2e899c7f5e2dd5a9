/* The pins that no chip is wired to: switches and sensors hold them at a voltage, and a test looks
 * at their level. */
#include "mcu/mcu.h"

/* Hands simavr the held levels. It then keeps PINx at them for as long as the pins are inputs. */
static void apply(mcu_port_t *port) {
    const sim_t *sim = port->sim;
    const uint8_t *data = sim->avr->data;
    uint8_t high = 0;
    for (int bit = 0; bit < 8; bit++)
        if (port->held >> bit & 1 && port->held_mv[bit] > sim->threshold * sim->avr->vcc)
            high |= (uint8_t)(1 << bit);
    port->module->external.pull_mask = port->held;
    port->module->external.pull_value = high;

    uint8_t pulled_up = ports_pulled_up(port) & ~port->held;
    uint8_t settled = (port->held | pulled_up) & ~data[port->ddr];
    for (int bit = 0; bit < 8; bit++)
        if (settled >> bit & 1)
            avr_raise_irq(port->module->io.irq + bit, (high | pulled_up) >> bit & 1);
}

void other_pins_hold(mcu_port_t *port, int bit, double millivolts) {
    port->held |= (uint8_t)(1 << bit);
    port->held_mv[bit] = millivolts;
    apply(port);
}

void other_pins_reset(sim_t *sim) {
    for (mcu_port_t *port = sim->ports; port < sim->ports + MCU_PORTS; port++)
        if (port->held)
            apply(port);
}

double other_pins_millivolts(const mcu_port_t *port, int bit) {
    const sim_t *sim = port->sim;
    wire_drive_t drive = ports_drive_of(port, bit);
    if (port->wires[bit])
        return ports_wire_level(port, bit) * sim->avr->vcc;
    if (port->held >> bit & 1 && drive != DRIVE_LOW && drive != DRIVE_HIGH)
        return port->held_mv[bit];
    return drive == DRIVE_HIGH || drive == DRIVE_PULLUP ? sim->avr->vcc : 0;
}

bool other_pins_high(const mcu_port_t *port, int bit) {
    const sim_t *sim = port->sim;
    if (!((port->wired | port->held) >> bit & 1) && ports_drive_of(port, bit) == DRIVE_FLOAT)
        return sim->avr->data[port->pin] >> bit & 1; /* it keeps its charge */
    return other_pins_millivolts(port, bit) > sim->threshold * sim->avr->vcc;
}

void sim_on_pin(sim_t *sim, sim_pin_hook_t *hook, void *context) {
    sim->pin_hook = hook;
    sim->pin_context = context;
}

void other_pins_changed(sim_t *sim) {
    if (sim->pin_hook)
        sim->pin_hook(sim->pin_context, sim_now_ns(sim));
}

static mcu_port_t *find(sim_t *sim, const char *pin, int *bit, sim_error_t *error) {
    mcu_port_t *port = pins_find(sim, pin, bit);
    if (!port)
        sim_fail(error, "the %s has no pin \"%s\"", sim->avr->mmcu, pin);
    return port;
}

bool sim_has_pin(sim_t *sim, const char *pin, sim_error_t *error) {
    int bit;
    return find(sim, pin, &bit, error);
}

bool other_pins_free(const mcu_port_t *port, int bit, const char *name, sim_error_t *error) {
    return !port->wires[bit] ||
           sim_fail(error,
                    "pin %s is a line of a chip, so it cannot be set; \"short\" holds it low",
                    name);
}

bool sim_may_set_pin(sim_t *sim, const char *pin, sim_error_t *error) {
    int bit;
    const mcu_port_t *port = find(sim, pin, &bit, error);
    return port && other_pins_free(port, bit, pin, error);
}

bool sim_set_pin(sim_t *sim, const char *pin, sim_level_t level) {
    int bit;
    mcu_port_t *port = pins_find(sim, pin, &bit);
    if (!port || port->wires[bit])
        return false;
    if (level == SIM_FLOATING) {
        port->held &= (uint8_t) ~(1 << bit);
        apply(port);
    } else {
        other_pins_hold(port, bit, level == SIM_HIGH ? sim->avr->vcc : 0);
    }
    return true;
}

bool sim_pin_is(sim_t *sim, const char *pin, sim_level_t level) {
    int bit;
    const mcu_port_t *port = pins_find(sim, pin, &bit);
    if (!port)
        return false;
    if (level == SIM_FLOATING)
        return ports_drive_of(port, bit) == DRIVE_FLOAT;
    return other_pins_high(port, bit) == (level == SIM_HIGH);
}
