/*
 * The Arduino class. Each method is the C call of the like name, whose header has its contract, and
 * acts at once unless setAutoFlush(false) was called. The show methods are in shows.h.
 */
#ifndef VK16_ARDUINO_DISPLAY_H
#define VK16_ARDUINO_DISPLAY_H

#include "cores.h"

#include "shows.h"
#include "wire.h"

/* The members of a VK16xx. They stand apart so that one short loop can zero them all. */
class VK16xxMembers_ {
    friend class VK16xx;
    friend class VK16xxUI;
    friend class VK16xxJoined;

    vk16_t core_;
    vk16_stream_t_ stream_;

    /* The digits on which a VK16xxUI scrolls or animates, from the first to just before the end.
     * They are kept here because drawing on them ends that, also through a VK16xx reference. */
    uint8_t playingFirst_, playingEnd_;
};

class VK16xx : public Print, public VK16xxShows_<VK16xx>, public VK16xxMembers_ {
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

    /* On a shared I²C bus: Wire in place of the pins, and a 16K33's address. The wiring is any of
     * the four kinds above. */
    template <typename Wiring, typename Bus, typename Route = VK16xxWire_<Bus>>
    VK16xx(const vk16_chip_t &chip, const Wiring &wiring, Bus &bus, unsigned long address = 0x70)
        : VK16xx() {
        const uint8_t at = orTooMany(address);
        const bool described = describeOnI2c(vk16_i2c_record_(&chip, Route::transfer, at), wiring);
        vk16_use_i2c_(&core_, described, Route::transfer, &bus, at);
    }

    /* A display to be described later: displays[i] = VK16xx(chip, ...), and then begin(). */
    VK16xx() : VK16xxMembers_() {}

    /* Two copies would each send their own picture. Pass a reference. */
    VK16xx(const VK16xx &) = delete;
    VK16xx(VK16xx &&) = default;
    VK16xx &operator=(VK16xx &&) = default;

    /* Called again, it clears and switches on at full brightness. It keeps the other settings,
     * and so takes longer under a low limitClock(). */
    vk16_status_t begin() {
        endOutput();
        return vk16_start_(&core_);
    }

    /* Switches off and lets the pins float, so that a module's supply can be cut. */
    vk16_status_t end() {
        endOutput();
        return vk16_end(&core_);
    }

    /* Call it in loop(), and the display repairs itself after a power dip or interference. */
    vk16_status_t update() { return vk16_update(&core_, millis()); }

    /* Serial.println(VK16xx::explain(display.begin())); */
    static vk16_flash_text_t_ *explain(vk16_status_t status) {
        const bool besideWire = status == VK16_NO_CHIP && vk16_wire_is_on_();
        return vk16_flash_text_of_(besideWire ? vk16_no_chip_beside_wire_
                                              : vk16_status_text_P(status));
    }

    /* Which part of a panel made begin() refuse it: VK16xx::explain(vk16_vk1628, panel) */
    static vk16_flash_text_t_ *explain(const vk16_chip_t &chip, const vk16_panel_t &panel) {
        const char *text = vk16_panel_fault_text_P(vk16_check_panel(&chip, &panel));
        return vk16_flash_text_of_(text);
    }

    /* field(2, 2).show(15) changes the third and fourth digits alone. See vk16_set_field. */
    class Field;
    Field field(unsigned long first, unsigned long count);

    vk16_status_t clear() {
        const vk16_status_t status = vk16_clear(&core_);
        replaced(status == VK16_OK);
        return status;
    }

