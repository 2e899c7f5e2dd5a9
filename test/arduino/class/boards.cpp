// Several displays in one sketch, displays that are described late, and ending one.
#include "probe.h"

VK16xx displays[3];
VK16xxUI boards[] = {{vk16_vk1628, 4, 2, 3, 4}, {vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7}};
VK16xxUI late;

void describedLater() {
    TEST("a display that has not been described refuses its calls, and touches no pin");
    ask(PINS_TOUCHED);
    REFUSED(displays[0].begin());
    REFUSED(displays[0].show(1));
    REFUSED(displays[0].field(0, 0).show(1));
    REFUSED(displays[0].setCursor(0));
    REFUSED(displays[0].end());
    displays[0].println(12345);
    REFUSED(displays[0].printStatus());
    REFUSED(late.begin());
    REFUSED(late.scroll("1"));
    for (int pass = 0; pass < 4; pass++)
        REFUSED(late.update());
    EQUAL(ask(PINS_TOUCHED), 0);

    TEST("displays in an array are described from a table");
    const struct {
        const vk16_chip_t &chip;
        uint8_t digits;
        int dio, clk, stb;
    } table[] = {
        {vk16_vk1628, 4, 2, 3, 4}, {vk16_tm1638, 8, 5, 6, 7}, {vk16_vk1650, 4, 8, 9, VK16_NO_PIN}};
    for (int i = 0; i < 3; i++) {
        displays[i] =
            VK16xx(table[i].chip, table[i].digits, table[i].dio, table[i].clk, table[i].stb);
        EQUAL(displays[i].begin(), VK16_OK);
        displays[i].show(i);
    }
    SEE("   0");
    ask(LOOK_AT, ON_TM1638);
    SEE("       1");
    ask(LOOK_AT, ON_VK1650);
    SEE("   2");
}

void showKey(VK16xxUI &display, vk16_event_t event) {
    if (event.type == VK16_PRESS)
        display.show(event.key);
}

void tap(int on, uint8_t key) {
    ask(LOOK_AT, on);
    for (int down = 1; down >= 0; down--) {
        ask(MOVE_KEY, key, down);
        for (const unsigned long start = millis(); millis() - start < 110;) {
            for (auto &board : boards)
                board.update();
            late.update();
        }
    }
}

void sharedHandler() {
    TEST("one key handler is told which board fired");
    for (auto &board : boards) {
        board.begin();
        board.onKey(showKey);
    }
    tap(ON_TM1638, 5);
    tap(ON_VK1628, 19);
    SEE("  19");
    ask(LOOK_AT, ON_TM1638);
    SEE("       5");

    TEST("a handler of either form takes the other's place, and a null pointer drops it");
    boards[1].onKey([](vk16_event_t) { boards[1].show("PLAIn"); });
    tap(ON_TM1638, 1);
    SEE("PLAIn");
    boards[1].onKey([](VK16xxUI &board, vk16_event_t) { board.show("SHArEd"); });
    tap(ON_TM1638, 1);
    SEE("SHArEd");
    boards[1].onKey(nullptr);
    boards[1].clear();
    tap(ON_TM1638, 1);
    SEE("");

    TEST("a VK16xxUI that is described late has key events too");
    late = VK16xxUI(vk16_vk1650, 4, 8, 9);
    EQUAL(late.begin(), VK16_OK);
    late.onKey(showKey);
    tap(ON_VK1650, 27);
    SEE("  27");
}

void ending() {
    const uint8_t pins = 0xE0; // 5, 6 and 7 are the top of port D
    VK16xxUI &board = boards[1];
    ask(LOOK_AT, ON_TM1638);

    TEST("after end the display is dark, and no pin can feed a module whose supply is cut");
    board.onKey(showKey);
    board.show(1234);
    board.field(0, 1).animate(vk16_spinner);
    board.blinkDigits(7, 1);
    board.fadeTo(0);
    updateFor(board, 10);
    SHOWS(board.end(), "");
    EQUAL((DDRD | PORTD) & pins, 0);
    EQUAL(board.isAnimating() || board.isFading(), false);
    ask(PLUG, false);
    ask(PINS_TOUCHED);
    REFUSED(board.show(1));
    REFUSED(board.setOn(true));
    board.println(1);
    updateFor(board, 600);
    REFUSED(board.update());
    EQUAL(ask(PINS_TOUCHED), 0);
    EQUAL((DDRD | PORTD) & pins, 0);

    TEST("begin starts it again, with its panel and its key handler");
    board.stopBlink();
    ask(PLUG, true);
    SHOWS(board.begin(), "");
    tap(ON_TM1638, 6);
    SEE("       6");
    EQUAL(ask(LEVEL), 8);
}

void explaining() {
    TEST("explain names the part of a panel that the chip cannot drive");
    Serial.begin(115200);
    Serial.println(VK16xx::explain(vk16_tm1638, vk16_panel_lkm1638));
    READ("the chip can drive this panel");
    Serial.println(VK16xx::explain(vk16_vk1628, vk16_panel_lkm1638));
    READ("VK16_DIGITS: ");
}

void setup() {
    describedLater();
    sharedHandler();
    ending();
    explaining();
    ask(FINISH);
}

void loop() {}
