/* Several displays as one. ../joined.h says which calls it has, and which belong to its parts. */
#ifndef VK16_ARDUINO_JOINED_H
#define VK16_ARDUINO_JOINED_H

#include "ui.h"

class VK16xxJoined : public VK16xxUI {
  public:
    /* Two to eight displays, from the left. They must last as long as this does. */
    template <typename... More>
    VK16xxJoined(VK16xx &first, VK16xx &second, More &...more)
        : parts_{&first.core_, &second.core_, &static_cast<VK16xx &>(more).core_...},
          count_(2 + sizeof...(more)) {
        static_assert(2 + sizeof...(more) <= MostParts, "at most eight displays can be joined");
    }

    /* The C object points into this one, so it cannot be moved. */
    VK16xxJoined(VK16xxJoined &&) = delete;

    /* Clears the parts, and begins those that have not begun. A part whose key events you want
     * needs its own begin() and update(). */
    vk16_status_t begin() {
        endOutput();
        return vk16_begin_joined(&core_, parts_, count_);
    }

  private:
    static constexpr uint8_t MostParts = 8;

    vk16_t *parts_[MostParts];
    uint8_t count_;
};

#endif