    /*
     * As a Print it lays text out from the left. After a line's end or a show(), the next output
     * starts a fresh display. A number that would lose a digit before its dot shows dashes.
     * Each print() is sent as a whole, and printStatus() tells whether the line has fitted.
     */
    template <typename... Arguments> size_t print(const Arguments &...arguments) {
        const bool nested = startPrint();
        return endPrint(nested, printed(arguments...), arguments...);
    }
    template <typename... Arguments> size_t println(const Arguments &...arguments) {
        const bool nested = startPrint();
        const size_t written = printed(arguments...);
        return endPrint(nested, written + Print::println(), arguments...);
    }
    size_t write(uint8_t character) override {
        vk16_stream_put_(&core_, &stream_, character);
        if (!stream_.overwrites || isPlayingIn(stream_.origin, stream_.text.next))
            stopPlaying();
        return 1;
    }
    using Print::write;
    vk16_status_t printStatus() const { return vk16_stream_status_(&core_, &stream_); }

    /* As on an LCD: what is printed next overwrites from that digit on, and the other digits stay.
     * That holds until a line's end, a clear() or a show() on the whole display. */
    vk16_status_t setCursor(unsigned long digit) {
        const vk16_status_t status = vk16_stream_set_cursor_(&core_, &stream_, orTooMany(digit));
        if (status == VK16_OK)
            stopPlayingIn(stream_.origin, stream_.origin + 1);
        return status;
    }

    vk16_status_t setSegments(uint8_t digit, uint16_t segments) {
        return drawn(vk16_set_segments(&core_, digit, segments));
    }
    uint16_t getSegments(unsigned long digit) const {
        return vk16_get_segments(&core_, orTooMany(digit));
    }
    static uint16_t segmentsOf(char character) { return vk16_segments_of(character); }
    vk16_status_t setDot(unsigned long digit, bool on = true) {
        return drawn(vk16_set_dot(&core_, orTooMany(digit), on));
    }
    vk16_status_t setColon(bool on) { return drawn(vk16_set_colon(&core_, on)); }
    vk16_status_t setIcon(uint8_t icon, bool on) { return drawn(vk16_set_icon(&core_, icon, on)); }
    vk16_status_t setLed(uint8_t grid, uint8_t seg, bool on) {
        return drawn(vk16_set_led(&core_, grid, seg, on));
    }
    bool getLed(uint8_t grid, uint8_t seg) const { return vk16_get_led(&core_, grid, seg); }
    vk16_status_t setPixel(unsigned long x, unsigned long y, bool on = true) {
        return drawn(vk16_set_pixel(&core_, orTooMany(x), orTooMany(y), on));
    }
    bool getPixel(unsigned long x, unsigned long y) const {
        return vk16_get_pixel(&core_, orTooMany(x), orTooMany(y));
    }
    vk16_status_t setPixels(const uint8_t *rows) { return drawn(vk16_set_pixels(&core_, rows)); }
    vk16_status_t setOrientation(unsigned long quarterTurns, bool mirrored = false) {
        return drawn(vk16_set_orientation(&core_, orTooMany(quarterTurns), mirrored));
    }
    vk16_status_t writeRam(uint8_t address, const uint8_t *bytes, uint8_t count) {
        return drawn(vk16_write_ram(&core_, address, bytes, count));
    }

    /* With false, drawing waits for flush(), flushFixed() or update(). */
    void setAutoFlush(bool on) { stream_.manual_flush = !on; }
    void flush() { vk16_flush(&core_); }
    vk16_status_t flushFixed() { return vk16_flush_fixed(&core_); }
    vk16_status_t refresh() { return vk16_refresh(&core_); }

    vk16_status_t setBrightness(unsigned long level) {
        return vk16_set_brightness(&core_, orTooMany(level));
    }
    uint8_t getBrightness() const { return vk16_get_brightness(&core_); }
    vk16_status_t setBrightness16(unsigned long level) {
        return vk16_set_brightness_16(&core_, orTooMany(level));
    }
    uint8_t getBrightness16() const { return vk16_get_brightness_16(&core_); }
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
    friend class VK16xxJoined;
    friend class VK16xxShows_<VK16xx>;

    __attribute__((always_inline)) static vk16_pin_t pin(int number) {
        return vk16_arduino_pin_(number);
    }

