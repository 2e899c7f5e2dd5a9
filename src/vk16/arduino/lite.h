/*
 * VK16xxLite: one display. Each method is the C call of the like name, whose header has its
 * contract. It acts at once, and a method that draws also repairs the chip when that is due. The
 * show methods are in shows.h, and those for a matrix in pixels.h.
 *
 * Private names start with vk16_ in all the classes, so that none hides a global from a subclass.
 */
#ifndef VK16_ARDUINO_LITE_H
#define VK16_ARDUINO_LITE_H

#include "pixels.h"
#include "shows.h"
#include "wire.h"

class VK16xxLite;

/* What a display tells its listener, which is how the classes above it learn of its calls without a
 * virtual function. Each concerns the digits of the C object's present field. */
enum VK16xxNews_ : uint8_t {
    VK16_PRINTED_ON_, /* by the display's own Print */
    VK16_SHOWN_ON_,   /* by any other call */
    VK16_RESTARTED_   /* it begins, has ended, or is about to leave its object */
};

/* How a joined display learns of the calls that are made on it and on its parts. */
struct VK16xxLink_ {
    enum VK16xxCall_ : uint8_t {
        VK16_DREW_, /* on the present field */
        VK16_BEGINS_,
        VK16_ENDED_,
        VK16_UPDATES_, /* at the time that the number gives */
        VK16_PRESETS_, /* its brightness, to that number from 0 to 15 */
        VK16_LEAVES_,  /* the object that it is in */
        VK16_ARRIVES_
    };
    vk16_status_t (*vk16_call_)(VK16xxLite &display, VK16xxCall_ call, uint16_t number);
};

class VK16xxLite : public VK16xxShows_<VK16xxLite>, public VK16xxPixels_<VK16xxLite> {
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
    VK16xxLite(const vk16_chip_t &chip, VK16xxByte_ digits, VK16xxPin_ dio, VK16xxPin_ clk,
               VK16xxPin_ stb = VK16_NO_PIN)
        : VK16xxLite() {
        vk16_describe_as_(&chip, digits, dio, clk, stb);
    }
    VK16xxLite(const vk16_chip_t &chip, const vk16_panel_t &panel, VK16xxPin_ dio, VK16xxPin_ clk,
               VK16xxPin_ stb = VK16_NO_PIN)
        : VK16xxLite() {
        vk16_describe_as_(&chip, panel, dio, clk, stb);
    }
    VK16xxLite(const vk16_chip_t &chip, Anode anode, VK16xxPin_ dio, VK16xxPin_ clk,
               VK16xxPin_ stb = VK16_NO_PIN)
        : VK16xxLite() {
        vk16_describe_as_(&chip, anode, dio, clk, stb);
    }
    VK16xxLite(const vk16_chip_t &chip, Matrix size, VK16xxPin_ dio, VK16xxPin_ clk,
               VK16xxPin_ stb = VK16_NO_PIN)
        : VK16xxLite() {
        vk16_describe_as_(&chip, size, dio, clk, stb);
    }

    /* On a shared I²C bus: Wire in place of the pins, and a 16K33's address. The wiring is any of
     * the four kinds above. */
    template <typename Wiring, typename Bus, typename Route = VK16xxWire_<Bus>>
    VK16xxLite(const vk16_chip_t &chip, const Wiring &wiring, Bus &bus, VK16xxByte_ address = 0x70)
        : VK16xxLite() {
        const bool described = vk16_describe_as_(vk16_i2c_record_(&chip, Route::transfer, address),
                                                 wiring, VK16_I2C_PINS_);
        vk16_use_i2c_(&vk16_core_, described, Route::transfer, &bus, address);
    }

    /* A display to be described later: displays[i] = VK16xxLite(chip, ...), and then begin(). */
    VK16xxLite() { memset(static_cast<void *>(this), 0, sizeof *this); }

    /* Two copies would each send their own picture. Pass a reference, or move it. The object that
     * it has left is then as if it had never been described. */
    VK16xxLite(const VK16xxLite &) = delete;
    VK16xxLite(VK16xxLite &&other) : VK16xxLite() { vk16_take_over_(other); }
    VK16xxLite &operator=(VK16xxLite &&other) {
        if (this != &other)
            vk16_take_over_(other);
        return *this;
    }

    /* Clears the display and switches it on: at full brightness, unless another was set while it
     * had not begun. Called again it keeps the glyphs, orientation, clock limit and 7-segment mode.
     */
    vk16_status_t begin() {
        return vk16_is_linked_() ? vk16_tell_link_(VK16xxLink_::VK16_BEGINS_) : vk16_begin_();
    }

