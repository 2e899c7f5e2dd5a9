/* Uses what the class takes from a core. Each key of the chip, held in turn, asks for one thing. */
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, TEST_PINS);

static const int pins[] = {TEST_PINS}, notPins[] = {TEST_NOT_PINS, -1, 254, 256};
static volatile int zero; /* hides a number from the compiler */

static bool refusesWhatIsNoPin() {
    for (int number : notPins) {
        VK16xx other(vk16_vk1628, 4, pins[0], pins[1], number + zero);
        if (other.begin() != VK16_BAD_ARGUMENT)
            return false;
    }
    return true;
}

void setup() {
    display.begin();
    display.show(-42);
}

void loop() {
    switch (display.readKeys()) {
    case 1 << 0:
        display.show(F("F 1"));
        break;
    case 1 << 1:
        display.show(String("2 2"));
        break;
    case 1 << 2:
        display.setAutoFlush(false);
        display.println("P 3");
        display.flush();
        display.setAutoFlush(true);
        break;
    case 1 << 3:
        display.show(refusesWhatIsNoPin() ? 4444 : 0);
        break;
    case 1 << 4:
        display = VK16xx(vk16_vk1628, 4, pins[0] + zero, pins[1] + zero, pins[2] + zero);
        display.begin();
        display.show(5555);
        break;
    case 1 << 5:
        display.show(VK16xx::explain(VK16_NO_CHIP));
        break;
    default:
        break;
    }
}
