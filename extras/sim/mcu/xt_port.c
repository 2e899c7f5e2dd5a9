/* The PORT and VPORT registers of an AVRxt, and its pin interrupts.
 *
 * A VPORT's DIR, OUT and IN behave as a classic AVR's DDR, PORT and PIN, apart from the pull-ups.
 * So each port is one of simavr's port modules at those three addresses, and the PORT registers
 * are other ways to reach it. */
#include "mcu/xt.h"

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
    LEVEL = 5
};

static int index_of(const xt_unit_t *unit) {
    return unit->port.module->name - 'A';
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
    unit->reg[INTFLAGS] |= pins_with(unit, ISC, LEVEL) & ~unit->port.levels;
    xt_request(unit->xt, unit->vector, unit->reg[INTFLAGS]);
}

static void pin_changed(avr_irq_t *irq, uint32_t value, void *param) {
    xt_unit_t *unit = param;
    uint8_t mask = (uint8_t)(1 << irq->irq), sense = unit->reg[PIN0CTRL + irq->irq] & ISC;
    bool high = value & 0xFF;
    if (high == !!(unit->port.levels & mask))
        return;
    unit->port.levels ^= mask;
    if (sense == BOTHEDGES || sense == (high ? RISING : FALLING))
        unit->reg[INTFLAGS] |= mask;
    if (sense)
        update_interrupt(unit);
}

static uint8_t read_port(xt_unit_t *unit, uint8_t offset) {
    avr_t *avr = &unit->xt->avr;
    const avr_ioport_t *module = unit->port.module;
    if (offset < IN)
        return avr->data[offset < OUT ? module->r_ddr : module->r_port];
    if (offset == IN)
        return read_module(avr, module->r_pin) & ~pins_with(unit, ISC, INPUT_DISABLE);
    return unit->reg[offset];
}

static void write_pin_control(xt_unit_t *unit, int bit, uint8_t value) {
    xt_t *xt = unit->xt;
    if (value & INVEN)
        xt_not_simulated(xt, "an inverted pin");
    unit->reg[PIN0CTRL + bit] = value;
    write_module(&xt->avr, (avr_io_addr_t)(XT_PULL_UPS + index_of(unit)),
                 pins_with(unit, PULLUPEN, PULLUPEN));
    update_interrupt(unit);
}

/* A Dx can copy PINCONFIG to several pins at once. All its ports share one PINCONFIG. */
static void write_several_pins(xt_unit_t *unit, uint8_t offset, uint8_t pins) {
    uint8_t config = unit->xt->reg[PORTA + PINCONFIG];
    for (int bit = 0; bit < 8; bit++) {
        uint8_t old = unit->reg[PIN0CTRL + bit];
        uint8_t changed = offset == PINCTRLSET ? old | config : old & ~config;
        if (pins >> bit & 1)
            write_pin_control(unit, bit, offset == PINCTRLUPD ? config : changed);
    }
}

static void write_port(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    xt_t *xt = unit->xt;
    const avr_ioport_t *module = unit->port.module;
    if (offset <= IN) {
        avr_io_addr_t address = offset < OUT ? module->r_ddr : module->r_port;
        uint8_t old = xt->avr.data[address];
        const uint8_t results[] = {value, old | value, old & ~value, old ^ value};
        write_module(&xt->avr, address, offset == IN ? old ^ value : results[offset % 4]);
    } else if (offset == INTFLAGS) {
        unit->reg[INTFLAGS] &= (uint8_t)~value;
        update_interrupt(unit);
    } else if (offset >= PIN0CTRL && offset < PIN0CTRL + 8) {
        write_pin_control(unit, offset - PIN0CTRL, value);
    } else if (xt->family->dx && offset == PINCONFIG) {
        xt->reg[PORTA + PINCONFIG] = unit->reg[PINCONFIG] = value;
    } else if (xt->family->dx && offset >= PINCTRLUPD && offset <= PINCTRLCLR) {
        write_several_pins(unit, offset, value);
    } else {
        unit->reg[offset] = value;
    }
}

static const uint8_t vport_offsets[] = {DIR, OUT, IN, INTFLAGS};

static xt_unit_t *port_of_vport(xt_t *xt, uint8_t address) {
    return xt->unit_at[(PORTA + address / 4 * PORT_SIZE) / XT_UNIT_SPACING];
}

uint8_t xt_vport_read(xt_t *xt, uint8_t address) {
    xt_unit_t *unit = port_of_vport(xt, address);
    return unit ? read_port(unit, vport_offsets[address % 4]) : 0;
}

void xt_vport_write(xt_t *xt, uint8_t address, uint8_t value) {
    xt_unit_t *unit = port_of_vport(xt, address);
    if (unit)
        write_port(unit, vport_offsets[address % 4], value);
}

static void reset_port(xt_unit_t *unit) {
    unit->port.levels = 0;
}

static const xt_kind_t port_kind = {PORT_SIZE, reset_port, read_port, write_port};

void xt_add_ports(xt_t *xt) {
    for (int i = 0; i < PART_PORTS; i++) {
        if (!xt->sim->part->package->pins[i])
            continue;
        avr_io_addr_t vport = (avr_io_addr_t)(XT_IO_SHIFT + 4 * i);
        avr_ioport_t *module = &xt->ports[i];
        *module = (avr_ioport_t){
            .name = (char)('A' + i), .r_ddr = vport, .r_port = vport + 1, .r_pin = vport + 2};
        avr_ioport_init(&xt->avr, module);
        part_attach_pull_ups(&xt->avr, module, (avr_io_addr_t)(XT_PULL_UPS + i));
        xt_unit_t *unit =
            xt_add_unit(xt, &port_kind, PORTA + i * PORT_SIZE, xt->family->port_vectors[i]);
        unit->port.module = module;
        for (int bit = 0; bit < 8; bit++)
            avr_irq_register_notify(module->io.irq + bit, pin_changed, unit);
    }
}
