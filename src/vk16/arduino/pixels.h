/* The methods for a matrix. Each is the C call of the like name: matrix.h has the contracts. */
#ifndef VK16_ARDUINO_PIXELS_H
#define VK16_ARDUINO_PIXELS_H

#include "numbers.h"

template <typename Display> class VK16xxPixels_ {
  public:
    vk16_status_t setPixel(VK16xxByte_ x, VK16xxByte_ y, bool on = true) {
        return vk16_painted_(vk16_set_pixel(vk16_matrix_(), x, y, on));
    }
    bool getPixel(VK16xxByte_ x, VK16xxByte_ y) const {
        return vk16_get_pixel(vk16_matrix_(), x, y);
    }
    vk16_status_t setPixels(const uint8_t *rows) {
        return vk16_painted_(vk16_set_pixels(vk16_matrix_(), rows));
    }
    vk16_status_t setOrientation(VK16xxByte_ quarterTurns, bool mirrored = false) {
        return vk16_painted_(vk16_set_orientation(vk16_matrix_(), quarterTurns, mirrored));
    }

    VK16_ADDRESSABLE_(setPixel, )
    VK16_ADDRESSABLE_(getPixel, const)
    VK16_ADDRESSABLE_(setOrientation, )

  private:
    vk16_t *vk16_matrix_() { return &static_cast<Display *>(this)->vk16_core_; }
    const vk16_t *vk16_matrix_() const { return &static_cast<const Display *>(this)->vk16_core_; }
    vk16_status_t vk16_painted_(vk16_status_t status) {
        return static_cast<Display *>(this)->vk16_drawn_(status);
    }
};

#endif
