/* What is the same for every family of chips. */
#include "internal/protocol.h"

NOINLINE vk16_status_t vk16_send_(vk16_t *d, uint8_t parts) {
    if (vk16_is_all_unsent_(d))
        parts |= SEND_EVERYTHING;
    else if (is_asleep(d))
        return VK16_OK;
    if (parts & SEND_SETUP) {
        d->first = 0;
        d->end = FLASH_BYTE(&d->chip->ram_bytes);
    }

    vk16_send_t_ *const *send = HAS_ROOM && d->blink ? &d->blink->ways->send : &d->chip->send;
    return FLASH_POINTER(*send)(d, parts, d->ram);
}

uint32_t vk16_read_held_(vk16_t *d) {
    return FLASH_POINTER(d->wiring->read)(d);
}

uint32_t vk16_read_no_keys_(vk16_t *d) {
    d->key_status = VK16_BAD_ARGUMENT;
    return 0;
}
