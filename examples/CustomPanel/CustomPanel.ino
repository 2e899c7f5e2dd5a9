// CustomPanel: a board that someone else wired. Describe it once, and every call works on it.
//
//   VK1628   Arduino   Gemma (without the two Serial lines)
//   DIO      2         0
//   CLK      3         1
//   STB      4         2
//
// Put your own board in place of the one below, from its schematic or from PanelFinder.
// CustomPanel.wiring is the same board for the simulator.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16_PANEL(timer,
           // From the left. Digits on SEG pins, and segments on GRID pins, would be common anode.
           VK16_DIGITS(VK16_GRID6, VK16_GRID4, VK16_GRID3, VK16_GRID2),
           // a b c d e f g
           VK16_SEGMENTS(VK16_SEG3, VK16_SEG1, VK16_SEG7, VK16_SEG5, VK16_SEG2, VK16_SEG8,
                         VK16_SEG4),
           // After the second digit. An LED is (GRID, SEG).
           VK16_COLON(2, VK16_LED(4, 9), VK16_LED(3, 9)),
           // Icons 0 and 1.
           VK16_ICONS(VK16_LED(1, 10), VK16_LED(1, 6)),
           // Keys 0 and 1. A key is (KS, K).
           VK16_KEYS(VK16_KEY(4, 2), VK16_KEY(2, 1)));

VK16xx display(vk16_vk1628, timer, 2, 3, 4); // chip, panel, DIO, CLK, STB

void setup() {
    Serial.begin(9600);
    Serial.println(VK16xx::explain(vk16_vk1628, timer)); // names the part that is wrong, if one is
    display.begin();
    display.show(F("12:34"));
}

void loop() {
    const uint32_t held = display.readKeys();
    display.setIcon(0, bitRead(held, 0)); // each key lights its icon
    display.setIcon(1, bitRead(held, 1));
    delay(20);
}