    /* Switches off and lets the pins float, so that a module's supply can be cut. */
    vk16_status_t end() {
        vk16_note_use_<VK16_ENDING_>();
        const bool hadBegun = vk16_core_.begun;
        const vk16_status_t status = vk16_end(&vk16_core_);
        if (hadBegun) {
            vk16_tell_(VK16_RESTARTED_);
            vk16_tell_link_(VK16xxLink_::VK16_ENDED_);
        }
        return status;
    }

    /* Call it in loop(), and the display repairs itself even while nothing is drawn. The second
     * form is for a sketch that keeps its own time, because millis() stands still while it sleeps.
     * After that form, drawing leaves the repairs to it. */
#if VK16_HAS_MILLIS_
    vk16_status_t update() {
        return vk16_update(&vk16_core_, vk16_take_time_(millis(), false));
    }
#endif
    vk16_status_t update(unsigned long nowMs) {
        return vk16_update(&vk16_core_, vk16_take_time_(nowMs, true));
    }

    /* Serial.println(VK16xx::explain(display.begin())); */
    static vk16_flash_text_t_ *explain(vk16_status_t status) {
        const bool besideWire = status == VK16_NO_CHIP && vk16_wire_is_on_();
        return vk16_flash_text_of_(besideWire ? vk16_no_chip_beside_wire_
                                              : vk16_status_text_P(status));
    }

    /* Which part of a panel made begin() refuse it: VK16xx::explain(vk16_vk1628, panel) */
    static vk16_flash_text_t_ *explain(const vk16_chip_t &chip, const vk16_panel_t &panel) {
        return vk16_flash_text_of_(vk16_panel_fault_text_P(vk16_check_panel(&chip, &panel)));
    }

    /* field(2, 2).show(15) changes the third and fourth digits alone. See vk16_set_field. */
    class Field;
    Field field(VK16xxByte_ first, VK16xxByte_ count);

    vk16_status_t clear() {
        const vk16_status_t status = vk16_clear(&vk16_core_);
        return vk16_close_(status, status == VK16_OK);
    }

    vk16_status_t setSegments(VK16xxByte_ digit, VK16xxWord_ segments) {
        return vk16_drawn_(vk16_set_segments(&vk16_core_, digit, segments));
    }
    uint16_t getSegments(VK16xxByte_ digit) const {
        return vk16_get_segments(&vk16_core_, digit);
    }
    static uint16_t segmentsOf(char character) {
        return vk16_segments_of(character);
    }
    vk16_status_t setDot(VK16xxByte_ digit, bool on = true) {
        return vk16_drawn_(vk16_set_dot(&vk16_core_, digit, on));
    }
    vk16_status_t setColon(bool on) {
        return vk16_drawn_(vk16_set_colon(&vk16_core_, on));
    }
    vk16_status_t setIcon(VK16xxByte_ icon, bool on) {
        return vk16_drawn_(vk16_set_icon(&vk16_core_, icon, on));
    }
    vk16_status_t setLed(VK16xxByte_ grid, VK16xxByte_ seg, bool on) {
        return vk16_drawn_(vk16_set_led(&vk16_core_, grid, seg, on));
    }
    bool getLed(VK16xxByte_ grid, VK16xxByte_ seg) const {
        return vk16_get_led(&vk16_core_, grid, seg);
    }
    vk16_status_t writeRam(VK16xxByte_ address, const uint8_t *bytes, VK16xxByte_ count) {
        return vk16_drawn_(vk16_write_ram(&vk16_core_, address, bytes, count));
    }

    /* With false, drawing waits for flush(), flushFixed() or update(). */
    void setAutoFlush(bool on) {
        vk16_note_use_<VK16_FLUSHING_BY_HAND_>();
        vk16_flags_.flushesByHand = !on;
    }
    vk16_status_t flush() {
        return vk16_flush(&vk16_core_);
    }
    vk16_status_t flushFixed() {
        return vk16_flush_fixed(&vk16_core_);
    }
    vk16_status_t refresh() {
        return vk16_refresh(&vk16_core_);
    }

    /* Before begin(), these set the brightness that it will start with. */
    vk16_status_t setBrightness(VK16xxByte_ level) {
        return level > 7 ? VK16_BAD_ARGUMENT : vk16_set_level_(static_cast<uint8_t>(2 * level + 1));
    }
    vk16_status_t setBrightness16(VK16xxByte_ level) {
        return level > 15 ? VK16_BAD_ARGUMENT : vk16_set_level_(level);
    }
    uint8_t getBrightness() const {
        return vk16_get_brightness(&vk16_core_);
    }
    uint8_t getBrightness16() const {
        return vk16_get_brightness_16(&vk16_core_);
    }

