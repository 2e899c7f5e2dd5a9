// A subclass may use globals of any ordinary name. No private member of ours hides one.
#include <VK16xx.h>

// Each of these has been the name of a private member since.
int target = 1, done = 1, open = 1, core = 1, play = 1, wide = 1, inFlash = 1, printed = 1,
    endLine = 1, isPlaying = 1, nextTurn = 1, showClock = 1, close = 1, step = 1;

class Thermostat : public VK16xxUI {
  public:
    using VK16xxUI::VK16xxUI;
    void draw() {
        show(target + done + open + core + play + wide + inFlash + printed + endLine + isPlaying +
             nextTurn + showClock + close + step);
    }
};

Thermostat display(vk16_vk1628, 4, 2, 3, 4);

void setup() {
    display.begin();
    display.draw();
}

void loop() {}
