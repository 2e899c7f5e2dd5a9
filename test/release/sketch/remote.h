/* The calls that class_calls.c can have remote.cpp make, as AVR code. */
#ifndef TEST_REMOTE_H
#define TEST_REMOTE_H

#include <stdint.h>

/* The sketch puts the address of this in GPIOR1 and GPIOR2. The test fills it in and sets GPIOR0,
 * which the sketch clears when it has made the call. */
typedef struct __attribute__((packed)) {
    uint8_t call;
    uint8_t small;        /* decimals, a width, a base, or the like */
    uint8_t first, count; /* of a field, or a pixel's x and y */
    uint8_t on;
    int64_t whole;
    float real;
    uint32_t now_ms; /* what millis() gives, so that no result depends on the library's speed */
    uint32_t result;
    char text[128];
} request_t;

/* Each display's name, its chip's model, its digits, and the arguments of its constructor. */
#define EACH_DISPLAY(X) DISPLAYS_OF_1_0(X) DISPLAYS_OF_1_1(X)

#define DISPLAYS_OF_1_0(X)                                                                         \
    X(STRAIGHT, "vk1628", 4, vk16_vk1628, 4, 2, 3, 4)                                              \
    X(SEVEN_DIGITS, "vk1628", 7, vk16_vk1628, 7, 2, 3, 4)                                          \
    X(DOTLESS, "vk1616", 4, vk16_vk1616, 4, 2, 3, 4)                                               \
    X(SPLIT, "vk1618", 4, vk16_vk1618, 4, 2, 3, 4)                                                 \
    X(TWO_WIRE, "vk1650", 3, vk16_vk1650, 3, 2, 3)                                                 \
    X(ANODE, "tm1638", 10, vk16_tm1638, VK16xx::Anode{10}, 2, 3, 4)                                \
    X(LONG_ANODE, "vk1624", 11, vk16_vk1624, VK16xx::Anode{11}, 2, 3, 4)                           \
    X(MATRIX, "vk1628", 0, vk16_vk1628, VK16xx::Matrix{7, 10}, 2, 3, 4)                            \
    X(LED_AND_KEY, "tm1638", 8, vk16_tm1638, vk16_panel_led_and_key, 2, 3, 4)                      \
    X(DVD, "tm1628", 7, vk16_tm1628, vk16_panel_dvd, 2, 3, 4)                                      \
    X(CLOCK, "tm1650", 4, vk16_tm1650, vk16_panel_1650_colon_dot, 2, 3)                            \
    X(FOURTEEN, "vk1628", 3, vk16_vk1628, fourteen, 2, 3, 4)

#define DISPLAYS_OF_1_1(X)                                                                         \
    X(TM1637_CLOCK, "tm1637", 4, vk16_tm1637, vk16_panel_tm1637_clock, 2, 3)                       \
    X(TM1637_SIX, "tm1637", 6, vk16_tm1637, vk16_panel_tm1637_6_digits, 2, 3)                      \
    X(SIXTEEN_DIGITS, "tm1640", 16, vk16_tm1640, 16, 2, 3)                                         \
    X(PIXELS, "tm1640", 0, vk16_tm1640, VK16xx::Matrix{8, 8}, 2, 3)                                \
    X(TWO_COLOURS, "tm1638", 8, vk16_tm1638, vk16_panel_lkm1638, 2, 3, 4)                          \
    X(BACKPACK, "ht16k33", 4, vk16_ht16k33, vk16_panel_16k33_7_segment, Wire)                      \
    X(LETTERS, "vk16k33", 4, vk16_vk16k33, vk16_panel_16k33_14_segment, Wire, 0x70)                \
    X(ON_WIRE, "tm1650", 4, vk16_tm1650, 4, Wire)

/* Each call's name, and the expression that makes it. "stream" is the display as a Print. */
#define EACH_CALL(X) CALLS_OF_1_0(X) CALLS_OF_1_1(X)

