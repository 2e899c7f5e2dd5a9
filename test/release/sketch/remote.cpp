// Makes the calls that test/release/class_calls.c asks for, through released names only.
#include <VK16xx.h>
#include <Wire.h>

#include "remote.h"

extern "C" volatile unsigned long timer0_millis;

VK16_PANEL_14(fourteen, VK16_DIGITS(VK16_GRID3, VK16_GRID1, VK16_GRID2),
              VK16_SEGMENTS(VK16_SEG14, VK16_SEG13, VK16_SEG12, VK16_SEG10, VK16_SEG9, VK16_SEG8,
                            VK16_SEG7, VK16_SEG6, VK16_SEG5, VK16_SEG4, VK16_SEG3, VK16_SEG2,
                            VK16_SEG1),
              VK16_DOTS(VK16_LED(4, 1), VK16_LED(4, 2)));

VK16xxUI single(vk16_vk1628, 4, 2, 3, 4);
VK16xxUI *chosen = &single;
request_t request;
uint32_t events;

void noteEvent(vk16_event_t event) {
    events = events << 8 | (event.type + 1) << 5 | event.key;
}

#ifdef VK16_FRAMES // since version 1.1
VK16_FRAMES(bounce, 2, VK16_SEG_G, 0, 0, VK16_SEG_G, VK16_SEG_A, VK16_SEG_D | VK16_SEG_DP);
const uint16_t widePatterns[] = {VK16_SEG_A | VK16_SEG_DP, VK16_SEG_G2 | VK16_SEG_N};
const uint8_t flashPatterns[] PROGMEM = {0x49, 0x36, 0xE3};

struct FloatLike {
    float value;
    operator float() const { return value; }
};

VK16xx rightPart(vk16_tm1637, 6, 5, 6);
VK16xxJoined joined(single, rightPart);
#endif

void describe(uint8_t which) {
#define DESCRIBE_AS(name, model, digits, ...)                                                      \
    if (which == (name))                                                                           \
        single = VK16xxUI(__VA_ARGS__);
    DISPLAYS_OF_1_0(DESCRIBE_AS)
#ifdef VK16_FRAMES
    DISPLAYS_OF_1_1(DESCRIBE_AS)
    if (which == JOINED)
        chosen = &joined;
#endif
}

vk16_status_t begin() {
#ifdef VK16_FRAMES
    if (chosen == &joined)
        return joined.begin();
#endif
    single.onKey(noteEvent);
    return single.begin();
}

// Several passes of a main loop within one millisecond, so that it does not matter how update()
// shares its work among them. The result holds the key events, and which effects are running.
uint32_t update() {
    VK16xxUI &display = *chosen;
    events = 0;
    for (uint8_t pass = 0; pass < 8; pass++)
        display.update();
    return events << 2 | display.isScrolling() << 1 | display.isFading();
}

uint32_t makeCall(uint8_t small, int64_t whole, float real, const char *text) {
    VK16xxUI &display = *chosen;
    Print &stream = display;
#define MAKE(name, expression)                                                                     \
    if (request.call == (name))                                                                    \
        return expression;
    CALLS_OF_1_0(MAKE)
#ifdef VK16_FRAMES
    const uint8_t *bytes = reinterpret_cast<const uint8_t *>(text);
    auto field = display.field(request.first, request.count);
    CALLS_OF_1_1(MAKE)
#endif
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
