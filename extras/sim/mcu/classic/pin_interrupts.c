#include "mcu/classic/pin_interrupts.h"

#include <avr_extint.h>

#include "mcu/classic/mcus.h"

enum {
    LOW_LEVEL,
    ANY_EDGE,
    FALLING_EDGE,
    RISING_EDGE,

    LEVEL_LOOK_CYCLES = 2, /* between looks at a low level whose interrupt is enabled */
    MOST_SOURCES = 12      /* eight INTn, and pin changes on four ports */
};

/* One INTn pin, or the pins of one port that share a pin-change interrupt. */
typedef struct {
    port_t *port;
    uint8_t pins;
    uint8_t seen;                /* the levels of the port, as it last saw them */
    bool needs_clock;            /* to see an edge */
    avr_regbit_t sense[2];       /* ISCn0 and ISCn1 */
    avr_io_addr_t mask_register; /* PCMSKn; 0 for INTn */
    uint8_t mask_shift;          /* how much higher a pin's bit is there than in its port */
    avr_int_vector_t *vector;
} pin_source_t;

typedef struct {
    core_t *core;
    ports_t *ports;
    const power_t *power;
    pin_source_t sources[MOST_SOURCES];
    avr_int_vector_t vectors[MOST_SOURCES];
    int count;
    bool hooked[MAX_IOs];
} pin_interrupts_t;

static int sense_of(avr_t *avr, const pin_source_t *source) {
    if (source->mask_register)
        return ANY_EDGE;
    int low_bit = avr_regbit_get(avr, source->sense[0]);
    /* INT2 of the ATmega32 has one bit, to choose between the edges. */
    return source->sense[1].reg ? avr_regbit_get(avr, source->sense[1]) << 1 | low_bit
                                : FALLING_EDGE + low_bit;
}

/* The pins whose changes set its flag. */
static uint8_t sensed_pins(const avr_t *avr, const pin_source_t *source) {
    if (!source->mask_register)
        return source->pins;
    return source->pins & avr->data[source->mask_register] >> source->mask_shift;
}

static bool low_level_calls(avr_t *avr, const pin_source_t *source) {
    return sense_of(avr, source) == LOW_LEVEL && avr_regbit_get(avr, source->vector->enable) &&
           !(source->port->levels & source->pins);
}

static avr_cycle_count_t look_at_levels(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    pin_interrupts_t *all = param;
    bool any = false;
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++) {
        if (!low_level_calls(avr, source))
            continue;
        any = true;
        if (avr->sreg[S_I])
            avr_raise_interrupt(avr, source->vector);
    }
    return any ? avr->cycle + LEVEL_LOOK_CYCLES : 0;
}

/* After a change of a pin or a register: requests the interrupt if it is now due. */
static void review(pin_interrupts_t *all, const pin_source_t *source) {
    avr_t *avr = all->core->avr;
    avr_int_vector_t *vector = source->vector;
    if (sense_of(avr, source) == LOW_LEVEL)
        avr_regbit_clear(avr, vector->raised); /* a level leaves no flag */
    if (low_level_calls(avr, source))
        avr_cycle_timer_register(avr, 1, look_at_levels, all);
    else if (avr_regbit_get(avr, vector->raised) && avr_regbit_get(avr, vector->enable))
        avr_raise_interrupt(avr, vector);
}

static void look_at_pins(pin_interrupts_t *all, pin_source_t *source) {
    avr_t *avr = all->core->avr;
    uint8_t moved = (source->seen ^ source->port->levels) & source->pins;
    if (!moved)
        return;
    int sense = sense_of(avr, source);
    bool enabled = avr_regbit_get(avr, source->vector->enable);
    if (sense != LOW_LEVEL && source->needs_clock && power_mode(all->power) > POWER_IDLE) {
        if (enabled)
            core_gap(all->core, "waking on an edge at INTn (the datasheet allows only a low level)",
                     SPOILS_NO_MORE);
        return;
    }
    source->seen = source->port->levels;
    int edge = source->seen & moved ? RISING_EDGE : FALLING_EDGE;
    if (moved & sensed_pins(avr, source) && (sense == ANY_EDGE || sense == edge))
        avr_regbit_set(avr, source->vector->raised);
    if (enabled)
        review(all, source);
}

static void look_at_all_pins(void *context) {
    pin_interrupts_t *all = context;
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++)
        look_at_pins(all, source);
}

static void pin_moved(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    (void)value;
    look_at_all_pins(param);
}

static void control_written(void *context) {
    pin_interrupts_t *all = context;
    avr_t *avr = all->core->avr;
    uint8_t watched[MCU_PORTS] = {0};
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++) {
        review(all, source);
        if (avr_regbit_get(avr, source->vector->enable))
            watched[source->port - all->ports->each] |= sensed_pins(avr, source);
    }
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++)
        port_watch(source->port, WATCHER_INTERRUPT, watched[source->port - all->ports->each]);
}

/* Writing a one to a flag clears it. */
static void write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    pin_interrupts_t *all = param;
    core_sync_bus(all->core);
    value = core_bits_written(avr, value);
    for (pin_source_t *source = all->sources; source < all->sources + all->count; source++)
        if (source->vector->raised.reg == address && value >> source->vector->raised.bit & 1)
            avr_clear_interrupt(avr, source->vector);
}

static void catch_up(void *core) {
    core_sync_bus(core);
}

