/*
 * The Arduino class. Each method is the C call of the like name, whose header has its contract, and
 * acts at once unless setAutoFlush(false) was called.
 */
#ifndef VK16_ARDUINO_CLASS_H
#define VK16_ARDUINO_CLASS_H

#include <Arduino.h>

class VK16xx : public Print {
  public:
    /* In place of the number of digits: plain common-anode wiring, or LEDs that are not digits. */
    struct Anode {
        uint8_t digits;
    };
    struct Matrix {
        uint8_t grids, segs;
    };

    /* Arduino pin numbers; a two-wire chip has no stb. These touch no pin. If anything is wrong,
     * such as a pin that the board lacks, begin() gives VK16_BAD_ARGUMENT. */
    VK16xx(const vk16_chip_t &chip, uint8_t digits, int dio, int clk, int stb = VK16_NO_PIN)
        : VK16xx() {
        vk16_describe_straight_(&core_, &chip, digits, pin(dio), pin(clk), pin(stb));
    }
    VK16xx(const vk16_chip_t &chip, const vk16_panel_t &panel, int dio, int clk,
           int stb = VK16_NO_PIN)
        : VK16xx() {
        vk16_describe_panel_(&core_, &chip, &panel, pin(dio), pin(clk), pin(stb));
    }
    VK16xx(const vk16_chip_t &chip, Anode anode, int dio, int clk, int stb = VK16_NO_PIN)
        : VK16xx() {
        vk16_describe_anode_(&core_, &chip, anode.digits, pin(dio), pin(clk), pin(stb));
    }
    VK16xx(const vk16_chip_t &chip, Matrix size, int dio, int clk, int stb = VK16_NO_PIN)
        : VK16xx() {
        vk16_describe_matrix_(&core_, &chip, size.grids, size.segs, pin(dio), pin(clk), pin(stb));
    }

    /* Two copies would each send their own picture. Pass a reference. */
    VK16xx(const VK16xx &) = delete;
    VK16xx(VK16xx &&) = default;
    VK16xx &operator=(VK16xx &&) = default;

    /* Called again, it clears and switches on at full brightness. It keeps the other settings,
     * and so takes longer under a low limitClock(). */
    vk16_status_t begin() {
        cursor_.flags = VK16_LINE_ENDED_;
        return vk16_start_(&core_);
    }

    /* Call it in loop(), and the display repairs itself after a power dip or interference. */
    vk16_status_t update() { return vk16_update(&core_, millis()); }

    /* Serial.println(VK16xx::explain(display.begin())); */
    static const __FlashStringHelper *explain(vk16_status_t status) {
        return reinterpret_cast<const __FlashStringHelper *>(vk16_status_text_P(status));
    }

    /* Each of these replaces the digits. A char is a character; every other integer is a number,
     * which must be within 4,294,967,295 of 0 to fit any display. */
    vk16_status_t show(int value) { return show(static_cast<long>(value)); }
    vk16_status_t show(unsigned value) { return show(static_cast<unsigned long>(value)); }
    vk16_status_t show(long value) { return replaced(vk16_print_int(&core_, value)); }
    vk16_status_t show(unsigned long value) { return replaced(vk16_print_uint(&core_, value)); }
    vk16_status_t show(long long value) { return show(value, 0); }
    vk16_status_t show(unsigned long long value) { return show(value, 0); }
    vk16_status_t show(const char *text) { return replaced(vk16_print(&core_, text)); }
    vk16_status_t show(const String &text) { return show(text.c_str()); }
    vk16_status_t show(const __FlashStringHelper *text) {
        return replaced(vk16_print_P(&core_, reinterpret_cast<const char *>(text)));
    }
    vk16_status_t show(char character) {
        const char text[] = {character, 0};
        return show(text);
    }

