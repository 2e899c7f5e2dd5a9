// Goes through the test, and tells the user over Serial what it finds.
#pragma once

#include <Wire.h>

#include "Probe.h"
#include "Trial.h"

class Tester {
  public:
    Tester(int dio, int clk, int stb = VK16_NO_PIN) : lines_(dio, clk, stb) {}

    // Only Wire itself, because the pins of any other bus are not known.
    explicit Tester(decltype(Wire) &) : lines_(SDA, SCL, VK16_NO_PIN), onWire_(true) {}

    void run();

    // Keeps the display lit, and tries again as another chip when its number is typed.
    void update();

  private:
    Lines lines_;
    bool onWire_ = false;
    Lines::Fault fault_ = {};
    Found found_ = {};
    const Chip *chip_ = nullptr; // once one has been tried
    VK16xx display_;
    Trial trial_ = {};

    void printLine(uint8_t line) const;
    void printRise(uint8_t line) const;
    void printFault() const;
    void printKind() const;
    void printRealPins() const;
    void printFindings() const;
    void printConstructor() const;
    void printChoices() const;
    void report() const;

    bool isReachable() const;
    void explainRoute() const;
    const Chip *choice(long number) const;
    bool isChoice(const Chip &chip) const;
    void tryAs(const Chip &chip);
};
