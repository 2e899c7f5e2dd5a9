// The pins of the digits and of a..g, as far as they are known, if the board has a given polarity.
#pragma once

#include "Leds.h"

struct Wiring {
    bool anode;
    bool ruledOut;
    uint8_t digitPins[MAX_DIGITS], segmentPins[SEGMENTS]; // 0 until known

    // Digits and segments count from 0.
    void note(uint8_t digit, uint8_t segment, Led led) {
        if (!assign(digitPins, MAX_DIGITS, digit, anode ? led.seg : led.grid) ||
            !assign(segmentPins, SEGMENTS, segment, anode ? led.grid : led.seg))
            ruledOut = true;
    }

    Led ledOf(uint8_t digit, uint8_t segment) const {
        return anode ? Led{segmentPins[segment], digitPins[digit]}
                     : Led{digitPins[digit], segmentPins[segment]};
    }

    // Wherever a known digit's pin crosses a known segment's.
    Leds segmentLeds() const {
        Leds leds;
        for (uint8_t digit = 0; digit < MAX_DIGITS; digit++)
            for (uint8_t segment = 0; segment < SEGMENTS; segment++)
                if (digitPins[digit] && segmentPins[segment])
                    leds.add(ledOf(digit, segment));
        return leds;
    }

  private:
    // Each has one pin, and no two have the same.
    static bool assign(uint8_t *pins, uint8_t count, uint8_t index, uint8_t pin) {
        if (pins[index] || memchr(pins, pin, count))
            return pins[index] == pin;
        pins[index] = pin;
        return true;
    }
};