    vk16_status_t setOn(bool on) {
        return vk16_set_on(&vk16_core_, on);
    }
    vk16_status_t sleep() {
        return vk16_sleep(&vk16_core_);
    }
    vk16_status_t wake() {
        return vk16_wake(&vk16_core_);
    }
    vk16_status_t setUpsideDown(bool on) {
        return vk16_drawn_(vk16_set_upside_down(&vk16_core_, on));
    }
    vk16_status_t setGlyphs(const vk16_glyph_t *glyphs) {
        return vk16_set_glyphs(&vk16_core_, glyphs);
    }
    vk16_status_t limitClock(VK16xxWord_ khz) {
        return khz == uint16_t(-1) ? VK16_BAD_ARGUMENT : vk16_limit_clock(&vk16_core_, khz);
    }
    vk16_status_t set7SegmentMode(bool on) {
        return vk16_set_7_segment_mode(&vk16_core_, on);
    }
    vk16_status_t setChipBlink(VK16xxWord_ phaseMs) {
        return vk16_set_chip_blink(&vk16_core_, phaseMs);
    }

    /* A bit for each held key, and 0 on any error. The second form tells which. */
    uint32_t readKeys() {
        uint32_t keys;
        readKeys(keys);
        return keys;
    }
    vk16_status_t readKeys(uint32_t &keys) {
        vk16_note_use_<VK16_KEYS_READ_>();
        return vk16_read_keys(&vk16_core_, &keys);
    }

    VK16_ADDRESSABLE_(field, )
    VK16_ADDRESSABLE_(setSegments, )
    VK16_ADDRESSABLE_(getSegments, const)
    VK16_ADDRESSABLE_(setDot, )
    VK16_ADDRESSABLE_(setIcon, )
    VK16_ADDRESSABLE_(setLed, )
    VK16_ADDRESSABLE_(getLed, const)
    VK16_ADDRESSABLE_(writeRam, )
    VK16_ADDRESSABLE_(setBrightness, )
    VK16_ADDRESSABLE_(setBrightness16, )
    VK16_ADDRESSABLE_(limitClock, )

  private:
    friend class VK16xx;
    friend class VK16xxUI;
    friend class VK16xxJoined;
    friend class VK16xxGFX;
    template <typename> friend class VK16xxPlays_;
    friend class VK16xxShows_<VK16xxLite>;
    friend class VK16xxPixels_<VK16xxLite>;

    vk16_t vk16_core_; /* first, so that a pointer to it is one to the display */
    void (*vk16_listener_)(VK16xxLite &, VK16xxNews_); /* set once there is a need */
    VK16xxLink_ *vk16_link_;                           /* in a joined display and in its parts */
    struct VK16xxFlags_ {
        bool hasShown : 1;  /* since a VK16xx last looked, so that its line has ended */
        bool isInPrint : 1; /* a print() of a VK16xx is under way, and its end will show the line */
        bool isUI : 1;      /* for a joined display, which drives its parts' jobs */
        bool flushesByHand : 1;
        bool hasOwnClock : 1;        /* the last update() was given the time */
        bool brightnessIsPreset : 1; /* it was set while the display had not begun */
    } vk16_flags_;

    VK16_ALWAYS_INLINE_ void vk16_tell_(VK16xxNews_ news) {
        if (news != VK16_PRINTED_ON_)
            vk16_flags_.hasShown = true;
        if (vk16_uses_<VK16_LISTENING_>() && vk16_listener_)
            vk16_listener_(*this, news);
    }
    VK16_ALWAYS_INLINE_ bool vk16_is_linked_() const {
        return vk16_uses_<VK16_JOINING_>() && vk16_link_;
    }
    VK16_ALWAYS_INLINE_ vk16_status_t vk16_tell_link_(VK16xxLink_::VK16xxCall_ call,
                                                      uint16_t number = 0) {
        return vk16_is_linked_() ? vk16_link_->vk16_call_(*this, call, number) : VK16_OK;
    }
    VK16_ALWAYS_INLINE_ void vk16_drew_(VK16xxNews_ how) {
        vk16_tell_(how);
        vk16_tell_link_(VK16xxLink_::VK16_DREW_);
    }

    vk16_status_t vk16_begin_() {
        const bool preset = vk16_uses_<VK16_PRESET_BRIGHTNESS_>() && vk16_flags_.brightnessIsPreset;
        if (preset)
            vk16_flags_.brightnessIsPreset = false;
        vk16_tell_(VK16_RESTARTED_);
        return vk16_start_(&vk16_core_, preset);
    }

