// Uses the descriptions that PanelFinder printed. finder_test.c pastes each into a namespace of
// found.h, lists them there in DISPLAYS, and sends a letter and an argument on each line.
#include <VK16xx.h>

#include "found.h"

VK16xx *chosen = DISPLAYS[0];

long perform(char command, const String &argument) {
    switch (command) {
    case 'b':
        chosen = DISPLAYS[argument.toInt()];
        return chosen->begin();
    case 's':
        return chosen->show(argument);
    case 'i':
        return chosen->setIcon(argument.toInt(), true);
    default:
        return chosen->readKeys();
    }
}

void setup() {
    Serial.begin(115200);
}

void loop() {
    if (Serial.available()) {
        const char command = Serial.read();
        const long result = perform(command, Serial.readStringUntil('\n'));
        Serial.print('=');
        Serial.println(result);
    }
}
