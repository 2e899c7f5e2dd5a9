/* The commands of the VK16K33 and HT16K33. Each has an I²C frame of its own. */
#include "internal/protocol.h"

enum {
    OSCILLATOR_OFF = 0x20,
    OSCILLATOR_ON = 0x21,
    POINT_AT_KEYS = 0x40,
    DISPLAY_SETUP = 0x80, /* plus 1 for on; blinking is left off */
    ROW15_IS_A_ROW = 0xA0,
    DIMMING = 0xE0 /* plus the level, from 0 to 15 */
};

/* The key data has a word for each of COM1 to COM3, with K1 to K13 in its lowest bits. */
enum {
    KEY_BYTES = 6,
    KEYS_ON_A_COM = 13,
    KEY_BITS_IN_HIGH_BYTE = 0x1F
};

static vk16_status_t transfer(const vk16_t *d, bool read, uint8_t *bytes, uint8_t count) {
    return d->i2c.transfer(d->i2c.context, d->i2c.address, read, bytes, count);
}

static vk16_status_t command(const vk16_t *d, uint8_t byte) {
    return transfer(d, false, &byte, 1);
}

static vk16_status_t two_commands(const vk16_t *d, uint8_t first, uint8_t second) {
    vk16_status_t status = command(d, first);
    return status == VK16_OK ? command(d, second) : status;
}

static vk16_status_t send_ram(const vk16_t *d, const uint8_t *ram) {
    uint8_t frame[1 + VK16_RAM_BYTES_];
    uint8_t count = d->end - d->first;
    frame[0] = d->first;
    memcpy(frame + 1, ram + d->first, count);
    return transfer(d, false, frame, 1 + count);
}

/* After vk16_end the chip is left in standby, where it draws least. */
static vk16_status_t send_control(const vk16_t *d) {
    if (!d->begun)
        return two_commands(d, DISPLAY_SETUP, OSCILLATOR_OFF);
    return two_commands(d, DIMMING + brightness_16(d), DISPLAY_SETUP + d->on);
}

/* It stops at the first frame that fails, which leaves the bus to the other parts. The chip may
 * then be in standby, where it ignores all but OSCILLATOR_ON. So the next call sends everything. */
vk16_status_t vk16_16k33_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (d->i2c.needs_setup) {
        parts = SEND_EVERYTHING;
        d->first = 0;
        d->end = VK16_RAM_BYTES_;
    }
    vk16_status_t status = VK16_OK;
    if (parts & SEND_SETUP)
        status = two_commands(d, OSCILLATOR_ON, ROW15_IS_A_ROW);
    if (parts & SEND_RAM) {
        if (status == VK16_OK)
            status = send_ram(d, ram);
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL && status == VK16_OK)
        status = send_control(d);
    d->i2c.needs_setup = status != VK16_OK;
    return status;
}

/* The keys that the chip has seen since the last read. The last seven of the 39, which are K7 to
 * K13 on COM3, do not fit into the result.
 *
 * The oscillator is started each time. A chip that is in standby after a power dip would otherwise
 * ignore the pointer, and its random RAM would be read as keys. */
uint32_t vk16_16k33_read_(vk16_t *d) {
    uint8_t data[KEY_BYTES];
    d->key_status = two_commands(d, OSCILLATOR_ON, POINT_AT_KEYS);
    if (d->key_status == VK16_OK)
        d->key_status = transfer(d, true, data, sizeof data);
    /* A chip that goes missing during the read leaves the rest of it all ones. */
    if (d->key_status == VK16_OK && data[KEY_BYTES - 1] == 0xFF)
        d->key_status = VK16_NO_CHIP;
    if (d->key_status != VK16_OK)
        return 0;
    uint32_t keys = 0;
    for (const uint8_t *word = data + sizeof data; word != data;) {
        word -= 2;
        keys = keys << KEYS_ON_A_COM | (uint16_t)((word[1] & KEY_BITS_IN_HIGH_BYTE) << 8 | word[0]);
    }
    return keys;
}
