// show() with each type that it takes.
#include <float.h>
#include <limits.h>

#include "probe.h"

VK16xx four(vk16_vk1628, 4, 2, 3, 4);
VK16xx eight(vk16_tm1638, 8, 5, 6, 7);
VK16xx eleven(vk16_vk1624, VK16xx::Anode{11}, 10, 11, 12);

enum Plain {
    SEVEN = 7
};

void integerLimits() {
    TEST("every integer type shows its limits");
    ask(LOOK_AT, ON_VK1624);
    SHOWS(eleven.show(int8_t{-128}), "       -128");
    SHOWS(eleven.show(int8_t{127}), "        127");
    SHOWS(eleven.show(byte{255}), "        255");
    SHOWS(eleven.show(short{SHRT_MIN}), "     -32768");
    SHOWS(eleven.show(static_cast<unsigned short>(USHRT_MAX)), "      65535");
    SHOWS(eleven.show(INT_MIN), "     -32768");
    SHOWS(eleven.show(INT_MAX), "      32767");
    SHOWS(eleven.show(UINT_MAX), "      65535");
    SHOWS(eleven.show(LONG_MIN), "-2147483648");
    SHOWS(eleven.show(LONG_MAX), " 2147483647");
    SHOWS(eleven.show(ULONG_MAX), " 4294967295");
    SHOWS(eleven.show(-4294967295LL), "-4294967295");
    SHOWS(eleven.show(4294967295ULL), " 4294967295");
    SHOWS(eleven.show(true), "          1");
    SHOWS(eleven.show(SEVEN), "          7");
    SHOWS(eleven.show(sizeof(long)), "          4");

    TEST("no integer wraps to one that fits");
    ask(LOOK_AT, ON_VK1628);
    OVERFLOWS(four.show(UINT_MAX), "----");
    OVERFLOWS(four.show(ULONG_MAX), "----");
    OVERFLOWS(four.show(65536L + 5), "----");
    OVERFLOWS(four.show((1LL << 32) + 5), "----");
    OVERFLOWS(four.show(-(1LL << 32) - 5), "----");
    OVERFLOWS(four.show(INT64_MIN), "----");
    OVERFLOWS(four.show(INT64_MAX), "----");
    OVERFLOWS(four.show(UINT64_MAX), "----");
    OVERFLOWS(four.showPadded(ULONG_MAX, 4), "----");
    OVERFLOWS(four.showFixed(ULONG_MAX - 4, 1), "----");
    OVERFLOWS(four.showHex((1LL << 32) + 5), "----");
    REFUSED(four.showTime(0, 256 + 5));
}

void integers() {
    TEST("integers stand at the right, and show dashes if they do not fit");
    SHOWS(four.show(0), "   0");
    SHOWS(four.show(9999), "9999");
    SHOWS(four.show(-999), "-999");
    SHOWS(four.show(-5LL), "  -5");
    OVERFLOWS(four.show(-1234), "----");
    OVERFLOWS(four.show(12345), "----");

    TEST("an integer with decimals gets zeros");
    SHOWS(four.show(0, 2), " 0.00");
    SHOWS(four.show(-7, 1), " -7.0");
    SHOWS(four.show(byte{200}, 1), "200.0");
    OVERFLOWS(four.show(100, 2), "----");
    OVERFLOWS(four.show(429496730L, 1), "----"); // ten times it wraps to 4
    OVERFLOWS(four.show(1, 255), "----");
}

void floats() {
    TEST("floats are rounded, not cut");
    SHOWS(four.show(21.5, 1), " 21.5");
    SHOWS(four.show(37.10f, 2), "37.10");
    SHOWS(four.show(9.996f, 2), "10.00");
    SHOWS(four.show(-9.96f, 1), "-10.0");
    SHOWS(four.show(9999.4, 0), "9999");
    OVERFLOWS(four.show(9999.5, 0), "----");
    OVERFLOWS(four.show(99.996f, 2), "----");

    TEST("a tie goes away from zero, and what only looks like one goes by its exact value");
    SHOWS(four.show(0.5, 0), "   1");
    SHOWS(four.show(2.5, 0), "   3");
    SHOWS(four.show(-2.5, 0), "  -3");
    SHOWS(four.show(0.125, 2), " 0.13");
    SHOWS(four.show(1.005f, 2), " 1.00"); // 1.00499999523
    SHOWS(four.show(0.49999997f, 0), "   0");

    TEST("a float that rounds to zero has no minus");
    SHOWS(four.show(0.0, 2), " 0.00");
    SHOWS(four.show(-0.0, 1), "  0.0");
    SHOWS(four.show(-0.004, 2), " 0.00");
    SHOWS(four.show(-FLT_MIN, 3), "0.000");
    SHOWS(four.show(-0.006, 2), "-0.01");

    TEST("NaN, infinity and huge floats show dashes");
    OVERFLOWS(four.show(NAN, 2), "----");
    OVERFLOWS(four.show(NAN), "----");
    OVERFLOWS(four.show(INFINITY, 2), "----");
    OVERFLOWS(four.show(-INFINITY), "----");
    OVERFLOWS(four.show(FLT_MAX, 0), "----");
    OVERFLOWS(four.show(4294967296.0, 0), "----");
    OVERFLOWS(four.show(0.5, 4), "----");

    TEST("a float alone gets as many decimals as fit, up to two");
    SHOWS(four.show(3.14159f), " 3.14");
    SHOWS(four.show(99.996), "100.0");
    SHOWS(four.show(-123.4), "-123");

    TEST("a long float shows its exact digits");
    ask(LOOK_AT, ON_TM1638);
    SHOWS(eight.show(16777216.0, 0), "16777216");
    SHOWS(eight.show(0.1f, 7), "0.1000000");
    SHOWS(eight.show(-1234.5625, 3), "-1234.563");

    TEST("a float on digits without dots never reads ten times too large");
    ask(LOOK_AT, ON_VK1624);
    OVERFLOWS(eleven.show(21.5, 1), "-----------");
    SHOWS(eleven.show(21.5), "         22");
}

void text() {
    TEST("text comes from RAM, flash, a String or a char");
    ask(LOOK_AT, ON_VK1628);
    char buffer[] = "Hi...";
    SHOWS(four.show(buffer), "Hi. . .");
    SHOWS(four.show("1.2.3.4."), "1.2.3.4.");
    SHOWS(four.show(F(".5")), " .5");
    SHOWS(four.show(String(25) + "°C"), "25°C");
    SHOWS(four.show(String()), "");
    SHOWS(four.show('A'), "A");
    SHOWS(four.show("10:30"), "10.30");
    OVERFLOWS(four.show(F("HELLO")), "HELL");
    REFUSED(four.show(static_cast<const char *>(nullptr)));
    SEE("HELL");
}

void setup() {
    four.begin();
    eight.begin();
    eleven.begin();
    integerLimits();
    integers();
    floats();
    text();
    ask(FINISH);
}

void loop() {}
