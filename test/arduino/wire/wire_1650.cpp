// A TM1650 on SDA and SCL after Wire has begun: first as plain pins, and then through Wire.
#include <VK16xx.h>
#include <Wire.h>

#include "addresses.h"

VK16xx onPins(vk16_tm1650, 4, SDA, SCL);
VK16xx display(vk16_tm1650, 4, Wire);

void setup() {
    Serial.begin(9600);
    Wire.begin();
    Wire.setWireTimeout();
    Serial.println(VK16xx::explain(onPins.begin()));
    Serial.println(VK16xx::explain(display.begin()));
}

void loop() {
    Wire.beginTransmission(CLOCK_CHIP);
    Wire.write(1);
    const bool clockAnswers = Wire.endTransmission() == 0;
    uint32_t keys;
    const vk16_status_t status = display.readKeys(keys);
    if (status != VK16_OK)
        Serial.println(VK16xx::explain(status));
    display.show(clockAnswers ? 1000 + keys : 0);
    display.update();
    delay(20);
}
