// Clock: blinking. One key picks the hours, the minutes or neither, and the other advances them.
//
//   VK1628   Arduino
//   DIO      2
//   CLK      3
//   STB      4
//
// Common-cathode digits on GRID1..4 and SEG1..8; the second digit's dot serves as the colon.
// Key 0 is KS1 to K1, and key 1 is KS1 to K2.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

const uint8_t PICK_KEY = 0, ADVANCE_KEY = 1;
const uint8_t NEITHER = 0, HOURS = 1, MINUTES = 2;
uint8_t field = NEITHER, hours = 12, minutes = 0;
unsigned long minuteBegan = 0;

void handleKey(vk16_event_t event) {
    if (event.key == PICK_KEY && event.type == VK16_PRESS) {
        field = field == MINUTES ? NEITHER : field + 1;
        display.blinkDigits(0, 2, field == HOURS); // first digit, how many, on or off
        display.blinkDigits(2, 2, field == MINUTES);
    }
    if (event.key == ADVANCE_KEY && (event.type == VK16_PRESS || event.type == VK16_REPEAT)) {
        if (field == HOURS && ++hours == 24)
            hours = 0;
        if (field == MINUTES && ++minutes == 60)
            minutes = 0;
    }
}

void setup() {
    Serial.begin(9600);
    Serial.println(VK16xx::explain(display.begin())); // "OK", or what is wrong
    display.onKey(handleKey);
    display.setRepeat(150); // ms
}

void loop() {
    if (field != NEITHER) {
        minuteBegan = millis(); // the clock stands while it is being set
    } else if (millis() - minuteBegan >= 60000) {
        minuteBegan += 60000;
        if (++minutes == 60) {
            minutes = 0;
            hours = hours == 23 ? 0 : hours + 1;
        }
    }
    display.showTime(hours, minutes); // sends only what has changed
    display.update();
}
