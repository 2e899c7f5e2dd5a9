// Any object with these five of Wire's methods can stand for Wire.
#include <VK16xx.h>

struct Bus {
    void beginTransmission(uint8_t address) { PORTB = address; }
    size_t write(uint8_t byte) { return PORTB = byte; }
    uint8_t endTransmission() { return PINB; }
    uint8_t requestFrom(uint8_t, uint8_t count) { return count; }
    int read() { return PINB; }
} bus;

VK16xx display(vk16_ht16k33, vk16_panel_16k33_7_segment, bus, 0x71);

void setup() {
    display.begin();
    display.show(int(display.readKeys()));
}

void loop() {}
