/* A stand-in for Adafruit GFX, with the few members that the adapter and its example use. It has no
 * font: a character is 6 pixels wide, and its first column shows its code, with bit 0 at the top.
 */
#ifndef TEST_GFX_STAND_IN_H
#define TEST_GFX_STAND_IN_H

#include <Arduino.h>

class Adafruit_GFX : public Print {
  public:
    Adafruit_GFX(int16_t w, int16_t h) : WIDTH(w), HEIGHT(h), _width(w), _height(h) {}

    virtual void drawPixel(int16_t x, int16_t y, uint16_t color) = 0;
    virtual void setRotation(uint8_t turns) {
        rotation = turns % 4;
        _width = turns % 2 ? HEIGHT : WIDTH;
        _height = turns % 2 ? WIDTH : HEIGHT;
    }
    virtual void fillScreen(uint16_t color) {
        for (int16_t i = 0; i < _width * _height; i++)
            drawPixel(i % _width, i / _width, color);
    }
    size_t write(uint8_t character) override {
        for (uint8_t bit = 0; bit < 8; bit++)
            if (character >> bit & 1)
                drawPixel(cursorX, cursorY + bit, 0xFFFF);
        cursorX += 6;
        return 1;
    }

    void setCursor(int16_t x, int16_t y) { cursorX = x, cursorY = y; }
    int16_t getCursorX() const { return cursorX; }
    void setTextWrap(bool) {} /* it never wraps */
    uint8_t getRotation() const { return rotation; }
    int16_t width() const { return _width; }
    int16_t height() const { return _height; }

  protected:
    const int16_t WIDTH, HEIGHT;
    int16_t _width, _height;

  private:
    int16_t cursorX = 0, cursorY = 0;
    uint8_t rotation = 0;
};

#endif
