// Pointers to methods, with the types that they were released with.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4);

template <typename... Arguments> using Method = vk16_status_t (VK16xx::*)(Arguments...);
template <typename... Arguments> using UIMethod = vk16_status_t (VK16xxUI::*)(Arguments...);

Method<> plain[] = {&VK16xx::begin,   &VK16xx::update, &VK16xx::clear, &VK16xx::flushFixed,
                    &VK16xx::refresh, &VK16xx::sleep,  &VK16xx::wake};
Method<bool> switches[] = {&VK16xx::setColon, &VK16xx::setOn, &VK16xx::setUpsideDown,
                           &VK16xx::set7SegmentMode};
Method<int> showInt = &VK16xx::show;
Method<const char *> showText = &VK16xx::show;
Method<double, uint8_t> showFloat = &VK16xx::show;
Method<unsigned long> setBrightness = &VK16xx::setBrightness;
Method<uint8_t, uint16_t> setSegments = &VK16xx::setSegments;
Method<uint8_t, bool> setIcon = &VK16xx::setIcon;
Method<uint8_t, uint8_t, bool> setLed = &VK16xx::setLed;
Method<uint16_t> limitClock = &VK16xx::limitClock;
uint32_t (VK16xx::*readKeys)() = &VK16xx::readKeys;
void (VK16xx::*flush)() = &VK16xx::flush;
const __FlashStringHelper *(*explain)(vk16_status_t) = &VK16xx::explain;

UIMethod<> uiPlain[] = {&VK16xxUI::begin, &VK16xxUI::update};
UIMethod<uint16_t> times[] = {&VK16xxUI::setDebounce, &VK16xxUI::setLongPress,
                              &VK16xxUI::setDoubleClick, &VK16xxUI::setRepeat,
                              &VK16xxUI::setBlinkTime};
UIMethod<const char *, uint16_t, bool> scroll = &VK16xxUI::scroll;
UIMethod<uint8_t, uint8_t, bool> blinkDigits = &VK16xxUI::blinkDigits;
UIMethod<unsigned long, uint16_t> fadeTo = &VK16xxUI::fadeTo;
void (VK16xxUI::*stops[])() = {&VK16xxUI::stopScroll, &VK16xxUI::stopBlink, &VK16xxUI::stopFade};
void (VK16xxUI::*onKey)(void (*)(vk16_event_t)) = &VK16xxUI::onKey;

void setup() {
    (display.*uiPlain[0])();
    (display.*showInt)(42);
}

void loop() {}
