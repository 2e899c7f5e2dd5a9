// PanelFinder: works out how an unknown board is wired, and prints a VK16_PANEL to paste.
//
//   Chip         Arduino
//   DIO or DAT   2
//   CLK          3
//   STB          4 (if the chip has one)
//
// On an ESP8266 or ESP32 take GPIO 13 and 14 in place of 2 and 3, which booting and Serial need.
//
// Upload this, open the Serial Monitor at 9600 baud, and answer its questions. It lights the LEDs
// one by one, and leaves out those that follow from what you have said. It knows every
// chip but the 16K33s, which need I²C.
#include <VK16xx.h>

#include "Dialogue.h"
#include "LineReader.h"

Board board(2, 3, 4); // DIO, CLK, STB
Dialogue dialogue(Serial, board);
LineReader reader(Serial);
bool greeted = false;

void handleKey(vk16_event_t event) {
    if (event.type == VK16_PRESS)
        dialogue.keyPressed(event.key);
}

void setup() {
    Serial.begin(9600);
    board.onKey(handleKey);
}

void loop() {
    if (!greeted && Serial) { // a Leonardo's Serial is ready once the monitor is open
        greeted = true;
        dialogue.begin();
    }
    if (reader.poll())
        dialogue.lineTyped(reader.line());
    board.update();
}
