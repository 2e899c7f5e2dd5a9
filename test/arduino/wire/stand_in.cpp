// One frame on a stand-in for some core's Wire. test/portable/builds.sh describes it with macros:
// RESULT is what its methods give, and STATUS what the library must make of that.
#include <VK16xx.h>

#ifndef RESULT
#define RESULT 0
#define STATUS VK16_OK
#endif
#ifndef BUS
#define BUS SomeWire
#endif
#ifdef READ
static const bool reading = true;
#else
static const bool reading = false;
#endif

unsigned long millis() {
    return 0;
}
void delay(unsigned long) {}

class BUS {
  public:
    bool wasUsed = false;

    void beginTransmission(uint8_t) { wasUsed = true; }
    void write(uint8_t) {}
    uint8_t endTransmission() { return RESULT; }

    // The Nano Every has these two, between which two bytes as arguments cannot choose.
    size_t requestFrom(uint8_t, size_t) { return wasUsed = true, RESULT; }
    size_t requestFrom(int, int) { return wasUsed = true, RESULT; }
    int read() { return 0x5A; }
#ifdef AVAILABLE
    int available() {
        return AVAILABLE;
    }
#endif
};

int main() {
    BUS bus;
    uint8_t byte = 0;
    vk16_note_use_<VK16_KEYS_READ_>();
    const vk16_status_t status = VK16xxWire_<BUS>::transfer(&bus, 0x27, reading, &byte, 1);
    const bool gotTheByte = reading && status == VK16_OK;
    return status != STATUS || bus.wasUsed == (status == VK16_BUS_BUSY) ||
           byte != (gotTheByte ? 0x5A : 0);
}
