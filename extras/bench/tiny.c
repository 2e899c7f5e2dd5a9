/* Raw segments and keys on an ATtiny13: each of the first seven keys lights a segment. */
#include <VK16xx.h>

static vk16_t d;

int main(void) {
    vk16_begin(&d, &vk16_vk1628, 4, VK16_PIN(B, 0), VK16_PIN(B, 1), VK16_PIN(B, 2));
    for (;;) {
        uint32_t held;
        vk16_read_keys(&d, &held);
        vk16_set_segments(&d, 0, (uint8_t)held);
        vk16_flush(&d);
    }
}
