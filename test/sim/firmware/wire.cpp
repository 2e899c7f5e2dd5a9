// A sketch on another driver altogether: a VK1650 through Wire. It shows the numeral that Serial
// sends on every digit, and prints each key code.
#include <Wire.h>

static void put(uint8_t command, uint8_t data) {
    Wire.beginTransmission(command >> 1);
    Wire.write(data);
    if (Wire.endTransmission())
        Serial.println("no answer");
}

void setup() {
    Serial.begin(115200);
    while (!Serial)
        continue;
    Wire.begin();
    Serial.println("ready");
}

void loop() {
    if (Serial.available()) {
        uint8_t shape = Serial.read() == '1' ? 0x06 : 0x3F;
        for (uint8_t digit = 0; digit < 4; digit++)
            put(0x68 + 2 * digit, shape);
        put(0x48, 0x01);
    }
    if (Wire.requestFrom(0x4F >> 1, 1))
        Serial.println(Wire.read(), HEX);
    delay(20);
}
