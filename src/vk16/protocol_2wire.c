/* The VK1650 and its twins, on pins of their own. */
#include "internal/bus.h"
#include "internal/protocol_1650.h"

/* A chip whose frame was cut short may be holding DAT low, and lets go within nine clocks. A begin
 * gives it all of them. Other calls give it one each, so they stay short if DAT is really stuck. */
static NOINLINE bool clock_chip_out(vk16_t *d) {
    uint8_t pulses = d->key_status == NOT_READ_YET ? 10 : 1;
    do {
        vk16_2wire_pulse_(d);
        if (!--pulses)
            return false;
    } while (!vk16_lines_ready_(d));
    return true;
}

INLINE bool ready(vk16_t *d) {
    return vk16_lines_ready_(d) || clock_chip_out(d);
}

static void send_control(vk16_t *d, uint8_t bits) {
    vk16_2wire_frame_(d, SET_CONTROL, control_byte(d, bits));
}

vk16_status_t vk16_2wire_send_(vk16_t *d, uint8_t parts, const uint8_t *ram) {
    if (d->asleep)
        return VK16_OK;
    if (!(parts & SEND_SETUP))
        vk16_lines_reclaim_(d);
    else if (!ready(d))
        return VK16_BUS_STUCK;
    uint8_t shown = d->on ? 0xFF : 0;
    if (parts & SEND_RAM) {
        uint8_t address = (d->first + 1) & 0xFE;
        for (; address < d->end; address += 2)
            vk16_2wire_frame_(d, SET_DIGIT + address, ram[address] & shown);
        if (d->end > CONTROL_LED_ADDRESS)
            parts |= SEND_CONTROL;
        mark_all_sent(d);
    }
    if (parts & SEND_CONTROL)
        send_control(d, ram[CONTROL_LED_ADDRESS] & shown ? CONTROL_7_SEGMENTS : 0);
    return VK16_OK;
}

uint32_t vk16_2wire_read_(vk16_t *d) {
    if (!ready(d)) {
        d->key_status = VK16_BUS_STUCK;
        return 0;
    }
    uint8_t code = vk16_2wire_frame_(d, READ_KEY, 0);
    if (code >= KEY_NO_ANSWER) {
        d->key_status = VK16_NO_CHIP;
        return 0;
    }
    d->key_status = VK16_OK;
    if (!(code & KEY_HELD)) {
        if (d->asleep)
            send_control(d, CONTROL_SLEEP); /* the read may have woken it */
        return 0;
    }
    return wake_for_keys(d, code);
}

void vk16_2wire_sleep_(vk16_t *d) {
    vk16_lines_reclaim_(d);
    send_control(d, CONTROL_SLEEP);
    d->asleep = true;
}
