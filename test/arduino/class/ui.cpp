// VK16xxUI: key events and effects, driven by update().
#include "probe.h"

VK16xxUI display(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);

uint8_t events[VK16_DOUBLE_CLICK + 1];
uint8_t lastKey;

void count(vk16_event_t event) {
    events[event.type]++;
    lastKey = event.key;
}

void hold(uint8_t key, unsigned ms, unsigned thenMs) {
    ask(MOVE_KEY, key, true);
    updateFor(display, ms);
    ask(MOVE_KEY, key, false);
    updateFor(display, thenMs);
}

// How many of a type have come since the last call.
uint8_t taken(vk16_event_type_t type) {
    const uint8_t seen = events[type];
    events[type] = 0;
    return seen;
}

void keys() {
    TEST("a tap is a press, a release and a click, in the panel's numbers");
    hold(5, 50, 320);
    EQUAL(taken(VK16_PRESS), 1);
    EQUAL(taken(VK16_RELEASE), 1);
    EQUAL(taken(VK16_CLICK), 1);
    EQUAL(lastKey, 5);

    TEST("a handler may call update() itself, and a key pressed meanwhile is no long press");
    display.onKey([](vk16_event_t event) {
        count(event);
        if (event.type == VK16_CLICK && event.key == 5) {
            ask(MOVE_KEY, 6, true);
            updateFor(display, 100);
        }
    });
    hold(5, 50, 320);
    hold(6, 0, 320);
    EQUAL(taken(VK16_LONG_PRESS), 0);
    EQUAL(taken(VK16_CLICK), 2);
    display.onKey(count);

    TEST("two taps are a double click, unless that is switched off");
    hold(1, 50, 50);
    hold(1, 50, 50);
    EQUAL(taken(VK16_DOUBLE_CLICK), 1);
    EQUAL(display.setDoubleClick(0), VK16_OK);
    hold(1, 50, 50);
    hold(1, 50, 50);
    EQUAL(taken(VK16_DOUBLE_CLICK), 0);
    EQUAL(taken(VK16_CLICK), 2);

    TEST("a held key gives a long press and then repeats");
    EQUAL(display.setLongPress(100), VK16_OK);
    EQUAL(display.setRepeat(100), VK16_OK);
    hold(2, 350, 50);
    EQUAL(taken(VK16_LONG_PRESS), 1);
    EQUAL(taken(VK16_REPEAT), 2);
    REFUSED(display.setLongPress(0));

    TEST("a tap that is shorter than the debounce time is nothing");
    taken(VK16_PRESS);
    EQUAL(display.setDebounce(100), VK16_OK);
    hold(3, 50, 150);
    EQUAL(taken(VK16_PRESS), 0);
    display.setDebounce(10);

    TEST("held keys make a chord, and are released when the chip vanishes");
    ask(MOVE_KEY, 0, true);
    ask(MOVE_KEY, 7, true);
    updateFor(display, 50);
    EQUAL(display.heldKeys(), 0x81);
    EQUAL(display.isChord(VK16_KEY_BIT(0) | VK16_KEY_BIT(7)), true);
    EQUAL(display.isChord(VK16_KEY_BIT(0)), false);
    EQUAL(display.keyStatus(), VK16_OK);
    taken(VK16_RELEASE);
    ask(PLUG, false);
    updateFor(display, 50);
    EQUAL(taken(VK16_RELEASE), 2);
    EQUAL(display.keyStatus(), VK16_NO_CHIP);
    ask(MOVE_KEY, 0, false);
    ask(MOVE_KEY, 7, false);
    ask(PLUG, true);

    TEST("begin again keeps the key handler and its times");
    EQUAL(display.begin(), VK16_OK);
    taken(VK16_LONG_PRESS);
    hold(4, 150, 50);
    EQUAL(taken(VK16_LONG_PRESS), 1);
}

void scrolling() {
    TEST("text scrolls through once, and says when it has ended");
    EQUAL(display.scroll("12", 40), VK16_OK);
    updateFor(display, 20);
    SEE("       1");
    updateFor(display, 40);
    SEE("      12");
    EQUAL(display.isScrolling(), true);
    updateFor(display, 400);
    SEE("");
    EQUAL(display.isScrolling(), false);
    REFUSED(display.scroll("12", 0));

    TEST("keys work during an endless scroll, and stopScroll leaves the digits");
    EQUAL(display.scroll(F("888888888"), 10, true), VK16_OK);
    taken(VK16_PRESS);
    hold(6, 50, 400);
    EQUAL(taken(VK16_PRESS), 1);
    EQUAL(display.isScrolling(), true);
    display.scroll(F("34"), 40, true);
    updateFor(display, 60);
    display.stopScroll();
    updateFor(display, 100);
    SEE("      34");

    TEST("show, print and clear each end a scroll");
    display.scroll("88", 10, true);
    display.show(5);
    updateFor(display, 30);
    SEE("       5");
    display.scroll("88", 10, true);
    updateFor(display, 30);
    display.print(6);
    updateFor(display, 30);
    SEE("6");
    display.scroll("88", 10, true);
    display.clear();
    EQUAL(display.isScrolling(), false);
}

void blinking() {
    TEST("chosen digits blink at 250 ms while their value changes");
    display.show(12345678);
    EQUAL(display.blinkDigits(6, 2), VK16_OK);
    updateFor(display, 230);
    SEE("12345678");
    updateFor(display, 40);
    SEE("123456");
    display.show(87654321);
    SEE("876543");
    updateFor(display, 250);
    SEE("87654321");
    REFUSED(display.blinkDigits(7, 2));

    TEST("a colon, an icon and an LED blink, until stopBlink");
    display.showTime(12, 34);
    display.setIcon(0, true);
    display.setLed(2, 10, true);
    EQUAL(display.setBlinkTime(40), VK16_OK);
    EQUAL(display.blinkColon(), VK16_OK);
    EQUAL(display.blinkIcon(0), VK16_OK);
    EQUAL(display.blinkLed(2, 10), VK16_OK);
    updateFor(display, 60);
    SEE("    1234");
    EQUAL(ask(IS_LIT, 1, 9) + ask(IS_LIT, 2, 10), 0);
    display.stopBlink();
    updateFor(display, 1);
    ask(VIEW_CHANGES);
    updateFor(display, 100);
    EQUAL(ask(VIEW_CHANGES), 0);
    SEE("    12:34");
    EQUAL(ask(IS_LIT, 1, 9) + ask(IS_LIT, 2, 10), 2);
}

void fading() {
    TEST("a fade takes its time, and can be stopped");
    EQUAL(display.fadeTo(0, 140), VK16_OK);
    updateFor(display, 70);
    EQUAL(ask(LEVEL), 5);
    EQUAL(display.isFading(), true);
    updateFor(display, 80);
    EQUAL(ask(LEVEL), 1);
    EQUAL(display.isFading(), false);

    display.fadeTo(7, 140);
    updateFor(display, 50);
    display.stopFade();
    updateFor(display, 100);
    EQUAL(ask(LEVEL), 3);
    REFUSED(display.fadeTo(8));
}

void setup() {
    ask(LOOK_AT, ON_TM1638);
    display.begin();
    display.onKey(count);
    keys();
    scrolling();
    blinking();
    fading();
    ask(FINISH);
}

void loop() {}
