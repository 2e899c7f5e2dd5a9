/* The commands of the VK1650 and its twins. */
#include "internal/bus.h"
#include "internal/protocol.h"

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

/* The key byte: KS less 1 in bits 5..3, and GR less 1 in bits 1..0. */
enum {
    KEY_HELD = 0x40,
    KEY_NO_ANSWER = 0xC0,
    KEY_KS1_AND_KS2 = 0x38
};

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

/* The on bit stays set until vk16_end, because without it the chip scans no keys and wakes from
 * sleep with its display dark. A display that is switched off has its digits blanked instead. */
static void send_control(vk16_t *d, uint8_t bits) {
    uint8_t level = (uint8_t)(d->brightness + 1) & 7; /* 0 is the brightest */
    if (d->seven_segments)
        bits |= CONTROL_7_SEGMENTS;
    if (d->begun)
        bits |= CONTROL_ON;
    vk16_2wire_frame_(d, SET_CONTROL, (uint8_t)(level << 4) | bits);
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

static inline uint32_t keys_in(uint8_t code) {
    uint8_t on_line = code & 2 ? 4 : 1;
    if (code & 1)
        on_line <<= 1;
    uint8_t on_next_source = (uint8_t)(on_line << 4);
    if ((code & KEY_KS1_AND_KS2) == KEY_KS1_AND_KS2)
        return on_line | on_next_source;
    uint16_t half = code & 0x08 ? on_next_source : on_line;
    if (code & 0x10)
        half <<= 8;
    return code & 0x20 ? (uint32_t)half << 16 : half;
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
    if (d->asleep) {
        d->asleep = false;
        vk16_send_everything_(d);
    }
    return keys_in(code);
}

void vk16_2wire_sleep_(vk16_t *d) {
    vk16_lines_reclaim_(d);
    send_control(d, CONTROL_SLEEP);
    d->asleep = true;
}
