/* What is the same for every family of chips. */
#include "internal/protocol.h"

NOINLINE vk16_status_t vk16_send_(vk16_t *d, uint8_t parts) {
    vk16_send_t_ *const *blink_send = (vk16_send_t_ *const *)d->blink; /* its first member */
    bool blinking = HAS_ROOM && blink_send;
    return (blinking ? *blink_send : FLASH_POINTER(d->chip->send))(d, parts, d->ram);
}

vk16_status_t vk16_send_everything_(vk16_t *d) {
    d->first = 0;
    d->end = FLASH_BYTE(&d->chip->ram_bytes);
    return vk16_send_(d, SEND_EVERYTHING);
}

uint32_t vk16_read_no_keys_(vk16_t *d) {
    d->key_status = VK16_BAD_ARGUMENT;
    return 0;
}
