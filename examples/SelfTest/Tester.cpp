#include "Tester.h"

static const unsigned POWER_UP_MS = 250;

template <typename... Parts> static void say(const Parts &...parts) {
    const size_t inOrder[] = {Serial.print(parts)...};
    (void)inOrder;
}

template <typename... Parts> static void sayLine(const Parts &...parts) {
    say(parts...);
    Serial.println();
}

// ---- Words

void Tester::printLine(uint8_t line) const {
    static const char names[][4] = {"DIO", "CLK", "STB", "SDA", "SCL"};
    say(names[line + 3 * onWire_], F(" (pin "), lines_.pin(line), ')');
}

void Tester::printRise(uint8_t line) const {
    printLine(line);
    if (lines_.riseUs(line) < Lines::QUICK_US)
        say(F(" is quick"));
    else
        say(F(" is slow: it rises in about "), lines_.riseUs(line), F(" us"));
    sayLine(lines_.hasPullUp(line) ? F(", and has a pull-up.") : F(", and has no pull-up."));
}

void Tester::printFault() const {
    printLine(fault_.line);
    switch (fault_.kind) {
    case Lines::Fault::NoSuchPin:
        return sayLine(F(" is not a pin of this board."));
    case Lines::Fault::NamedTwice:
        return sayLine(F(" is named twice in the sketch."));
    case Lines::Fault::HeldLow:
        return sayLine(F(" is held low. Look for a short to GND, or a module without power."));
    case Lines::Fault::HeldHigh:
        return sayLine(F(" cannot be pulled low. Is it on the module's VCC? Unplug it."));
    default:
        say(F(" is shorted to "));
        printLine(fault_.other);
        sayLine('.');
    }
}

void Tester::printKind() const {
    switch (found_.kind) {
    case Kind::Silent:
        return sayLine(F("No chip answers, with the pins in any order."));
    case Kind::ThreeWires:
        return sayLine(F("A chip on three wires answers, such as a VK1618, VK1628 or TM1638."));
    case Kind::Like1637:
        return sayLine(F("A TM1637 answers, or its kin the TM1636 or TM1651."));
    case Kind::Like1650:
        return sayLine(F("A VK1650 answers, or a twin such as the TM1650."));
    case Kind::Like16K33:
        return sayLine(F("An HT16K33 or VK16K33 answers, at address 0x7"), found_.address & 7, '.');
    }
}

void Tester::printRealPins() const {
    if (!found_.isSwapped())
        return sayLine(F("The pins are in the right order."));
    say(F("The pins are SWAPPED. The chip has its data on pin "), lines_.pin(found_.dio),
        F(", its clock on pin "), lines_.pin(found_.clk));
    if (found_.kind == Kind::ThreeWires)
        say(F(", its STB on pin "), lines_.pin(found_.stb));
    sayLine('.');
}

void Tester::printFindings() const {
    if (fault_.kind)
        return printFault();
    for (uint8_t line = 0; line < lines_.count(); line++)
        printRise(line);
    printKind();
    if (found_.kind != Kind::Silent)
        printRealPins();
}

void Tester::printConstructor() const {
    say(F("VK16xx display(vk16_"), chip_->name, F(", DIGITS, "));
    if (onWire_)
        say(F("Wire"));
    else
        say(lines_.pin(found_.dio), F(", "), lines_.pin(found_.clk));
    if (chip_->hasStb)
        say(F(", "), lines_.pin(found_.stb));
    if (chip_->kind == Kind::Like16K33)
        say(F(", 0x7"), found_.address & 7);
    sayLine(F(");"));
}

void Tester::printChoices() const {
    bool any = false;
    for (const Chip &chip : CHIPS)
        if (isChoice(chip) && &chip != chip_) {
            if (!any)
                say(F("If your chip is one of these, type its number to test it as that:"));
            say(' ', chip.number);
            any = true;
        }
    if (any)
        Serial.println();
}

