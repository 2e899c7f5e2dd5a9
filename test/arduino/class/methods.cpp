// The methods of VK16xx other than show() and print().
#include "probe.h"

VK16xx display(vk16_vk1628, 4, 2, 3, 4);
VK16xx ledAndKey(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);
VK16xx twoWires(vk16_vk1650, 4, 8, 9);
VK16xx matrix(vk16_vk1624, VK16xx::Matrix{7, 7}, 10, 11, 12);

VK16_GLYPHS(glyphs, {'*', VK16_SEG_A | VK16_SEG_D});

void starting() {
    TEST("begin reports a missing chip, and update lights it once it is there");
    ask(PLUG, false);
    EQUAL(display.begin(), VK16_NO_CHIP);
    uint32_t keys = 1;
    EQUAL(display.readKeys(keys), VK16_NO_CHIP);
    EQUAL(keys, 0);
    EQUAL(display.readKeys(), 0);
    display.show(12);
    ask(PLUG, true);
    updateFor(display, 500);
    SEE("  12");

    TEST("refresh repairs a scrambled chip, and begin again clears it");
    ask(SCRAMBLE);
    SHOWS(display.refresh(), "  12");
    display.setBrightness(1);
    SHOWS(display.begin(), "");
    display.show(8);
    EQUAL(ask(LEVEL), 8);

    TEST("explain puts each status in words");
    Serial.begin(115200);
    for (int status = VK16_OK; status <= VK16_BUS_BUSY + 1; status++) {
        Serial.print(status);
        Serial.print(VK16xx::explain(vk16_status_t(status)));
    }
    Serial.print(F("  "));
    READ("0OK1no chip");
    READ("2a line is held low");
    READ("3bad argument");
    READ("4it does not fit");
    READ("5the bus is busy");
    READ("6unknown");
}

void formats() {
    TEST("fixed point, padding, hex and time");
    SHOWS(display.showFixed(1005, 1), "100.5");
    SHOWS(display.showFixed(0, 2), " 0.00");
    SHOWS(display.showPadded(-7, 4), "-007");
    SHOWS(display.showHex(0xBEEF), "bEEF");
    SHOWS(display.showHex(0xA, 2), "  0A");
    OVERFLOWS(display.showHex(0x10000), "----");
    SHOWS(display.showTime(0, 5), " 0:05");
    SHOWS(display.showTimePadded(0, 5), "00:05");
    SHOWS(display.setColon(false), "0005");
    SHOWS(display.setColon(true), "00:05");
    REFUSED(display.showTime(12, 60));
    SHOWS(VK16_OK, "----");
    SHOWS(display.clear(), "");
}

void drawing() {
    TEST("segments, LEDs and raw RAM");
    SHOWS(display.setSegments(1, VK16_SEG_B | VK16_SEG_C | VK16_SEG_DP), " 1.");
    REFUSED(display.setSegments(4, VK16_SEG_A));
    SHOWS(display.setLed(2, 1, true), " 7.");
    EQUAL(display.getLed(2, 1), true);
    EQUAL(display.getLed(1, 2), false);
    REFUSED(display.setLed(1, 11, true));
    const uint8_t ram[] = {0x3F, 0, 0x06};
    SHOWS(display.writeRam(4, ram, sizeof ram), " 7.01");
    REFUSED(display.writeRam(12, ram, sizeof ram));

    TEST("glyphs of one's own, and upside down");
    EQUAL(display.setGlyphs(glyphs), VK16_OK);
    display.show('*');
    EQUAL(ask(SEGMENTS_ON, 0), 0x09);
    SHOWS(display.setUpsideDown(true), "");
    ask(TURN_BOARD, true);
    SHOWS(display.show(12.34), "12.34");
    display.setUpsideDown(false);
    ask(TURN_BOARD, false);

    TEST("without auto-flush, drawing waits for flush, flushFixed or update");
    display.setAutoFlush(false);
    SHOWS(display.show(1), "");
    display.flush();
    SEE("   1");
    display.show(2);
    SHOWS(display.flushFixed(), "   2");
    EQUAL(ask(IS_FIXED_ADDRESS), true);
    display.show(3456);
    SHOWS(display.update(), "3456");
    display.setAutoFlush(true);
    SHOWS(display.show(7), "   7");
}

void control() {
    TEST("brightness has eight levels, and printing changes neither it nor off");
    for (uint8_t level = 8; level--;) {
        EQUAL(display.setBrightness(level), VK16_OK);
        EQUAL(ask(LEVEL), level + 1);
        EQUAL(display.getBrightness(), level);
    }
    REFUSED(display.setBrightness(8));
    SHOWS(display.setOn(false), "");
    SHOWS(display.show(5), "");
    SHOWS(display.setOn(true), "   5");
    EQUAL(ask(LEVEL), 1);

    TEST("limitClock slows the bus");
    EQUAL(display.limitClock(10), VK16_OK);
    ask(CLOCK_EDGES);
    const unsigned long start = micros();
    display.show(1234);
    const unsigned long took = micros() - start;
    EQUAL(took >= 50UL * ask(CLOCK_EDGES), true);
    SEE("1234");
    REFUSED(display.limitClock(1));
    EQUAL(display.limitClock(0), VK16_OK);

    TEST("readKeys has a bit for each held key");
    ask(MOVE_KEY, 0, true);
    ask(MOVE_KEY, 19, true);
    delay(20);
    EQUAL(display.readKeys(), 0x80001);
}

void otherBoards() {
    TEST("a panel has its icons and its key numbers");
    ask(LOOK_AT, ON_TM1638);
    EQUAL(ledAndKey.begin(), VK16_OK);
    EQUAL(ledAndKey.setIcon(2, true), VK16_OK);
    EQUAL(ask(IS_LIT, 3, 9), true);
    REFUSED(ledAndKey.setIcon(8, true));
    ask(MOVE_KEY, 4, true);
    delay(20);
    EQUAL(ledAndKey.readKeys(), 1 << 4);

    TEST("a matrix has LEDs");
    ask(LOOK_AT, ON_VK1624);
    EQUAL(matrix.begin(), VK16_OK);
    EQUAL(matrix.setLed(7, 7, true), VK16_OK);
    EQUAL(ask(IS_LIT, 7, 7), true);

    TEST("a two-wire chip sleeps, wakes and has a 7-segment mode");
    ask(LOOK_AT, ON_VK1650);
    EQUAL(twoWires.begin(), VK16_OK);
    SHOWS(twoWires.show(1650), "1650");
    SHOWS(twoWires.sleep(), "");
    EQUAL(ask(IS_ASLEEP), true);
    SHOWS(twoWires.wake(), "1650");
    EQUAL(twoWires.set7SegmentMode(true), VK16_OK);
    EQUAL(ask(IS_SEVEN_SEGMENT), true);
    REFUSED(display.set7SegmentMode(true));
}

void setup() {
    starting();
    formats();
    drawing();
    control();
    otherBoards();
    ask(FINISH);
}

void loop() {}
