#include "internal/panel_parts.h"

const uint8_t *vk16_panel_part_(const vk16_panel_t *panel, uint8_t kind) {
    for (const uint8_t *part = first_part(panel); kind_of(part); part = next_part(part))
        if (kind_of(part) == kind)
            return part;
    return NULL;
}

NOINLINE void vk16_light_(vk16_t *d, uint8_t led, bool on) {
    store(d, address_of(led), bit_of(led), -on);
}
