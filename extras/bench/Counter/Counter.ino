// Counts key presses.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4);
int count;
uint32_t before;

void setup() {
    display.begin();
}

void loop() {
    uint32_t held = display.readKeys();
    if (held & ~before)
        count++;
    before = held;
    display.show(count);
}
