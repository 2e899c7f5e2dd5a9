// Units, text at the right, times, durations, bars and patterns; and every show method in a field.
#include "probe.h"

VK16xx display(vk16_vk1628, 4, 2, 3, 4);
VK16xx wide(vk16_tm1638, vk16_panel_qyf_tm1638, 5, 6, 7);
VK16xx clockModule(vk16_vk1650, vk16_panel_1650_colon_dot, 8, 9);

const uint8_t bytes[] = {0x5E, 0x3F | VK16_SEG_DP, 0x54, 0x79};
const uint8_t bytesInFlash[] PROGMEM = {0x73, 0x06};
const uint16_t words[] = {0x77, 0x06 | VK16_SEG_K};

void units() {
    TEST("a unit stays put, after any type of number, and may be any kind of text");
    SHOWS(display.show(24, 0, "°C"), "24°C");
    SHOWS(display.show(5, 0, F("°C")), " 5°C");
    SHOWS(display.show(short(-5), 0, String("°C")), "-5°C");
    SHOWS(display.show(uint8_t(200), 0, "A"), "200A");
    SHOWS(display.show(7ULL, 1, "A"), " 7.0A");
    SHOWS(display.show(21.55f, 1, "°"), "21.5°"); // 21.549999
    SHOWS(display.show(2.25, 1, "°"), " 2.3°");
    SHOWS(display.showFixed(215, 1, "°"), "21.5°");

    TEST("a reading just under zero has no minus");
    SHOWS(display.show(-0.04, 1, "°"), " 0.0°");
    SHOWS(display.show(-0.06, 1, "°"), "-0.1°");

    TEST("a number that does not fit beside its unit shows dashes, which are sent once");
    OVERFLOWS(display.show(99.96, 1, "°"), "----");
    ask(CLOCK_EDGES);
    OVERFLOWS(display.show(NAN, 0, "°"), "----");
    OVERFLOWS(display.show(0x100000001LL, 0, "°"), "----");
    OVERFLOWS(display.showFixed(0x100000001LL, 0, "°"), "----");
    OVERFLOWS(display.show(1, 0, "HOUrS"), "----");
    EQUAL(ask(CLOCK_EDGES), 0);
    display.show(1);
    REFUSED(display.show(2, 0, static_cast<const char *>(nullptr)));
    REFUSED(display.show(2, 0, static_cast<const __FlashStringHelper *>(nullptr)));
    SEE("   1");
}

void numbersInText() {
    TEST("show cuts a number that is text, and showRight never does");
    char text[12];
    OVERFLOWS(display.show(String(12345)), "1234");
    OVERFLOWS(display.showRight(String(12345)), "----");
    OVERFLOWS(display.showRight("P" + String(1005)), "----");
    SHOWS(display.showRight(dtostrf(123.5, 7, 1, text)), "123.5");
    sprintf(text, "%5d", 1234);
    SHOWS(display.showRight(text), "1234");
    SHOWS(display.showRight(F("On")), "  On");
}

void patterns() {
    TEST("patterns come from RAM or flash, and an array needs no count");
    SHOWS(display.showSegments(bytes), "dO.nE");
    SHOWS(display.showSegments(bytes + 2, 2), "nE");
    SHOWS(display.showSegments_P(bytesInFlash, 2), "P1");
    SHOWS(display.showSegments(words, 1), "A");
    OVERFLOWS(display.showSegments(words), "A1");

    TEST("a level is a bar");
    EQUAL(display.showLevel(3, 8), VK16_OK);
    EQUAL(ask(SEGMENTS_ON, 0), 0x36);
    EQUAL(ask(SEGMENTS_ON, 1), 0x30);
    EQUAL(ask(SEGMENTS_ON, 2), 0);
    REFUSED(display.showLevel(1, 0));

    TEST("segments read back, and can be added to a character's");
    display.show("1.2");
    EQUAL(display.getSegments(0), 0x86);
    EQUAL(display.getSegments(256), 0);
    EQUAL(VK16xx::segmentsOf('2'), 0x5B);
    SHOWS(display.setSegments(3, VK16xx::segmentsOf('1') | VK16_SEG_A), "1.2 7");
}

