/* The firmware behind the manual's picture of a matrix: a heart on 7 by 7 LEDs of a VK1628. */
#include <VK16xx.h>

int main(void) {
    static const uint8_t count = 7, rows[] = {0x36, 0x7F, 0x7F, 0x7F, 0x3E, 0x1C, 0x08};
    static vk16_t display;
    vk16_begin(&display, &vk16_vk1628, count, VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_PIN(D, 4));
    for (uint8_t row = 0; row < count; row++)
        vk16_set_segments(&display, row, rows[row]);
    vk16_flush(&display);
    for (;;)
        continue;
}