void Tester::report() const {
    sayLine(F("\r\n---- VK16xx SelfTest: paste this into your report ----"));
#ifdef F_CPU
    sayLine(F("Processor: "), static_cast<unsigned long>(F_CPU / 1000), F(" kHz"));
#endif
    printFindings();
    if (chip_) {
        say(F("Tested as: "));
        printConstructor();
        sayLine(F("begin(): "), VK16xx::explain(trial_.begun));
        if (found_.kind == Kind::Silent)
            sayLine(F("This chip cannot answer, so only your eyes can tell whether it works."));
        else if (trial_.begun == VK16_OK)
            trial_.reportKeys();
    }
    sayLine(F("---- Add your board, your module, and what the display showed ----"));
    printChoices();
}

// ---- Steps

// Wire cannot swap its pins, and serves only the I²C chips. A 16K33 has no other way.
bool Tester::isReachable() const {
    if (!onWire_)
        return found_.kind != Kind::Like16K33;
    return !found_.isSwapped() && (found_.kind == Kind::Like16K33 || found_.kind == Kind::Like1650);
}

void Tester::explainRoute() const {
    if (found_.kind == Kind::Silent) {
        sayLine(F("Check VCC and GND, and that each wire is on the pin that the sketch names."));
        sayLine(F("Chips without keys never answer. Nor does one behind a one-way level shifter."));
        if (lines_.count() == 2)
            sayLine(
                F("A chip with STB needs all three pins in the sketch: Tester tester(2, 3, 4);"));
    } else if (onWire_ && found_.kind == Kind::Like1637) {
        sayLine(F("It is no I2C chip. Give the sketch its pins: Tester tester("),
                lines_.pin(found_.dio), F(", "), lines_.pin(found_.clk), F(");"));
    } else if (onWire_ && found_.isSwapped()) {
        sayLine(F("Swap the two wires, and test again."));
    } else if (!onWire_ && found_.kind == Kind::Like16K33) {
        sayLine(F("It needs SDA on pin "), SDA, F(" and SCL on pin "), SCL,
                F(", and in the sketch: Tester tester(Wire);"));
    } else if (found_.isSwapped()) {
        sayLine(F("The test goes on with the pins as they are."));
    }
}

// The library does drive the lines high. So it gets only the kind of chip that was found.
bool Tester::isChoice(const Chip &chip) const {
    return !fault_.kind && isReachable() && chip.kind == found_.kind &&
           (!chip.hasStb || lines_.count() == 3);
}

const Chip *Tester::choice(long number) const {
    for (const Chip &chip : CHIPS)
        if (chip.number == number && isChoice(chip))
            return &chip;
    return nullptr;
}

void Tester::tryAs(const Chip &chip) {
    chip_ = &chip;
    sayLine(F("\r\nTesting it as a "), chip.name, '.');
    if (onWire_) {
        Wire.begin();
        display_ = VK16xx(*chip.record, chip.digits, Wire, found_.address);
    } else {
        display_ = VK16xx(*chip.record, chip.digits, lines_.pin(found_.dio), lines_.pin(found_.clk),
                          chip.hasStb ? lines_.pin(found_.stb) : int{VK16_NO_PIN});
    }
    trial_.run(display_, chip.digits, chip.kind != Kind::Silent);
}

void Tester::run() {
    sayLine(F("VK16xx SelfTest. Do not touch the keys until you are asked to."));
    delay(POWER_UP_MS);
    fault_ = lines_.examine();
    if (!fault_.kind)
        found_ = findChip(lines_);
    printFindings();
    if (!fault_.kind)
        explainRoute();
    if (const Chip *likeliest = choice(found_.likeliest))
        tryAs(*likeliest);
    report();
}

void Tester::update() {
    display_.update();
    const long number = Serial.available() ? Serial.parseInt() : 0;
    if (const Chip *chip = choice(number)) {
        tryAs(*chip);
        report();
    } else if (number) {
        sayLine(number, F(" does not fit what was found."));
        printChoices();
    }
}
