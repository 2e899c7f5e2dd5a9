/* Whatever the core's Print takes, the class takes. */
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, TEST_PINS);

void setup() {
    display.begin();
}

void loop() {
    struct tm now = {};
    now.tm_hour = 12;
    now.tm_min = 34;
    display.println(&now, "%H%M");
}
