// A pointer to showTime with three arguments, and to the other methods that came with this release.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4);

template <typename... Arguments> using Method = vk16_status_t (VK16xx::*)(Arguments...);

Method<unsigned long, unsigned long, bool> styles[] = {&VK16xx::showTime, &VK16xx::showTimePadded};
Method<> end = &VK16xx::end;
Method<const char *> showRight = &VK16xx::showRight;
Method<int32_t, int32_t> showLevel = &VK16xx::showLevel;
Method<const uint8_t *, uint8_t> showSegments = &VK16xx::showSegments;
Method<unsigned long> byNumber[] = {&VK16xx::setCursor, &VK16xx::setBrightness16};
Method<unsigned long, bool> setDot = &VK16xx::setDot;
Method<unsigned long, unsigned long, bool> setPixel = &VK16xx::setPixel;
Method<const uint8_t *> setPixels = &VK16xx::setPixels;
VK16xx::Field (VK16xx::*field)(unsigned long, unsigned long) = &VK16xx::field;
vk16_status_t (VK16xx::Field::*showInField)(int) = &VK16xx::Field::show;

void setup() {
    display.begin();
    for (auto style : styles) {
        (display.*style)(2, 34, false);
        delay(100);
    }
}

void loop() {}
