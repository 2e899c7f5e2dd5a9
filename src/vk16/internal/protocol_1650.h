/* The commands of the VK1650 and its twins, for their own bus and for a shared I²C bus. */
#ifndef VK16_PROTOCOL_1650_H
#define VK16_PROTOCOL_1650_H

#include "protocol.h"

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

/* The on bit stays set until vk16_end, because without it the chip scans no keys and wakes from
 * sleep with its display dark. A display that is switched off has its digits blanked instead. */
INLINE uint8_t control_byte(const vk16_t *d, uint8_t bits) {
    uint8_t level = (uint8_t)(d->brightness + 1) & 7; /* 0 is the brightest */
    if (d->seven_segments)
        bits |= CONTROL_7_SEGMENTS;
    if (d->begun)
        bits |= CONTROL_ON;
    return (uint8_t)(level << 4) | bits;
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

/* The keys in a key byte that has KEY_HELD. A held key also ends sleep. */
INLINE uint32_t wake_for_keys(vk16_t *d, uint8_t code) {
    if (d->asleep) {
        d->asleep = false;
        vk16_send_everything_(d);
    }
    return keys_in(code);
}

#endif
