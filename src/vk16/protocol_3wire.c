/* The commands of the three-wire chips. */
#include "bus.h"
#include "protocol.h"

enum {
    WRITE_INCREMENTING = 0x40,
    WRITE_FIXED = 0x44,
    SET_ADDRESS = 0xC0
};

static NOINLINE uint32_t command(vk16_t *d, uint8_t byte) {
    return vk16_3wire_frame_(d, byte, 1, (const uint8_t *)d);
}

/* In the datasheets' order, which has RAM right before the display goes on. A mode command that
 * changes nothing is not executed, so sending it again does not flicker. */
vk16_status_t vk16_3wire_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (parts & SEND_SETUP) {
        if (!vk16_lines_ready_(d))
            return VK16_BUS_STUCK;
        if (!(d->setup & FIXED_MODE))
            command(d, d->setup & MODE);
        d->setup |= NEEDS_DATA_COMMAND;
    }
    if (parts & SEND_RAM) {
        if (d->setup & NEEDS_DATA_COMMAND) {
            d->setup &= (uint8_t)~NEEDS_DATA_COMMAND;
            command(d, WRITE_INCREMENTING);
        }
        uint8_t first = d->first;
        uint8_t count = (uint8_t)(d->end - first + 1);
        mark_all_sent(d);
        vk16_3wire_frame_(d, SET_ADDRESS | first, count, ram + first);
    }
    if (parts & SEND_CONTROL)
        command(d, d->control);
    return VK16_OK;
}

vk16_status_t vk16_flush_fixed(vk16_t *d) {
    if (!has_begun(d) || !d->end || d->setup & TWO_WIRES)
        return vk16_flush(d); /* two wires know no other way */
    command(d, WRITE_FIXED);
    d->setup &= (uint8_t)~NEEDS_DATA_COMMAND;
    for (uint8_t address = d->first, end = d->end; address < end; address++) {
        if (address & 1 && segs_in(d->chip, d->setup) <= UINT8_MAX)
            continue; /* no LED is there, and a VK1616 has no such address */
        d->first = address;
        d->end = address + 1;
        vk16_send_(d, SEND_RAM);
    }
    d->setup |= NEEDS_DATA_COMMAND;
    return VK16_OK;
}

/* The key bits in the order sent, ending at bit 23. */
static uint32_t read_key_data(vk16_t *d) {
    uint32_t bits = (uint32_t)VK16_BUS_STUCK << 24;
    if (vk16_lines_ready_(d)) {
        d->setup |= NEEDS_DATA_COMMAND;
        bits = command(d, READ_KEY_DATA);
    }
    d->status = (uint8_t)(bits >> 24);
    return bits;
}

uint32_t vk16_3wire_read_none_(vk16_t *d) {
    d->status = VK16_BAD_ARGUMENT;
    return 0;
}

uint32_t vk16_3wire_read_5x1_(vk16_t *d) {
    return (uint8_t)(read_key_data(d) >> 16) >> 2 & 0x1F; /* there is no KS6 */
}

uint32_t vk16_3wire_read_10x2_(vk16_t *d) {
    return read_key_data(d) >> 4;
}

/* This chip sends K3, K2, K1: swap the ends of each three. */
uint32_t vk16_3wire_read_8x3_(vk16_t *d) {
    uint32_t keys = read_key_data(d);
    uint32_t differ = (keys ^ keys >> 2) & 0x249249;
    return keys ^ differ ^ differ << 2;
}