#define CALLS_OF_1_0(X)                                                                            \
    X(DESCRIBE, (describe(small), 0))                                                              \
    X(BEGIN, begin())                                                                              \
    X(SHOW_INT, display.show(int(whole)))                                                          \
    X(SHOW_UNSIGNED, display.show(unsigned(whole)))                                                \
    X(SHOW_BYTE, display.show(uint8_t(whole)))                                                     \
    X(SHOW_LONG, display.show(long(whole)))                                                        \
    X(SHOW_UNSIGNED_LONG, display.show(uint32_t(whole)))                                           \
    X(SHOW_WIDE, display.show(whole))                                                              \
    X(SHOW_UNSIGNED_WIDE, display.show(uint64_t(whole)))                                           \
    X(SHOW_INT_DECIMALS, display.show(int(whole), small))                                          \
    X(SHOW_WIDE_DECIMALS, display.show(whole, small))                                              \
    X(SHOW_FIXED, display.showFixed(whole, small))                                                 \
    X(SHOW_PADDED, display.showPadded(whole, small))                                               \
    X(SHOW_HEX_INT, display.showHex(int(whole)))                                                   \
    X(SHOW_HEX, display.showHex(whole, small))                                                     \
    X(SHOW_DOUBLE, display.show(double(real)))                                                     \
    X(SHOW_FLOAT, display.show(real, small))                                                       \
    X(SHOW_TEXT, display.show(text))                                                               \
    X(SHOW_STRING, display.show(String(text)))                                                     \
    X(SHOW_CHAR, display.show(text[0]))                                                            \
    X(SHOW_FLASH, display.show(F("1.5°C")))                                                        \
    X(SHOW_TIME, display.showTime(whole, small))                                                   \
    X(CLEAR, display.clear())                                                                      \
    X(PRINT_LONG, display.print(long(whole)))                                                      \
    X(PRINT_IN_BASE, display.print(uint16_t(whole), small))                                        \
    X(PRINT_FLOAT, display.print(real, small))                                                     \
    X(PRINT_TEXT, display.print(text))                                                             \
    X(PRINT_CHAR, display.print(text[0]))                                                          \
    X(PRINTLN, display.println())                                                                  \
    X(PRINTLN_LONG, display.println(long(whole)))                                                  \
    X(PRINTLN_FLOAT, display.println(real))                                                        \
    X(STREAM_LONG, stream.print(long(whole)))                                                      \
    X(STREAM_FLOAT, stream.print(real, small))                                                     \
    X(STREAM_TEXT, stream.write(text))                                                             \
    X(PRINT_STATUS, display.printStatus())                                                         \
    X(SET_AUTO_FLUSH, (display.setAutoFlush(small), 0))                                            \
    X(FLUSH, (display.flush(), 0))                                                                 \
    X(SET_SEGMENTS, display.setSegments(small, uint8_t(whole)))                                    \
    X(SET_ICON, display.setIcon(small, true))                                                      \
    X(SET_BRIGHTNESS, display.setBrightness(whole))                                                \
    X(SET_UPSIDE_DOWN, display.setUpsideDown(small))                                               \
    X(SCROLL, display.scroll(text, 100, small))                                                    \
    X(STOP_SCROLL, (display.stopScroll(), 0))                                                      \
    X(BLINK_DIGITS, display.blinkDigits(small, uint8_t(whole)))                                    \
    X(STOP_BLINK, (display.stopBlink(), 0))                                                        \
    X(FADE_TO, display.fadeTo(small, 300))                                                         \
    X(READ_KEYS, display.readKeys())                                                               \
    X(UPDATE, update())

