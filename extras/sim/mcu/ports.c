/* Joins the AVR's PORT, DDR and PIN registers to the lines. */
#include "mcu/mcu.h"

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    mcu_port_t *port = param;
    const write_hook_t *simavr = address == port->port ? &port->port_write : &port->ddr_write;
    uint8_t changed = avr->data[address] ^ value;
    port->touched |= changed;
    if (changed)
        port->sim->written = port;
    simavr->call(avr, address, value, simavr->param);
    if (changed & ~port->wired)
        other_pins_changed(port->sim);
}

static void write_pull_up(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    mcu_port_t *port = param;
    uint8_t changed = avr->data[address] ^ value;
    port->touched |= changed;
    if (changed & port->wired)
        port->sim->written = port;
    port->pull_up_write.call(avr, address, value, port->pull_up_write.param);
    if (changed & ~port->wired)
        other_pins_changed(port->sim);
}

static void write_pin(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)address;
    mcu_port_t *port = param;
    sim_t *sim = port->sim;
    if (!sim->pins_toggle) {
        violation_t violation = {
            .rule = RULE_PIN_WRITE, .chip = -1, .time_ns = sim_now_ns(sim), .pc = avr->pc};
        snprintf(violation.detail, sizeof violation.detail, "PIN%c is read-only on the %s",
                 port->name, avr->mmcu);
        run_sync_bus(sim);
        rules_judge(&sim->bus.rules, &violation, false);
        return;
    }
    value = core_bits_written(avr, value);
    write_register(avr, port->port, avr->data[port->port] ^ value, port);
}

/* The bits of PINx that the present instruction can make use of. */
static uint8_t bits_read(const avr_t *avr) {
    uint16_t opcode = core_opcode(avr, avr->pc);
    if (opcode >> 8 == SBI || opcode >> 8 == CBI)
        return 0;
    return opcode >> 8 == SBIC || opcode >> 8 == SBIS ? (uint8_t)(1 << (opcode & 7)) : 0xFF;
}

double ports_wire_level(const mcu_port_t *port, int bit) {
    double now = port->sim->bus.now;
    return port->listening >> bit & 1 ? wire_level(port->wires[bit], now)
                                      : wire_pin_level(port->wires[bit], now);
}

static uint8_t read_pin(avr_t *avr, avr_io_addr_t address, void *param) {
    mcu_port_t *port = param;
    sim_t *sim = port->sim;
    uint8_t ddr = avr->data[port->ddr];
    uint8_t value = (avr->data[address] & ~ddr) | (avr->data[port->port] & ddr);
    uint8_t wanted = port->wired & bits_read(avr);
    if (wanted)
        run_sync_bus(sim);
    for (int bit = 0; wanted >> bit; bit++) {
        if (!(wanted >> bit & 1))
            continue;
        const wire_t *wire = port->wires[bit];
        bool high = ports_wire_level(port, bit) > sim->threshold;
        value = (uint8_t)((value & ~(1 << bit)) | high << bit);
        /* A handler that reads the port is after some other pin. */
        if (!avr->interrupts.running_ptr)
            bus_check_read(&sim->bus, wire, callers_blame(&sim->callers, avr, avr->pc));
    }
    return value;
}

static uint8_t outputs(const mcu_port_t *port) {
    return (port->sim->avr->data[port->ddr] & ~port->unit_inputs) | port->unit_lows;
}

static uint8_t output_levels(const mcu_port_t *port) {
    uint8_t own = port->sim->avr->data[port->port] & ~port->unit_outputs;
    return (own | (port->unit_levels & port->unit_outputs)) & ~port->unit_lows;
}

uint8_t ports_pulled_up(const mcu_port_t *port) {
    return port->sim->avr->data[port->pull_up];
}

wire_drive_t ports_drive_of(const mcu_port_t *port, int bit) {
    if (outputs(port) >> bit & 1)
        return output_levels(port) >> bit & 1 ? DRIVE_HIGH : DRIVE_LOW;
    return ports_pulled_up(port) >> bit & 1 ? DRIVE_PULLUP : DRIVE_FLOAT;
}

void ports_drive_at(mcu_port_t *port, double time_ns, uint32_t pc) {
    uint8_t low = outputs(port) & ~output_levels(port), moved = low ^ port->low;
    uint8_t wired = port->wired & ~port->listening;
    port->low = low;
    for (int bit = 0; (wired | moved) >> bit; bit++) {
        if (moved >> bit & 1)
            pin_finder_note(&port->history[bit], time_ns);
        if (wired >> bit & 1)
            bus_drive(&port->sim->bus, port->wires[bit], ports_drive_of(port, bit), time_ns, pc);
    }
}

void ports_drive(sim_t *sim, mcu_port_t *port, uint32_t pc) {
    spi_catch_up(sim);
    ports_drive_at(port, sim_now_ns(sim), pc);
}

void ports_reset(sim_t *sim) {
    for (mcu_port_t *port = sim->ports; port < sim->ports + MCU_PORTS; port++) {
        port->unit_outputs = port->unit_inputs = port->unit_lows = 0;
        if (port->sim)
            ports_drive(sim, port, 0);
    }
}

void ports_attach(sim_t *sim) {
    avr_t *avr = sim->avr;
    sim->pins_toggle = !pins_listed("atmega8 atmega16 atmega32 atmega64 atmega128", avr->mmcu);
    for (avr_io_t *io = NULL; (io = core_next_module(avr, io, "port"));) {
        avr_ioport_t *registers = (avr_ioport_t *)io;
        if (registers->name < 'A' || registers->name >= 'A' + MCU_PORTS || !registers->r_port)
            continue;
        mcu_port_t *port = &sim->ports[registers->name - 'A'];
        *port = (mcu_port_t){.sim = sim,
                             .name = registers->name,
                             .module = registers,
                             .port = registers->r_port,
                             .ddr = registers->r_ddr,
                             .pin = registers->r_pin};
        port->port_write = core_hook_write(avr, port->port, write_register, port);
        port->ddr_write = core_hook_write(avr, port->ddr, write_register, port);
        avr_io_addr_t pull_up = sim->part ? sim->part->cpu->pull_ups[port->name - 'A'] : 0;
        port->pull_up = pull_up ? pull_up : port->port;
        if (pull_up)
            port->pull_up_write = core_hook_write(avr, pull_up, write_pull_up, port);
        core_hook_write(avr, port->pin, write_pin, port);
        core_hook_read(avr, port->pin, read_pin, port);
    }
}

wire_t *sim_wire(sim_t *sim, const char *pin) {
    int bit;
    mcu_port_t *port = pins_find(sim, pin, &bit);
    return port ? port->wires[bit] : NULL;
}

bool sim_hold_low(sim_t *sim, const char *pin, bool held) {
    wire_t *wire = sim_wire(sim, pin);
    if (wire)
        bus_short(&sim->bus, wire, held);
    return wire;
}

uint8_t sim_touched(const sim_t *sim, char port) {
    return port >= 'A' && port < 'A' + MCU_PORTS ? sim->ports[port - 'A'].touched : 0;
}

void sim_clear_touched(sim_t *sim) {
    for (int i = 0; i < MCU_PORTS; i++)
        sim->ports[i].touched = 0;
}
