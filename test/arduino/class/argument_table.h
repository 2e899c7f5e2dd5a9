// Every method that takes a number, with every type of argument_types.h. A number is shown rightly,
// or is refused, or the call does not compile. Each is tried with values that would turn into a
// good one if they were cut to 8, 16 or 32 bits.
//
// arguments.cpp runs this on an AVR, and test/classes/arguments_test.cpp on the host.
#pragma once

#include <VK16xx.h>

#include "argument_types.h"

// What those two provide. The texts are from F().
typedef const __FlashStringHelper *Name;
void pressKey1(); // and gives the display 50 ms of updates
void startRow(Name call);
void judge(bool isRight, Name type, uint8_t trial);

static VK16xxUI display(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);
static VK16xxLite matrix(vk16_vk1628, VK16xxLite::Matrix{4, 4}, 2, 3, 4);

// ---- The values, and what each looks like. No text stands for dashes.

enum Look : uint8_t {
    PLAIN,
    ONE_DECIMAL,
    WITH_UNIT,
    TWO_DECIMALS,
    IN_HEX,
    DURATION,
    TEXTS,
    LEVEL_OF_4 = TEXTS,
    LEVEL_2_OF,
    AS_A_LONG // for a whole-number parameter: as if it were given that as a long
};

static const struct Trial {
    Number offset; // from a good value, which for what is shown is 2
    const char *texts[TEXTS];
    int strokesOf4, strokes2Of; // of 16; outside that if it overflows, or -2 if it is refused
} trials[] = {
    {{0, 0}, {"2", "2.0", "2.0C", "2.00", "2", "0:02"}, 8, 16},
    {{0, 0.7F}, {"", "2.7", "2.7C", "2.70"}, 11, 12},
    {{0x100, 0}, {"258", "258.0", "258.0C", "258.00", "102", "4:18"}, 17, 0},
    {{0x10000, 0}, {"65538", "65538.0", "65538.0C", "65538.00", "10002", "18:12:18"}, 17, 0},
    {{0x100000000, 0}, {}, 17, 0},
    {{-0x100, 0}, {"-254", "-254.0", "-254.0C", "-254.00"}, -1, -2},
    {{-0x10000, 0}, {"-65534", "-65534.0", "-65534.0C", "-65534.00"}, -1, -2},
    {{-0x100000000, 0}, {}, -1, -2},
    {{0, NAN}, {}, -1, -2}};

// ---- What a call did

struct Outcome {
    uint8_t status, brightness, pixels, segments[8];
};

static void prepare() {
    display.show(F("12345678"));
    if (display.getBrightness16() != 15)
        display.setBrightness16(15);
    matrix.clear();
    matrix.setOrientation(0);
    matrix.setPixel(2, 2);
}

static Outcome outcomeOf(vk16_status_t status) {
    display.stopScroll();
    display.stopAnimation();
    Outcome outcome = {status, display.getBrightness16(), 0, {}};
    outcome.pixels = static_cast<uint8_t>(matrix.getPixel(2, 1) << 1 | matrix.getPixel(1, 2));
    for (uint8_t digit = 0; digit < 8; digit++)
        outcome.segments[digit] = static_cast<uint8_t>(display.getSegments(digit));
    return outcome;
}

static bool operator==(const Outcome &one, const Outcome &other) {
    return !memcmp(&one, &other, sizeof one);
}

static Outcome textWith(const char *text, vk16_status_t status) {
    prepare();
    display.showRight(text);
    return outcomeOf(status);
}

static bool isRefusal(const Outcome &outcome) {
    static const Outcome refusals[] = {textWith("12345678", VK16_BAD_ARGUMENT),
                                       textWith("--------", VK16_BAD_ARGUMENT),
                                       textWith("--------", VK16_OVERFLOW)};
    return outcome == refusals[0] || outcome == refusals[1] || outcome == refusals[2];
}

// ---- One row, with one type

struct Row {
    Look look;
    uint8_t mayNotCompile; // natures
    long good, most;
    vk16_status_t (*withLong)(Integer<long> &);
};

