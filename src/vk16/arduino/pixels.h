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
    vk16_status_t setPixelColor(VK16xxByte_ x, VK16xxByte_ y, VK16xxByte_ color) {
        return vk16_painted_(vk16_set_pixel_color(vk16_matrix_(), x, y, color));
    }
    uint8_t getPixelColor(VK16xxByte_ x, VK16xxByte_ y) const {
        return vk16_get_pixel_color(vk16_matrix_(), x, y);
    }

    /* An array needs no size. */
    template <size_t size> vk16_status_t setPicture(const uint8_t (&rows)[size]) {
        return setPicture(rows, size);
    }
    template <size_t size> vk16_status_t setPicture_P(const uint8_t (&rowsInFlash)[size]) {
        return setPicture_P(rowsInFlash, size);
    }
    vk16_status_t setPicture(const uint8_t *rows, VK16xxByte_ size) {
        return vk16_painted_(vk16_set_picture(vk16_matrix_(), rows, size));
    }
    vk16_status_t setPicture_P(const uint8_t *rowsInFlash, VK16xxByte_ size) {
        return vk16_painted_(vk16_set_picture_P(vk16_matrix_(), rowsInFlash, size));
    }
    vk16_status_t setPixels(const uint8_t *rows) {
        return vk16_painted_(vk16_set_pixels(vk16_matrix_(), rows));
    }
    vk16_status_t setPixels_P(const uint8_t *rowsInFlash) {
        return vk16_painted_(vk16_set_pixels_P(vk16_matrix_(), rowsInFlash));
    }

    vk16_status_t setOrientation(VK16xxByte_ quarterTurns, bool mirrored = false) {
        return vk16_painted_(vk16_set_orientation(vk16_matrix_(), quarterTurns, mirrored));
    }
    uint8_t getWidth() const { return vk16_get_width(vk16_matrix_()); }
    uint8_t getHeight() const { return vk16_get_height(vk16_matrix_()); }
    bool isBicolor() const { return vk16_is_bicolor(vk16_matrix_()); }

    VK16_ADDRESSABLE_(setPixel, )
    VK16_ADDRESSABLE_(setPixelColor, )
    VK16_ADDRESSABLE_(getPixelColor, const)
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