    /* Rounded half away from zero, and without a minus if that gives 0. With no decimals named,
     * as many as fit up to 2. NaN and infinity show dashes. */
    vk16_status_t show(double value) { return showFloat(value, 2, 0); }
    vk16_status_t show(float value, uint8_t decimals) { return show(double{value}, decimals); }
    vk16_status_t show(double value, uint8_t decimals) {
        return showFloat(value, decimals, decimals);
    }
    template <typename Integer> vk16_status_t show(Integer value, uint8_t decimals) {
        const bool negative = !(value > 0 || value == 0);
        const uint64_t bits = static_cast<uint64_t>(value);
        return replaced(vk16_print_whole_(&core_, negative ? -bits : bits, negative, decimals));
    }

    template <typename Integer> vk16_status_t showFixed(Integer value, uint8_t decimals) {
        return replaced(vk16_print_fixed(&core_, static_cast<int32_t>(value),
                                         fits<int32_t>(value) ? decimals : TooMany));
    }
    template <typename Integer> vk16_status_t showPadded(Integer value, uint8_t width) {
        return replaced(vk16_print_padded(&core_, static_cast<int32_t>(value),
                                          fits<int32_t>(value) ? width : TooMany));
    }
    template <typename Integer> vk16_status_t showHex(Integer value, uint8_t width = 0) {
        return replaced(vk16_print_hex(&core_, static_cast<uint32_t>(value),
                                       fits<uint32_t>(value) ? width : TooMany));
    }
    vk16_status_t showTime(unsigned long hours, unsigned long minutes) {
        return replaced(vk16_print_time(&core_, orTooMany(hours), orTooMany(minutes)));
    }
    vk16_status_t showTimePadded(unsigned long hours, unsigned long minutes) {
        return replaced(vk16_print_time_padded(&core_, orTooMany(hours), orTooMany(minutes)));
    }
    vk16_status_t clear() { return replaced(vk16_clear(&core_)); }

    /*
     * As a Print it lays text out from the left. After a line's end or a show(), the next output
     * starts a fresh display. A number that would lose a digit before its dot shows dashes.
     * Each print() is sent as a whole, and printStatus() tells whether the line has fitted.
     */
    template <typename... Arguments> size_t print(const Arguments &...arguments) {
        const uint8_t before = hold();
        return release(before, Print::print(arguments...), hasBase(arguments...));
    }
    template <typename... Arguments> size_t println(const Arguments &...arguments) {
        const uint8_t before = hold();
        return release(before, Print::println(arguments...), hasBase(arguments...));
    }
    size_t write(uint8_t character) override {
        cursor_.display = &core_;
        vk16_stream_put_(&cursor_, character);
        return 1;
    }
    using Print::write;
    vk16_status_t printStatus() const { return vk16_stream_status_(&core_, &cursor_); }

    vk16_status_t setSegments(uint8_t digit, uint16_t segments) {
        return drawn(vk16_set_segments(&core_, digit, segments));
    }
    vk16_status_t setColon(bool on) { return drawn(vk16_set_colon(&core_, on)); }
    vk16_status_t setIcon(uint8_t icon, bool on) { return drawn(vk16_set_icon(&core_, icon, on)); }
    vk16_status_t setLed(uint8_t grid, uint8_t seg, bool on) {
        return drawn(vk16_set_led(&core_, grid, seg, on));
    }
    bool getLed(uint8_t grid, uint8_t seg) const { return vk16_get_led(&core_, grid, seg); }
    vk16_status_t writeRam(uint8_t address, const uint8_t *bytes, uint8_t count) {
        return drawn(vk16_write_ram(&core_, address, bytes, count));
    }

    /* With false, drawing waits for flush(), flushFixed() or update(). */
    void setAutoFlush(bool on) { cursor_.hold = on ? 0 : VK16_HOLD_SENDING_; }
    void flush() override { vk16_flush(&core_); }
    vk16_status_t flushFixed() { return vk16_flush_fixed(&core_); }
    vk16_status_t refresh() { return vk16_refresh(&core_); }

