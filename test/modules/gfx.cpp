/* Draws through the adapter for Adafruit GFX what gfx.sh asks for: a step for each letter. */
#include <VK16xx_GFX.h>
#include <Wire.h>

VK16xxLite wide(vk16_ht16k33, vk16_matrix_16k33_16x8, Wire);
VK16xxUI colored(vk16_ht16k33, vk16_matrix_16k33_bicolor, Wire, 0x71);
VK16xx digits(vk16_tm1637, 4, 2, 3);
VK16xxGFX canvas(wide), colors(colored), none(digits);

void setup() {
    Serial.begin(115200);
    wide.begin();
    colored.begin();
    digits.begin();
    Serial.println("ready");
}

/* Two pixels at the top left, and some that are outside, also if they were cut to a byte. */
void drawCorner() {
    canvas.fillScreen(0);
    canvas.drawPixel(0, 0, 1);
    canvas.drawPixel(1, 0, 0x100);
    canvas.drawPixel(-1, 2, 1);
    canvas.drawPixel(258, 2, 1);
    canvas.drawPixel(2, -254, 1);
    canvas.drawPixel(canvas.width(), 0, 1);
    canvas.drawPixel(0, canvas.height(), 1);
}

void loop() {
    const int step = Serial.read();
    if (step >= '0' && step <= '3') {
        canvas.setRotation(step - '0');
        drawCorner();
    } else if (step == 'w') {
        canvas.writeDisplay();
    } else if (step == 'o') {
        canvas.setRotation(0);
        wide.setOrientation(1);
        canvas.fillScreen(1);
    } else if (step == 'c') {
        colors.fillScreen(VK16_YELLOW);
        colors.drawPixel(0, 0, VK16_RED);
        colors.drawPixel(1, 0, VK16_GREEN);
        colors.drawPixel(2, 0, 0xFFFF);
        colors.drawPixel(3, 0, 0);
        colors.writeDisplay();
        Serial.println(colored.isBicolor() && !wide.isBicolor() ? colored.getPixelColor(4, 0) : 9);
    } else if (step == 'd') {
        none.drawPixel(0, 0, 1);
        Serial.println(none.writeDisplay() == VK16_BAD_ARGUMENT ? "refused" : "taken");
    }
}