static bool isRight(const Row &row, const Trial &trial, uint8_t nature, const Outcome &outcome) {
    if (row.look < TEXTS) {
        const bool hasDecimals = row.look == PLAIN && nature & FLOAT;
        const char *text = trial.texts[hasDecimals ? TWO_DECIMALS : row.look];
        return outcome == textWith(text ? text : "--------", text ? VK16_OK : VK16_OVERFLOW);
    }
    if (row.look != AS_A_LONG) {
        const int strokes = row.look == LEVEL_OF_4 ? trial.strokesOf4 : trial.strokes2Of;
        prepare();
        return strokes == -2 ? isRefusal(outcome)
                             : outcome == outcomeOf(display.showLevel(strokes, 16));
    }
    const long long whole = row.good + trial.offset.whole;
    if (whole < 0 || whole > row.most || isnan(trial.offset.fraction))
        return isRefusal(outcome);
    Integer<long> asLong = {static_cast<long>(whole)};
    prepare();
    return outcome.status == VK16_OK && outcome == outcomeOf(row.withLong(asLong));
}

// The type is erased here, so that the code for each pair of a row and a type is just the call.
struct Type {
    Name name;
    uint8_t nature;
    void *object;
    bool (*set)(void *object, Number number);
};
typedef vk16_status_t Call(void *object);

static void tryType(const Row &row, const Type &type, Call *call) {
    if (!call)
        return judge(type.nature & row.mayNotCompile, type.name, UINT8_MAX);
    for (const Trial &trial : trials) {
        if (!type.set(type.object, {row.good + trial.offset.whole, trial.offset.fraction}))
            continue;
        prepare();
        const Outcome outcome = outcomeOf(call(type.object));
        judge(isRight(row, trial, type.nature, outcome), type.name,
              static_cast<uint8_t>(&trial - trials));
    }
}

template <typename Holder> Type typeOf(Name name) {
    static Holder holder;
    return {name, Holder::nature, &holder,
            [](void *object, Number number) { return static_cast<Holder *>(object)->set(number); }};
}

// Null if it does not compile. What a static_assert refuses cannot be asked: see refusals.sh.
template <typename Method, typename Holder> struct Caller {
    static vk16_status_t call(void *object) { return Method::call(*static_cast<Holder *>(object)); }

    template <typename Its, char (*)[!(Its::nature & Method::asserts)] = nullptr>
    static auto find(Its *) -> decltype((void)Method::call(*static_cast<Its *>(nullptr)), &call) {
        return call;
    }
    static Call *find(...) { return nullptr; }
};

#define TYPE_OF(...)   typeOf<__VA_ARGS__>(F(#__VA_ARGS__)),
#define CALL_WITH(...) Caller<Method, __VA_ARGS__>::find(static_cast<__VA_ARGS__ *>(nullptr)),

static void tryEachType(const Row &row, Call *const *calls) {
    const Type types[] = {EACH_TYPE(TYPE_OF)};
    for (const Type &type : types)
        tryType(row, type, *calls++);
}

template <typename Method> __attribute__((noinline)) void tryRow(Name name, Row row) {
    Call *const calls[] = {EACH_TYPE(CALL_WITH)};
    startRow(name);
    row.withLong = Method::call;
    tryEachType(row, calls);
}

// ---- The rows

static vk16_status_t okIf(bool holds) {
    return holds ? VK16_OK : VK16_BAD_ARGUMENT;
}

static vk16_status_t begun(VK16xxLite &&other) {
    return other.begin();
}

static vk16_status_t withLimitLifted(vk16_status_t status) {
    display.limitClock(0);
    return status;
}

static const uint8_t bytes[] = {1, 2, 3};
static const char unit[] = "C", noUnit[] = ""; // avr-gcc takes no literal in a decltype

