/* Each printf() must be sent as a whole, or the later digits would flicker. */
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, TEST_PINS);

void setup() {
    display.begin();
}

void loop() {
    display.printf("%d\n", 1234);
}
