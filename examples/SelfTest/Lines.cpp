#include "Lines.h"

// A line that takes longer than this to rise counts as held low. 10 nF needs 250 µs on an AVR's own
// pull-up.
static const unsigned SLOWEST_RISE_US = 3000;

// A chip takes a line for high only at 80% of the supply. That can take five times as long as the
// processor needs to see it so.
static unsigned settlingTime(unsigned riseUs) {
    return 5 * riseUs + 10;
}

static bool isPin(int pin) {
#if defined(__AVR__) && defined(NUM_DIGITAL_PINS) // where pinMode() does not check
    if (pin >= NUM_DIGITAL_PINS && pin != SDA && pin != SCL)
        return false;
#endif
    return pin >= 0 && pin < int{VK16_NO_PIN};
}

// In this order no core makes the pin high as an output, or lets go of it again on the way.
void Lines::pullLow(uint8_t line) {
    if (isPulled_[line])
        return;
    isPulled_[line] = true;
    pinMode(pins_[line], INPUT);
    digitalWrite(pins_[line], LOW);
    pinMode(pins_[line], OUTPUT);
    digitalWrite(pins_[line], LOW);
}

void Lines::letGo(uint8_t line, bool pullUp) {
    isPulled_[line] = false;
    pinMode(pins_[line], pullUp ? INPUT_PULLUP : INPUT);
}

void Lines::set(uint8_t line, bool high) {
    if (high)
        letGo(line);
    else
        pullLow(line);
    delayMicroseconds(settleUs_);
}

// Any line that is high may be the clock. A chip lets go within a byte and its ACK.
void Lines::clockFree() {
    for (uint8_t held = 0; held < count(); held++)
        for (uint8_t pulses = 0; pulses < 20 && !isHigh(held); pulses++)
            for (uint8_t clock = 0; clock < count(); clock++)
                if (isHigh(clock) && !isHigh(held)) {
                    set(clock, false);
                    set(clock, true);
                }
}

Lines::Fault Lines::checkPins() const {
    for (uint8_t line = 0; line < count(); line++) {
        if (!isPin(pins_[line]))
            return {Fault::NoSuchPin, line, line};
        for (uint8_t other = 0; other < line; other++)
            if (pins_[other] == pins_[line])
                return {Fault::NamedTwice, line, other};
    }
    return {};
}

Lines::Fault Lines::findShort() {
    for (uint8_t line = 0; line < count(); line++)
        if (!isHigh(line))
            return {Fault::HeldLow, line, line};
    for (uint8_t line = 0; line < count(); line++) {
        Fault fault = {};
        pullLow(line);
        delayMicroseconds(20); // and no longer, in case it is on the supply
        for (uint8_t other = 0; other < count(); other++)
            if (other != line && !isHigh(other))
                fault = {Fault::Joined, line, other};
        if (isHigh(line))
            fault = {Fault::HeldHigh, line, line};
        set(line, true);
        if (fault.kind)
            return fault;
    }
    return {};
}

unsigned Lines::timeToRise(uint8_t line) {
    letGo(line);
    const unsigned long start = micros();
    unsigned long passed = 0;
    while (!isHigh(line) && passed < SLOWEST_RISE_US)
        passed = micros() - start;
    return passed;
}

// An interrupt can make a try look longer or shorter, so the middle one of three counts.
void Lines::measure(uint8_t line) {
    unsigned shortest = SLOWEST_RISE_US * 2, longest = 0, sum = 0;
    for (uint8_t tries = 0; tries < 3; tries++) {
        set(line, false);
        const unsigned time = timeToRise(line);
        delayMicroseconds(settleUs_);
        shortest = time < shortest ? time : shortest;
        longest = time > longest ? time : longest;
        sum += time;
    }
    riseUs_[line] = sum - shortest - longest;

    set(line, false);
    letGo(line, false);
    delayMicroseconds(SLOWEST_RISE_US);
    hasPullUp_[line] = isHigh(line);
    set(line, true);
}

Lines::Fault Lines::examine() {
    Fault fault = checkPins();
    if (fault.kind)
        return fault;
    settleUs_ = SLOWEST_RISE_US;
    for (uint8_t line = count(); line--;) // STB first, which ends any frame on three wires
        set(line, true);
    clockFree();
    fault = findShort();
    if (fault.kind)
        return fault;

    unsigned slowest = 0;
    for (uint8_t line = 0; line < count(); line++) {
        measure(line);
        slowest = riseUs_[line] > slowest ? riseUs_[line] : slowest;
    }
    settleUs_ = settlingTime(slowest);
    return fault;
}
