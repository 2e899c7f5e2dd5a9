/*
 * Text and shapes on a matrix, from the Adafruit GFX library. Only a sketch that includes this file
 * needs that library.
 *
 *     VK16xx matrix(vk16_ht16k33, vk16_matrix_16k33_8x8, Wire);
 *     VK16xxGFX canvas(matrix);
 *
 * As on Adafruit's own displays, what is drawn shows at writeDisplay(). The matrix keeps its own
 * methods, such as begin() and setBrightness().
 */
#ifndef VK16XX_GFX_H
#define VK16XX_GFX_H

#include <Adafruit_GFX.h>

#include "VK16xx.h"

class VK16xxGFX : public Adafruit_GFX {
  public:
    explicit VK16xxGFX(VK16xxLite &matrix)
        : Adafruit_GFX(matrix.getWidth(), matrix.getHeight()), vk16_matrix_(matrix) {}

    /* 0 is dark. With two colours, VK16_RED and VK16_YELLOW are those, and all else is green. */
    void drawPixel(int16_t x, int16_t y, uint16_t color) override {
        if (x < 0 || y < 0 || x >= _width || y >= _height)
            return;
        const uint8_t turns = getRotation();
        const uint8_t left = (uint8_t)(turns >= 2 ? _width - 1 - x : x);
        const uint8_t top = (uint8_t)(turns == 1 || turns == 2 ? _height - 1 - y : y);
        const uint8_t column = turns % 2 ? top : left, row = turns % 2 ? left : top;
        vk16_t *const d = &vk16_matrix_.vk16_core_;
        if ((color == VK16_RED || color == VK16_YELLOW) && vk16_is_bicolor(d))
            vk16_set_pixel_color(d, column, row, (uint8_t)color);
        else
            vk16_set_pixel(d, column, row, color != 0);
    }

    /* These two also take the matrix's size again, which its setOrientation() may have changed. */
    void setRotation(uint8_t turns) override {
        Adafruit_GFX::setRotation(turns);
        _width = turns % 2 ? vk16_matrix_.getHeight() : vk16_matrix_.getWidth();
        _height = turns % 2 ? vk16_matrix_.getWidth() : vk16_matrix_.getHeight();
    }
    void fillScreen(uint16_t color) override {
        setRotation(getRotation());
        Adafruit_GFX::fillScreen(color);
    }

    /* Like the matrix's own drawing, it also repairs the chip when that is due. A display that is
     * no matrix gives VK16_BAD_ARGUMENT. */
    vk16_status_t writeDisplay() {
        return vk16_matrix_.getWidth() ? vk16_matrix_.vk16_send_drawing_() : VK16_BAD_ARGUMENT;
    }

  private:
    VK16xxLite &vk16_matrix_;
};

#endif
