#include "mcu/xt/port.h"

enum {
    PORTA = 0x400,
    PORT_SIZE = 0x20,

    /* DIR and OUT are each followed by their SET, CLR and TGL. */
    DIR = 0x00,
    OUT = 0x04,
    IN = 0x08,
    INTFLAGS = 0x09,
    PINCONFIG = 0x0B,
    PINCTRLUPD = 0x0C,
    PINCTRLSET = 0x0D,
    PINCTRLCLR = 0x0E,
    PIN0CTRL = 0x10,

    INVEN = 0x80,
    PULLUPEN = 0x08,
    ISC = 0x07,
    BOTHEDGES = 1,
    RISING = 2,
    FALLING = 3,
    INPUT_DISABLE = 4,
    LEVEL = 5,

    PULL_UPS = 0x60,          /* in avr->data: the PULLUPEN bits of each port, as one byte */
    FULLY_ASYNCHRONOUS = 0x44 /* pins 2 and 6; on an AVR DD, all */
};

typedef struct {
    xt_unit_t unit;
    avr_ioport_t module;
    port_t *port;
    uint8_t seen; /* the levels as last seen, to find edges */
} xt_port_t;

static port_t *port_of(const xt_unit_t *unit) {
    return ((const xt_port_t *)unit)->port;
}

/* The pins whose PINnCTRL has that value in those bits. */
static uint8_t pins_with(const xt_unit_t *unit, uint8_t bits, uint8_t value) {
    uint8_t pins = 0;
    for (int bit = 0; bit < 8; bit++)
        pins |= (uint8_t)(((unit->reg[PIN0CTRL + bit] & bits) == value) << bit);
    return pins;
}

/* These two go through the hooks that join the port module to the circuit. */
static void write_module(avr_t *avr, avr_io_addr_t address, uint8_t value) {
    int io = AVR_DATA_TO_IO(address);
    avr->io[io].w.c(avr, address, value, avr->io[io].w.param);
}

static uint8_t read_module(avr_t *avr, avr_io_addr_t address) {
    int io = AVR_DATA_TO_IO(address);
    return avr->data[address] = avr->io[io].r.c(avr, address, avr->io[io].r.param);
}

static void update_interrupt(xt_unit_t *unit) {
    unit->reg[INTFLAGS] |= pins_with(unit, ISC, LEVEL) & ~port_of(unit)->levels;
    xt_unit_request(unit, 0, unit->reg[INTFLAGS]);
}

/* Without a clock, most pins cannot tell a rising edge from a falling one, and wake on neither. */
static void look_at_pins(void *context) {
    xt_port_t *self = context;
    xt_unit_t *unit = &self->unit;
    uint8_t levels = self->port->levels, moved = self->seen ^ levels;
    uint8_t rising = pins_with(unit, ISC, RISING), falling = pins_with(unit, ISC, FALLING);
    if (unit->all->sleep > XT_IDLE && unit->all->family->pinout != XT_PINOUT_DD)
        moved &= ~(rising | falling) | FULLY_ASYNCHRONOUS;
    self->seen ^= moved;
    unit->reg[INTFLAGS] |=
        moved & (pins_with(unit, ISC, BOTHEDGES) | (rising & levels) | (falling & ~levels));
    update_interrupt(unit);
}

static void pin_changed(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    (void)value;
    xt_port_t *self = param;
    if (self->port->watched)
        look_at_pins(self);
    else
        self->seen = self->port->levels;
}

static uint8_t read_port(xt_unit_t *unit, uint8_t offset) {
    avr_t *avr = unit->all->core->avr;
    const port_t *port = port_of(unit);
    if (offset < IN)
        return avr->data[offset < OUT ? port->ddr : port->port];
    if (offset == IN)
        return read_module(avr, port->pin) & ~pins_with(unit, ISC, INPUT_DISABLE);
    return unit->reg[offset];
}

