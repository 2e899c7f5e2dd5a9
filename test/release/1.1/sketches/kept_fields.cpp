// Displays in an array are described later. Their fields are kept, copied and passed.
#include <VK16xx.h>

VK16xxUI displays[2];
VK16xx::Field right = displays[1].field(2, 2); // before the display is described
VK16xxUI::Field left = displays[1].field(0, 2);

void score(VK16xx::Field field, int points) {
    field.show(points);
}

void noteKey(VK16xxUI &display, vk16_event_t event) {
    if (event.type == VK16_PRESS)
        display.field(2, 2).showPadded(event.key, 2);
}
VK16xxUI::SharedKeyHandler *handler = noteKey;

void setup() {
    displays[1] = VK16xxUI(vk16_vk1628, 4, 2, 3, 4);
    displays[1].begin();
    displays[1].onKey(handler);
    score(left, 12);
    score(right, 34);
    delay(100);
    auto copy = left;
    copy.scroll("HI", 100);
}

void loop() {
    for (VK16xxUI &display : displays)
        display.update();
}
