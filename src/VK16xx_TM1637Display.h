/*
 * The class and the names of the library TM1637Display. A sketch for that library includes this
 * file in place of TM1637Display.h. extras/docs/migrating.md says what stays the same and what does
 * not.
 *
 * An object holds only its pins and its brightness, so it needs no begin and can be copied.
 */
#ifndef VK16XX_TM1637DISPLAY_H
#define VK16XX_TM1637DISPLAY_H

#include "VK16xx.h"

#if !defined(__cplusplus) || !defined(ARDUINO)
#error "VK16xx_TM1637Display.h is for Arduino sketches: any other program includes VK16xx.h"
#endif

extern "C" {
#include "vk16/internal/layout_cut_number.h"
#include "vk16/internal/protocol_1637_direct.h"
}

/* Plain numbers, so that #if can read them. */
#define SEG_A  0x01
#define SEG_B  0x02
#define SEG_C  0x04
#define SEG_D  0x08
#define SEG_E  0x10
#define SEG_F  0x20
#define SEG_G  0x40
#define SEG_DP 0x80

#define DEFAULT_BIT_DELAY 100

#ifdef VK16_NO_CLASS_
#define TM1637Display VK16_NO_CLASS_
#else

class TM1637Display {
  public:
    /* CLK comes first. The delay, in µs, is only for the frames that a subclass makes itself. */
    constexpr TM1637Display(uint8_t clk, uint8_t dio, unsigned delayUs = DEFAULT_BIT_DELAY)
        : clk_(clk), dio_(dio), delayUs_(delayUs) {}

    /* The next draw sends this. Only the level's lowest three bits count. Until the first such
     * call, every draw switches the display off. */
    void setBrightness(uint8_t level, bool on = true) {
        brightness_ = level & 7;
        on_ = on;
    }

    /* Every draw ends here. It writes up to six digits from the position, of which only the lowest
     * two bits count. It goes on to the chip's sixth digit, and then from its first. */
    void setSegments(const uint8_t patterns[], uint8_t count = 4, uint8_t position = 0) {
        static bool hasDrawn; /* of all objects, or a missing chip would hold up each new one */
        const vk16_1637_direct_t_ chip = {pin_(dio_), pin_(clk_), brightness_, on_, !hasDrawn};
        hasDrawn = true;
        vk16_1637_write_direct_(&chip, position & 3, patterns, patterns ? count : 0);
    }

    /* Blanks the first four digits. */
    void clear() {
        const uint8_t blanks[4] = {};
        setSegments(blanks);
    }

    /* These three show a number's last figures, on six digits at the most. Bit 7 of dots is for the
     * first digit that is drawn, and bit 4 for the fourth. */
    void showNumberDec(int number, bool zeros = false, uint8_t count = 4, uint8_t position = 0) {
        showNumberDecEx(number, 0, zeros, count, position);
    }

    void showNumberDecEx(int number, uint8_t dots = 0, bool zeros = false, uint8_t count = 4,
                         uint8_t position = 0) {
        const uint16_t bits = static_cast<uint16_t>(number);
        if (number < 0)
            showNumberBaseEx(-10, static_cast<uint16_t>(-bits), dots, zeros, count, position);
        else
            showNumberBaseEx(10, bits, dots, zeros, count, position);
    }

    void showNumberHexEx(uint16_t number, uint8_t dots = 0, bool zeros = false, uint8_t count = 4,
                         uint8_t position = 0) {
        showNumberBaseEx(16, number, dots, zeros, count, position);
    }

    /* The segments of 0 to 9 and A to F, for the value's lowest four bits. */
    static uint8_t encodeDigit(uint8_t value) { return vk16_figure_segments_(value); }

  protected:
    /* A negative base stands for a negative number. A base of 0 counts as 10. */
    void showNumberBaseEx(int8_t base, uint16_t magnitude, uint8_t dots = 0, bool zeros = false,
                          uint8_t count = 4, uint8_t position = 0) {
        uint8_t patterns[VK16_1637_GRIDS_] = {};
        if (count > sizeof patterns)
            count = sizeof patterns;
        const uint8_t radix = static_cast<uint8_t>(base < 0 ? -base : base);
        vk16_cut_number_(patterns, count, magnitude, radix ? radix : 10, base < 0, zeros);
        showDots(dots, patterns);
        setSegments(patterns, count, position);
    }

    /* Adds the dots to four patterns. It touches only those that get one. */
    void showDots(uint8_t dots, uint8_t *patterns) {
        for (dots &= 0xF0; dots; dots = static_cast<uint8_t>(dots << 1), patterns++)
            if (dots & 0x80)
                *patterns |= SEG_DP;
    }

    /*
     * A subclass makes its own frames from these four, and may move the pins itself in between, as
     * for reading keys. So they are slow, use the core's pin calls, and never drive a line high.
     */
    void bitDelay() { delayMicroseconds(delayUs_); }

    void start() { setLine_(dio_, false); }

    /* True if the chip did NOT acknowledge the byte. Leaves CLK low, and DIO released. */
    bool writeByte(uint8_t value) {
        for (uint8_t bit = 0; bit < 8; bit++)
            clockOut_(value >> bit & 1);
        clockOut_(true);
        const bool unanswered = digitalRead(dio_) != LOW;
        setLine_(clk_, false);
        return unanswered;
    }

    void stop() {
        setLine_(dio_, false);
        setLine_(clk_, true);
        setLine_(dio_, true);
    }

  private:
    static vk16_pin_t pin_(uint8_t number) { return vk16_arduino_pin_(number); }

    /* Some cores forget a level that is written to an input, so it is written twice. */
    void setLine_(uint8_t pin, bool high) {
        if (high) {
            pinMode(pin, INPUT);
        } else {
            digitalWrite(pin, LOW);
            pinMode(pin, OUTPUT);
            digitalWrite(pin, LOW);
        }
        bitDelay();
    }

    void clockOut_(bool bit) {
        setLine_(clk_, false);
        setLine_(dio_, bit);
        setLine_(clk_, true);
    }

    uint8_t clk_, dio_;
    uint8_t brightness_ = 0;
    bool on_ = false;
    unsigned delayUs_;
};

#endif /* VK16_NO_CLASS_ */
#endif
