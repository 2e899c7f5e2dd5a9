#include "mcu/core/serial.h"

bool serial_send(serial_t *serial, const char *bytes, size_t count) {
    if (!serial->has_port || count > SIM_SERIAL_QUEUE - serial->count)
        return false;
    for (size_t i = 0; i < count; i++)
        serial->queue[(serial->head + serial->count++) % SIM_SERIAL_QUEUE] = (uint8_t)bytes[i];
    if (serial->on_input)
        serial->on_input(serial->port);
    return true;
}

uint8_t serial_take(serial_t *serial) {
    uint8_t byte = serial->queue[serial->head];
    serial->head = (serial->head + 1) % SIM_SERIAL_QUEUE;
    serial->count--;
    return byte;
}

void serial_emit(serial_t *serial, uint8_t byte) {
    core_sync_bus(serial->core);
    if (serial->receiver)
        serial->receiver(serial->context, byte);
}

void serial_cut(serial_t *serial) {
    core_gap(serial->core, "sleep or PRR in the middle of a byte on Serial", SPOILS_SERIAL);
}