/* "field" is display.field(request.first, request.count). */
#define CALLS_OF_1_1(X)                                                                            \
    X(SHOW_RIGHT, display.showRight(text))                                                         \
    X(SHOW_RIGHT_STRING, display.showRight(String(text)))                                          \
    X(SHOW_RIGHT_FLASH, display.showRight(F("-1.5")))                                              \
    X(SHOW_FLOAT_UNIT, display.show(real, small, text))                                            \
    X(SHOW_WIDE_UNIT, display.show(whole, small, String(text)))                                    \
    X(SHOW_FLASH_UNIT, display.show(int(whole), small, F("°")))                                    \
    X(SHOW_FIXED_UNIT, display.showFixed(whole, small, text))                                      \
    X(SHOW_TIME_COLON, display.showTime(whole, small, request.on))                                 \
    X(SHOW_TIME_PADDED, display.showTimePadded(whole, small, request.on))                          \
    X(SHOW_DURATION, display.showDuration(whole))                                                  \
    X(SHOW_LEVEL, display.showLevel(int(whole), small))                                            \
    X(SHOW_PATTERNS, display.showSegments(bytes, small))                                           \
    X(SHOW_PATTERN_ARRAY, display.showSegments(widePatterns))                                      \
    X(SHOW_FLASH_PATTERNS, display.showSegments_P(flashPatterns, 3))                               \
    X(FIELD_LONG, field.show(long(whole)))                                                         \
    X(FIELD_FLOAT, field.show(real, small))                                                        \
    X(FIELD_PADDED, field.showPadded(whole, small))                                                \
    X(FIELD_TEXT, field.show(text))                                                                \
    X(FIELD_RIGHT, field.showRight(text))                                                          \
    X(FIELD_TIME, field.showTime(request.first, small))                                            \
    X(FIELD_CLEAR, field.clear())                                                                  \
    X(FIELD_SCROLL, field.scroll(String(text), 100, request.on))                                   \
    X(FIELD_ANIMATE, field.animate(vk16_spinner, 100, request.on))                                 \
    X(SCROLL_BUFFER, display.scroll(request.text, 100, request.on))                                \
    X(ANIMATE, display.animate(bounce, 100, request.on))                                           \
    X(IS_ANIMATING, display.isAnimating())                                                         \
    X(STOP_ANIMATION, (display.stopAnimation(), 0))                                                \
    X(STOP_FADE, (display.stopFade(), 0))                                                          \
    X(SET_CURSOR, display.setCursor(small))                                                        \
    X(SET_DOT, display.setDot(small, request.on))                                                  \
    X(SET_COLON, display.setColon(request.on))                                                     \
    X(GET_SEGMENTS, display.getSegments(small))                                                    \
    X(SEGMENTS_OF, VK16xx::segmentsOf(text[0]))                                                    \
    X(SET_BRIGHTNESS_16, display.setBrightness16(whole))                                           \
    X(GET_BRIGHTNESS, display.getBrightness16() << 8 | display.getBrightness())                    \
    X(SET_ON, display.setOn(request.on))                                                           \
    X(SET_PIXEL, display.setPixel(request.first, request.count, request.on))                       \
    X(GET_PIXEL, display.getPixel(request.first, request.count))                                   \
    X(SET_PIXELS, display.setPixels(bytes))                                                        \
    X(SET_ORIENTATION, display.setOrientation(small, request.on))                                  \
    X(END, display.end())                                                                          \
    X(SLEEP, display.sleep())                                                                      \
    X(WAKE, display.wake())                                                                        \
    X(FADE_LONG, display.fadeTo(small, long(whole)))                                               \
    X(SCROLL_LONG, display.scroll(text, long(whole)))                                              \
    X(SET_ICON_LONG, display.setIcon(long(whole), true))                                           \
    X(SET_SEGMENTS_LONG, display.setSegments(long(whole), VK16_SEG_A))                             \
    X(SHOW_FLOAT_LEVEL, display.showLevel(real, 1.0))                                              \
    X(SHOW_FLOAT_LIKE, display.show(FloatLike{real}, small))

#define NAME_OF(name, ...) name,
enum {
    EACH_DISPLAY(NAME_OF) JOINED /* a VK1628 with 4 digits, and a TM1637 with 6 */
};
typedef enum {
    EACH_CALL(NAME_OF)
} call_t;

#endif
