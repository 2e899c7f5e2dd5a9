#include "live/keypad.h"

static int button_count(const session_t *session) {
    return session->setup->accessories.button_count;
}

static const board_t *board_of(keypad_t keypad) {
    return &keypad.session->boards[keypad.chip->index];
}

int keypad_count(const session_t *session) {
    return (button_count(session) > 0) + session->chip_count;
}

keypad_t keypad_at(session_t *session, int index) {
    return (keypad_t){session, sim_chip(session->sim, index - (button_count(session) > 0))};
}

int keypad_keys(keypad_t keypad) {
    return keypad.chip ? board_of(keypad)->key_count : button_count(keypad.session);
}

bool keypad_is_down(keypad_t keypad, int key) {
    if (keypad.chip)
        return keypad.chip->held >> board_of(keypad)->keys[key] & 1;
    return keypad.session->accessories.buttons_down >> key & 1;
}

void keypad_press(keypad_t keypad, int key, bool down) {
    if (keypad.chip)
        chip_key(keypad.chip, board_of(keypad)->keys[key], down, 0);
    else
        accessories_press_button(&keypad.session->accessories, key, down);
}