static bool is_new(pin_interrupts_t *all, avr_io_addr_t address) {
    if (!address || all->hooked[AVR_DATA_TO_IO(address)])
        return false;
    return all->hooked[AVR_DATA_TO_IO(address)] = true;
}

/* The edges that the lines have had so far count under the old settings. */
static void hook_registers(pin_interrupts_t *all, const pin_source_t *source) {
    core_t *core = all->core;
    const avr_io_addr_t controls[] = {source->vector->enable.reg, source->sense[0].reg,
                                      source->mask_register};
    for (int i = 0; i < COUNT_OF(controls); i++) {
        if (is_new(all, controls[i])) {
            core_before_write(core, controls[i], catch_up, core);
            core_after_write(core, controls[i], control_written, all);
        }
    }
    if (is_new(all, source->vector->raised.reg)) {
        core_hook_write(core, source->vector->raised.reg, write_flags, all);
        core_before_read(core, source->vector->raised.reg, catch_up, core);
    }
}

static void add_source(pin_interrupts_t *all, pin_source_t source, const avr_int_vector_t *like) {
    if (!like->vector || !like->raised.reg || !source.port->all || all->count == MOST_SOURCES)
        return;
    /* Sources with one vector number share the vector. */
    source.vector = &all->vectors[all->count];
    for (int i = 0; i < all->count; i++)
        if (all->sources[i].vector->vector == like->vector)
            source.vector = all->sources[i].vector;
    *source.vector =
        (avr_int_vector_t){.vector = like->vector, .enable = like->enable, .raised = like->raised};
    all->sources[all->count++] = source;
    hook_registers(all, &source);
    for (int bit = 0; bit < 8; bit++)
        if (source.pins >> bit & 1)
            avr_irq_register_notify(source.port->irqs + bit, pin_moved, all);
}

/* PCINT8 is PE0, PCINT9 to 15 are PJ0 to PJ6, and PCINT16 to 23 are port K. Their vectors, bits and
 * mask registers follow those of port B. */
static void add_mega_sources(pin_interrupts_t *all, const avr_ioport_t *port_b) {
    static const struct {
        char port;
        uint8_t pins, shift, group;
    } more[] = {{'E', 0x01, 0, 1}, {'J', 0x7F, 1, 1}, {'K', 0xFF, 0, 2}};
    for (int i = 0; i < COUNT_OF(more); i++) {
        avr_int_vector_t vector = port_b->pcint;
        vector.vector += more[i].group;
        vector.enable.bit += more[i].group;
        vector.raised.bit += more[i].group;
        pin_source_t source = {.port = &all->ports->each[more[i].port - 'A'],
                               .pins = more[i].pins,
                               .mask_register = port_b->r_pcint + more[i].group,
                               .mask_shift = more[i].shift};
        add_source(all, source, &vector);
    }
}

static void take_over_pin_changes(pin_interrupts_t *all) {
    for (avr_io_t *io = NULL; (io = core_next_module(all->core, io, "port"));) {
        avr_ioport_t *port = (avr_ioport_t *)io;
        if (!port->r_pcint)
            continue;
        pin_source_t source = {.port = &all->ports->each[port->name - 'A'],
                               .pins = 0xFF,
                               .mask_register = port->r_pcint};
        add_source(all, source, &port->pcint);
        if (port->name == 'B' && core_is(all->core, MEGA_X0 MEGA_X1))
            add_mega_sources(all, port);
        port->r_pcint = 0;
    }
}

/* A mask of the INTn whose edges are seen without a clock. */
static unsigned asynchronous(const core_t *core) {
    if (core_is(core, MEGA_128 MEGA_X0 MEGA_X1 MEGA_32U4 USB_162))
        return 0x0F;
    return core_is(core, MEGA_X4) ? 0x07 : core_is(core, MEGA_32) ? 0x04 : 0;
}

static void take_over_external(pin_interrupts_t *all) {
    avr_extint_t *unit = (avr_extint_t *)core_next_module(all->core, NULL, "extint");
    if (!unit)
        return;
    unit->io.reset = NULL; /* which would switch the polling on again */
    for (int i = 0; i < EXTINT_COUNT; i++) {
        unit->eint[i].strict_lvl_trig = 0; /* or simavr polls a low pin at every cycle */
        int port = (int)(unit->eint[i].port_ioctl & 0xFF) - 'A'; /* its last letter */
        if (port < 0 || port >= MCU_PORTS)
            continue;
        pin_source_t source = {.port = &all->ports->each[port],
                               .pins = (uint8_t)(1 << unit->eint[i].port_pin),
                               .needs_clock = !(asynchronous(all->core) >> i & 1),
                               .sense = {unit->eint[i].isc[0], unit->eint[i].isc[1]}};
        add_source(all, source, &unit->eint[i].vector);
        unit->eint[i].vector.vector = 0; /* simavr raises no vector of that number */
    }
}

static void reset(void *context) {
    pin_interrupts_t *all = context;
    for (int i = 0; i < all->count; i++) {
        avr_clear_interrupt(all->core->avr, all->sources[i].vector);
        all->sources[i].seen = all->sources[i].port->levels;
    }
}

void pin_interrupts_attach(ports_t *ports, const power_t *power) {
    pin_interrupts_t *all = core_alloc(ports->core, sizeof *all);
    *all = (pin_interrupts_t){.core = ports->core, .ports = ports, .power = power};
    take_over_pin_changes(all);
    take_over_external(all);
    core_listen(all->core, CORE_RESET, reset, all);
    core_listen(all->core, CORE_WAKE, look_at_all_pins, all);
}
