/*
 * The show methods, which a whole display and a field have alike. Each replaces the digits, and is
 * the vk16_print call of the like name: print.h has the contracts.
 *
 * The Target gives the C object through vk16_open_(), and takes the result through vk16_close_().
 */
#ifndef VK16_ARDUINO_SHOWS_H
#define VK16_ARDUINO_SHOWS_H

#include "numbers.h"

template <typename Target> class VK16xxShows_ {
  public:
    /* A char is a character. Every other integer is a number, which must be within 4,294,967,295
     * of 0 to fit any display. */
    vk16_status_t show(int value) { return show(static_cast<long>(value)); }
    vk16_status_t show(unsigned value) { return show(static_cast<unsigned long>(value)); }
    vk16_status_t show(long value) {
        return VK16xxNumbers_::fits<int32_t>(value)
                   ? vk16_shown_(vk16_print_int(vk16_target_(), static_cast<int32_t>(value)))
                   : show(value, 0);
    }
    vk16_status_t show(unsigned long value) {
        return VK16xxNumbers_::fits<uint32_t>(value)
                   ? vk16_shown_(vk16_print_uint(vk16_target_(), static_cast<uint32_t>(value)))
                   : show(value, 0);
    }
    vk16_status_t show(long long value) { return show(value, 0); }
    vk16_status_t show(unsigned long long value) { return show(value, 0); }

    /* Text from the left, which is cut where the digits end. */
    vk16_status_t show(const char *text) { return vk16_shown_(vk16_print(vk16_target_(), text)); }
    vk16_status_t show(const String &text) { return show(vk16_text_of_(text)); }
    vk16_status_t show(vk16_flash_text_t_ *text) {
        return vk16_shown_(vk16_print_P(vk16_target_(), vk16_in_flash_(text)));
    }
    vk16_status_t show(char character) {
        const char text[] = {character, 0};
        return show(text);
    }

    /* Text at the right, which is never cut. Use it for a number that is already text. */
    vk16_status_t showRight(const char *text) {
        return vk16_shown_(vk16_print_right(vk16_target_(), text));
    }
    vk16_status_t showRight(const String &text) { return showRight(vk16_text_of_(text)); }
    vk16_status_t showRight(vk16_flash_text_t_ *text) {
        return vk16_shown_(vk16_print_right_P(vk16_target_(), vk16_in_flash_(text)));
    }

    /* Rounded half away from zero, and without a minus if that gives 0. With no decimals named,
     * as many as fit up to 2. NaN and infinity show dashes. */
    vk16_status_t show(double value) { return vk16_show_wide_(value, 2, 0); }
    template <typename Number> vk16_status_t show(Number value, VK16xxByte_ decimals) {
        return vk16_show_wide_(value, decimals, decimals);
    }

    /* The same with a unit after it, which stays at the right: show(21.5, 1, "°C"). */
    template <typename Number>
    vk16_status_t show(Number value, VK16xxByte_ decimals, const char *unit) {
        return unit ? vk16_show_wide_(value, decimals, decimals, unit) : VK16_BAD_ARGUMENT;
    }
    template <typename Number>
    vk16_status_t show(Number value, VK16xxByte_ decimals, const String &unit) {
        return show(value, decimals, vk16_text_of_(unit));
    }
    template <typename Number>
    vk16_status_t show(Number value, VK16xxByte_ decimals, vk16_flash_text_t_ *unit) {
        return unit ? vk16_show_wide_(value, decimals, decimals, vk16_in_flash_(unit), true)
                    : VK16_BAD_ARGUMENT;
    }

    /* showFixed(1005, 1) is 100.5, with no floating-point code. */
    template <typename Integer> vk16_status_t showFixed(Integer value, VK16xxByte_ decimals) {
        return vk16_show_as_<int32_t>(vk16_print_fixed, value, decimals);
    }
    template <typename Integer>
    vk16_status_t showFixed(Integer value, VK16xxByte_ decimals, const char *unit) {
        return vk16_show_as_<int32_t>(vk16_print_unit, value, decimals, unit);
    }
    template <typename Integer> vk16_status_t showPadded(Integer value, VK16xxByte_ width) {
        return vk16_show_as_<int32_t>(vk16_print_padded, value, width);
    }
    template <typename Integer> vk16_status_t showHex(Integer value, VK16xxByte_ width = 0) {
        return vk16_show_as_<uint32_t>(vk16_print_hex, value, width);
    }

    /* For a colon that blinks with the seconds, pass millis() / 1000 % 2 == 0. */
    vk16_status_t showTime(VK16xxByte_ hours, VK16xxByte_ minutes, bool colon = true) {
        return vk16_show_clock_(hours, minutes, 1, colon);
    }
    vk16_status_t showTimePadded(VK16xxByte_ hours, VK16xxByte_ minutes, bool colon = true) {
        return vk16_show_clock_(hours, minutes, 2, colon);
    }

    /* A negative number of seconds shows dashes. */
    template <typename Integer> vk16_status_t showDuration(Integer seconds) {
        const auto number = VK16xxNumbers_::plain(seconds);
        return VK16xxNumbers_::fits<uint32_t>(number)
                   ? vk16_shown_(vk16_print_duration(vk16_target_(), static_cast<uint32_t>(number)))
                   : showPadded(0, VK16_TOO_MANY_);
    }

    /* Either may be a float: showLevel(volts, 4.2). */
    template <typename Value, typename Most> vk16_status_t showLevel(Value value, Most most) {
        const auto level = VK16xxNumbers_::level(VK16xxNumbers_::plain<double>(value),
                                                 VK16xxNumbers_::plain<double>(most));
        return vk16_shown_(vk16_print_level(vk16_target_(), level.value, level.most));
    }

    /* A pattern of VK16_SEG_ bits for each digit from the left. An array needs no count. */
    vk16_status_t showSegments(const uint8_t *patterns, VK16xxWord_ count) {
        return vk16_show_patterns_(vk16_print_segments, patterns, count);
    }
    vk16_status_t showSegments(const uint16_t *patterns, VK16xxWord_ count) {
        return vk16_show_patterns_(vk16_print_segments_14, patterns, count);
    }
    vk16_status_t showSegments_P(const uint8_t *patternsInFlash, VK16xxWord_ count) {
        return vk16_show_patterns_(vk16_print_segments_P, patternsInFlash, count);
    }
    template <typename Pattern, size_t Count>
    vk16_status_t showSegments(const Pattern (&patterns)[Count]) {
        return showSegments(patterns, VK16xxByte_(Count));
    }

    VK16_ADDRESSABLE_(show, )
    VK16_ADDRESSABLE_(showFixed, )
    VK16_ADDRESSABLE_(showPadded, )
    VK16_ADDRESSABLE_(showHex, )
    VK16_ADDRESSABLE_(showTime, )
    VK16_ADDRESSABLE_(showTimePadded, )
    VK16_ADDRESSABLE_(showSegments, )
    VK16_ADDRESSABLE_(showSegments_P, )

  private:
    vk16_t *vk16_target_() { return static_cast<Target *>(this)->vk16_open_(); }
    vk16_status_t vk16_shown_(vk16_status_t status) {
        return static_cast<Target *>(this)->vk16_close_(status, status != VK16_BAD_ARGUMENT);
    }

    template <typename Number>
    vk16_status_t vk16_show_wide_(Number &value, uint8_t most, uint8_t fewest,
                                  const char *unit = nullptr, bool unitInFlash = false) {
        const vk16_wide_t_ number = VK16xxNumbers_::wide(VK16xxNumbers_::plain<double>(value));
        return vk16_shown_(
            vk16_print_wide_(vk16_target_(), &number, most, fewest, unit, unitInFlash));
    }

    /* An integer that the C call cannot take is given too many figures, so that it shows dashes. */
    template <typename Narrow, typename Call, typename Integer, typename... Unit>
    VK16_ALWAYS_INLINE_ vk16_status_t vk16_show_as_(Call call, Integer &value, uint8_t figures,
                                                    Unit... unit) {
        const auto number = VK16xxNumbers_::plain(value);
        if (!VK16xxNumbers_::fits<Narrow>(number))
            figures = VK16_TOO_MANY_;
        return vk16_shown_(call(vk16_target_(), static_cast<Narrow>(number), figures, unit...));
    }

    template <typename Call, typename Pattern>
    VK16_ALWAYS_INLINE_ vk16_status_t vk16_show_patterns_(Call call, const Pattern *patterns,
                                                          uint16_t count) {
        if (count > VK16_TOO_MANY_)
            return VK16_BAD_ARGUMENT;
        return vk16_shown_(call(vk16_target_(), patterns, static_cast<uint8_t>(count)));
    }

    /* A time that is out of range is refused, and yet it draws: dashes. */
    vk16_status_t vk16_show_clock_(uint8_t hours, uint8_t minutes, uint8_t hourFigures,
                                   bool colon) {
        vk16_t *d = vk16_target_();
        return static_cast<Target *>(this)->vk16_close_(
            vk16_print_clock_(d, hours, minutes, hourFigures, colon), d != nullptr);
    }
};

#endif
