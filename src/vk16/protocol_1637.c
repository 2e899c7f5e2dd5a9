/* The commands of the TM1637 with its small kin, and of the TM1640. */
#include "internal/protocol_1637.h"

#include "internal/protocol.h"

NOINLINE void vk16_1637_command_(vk16_t *d, uint8_t command) {
    vk16_1637_byte_(d, command, WITH_START | WITH_STOP);
}

static bool lines_come_up(vk16_t *d) {
    return vk16_lines_ready_(d) || (HAS_ROOM && vk16_1637_ready_late_(d));
}

/* A chip whose frame was cut short may be holding DIO low, for an ACK or a key bit. The ten clocks
 * of a START and a byte take it past either. A byte of zeros never drives DIO high against it. */
NOINLINE bool vk16_1637_is_ready_(vk16_t *d) {
    if (!lines_come_up(d)) {
        vk16_1637_byte_(d, 0, WITH_START);
        return lines_come_up(d);
    }
    return true;
}

/* No sheet says whether keys are scanned while the display is off. So until it sleeps or ends the
 * chip stays on, and "off" sends blank digits. */
vk16_status_t vk16_1637_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (!vk16_1637_is_ready_(d))
        return send_ends_with(d, VK16_BUS_STUCK);
    if (parts & SEND_SETUP)
        vk16_1637_command_(d, WRITE_INCREMENTING);
    if (parts & SEND_RAM) { /* only the even addresses have LEDs, so d->first is even */
        vk16_1637_byte_(d, SET_ADDRESS | d->first / 2, WITH_START);
        do {
            uint8_t segments = ram[d->first];
            if (!d->on)
                segments = 0;
            d->first += 2;
            vk16_1637_byte_(d, segments, d->first < d->end ? 0 : WITH_STOP);
        } while (d->first < d->end);
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL) {
        uint8_t control = DISPLAY_CONTROL | d->brightness;
        if (!is_resting(d))
            control |= DISPLAY_ON;
        vk16_1637_command_(d, control);
    }
    return VK16_OK;
}

/* Gives the key byte. Users report that a second read in a row misses a held key, unless
 * another command comes between the two. So every read is followed by the write command. */
uint32_t vk16_1637_look_(vk16_t *d) {
    uint8_t code = 0;
    uint8_t status = VK16_BUS_STUCK;
    if (vk16_1637_is_ready_(d)) {
        vk16_1637_byte_(d, READ_KEY, WITH_START);
        code = vk16_1637_byte_(d, 0, READING | WITH_STOP);
        vk16_1637_command_(d, WRITE_INCREMENTING);
        status = code ? VK16_OK : VK16_NO_CHIP;
    }
    d->key_status = status;
    return code;
}

/* Sends every second byte of the shadow, from an address up to d->end. The first of them goes to
 * the given grid, counted from 0. */
static void send_grids(vk16_t *d, const uint8_t *ram, uint8_t address, uint8_t grid) {
    if (address >= d->end)
        return;
    vk16_1640_byte_(d, SET_ADDRESS | grid, WITH_START);
    for (; address < d->end; address += 2)
        vk16_1640_byte_(d, ram[address], address + 2 < d->end ? 0 : WITH_STOP);
}

/* The shadow has GRID1 to GRID8 at its even addresses, and GRID9 to GRID16 at the odd ones. */
vk16_status_t vk16_1640_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (parts & SEND_SETUP) {
        if (!vk16_lines_ready_(d))
            return send_ends_with(d, VK16_BUS_STUCK);
        vk16_1640_byte_(d, WRITE_INCREMENTING, WITH_START | WITH_STOP);
    } else {
        vk16_lines_reclaim_(d);
    }
    if (parts & SEND_RAM) {
        uint8_t even = (d->first + 1) & 0xFE, odd = d->first | 1;
        send_grids(d, ram, even, even / 2);
        send_grids(d, ram, odd, 8 + odd / 2);
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL)
        vk16_1640_byte_(d, display_control(d), WITH_START | WITH_STOP);
    return VK16_OK;
}
