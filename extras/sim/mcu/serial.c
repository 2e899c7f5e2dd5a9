/* The first UART, or a Leonardo's USB port, as a queue in and a callback out. */
#include "mcu/mcu.h"

/* UCSRC */
enum {
    URSEL = 0x80,
    UPM1 = 0x20,
    USBS = 0x08,
    UCSZ = 0x06
};

void serial_emit(sim_t *sim, uint8_t byte) {
    run_sync_bus(sim);
    if (sim->serial.receiver)
        sim->serial.receiver(sim->serial.context, byte);
}

uint8_t serial_take(sim_t *sim) {
    mcu_serial_t *serial = &sim->serial;
    uint8_t byte = serial->queue[serial->head];
    serial->head = (serial->head + 1) % SIM_SERIAL_QUEUE;
    serial->count--;
    return byte;
}

static void transmitted(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    serial_emit(param, (uint8_t)value);
}

/* On the ATmega8, 16 and 32, bit 7 says whether a write is meant for UCSRC or for UBRRH. */
static void write_shared(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    mcu_serial_t *serial = param;
    *(value & URSEL ? &serial->format : &avr->data[address]) = value;
}

/* simavr works the rate out only as UBRRL is written, and always counts a parity bit. */
static void update_rate(avr_t *avr, const mcu_serial_t *serial) {
    avr_uart_t *uart = serial->uart;
    uint8_t format = uart->r_ucsrc == uart->ubrrh.reg ? serial->format : avr->data[uart->r_ucsrc];
    unsigned data_bits = avr_regbit_get(avr, uart->ucsz2) ? 9 : 5 + (format & UCSZ) / 2;
    unsigned bits = 1 + data_bits + !!(format & UPM1) + (format & USBS ? 2 : 1);
    unsigned divider = 1 + (avr_regbit_get(avr, uart->ubrrh) << 8) + avr->data[uart->ubrrl.reg];
    uart->cycles_per_byte =
        (avr_cycle_count_t)bits * divider * (avr_regbit_get(avr, uart->u2x) ? 8 : 16);
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    const mcu_serial_t *serial = param;
    update_rate(avr, serial);
    core_write_through(avr, address, value, serial->data_write);
}

static void feed(sim_t *sim) {
    mcu_serial_t *serial = &sim->serial;
    avr_uart_t *uart = serial->uart;
    if (!serial->count || !uart || !avr_regbit_get(sim->avr, uart->rxen) ||
        uart->input.read != uart->input.write)
        return;
    update_rate(sim->avr, serial);
    avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, serial_take(sim));
}

/* simavr says so when the receiver is switched on, and when its last byte has been read. */
static void has_room(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    (void)value;
    feed(param);
}

void serial_reset(sim_t *sim) {
    sim->serial.format = UCSZ;
    const avr_uart_t *uart = sim->serial.uart;
    if (uart)
        sim->avr->data[uart->r_ucsrc] = uart->r_ucsrc == uart->ubrrh.reg ? 0 : UCSZ;
}

void serial_attach(sim_t *sim) {
    for (avr_io_t *io = NULL; (io = core_next_module(sim->avr, io, "uart"));) {
        avr_uart_t *uart = (avr_uart_t *)io;
        uart->flags = 0; /* no echo to the console, and no sleeping in real time */
        if (!sim->serial.uart || uart->name < sim->serial.uart->name)
            sim->serial.uart = uart;
    }
    mcu_serial_t *serial = &sim->serial;
    const avr_uart_t *uart = serial->uart;
    if (!uart)
        return;
    avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, transmitted, sim);
    avr_irq_register_notify(uart->io.irq + UART_IRQ_OUT_XON, has_room, sim);
    serial->data_write = core_hook_write(sim->avr, uart->r_udr, write_data, serial);
    if (uart->r_ucsrc == uart->ubrrh.reg)
        core_hook_write(sim->avr, uart->r_ucsrc, write_shared, serial);
    serial_reset(sim);
}

void sim_on_serial(sim_t *sim, sim_serial_t *receiver, void *context) {
    sim->serial.receiver = receiver;
    sim->serial.context = context;
}

bool sim_serial_send(sim_t *sim, const char *bytes, size_t count) {
    mcu_serial_t *serial = &sim->serial;
    bool has_port = serial->uart || (sim->part && sim->part->cpu->own_usart);
    if (!has_port || count > SIM_SERIAL_QUEUE - serial->count)
        return false;
    for (size_t i = 0; i < count; i++)
        serial->queue[(serial->head + serial->count++) % SIM_SERIAL_QUEUE] = (uint8_t)bytes[i];
    feed(sim);
    return true;
}
