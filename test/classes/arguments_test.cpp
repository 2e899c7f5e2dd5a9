/* The table of argument types on the host, where an int has 32 bits, and a long and a double 64. */
#include "arduino/class/argument_table.h"
#include "chips.h"

/* The board's second key is the chip's key on K3 and KS3. */
void pressKey1() {
    chips_move_key(0, 8, true);
    for (int pass = 0; pass < 5; pass++) {
        chips_wait(10);
        display.update();
    }
}

void startRow(Name call) {
    test("%s", reinterpret_cast<const char *>(call));
}

void judge(bool isRight, Name type, uint8_t trial) {
    CHECKF(isRight, "%s, in trial %d", reinterpret_cast<const char *>(type), trial);
}

int main() {
    test("the chips start");
    chips_start();
    tryEveryArgument();
    return tests_done();
}
