// VK16xxJoined: three displays on different chips, as one of 16 digits.
#include "probe.h"

VK16xx left(vk16_vk1628, 4, 2, 3, 4);
VK16xxUI middle(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);
VK16xx right(vk16_vk1650, 4, 8, 9);
VK16xxJoined display(left, middle, right);

#define SEE_PARTS(onLeft, inMiddle, onRight)                                                       \
    (ask(LOOK_AT, ON_VK1628), SEE(onLeft), ask(LOOK_AT, ON_TM1638), SEE(inMiddle),                 \
     ask(LOOK_AT, ON_VK1650), SEE(onRight))

void acrossTheSeams() {
    TEST("begin starts every part, and numbers, fields and prints cross from one to the next");
    REFUSED(display.show(1));
    EQUAL(display.begin(), VK16_OK);
    EQUAL(display.show(-123456L), VK16_OK);
    SEE_PARTS("", "     -12", "3456");
    EQUAL(display.field(2, 4).show(21.5, 1, "°"), VK16_OK);
    SEE_PARTS("  21.", "5°   -12", "3456");
    display.print("Err");
    display.print(1);
    SEE_PARTS("Err1", "", "");
    display.println(F(".25"));
    SEE_PARTS("Err1.", "25", "");
    display.setCursor(11);
    display.print(789);
    SEE_PARTS("Err1.", "25     7", "89");
    display.println(100);
    SEE_PARTS("Err1.", "25     -", "----");
    REFUSED(display.setCursor(16));

    TEST("without auto-flush, the next update of a quick loop sends every part");
    display.setAutoFlush(false);
    updateFor(display, 2);
    for (int pass = 0; pass < 4; pass++) {
        display.show(pass % 2 ? "1   2       3" : "4   5       6");
        display.update();
        ask(LOOK_AT, ON_VK1650);
        EQUAL(ask(SEGMENTS_ON, 0), pass % 2 ? 0x4F : 0x7D);
    }
    SEE_PARTS("1", "2", "3");
    display.setAutoFlush(true);
}

void effects() {
    TEST("a scroll crosses every part and leaves them blank, and a fade dims them all");
    display.fadeTo(0, 50);
    display.scroll(String("12345"), 10);
    updateFor(display, 45);
    SEE_PARTS("", "       1", "2345");
    for (int passes = 0; display.isScrolling() && passes < 30000; passes++)
        display.update();
    SEE_PARTS("", "", "");
    display.show("8   8       8");
    for (int part = ON_VK1628; part <= ON_VK1650; part++) {
        ask(LOOK_AT, part);
        EQUAL(ask(LEVEL), 1);
    }

    TEST("update repairs a part");
    ask(SCRAMBLE);
    updateFor(display, 270);
    SEE_PARTS("8", "8", "8");
}

void ending() {
    TEST("end lets every part's pins float, and begin starts them all again");
    EQUAL(display.end(), VK16_OK);
    SEE_PARTS("", "", "");
    EQUAL(((DDRD | PORTD) & 0xFC) | ((DDRB | PORTB) & 0x03), 0); // pins 2 to 9
    REFUSED(display.show(1));
    REFUSED(left.show(1));
    EQUAL(display.begin(), VK16_OK);
    SEE_PARTS("", "", "");
    display.println("0123456789AbCdEF");
    SEE_PARTS("0123", "456789Ab", "CdEF");

    TEST("begin reports a missing part, and the others work");
    display.end();
    ask(PLUG, false);
    EQUAL(display.begin(), VK16_NO_CHIP);
    display.show("12345");
    SEE_PARTS("1234", "5", "");
}

void setup() {
    acrossTheSeams();
    effects();
    ending();
    ask(FINISH);
}

void loop() {}
