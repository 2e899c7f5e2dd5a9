#include "Trial.h"

static const unsigned KEY_WAIT_MS = 5000;

static void showFor(VK16xx &display, unsigned ms) {
    for (const unsigned long start = millis(); millis() - start < ms; delay(10))
        display.update();
}

// The library refuses the LEDs that the chip does not have.
static void lightEverything(VK16xx &display) {
    Serial.println(F("Every segment should be lit now."));
    for (uint8_t grid = 1; grid <= 16; grid++)
        for (uint8_t seg = 1; seg <= 16; seg++)
            display.setLed(grid, seg, true);
    showFor(display, 2000);
}

// With the same figure in every digit, it does not matter how many digits the module has.
static void count(VK16xx &display, uint8_t digits) {
    Serial.println(F("Every digit should now count from 0 to 9."));
    display.clear();
    for (char figure = '0'; figure <= '9'; figure++) {
        for (uint8_t digit = 0; digit < digits; digit++)
            display.setSegments(digit, VK16xx::segmentsOf(figure));
        showFor(display, 300);
    }
}

static void printKeys(uint32_t keys) {
    if (!keys)
        Serial.print(F(" none"));
    for (uint8_t key = 0; key < 32; key++)
        if (keys & VK16_KEY_BIT(key)) {
            Serial.print(' ');
            Serial.print(key);
        }
    Serial.println();
}

void Trial::readKeys(VK16xx &display) {
    display.limitClock(0); // begin() sets a limit for a chip that answers only slowly
    showFor(display, 100); // until the chip has scanned its keys
    display.readKeys(keysHeld);
    const unsigned long start = micros();
    for (unsigned read = 0; read < READS; read++) {
        uint32_t keys;
        if (display.readKeys(keys) != VK16_OK)
            failedReads++;
        else if (keys != keysHeld)
            differentReads++;
        if (read % 100 == 0)
            yield(); // or an ESP8266's watchdog might restart it
    }
    usPerRead = (micros() - start) / READS;

    if (failedReads || differentReads) {
        Serial.println(
            F("The key reads do NOT agree. Unless you touched a key, the lines are bad."));
        Serial.println(F("Try shorter wires, and 10k from each line to VCC."));
        if (display.limitClock(100) != VK16_BAD_ARGUMENT) // which it is on Wire
            Serial.println(F("The rest runs slowly. If that works, use display.limitClock(100);"));
    } else {
        Serial.println(F("A thousand key reads at full speed all agree."));
    }
}

// It ends after a while without a new key, and at the latest when every key has been new once.
void Trial::echoKeys(VK16xx &display) {
    Serial.println(F("If the module has keys, press each one now."));
    uint32_t before = keysHeld;
    for (unsigned long since = millis(); millis() - since < KEY_WAIT_MS; showFor(display, 20)) {
        const uint32_t held = display.readKeys(), pressed = held & ~before;
        before = held;
        if (!pressed)
            continue;
        Serial.print(F("Key"));
        printKeys(pressed);
        display.clear();
        display.field(0, 2).show(__builtin_ctzl(pressed));
        if (pressed & ~keysPressed)
            since = millis();
        keysPressed |= pressed;
    }
}

void Trial::run(VK16xx &display, uint8_t digits, bool hasKeys) {
    *this = {};
    begun = display.begin();
    if (begun != VK16_OK) {
        Serial.print(F("The library cannot start it: "));
        Serial.println(VK16xx::explain(begun));
        return;
    }
    if (hasKeys)
        readKeys(display);
    lightEverything(display);
    count(display, digits);
    if (hasKeys)
        echoKeys(display);
    display.show(F("1234567890123456"));
    Serial.println(
        F("It should now read 1234 and so on, from the left. If not, it needs a panel."));
}

void Trial::reportKeys() const {
    Serial.print(F("Key reads: "));
    Serial.print(READS - failedReads - differentReads);
    Serial.print(F(" agree, "));
    Serial.print(differentReads);
    Serial.print(F(" differ, "));
    Serial.print(failedReads);
    Serial.print(F(" failed, "));
    Serial.print(usPerRead);
    Serial.println(F(" us each"));
    Serial.print(F("Keys held from the start:"));
    printKeys(keysHeld);
    Serial.print(F("Keys pressed:"));
    printKeys(keysPressed);
}
