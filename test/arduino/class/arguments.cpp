// The table of argument types on an AVR, where an int has 16 bits, and a long and a double 32.
#include "argument_table.h"
#include "probe.h"

static unsigned judged;

void pressKey1() {
    ask(LOOK_AT, ON_TM1638);
    ask(MOVE_KEY, 1, true);
    updateFor(display, 50);
}

void startRow(Name call) {
    compareText(START_TEST, 0, call);
    judged = 0;
}

// A request takes long, so of the right outcomes only a row's first is told.
void judge(bool isRight, Name type, uint8_t trial) {
    if (!isRight)
        ask(FAIL, trial, 0, 0, type);
    else if (!judged++)
        EQUAL(isRight, true);
}

void setup() {
    tryEveryArgument();
    ask(FINISH);
}

void loop() {}
