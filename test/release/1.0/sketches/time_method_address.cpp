// A pointer to showTime with two arguments.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4);
typedef vk16_status_t (VK16xx::*ShowTime)(unsigned long, unsigned long);
ShowTime styles[] = {&VK16xx::showTime, &VK16xx::showTimePadded};

void setup() {
    display.begin();
    for (ShowTime style : styles) {
        (display.*style)(2, 34);
        delay(100);
    }
}

void loop() {}
