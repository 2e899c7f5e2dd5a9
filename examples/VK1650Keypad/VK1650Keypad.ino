// VK1650Keypad: reading keys directly, on a two-wire chip. Shows the number of the held key.
//
//   VK1650   Arduino   Gemma
//   DAT      2         0
//   CLK      3         1
//
// Modules may call these SDA and SCL, but the chip needs two pins of its own, not an I2C bus.
// Common-cathode digits on GR1..4. The key between KSs and GRg is number 4 * (s - 1) + g - 1.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

VK16xx display(vk16_vk1650, 4, 2, 3); // chip, digits, DAT, CLK

void setup() {
    display.begin();
    display.show(F("PUSH"));
}

void loop() {
    const uint32_t held = display.readKeys(); // a bit for each key
    for (uint8_t key = 0; key < 28; key++)
        if (bitRead(held, key))
            display.show(key);
    display.update();
    delay(20); // the chip scans its keys no faster
}
