// Makes the calls that test/release/class_test.c asks for, through released names only.
#include <VK16xx.h>

#include "remote.h"

extern "C" volatile unsigned long timer0_millis;

VK16_PANEL_14(fourteen, VK16_DIGITS(VK16_GRID3, VK16_GRID1, VK16_GRID2),
              VK16_SEGMENTS(VK16_SEG14, VK16_SEG13, VK16_SEG12, VK16_SEG10, VK16_SEG9, VK16_SEG8,
                            VK16_SEG7, VK16_SEG6, VK16_SEG5, VK16_SEG4, VK16_SEG3, VK16_SEG2,
                            VK16_SEG1),
              VK16_DOTS(VK16_LED(4, 1), VK16_LED(4, 2)));

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4);
request_t request;
uint32_t events;

void noteEvent(vk16_event_t event) {
    events = events << 8 | (event.type + 1) << 5 | event.key;
}

vk16_status_t begin(uint8_t which) {
#define DESCRIBE(name, model, digits, ...)                                                         \
    if (which == (name))                                                                           \
        display = VK16xxUI(__VA_ARGS__);
    EACH_DISPLAY(DESCRIBE)
    display.onKey(noteEvent);
    return display.begin();
}

// Several passes of a main loop within one millisecond, so that it does not matter how update()
// shares its work among them. The result holds the key events, and which effects are running.
uint32_t update() {
    events = 0;
    for (uint8_t pass = 0; pass < 8; pass++)
        display.update();
    return events << 2 | display.isScrolling() << 1 | display.isFading();
}

uint32_t makeCall(uint8_t small, int64_t whole, float real, const char *text) {
    Print &stream = display;
#define MAKE(name, expression)                                                                     \
    if (request.call == (name))                                                                    \
        return expression;
    EACH_CALL(MAKE)
    return 0;
}

void setup() {
    TIMSK0 = 0;
    const uint16_t address = reinterpret_cast<uintptr_t>(&request);
    GPIOR1 = lowByte(address);
    GPIOR2 = highByte(address);
}

void loop() {
    if (!GPIOR0)
        return;
    __asm__ volatile("" : : "r"(&request) : "memory"); // the test has written it
    timer0_millis = request.now_ms;
    request.result = makeCall(request.small, request.whole, request.real, request.text);
    __asm__ volatile("" : : "r"(&request) : "memory"); // and will read it
    GPIOR0 = 0;
}
