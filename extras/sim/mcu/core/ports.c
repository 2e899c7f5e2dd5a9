#include "mcu/core/ports.h"

#include <stdio.h>
#include <string.h>

#include "mcu/core/opcodes.h"

static uint8_t with_bit(uint8_t bits, int bit, bool set) {
    return (uint8_t)((bits & ~(1 << bit)) | set << bit);
}

static uint8_t outputs(const port_t *port) {
    return (port->all->core->avr->data[port->ddr] & ~port->unit_inputs) | port->unit_lows;
}

static uint8_t output_levels(const port_t *port) {
    uint8_t own = port->all->core->avr->data[port->port] & ~port->unit_outputs;
    return (own | (port->unit_levels & port->unit_outputs)) & ~port->unit_lows;
}

/* If they are inputs. */
static uint8_t pulled_up(const port_t *port) {
    avr_t *avr = port->all->core->avr;
    return avr_regbit_get(avr, port->all->pull_ups_off) ? 0 : avr->data[port->pull_up];
}

wire_drive_t port_drive_of(const port_t *port, int bit) {
    if (outputs(port) >> bit & 1)
        return output_levels(port) >> bit & 1 ? DRIVE_HIGH : DRIVE_LOW;
    return pulled_up(port) >> bit & 1 ? DRIVE_PULLUP : DRIVE_FLOAT;
}

void ports_tell_hook(const ports_t *ports) {
    if (ports->hook)
        ports->hook(ports->context, core_now_ns(ports->core));
}

void port_show(port_t *port, uint8_t pins, uint8_t levels) {
    uint8_t moved = (port->levels ^ levels) & pins;
    port->levels ^= moved;
    for (int bit = 0; moved >> bit; bit++)
        if (moved >> bit & 1)
            avr_raise_irq(port->irqs + bit, levels >> bit & 1);
}

/* Works out the pins that have no line. One that floats keeps its charge. True if any has moved. */
static bool settle(port_t *port) {
    uint8_t before = port->levels, driven = outputs(port);
    uint8_t inputs = port->held_high | (~port->held & (pulled_up(port) | before));
    port_show(port, (uint8_t)~port->wired, (driven & output_levels(port)) | (~driven & inputs));
    return port->levels != before;
}

static void note_change(core_t *core, pin_history_t *history, double time_ns) {
    if (history->count == PIN_HISTORY_SIZE)
        return;
    if (!history->times)
        history->times = core_alloc(core, PIN_HISTORY_SIZE * sizeof *history->times);
    history->times[history->count++] = time_ns;
}

void port_drive_at(port_t *port, double time_ns, uint32_t pc) {
    core_t *core = port->all->core;
    uint8_t low = outputs(port) & ~output_levels(port), moved = low ^ port->low;
    uint8_t wired = port->wired & ~port->listening;
    port->low = low;
    for (int bit = 0; (wired | moved) >> bit; bit++) {
        if (moved >> bit & 1)
            note_change(core, &port->history[bit], time_ns);
        if (wired >> bit & 1)
            bus_drive(core->bus, port->wires[bit], port_drive_of(port, bit), time_ns, pc);
    }
    if (settle(port))
        ports_tell_hook(port->all);
    if (wired)
        core_tell(core, CORE_LINES_CHANGED);
}

void port_drive(port_t *port, uint32_t pc) {
    core_tell(port->all->core, CORE_CATCH_UP);
    port_drive_at(port, core_now_ns(port->all->core), pc);
}

void port_override(port_t *port, int bit, port_override_t override) {
    bool is_output = override == UNIT_LOW || override == UNIT_HIGH;
    port->unit_outputs = with_bit(port->unit_outputs, bit, is_output);
    port->unit_levels = with_bit(port->unit_levels, bit, override == UNIT_HIGH);
    port->unit_inputs = with_bit(port->unit_inputs, bit, override == UNIT_INPUT);
    port->unit_lows = with_bit(port->unit_lows, bit, override == UNIT_PULLS_LOW);
}

static bool is_above_threshold(const port_t *port, double millivolts) {
    return millivolts > port->all->threshold * port->all->core->avr->vcc;
}

void port_hold(port_t *port, int bit, double millivolts) {
    port->held = with_bit(port->held, bit, true);
    port->held_high = with_bit(port->held_high, bit, is_above_threshold(port, millivolts));
    port->held_mv[bit] = millivolts;
    if (settle(port))
        ports_tell_hook(port->all);
}

void port_let_go(port_t *port, int bit) {
    port->held = with_bit(port->held, bit, false);
    port->held_high = with_bit(port->held_high, bit, false);
    if (settle(port))
        ports_tell_hook(port->all);
}

/* At a wired pin, from 0 to 1. */
static double wire_level_at(const port_t *port, int bit) {
    double now = port->all->core->bus->now;
    return port->listening >> bit & 1 ? wire_level(port->wires[bit], now)
                                      : wire_pin_level(port->wires[bit], now);
}

double port_millivolts(const port_t *port, int bit) {
    double supply = port->all->core->avr->vcc;
    wire_drive_t drive = port_drive_of(port, bit);
    if (port->wires[bit])
        return wire_level_at(port, bit) * supply;
    if (port->held >> bit & 1 && drive != DRIVE_LOW && drive != DRIVE_HIGH)
        return port->held_mv[bit];
    return drive == DRIVE_HIGH || drive == DRIVE_PULLUP ? supply : 0;
}

bool port_is_high(const port_t *port, int bit) {
    return port->wires[bit] ? wire_level_at(port, bit) > port->all->threshold
                            : port->levels >> bit & 1;
}

