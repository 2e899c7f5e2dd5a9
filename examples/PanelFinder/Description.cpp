#include "Description.h"

namespace {

// One VK16_ part of the panel, from its construction to the end of its scope.
class Part {
  public:
    Part(Print &out, const __FlashStringHelper *name) : out_(out) {
        out_.println(',');
        out_.print(F("    VK16_"));
        out_.print(name);
        out_.print('(');
    }
    ~Part() { out_.print(')'); }

    void number(uint8_t value) { item().print(value); }

    void pin(bool isGrid, uint8_t value) {
        item().print(isGrid ? F("VK16_GRID") : F("VK16_SEG"));
        out_.print(value);
    }

    void pair(const __FlashStringHelper *name, uint8_t first, uint8_t second) {
        item().print(name);
        out_.print('(');
        out_.print(first);
        out_.print(F(", "));
        out_.print(second);
        out_.print(')');
    }

    void led(Led which, const Chip &chip) {
        if (!which.grid)
            item().print(F("VK16_NO_LED"));
        else if (chip.hasControlLed() && which.seg == CONTROL_LED.seg)
            item().print(F("VK16_CONTROL_LED"));
        else
            pair(F("VK16_LED"), which.grid, which.seg);
    }

    void leds(const Leds &all, const Chip &chip) {
        all.each([&](Led each) { led(each, chip); });
    }

  private:
    static const uint8_t ITEMS_PER_LINE = 5;

    Print &out_;
    uint8_t items_ = 0;

    Print &item() {
        if (items_)
            out_.print(items_ % ITEMS_PER_LINE ? F(", ") : F(",\r\n        "));
        items_++;
        return out_;
    }
};

void printPins(Print &out, const __FlashStringHelper *name, bool areGrids, const uint8_t *pins,
               uint8_t count) {
    Part part(out, name);
    for (uint8_t index = 0; index < count; index++)
        part.pin(areGrids, pins[index]);
}

// As one pin if every digit has a dot, and they are wired like an eighth segment.
void printDots(Print &out, const Survey &survey) {
    const Wiring &wiring = survey.wiring();
    const uint8_t pin = wiring.anode ? survey.dot(0).grid : survey.dot(0).seg;
    bool any = false, likeASegment = true;
    for (uint8_t digit = 0; digit < survey.digits(); digit++) {
        const Led dot = survey.dot(digit);
        const uint8_t common = wiring.digitPins[digit];
        any |= dot.grid != 0;
        likeASegment &= wiring.anode ? dot.seg == common && dot.grid == pin
                                     : dot.grid == common && dot.seg == pin;
    }
    if (likeASegment && (wiring.anode || bitRead(survey.chip().segs, pin - 1))) {
        printPins(out, F("DP"), wiring.anode, &pin, 1);
    } else if (any) {
        Part part(out, F("DOTS"));
        for (uint8_t digit = 0; digit < survey.digits(); digit++)
            part.led(survey.dot(digit), survey.chip());
    }
}

void printColons(Print &out, const Survey &survey) {
    for (uint8_t digit = 0; digit < survey.digits(); digit++)
        if (survey.colon(digit).count()) {
            Part part(out, F("COLON"));
            part.number(digit + 1);
            part.leds(survey.colon(digit), survey.chip());
        }
}

void printKeys(Print &out, const Survey &survey) {
    const Chip &chip = survey.chip();
    Part part(out, F("KEYS"));
    for (uint8_t index = 0; index < survey.keyCount(); index++)
        part.pair(F("VK16_KEY"), survey.key(index) / chip.keyLines + 1,
                  survey.key(index) % chip.keyLines + chip.firstLine);
}

void printDisplay(Print &out, const Chip &chip, const Board &board) {
    out.print(F("VK16xx display(vk16_"));
    out.print(chip.name);
    out.print(F(", panel, "));
    out.print(board.dio);
    out.print(F(", "));
    out.print(board.clk);
    if (chip.hasStb()) {
        out.print(F(", "));
        out.print(board.stb);
    }
    out.println(F(");"));
}

} // namespace

void printDescription(Print &out, const Survey &survey, const Board &board) {
    const Wiring &wiring = survey.wiring();
    out.print(F("VK16_PANEL(panel"));
    printPins(out, F("DIGITS"), !wiring.anode, wiring.digitPins, survey.digits());
    printPins(out, F("SEGMENTS"), wiring.anode, wiring.segmentPins, SEGMENTS);
    printDots(out, survey);
    printColons(out, survey);
    if (survey.icons().count())
        Part(out, F("ICONS")).leds(survey.icons(), survey.chip());
    if (survey.keyCount())
        printKeys(out, survey);
    out.println(F(");"));
    printDisplay(out, survey.chip(), board);
}
