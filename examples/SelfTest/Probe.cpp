#include "Probe.h"

namespace {

// One order of the lines.
class Probe {
  public:
    Probe(Lines &lines, uint8_t dio, uint8_t clk)
        : lines_(lines), found_{Kind::Silent, dio, clk, uint8_t(3 - dio - clk), 0, 0} {}

    // Two wires come first. A chip on three ignores all of that, because its STB stays high.
    Found run() {
        lines_.clockFree();
        if (!askTwoWires() && !askAddresses() && lines_.count() == 3)
            askThreeWires();
        return found_;
    }

  private:
    Lines &lines_;
    Found found_;

    void data(bool high) { lines_.set(found_.dio, high); }
    void clock(bool high) { lines_.set(found_.clk, high); }
    bool dataIsHigh() const { return lines_.isHigh(found_.dio); }

    // Between bits the clock is low.
    bool clockBit(bool high) {
        data(high);
        clock(true);
        const bool seen = dataIsHigh();
        clock(false);
        return seen;
    }

    // The highest bit first. A byte of ones leaves the line to the chip, and so reads it.
    uint8_t clockByte(uint8_t byte) {
        for (uint8_t bit = 0; bit < 8; bit++)
            byte = byte << 1 | clockBit(byte & 0x80);
        return byte;
    }

    bool answers(Kind kind, uint16_t likeliest) {
        found_.kind = kind;
        found_.likeliest = likeliest;
        return true;
    }

    // A START and a byte. The ninth clock is given only if a chip acknowledges.
    bool startWith(uint8_t byte) {
        data(false);
        clock(false);
        clockByte(byte);
        data(true);
        if (dataIsHigh())
            return false;
        clockBit(false); // a TM1651 lets go early, which would make a STOP
        return true;
    }

    void stop() {
        data(false);
        clock(true);
        data(true);
    }

    // To a 1650, 0x4F is "read the keys", and the top bit of its answer is always 0. A 1637 takes
    // the bits the other way round, as "write digit 3", so it leaves the next byte all ones.
    bool askTwoWires() {
        const bool acknowledged = startWith(0x4F);
        if (acknowledged) {
            if (clockByte(0xFF) & 0x80)
                answers(Kind::Like1637, 1637);
            else
                answers(Kind::Like1650, 1650);
            clockBit(found_.kind == Kind::Like1650); // which wants a high ninth bit
        }
        stop();
        return acknowledged;
    }

    // Those two acknowledge any byte. A 16K33 acknowledges only its own address.
    bool askAddresses() {
        for (found_.address = 0x70; found_.address <= 0x77; found_.address++) {
            const bool acknowledged = startWith(found_.address << 1);
            stop();
            if (acknowledged)
                return answers(Kind::Like16K33, 16);
        }
        return false;
    }

    // 0x42 is "read the keys" either way round. Every such chip has three key bytes, and a key that
    // is not held reads as 0. If the line is still low after them, another byte seems to follow.
    void askThreeWires() {
        static const uint16_t byKeyBytes[] = {1618, 1638, 1628};
        clock(false);
        lines_.set(found_.stb, false);
        clockByte(0x42);
        uint8_t bits = 0xFF, more = 0;
        for (uint8_t byte = 0; byte < 3; byte++)
            bits &= clockByte(0xFF);
        for (; more < 2 && !dataIsHigh(); more++)
            clockByte(0xFF);
        lines_.set(found_.stb, true);
        clock(true);
        if (bits != 0xFF)
            answers(Kind::ThreeWires, byKeyBytes[more]);
    }
};

} // namespace

Found findChip(Lines &lines) {
    for (uint8_t dio = 0; dio < lines.count(); dio++)
        for (uint8_t clk = 0; clk < lines.count(); clk++) {
            if (clk == dio)
                continue;
            const Found found = Probe(lines, dio, clk).run();
            if (found.kind != Kind::Silent)
                return found;
        }
    return {Kind::Silent, Lines::Dio, Lines::Clk, Lines::Stb, 0, 0};
}