    vk16_status_t setBrightness(unsigned long level) {
        return vk16_set_brightness(&core_, orTooMany(level));
    }
    uint8_t getBrightness() const { return vk16_get_brightness(&core_); }
    vk16_status_t setOn(bool on) { return vk16_set_on(&core_, on); }
    vk16_status_t setUpsideDown(bool on) { return drawn(vk16_set_upside_down(&core_, on)); }
    vk16_status_t setGlyphs(const vk16_glyph_t *glyphs) { return vk16_set_glyphs(&core_, glyphs); }
    vk16_status_t limitClock(uint16_t khz) { return vk16_limit_clock(&core_, khz); }
    vk16_status_t set7SegmentMode(bool on) { return vk16_set_7_segment_mode(&core_, on); }
    vk16_status_t sleep() { return vk16_sleep(&core_); }
    vk16_status_t wake() { return vk16_wake(&core_); }

    /* A bit for each held key, and 0 on any error. The second form tells which. */
    uint32_t readKeys() {
        uint32_t keys;
        readKeys(keys);
        return keys;
    }
    vk16_status_t readKeys(uint32_t &keys) { return vk16_read_keys(&core_, &keys); }

  private:
    friend class VK16xxUI;

    vk16_t core_{};
    vk16_cursor_t_ cursor_;

    VK16xx() {
        cursor_.flags = VK16_LINE_ENDED_;
        cursor_.hold = 0;
    }

    /* With link-time optimisation a constant pin number needs none of the core's tables. */
    __attribute__((always_inline)) static vk16_pin_t pin(int number) {
        if (number < 0 || number >= NUM_DIGITAL_PINS)
            return number == VK16_NO_PIN ? VK16_NO_PIN : 0;
        const uint8_t port = digital_pin_to_port_PGM[number];
        const uint8_t mask = digital_pin_to_bit_mask_PGM[number];
        if (__builtin_constant_p(port_to_input_PGM[port] + mask))
            return port == NOT_A_PORT ? 0 : VK16_PIN_(port_to_input_PGM[port], mask);
        if (digitalPinToPort(number) == NOT_A_PORT)
            return 0;
        return VK16_PIN_(portInputRegister(digitalPinToPort(number)), digitalPinToBitMask(number));
    }

    vk16_status_t drawn(vk16_status_t status) {
        if (!cursor_.hold)
            vk16_flush(&core_);
        return status;
    }
    vk16_status_t replaced(vk16_status_t status) {
        if (status != VK16_BAD_ARGUMENT)
            cursor_.flags = VK16_LINE_ENDED_;
        return drawn(status);
    }

    /* Whether print() was given an integer and its base, rather than a float and its decimals. */
    template <typename Number, typename Base> static bool hasBase(const Number &, const Base &) {
        return Number(1) / 2 == 0;
    }
    template <typename... Other> static bool hasBase(const Other &...) { return false; }

    /* Whether an integer keeps its value as the type that the C call takes. */
    template <typename Target, typename Integer> static bool fits(Integer value) {
        static_assert(Integer(1) / 2 == 0,
                      "this takes an integer; for a float use show(value, decimals)");
        const Target target = static_cast<Target>(value);
        return static_cast<Integer>(target) == value && (target > 0) == (value > 0);
    }
    static constexpr uint8_t TooMany = UINT8_MAX; /* digits, hours, minutes or levels */
    static uint8_t orTooMany(unsigned long value) {
        return value < TooMany ? static_cast<uint8_t>(value) : TooMany;
    }

    uint8_t hold() {
        const uint8_t before = cursor_.hold;
        cursor_.hold |= VK16_HOLD_DRAWING_;
        return before;
    }
    size_t release(uint8_t before, size_t written, bool inAnyBase) {
        cursor_.hold = before;
        if (inAnyBase)
            vk16_stream_end_number_(&cursor_);
        if (written)
            vk16_stream_show_(&cursor_);
        return written;
    }

    vk16_status_t showFloat(double value, uint8_t decimals, uint8_t fewest) {
        const float single = static_cast<float>(value);
        uint32_t bits;
        memcpy(&bits, &single, sizeof bits);
        return replaced(vk16_print_binary32_(&core_, bits, decimals, fewest));
    }
};

#endif
