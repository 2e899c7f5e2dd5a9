// TwoDisplays: three-wire chips can share DIO and CLK, so each further one costs a single pin.
//
//   Arduino   left VK1628   right VK1628
//   2         DIO           DIO
//   3         CLK           CLK
//   4         STB
//   5                       STB
//
// Each has common-cathode digits on GRID1..4 and SEG1..8.
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
#include <VK16xx.h>

const int DIO = 2, CLK = 3, LEFT_STB = 4, RIGHT_STB = 5;

VK16xx left(vk16_vk1628, 4, DIO, CLK, LEFT_STB);
VK16xx right(vk16_vk1628, 4, DIO, CLK, RIGHT_STB);

void setup() {
    // A chip listens while its STB is low, and a pin floats until its display begins. So raise
    // every other STB before the first begin(), or that chip may answer along with the first.
    digitalWrite(RIGHT_STB, HIGH);
    pinMode(RIGHT_STB, OUTPUT);

    Serial.begin(9600);
    Serial.print(F("Left: "));
    Serial.println(VK16xx::explain(left.begin()));
    Serial.print(F("Right: "));
    Serial.println(VK16xx::explain(right.begin()));

    left.show(F("SEC"));
}

void loop() {
    right.showFixed(int(millis() / 100 % 10000), 1); // tenths of a second
    left.update();
    right.update();
}
