// VK16xx as a Print.
#include "probe.h"

VK16xx display(vk16_vk1628, 4, 2, 3, 4);

struct Level : Printable {
    size_t printTo(Print &out) const override { return out.print('L') + out.print(12); }
};

void lines() {
    TEST("prints add up from the left, and each is on the display at once");
    EQUAL(display.print("t"), 1);
    SEE("t");
    EQUAL(display.print(21.5, 1), 4);
    SEE("t21.5");

    TEST("a line stays after its end, and the next output starts a fresh display");
    EQUAL(display.println(), 2);
    SEE("t21.5");
    EQUAL(display.println(7), 3);
    SEE("7");
    display.println(F("On"));
    SEE("On");
    display.println();
    SEE("");

    TEST("LF, CR and CR LF each end one line");
    display.print("12\n");
    display.print("3\r");
    SEE("3");
    display.print("4\r");
    display.print('\n');
    SEE("4");
    display.print("56\r\n78\n");
    SEE("78");

    TEST("output after show() or clear() starts a fresh display");
    display.print(1);
    display.show(88);
    display.print(2);
    SEE("2");
    display.clear();
    display.println(3);
    SEE("3");
}

void pieces() {
    TEST("UTF-8 may come a byte at a time");
    for (const char *next = "25°C"; *next; next++)
        EQUAL(display.write(*next), 1);
    SEE("25°C");
    display.println();
    display.println("18\xB0"); // Latin-1
    SEE("18°");

    TEST("a dot joins the character of an earlier print, even on the last digit");
    display.print(1234);
    display.println('.');
    SEE("1234.");
    EQUAL(display.printStatus(), VK16_OK);

    TEST("it takes all that Print does");
    display.println(255, HEX);
    SEE("FF");
    display.println(String("Err"));
    SEE("Err");
    display.println(Level());
    SEE("L12");
    display.println(-7L);
    SEE("-7");
    EQUAL(display.write("ABC", 2), 2);
    EQUAL(display.write("\n"), 1);
    SEE("AB");
}

void tooLong() {
    TEST("a number that would lose a digit shows dashes, until the next line");
    display.println(12345);
    SEE("----");
    EQUAL(display.printStatus(), VK16_OVERFLOW);
    display.println(-1234);
    SEE("----");
    display.print("t ");
    display.println(100);
    SEE("----");
    static_cast<Print &>(display).print("No.");
    static_cast<Print &>(display).println(12345);
    SEE("----");
    display.println(0x1234AL, HEX);
    SEE("----");
    display.println(0xBEEFL, HEX);
    SEE("bEEF");
    display.println(1.23456, 5);
    SEE("1.234");
    display.println(1234);
    SEE("1234");
    EQUAL(display.printStatus(), VK16_OK);

    TEST("decimals and text that do not fit are cut");
    display.println(123.25);
    SEE("123.2");
    display.println("HELLO");
    SEE("HELL");
    EQUAL(display.printStatus(), VK16_OVERFLOW);

    TEST("a line of any length does not wrap round");
    for (int count = 0; count < 300; count++)
        display.print(count < 4 ? 'A' : 'E');
    display.println();
    SEE("AAAA");
}

void traffic() {
    TEST("the same line again sends nothing");
    display.println(-21.5, 1);
    ask(CLOCK_EDGES);
    display.println(-21.5, 1);
    display.println(F("-21.5"));
    EQUAL(ask(CLOCK_EDGES), 0);
    display.show(42);
    ask(CLOCK_EDGES);
    display.show(42);
    EQUAL(ask(CLOCK_EDGES), 0);
}

void asPrint(Print &out) {
    TEST("it works through a Print&");
    out.print(-3.5, 1);
    out.println(F("°"));
    SEE("-3.5°");
    out.println(12345);
    SEE("----");
    out.println(8);
    SEE("8");

    display.setAutoFlush(false);
    out.println(9);
    SEE("8");
    out.flush();
    SEE("9");
}

void setup() {
    display.begin();
    lines();
    pieces();
    tooLong();
    traffic();
    asPrint(display);
    ask(FINISH);
}

void loop() {}
