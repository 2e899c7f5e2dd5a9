#include "mcu/part.h"

#include <string.h>

const part_t *part_find(const char *name) {
    const part_t *const lists[] = {classic_parts, xt_parts};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (const part_t *part = lists[i]; part->name; part++)
            if (!strcmp(part->name, name))
                return part;
    return NULL;
}

const char *part_arduino_pin(const part_t *part, int number, bool analog) {
    const part_package_t *package = part->package;
    size_t at = 2 * (size_t)(number + (analog ? package->first_analog : 0));
    if ((analog && !package->first_analog) || at >= strlen(package->arduino))
        return NULL;
    return package->arduino + at;
}

/* An input that nothing is wired to reads high once its pull-up is on. */
static void write_pull_ups(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    avr_ioport_t *port = param;
    uint8_t switched_on = value & ~avr->data[address] & ~avr->data[port->r_ddr];
    switched_on &= ~port->external.pull_mask; /* held from outside */
    avr->data[address] = value;
    for (int bit = 0; bit < 8; bit++)
        if (switched_on >> bit & 1)
            avr_raise_irq(port->io.irq + bit, 1);
}

void part_attach_pull_ups(avr_t *avr, avr_ioport_t *port, avr_io_addr_t address) {
    avr_register_io_write(avr, address, write_pull_ups, port);
}
