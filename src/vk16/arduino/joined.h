/* VK16xxJoined: several displays as one. ../joined.h says which calls it has, and which belong to
 * its parts. Its begin(), end() and update() do for each part what the part's own would. */
#ifndef VK16_ARDUINO_JOINED_H
#define VK16_ARDUINO_JOINED_H

#include "ui.h"

class VK16xxJoined : public VK16xxUI, public VK16xxLink_ {
  public:
    /* Two to eight displays, from the left. They may move, but must last as long as this does. */
    template <typename... More>
    VK16xxJoined(VK16xxLite &first, VK16xxLite &second, More &...more)
        : vk16_parts_{&first.vk16_core_, &second.vk16_core_,
                      &static_cast<VK16xxLite &>(more).vk16_core_...},
          vk16_count_(2 + sizeof...(more)) {
        static_assert(2 + sizeof...(more) <= sizeof vk16_parts_ / sizeof(vk16_t *),
                      "at most eight displays can be joined");
        vk16_describe_joined_(&vk16_core_, vk16_parts_, vk16_count_);
        vk16_link_up_();
    }

    VK16xxJoined(VK16xxJoined &&other) : VK16xxUI(), vk16_count_(0) { vk16_take_over_(other); }
    VK16xxJoined &operator=(VK16xxJoined &&other) {
        if (this != &other)
            vk16_take_over_(other);
        return *this;
    }

    ~VK16xxJoined() {
        vk16_tell_(VK16_RESTARTED_);
        vk16_let_go_();
    }

  private:
    vk16_t *vk16_parts_[8];
    uint8_t vk16_count_;

    VK16xxLite &vk16_part_(uint8_t index) {
        return *reinterpret_cast<VK16xxLite *>(vk16_parts_[index]);
    }

    /* A display that is itself joined cannot be a part, and begin() says so. */
    void vk16_link_up_() {
        vk16_note_use_<VK16_JOINING_>();
        vk16_call_ = vk16_hear_call_;
        vk16_link_ = this;
        for (uint8_t index = 0; index < vk16_count_; index++) {
            VK16xxLite &part = vk16_part_(index);
            if (!part.vk16_link_ || &vk16_whole_of_(part) != &part)
                part.vk16_link_ = this;
        }
    }
    void vk16_let_go_() {
        for (uint8_t index = 0; index < vk16_count_; index++)
            if (vk16_part_(index).vk16_link_ == this)
                vk16_part_(index).vk16_link_ = nullptr;
        vk16_count_ = 0;
        vk16_link_ = nullptr;
    }

    static VK16xxJoined &vk16_whole_of_(VK16xxLite &display) {
        return *static_cast<VK16xxJoined *>(display.vk16_link_);
    }
    static vk16_status_t vk16_hear_call_(VK16xxLite &display, VK16xxCall_ call, uint16_t number) {
        VK16xxJoined &whole = vk16_whole_of_(display);
        if (&display != &whole)
            return whole.vk16_hear_part_(display, call);
        if (call == VK16_BEGINS_)
            return whole.vk16_begin_parts_();
        if (vk16_uses_<VK16_MOVING_>() && call == VK16_LEAVES_)
            whole.vk16_let_go_();
        vk16_status_t status = VK16_OK;
        for (uint8_t index = 0, first = 0; index < whole.vk16_count_; index++) {
            VK16xxLite &part = whole.vk16_part_(index);
            status = vk16_first_trouble_(status, whole.vk16_pass_on_(part, first, call, number));
            first += part.vk16_core_.digits;
        }
        return status;
    }

