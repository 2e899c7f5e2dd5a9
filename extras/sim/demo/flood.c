/* The most work that firmware can give the simulator: a bus that never rests. */
#include <VK16xx.h>

int main(void) {
    static vk16_t display;
    vk16_begin(&display, &vk16_vk1628, 7, VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_PIN(D, 4));
    vk16_print(&display, "2525252");
    for (;;)
        vk16_refresh(&display);
}
