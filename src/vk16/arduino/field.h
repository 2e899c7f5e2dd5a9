/* What display.field(first, count) gives: the show methods, for those digits alone. */
#ifndef VK16_ARDUINO_FIELD_H
#define VK16_ARDUINO_FIELD_H

#include "display.h"

/* It may be kept, as in auto score = display.field(2, 2). It holds no more than its arguments. */
class VK16xx::Field : public VK16xxShows_<VK16xx::Field> {
  public:
    /* Blanks the digits. Unlike the display's clear(), it leaves icons alone. */
    vk16_status_t clear() { return show(""); }

  protected:
    friend class VK16xx;
    friend class VK16xxShows_<Field>;

    Field(VK16xx &display, unsigned long first, unsigned long count)
        : display_(&display), first_(orTooMany(first)), count_(orTooMany(count)) {}

    /* A field that passes the display's end gives a null pointer, which every C call refuses. */
    vk16_t *open() {
        vk16_t *d = &display_->core_;
        return vk16_set_field(d, first_, count_) == VK16_OK ? d : nullptr;
    }
    void close() { vk16_set_field(&display_->core_, 0, 0); }

    void replaced(bool drew) {
        if (drew)
            display_->replacedField();
        close();
    }

    VK16xx *display_;
    uint8_t first_, count_;
};

inline VK16xx::Field VK16xx::field(unsigned long first, unsigned long count) {
    return Field(*this, first, count);
}

#endif