    /* `first` is where the part's digits start in the whole. */
    vk16_status_t vk16_pass_on_(VK16xxLite &part, uint8_t first, VK16xxCall_ call,
                                uint16_t number) {
        VK16xxUI *ui = part.vk16_flags_.isUI ? static_cast<VK16xxUI *>(&part) : nullptr;
        switch (call) {
        case VK16_UPDATES_:
            part.vk16_flags_.hasOwnClock = vk16_flags_.hasOwnClock;
            return ui && vk16_core_.begun ? ui->vk16_do_jobs_(number) : VK16_OK;
        case VK16_PRESETS_:
            if (!vk16_uses_<VK16_PRESET_BRIGHTNESS_>())
                return VK16_OK;
            return part.vk16_set_or_preset_(static_cast<uint8_t>(number));
        case VK16_ENDED_:
            if (!vk16_uses_<VK16_ENDING_>())
                return VK16_OK;
            part.vk16_tell_(VK16_RESTARTED_);
            if (ui)
                ui->vk16_release_keys_();
            return VK16_OK;
        default:
            vk16_tell_of_field_(part, vk16_core_, -first);
            return VK16_OK;
        }
    }

    /* A part that moves leaves a null pointer in the list, until it arrives. */
    vk16_status_t vk16_hear_part_(VK16xxLite &part, VK16xxCall_ call) {
        const bool moves =
            vk16_uses_<VK16_MOVING_>() && (call == VK16_LEAVES_ || call == VK16_ARRIVES_);
        vk16_t *const sought = moves && call == VK16_ARRIVES_ ? nullptr : &part.vk16_core_;
        uint8_t index = 0, first = 0;
        for (; index < vk16_count_ && vk16_parts_[index] != sought; index++)
            first += vk16_parts_[index]->digits;
        if (index < vk16_count_) {
            if (moves)
                vk16_parts_[index] = sought ? nullptr : &part.vk16_core_;
            else if (call == VK16_DREW_ || call == VK16_BEGINS_ || call == VK16_ENDED_)
                vk16_tell_of_field_(*this, part.vk16_core_, first);
        }
        return call == VK16_BEGINS_ ? part.vk16_begin_() : VK16_OK;
    }

    /* Tells a display that the field of another was drawn on, if it has any of those digits. */
    static void vk16_tell_of_field_(VK16xxLite &display, const vk16_t &other, int offset) {
        vk16_t &d = display.vk16_core_;
        const int first = other.field_first + offset, end = other.field_end + offset;
        if (end <= 0 || first >= d.digits)
            return;
        d.field_first = static_cast<uint8_t>(first > 0 ? first : 0);
        d.field_end = static_cast<uint8_t>(end < d.digits ? end : d.digits);
        display.vk16_tell_(VK16_SHOWN_ON_);
        d.field_first = 0;
        d.field_end = d.digits;
    }

    /* A part that has begun by itself keeps its brightness and its blinking through the first
     * begin. */
    vk16_status_t vk16_begin_parts_() {
        const uint8_t digits = vk16_joined_digits_(&vk16_core_, vk16_parts_, vk16_count_);
        if (!digits)
            return VK16_BAD_ARGUMENT;
        vk16_link_up_();
        vk16_tell_(VK16_RESTARTED_);
        vk16_status_t status = VK16_OK;
        for (uint8_t index = 0; index < vk16_count_; index++) {
            VK16xxLite &part = vk16_part_(index);
            if (vk16_core_.begun || !part.vk16_core_.begun)
                status = vk16_first_trouble_(status, part.vk16_begin_());
            else
                part.vk16_tell_(VK16_SHOWN_ON_);
        }
        return vk16_first_trouble_(status, vk16_start_joined_(&vk16_core_, digits));
    }

    void vk16_take_over_(VK16xxJoined &other) {
        vk16_tell_(VK16_RESTARTED_);
        vk16_let_go_();
        memcpy(vk16_parts_, other.vk16_parts_, sizeof vk16_parts_);
        vk16_count_ = other.vk16_count_;
        VK16xxUI::vk16_take_over_(other);
        if (vk16_count_) {
            vk16_core_.joined.parts = vk16_parts_;
            vk16_link_up_();
        }
    }
};

#endif
