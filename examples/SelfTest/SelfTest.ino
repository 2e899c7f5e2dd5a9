// SelfTest: finds out which kind of chip answers, and why a display stays dark.
//
//   Chip              Arduino   ESP8266   ESP32
//   DIO, DAT or DIN   2         GPIO4     GPIO18
//   CLK               3         GPIO5     GPIO19
//   STB, if it has    4         GPIO14    GPIO23
//   VCC and GND       5V, GND   see extras/docs/chips.md
//
// A module with SDA and SCL goes on your board's SDA and SCL pins, and needs: Tester tester(Wire);
//
// Connect one display, upload this, and open the Serial Monitor at 9600 baud.
// To test again, press the board's reset button.
#include <VK16xx.h>
#include <Wire.h>

#include "Tester.h"

Tester tester(2, 3, 4); // DIO, CLK, STB

void setup() {
    Serial.begin(9600);
    while (!Serial) // a Leonardo's is ready once the monitor is open
        delay(10);
    tester.run();
}

void loop() {
    tester.update();
}
