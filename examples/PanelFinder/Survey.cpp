#include "Survey.h"

namespace {

// GRID5, 6 and 7 are the same pins as SEG14, 13 and 12, so a board's highest GRID and highest SEG
// add up to this at the most.
const uint8_t PIN_SUM = 18;

// For fewer LEDs than this, asking about them together saves nothing.
const uint8_t SMALLEST_GROUP = 3;

// No two segments are lit alike in the first four of these, so any mix-up shows.
const struct {
    char numeral;
    uint8_t segments;
} READING[MAX_DIGITS] PROGMEM = {{'2', 0x5B}, {'4', 0x66}, {'5', 0x6D}, {'7', 0x07},
                                 {'0', 0x3F}, {'1', 0x06}, {'3', 0x4F}, {'6', 0x7D},
                                 {'8', 0x7F}, {'9', 0x6F}, {'2', 0x5B}, {'4', 0x66},
                                 {'5', 0x6D}, {'7', 0x07}, {'0', 0x3F}, {'1', 0x06}};

} // namespace

char Survey::numeralOn(uint8_t digit) {
    return pgm_read_byte(&READING[digit].numeral);
}

Leds Survey::colon(uint8_t digit) const {
    Leds leds;
    for (uint8_t index = 0; index < colonLedCount_; index++)
        if (colonLeds_[index].digit == digit)
            leds.add(colonLeds_[index].led);
    return leds;
}

Survey::Verdict Survey::take(Answer answer) {
    const bool yesOrNo = answer.kind == Answer::Yes || answer.kind == Answer::No;
    const bool askingLeds = question_ == WhatIsLit || question_ == IsAnyLit;

    if (question_ == WhichChip && answer.kind == Answer::Chip) {
        chip_ = chipAt(answer.number);
        question_ = HowManyDigits;
    } else if (question_ == HowManyDigits && answer.kind == Answer::Number) {
        if (!answer.number || answer.number > MAX_DIGITS)
            return NoSuchDigit;
        digits_ = answer.number;
        askNextLed();
    } else if (askingLeds && answer.kind == Answer::Done) {
        if (!knowsDigits())
            return DigitsMissing;
        askToRead();
    } else if (question_ == WhatIsLit && answer.kind <= Answer::Icon) {
        return takeLed(answer);
    } else if (askingLeds && answer.kind == Answer::No) {
        // A dark LED hints at an unused pin, so try the rest of its SEG and then of its GRID.
        const bool alone = question_ == WhatIsLit;
        answered_.add(lit_);
        if (!(alone && askGroup({0, asked_.seg})) && !askGroup({asked_.grid, 0}))
            askNextLed();
    } else if (question_ == IsAnyLit && answer.kind == Answer::Yes) {
        gridsWithMore_ |= 1UL << group_.grid;
        segsWithMore_ |= 1UL << group_.seg;
        if (!askGroup({asked_.grid, 0}))
            askNextLed();
    } else if (question_ == DoesItRead && yesOrNo) {
        question_ = answer.kind == Answer::No ? Misread : chip_.keyLines ? WhichKey : Finished;
    } else if (question_ == WhichKey && answer.kind == Answer::Key) {
        return takeKey(answer.number);
    } else if (question_ == WhichKey &&
               (answer.kind == Answer::Done || answer.kind == Answer::No)) {
        question_ = Finished;
    } else {
        return NotAnAnswer;
    }
    return Accepted;
}

Survey::Verdict Survey::takeLed(Answer answer) {
    const uint8_t digit = answer.number - 1;
    if (answer.kind != Answer::Icon && digit >= digits_)
        return NoSuchDigit;
    if (answer.kind == Answer::Colon && colonLedCount_ == MAX_COLON_LEDS)
        return Contradiction;
    if ((answer.kind == Answer::Dot && dots_[digit].grid) || !noteInWirings(answer))
        return Contradiction;

    if (answer.kind == Answer::Dot)
        dots_[digit] = asked_;
    else if (answer.kind == Answer::Colon)
        colonLeds_[colonLedCount_++] = {asked_, digit};
    else if (answer.kind == Answer::Icon)
        icons_.add(asked_);
    if (answer.kind > Answer::SegmentG)
        marks_.add(asked_);
    answered_.add(asked_);
    seen_.add(asked_);
    gridsWithMore_ &= ~(1UL << asked_.grid);
    segsWithMore_ &= ~(1UL << asked_.seg);
    askNextLed();
    return Accepted;
}

// False, and nothing is noted, if neither polarity explains the answer. A segment may turn out to
// be where nothing lit, since an LED can be dead, but not where a dot, a colon or an icon did.
bool Survey::noteInWirings(Answer answer) {
    const bool isSegment = answer.kind <= Answer::SegmentG;
    if (isSegment && !bitRead(chip_.segs, asked_.seg - 1))
        return false; // the control LED
    Leds marks = marks_;
    if (!isSegment)
        marks.add(asked_);

    Wiring tried[2] = {wirings_[0], wirings_[1]};
    for (Wiring &wiring : tried) {
        if (isSegment)
            wiring.note(answer.number - 1, answer.kind - Answer::SegmentA, asked_);
        wiring.segmentLeds().each([&](Led led) { wiring.ruledOut |= marks.has(led); });
    }
    if (tried[0].ruledOut && tried[1].ruledOut)
        return false;
    memcpy(wirings_, tried, sizeof wirings_);
    return true;
}

Survey::Verdict Survey::takeKey(uint8_t number) {
    if (memchr(keys_, number, keyCount_))
        return KeyTaken;
    keys_[keyCount_++] = number;
    return Accepted;
}

// The LEDs that the board may have, and that no answer accounts for.
Leds Survey::unknown() const {
    Leds known = answered_;
    if (wirings_[0].ruledOut || wirings_[1].ruledOut)
        known.add(wiring().segmentLeds());
    const Led used = seen_.extent();

    Leds leds;
    for (Led led = {1, 1}; led.grid <= chip_.grids; led.grid++)
        for (led.seg = 1; led.seg <= MAX_SEGS; led.seg++)
            if (chip_.segs >> (led.seg - 1) & 1 && !known.has(led) &&
                (!chip_.sharesPins() ||
                 max(led.grid, used.grid) + max(led.seg, used.seg) <= PIN_SUM))
                leds.add(led);
    return leds;
}

bool Survey::askGroup(Led pin) {
    const Leds group = unknown().on(pin.grid, pin.seg);
    const bool hasMore = (pin.grid ? gridsWithMore_ >> pin.grid : segsWithMore_ >> pin.seg) & 1;
    if (hasMore || group.count() < SMALLEST_GROUP)
        return false;
    question_ = IsAnyLit;
    group_ = pin;
    lit_ = group;
    return true;
}

void Survey::askNextLed() {
    asked_ = unknown().first();
    // The control bit drives SEG8, so it can have an LED of its own only if that pin is free.
    if (!asked_.grid && chip_.hasControlLed() && seen_.extent().seg < 8 &&
        !answered_.has(CONTROL_LED))
        asked_ = CONTROL_LED;
    if (!asked_.grid) {
        askToRead();
        return;
    }
    question_ = WhatIsLit;
    lit_ = Leds();
    lit_.add(asked_);
}

void Survey::askToRead() {
    lit_ = Leds();
    question_ = knowsDigits() ? DoesItRead : Incomplete;
    for (uint8_t digit = 0; question_ == DoesItRead && digit < digits_; digit++)
        for (uint8_t segment = 0; segment < SEGMENTS; segment++)
            if (bitRead(pgm_read_byte(&READING[digit].segments), segment))
                lit_.add(wiring().ledOf(digit, segment));
}
