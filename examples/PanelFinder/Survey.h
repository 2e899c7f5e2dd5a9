// What the answers so far say about the board, and what to ask next. It touches no hardware.
#pragma once

#include "Answer.h"
#include "Chips.h"
#include "Wiring.h"

class Survey {
  public:
    enum Question : uint8_t {
        WhichChip,
        HowManyDigits,
        WhatIsLit,
        IsAnyLit,
        DoesItRead,
        WhichKey,
        Finished,
        Incomplete, // a digit or a segment never lit
        Misread
    };

    enum Verdict : uint8_t {
        Accepted,
        NotAnAnswer,
        NoSuchDigit,
        Contradiction,
        DigitsMissing,
        KeyTaken
    };

    Survey() { wirings_[1].anode = true; }

    // Forgets every answer. An Uno has no room on its stack for a second Survey to assign from.
    void restart() {
        memset(static_cast<void *>(this), 0, sizeof *this);
        wirings_[1].anode = true;
    }

    Question question() const { return question_; }

    // What must be lit for the question.
    const Leds &lit() const { return lit_; }

    // Moves on to the next question. An answer that is not accepted changes nothing.
    Verdict take(Answer answer);

    // The numeral that a digit, from 0, shows for DoesItRead.
    static char numeralOn(uint8_t digit);

    const Chip &chip() const { return chip_; }
    uint8_t digits() const { return digits_; }
    const Wiring &wiring() const { return wirings_[wirings_[0].ruledOut]; }
    bool knowsDigits() const { return wiring().segmentLeds().count() == digits_ * SEGMENTS; }
    Led dot(uint8_t digit) const { return dots_[digit]; }
    Leds colon(uint8_t digit) const;
    const Leds &icons() const { return icons_; }
    uint8_t keyCount() const { return keyCount_; }
    uint8_t key(uint8_t index) const { return keys_[index]; }

  private:
    static const uint8_t MAX_COLON_LEDS = 2 * MAX_DIGITS;

    Question question_ = WhichChip;
    Leds lit_;
    Led asked_ = {};                                // the last LED that was asked about alone
    Led group_ = {};                                // the pin of an IsAnyLit; 0 for the other
    Leds answered_;                                 // alone, or dark in a group
    Leds seen_;                                     // those that lit
    Leds marks_;                                    // those that are a dot, a colon or an icon
    uint32_t gridsWithMore_ = 0, segsWithMore_ = 0; // pins known to have an LED yet to be found

    Chip chip_ = {};
    uint8_t digits_ = 0;
    Wiring wirings_[2] = {}; // common cathode and common anode, until an answer rules one out
    Led dots_[MAX_DIGITS] = {};
    struct {
        Led led;
        uint8_t digit;
    } colonLeds_[MAX_COLON_LEDS] = {};
    uint8_t colonLedCount_ = 0;
    Leds icons_;
    uint8_t keys_[32] = {};
    uint8_t keyCount_ = 0;

    Verdict takeLed(Answer answer);
    Verdict takeKey(uint8_t number);
    bool noteInWirings(Answer answer);
    Leds unknown() const;
    bool askGroup(Led pin);
    void askNextLed();
    void askToRead();
};
