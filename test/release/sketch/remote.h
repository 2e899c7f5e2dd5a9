/* The calls that class_test.c can have remote.cpp make, as AVR code. */
#ifndef TEST_REMOTE_H
#define TEST_REMOTE_H

#include <stdint.h>

/* The sketch puts the address of this in GPIOR1 and GPIOR2. The test fills it in and sets GPIOR0,
 * which the sketch clears when it has made the call. */
typedef struct __attribute__((packed)) {
    uint8_t call;
    uint8_t small; /* decimals, a width, a base, or the like */
    int64_t whole;
    float real;
    uint32_t now_ms; /* what millis() gives, so that no result depends on the library's speed */
    uint32_t result;
    char text[128];
} request_t;

/* Each display's name, its chip's model, its digits, and the arguments
 * of its constructor. */
#define EACH_DISPLAY(X)                                                                            \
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

/* Each call's name, and the expression that makes it. "stream" is the display as a Print. */
#define EACH_CALL(X)                                                                               \
    X(BEGIN, begin(small))                                                                         \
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

#define NAME_OF(name, ...) name,
enum {
    EACH_DISPLAY(NAME_OF) DISPLAY_COUNT
};
typedef enum {
    EACH_CALL(NAME_OF)
} call_t;

#endif
