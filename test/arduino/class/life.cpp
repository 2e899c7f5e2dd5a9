// What once left stale state in a class, or showed a wrong number, each as a user met it.
// test/classes has a property test that mixes such calls at random.
#include "probe.h"

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4), panel(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);
VK16xxJoined all(display, panel);
uint8_t presses;

#define SEE_PARTS(left, right)                                                                     \
    (ask(LOOK_AT, ON_TM1638), SEE(right), ask(LOOK_AT, ON_VK1628), SEE(left))

void dipPower() {
    ask(POWER, false);
    ask(POWER, true);
    SEE("");
}

void countPress(vk16_event_t event) {
    presses += event.type == VK16_PRESS;
}

void brightnessAndSleep() {
    TEST("a display starts at a brightness that was set before begin, and later at full");
    EQUAL(display.setBrightness(1), VK16_OK);
    display.begin();
    SHOWS(display.show(42), "  42");
    EQUAL(ask(LEVEL), 2);

    TEST("a VK1628 sleeps, and wakes as it was");
    SHOWS(display.sleep(), "");
    updateFor(display, 300);
    EQUAL(ask(LEVEL), 0);
    SHOWS(display.wake(), "  42");
    EQUAL(ask(LEVEL), 2);
    display.begin();
    display.show(8);
    EQUAL(ask(LEVEL), 8);
}

void repairs() {
    TEST("a sketch that only draws is whole within 500 ms of a power dip");
    display.show(1234);
    dipPower();
    for (uint8_t pass = 0; pass < 10; pass++) {
        delay(50);
        display.show(1234);
    }
    SEE("1234");

    TEST("while millis() stands still, update(nowMs) finds a key and repairs the chip");
    display.onKey(countPress);
    dipPower();
    delay(30);
    ask(MOVE_KEY, 1, true);
    TIMSK0 = 0;
    for (unsigned long nowMs = 0; nowMs < 500; nowMs += 64) {
        delayMicroseconds(10000);
        display.update(nowMs);
    }
    TIMSK0 = _BV(TOIE0);
    ask(MOVE_KEY, 1, false);
    SEE("1234");
    EQUAL(presses, 1);
    display.onKey(nullptr);
}

void blinkIntoTheDark() {
    display.show(1234);
    display.blinkDigits(2, 2);
    updateFor(display, 270);
    SEE("12");
}

void effectsThatEnd() {
    TEST("stopping a blink in its dark phase lights the digits at once");
    blinkIntoTheDark();
    display.stopBlink();
    SEE("1234");
    blinkIntoTheDark();
    SHOWS(display.blinkDigits(2, 2, false), "1234");

    TEST("a blink and a fade do not outlive end and begin");
    blinkIntoTheDark();
    display.fadeTo(0, 100);
    display.end();
    display.begin();
    SHOWS(display.show(5678), "5678");
    ask(VIEW_CHANGES);
    updateFor(display, 270);
    EQUAL(ask(VIEW_CHANGES), 0);
    EQUAL(ask(LEVEL), 8);

    TEST("a display that ends or is destroyed while it scrolls a copy leaves nothing on the heap");
    const String text = F("bAttErY LOW - PLEASE CHArGE");
    const void *const freeBlock = String(text).c_str();
    for (uint8_t ends = 0; ends < 2; ends++) {
        {
            VK16xxUI local(vk16_vk1650, 4, 8, 9);
            local.begin();
            EQUAL(local.scroll(text, 300, true), VK16_OK);
            EQUAL(String(text).c_str() == freeBlock, false);
            if (ends) {
                local.end();
                EQUAL(String(text).c_str() == freeBlock, true);
            }
        }
        EQUAL(String(text).c_str() == freeBlock, true);
    }
}

void callsThatRepeat() {
    TEST("changeBlinkTime may be called in every pass of a loop");
    for (const unsigned long start = millis(); millis() - start < 130;) {
        display.show(4444);
        display.changeBlinkTime(100);
        display.blinkDigits(0, 3);
        display.update();
    }
    SEE("   4");
    display.stopBlink();

    TEST("keepScrolling may be given a fresh reading again and again, and the number comes");
    for (uint8_t reading = 10; reading <= 22; reading++) {
        display.keepScrolling(String(F("HEAt ")) + reading, 42);
        display.update(21UL * reading);
    }
    SEE("t 22");
}

void wrongNumbers() {
    TEST("a unit does not read as one more figure");
    display.show(125);
    const int five = ask(SEGMENTS_ON, 3);
    EQUAL(display.show(12, 0, "s"), VK16_OK);
    EQUAL(ask(SEGMENTS_ON, 3) != five && ask(SEGMENTS_ON, 3), true);

    TEST("two floats with no gap between them show dashes");
    display.clear();
    display.print(0.25);
    display.print(0.75);
    SEE("----");

    TEST("a fade of 90 s is refused");
    REFUSED(display.fadeTo(0, 90000));
    EQUAL(display.isFading(), false);
}

void joined() {
    TEST("a joined display's update hands out a part's keys, and makes a part blink");
    display.end();
    all.begin();
    all.show(F("123456789012"));
    panel.onKey(countPress);
    panel.blinkDigits(4, 4);
    ask(LOOK_AT, ON_TM1638);
    ask(MOVE_KEY, 0, true);
    presses = 0;
    updateFor(all, 270);
    EQUAL(presses, 1);
    SEE_PARTS("1234", "5678");

    TEST("digits blink across the seam");
    panel.stopBlink();
    EQUAL(all.blinkDigits(3, 2), VK16_OK);
    updateFor(all, 270);
    SEE_PARTS("123", " 6789012");

    TEST("a second begin keeps the glyphs, ends the blink and gives full brightness");
    VK16_GLYPHS(mine, {'7', VK16_SEG_G});
    all.setGlyphs(mine);
    all.setBrightness(1);
    all.begin();
    all.show(F("77777"));
    SEE_PARTS("----", "-");
    EQUAL(ask(LEVEL), 8);

    TEST("setOn and flush reach a part that was switched off, or drawn on, by itself");
    display.setOn(false);
    SHOWS(all.setOn(true), "----");
    display.setAutoFlush(false);
    SHOWS(display.setDot(0), "----");
    all.flush();
    SEE("-.---");

    TEST("a show on the whole ends a part's scroll");
    display.scroll("0000", 10, true);
    all.show(1);
    updateFor(all, 50);
    SEE_PARTS("", "       1");
}

void setup() {
    brightnessAndSleep();
    repairs();
    effectsThatEnd();
    callsThatRepeat();
    wrongNumbers();
    joined();
    ask(FINISH);
}

void loop() {}
