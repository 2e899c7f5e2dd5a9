// TM1637Clock: minutes and seconds on the common four-digit TM1637 module with a colon.
//
//   Module   Arduino
//   DIO      2
//   CLK      3
//   VCC      5V
//   GND      GND
//
// For a module with a dot after each digit and no colon, put 4 in place of the panel's name.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xx display(vk16_tm1637, vk16_panel_tm1637_clock, 2, 3); // chip, panel, DIO, CLK

void setup() {
    display.begin();
    display.setBrightness(4); // 0 to 7
}

void loop() {
    const unsigned long seconds = millis() / 1000;
    const bool colon = millis() % 1000 < 500;
    display.showTime(seconds / 60 % 60, seconds % 60, colon); // sends only what has changed
    display.update();
}
