/* VK16xx: a VK16xxLite that is also a Print, with a cursor. */
#ifndef VK16_ARDUINO_DISPLAY_H
#define VK16_ARDUINO_DISPLAY_H

#include "field.h"

class VK16xx : public VK16xxLite, public VK16xxPrint_<VK16xx>::Class {
  public:
    using VK16xxLite::VK16xxLite;
    VK16xx() {}

    VK16xx(VK16xx &&other) : VK16xx() { vk16_take_over_(other); }
    VK16xx &operator=(VK16xx &&other) {
        if (this != &other)
            vk16_take_over_(other);
        return *this;
    }

    /*
     * It lays text out from the left. After a line's end or a show(), the next output starts a
     * fresh display. A number that would lose a digit before its dot shows dashes. Each print() is
     * sent as a whole.
     */
    template <typename... Arguments> size_t print(const Arguments &...arguments) {
        const bool nested = vk16_start_print_();
        const size_t written = vk16_printed_(arguments...);
        vk16_end_number_(arguments...);
        vk16_end_print_(nested, written != 0);
        return written;
    }
    template <typename... Arguments> size_t println(const Arguments &...arguments) {
        const bool nested = vk16_start_print_();
        const size_t written = vk16_printed_(arguments...);
        vk16_end_number_(arguments...);
        const size_t ending = Print::println();
        vk16_end_print_(nested, true);
        return written + ending;
    }
    size_t write(uint8_t character) override {
        if (vk16_is_kept_from_printing_())
            return 0;
        vk16_catch_up_();
        vk16_stream_put_(&vk16_core_, &vk16_line_, character);
        vk16_end_print_(vk16_flags_.isInPrint, true);
        return 1;
    }
    using Print::write;

    /* Whether the line has been sent, and has fitted. */
    vk16_status_t printStatus() const {
        if (!vk16_core_.begun)
            return VK16_BAD_ARGUMENT;
        const bool lost =
            vk16_line_.text.lost && vk16_line_.state & VK16_HAS_LINE_ && !vk16_flags_.hasShown;
        return vk16_first_trouble_(vk16_send_status_(&vk16_core_), lost ? VK16_OVERFLOW : VK16_OK);
    }

    /* As on an LCD: what is printed next overwrites from that digit on, and the other digits stay.
     * That holds until a line's end, a clear() or a show() on the whole display. */
    vk16_status_t setCursor(VK16xxByte_ digit) {
        vk16_note_use_<VK16_CURSOR_>();
        vk16_listen_();
        vk16_catch_up_();
        const vk16_status_t status = vk16_cursor_set_(&vk16_core_, &vk16_line_, digit);
        if (status == VK16_OK)
            vk16_announce_print_(digit, static_cast<uint8_t>(digit + 1));
        return status;
    }
    VK16_ADDRESSABLE_(setCursor, )

    /* Print's flush() gives no status. update() does. */
    void flush() { VK16xxLite::flush(); }

  private:
    friend class VK16xxUI;
    friend class VK16xxPrintf_<VK16xx, Print>;

    vk16_stream_t_ vk16_line_{};

    /* Whatever else is shown ends the line. Only a line at the cursor has to hear of that at once.
     */
    void vk16_catch_up_() {
        if (vk16_flags_.hasShown) {
            vk16_flags_.hasShown = false;
            vk16_line_.state = 0;
        }
    }
    VK16_ALWAYS_INLINE_ bool vk16_is_at_cursor_() const {
        return vk16_uses_<VK16_CURSOR_>() && vk16_line_.state & VK16_AT_CURSOR_;
    }
    VK16_ALWAYS_INLINE_ static void vk16_hear_(VK16xxLite &display, VK16xxNews_ news) {
        VK16xx &self = static_cast<VK16xx &>(display);
        if (news != VK16_PRINTED_ON_ && self.vk16_is_at_cursor_()) {
            self.vk16_flags_.hasShown = false;
            vk16_cursor_give_way_(&self.vk16_core_, &self.vk16_line_);
        }
    }
    void vk16_listen_() {
        vk16_note_use_<VK16_LISTENING_>();
        if (!vk16_listener_) /* that of a VK16xxUI does this one's work too */
            vk16_listener_ = vk16_hear_;
    }

    void vk16_take_over_(VK16xx &other) {
        other.vk16_catch_up_();
        const vk16_stream_t_ line = other.vk16_line_;
        VK16xxLite::vk16_take_over_(other);
        vk16_line_ = line;
        vk16_flags_.hasShown = false;
        if (vk16_is_at_cursor_())
            vk16_listen_();
    }

    template <typename... Arguments> size_t vk16_printed_(const Arguments &...arguments) {
        return VK16_PRINTED_(Print::print(arguments...));
    }
    size_t vk16_printed_() { return 0; }
#ifdef __AVR__
    /* Print makes a 32-bit division for each figure, which is three times as slow as this. */
    size_t vk16_printed_(int value) {
        char text[sizeof "-32768"];
        return VK16_PRINTED_(write(itoa(value, text, 10)));
    }
#endif

    /* What is printed before a begin() is cleared by it. But it must not reach another display. */
    VK16_ALWAYS_INLINE_ bool vk16_is_kept_from_printing_() const {
        return vk16_is_linked_() && !vk16_core_.begun;
    }

    /* A Printable may call print() from inside a print(). Only the outermost shows the line. */
    bool vk16_start_print_() {
        const bool nested = vk16_flags_.isInPrint;
        vk16_flags_.isInPrint = true;
        return nested;
    }
    void vk16_end_print_(bool nested, bool wrote) {
        vk16_flags_.isInPrint = nested;
        if (nested || !wrote || vk16_is_kept_from_printing_())
            return;
        if (vk16_is_at_cursor_()) {
            vk16_cursor_show_(&vk16_core_, &vk16_line_);
            vk16_announce_print_(vk16_line_.origin, vk16_line_.text.next);
        } else {
            vk16_stream_show_(&vk16_core_, &vk16_line_);
            vk16_drew_(VK16_PRINTED_ON_);
        }
        vk16_drawn_(VK16_OK);
    }
    void vk16_announce_print_(uint8_t first, uint8_t end) {
        vk16_core_.field_first = first;
        vk16_core_.field_end = end;
        vk16_drew_(VK16_PRINTED_ON_);
        vk16_core_.field_first = 0;
        vk16_core_.field_end = vk16_core_.digits;
    }

    /* A float alone or with its decimals, and an integer with its base. Print may take more. */
    template <typename... Other> void vk16_end_number_(const Other &...) {}
    template <typename Number, typename... Format,
              typename Plain = decltype(VK16xxNumbers_::builtIn(*static_cast<Number *>(nullptr)))>
    void vk16_end_number_(const Number &, const Format &...) {
        if (VK16xxNumbers_::isFloat<Plain>())
            vk16_stream_end_float_(&vk16_core_, &vk16_line_);
        else if (sizeof...(Format))
            vk16_stream_end_integer_(&vk16_line_);
    }
};

#endif
