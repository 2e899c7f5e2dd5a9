// RtcClock: a clock that keeps its time in a DS1307 or DS3231, through Wire alone.
//
//   VK1628   Arduino      DS1307 or DS3231   Arduino
//   DIO      2            SDA                SDA (A4 on an Uno)
//   CLK      3            SCL                SCL (A5 on an Uno)
//   STB      4
//
// Common-cathode digits on GRID1..4 and SEG1..8; the second digit's dot serves as the colon.
// Key 0 (KS1 to K1) advances the hours, and key 1 (KS1 to K2) the minutes.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>
#include <Wire.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4); // chip, digits, DIO, CLK, STB

const uint8_t RTC_ADDRESS = 0x68, SECONDS_REGISTER = 0;
uint8_t hours, minutes, seconds;
unsigned long lastReading = 0;

// The chip keeps two decimal digits in a byte.
uint8_t fromBcd(uint8_t bcd) {
    return bcd / 16 * 10 + bcd % 16;
}

bool readTime() {
    Wire.beginTransmission(RTC_ADDRESS);
    Wire.write(SECONDS_REGISTER);
    if (Wire.endTransmission() != 0 || Wire.requestFrom(RTC_ADDRESS, uint8_t(3)) != 3)
        return false;
    seconds = fromBcd(Wire.read() & 0x7F); // the top bit says that a DS1307 has stopped
    minutes = fromBcd(Wire.read());
    hours = fromBcd(Wire.read());
    return hours < 24; // more if another program has set the chip to count 12 hours
}

void handleKey(vk16_event_t event) {
    if (event.type != VK16_PRESS || event.key > 1)
        return;
    const uint8_t time[] = {0, uint8_t((minutes + (event.key == 1)) % 60),
                            uint8_t((hours + (event.key == 0)) % 24)};
    Wire.beginTransmission(RTC_ADDRESS);
    Wire.write(SECONDS_REGISTER); // setting the seconds also starts a new DS1307
    for (const uint8_t value : time)
        Wire.write(uint8_t(value / 10 * 16 + value % 10));
    Wire.endTransmission();
    readTime();
}

void setup() {
    Wire.begin();
    display.begin();
    display.onKey(handleKey);
}

void loop() {
    if (millis() - lastReading >= 100) {
        lastReading = millis();
        if (readTime())
            display.showTime(hours, minutes, seconds % 2 == 0); // the colon blinks
        else
            display.show("----"); // never a time that may be wrong
    }
    display.update();
}
