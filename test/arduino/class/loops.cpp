// VK16xxUI::update() shares out its jobs in a quick loop, and does them all in a slow one.
#include "probe.h"

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4);

uint8_t presses;

void countPresses(vk16_event_t event) {
    presses += event.type == VK16_PRESS;
}

void sentByTheNextCall(unsigned pauseMs) {
    display.setAutoFlush(false);
    for (int pass = 0; pass < 30; pass++) {
        display.field(3, 1).show(pass % 2 ? "1" : "-");
        display.update();
        EQUAL(ask(SEGMENTS_ON, 3), pass % 2 ? 0x06 : 0x40);
        delay(pauseMs);
    }
    display.setAutoFlush(true);
}

void waitingForTheEnd(unsigned pauseMs) {
    // Each length of step meets the jobs' turns in another order.
    for (uint8_t stepMs = 1; stepMs <= 4; stepMs++) {
        display.scroll("88", stepMs);
        for (int passes = 0; display.isScrolling() && passes < 5000; passes++) {
            delay(pauseMs);
            display.update();
        }
        EQUAL(display.isScrolling(), false);
        SEE("");
    }
}

// The sketch draws in every pass, so there is always something to send.
void nothingStarves(unsigned pauseMs) {
    display.begin();
    display.setAutoFlush(false);
    display.field(0, 1).show(8);
    display.blinkDigits(0, 1);
    display.field(1, 2).scroll("12", 20);
    display.fadeTo(0, 100);
    presses = 0;
    ask(MOVE_KEY, 0, true);
    ask(SCRAMBLE);
    const unsigned long start = millis();
    for (uint8_t pass = 0; millis() - start < 400; pass++) {
        display.field(3, 1).show(pass % 10);
        display.update();
        delay(pauseMs);
    }
    EQUAL(presses, 1);
    EQUAL(display.isScrolling() || display.isFading(), false);
    EQUAL(ask(LEVEL), 1);
    display.field(3, 1).clear();
    display.update();
    SEE("");

    ask(MOVE_KEY, 0, false);
    display.stopBlink();
    display.setAutoFlush(true);
    updateFor(display, 40);
    SEE("8");
}

void atThisPace(unsigned pauseMs) {
    sentByTheNextCall(pauseMs);
    waitingForTheEnd(pauseMs);
    nothingStarves(pauseMs);
}

void asleep() {
    TEST("a key wakes a sleeping chip in a quick loop, although drawing waits to be sent");
    ask(LOOK_AT, ON_VK1650);
    display = VK16xxUI(vk16_vk1650, 4, 8, 9);
    display.begin();
    display.onKey(countPresses);
    display.sleep();
    SHOWS(display.show(1), "");
    updateFor(display, 300);
    presses = 0;
    ask(MOVE_KEY, 0, true);
    updateFor(display, 200);
    EQUAL(presses, 1);
    SEE("   1");
}

void setup() {
    display.begin();
    display.onKey(countPresses);
    TEST("in a loop without a pause, drawing is sent at once and every job is done");
    atThisPace(0);
    TEST("the same in a loop of 3 ms, which is sometimes quick and sometimes slow");
    atThisPace(3);
    TEST("the same in a loop of 20 ms");
    atThisPace(20);
    asleep();
    ask(FINISH);
}

void loop() {}
