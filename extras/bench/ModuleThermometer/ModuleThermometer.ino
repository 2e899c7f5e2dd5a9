// A size benchmark: a float with its unit on a TM1637 module with dots.
#include <VK16xx.h>

VK16xx display(vk16_tm1637, 4, 2, 3);

void setup() {
    display.begin();
}

void loop() {
    display.show(analogRead(A0) * 0.1f - 20, 1, "°");
}
