// ScrollingText: messages longer than the display, while loop() stays free for other work.
//
//   VK1628   Arduino   Gemma
//   DIO      2         0
//   CLK      3         1
//   STB      4         2
//
// Common-cathode digits on GRID1..4 and SEG1..8.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

void setup() {
    display.begin();
    display.scroll(F("HELLO"), 250); // once, at 250 ms a step
}

void loop() {
    display.update(); // moves the text when a step is due
    if (!display.isScrolling())
        display.scroll(F("21.5°C"), 250, true); // true: again and again
}
