/* INTn and the pin-change interrupts of the classic AVRs.
 *
 * simavr knows where their registers are, but its own logic falls short in ways that sketches
 * notice: a flag cannot be cleared, enabling an interrupt ignores a flag that is already set, a low
 * level interrupts once or is polled at every cycle, and the ATmega2560 has pin changes on port B
 * alone. So its sources are switched off, and these take their place. */
#include <avr_extint.h>

#include "mcu/mcu.h"

enum {
    LOW_LEVEL,
    ANY_EDGE,
    FALLING_EDGE,
    RISING_EDGE,

    LEVEL_LOOK_CYCLES = 2 /* between looks at a low level whose interrupt is enabled */
};

static int sense_of(avr_t *avr, const pin_source_t *source) {
    if (source->mask_register)
        return ANY_EDGE;
    int low_bit = avr_regbit_get(avr, source->sense[0]);
    /* INT2 of the ATmega32 has one bit, to choose between the edges. */
    return source->sense[1].reg ? avr_regbit_get(avr, source->sense[1]) << 1 | low_bit
                                : FALLING_EDGE + low_bit;
}

static bool low_level_calls(sim_t *sim, const pin_source_t *source) {
    return sense_of(sim->avr, source) == LOW_LEVEL &&
           avr_regbit_get(sim->avr, source->vector->enable) && !(source->port->seen & source->pins);
}

static avr_cycle_count_t look_at_levels(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    sim_t *sim = param;
    pin_interrupts_t *all = &sim->pin_interrupts;
    bool any = false;
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++) {
        if (!low_level_calls(sim, source))
            continue;
        any = true;
        if (avr->sreg[S_I])
            avr_raise_interrupt(avr, source->vector);
    }
    return any ? avr->cycle + LEVEL_LOOK_CYCLES : 0;
}

/* After a change of a pin or a register: requests every interrupt that is now due. */
static void review(sim_t *sim) {
    avr_t *avr = sim->avr;
    pin_interrupts_t *all = &sim->pin_interrupts;
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++) {
        avr_int_vector_t *vector = source->vector;
        if (sense_of(avr, source) == LOW_LEVEL)
            avr_regbit_clear(avr, vector->raised); /* a level leaves no flag */
        if (low_level_calls(sim, source))
            avr_cycle_timer_register(avr, 1, look_at_levels, sim);
        else if (avr_regbit_get(avr, vector->raised) && avr_regbit_get(avr, vector->enable))
            avr_raise_interrupt(avr, vector);
    }
}

static void pin_moved(avr_irq_t *irq, uint32_t value, void *param) {
    mcu_port_t *port = param;
    sim_t *sim = port->sim;
    pin_interrupts_t *all = &sim->pin_interrupts;
    uint8_t pin = (uint8_t)(1 << irq->irq);
    bool high = value & 0xFF, watched = false;
    if (high == !!(port->seen & pin))
        return;
    port->seen ^= pin;
    if (!(port->wired & pin))
        other_pins_changed(sim); /* a timer may have moved it, with no write to the port */
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++) {
        if (source->port != port || !(source->pins & pin))
            continue;
        if (source->mask_register &&
            !(sim->avr->data[source->mask_register] >> source->mask_shift & pin))
            continue;
        int sense = sense_of(sim->avr, source);
        if (sense == ANY_EDGE || sense == (high ? RISING_EDGE : FALLING_EDGE))
            avr_regbit_set(sim->avr, source->vector->raised);
        watched |= avr_regbit_get(sim->avr, source->vector->enable);
    }
    if (watched)
        review(sim);
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    pin_control_t *control = param;
    core_write_through(avr, address, value, control->before);
    review(control->sim);
}

/* Writing a one to a flag clears it. */
static void write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    pin_interrupts_t *all = &((sim_t *)param)->pin_interrupts;
    value = core_bits_written(avr, value);
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++)
        if (source->vector->raised.reg == address && value >> source->vector->raised.bit & 1)
            avr_clear_interrupt(avr, source->vector);
}

