// A size benchmark: ModuleClock's job, as a sketch for the library TM1637Display does it.
#include <VK16xx_TM1637Display.h>

TM1637Display display(3, 2);

void setup() {
    display.setBrightness(7);
}

void loop() {
    const unsigned long seconds = millis() / 1000;
    const int time = int(seconds / 3600 % 24 * 100 + seconds / 60 % 60);
    display.showNumberDecEx(time, seconds % 2 == 0 ? 0b01000000 : 0, true);
}
