/* The commands of the three-wire chips. */
#include "internal/bus.h"
#include "internal/protocol.h"

enum {
    WRITE_DATA = 0x40, /* plus AT_FIXED_ADDRESS */
    READ_KEY_DATA = 0x42,
    SET_ADDRESS = 0xC0
};

/* The mode command is a number from 0 to 3, for 4 to 7 GRID pins. Chips with 8 have no modes. */
enum {
    GRIDS_IN_MODE_0 = 4,
    MODES = 4
};

static NOINLINE void command(vk16_t *d, uint8_t byte) {
    vk16_3wire_write_(d, byte, 0, d->ram);
}

/* The RAM goes first, so that it is right before the display comes on. On some chips any mode
 * command switches the display off, so the command that switches it on follows that at once. */
vk16_status_t vk16_3wire_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (parts & SEND_SETUP) {
        if (!vk16_lines_ready_(d))
            return send_ends_with(d, VK16_BUS_STUCK);
        d->needs_data_command = true;
    } else {
        vk16_lines_reclaim_(d);
    }
    if (parts & SEND_RAM) {
        if (d->needs_data_command) {
            d->needs_data_command = false;
            command(d, WRITE_DATA | (parts & AT_FIXED_ADDRESS));
        }
        uint8_t first = d->first;
        uint8_t count = (uint8_t)(d->end - first);
        mark_all_sent(d);
        vk16_3wire_write_(d, SET_ADDRESS | first, count, ram + first);
    }
    if (parts & SEND_MODE) {
        uint8_t mode = d->grids - GRIDS_IN_MODE_0;
        if (mode < MODES)
            command(d, mode);
    }
    if (parts & SEND_CONTROL)
        command(d, display_control(d));
    return VK16_OK;
}

/* A TM1630's command for five grids is the one that other chips have for seven. */
vk16_status_t vk16_1630_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    uint8_t grids = d->grids;
    if (grids == 5)
        d->grids = 7;
    vk16_status_t status = vk16_3wire_send_(d, parts, ram);
    d->grids = grids;
    return status;
}

/* Reads so many bytes, and returns their key bits in the order sent, with the last at bit 23. */
INLINE uint32_t read_key_data(vk16_t *d, uint8_t count, uint8_t key_bits) {
    if (!vk16_lines_ready_(d)) {
        d->key_status = VK16_BUS_STUCK;
        return 0;
    }
    d->needs_data_command = true;
    return vk16_3wire_read_(d, READ_KEY_DATA, count, key_bits);
}

/* The three bytes have room for a KS6, which the chip lacks. */
uint32_t vk16_3wire_read_5x1_(vk16_t *d) {
    return (uint8_t)(read_key_data(d, 3, 0x12) >> 16) >> 2 & 0x1F;
}

/* The TM1630 has KS2 to KS8, so it has no key 0. */
uint32_t vk16_3wire_read_7x1_(vk16_t *d) {
    return (uint8_t)(read_key_data(d, 4, 0x12) >> 16) & 0xFE;
}

uint32_t vk16_3wire_read_10x2_(vk16_t *d) {
    return read_key_data(d, 5, 0x1B) >> 4;
}

/* This chip sends each KS pin's keys as K3, K2, K1, so the first and last of each three swap. */
uint32_t vk16_3wire_read_8x3_(vk16_t *d) {
    uint32_t keys = read_key_data(d, 4, 0x77);
    uint32_t differ = (keys ^ keys >> 2) & 0x249249;
    return keys ^ differ ^ differ << 2;
}
