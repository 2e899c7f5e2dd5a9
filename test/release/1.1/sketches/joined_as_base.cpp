// Joined displays pass as a VK16xxUI, a VK16xx and a Print. Their parts may be of either class.
// The simulator has only the left part, and the right one is not plugged in.
#include <VK16xx.h>

VK16xxUI left(vk16_vk1628, 4, 2, 3, 4);
VK16xx right(vk16_vk1616, 4, 5, 6, 7);

class Sign : public VK16xxJoined {
  public:
    Sign() : VK16xxJoined(left, right) {}
};
Sign sign;

void greet(Print &out) {
    out.println(F("HELLO"));
}

void count(VK16xx &display) {
    display.show(123456L);
}

void run(VK16xxUI &display) {
    display.scroll("CAFE", 50);
    while (display.isScrolling())
        display.update();
}

void setup() {
    sign.begin();
    greet(sign);
    delay(100);
    count(sign);
    delay(100);
    run(sign);
}

void loop() {}
