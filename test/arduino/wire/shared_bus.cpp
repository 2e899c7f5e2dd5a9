// Two 16K33s and a clock chip on Wire. The first counts presses in a loop that never waits.
#include <VK16xx.h>
#include <Wire.h>

#include "addresses.h"

VK16xx counter(vk16_ht16k33, vk16_panel_16k33_14_segment, Wire);
VK16xxUI backpack(vk16_vk16k33, vk16_panel_16k33_7_segment, Wire, BACKPACK);
VK16xx misaddressed(vk16_ht16k33, 4, Wire, 0x170);
VK16xx matrix(vk16_tm1640, VK16xx::Matrix{8, 8}, 2, 3);

static uint8_t readClock(uint8_t where) {
    Wire.beginTransmission(CLOCK_CHIP);
    Wire.write(where);
    Wire.endTransmission();
    Wire.requestFrom(CLOCK_CHIP, 1);
    const uint8_t bcd = Wire.read();
    return bcd / 16 * 10 + bcd % 16;
}

void setup() {
    Serial.begin(9600);
    Serial.println(VK16xx::explain(counter.begin())); // which begins Wire
    Serial.println(VK16xx::explain(misaddressed.begin()));
    backpack.begin();
    backpack.setBrightness16(4);
    backpack.showTime(readClock(2), readClock(1));
    counter.show("W.MK");

    const uint8_t picture[8] = {0x80};
    matrix.begin();
    matrix.setPixels(picture);
    matrix.setPixel(1, 0, backpack.getBrightness16() == 4 && matrix.getPixel(0, 0));
    matrix.setOrientation(1);
}

void loop() {
    static uint32_t before;
    static int presses;
    const uint32_t held = counter.readKeys();
    if (held & ~before)
        counter.show(++presses);
    before = held;
    counter.update();
    backpack.update();
}