static void watch_register(sim_t *sim, avr_io_addr_t address) {
    pin_interrupts_t *all = &sim->pin_interrupts;
    if (!address || sim->avr->io[AVR_DATA_TO_IO(address)].w.c == write_control ||
        all->control_count == COUNT_OF(all->controls))
        return;
    pin_control_t *control = &all->controls[all->control_count++];
    control->sim = sim;
    control->before = core_hook_write(sim->avr, address, write_control, control);
}

static void add_source(sim_t *sim, pin_source_t source, const avr_int_vector_t *like) {
    pin_interrupts_t *all = &sim->pin_interrupts;
    if (!like->vector || !like->raised.reg || !source.port->sim || all->count == PIN_SOURCES)
        return;
    /* Sources with one vector number share the vector. */
    source.vector = &all->vectors[all->count];
    for (int i = 0; i < all->count; i++)
        if (all->sources[i].vector->vector == like->vector)
            source.vector = all->sources[i].vector;
    *source.vector =
        (avr_int_vector_t){.vector = like->vector, .enable = like->enable, .raised = like->raised};
    all->sources[all->count++] = source;
    watch_register(sim, like->enable.reg);
    watch_register(sim, source.sense[0].reg);
    core_hook_write(sim->avr, like->raised.reg, write_flags, sim);
}

/* PCINT8 is PE0, PCINT9 to 15 are PJ0 to PJ6, and PCINT16 to 23 are port K. Their vectors, bits and
 * mask registers follow those of port B. */
static void add_mega_sources(sim_t *sim, const avr_ioport_t *port_b) {
    static const struct {
        char port;
        uint8_t pins, shift, group;
    } more[] = {{'E', 0x01, 0, 1}, {'J', 0x7F, 1, 1}, {'K', 0xFF, 0, 2}};
    for (int i = 0; i < COUNT_OF(more); i++) {
        avr_int_vector_t vector = port_b->pcint;
        vector.vector += more[i].group;
        vector.enable.bit += more[i].group;
        vector.raised.bit += more[i].group;
        pin_source_t source = {.port = &sim->ports[more[i].port - 'A'],
                               .pins = more[i].pins,
                               .mask_register = port_b->r_pcint + more[i].group,
                               .mask_shift = more[i].shift};
        add_source(sim, source, &vector);
    }
}

static void take_over_pin_changes(sim_t *sim) {
    for (avr_io_t *io = NULL; (io = core_next_module(sim->avr, io, "port"));) {
        avr_ioport_t *port = (avr_ioport_t *)io;
        if (!port->r_pcint)
            continue;
        pin_source_t source = {
            .port = &sim->ports[port->name - 'A'], .pins = 0xFF, .mask_register = port->r_pcint};
        add_source(sim, source, &port->pcint);
        if (port->name == 'B' && pins_listed("atmega1280 atmega1281 atmega2560", sim->avr->mmcu))
            add_mega_sources(sim, port);
        port->r_pcint = 0;
    }
}

static void take_over_external(sim_t *sim) {
    avr_extint_t *unit = (avr_extint_t *)core_next_module(sim->avr, NULL, "extint");
    for (int i = 0; unit && i < EXTINT_COUNT; i++) {
        int port = (int)(unit->eint[i].port_ioctl & 0xFF) - 'A'; /* its last letter */
        if (port < 0 || port >= MCU_PORTS)
            continue;
        pin_source_t source = {.port = &sim->ports[port],
                               .pins = (uint8_t)(1 << unit->eint[i].port_pin),
                               .sense = {unit->eint[i].isc[0], unit->eint[i].isc[1]}};
        add_source(sim, source, &unit->eint[i].vector);
        unit->eint[i].vector.vector = 0; /* simavr raises no vector of that number */
    }
}

void pin_interrupts_attach(sim_t *sim) {
    take_over_pin_changes(sim);
    take_over_external(sim);
    for (mcu_port_t *port = sim->ports; port < sim->ports + MCU_PORTS; port++)
        for (int bit = 0; port->sim && bit < 8; bit++)
            avr_irq_register_notify(port->module->io.irq + bit, pin_moved, port);
}

void pin_interrupts_reset(sim_t *sim) {
    for (int i = 0; i < PIN_SOURCES; i++)
        sim->pin_interrupts.vectors[i].pending = 0;
    for (int i = 0; i < MCU_PORTS; i++)
        sim->ports[i].seen = 0;
}
