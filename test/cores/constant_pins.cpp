/* With link-time optimisation, this must need none of the core's tables. */
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, TEST_PINS);

void setup() {
    display.begin();
    display.show(1234);
}

void loop() {}
