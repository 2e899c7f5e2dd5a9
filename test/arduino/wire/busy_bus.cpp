// A backpack on a Wire that cannot be used just then. Each letter on Serial asks for one call.
#include <VK16xx.h>
#include <Wire.h>

#include "addresses.h"

VK16xx display(vk16_ht16k33, 4, Wire);
volatile vk16_status_t inHandler = VK16_OK;
int number;

static void report(char letter, vk16_status_t status) {
    Serial.print(letter);
    Serial.println(status == VK16_OK ? " ok" : status == VK16_BUS_BUSY ? " busy" : " failed");
}

static uint8_t pointAtMinutes(bool stop) {
    Wire.beginTransmission(CLOCK_CHIP);
    Wire.write(1);
    return Wire.endTransmission(stop);
}

void setup() {
    Serial.begin(115200);
    display.begin();
    display.show(number);
    pinMode(2, INPUT_PULLUP);
    attachInterrupt(
        0, [] { inHandler = display.show(++number); }, FALLING);
}

void loop() {
    const int letter = Serial.read();
    if (letter == 'h')
        report('h', inHandler);
    if (letter == 's')
        report('s', display.show(number));
    if (letter == 'k') { // keeps the bus for a read, and draws before that read
        pointAtMinutes(false);
        report('k', display.show(++number));
        Wire.requestFrom(CLOCK_CHIP, 1);
        Serial.println(Wire.read(), HEX);
    }
    if (letter == 't')
        Wire.setWireTimeout(3000, true);
    if (letter == 'c') {
        const unsigned long before = millis();
        const bool answers = pointAtMinutes(true) == 0;
        Serial.print(answers ? "answers in " : "gives up in ");
        Serial.print((millis() - before + 5) / 10 * 10);
        Serial.println(" ms");
    }
}
