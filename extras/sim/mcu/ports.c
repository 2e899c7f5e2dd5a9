/* Joins the AVR's PORT, DDR and PIN registers to the lines. */
#include <avr_ioport.h>

#include "mcu/mcu.h"

/* The instructions that name one bit of an I/O register, by their high byte. */
enum {
    CBI = 0x98,
    SBIC = 0x99,
    SBI = 0x9A,
    SBIS = 0x9B
};

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    mcu_port_t *port = param;
    const write_hook_t *simavr = address == port->port ? &port->port_write : &port->ddr_write;
    uint8_t changed = avr->data[address] ^ value;
    port->touched |= changed;
    if (changed & port->wired)
        port->sim->written = port;
    simavr->call(avr, address, value, simavr->param);
}

static void write_pull_up(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    mcu_port_t *port = param;
    uint8_t changed = avr->data[address] ^ value;
    port->touched |= changed;
    if (changed & port->wired)
        port->sim->written = port;
    port->pull_up_write.call(avr, address, value, port->pull_up_write.param);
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
    /* simavr writes back the whole register for SBI and CBI; silicon writes one bit. */
    uint16_t opcode = core_opcode(avr, avr->pc);
    if (opcode >> 8 == SBI || opcode >> 8 == CBI)
        value &= (uint8_t)(1 << (opcode & 7));
    write_register(avr, port->port, avr->data[port->port] ^ value, port);
}

/* The bits of PINx that the present instruction can make use of. */
static uint8_t bits_read(const avr_t *avr) {
    uint16_t opcode = core_opcode(avr, avr->pc);
    if (opcode >> 8 == SBI || opcode >> 8 == CBI)
        return 0;
    return opcode >> 8 == SBIC || opcode >> 8 == SBIS ? (uint8_t)(1 << (opcode & 7)) : 0xFF;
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
        bool high = wire_level(wire, sim->bus.now) > sim->threshold;
        value = (uint8_t)((value & ~(1 << bit)) | high << bit);
        /* A handler that reads the port is after some other pin. */
        if (!avr->interrupts.running_ptr)
            bus_check_read(&sim->bus, wire, callers_blame(&sim->callers, avr, avr->pc));
    }
    return value;
}

void ports_drive(sim_t *sim, mcu_port_t *port, uint32_t pc) {
    uint8_t high = sim->avr->data[port->port], output = sim->avr->data[port->ddr];
    uint8_t pulled_up = sim->avr->data[port->pull_up];
    double now = sim_now_ns(sim);
    for (int bit = 0; port->wired >> bit; bit++) {
        static const wire_drive_t drives[2][2] = {{DRIVE_FLOAT, DRIVE_PULLUP},
                                                  {DRIVE_LOW, DRIVE_HIGH}};
        wire_t *wire = port->wires[bit];
        if (!wire)
            continue;
        wire_drive_t drive =
            drives[output >> bit & 1][(output >> bit & 1 ? high : pulled_up) >> bit & 1];
        bool low;
        if (twi_drive(sim, wire, &low))
            drive = low ? DRIVE_LOW : drives[0][pulled_up >> bit & 1];
        bus_drive(&sim->bus, wire, drive, now, pc);
    }
}

void ports_attach(sim_t *sim) {
    avr_t *avr = sim->avr;
    sim->pins_toggle = !pins_listed("atmega8 atmega16 atmega32 atmega64 atmega128", avr->mmcu);
    for (avr_io_t *io = NULL; (io = core_next_module(avr, io, "port"));) {
        const avr_ioport_t *registers = (avr_ioport_t *)io;
        if (registers->name < 'A' || registers->name >= 'A' + MCU_PORTS || !registers->r_port)
            continue;
        mcu_port_t *port = &sim->ports[registers->name - 'A'];
        *port = (mcu_port_t){.sim = sim,
                             .name = registers->name,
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
