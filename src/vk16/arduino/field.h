/* What display.field(first, count) gives: the show methods, for those digits alone. */
#ifndef VK16_ARDUINO_FIELD_H
#define VK16_ARDUINO_FIELD_H

#include "lite.h"

/* It may be kept, as in auto score = display.field(2, 2), for as long as the display stays where it
 * is. It holds no more than its arguments. */
class VK16xxLite::Field : public VK16xxShows_<VK16xxLite::Field> {
  public:
    /* Blanks the digits. Unlike the display's clear(), it leaves icons alone. */
    vk16_status_t clear() { return show(""); }

  protected:
    friend class VK16xxLite;
    friend class VK16xxShows_<Field>;

    Field(VK16xxLite &display, uint8_t first, uint8_t count)
        : vk16_display_(&display), vk16_first_(first), vk16_count_(count) {}

    /* A field that passes the display's end gives a null pointer, which every C call refuses. */
    vk16_t *vk16_open_() {
        vk16_t *d = &vk16_display_->vk16_core_;
        return vk16_set_field(d, vk16_first_, vk16_count_) == VK16_OK ? d : nullptr;
    }
    vk16_status_t vk16_close_(vk16_status_t status, bool drew) {
        if (drew)
            status = vk16_display_->vk16_close_(status, true);
        vk16_set_field(&vk16_display_->vk16_core_, 0, 0);
        return status;
    }

    VK16xxLite *vk16_display_;
    uint8_t vk16_first_, vk16_count_;
};

inline VK16xxLite::Field VK16xxLite::field(VK16xxByte_ first, VK16xxByte_ count) {
    return Field(*this, first, count);
}

#endif
