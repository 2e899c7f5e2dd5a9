// A size benchmark: a clock with a blinking colon on the common TM1637 module.
#include <VK16xx.h>

VK16xx display(vk16_tm1637, vk16_panel_tm1637_clock, 2, 3);

void setup() {
    display.begin();
}

void loop() {
    const unsigned long seconds = millis() / 1000;
    display.showTimePadded(seconds / 3600 % 24, seconds / 60 % 60, seconds % 2 == 0);
}
