// How a test sketch looks at its displays. class_test.c is at the other end.
#pragma once

#include <VK16xx.h>

#include "requests.h"

class Probe : public Print {
  public:
    size_t write(uint8_t value) override {
        GPIOR0 = value;
        return 1;
    }
};

template <typename Text = const __FlashStringHelper *>
__attribute__((noinline)) int ask(request_t request, long first = 0, long second = 0,
                                  long third = 0, Text text = nullptr) {
    Probe probe;
    probe.print(char(request));
    const long numbers[] = {first, second, third};
    for (long number : numbers) {
        probe.print(number);
        probe.print(' ');
    }
    if (text)
        probe.print(text);
    probe.print('\n');
    while (GPIOR0) {
    }
    return GPIOR2 << 8 | GPIOR1;
}

__attribute__((noinline)) inline void compare(int line, long got, long wanted) {
    ask(COMPARE, line, got, wanted);
}

__attribute__((noinline)) inline void compareText(request_t request, int line,
                                                  const __FlashStringHelper *text) {
    ask(request, line, 0, 0, text);
}

#define TEST(name)         compareText(START_TEST, 0, F(name))
#define EQUAL(got, wanted) compare(__LINE__, (got), (wanted))
#define SEE(text)          compareText(COMPARE_DISPLAY, __LINE__, F(text))
#define WIRE(name, digits) ask(WIRE_AS, (digits), 0, 0, F(name))
#define READ(text)         (Serial.flush(), compareText(COMPARE_SERIAL, __LINE__, F(text)))

// A call's status, and what it leaves on the display.
#define SHOWS(call, text)     (EQUAL(call, VK16_OK), SEE(text))
#define OVERFLOWS(call, text) (EQUAL(call, VK16_OVERFLOW), SEE(text))
#define REFUSED(call)         EQUAL(call, VK16_BAD_ARGUMENT)

template <typename Display> void updateFor(Display &updated, unsigned ms) {
    for (const unsigned long start = millis(); millis() - start < ms;)
        updated.update();
}
