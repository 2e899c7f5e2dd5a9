/* A 1650 on a shared I²C bus. Its command takes the place of the address and the read bit. */
#include "internal/protocol_1650.h"

static vk16_status_t frame(const vk16_t *d, uint8_t command, uint8_t *data) {
    return d->i2c.transfer(d->i2c.context, command >> 1, command & 1, data, 1);
}

static vk16_status_t send_control(const vk16_t *d, uint8_t bits) {
    uint8_t control = control_byte(d, bits);
    return frame(d, SET_CONTROL, &control);
}

/* It stops at the first frame that fails, which leaves the bus to the other parts. */
vk16_status_t vk16_1650_i2c_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (d->asleep)
        return VK16_OK;
    vk16_status_t status = VK16_OK;
    uint8_t shown = d->on ? 0xFF : 0;
    if (parts & SEND_RAM) {
        uint8_t address = (d->first + 1) & 0xFE;
        for (; address < d->end && status == VK16_OK; address += 2) {
            uint8_t segments = ram[address] & shown;
            status = frame(d, SET_DIGIT + address, &segments);
        }
        if (d->end > CONTROL_LED_ADDRESS)
            parts |= SEND_CONTROL;
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL && status == VK16_OK)
        status = send_control(d, ram[CONTROL_LED_ADDRESS] & shown ? CONTROL_7_SEGMENTS : 0);
    return status;
}

uint32_t vk16_1650_i2c_read_(vk16_t *d) {
    uint8_t code = 0;
    d->key_status = frame(d, READ_KEY, &code);
    if (d->key_status == VK16_OK && code >= KEY_NO_ANSWER) /* it went missing during the read */
        d->key_status = VK16_NO_CHIP;
    if (d->key_status != VK16_OK)
        return 0;
    if (code & KEY_HELD)
        return wake_for_keys(d, code);
    if (d->asleep)
        send_control(d, CONTROL_SLEEP); /* the read may have woken it */
    return 0;
}

vk16_status_t vk16_1650_i2c_sleep_(vk16_t *d) {
    d->asleep = true;
    return send_control(d, CONTROL_SLEEP);
}