// SHOWN(name, look, natures that may not compile, natures that a static_assert refuses, call)
// WHOLE(name, a good value, the largest, call)
// clang-format off
#define EACH_ROW(SHOWN, WHOLE)                                                                     \
    SHOWN(Show, PLAIN, ANY_TYPE, 0, display.show(x.value))                                         \
    SHOWN(ShowInField, PLAIN, ANY_TYPE, 0, display.field(0, 8).show(x.value))                      \
    SHOWN(ShowDecimals, ONE_DECIMAL, NO_COPIES, 0, display.show(x.value, 1))                       \
    SHOWN(ShowUnit, WITH_UNIT, NO_COPIES, 0, display.show(x.value, 1, unit))                       \
    SHOWN(ShowUnitInFlash, WITH_UNIT, NO_COPIES, 0, display.show(x.value, 1, unitInFlash()))       \
    SHOWN(Fixed, PLAIN, NO_COPIES | FLOAT, FLOAT, display.showFixed(x.value, 0))                   \
    SHOWN(FixedUnit, PLAIN, NO_COPIES | FLOAT, FLOAT, display.showFixed(x.value, 0, noUnit))          \
    SHOWN(Padded, PLAIN, NO_COPIES | FLOAT, FLOAT, display.showPadded(x.value, 1))                 \
    SHOWN(Hex, IN_HEX, NO_COPIES | FLOAT, FLOAT, display.showHex(x.value))                         \
    SHOWN(Duration, DURATION, NO_COPIES | FLOAT, FLOAT, display.showDuration(x.value))             \
    SHOWN(Level, LEVEL_OF_4, NO_COPIES, 0, display.showLevel(x.value, 4))                          \
    SHOWN(LevelMost, LEVEL_2_OF, NO_COPIES, 0, display.showLevel(2, x.value))                      \
    WHOLE(Decimals, 2, 7, display.show(5, x.value))                                                \
    WHOLE(UnitDecimals, 2, 6, display.show(5, x.value, unit))                                      \
    WHOLE(FixedDecimals, 2, 7, display.showFixed(5, x.value))                                      \
    WHOLE(PaddedWidth, 2, 8, display.showPadded(5, x.value))                                       \
    WHOLE(HexWidth, 2, 8, display.showHex(5, x.value))                                             \
    WHOLE(Hours, 2, 99, display.showTime(x.value, 5))                                              \
    WHOLE(Minutes, 2, 59, display.showTime(5, x.value, true))                                      \
    WHOLE(PaddedHours, 2, 99, display.showTimePadded(x.value, 5, true))                            \
    WHOLE(PaddedMinutes, 2, 59, display.showTimePadded(5, x.value))                                \
    WHOLE(Patterns, 2, 3, display.showSegments(bytes, x.value))                                    \
    WHOLE(FieldFirst, 2, 7, display.field(x.value, 1).show(0))                                     \
    WHOLE(FieldCount, 2, 7, display.VK16xxLite::field(1, x.value).show(0))                         \
    WHOLE(Cursor, 2, 7, display.setCursor(x.value))                                                \
    WHOLE(SegmentsDigit, 2, 7, display.setSegments(x.value, 1))                                    \
    WHOLE(Segments, 2, 255, display.setSegments(1, x.value))                                       \
    WHOLE(GetSegments, 2, 7, okIf(display.getSegments(x.value)))                                   \
    WHOLE(Dot, 2, 7, display.setDot(x.value))                                                      \
    WHOLE(Icon, 2, 7, display.setIcon(x.value, true))                                              \
    WHOLE(LedGrid, 2, 8, display.setLed(x.value, 8, true))                                         \
    WHOLE(LedSeg, 2, 10, display.setLed(5, x.value, true))                                         \
    WHOLE(GetLedGrid, 2, 8, okIf(display.getLed(x.value, 1)))                                      \
    WHOLE(GetLedSeg, 2, 10, okIf(display.getLed(1, x.value)))                                      \
    WHOLE(RamAddress, 2, 15, display.writeRam(x.value, bytes, 1))                                  \
    WHOLE(RamCount, 2, 3, display.writeRam(0, bytes, x.value))                                     \
    WHOLE(Brightness, 2, 7, display.setBrightness(x.value))                                        \
    WHOLE(Brightness16, 2, 15, display.setBrightness16(x.value))                                   \
    WHOLE(Clock, 200, 65534, withLimitLifted(display.limitClock(x.value)))                         \
    WHOLE(PixelX, 2, 3, matrix.setPixel(x.value, 1))                                               \
    WHOLE(PixelY, 2, 3, matrix.setPixel(1, x.value))                                               \
    WHOLE(GetPixelX, 2, 3, okIf(matrix.getPixel(x.value, 2)))                                      \
    WHOLE(GetPixelY, 2, 3, okIf(matrix.getPixel(2, x.value)))                                      \
    WHOLE(Turns, 2, 3, matrix.setOrientation(x.value))                                             \
    WHOLE(Chord, 2, 2, okIf(display.isChord(x.value)))                                             \
    WHOLE(Debounce, 2, 250, display.setDebounce(x.value))                                          \
    WHOLE(LongPress, 2, 30000, display.setLongPress(x.value))                                      \
    WHOLE(DoubleClick, 2, 2550, display.setDoubleClick(x.value))                                   \
    WHOLE(Repeat, 2, 2550, display.setRepeat(x.value))                                             \
    WHOLE(Scroll, 2, 30000, display.scroll(unit, x.value))                                          \
    WHOLE(KeepScrolling, 2, 30000, display.keepScrolling(unit, x.value))                            \
    WHOLE(Animate, 2, 30000, display.animate(vk16_spinner, x.value))                               \
    WHOLE(BlinkFirst, 2, 7, display.blinkDigits(x.value, 1))                                       \
    WHOLE(BlinkCount, 2, 7, display.blinkDigits(1, x.value))                                       \
    WHOLE(BlinkIcon, 2, 7, display.blinkIcon(x.value))                                             \
    WHOLE(BlinkGrid, 2, 8, display.blinkLed(x.value, 1))                                           \
    WHOLE(BlinkSeg, 2, 10, display.blinkLed(1, x.value))                                           \
    WHOLE(BlinkTime, 2, 30000, display.setBlinkTime(x.value))                                      \
    WHOLE(ChangeBlinkTime, 2, 30000, display.changeBlinkTime(x.value))                             \
    WHOLE(FadeLevel, 2, 7, display.fadeTo(x.value))                                                \
    WHOLE(FadeTime, 2, 30000, display.fadeTo(1, x.value))                                          \
    WHOLE(Digits, 2, 7, begun(VK16xxLite(vk16_vk1628, x.value, 2, 3, 4)))                          \
    WHOLE(Dio, 2, 2, begun(VK16xxLite(vk16_vk1628, 4, x.value, 3, 4)))                             \
    WHOLE(Clk, 3, 3, begun(VK16xxLite(vk16_vk1628, 4, 2, x.value, 4)))                             \
    WHOLE(Stb, 4, 4, begun(VK16xxLite(vk16_vk1628, 4, 2, 3, x.value)))
