/*
 * The show methods, which a whole display and a field have alike. Each replaces the digits, and is
 * the vk16_print call of the like name: print.h has the contracts.
 *
 * The Target gives the C object through open(), and is told the result through replaced().
 */
#ifndef VK16_ARDUINO_SHOWS_H
#define VK16_ARDUINO_SHOWS_H

#include "numbers.h"

template <typename Target> class VK16xxShows_ : protected VK16xxNumbers_ {
  public:
    /* A char is a character. Every other integer is a number, which must be within 4,294,967,295
     * of 0 to fit any display. */
    vk16_status_t show(int value) { return show(static_cast<long>(value)); }
    vk16_status_t show(unsigned value) { return show(static_cast<unsigned long>(value)); }
    vk16_status_t show(long value) {
        return fits<int32_t>(value) ? done(vk16_print_int(core(), static_cast<int32_t>(value)))
                                    : show(value, 0);
    }
    vk16_status_t show(unsigned long value) {
        return fits<uint32_t>(value) ? done(vk16_print_uint(core(), static_cast<uint32_t>(value)))
                                     : show(value, 0);
    }
    vk16_status_t show(long long value) { return show(value, 0); }
    vk16_status_t show(unsigned long long value) { return show(value, 0); }

    /* Text from the left, which is cut where the digits end. */
    vk16_status_t show(const char *text) { return done(vk16_print(core(), text)); }
    vk16_status_t show(const String &text) { return show(vk16_text_of_(text)); }
    vk16_status_t show(vk16_flash_text_t_ *text) {
        return done(vk16_print_P(core(), inFlash(text)));
    }
    vk16_status_t show(char character) {
        const char text[] = {character, 0};
        return show(text);
    }

    /* Text at the right, which is never cut. Use it for a number that is already text. */
    vk16_status_t showRight(const char *text) { return done(vk16_print_right(core(), text)); }
    vk16_status_t showRight(const String &text) { return showRight(vk16_text_of_(text)); }
    vk16_status_t showRight(vk16_flash_text_t_ *text) {
        return done(vk16_print_right_P(core(), inFlash(text)));
    }

    /* Rounded half away from zero, and without a minus if that gives 0. With no decimals named,
     * as many as fit up to 2. NaN and infinity show dashes. */
    vk16_status_t show(double value) { return showWide(wide(value), 2, 0); }
    vk16_status_t show(float value, uint8_t decimals) { return show(double{value}, decimals); }
    vk16_status_t show(double value, uint8_t decimals) {
        return showWide(wide(value), decimals, decimals);
    }
    template <typename Integer> vk16_status_t show(Integer value, uint8_t decimals) {
        return showWide(wide(value), decimals, decimals);
    }

    /* The same with a unit after it, which stays at the right: show(21.5, 1, "°C"). */
    template <typename Number>
    vk16_status_t show(Number value, uint8_t decimals, const char *unit) {
        return unit ? showWide(wide(value), decimals, decimals, unit) : VK16_BAD_ARGUMENT;
    }
    template <typename Number>
    vk16_status_t show(Number value, uint8_t decimals, const String &unit) {
        return show(value, decimals, vk16_text_of_(unit));
    }
    template <typename Number>
    vk16_status_t show(Number value, uint8_t decimals, vk16_flash_text_t_ *unit) {
        return unit ? showWide(wide(value), decimals, decimals, inFlash(unit), true)
                    : VK16_BAD_ARGUMENT;
    }

    /* showFixed(1005, 1) is 100.5, with no floating-point code. */
    template <typename Integer> vk16_status_t showFixed(Integer value, uint8_t decimals) {
        return done(vk16_print_fixed(core(), static_cast<int32_t>(value),
                                     fits<int32_t>(value) ? decimals : +TooMany));
    }
    template <typename Integer>
    vk16_status_t showFixed(Integer value, uint8_t decimals, const char *unit) {
        return done(vk16_print_unit(core(), static_cast<int32_t>(value),
                                    fits<int32_t>(value) ? decimals : +TooMany, unit));
    }
    template <typename Integer> vk16_status_t showPadded(Integer value, uint8_t width) {
        return done(vk16_print_padded(core(), static_cast<int32_t>(value),
                                      fits<int32_t>(value) ? width : +TooMany));
    }
    template <typename Integer> vk16_status_t showHex(Integer value, uint8_t width = 0) {
        return done(vk16_print_hex(core(), static_cast<uint32_t>(value),
                                   fits<uint32_t>(value) ? width : +TooMany));
    }

    /* For a colon that blinks with the seconds, pass millis() / 1000 % 2 == 0. */
    vk16_status_t showTime(unsigned long hours, unsigned long minutes, bool colon = true) {
        return showClock(hours, minutes, 1, colon);
    }
    vk16_status_t showTimePadded(unsigned long hours, unsigned long minutes, bool colon = true) {
        return showClock(hours, minutes, 2, colon);
    }

    /* A negative number of seconds shows dashes. */
    template <typename Integer> vk16_status_t showDuration(Integer seconds) {
        return fits<uint32_t>(seconds)
                   ? done(vk16_print_duration(core(), static_cast<uint32_t>(seconds)))
                   : showPadded(0, TooMany);
    }

    vk16_status_t showLevel(int32_t value, int32_t most) {
        return done(vk16_print_level(core(), value, most));
    }

    /* A pattern of VK16_SEG_ bits for each digit from the left. An array needs no count. */
    vk16_status_t showSegments(const uint8_t *patterns, uint8_t count) {
        return done(vk16_print_segments(core(), patterns, count));
    }
    vk16_status_t showSegments(const uint16_t *patterns, uint8_t count) {
        return done(vk16_print_segments_14(core(), patterns, count));
    }
    vk16_status_t showSegments_P(const uint8_t *patternsInFlash, uint8_t count) {
        return done(vk16_print_segments_P(core(), patternsInFlash, count));
    }
    template <typename Pattern, size_t Count>
    vk16_status_t showSegments(const Pattern (&patterns)[Count]) {
        return showSegments(patterns, orTooMany(Count));
    }

  protected:
    static const char *inFlash(vk16_flash_text_t_ *text) {
        return reinterpret_cast<const char *>(text);
    }

  private:
    vk16_t *core() { return static_cast<Target *>(this)->open(); }
    vk16_status_t done(vk16_status_t status) { return done(status, status != VK16_BAD_ARGUMENT); }
    vk16_status_t done(vk16_status_t status, bool drew) {
        static_cast<Target *>(this)->replaced(drew);
        return status;
    }

    vk16_status_t showWide(const vk16_wide_t_ &number, uint8_t most, uint8_t fewest,
                           const char *unit = nullptr, bool unitInFlash = false) {
        return done(vk16_print_wide_(core(), &number, most, fewest, unit, unitInFlash));
    }

    /* A time that is out of range is refused, and yet it draws: dashes. */
    vk16_status_t showClock(unsigned long hours, unsigned long minutes, uint8_t hourFigures,
                            bool colon) {
        vk16_t *d = core();
        return done(vk16_print_clock_(d, orTooMany(hours), orTooMany(minutes), hourFigures, colon),
                    d != nullptr);
    }
};

#endif
