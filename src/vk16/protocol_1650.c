/* The commands of the VK1650 and its twins, on pins of their own or on a shared I²C bus. */
#include "internal/bus.h"
#include "internal/protocol.h"

DEFINE_MARK(1650);

enum {
    SET_CONTROL = 0x48,
    READ_KEY = 0x4F, /* some clones do not answer 0x49 */
    SET_DIGIT = 0x68 /* plus the RAM address */
};

/* The control byte, under the brightness. */
enum {
    CONTROL_ON = 0x01,
    CONTROL_SLEEP = 0x04,
    CONTROL_7_SEGMENTS = 0x08
};

/* No key byte has both of these bits. */
enum {
    KEY_NO_ANSWER = 0xC0
};

/* A chip whose frame was cut short may be holding DAT low: for its ACK, and then for up to five
 * bits of a key byte. Only a begin waits after each clock for a slow line to rise, so other calls
 * stay short if DAT is really stuck. */
static NOINLINE bool clock_chip_out(vk16_t *d) {
    for (uint8_t pulses = 6; pulses; pulses--)
        if ((vk16_2wire_pulse_(d) || d->key_status == NOT_READ_YET) && vk16_lines_ready_(d))
            return true;
    return false;
}

INLINE bool ready(vk16_t *d) {
    if (vk16_lines_ready_(d))
        return true;
    return clock_chip_out(d);
}

/* Sends one command with its data byte. */
typedef vk16_status_t write_t(vk16_t *d, uint8_t command, uint8_t data);

INLINE vk16_status_t write_on_pins(vk16_t *d, uint8_t command, uint8_t data) {
    vk16_2wire_frame_(d, command, data);
    return VK16_OK;
}

/* On I²C the command takes the place of the address and the read bit. */
static NOINLINE vk16_status_t write_on_i2c(vk16_t *d, uint8_t command, uint8_t data) {
    if (!IS_NEEDED(1650))
        return VK16_BAD_ARGUMENT;
    return d->i2c.transfer(d->i2c.context, command >> 1, false, &data, 1);
}

/* The on bit stays set until vk16_end, because without it the chip scans no keys and wakes from
 * sleep with its display dark. A display that is switched off has its digits blanked instead. */
INLINE uint8_t control_byte(const vk16_t *d, bool control_led) {
    uint8_t control = (uint8_t)((d->brightness + 1) % 8 << 4); /* 0 is the brightest */
    if (d->no_dots || (control_led && !d->asleep))
        control |= CONTROL_7_SEGMENTS;
    if (d->asleep)
        control |= CONTROL_SLEEP;
    if (d->begun)
        control |= CONTROL_ON;
    return control;
}

/* It stops at the first frame that fails, which leaves a shared bus to the other parts. */
INLINE vk16_status_t send(vk16_t *d, uint8_t parts, const uint8_t *ram, write_t *write) {
    const uint8_t shown = d->on ? 0xFF : 0;
    if (parts & SEND_RAM) {
        for (uint8_t address = (d->first + 1) & 0xFE; address < d->end; address += 2) {
            const vk16_status_t status = write(d, SET_DIGIT + address, ram[address] & shown);
            if (status != VK16_OK)
                return send_ends_with(d, status);
        }
        if (d->end > CONTROL_LED_ADDRESS)
            parts |= SEND_CONTROL;
        mark_all_sent(d);
    }
    if (!(parts & SEND_CONTROL))
        return VK16_OK;
    const uint8_t control = control_byte(d, ram[CONTROL_LED_ADDRESS] & shown);
    return send_ends_with(d, write(d, SET_CONTROL, control));
}

/* A program that names a 1650 has this function, even if its chip is on I²C. */
vk16_status_t vk16_1650_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    NOTE_NEED(1650);
    if (!(parts & SEND_SETUP))
        vk16_lines_reclaim_(d);
    else if (!ready(d))
        return send_ends_with(d, VK16_BUS_STUCK);
    return send(d, parts, ram, write_on_pins);
}

vk16_status_t vk16_1650_i2c_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    return IS_NEEDED(1650) ? send(d, parts, ram, write_on_i2c) : VK16_BAD_ARGUMENT;
}

/* Our own bus does not wait for an ACK, so only a read shows that the chip answers. */
uint32_t vk16_1650_look_(vk16_t *d) {
    uint8_t key = 0;
    uint8_t status = VK16_BUS_STUCK;
    if (ready(d)) {
        key = vk16_2wire_frame_(d, READ_KEY, 0);
        status = key >= KEY_NO_ANSWER ? VK16_NO_CHIP : VK16_OK;
    }
    d->key_status = status;
    return key;
}

/* The ACK for a blank digit will do. */
uint32_t vk16_1650_i2c_look_(vk16_t *d) {
    if (IS_NEEDED(1650))
        d->key_status = write_on_i2c(d, SET_DIGIT, 0);
    return 0;
}

uint8_t vk16_1650_i2c_key_byte_(vk16_t *d) {
    uint8_t key = 0;
    const vk16_status_t status = d->i2c.transfer(d->i2c.context, READ_KEY >> 1, true, &key, 1);
    d->key_status = status == VK16_OK && key >= KEY_NO_ANSWER ? VK16_NO_CHIP : status;
    return key;
}