// clang-format on

static Name unitInFlash() {
    return F("C");
}

#define METHOD(name, natures, ...)                                                                 \
    struct name##Row {                                                                             \
        static constexpr uint8_t asserts = natures;                                                \
        template <typename Holder> static auto call(Holder &x) -> decltype(__VA_ARGS__) {          \
            return __VA_ARGS__;                                                                    \
        }                                                                                          \
    };
#define DEFINE_SHOWN(name, look, natures, asserts, ...) METHOD(name, asserts, __VA_ARGS__)
#define DEFINE_WHOLE(name, good, most, ...)             METHOD(name, 0, __VA_ARGS__)
EACH_ROW(DEFINE_SHOWN, DEFINE_WHOLE)

#define TRY_SHOWN(name, look, natures, asserts, ...)                                               \
    tryRow<name##Row>(F(#__VA_ARGS__), {look, natures, 2, 0, nullptr});
#define TRY_WHOLE(name, good, most, ...)                                                           \
    tryRow<name##Row>(F(#__VA_ARGS__), {AS_A_LONG, 0, good, most, nullptr});

inline void tryEveryArgument() {
    display.begin();
    matrix.begin();
    display.onKey([](vk16_event_t) {});
    pressKey1();
    display.setAutoFlush(false);
    matrix.setAutoFlush(false);
    EACH_ROW(TRY_SHOWN, TRY_WHOLE)
}
