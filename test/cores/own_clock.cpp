/* With no millis(), drawing still sends, and update(nowMs) drives an effect and the repairs. */
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, TEST_PINS);

void setup() {
    display.begin();
    display.show(1234);
    display.field(3, 1).scroll("5", 500, true);
}

void loop() {
    static unsigned long nowMs;
    display.update(nowMs++);
}
