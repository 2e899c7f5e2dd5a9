// A subclass that takes over write() and flush(), is made by a function, and is passed as its
// bases.
#include <VK16xx.h>

class Shouting : public VK16xxUI {
  public:
    explicit Shouting(uint8_t digits) : VK16xxUI(vk16_vk1628, digits, 2, 3, 4) {}
    size_t write(uint8_t character) override { return VK16xxUI::write(toupper(character)); }
    using VK16xxUI::write;
    void flush() override {
        flushes++;
        VK16xx::flush();
    }
    int flushes = 0;
};

Shouting make() {
    return Shouting(4);
}
Shouting display = make();

void greet(Print &out) {
    out.println("ouch");
    out.flush();
}

void count(VK16xx *plain, int number) {
    plain->show(number);
}

void setup() {
    display.begin();
    greet(display);
    delay(100);
    display.println("huh");
    delay(100);
    count(&display, display.flushes);
}

void loop() {}