void times() {
    ask(LOOK_AT, ON_VK1650);
    WIRE("1650-clock", 0);
    clockModule.begin();

    TEST("a colon that is dark every other moment changes once in each, with no flash between");
    SHOWS(clockModule.showTime(12, 34, true), "12:34");
    ask(VIEW_CHANGES);
    for (int pass = 0; pass < 200; pass++)
        clockModule.showTime(12, 34, pass / 50 % 2 == 0);
    EQUAL(ask(VIEW_CHANGES), 3);
    SEE("1234");
    SHOWS(clockModule.showTimePadded(1, 5, false), "0105");
    SHOWS(clockModule.showTimePadded(1, 5, true), "01:05");

    TEST("a countdown that runs out of range shows dashes, and never an old time");
    const long impossible[] = {7200, 6000, -1, 256L * 60};
    for (const long seconds : impossible) {
        SHOWS(clockModule.showTime(99, 59), "99:59");
        REFUSED(clockModule.showTime(seconds / 60, seconds % 60));
        SEE("----");
    }
    SHOWS(clockModule.showDuration(5999), "99:59");
    OVERFLOWS(clockModule.showDuration(-1), "----");
    SHOWS(clockModule.showDuration(uint8_t(59)), " 0:59");
    OVERFLOWS(clockModule.showDuration(0x100000001LL), "----");

    TEST("a clock module shows a time from text, and two readings round its colon");
    SHOWS(clockModule.showRight("1:36"), " 1:36");
    clockModule.clear();
    clockModule.setColon(true);
    SHOWS(clockModule.field(0, 2).show(21), "21:");
    SHOWS(clockModule.field(2, 2).show(75), "21:75");
    SHOWS(clockModule.field(0, 2).clear(), "  :75");
    REFUSED(clockModule.setDot(1));
    SHOWS(clockModule.show(2175), "2175");
}

void everyShowInAField() {
    ask(LOOK_AT, ON_TM1638);
    WIRE("qyf-tm1638", 0);
    wide.begin();

    TEST("one dot is lit and put out, and the number stays");
    wide.show(12345678);
    SHOWS(wide.setDot(0), "1.2345678");
    SHOWS(wide.setDot(7, true), "1.2345678.");
    SHOWS(wide.setDot(0, false), "12345678.");
    REFUSED(wide.setDot(256));
    SHOWS(wide.showDuration(7200L), "   2.00.00");

    TEST("every show method acts on a field's digits alone");
    wide.show("88.888888");
    auto middle = wide.field(2, 4);
    SHOWS(middle.show(-12), "88. -1288");
    SHOWS(middle.show(1234U), "88.123488");
    SHOWS(middle.show(5LL), "88.   588");
    OVERFLOWS(middle.show(12345UL), "88.----88");
    SHOWS(middle.show(123.456), "88.123.588");
    SHOWS(middle.show(1.5f, 2), "88. 1.5088");
    SHOWS(middle.show('A'), "88.A   88");
    OVERFLOWS(middle.show("HELLO"), "88.HELL88");
    SHOWS(middle.show(F("On")), "88.On  88");
    SHOWS(middle.show(String("Err")), "88.Err 88");
    SHOWS(middle.showRight("On"), "88.  On88");
    SHOWS(middle.show(5, 0, "°C"), "88. 5°C88");
    SHOWS(middle.showFixed(5, 2), "88. 0.0588");
    SHOWS(middle.showPadded(-7, 4), "88.-00788");
    SHOWS(middle.showHex(0xBEEF), "88.bEEF88");
    SHOWS(middle.showTime(9, 41), "88. 9.4188");
    SHOWS(middle.showTimePadded(9, 41, false), "88.094188");
    SHOWS(middle.showDuration(61), "88. 1.0188");
    SHOWS(middle.showSegments(bytes), "88.dO.nE88");
    SHOWS(middle.showLevel(0, 1), "88.    88");
    REFUSED(middle.showTime(100, 0));
    SEE("88.----88");
}

void keptFields() {
    TEST("fields kept in variables take turns, and the display's own calls still take all of it");
    auto label = wide.field(0, 3), value = wide.field(3, 5);
    wide.clear();
    SHOWS(value.show(42), "      42");
    SHOWS(label.show("SEt"), "SEt   42");
    SHOWS(wide.show(7), "       7");
    SHOWS(value.show("A"), "   A");
    wide.println(123456);
    SEE("123456");
    SHOWS(wide.field(0, 0).show(1), "       1");

    TEST("a field that passes the end is refused, and nothing is drawn");
    ask(CLOCK_EDGES);
    REFUSED(wide.field(7, 2).show(1));
    REFUSED(wide.field(8, 1).show("A"));
    REFUSED(wide.field(256, 2).show(1.5));
    REFUSED(wide.field(0, 258).showTime(100, 0));
    REFUSED(wide.field(-1, 2).showDuration(-1));
    REFUSED(wide.field(3, 0).clear());
    EQUAL(ask(CLOCK_EDGES), 0);
    SHOWS(wide.show(12345678), "12345678");

    TEST("without auto-flush, fields wait and are sent together");
    wide.setAutoFlush(false);
    label.show(1);
    value.show(2);
    SEE("12345678");
    wide.flush();
    SEE("  1    2");
}

void setup() {
    display.begin();
    units();
    numbersInText();
    patterns();
    times();
    everyShowInAField();
    keptFields();
    ask(FINISH);
}

void loop() {}
