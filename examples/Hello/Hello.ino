// Hello: a number on four digits.
//
//   VK1628   Arduino   Gemma
//   DIO      2         0
//   CLK      3         1
//   STB      4         2
//
// Common-cathode digits on GRID1..4, with a..g and the dot on SEG1..8. For a ready-made module,
// take its line from extras/docs/modules.md. If the digits come out scrambled, run PanelFinder.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

void setup() {
    display.begin();
    display.show(1234);
}

void loop() {}
