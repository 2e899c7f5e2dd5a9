/* The commands of the VK16K33 and HT16K33. Each has an I²C frame of its own. */
#include "internal/protocol.h"

enum {
    OSCILLATOR_OFF = 0x20,
    OSCILLATOR_ON = 0x21,
    POINT_AT_KEYS = 0x40,
    DISPLAY_SETUP = 0x80, /* plus 1 for on, and the bits for blinking */
    ROW15_IS_A_ROW = 0xA0,
    DIMMING = 0xE0 /* plus the level, from 0 to 15 */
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

static vk16_status_t send_control(const vk16_t *d) {
    if (is_resting(d))
        return two_commands(d, DISPLAY_SETUP, OSCILLATOR_OFF);
    return two_commands(d, DIMMING + brightness_16(d), DISPLAY_SETUP + d->i2c.chip_blink + d->on);
}

/* It stops at the first frame that fails, which leaves the bus to the other parts. */
vk16_status_t vk16_16k33_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    vk16_status_t status = VK16_OK;
    if (parts & SEND_SETUP)
        status = two_commands(d, OSCILLATOR_ON, ROW15_IS_A_ROW);
    if (parts & SEND_RAM && status == VK16_OK) {
        status = send_ram(d, ram);
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL && status == VK16_OK)
        status = send_control(d);
    return send_ends_with(d, status);
}

/* A begin starts from standby, which clears the keys that the chip has seen before. */
uint32_t vk16_16k33_look_(vk16_t *d) {
    d->i2c.chip_blink = 0;
    d->key_status = command(d, OSCILLATOR_OFF);
    return 0;
}

/* The oscillator is started each time. A chip that is in standby after a power dip would otherwise
 * ignore the pointer, and its random RAM would be read as keys. */
void vk16_16k33_key_bytes_(vk16_t *d, uint8_t *bytes) {
    d->key_status = two_commands(d, OSCILLATOR_ON, POINT_AT_KEYS);
    if (d->key_status == VK16_OK)
        d->key_status = transfer(d, true, bytes, KEY_BYTES_OF_16K33);
    /* A chip that goes missing during the read leaves the rest of it all ones. */
    if (d->key_status == VK16_OK && bytes[KEY_BYTES_OF_16K33 - 1] == 0xFF)
        d->key_status = VK16_NO_CHIP;
}
