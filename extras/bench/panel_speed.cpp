// The front panel's speed. It is built once for each of the three panels.
#include <VK16xx.h>

#include "rows.h"

// The one of FrontPanel.ino.
VK16_PANEL(front, VK16_DIGITS(VK16_GRID4, VK16_GRID3, VK16_GRID2, VK16_GRID1),
           VK16_SEGMENTS(VK16_SEG4, VK16_SEG3, VK16_SEG2, VK16_SEG7, VK16_SEG6, VK16_SEG5,
                         VK16_SEG1),
           VK16_DP(VK16_SEG8), VK16_ICONS(VK16_LED(1, 9), VK16_LED(2, 9)));

// Each of these has every part that can slow it down: scattered pins, its own dots, a colon and
// keys.
#define FOUR_KEYS VK16_KEYS(VK16_KEY(10, 2), VK16_KEY(3, 1), VK16_KEY(1, 1), VK16_KEY(7, 2))
VK16_PANEL(cathode, VK16_DIGITS(VK16_GRID4, VK16_GRID3, VK16_GRID2, VK16_GRID1),
           VK16_SEGMENTS(VK16_SEG4, VK16_SEG10, VK16_SEG2, VK16_SEG7, VK16_SEG9, VK16_SEG5,
                         VK16_SEG1),
           VK16_DOTS(VK16_LED(1, 8), VK16_LED(2, 3), VK16_LED(3, 8), VK16_LED(4, 6)),
           VK16_COLON(2, VK16_LED(1, 3), VK16_LED(2, 6)), FOUR_KEYS);
VK16_PANEL(anode, VK16_DIGITS(VK16_SEG5, VK16_SEG9, VK16_SEG1, VK16_SEG7),
           VK16_SEGMENTS(VK16_GRID4, VK16_GRID7, VK16_GRID2, VK16_GRID5, VK16_GRID1, VK16_GRID6,
                         VK16_GRID3),
           VK16_DOTS(VK16_LED(1, 8), VK16_LED(2, 3), VK16_LED(3, 8), VK16_LED(4, 6)),
           VK16_COLON(2, VK16_LED(1, 3), VK16_LED(2, 6)), FOUR_KEYS);

VK16xxUI display(vk16_vk1628, front, 2, 3, 4);
volatile int number;

// A key read comes first, because a write after one needs its data command again. Clearing has made
// any repair that was due, and the next is not due for 2 ms.
void startBlank(int value) {
    while (millis() % 256 > 252) {
    }
    display.clear();
    display.readKeys();
    number = value;
}

// The millisecond interrupt is not the library's time, so it is held off.
#define TIME_ALONE(row, work)                                                                      \
    do {                                                                                           \
        noInterrupts();                                                                            \
        TIME(row, work);                                                                           \
        interrupts();                                                                              \
    } while (0)

// Waiting for a repair would miss what the runner does to the chip meanwhile.
extern volatile unsigned long timer0_millis;
void skipMs(int ms) {
    noInterrupts();
    timer0_millis += ms;
    interrupts();
}

void timeNumber(int value) {
    startBlank(value);
    TIME_ALONE(SHOW_NEW, display.show(number));
    TIME_ALONE(SHOW_SAME, display.show(number));
    startBlank(value);
    TIME_ALONE(PRINTLN, display.println(number));
    startBlank(value);
    skipMs(256);
    TIME_ALONE(SHOW_REPAIR, display.show(number));
    skipMs(-256);
}

// The runner holds one key, then all, and then unplugs the chip and shorts a line.
void timeUpdates() {
    display.onKey([](vk16_event_t event) { number = event.key; });
    display.setRepeat(50);
    display.scroll(F("It is −25.1°C, 1.2.3.4.5.6.7.8. at 10:30…"), 20, true);
    display.setBlinkTime(70);
    display.blinkDigits(0, 4);
    display.update();
    while (millis() < 2200) {
        if (!display.isFading())
            display.fadeTo(7 - display.getBrightness(), 140);
        TIME_ALONE(UI_UPDATE, display.update());
        delayMicroseconds(700);
    }
}

void setup() {
    display.begin();
    timeNumber(9999); // nines take the most subtractions, and eights change the most LEDs
    timeNumber(8888);
    timeNumber(-999);
    timeUpdates();
    GPIOR0 = ROW_COUNT;
}

void loop() {}
