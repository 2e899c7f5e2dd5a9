/* What is the same for every family of chips. */
#include "internal/protocol.h"

/* Blinking does not fit into 1 KB of flash, so there the test for it is left out. */
#if defined(FLASHEND) && FLASHEND < 0x400
#define CAN_BLINK false
#else
#define CAN_BLINK true
#endif

NOINLINE vk16_status_t vk16_send_(vk16_t *d, uint8_t parts) {
    vk16_send_t_ *const *blink_send = (vk16_send_t_ *const *)d->blink; /* its first member */
    return (CAN_BLINK && blink_send ? *blink_send : FLASH_WORD(d->chip->send))(d, parts, d->ram);
}

vk16_status_t vk16_send_everything_(vk16_t *d) {
    d->first = 0;
    d->end = FLASH_BYTE(&d->chip->ram_bytes);
    return vk16_send_(d, SEND_SETUP | SEND_RAM | SEND_CONTROL);
}

uint32_t vk16_read_no_keys_(vk16_t *d) {
    d->key_status = VK16_BAD_ARGUMENT;
    return 0;
}
