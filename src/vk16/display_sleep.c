/* Sleep. */
#include "internal/optional.h"
#include "internal/protocol.h"

DEFINE_MARK(sleep);

vk16_status_t vk16_sleep(vk16_t *d) {
    NOTE_NEED(sleep);
    if (!HAS_ROOM || !has_begun(d))
        return VK16_BAD_ARGUMENT;
    fall_asleep(d);
    return vk16_send_(d, SEND_EVERYTHING | FOR_SLEEP);
}

vk16_status_t vk16_wake(vk16_t *d) {
    if (!HAS_ROOM || !has_begun(d))
        return VK16_BAD_ARGUMENT;
    d->asleep = false;
    return vk16_send_(d, SEND_EVERYTHING | FOR_WAKE);
}

void vk16_wake_for_key_(vk16_t *d) {
    ONLY_IF_NEEDED(sleep);
    d->asleep = false;
    vk16_send_(d, SEND_EVERYTHING);
}
