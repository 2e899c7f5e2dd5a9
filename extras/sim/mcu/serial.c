/* The first UART, or a Leonardo's USB port, as a queue in and a callback out. */
#include "mcu/mcu.h"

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

void serial_attach(sim_t *sim) {
    for (avr_io_t *io = NULL; (io = core_next_module(sim->avr, io, "uart"));) {
        avr_uart_t *uart = (avr_uart_t *)io;
        uart->flags = 0; /* no echo to the console, and no sleeping in real time */
        if (!sim->serial.uart || uart->name < sim->serial.uart->name)
            sim->serial.uart = uart;
    }
    if (sim->serial.uart)
        avr_irq_register_notify(sim->serial.uart->io.irq + UART_IRQ_OUTPUT, transmitted, sim);
}

void serial_feed(sim_t *sim) {
    mcu_serial_t *serial = &sim->serial;
    avr_uart_t *uart = serial->uart;
    if (!serial->count || !uart || !avr_regbit_get(sim->avr, uart->rxen) ||
        uart->input.read != uart->input.write)
        return;
    avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, serial_take(sim));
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
    return true;
}
