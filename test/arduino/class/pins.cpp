// Arduino pin numbers, good and bad, and what happens before begin().
#include "probe.h"

VK16xxUI early(vk16_vk1628, 4, 2, 3, 4);
VK16xx lacking(vk16_vk1628, 4, 2, 3, NUM_DIGITAL_PINS);

// A number that the compiler cannot know.
int hidden(int number) {
    volatile int unknown = number;
    return unknown;
}

// It is refused, and stays harmless when it is used all the same.
__attribute__((noinline)) void refuse(int line, VK16xx &&display) {
    compare(line, display.begin(), VK16_BAD_ARGUMENT);
    compare(line, display.show(1), VK16_BAD_ARGUMENT);
    compare(line, display.update(), VK16_BAD_ARGUMENT);
    compare(line, long(display.readKeys()), 0);
    compare(line, ask(PINS_TOUCHED), 0);
}
#define IMPOSSIBLE(...) refuse(__LINE__, VK16xx(__VA_ARGS__))

void beforeBegin() {
    TEST("a global display moves no pin, and neither do calls before begin");
    REFUSED(early.show(1));
    REFUSED(early.show(1.5));
    REFUSED(early.show(1LL));
    REFUSED(early.show(F("Hi")));
    early.println(12345);
    EQUAL(early.printStatus(), VK16_BAD_ARGUMENT);
    REFUSED(early.clear());
    REFUSED(early.setLed(1, 1, true));
    EQUAL(early.setBrightness(3), VK16_OK);
    REFUSED(lacking.setBrightness(3));
    REFUSED(early.setOn(true));
    EQUAL(early.limitClock(100), VK16_OK);
    REFUSED(early.refresh());
    REFUSED(early.flushFixed());
    early.flush();
    EQUAL(early.readKeys(), 0);
    early.onKey([](vk16_event_t) { EQUAL(true, false); });
    REFUSED(early.scroll("Hi"));
    REFUSED(early.blinkDigits(0, 1));
    REFUSED(early.fadeTo(0));
    early.stopBlink();
    REFUSED(early.update());
    EQUAL(ask(PINS_TOUCHED), 0);
}

void badPins() {
    TEST("a pin that the board lacks is refused, and no port is touched");
    REFUSED(lacking.begin());
    IMPOSSIBLE(vk16_vk1628, 4, -1, 3, 4);
    IMPOSSIBLE(vk16_vk1628, 4, 2, NUM_DIGITAL_PINS, 4);
    IMPOSSIBLE(vk16_vk1628, 4, 2, 3, 256 + 4);
    IMPOSSIBLE(vk16_vk1628, 4, 2 - 256, 3, 4);
    IMPOSSIBLE(vk16_vk1628, 4, VK16_NO_PIN, 3, 4);
    IMPOSSIBLE(vk16_vk1628, VK16xx::Anode{4}, 2, 3, 200);
    IMPOSSIBLE(vk16_vk1628, VK16xx::Matrix{4, 4}, 2, 200, 4);
    IMPOSSIBLE(vk16_tm1638, vk16_panel_led_and_key, 200, 6, 7);

    TEST("so is one that is known only at run time");
    const int numbers[] = {-1, -32767 - 1, NUM_DIGITAL_PINS, 255, 256 + 5, 32767};
    for (int number : numbers) {
        IMPOSSIBLE(vk16_vk1628, 4, hidden(number), 3, 4);
        IMPOSSIBLE(vk16_vk1628, 4, 2, hidden(number), 4);
        IMPOSSIBLE(vk16_vk1628, 4, 2, 3, hidden(number));
    }

    TEST("a chip takes just the pins that it has, each once, and the digits that it can drive");
    IMPOSSIBLE(vk16_vk1628, 4, 2, 3);
    IMPOSSIBLE(vk16_vk1650, 4, 8, 9, 10);
    IMPOSSIBLE(vk16_vk1650, 4, 8, 9, 200);
    IMPOSSIBLE(vk16_vk1628, 4, 2, 3, 2);
    IMPOSSIBLE(vk16_vk1650, 4, 8, 8);
    IMPOSSIBLE(vk16_vk1628, 0, 2, 3, 4);
    IMPOSSIBLE(vk16_vk1650, 5, 8, 9);
    IMPOSSIBLE(vk16_vk1650, vk16_panel_led_and_key, 8, 9);
}

void goodPins() {
    TEST("constant pins are the right ones, and the only ones that move");
    EQUAL(early.begin(), VK16_OK);
    SHOWS(early.show(1234), "1234");
    EQUAL(ask(PINS_TOUCHED), 3);

    TEST("so are pins that are known only at run time");
    ask(LOOK_AT, ON_TM1638);
    VK16xx threeWires(vk16_tm1638, 8, hidden(5), hidden(6), hidden(7));
    EQUAL(threeWires.begin(), VK16_OK);
    SHOWS(threeWires.show(12345678), "12345678");
    EQUAL(ask(PINS_TOUCHED), 3);
    ask(LOOK_AT, ON_VK1650);
    VK16xx twoWires(vk16_vk1650, 4, hidden(8), hidden(9));
    EQUAL(twoWires.begin(), VK16_OK);
    SHOWS(twoWires.show(1650), "1650");
    EQUAL(ask(PINS_TOUCHED), 2);

    TEST("the board's last pin is a pin");
    VK16xx last(vk16_vk1624, 4, A0, A1, NUM_DIGITAL_PINS - 1);
    EQUAL(last.begin() != VK16_BAD_ARGUMENT, true);
    EQUAL(digitalRead(NUM_DIGITAL_PINS - 1), HIGH);
}

void setup() {
    beforeBegin();
    badPins();
    goodPins();
    ask(FINISH);
}

void loop() {}
