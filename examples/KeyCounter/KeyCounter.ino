// KeyCounter: key events. Two keys count up and down, and repeat while they are held.
//
//   VK1628   Arduino   Gemma
//   DIO      2         0
//   CLK      3         1
//   STB      4         2
//
// Common-cathode digits on GRID1..4 and SEG1..8. Key 0 is KS1 to K1, and key 1 is KS1 to K2.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

const uint8_t UP_KEY = 0, DOWN_KEY = 1;
int count = 0;

void handleKey(vk16_event_t event) {
    if (event.type != VK16_PRESS && event.type != VK16_REPEAT)
        return;
    if (event.key == UP_KEY && count < 9999)
        count++;
    if (event.key == DOWN_KEY && count > -999)
        count--;
    display.show(count);
}

void setup() {
    display.begin();
    display.onKey(handleKey);
    display.setRepeat(100); // ms
    display.show(count);
}

void loop() {
    display.update(); // calls handleKey
}