    bool describeOnI2c(const vk16_chip_t *chip, unsigned long digits) {
        return vk16_describe_straight_(&core_, chip, orTooMany(digits), VK16_I2C_PINS_);
    }
    bool describeOnI2c(const vk16_chip_t *chip, const vk16_panel_t &panel) {
        return vk16_describe_panel_(&core_, chip, &panel, VK16_I2C_PINS_);
    }
    bool describeOnI2c(const vk16_chip_t *chip, Anode anode) {
        return vk16_describe_anode_(&core_, chip, anode.digits, VK16_I2C_PINS_);
    }
    bool describeOnI2c(const vk16_chip_t *chip, Matrix size) {
        return vk16_describe_matrix_(&core_, chip, size.grids, size.segs, VK16_I2C_PINS_);
    }

    bool isPlaying() const { return playingEnd_; }
    void startPlaying() {
        playingFirst_ = core_.field_first;
        playingEnd_ = core_.field_end;
        endLineUnlessAtCursor();
    }
    void stopPlaying() { playingEnd_ = 0; }
    bool isPlayingIn(uint8_t first, uint8_t end) const {
        return first < playingEnd_ && end > playingFirst_;
    }
    void stopPlayingIn(uint8_t first, uint8_t end) {
        if (isPlayingIn(first, end))
            stopPlaying();
    }

    void endLine() { stream_.line = VK16_NO_LINE_; }
    void endLineUnlessAtCursor() {
        if (!stream_.overwrites || core_.field_end - core_.field_first == core_.digits) {
            endLine();
        } else if (core_.field_first < stream_.text.next && core_.field_end > stream_.origin) {
            /* The field has replaced some of the line, so none of it is to be drawn again. */
            stream_.origin = stream_.text.next;
            stream_.text.waiting = 0;
        }
    }
    void endOutput() {
        stopPlaying();
        endLine();
    }

    vk16_status_t drawn(vk16_status_t status) {
        if (!stream_.manual_flush)
            vk16_flush(&core_);
        return status;
    }

    /* Before and after a show on the whole display, and after one in the C object's field. */
    vk16_t *open() { return &core_; }
    void replaced(bool drew) {
        if (drew)
            endOutput();
        drawn(VK16_OK);
    }
    void replacedField() {
        stopPlayingIn(core_.field_first, core_.field_end);
        endLineUnlessAtCursor();
        drawn(VK16_OK);
    }

    template <typename... Arguments> size_t printed(const Arguments &...arguments) {
        return VK16_PRINTED_(Print::print(arguments...));
    }
    size_t printed() { return 0; }
#ifdef __AVR__
    /* Print makes a 32-bit division for each figure, which is three times as slow as this. */
    size_t printed(int value) {
        char text[sizeof "-32768"];
        return VK16_PRINTED_(write(itoa(value, text, 10)));
    }
#endif

    /* A Printable may call print() from inside a print(). Only the outermost shows the line. */
    bool startPrint() {
        const bool nested = stream_.in_print;
        stream_.in_print = true;
        return nested;
    }
    template <typename... Arguments>
    size_t endPrint(bool nested, size_t written, const Arguments &...arguments) {
        stream_.in_print = nested;
        endNumber(arguments...);
        if (written)
            vk16_stream_show_(&core_, &stream_);
        return written;
    }

    /* What the stream cannot tell from the text: a float's decimals end with its print(), and an
     * integer in another base has letters for figures, none of which may be cut off. */
    template <typename... Other> void endNumber(const Other &...) {}
    void endNumber(const float &) {
        endFraction();
    }
    void endNumber(const double &) {
        endFraction();
    }
    template <typename Number, typename Base> void endNumber(const Number &, const Base &) {
        if (Number(1) / 2 != 0)
            endFraction();
        else if (stream_.text.lost)
            stream_.number_cut = true;
    }
    void endFraction() {
        if (stream_.text.next < core_.digits) /* or else no figure of another number can join it */
            stream_.in_fraction = false;
    }
};

#endif