static void write_pin_control(xt_unit_t *unit, int bit, uint8_t value) {
    core_t *core = unit->all->core;
    if (value & INVEN)
        xt_not_simulated(unit->all, "an inverted pin");
    core_sync_bus(core); /* the edges so far count under the old setting */
    unit->reg[PIN0CTRL + bit] = value;
    uint8_t unwatched = pins_with(unit, ISC, 0) | pins_with(unit, ISC, INPUT_DISABLE);
    port_watch(port_of(unit), WATCHER_INTERRUPT, (uint8_t)~unwatched);
    write_module(core->avr, port_of(unit)->pull_up, pins_with(unit, PULLUPEN, PULLUPEN));
    update_interrupt(unit);
}

/* A Dx can copy PINCONFIG to several pins at once. All its ports share one PINCONFIG. */
static void write_several_pins(xt_unit_t *unit, uint8_t offset, uint8_t pins) {
    uint8_t config = unit->all->reg[PORTA + PINCONFIG];
    for (int bit = 0; bit < 8; bit++) {
        uint8_t old = unit->reg[PIN0CTRL + bit];
        uint8_t changed = offset == PINCTRLSET ? old | config : old & ~config;
        if (pins >> bit & 1)
            write_pin_control(unit, bit, offset == PINCTRLUPD ? config : changed);
    }
}

static void write_port(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    xt_units_t *all = unit->all;
    const port_t *port = port_of(unit);
    if (offset <= IN) {
        avr_io_addr_t address = offset < OUT ? port->ddr : port->port;
        uint8_t old = all->core->avr->data[address];
        const uint8_t results[] = {value, old | value, old & ~value, old ^ value};
        write_module(all->core->avr, address, offset == IN ? old ^ value : results[offset % 4]);
    } else if (offset == INTFLAGS) {
        unit->reg[INTFLAGS] &= (uint8_t)~value;
        update_interrupt(unit);
    } else if (offset >= PIN0CTRL && offset < PIN0CTRL + 8) {
        write_pin_control(unit, offset - PIN0CTRL, value);
    } else if (all->family->dx && offset == PINCONFIG) {
        all->reg[PORTA + PINCONFIG] = unit->reg[PINCONFIG] = value;
    } else if (all->family->dx && offset >= PINCTRLUPD && offset <= PINCTRLCLR) {
        write_several_pins(unit, offset, value);
    } else {
        unit->reg[offset] = value;
    }
}

static const uint8_t vport_offsets[] = {DIR, OUT, IN, INTFLAGS};

static xt_unit_t *port_of_vport(xt_units_t *all, uint8_t address) {
    return all->at[(PORTA + address / 4 * PORT_SIZE) / XT_UNIT_SPACING];
}

uint8_t xt_vport_read(xt_units_t *all, uint8_t address) {
    xt_unit_t *unit = port_of_vport(all, address);
    return unit ? read_port(unit, vport_offsets[address % 4]) : 0;
}

void xt_vport_write(xt_units_t *all, uint8_t address, uint8_t value) {
    xt_unit_t *unit = port_of_vport(all, address);
    if (unit)
        write_port(unit, vport_offsets[address % 4], value);
}

static void add_port(xt_units_t *all, ports_t *ports, int index) {
    static const xt_kind_t kind = {PORT_SIZE, NULL, read_port, write_port};
    xt_port_t *self = xt_units_add(all, &kind, sizeof *self, PORTA + index * PORT_SIZE,
                                   all->family->port_vectors[index]);
    avr_io_addr_t vport = (avr_io_addr_t)(XT_IO_SHIFT + 4 * index);
    self->module = (avr_ioport_t){
        .name = (char)('A' + index), .r_ddr = vport, .r_port = vport + 1, .r_pin = vport + 2};
    avr_ioport_init(all->core->avr, &self->module);
    self->port = ports_add(ports, &self->module, (avr_io_addr_t)(PULL_UPS + index));
    for (int bit = 0; bit < 8; bit++)
        avr_irq_register_notify(self->port->irqs + bit, pin_changed, self);
    core_listen(all->core, CORE_WAKE, look_at_pins, self);
}

void xt_add_ports(xt_units_t *all, ports_t *ports, const package_t *package) {
    for (int i = 0; i < XT_PORTS; i++)
        if (package->pins[i])
            add_port(all, ports, i);
}
