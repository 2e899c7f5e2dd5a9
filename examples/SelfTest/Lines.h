// The wires to the chip, while it is not known what is on them.
//
// A line is only ever pulled low, or let go with the pin's pull-up on. The chips do no more than
// that either. So whichever chip is there, and however it is wired, no pin drives against it.
#pragma once

#include <VK16xx.h>

class Lines {
  public:
    // Both enums need a name, or avr-gcc 5.4 crashes as it links.
    enum Line : uint8_t {
        Dio,
        Clk,
        Stb
    };

    struct Fault {
        enum What : uint8_t {
            None,
            NoSuchPin,
            NamedTwice,
            HeldLow,
            HeldHigh,
            Joined // to the other line
        } kind;
        uint8_t line, other;
    };

    // The time for a line to rise cannot be told more finely than this with micros().
    static const uint8_t QUICK_US = 10;

    Lines(int dio, int clk, int stb) : pins_{dio, clk, stb} {}

    uint8_t count() const { return pins_[Stb] == VK16_NO_PIN ? 2 : 3; }
    int pin(uint8_t line) const { return pins_[line]; }

    // Takes the pins, looks for shorts, and measures the lines. Use the rest only if all is well.
    Fault examine();

    unsigned riseUs(uint8_t line) const { return riseUs_[line]; }
    bool hasPullUp(uint8_t line) const { return hasPullUp_[line]; }

    // Waits until the line has got there, so the clock stays under 50 kHz.
    void set(uint8_t line, bool high);
    bool isHigh(uint8_t line) const { return digitalRead(pins_[line]) == HIGH; }

    // A chip that was cut off in a frame may hold its data line low. This clocks it free.
    void clockFree();

  private:
    int pins_[3];
    unsigned riseUs_[3] = {};
    bool hasPullUp_[3] = {};
    bool isPulled_[3] = {};
    unsigned settleUs_ = 0;

    void pullLow(uint8_t line);
    void letGo(uint8_t line, bool pullUp = true);
    Fault checkPins() const;
    Fault findShort();
    void measure(uint8_t line);
    unsigned timeToRise(uint8_t line);
};
