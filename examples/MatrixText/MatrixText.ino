// MatrixText: text that scrolls across a matrix. Install the Adafruit GFX library first.
//
//   HT16K33 backpack   Uno
//   SDA                A4
//   SCL                A5
//
// For another matrix, take its line from extras/docs/modules.md.
#include <Adafruit_GFX.h>
#include <VK16xx_GFX.h>
#include <Wire.h>

VK16xx matrix(vk16_ht16k33, vk16_matrix_16k33_8x8, Wire);
VK16xxGFX canvas(matrix); // has all of Adafruit GFX's text and shapes

int16_t left; // where the text starts

void setup() {
    matrix.begin();
    canvas.setTextWrap(false);
    left = canvas.width();
}

void loop() {
    canvas.fillScreen(0);
    canvas.setCursor(left, 0);
    canvas.print(F("Hello"));
    canvas.writeDisplay();

    const bool hasGone = canvas.getCursorX() <= 0;
    left = hasGone ? canvas.width() : left - 1;
    delay(100);
}
