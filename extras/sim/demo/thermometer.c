/* The firmware behind the manual's pictures: a fixed reading, and a key read every 10 ms. */
#include <VK16xx.h>
#include <util/delay.h>

int main(void) {
    static vk16_t display;
    vk16_begin(&display, &vk16_vk1628, 5, VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_PIN(D, 4));
    vk16_print(&display, "25.1°C");
    vk16_flush(&display);
    for (;;) {
        uint32_t keys;
        vk16_read_keys(&display, &keys);
        _delay_ms(10);
    }
}