    /* Gives the time's lowest 16 bits, which are all that anything needs. */
    VK16_ALWAYS_INLINE_ uint16_t vk16_take_time_(unsigned long nowMs, bool byOwnClock) {
        if (byOwnClock)
            vk16_note_use_<VK16_OWN_CLOCK_>();
        if (vk16_uses_<VK16_OWN_CLOCK_>())
            vk16_flags_.hasOwnClock = byOwnClock;
        return static_cast<uint16_t>(nowMs);
    }
    VK16_ALWAYS_INLINE_ bool vk16_goes_by_millis_() const {
        return VK16_HAS_MILLIS_ && !(vk16_uses_<VK16_OWN_CLOCK_>() && vk16_flags_.hasOwnClock);
    }

    /* The end of every call that draws. A fault in sending matters more than the drawing's status.
     */
    vk16_status_t vk16_drawn_(vk16_status_t status) {
        if (vk16_uses_<VK16_FLUSHING_BY_HAND_>() && vk16_flags_.flushesByHand)
            return status;
        return vk16_first_trouble_(vk16_send_drawing_(), status);
    }
    VK16_ALWAYS_INLINE_ vk16_status_t vk16_send_drawing_() {
        return vk16_goes_by_millis_() ? vk16_update(&vk16_core_, vk16_now_ms_())
                                      : vk16_flush(&vk16_core_);
    }

    /* Before and after a show. */
    vk16_t *vk16_open_() {
        return &vk16_core_;
    }
    vk16_status_t vk16_close_(vk16_status_t status, bool drew) {
        if (drew)
            vk16_drew_(VK16_SHOWN_ON_);
        return vk16_drawn_(status);
    }

    VK16_ALWAYS_INLINE_ vk16_status_t vk16_set_level_(uint8_t level) {
        vk16_note_use_<VK16_PRESET_BRIGHTNESS_>();
        return vk16_set_or_preset_(level);
    }
    vk16_status_t vk16_set_or_preset_(uint8_t level) {
        if (vk16_core_.begun || !vk16_core_.chip)
            return vk16_set_brightness_16(&vk16_core_, level);
        vk16_note_brightness_(&vk16_core_, level);
        vk16_flags_.brightnessIsPreset = true;
        return vk16_tell_link_(VK16xxLink_::VK16_PRESETS_, level);
    }

    /* What the classes above add to either object ends, unless they take that over as well. */
    void vk16_take_over_(VK16xxLite &other) {
        vk16_tell_(VK16_RESTARTED_);
        other.vk16_tell_(VK16_RESTARTED_);
        vk16_core_ = other.vk16_core_;
        other.vk16_core_ = vk16_t();
        vk16_flags_.flushesByHand = other.vk16_flags_.flushesByHand;
        vk16_flags_.hasOwnClock = other.vk16_flags_.hasOwnClock;
        vk16_flags_.brightnessIsPreset = other.vk16_flags_.brightnessIsPreset;
        vk16_note_use_<VK16_MOVING_>();
        if (other.vk16_is_linked_()) {
            other.vk16_tell_link_(VK16xxLink_::VK16_LEAVES_);
            if (other.vk16_link_) { /* it was a part, and this takes its place */
                vk16_link_ = other.vk16_link_;
                other.vk16_link_ = nullptr;
                vk16_tell_link_(VK16xxLink_::VK16_ARRIVES_);
            }
        }
    }

    bool vk16_describe_as_(const vk16_chip_t *chip, VK16xxByte_ digits, vk16_pin_t dio,
                           vk16_pin_t clk, vk16_pin_t stb) {
        return vk16_describe_straight_(&vk16_core_, chip, digits, dio, clk, stb);
    }
    bool vk16_describe_as_(const vk16_chip_t *chip, const vk16_panel_t &panel, vk16_pin_t dio,
                           vk16_pin_t clk, vk16_pin_t stb) {
        return vk16_describe_panel_(&vk16_core_, chip, &panel, dio, clk, stb);
    }
    bool vk16_describe_as_(const vk16_chip_t *chip, Anode anode, vk16_pin_t dio, vk16_pin_t clk,
                           vk16_pin_t stb) {
        return vk16_describe_anode_(&vk16_core_, chip, anode.digits, dio, clk, stb);
    }
    bool vk16_describe_as_(const vk16_chip_t *chip, Matrix size, vk16_pin_t dio, vk16_pin_t clk,
                           vk16_pin_t stb) {
        return vk16_describe_matrix_(&vk16_core_, chip, size.grids, size.segs, dio, clk, stb);
    }
};

#endif
