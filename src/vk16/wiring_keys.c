/*
 * Reading keys, and giving them their numbers: the chip's, or those that a panel lists.
 *
 * The records of chips and panels point to the functions here with VK16_IF_LINKED_, so a program
 * that never calls vk16_read_keys has none of them.
 */
#include "internal/optional.h"
#include "internal/protocol.h"
#include "internal/wiring_panel.h"

DEFINE_MARK(keys);

vk16_status_t vk16_read_keys(vk16_t *d, uint32_t *keys) {
    NOTE_NEED(keys);
    if (!keys)
        return VK16_BAD_ARGUMENT;
    uint32_t held;
    uint8_t status = VK16_BAD_ARGUMENT;
    if (has_begun(d)) {
        held = vk16_read_held_(d);
        status = d->key_status;
    }
    if (status != VK16_OK) {
        *keys = 0;
        return (vk16_status_t)status;
    }
    *keys = held;
    if (is_asleep(d) && held)
        vk16_wake_for_key_(d);
    return VK16_OK;
}

/* A TM1637's key byte, once every bit is inverted, has KS less 1 in its lowest three bits. Above
 * them is one bit for K1 and one for K2. A code that the sheet does not list counts as no key. */
enum {
    KEY_SOURCE = 0x07,
    KEY_ON_K1 = 0x08
};

uint32_t vk16_1637_read_8x2_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    uint8_t key = (uint8_t)~vk16_1637_look_(d);
    uint8_t line = key >> 3; /* 1 for K1 and 2 for K2, which are also the keys' bits for KS1 */
    if (line > 2)
        line = 0;
    return (uint16_t)((unsigned)line << 2 * (key & KEY_SOURCE));
}

uint32_t vk16_1637_read_7x1_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    uint8_t source = (uint8_t)(~vk16_1637_look_(d) - KEY_ON_K1);
    return source < 7 ? (uint8_t)(1 << source) : 0;
}

/* A read wakes a 1650 or a 16K33. If it found no key, the chip goes back to sleep. */
static void sleep_on(vk16_t *d) {
    if (d->asleep && d->key_status == VK16_OK)
        FLASH_POINTER(d->chip->send)(d, SEND_CONTROL, d->ram);
}

/* A 1650's key byte has KS less 1 in bits 5..3, and GR less 1 in bits 1..0. */
enum {
    KEY_HELD = 0x40,
    KEY_KS1_AND_KS2 = 0x38
};

INLINE uint32_t keys_of_1650(vk16_t *d, uint8_t code) {
    if (!(code & KEY_HELD)) {
        sleep_on(d);
        return 0;
    }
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

uint32_t vk16_1650_read_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    return keys_of_1650(d, (uint8_t)vk16_1650_look_(d));
}

uint32_t vk16_1650_i2c_read_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    return IS_NEEDED(1650) ? keys_of_1650(d, vk16_1650_i2c_key_byte_(d)) : 0;
}

/* A 16K33's key data has a word for each of COM1 to COM3, with K1 to K13 in its lowest bits. The
 * last seven of those 39 keys, which are K7 to K13 on COM3, do not fit into the result. */
enum {
    KEYS_ON_A_COM = 13,
    KEY_BITS_IN_HIGH_BYTE = 0x1F
};

uint32_t vk16_16k33_read_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    uint8_t data[KEY_BYTES_OF_16K33];
    vk16_16k33_key_bytes_(d, data);
    if (d->key_status != VK16_OK)
        return 0;
    uint32_t keys = 0;
    for (const uint8_t *word = data + sizeof data; word != data;) {
        word -= 2;
        keys = keys << KEYS_ON_A_COM | (uint16_t)((word[1] & KEY_BITS_IN_HIGH_BYTE) << 8 | word[0]);
    }
    if (!keys)
        sleep_on(d);
    return keys;
}

uint32_t vk16_panel_read_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    return FLASH_POINTER(d->chip->straight.read)(d);
}

uint32_t vk16_panel_read_renumbered_(vk16_t *d) {
    ONLY_IF_NEEDED(keys);
    uint32_t keys = vk16_panel_read_(d);
    const uint8_t *list = FLASH_POINTER(panel_of(d)->keys);
    const uint8_t bytes[] = {(uint8_t)keys, (uint8_t)(keys >> 8), (uint8_t)(keys >> 16),
                             (uint8_t)(keys >> 24)};
    uint32_t renumbered = 0;
    for (uint8_t index = keys ? FLASH_BYTE(&panel_of(d)->key_count) : 0; index--;) {
        uint8_t number = key_number(d->chip, FLASH_BYTE(list + index));
        renumbered <<= 1;
        if (number < 32 && bytes[number / 8] & mask_of(number))
            renumbered |= 1;
    }
    return renumbered;
}
