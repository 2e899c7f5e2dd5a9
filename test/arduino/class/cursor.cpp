// setCursor, and numbers that Print adds to a line.
#include "probe.h"

VK16xx display(vk16_vk1628, 4, 2, 3, 4);

// The model of a display: a character for each digit, and a bit for each dot.
struct Model {
    char characters[12];
    uint16_t dots;

    void write(uint8_t digit, char character, bool dot) {
        characters[digit] = character;
        bitWrite(dots, digit, dot);
    }
    void check(uint8_t digits) const {
        char text[2 * sizeof characters], *end = text;
        for (uint8_t digit = 0; digit < digits; digit++) {
            *end++ = characters[digit];
            if (bitRead(dots, digit))
                *end++ = '.';
        }
        *end = 0;
        ask(COMPARE_DISPLAY, __LINE__, 0, 0, text);
    }
};

void overwriting() {
    TEST("what is printed at the cursor overwrites, and the other digits stay");
    display.show("12 7");
    SHOWS(display.setCursor(2), "12 7");
    display.print(15);
    SEE("1215");
    display.setCursor(0);
    display.print('A');
    SEE("A215");
    display.print('.');
    display.write('b');
    SEE("A.b15");
    ask(CLOCK_EDGES);
    display.setCursor(0);
    display.print("A.b");
    EQUAL(ask(CLOCK_EDGES), 0);

    TEST("a cursor beyond the digits is refused, and the line goes on");
    REFUSED(display.setCursor(4));
    REFUSED(display.setCursor(256));
    display.print(7);
    SEE("A.b75");

    TEST("println at the cursor leaves the other digits, and the next line is a fresh display");
    display.show(1234);
    display.setCursor(1);
    display.println(9);
    SEE("1934");
    display.print(5);
    SEE("5");

    TEST("show and clear end the cursor's line, and a field's show does not");
    display.setCursor(2);
    display.show(1234);
    display.print(5);
    SEE("5");
    display.setCursor(2);
    display.clear();
    display.print(6);
    SEE("6");
    display.setCursor(2);
    display.field(0, 2).show(10);
    display.print(7);
    SEE("107");

    TEST("what a field shows over the cursor's last digit stays");
    display.setCursor(0);
    display.print(1);
    display.field(0, 2).show(77);
    display.println();
    SEE("777");
}

void cutNumbers() {
    TEST("a number at the cursor that loses a figure shows dashes from the cursor on");
    display.show("t=12");
    display.setCursor(2);
    display.print(100);
    SEE("t=--");
    EQUAL(display.printStatus(), VK16_OVERFLOW);
    display.setCursor(2);
    display.print(0xABC, HEX);
    SEE("t=--");
    display.setCursor(2);
    display.print(1.25);
    SEE("t=1.2");
    display.setCursor(2);
    display.print(99);
    SEE("t=99");
    EQUAL(display.printStatus(), VK16_OK);

    TEST("a float that is printed in every pass of a loop turns to dashes, and is never wrong");
    display.clear();
    display.print(24.2, 1);
    SEE("24.2");
    for (int pass = 1; pass < 4; pass++) {
        display.print(24.2 + pass / 10.0, 1);
        SEE("----");
    }
}

void colons() {
    TEST("a colon stays while readings are printed on either side of it");
    ask(LOOK_AT, ON_VK1650);
    WIRE("1650-clock", 0);
    display = VK16xx(vk16_vk1650, vk16_panel_1650_colon_dot, 8, 9);
    display.begin();
    display.setColon(true);
    display.setCursor(0);
    display.print(21);
    display.setCursor(2);
    display.println(75);
    SEE("21:75");
    display.setCursor(0);
    static_cast<Print &>(display).println(22);
    SEE("22:75");
    display.setCursor(0);
    display.print(1234);
    SEE("1234");
    display.setCursor(1);
    display.print("0:5");
    SEE("10:54");
}

// Prints a number, or a letter with or without a dot. Gives the digit after it.
uint8_t printAnything(Model &model, uint8_t digit, uint8_t digits, uint8_t dotted) {
    char text[8] = {"AEHP- "[random(6)]};
    const bool dot = digit < dotted && isAlpha(text[0]) && random(2);
    if (dot) {
        display.print(text[0]);
        display.print('.');
    } else if (random(2)) {
        display.print(text);
    } else {
        const int value = int(random(-20, 200));
        display.print(value);
        itoa(value, text, 10);
    }
    for (const char *next = text; *next; next++, digit++)
        if (digit < digits)
            model.write(digit, *next, dot);
        else if (isDigit(*next))
            return UINT8_MAX;
    return digit;
}

// The first so many of the digits have a dot.
void atRandom(uint8_t digits, uint8_t dotted, bool upsideDown) {
    EQUAL(display.begin(), VK16_OK);
    display.setUpsideDown(upsideDown);
    ask(TURN_BOARD, upsideDown);
    Model model = {"           ", 0};
    for (int line = 0; line < 60; line++) {
        const uint8_t cursor = random(digits);
        display.setCursor(cursor);
        uint8_t digit = cursor;
        for (long pieces = random(1, 4); pieces && digit != UINT8_MAX; pieces--)
            digit = printAnything(model, digit, digits, dotted);
        for (uint8_t dash = cursor; digit == UINT8_MAX && dash < digits; dash++)
            model.write(dash, '-', false);
        if (random(2))
            display.println();
        model.check(digits);
    }
}

void againstTheModel() {
    TEST("random prints at random cursors do as the model does, on each kind of wiring");
    for (uint8_t upsideDown = 0; upsideDown < 2; upsideDown++) {
        ask(LOOK_AT, ON_VK1628);
        display = VK16xx(vk16_vk1628, 4, 2, 3, 4);
        atRandom(4, 4 - upsideDown, upsideDown);

        ask(LOOK_AT, ON_TM1638);
        WIRE("qyf-tm1638", 0);
        display = VK16xx(vk16_tm1638, vk16_panel_qyf_tm1638, 5, 6, 7);
        atRandom(8, 8 - upsideDown, upsideDown);

        ask(LOOK_AT, ON_VK1624);
        display = VK16xx(vk16_vk1624, VK16xx::Anode{11}, 10, 11, 12);
        atRandom(11, 0, upsideDown);
    }
}

void setup() {
    display.begin();
    overwriting();
    cutNumbers();
    colons();
    againstTheModel();
    ask(FINISH);
}

void loop() {}
