// Clock: a time with a blinking colon. One key picks the hours, the minutes or neither, and the
// other advances them.
//
//   VK1628   Arduino   Gemma
//   DIO      2         0
//   CLK      3         1
//   STB      4         2
//
// Common-cathode digits on GRID1..4 and SEG1..8; the second digit's dot serves as the colon.
// Key 0 is KS1 to K1, and key 1 is KS1 to K2.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

const uint8_t PICK_KEY = 0, ADVANCE_KEY = 1;
const uint8_t NEITHER = 0, HOURS = 1, MINUTES = 2;
uint8_t picked = NEITHER, hours = 12, minutes = 0, seconds = 0;
uint16_t secondBegan = 0;

void handleKey(vk16_event_t event) {
    if (event.key == PICK_KEY && event.type == VK16_PRESS)
        picked = picked == MINUTES ? NEITHER : picked + 1;
    if (event.key == ADVANCE_KEY && (event.type == VK16_PRESS || event.type == VK16_REPEAT)) {
        if (picked == HOURS && ++hours == 24)
            hours = 0;
        if (picked == MINUTES && ++minutes == 60)
            minutes = 0;
    }
}

void setup() {
    display.begin();
    display.setAutoFlush(false); // only update() sends, so no half-drawn picture is seen
    display.onKey(handleKey);
    display.setRepeat(150); // ms
}

void loop() {
    const uint16_t now = millis();
    if (picked != NEITHER) { // the clock stands while it is being set
        secondBegan = now;
        seconds = 0;
    } else if (uint16_t(now - secondBegan) >= 1000) {
        secondBegan += 1000;
        if (++seconds == 60) {
            seconds = 0;
            if (++minutes == 60) {
                minutes = 0;
                hours = hours == 23 ? 0 : hours + 1;
            }
        }
    }
    display.showTime(hours, minutes, seconds % 2 == 0); // no colon in odd seconds
    if (picked != NEITHER && bitRead(now, 8))           // what is picked is dark every other 256 ms
        display.field(picked == HOURS ? 0 : 2, 2).clear();
    display.update();
}
