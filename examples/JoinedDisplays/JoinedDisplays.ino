// JoinedDisplays: two different modules as one display of twelve digits.
//
//   LED&KEY, at the left   Arduino      TM1637 with 4 digits, at the right   Arduino
//   DIO                    2            DIO                                  5
//   CLK                    3            CLK                                  6
//   STB                    4
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
// GPIO6 is their flash: take 12 in its place on an ESP8266, and 18 on an ESP32.
#include <VK16xx.h>

VK16xx left(vk16_tm1638, vk16_panel_led_and_key, 2, 3, 4); // chip, panel, DIO, CLK, STB
VK16xx right(vk16_tm1637, 4, 5, 6);                        // chip, digits, DIO, CLK
VK16xxJoined display(left, right);

void setup() {
    display.begin(); // begins both modules
    display.scroll(F("HELLO ACrOSS bOtH"), 150);
}

void loop() {
    if (!display.isScrolling()) {
        display.field(0, 3).show("run");
        display.field(3, 9).show(millis() / 100 * 100); // this field lies on both modules
    }
    display.update();
}
