// Thermostat: fields. The room's temperature is on the left and the wanted one on the right, and
// each changes without the other.
//
//   LED&KEY   Arduino      TMP36   Arduino
//   DIO       2            Vout    A0
//   CLK       3
//   STB       4            Pin 13 is high while the heater should be on.
//
// The board's first key lowers the wanted temperature, and the second raises it.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xxUI display(vk16_tm1638, vk16_panel_led_and_key, 2, 3, 4); // chip, panel, DIO, CLK, STB
auto roomField = display.field(0, 4);                           // first digit, how many
auto wantedField = display.field(4, 4);

const uint8_t DOWN_KEY = 0, UP_KEY = 1, HEATER_PIN = 13;
const float SUPPLY_MV = 5000; // 3300 on a 3.3 V board
int wanted = 20;
unsigned long lastReading = 0;

void handleKey(vk16_event_t event) {
    if (event.type != VK16_PRESS && event.type != VK16_REPEAT)
        return;
    if (event.key == DOWN_KEY && wanted > 5)
        wanted--;
    if (event.key == UP_KEY && wanted < 30)
        wanted++;
    wantedField.show(wanted, 0, "°"); // value, decimals, unit
}

void setup() {
    pinMode(HEATER_PIN, OUTPUT);
    display.begin();
    display.onKey(handleKey);
    display.setRepeat(150); // ms
    wantedField.show(wanted, 0, "°");
}

void loop() {
    if (millis() - lastReading >= 500) {
        lastReading = millis();
        const float room = (analogRead(A0) * SUPPLY_MV / 1024 - 500) / 10;
        roomField.show(room, 1, "°");
        if (fabs(room - wanted) > 0.5) { // in between, the heater stays as it is
            digitalWrite(HEATER_PIN, room < wanted);
            display.setIcon(0, room < wanted); // the first LED
        }
    }
    display.update(); // calls handleKey
}
