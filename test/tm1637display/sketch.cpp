// Makes the calls of calls.h. On an AVR the test writes each into the mailbox.
#include <VK16xx_TM1637Display.h>

#include "calls.h"

#if (SEG_A | SEG_B | SEG_C | SEG_D | SEG_E | SEG_F | SEG_G | SEG_DP) != 0xFF ||                    \
    DEFAULT_BIT_DELAY != 100
#error "The names must be numbers that the preprocessor can read"
#endif

#ifndef PROGMEM
#define PROGMEM
#define memcpy_P memcpy
#endif

static const uint8_t stop[] PROGMEM = {SEG_A | SEG_F | SEG_G | SEG_C | SEG_D,
                                       SEG_F | SEG_G | SEG_E | SEG_D, SEG_C | SEG_D | SEG_E | SEG_G,
                                       SEG_A | SEG_B | SEG_E | SEG_F | SEG_G | SEG_DP};

class Subclass : public TM1637Display {
  public:
    using TM1637Display::showNumberBaseEx;
    using TM1637Display::TM1637Display;

    bool frame(const uint8_t *bytes, uint8_t count) {
        bool unanswered = false;
        start();
        while (count--)
            unanswered = writeByte(*bytes++);
        stop();
        return unanswered;
    }

    // It moves CLK by pinMode alone, so it relies on the pin's level having been left low.
    uint8_t readKey() {
        uint8_t code = 0;
        start();
        writeByte(0x42);
        for (uint8_t bit = 0; bit < 9; bit++) {
            bitDelay();
            pinMode(CLK_PIN, INPUT);
            bitDelay();
            if (bit < 8 && digitalRead(DIO_PIN))
                code |= 1 << bit;
            pinMode(CLK_PIN, OUTPUT);
        }
        bitDelay();
        stop();
        return code;
    }
};

static Subclass objects[] = {
    {CLK_PIN, DIO_PIN}, {CLK_PIN, DIO_PIN, 150}, {CLK_PIN, SECOND_DIO_PIN}};

static void dimAndDraw(TM1637Display copy, const call_t &call) {
    copy.setBrightness(0);
    copy.setSegments(call.patterns, call.count, call.position);
}

static void drawOnNewObject(const call_t &call) {
    TM1637Display display = TM1637Display(call.count, call.position);
    display.setBrightness(7);
    display.showNumberDec(static_cast<int>(call.number));
}

static void callWithDefaults(TM1637Display &display, const call_t &call) {
    switch (call.base) {
    case SET_BRIGHTNESS:
        return display.setBrightness(call.number);
    case SET_SEGMENTS:
        return display.setSegments(call.patterns);
    case DEC_NUMBER:
        return display.showNumberDec(static_cast<int>(call.number));
    case DEC_WITH_DOTS:
        return display.showNumberDecEx(static_cast<int>(call.number));
    default:
        return display.showNumberHexEx(call.number);
    }
}

static void showTable(TM1637Display &display) {
    uint8_t patterns[sizeof stop];
    memcpy_P(patterns, stop, sizeof stop);
    display.setSegments(patterns);
}

static void callWithNoResult(Subclass &display, const call_t &c) {
    switch (c.name) {
    case SET_BRIGHTNESS:
        return display.setBrightness(c.number, c.flag);
    case SET_SEGMENTS:
        return display.setSegments(c.patterns, c.count, c.position);
    case SET_NULL_SEGMENTS:
        return display.setSegments(nullptr, c.count);
    case CLEAR:
        return display.clear();
    case DEC_NUMBER:
        return display.showNumberDec(static_cast<int>(c.number), c.flag, c.count, c.position);
    case DEC_WITH_DOTS:
        return display.showNumberDecEx(static_cast<int>(c.number), c.dots, c.flag, c.count,
                                       c.position);
    case HEX_WITH_DOTS:
        return display.showNumberHexEx(c.number, c.dots, c.flag, c.count, c.position);
    case NUMBER_IN_BASE:
        return display.showNumberBaseEx(c.base, c.number, c.dots, c.flag, c.count, c.position);
    case WITH_DEFAULTS:
        return callWithDefaults(display, c);
    case TABLE_IN_FLASH:
        return showTable(display);
    case DIM_A_COPY_AND_DRAW:
        return dimAndDraw(display, c);
    case DRAW_ON_NEW_OBJECT:
        return drawOnNewObject(c);
    case COPY_TO_OBJECT_1:
        objects[1] = display;
        return;
    default:
        pinMode(CLK_PIN, OUTPUT);
        pinMode(DIO_PIN, OUTPUT);
    }
}

uint8_t make_call(const call_t *call) {
    Subclass &display = objects[call->object];
    switch (call->name) {
    case ENCODE_DIGIT:
        return TM1637Display::encodeDigit(call->number);
    case OWN_FRAME:
        return display.frame(call->patterns, call->count);
    case OWN_KEY_READ:
        return display.readKey();
    default:
        callWithNoResult(display, *call);
        return 0;
    }
}

#ifdef __AVR__
call_t mailbox __attribute__((used));

void setup() {}

void loop() {
    asm volatile("" ::: "memory");
    if (mailbox.name != NO_CALL) {
        mailbox.result = make_call(&mailbox);
        mailbox.name = NO_CALL;
    }
}
#endif
