// Thermometer: a number with its unit. The unit stays at the right while the number changes.
//
//   VK1628   Arduino      TMP36   Arduino
//   DIO      2            Vout    A0
//   CLK      3
//   STB      4
//
// Common-cathode digits on GRID1..4 and SEG1..8.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

const float SUPPLY_MV = 5000; // 3300 on a 3.3 V board
unsigned long lastReading = 0;

float readCelsius() {
    const float millivolts = analogRead(A0) * SUPPLY_MV / 1024;
    return (millivolts - 500) / 10;
}

void setup() {
    Serial.begin(9600);
    Serial.println(VK16xx::explain(display.begin())); // "OK", or what is wrong
}

void loop() {
    if (millis() - lastReading >= 500) {
        lastReading = millis();
        display.show(readCelsius(), 1, "°"); // value, decimals, unit; dashes if they do not fit
    }
    display.update(); // brings the digits back after a power dip
}