void port_watch(port_t *port, port_watcher_t watcher, uint8_t pins) {
    port->watched_by[watcher] = pins;
    uint8_t changed = port->watched;
    port->watched = port->watched_by[WATCHER_INTERRUPT] | port->watched_by[WATCHER_TIMER];
    changed ^= port->watched;
    if (changed & port->wired)
        core_tell(port->all->core, CORE_LINES_CHANGED);
    if (changed & port->claimed)
        core_tell(port->all->core, CORE_PINS_CHANGED);
}

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    port_t *port = param;
    uint8_t changed = avr->data[address] ^ value;
    if (!changed)
        return;
    avr->data[address] = value;
    port->touched |= changed;
    port->all->written = port;
    if (changed & port->claimed)
        core_tell(port->all->core, CORE_PINS_CHANGED);
    if (changed & ~port->wired) {
        settle(port);
        ports_tell_hook(port->all);
    }
}

static void write_pin(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)address;
    port_t *port = param;
    core_t *core = port->all->core;
    if (port->all->pin_is_read_only) {
        violation_t violation = {
            .rule = RULE_PIN_WRITE, .chip = -1, .time_ns = core_now_ns(core), .pc = avr->pc};
        snprintf(violation.detail, sizeof violation.detail, "PIN%c is read-only on the %s",
                 port->name, avr->mmcu);
        core_sync_bus(core);
        rules_judge(&core->bus->rules, &violation, false);
        return;
    }
    write_register(avr, port->port, avr->data[port->port] ^ core_bits_written(avr, value), port);
}

/* The bits of PINx that the present instruction can make use of. */
static uint8_t bits_read(const avr_t *avr) {
    uint16_t opcode = core_opcode(avr, avr->pc);
    if (opcode >> 8 == SBI || opcode >> 8 == CBI)
        return 0;
    return opcode >> 8 == SBIC || opcode >> 8 == SBIS ? (uint8_t)(1 << (opcode & 7)) : 0xFF;
}

static uint8_t read_pin(avr_t *avr, avr_io_addr_t address, void *param) {
    (void)address;
    port_t *port = param;
    core_t *core = port->all->core;
    uint8_t used = bits_read(avr), wanted = port->wired & used;
    for (int bit = 0; used != 0xFF && (used & port->claimed) >> bit; bit++)
        if (used >> bit & 1 && port->gaps[bit])
            core_gap(core, port->gaps[bit]->what, SPOILS_RUN);
    if (wanted)
        core_sync_bus(core);
    uint8_t value = port->levels;
    for (int bit = 0; wanted >> bit; bit++) {
        if (!(wanted >> bit & 1))
            continue;
        value = with_bit(value, bit, port_is_high(port, bit));
        /* A handler that reads the port is after some other pin. */
        if (!avr->interrupts.running_ptr)
            bus_check_read(core->bus, port->wires[bit],
                           callers_blame(&port->all->callers, avr, avr->pc));
    }
    return value;
}

static void reset(void *context) {
    ports_t *ports = context;
    ports->written = NULL;
    for (port_t *port = ports->each; port < ports->each + MCU_PORTS; port++) {
        if (!port->all)
            continue;
        port->unit_outputs = port->unit_inputs = port->unit_lows = port->watched = 0;
        memset(port->watched_by, 0, sizeof port->watched_by);
        port_show(port, (uint8_t)~port->wired, port->held_high);
        port_drive(port, 0);
    }
    ports_tell_hook(ports);
}

void ports_init(ports_t *ports, core_t *core, double threshold) {
    ports->core = core;
    ports->threshold = threshold;
    callers_find(&ports->callers, core->firmware);
    core_listen(core, CORE_RESET, reset, ports);
}

port_t *ports_add(ports_t *ports, avr_ioport_t *module, avr_io_addr_t pull_up) {
    port_t *port = &ports->each[module->name - 'A'];
    *port = (port_t){.all = ports,
                     .name = module->name,
                     .irqs = module->io.irq,
                     .port = module->r_port,
                     .ddr = module->r_ddr,
                     .pin = module->r_pin,
                     .pull_up = pull_up ? pull_up : module->r_port};
    core_hook_write(ports->core, port->port, write_register, port);
    core_hook_write(ports->core, port->ddr, write_register, port);
    core_hook_write(ports->core, port->pull_up, write_register, port);
    core_hook_write(ports->core, port->pin, write_pin, port);
    core_hook_read(ports->core, port->pin, read_pin, port);
    return port;
}

static void drive_all(void *context) {
    ports_t *ports = context;
    for (port_t *port = ports->each; port < ports->each + MCU_PORTS; port++)
        if (port->all)
            port_drive(port, ports->core->avr->pc);
}

void ports_add_pud(ports_t *ports, avr_regbit_t pud) {
    ports->pull_ups_off = pud;
    core_after_write(ports->core, pud.reg, drive_all, ports);
}

port_t *ports_at(ports_t *ports, const char *place, int *bit) {
    int index = place[0] - 'A';
    *bit = place[1] - '0';
    bool exists = index >= 0 && index < MCU_PORTS && ports->each[index].all;
    return exists && *bit >= 0 && *bit < 8 ? &ports->each[index] : NULL;
}

port_t *ports_of(ports_t *ports, avr_regbit_t pin) {
    for (port_t *port = ports->each; port < ports->each + MCU_PORTS; port++)
        if (port->all && port->port == pin.reg)
            return port;
    return NULL;
}
