#include "live/keyboard.h"

#include <ctype.h>
#include <string.h>

#include "scenario/actions.h"

/* A key that is kept down is repeated by the computer at about these intervals. Pasted text comes
 * faster, and a finger is slower. */
#define FASTEST_REPEAT_MS 5.0
#define SLOWEST_REPEAT_MS 55.0

enum {
    ESCAPE = 0x1B,
    END_OF_FILE = 0x04,
    DELETE = 0x7F,
    PAGE_ROWS = 8
};

static void type_serial(keyboard_t *keyboard, char c) {
    keyboard->scroll_back = 0;
    if (c == '\n' || c == '\r') {
        keyboard->typed[keyboard->typed_length++] = '\n';
        sim_serial_send(keyboard->session->sim, keyboard->typed, keyboard->typed_length);
        keyboard->typed_length = 0;
    } else if (c == DELETE || c == '\b') {
        while (keyboard->typed_length && (keyboard->typed[--keyboard->typed_length] & 0xC0) == 0x80)
            continue;
    } else if ((unsigned char)c >= ' ' && keyboard->typed_length < sizeof keyboard->typed - 1) {
        keyboard->typed[keyboard->typed_length++] = c;
    }
}

static bool is_kept_down(keyboard_t *keyboard, char name, double wall_ms) {
    double gap = wall_ms - keyboard->last_ms;
    if (name != keyboard->last_name || gap > SLOWEST_REPEAT_MS)
        keyboard->quick_repeats = 0;
    else if (gap >= FASTEST_REPEAT_MS)
        keyboard->quick_repeats++;
    keyboard->last_name = name;
    keyboard->last_ms = wall_ms;
    return keyboard->quick_repeats >= 2;
}

static void start_tap(keyboard_t *keyboard, keystroke_t stroke) {
    keyboard->tapped = stroke;
    keyboard->release_ns = sim_now_ns(keyboard->session->sim) + TAP_MS * 1e6;
    keyboard->next_ns = keyboard->release_ns + TAP_MS * 1e6;
    keyboard->tapping = true;
    keypad_press(stroke.keypad, stroke.key, true);
}

static void type_key(keyboard_t *keyboard, keystroke_t stroke, bool kept_down) {
    const keystroke_t *tapped = &keyboard->tapped;
    bool other_is_down = keyboard->tapping &&
                         (tapped->keypad.chip != stroke.keypad.chip || tapped->key != stroke.key);
    keyboard->holding = false;
    if (kept_down && !other_is_down) {
        keyboard->waiting_count = 0;
        start_tap(keyboard, stroke);
    } else if (!kept_down && keyboard->waiting_count < KEYBOARD_MAX_WAITING) {
        keyboard->waiting[keyboard->waiting_count++] = stroke;
    }
}

chip_t *keyboard_chip(const keyboard_t *keyboard) {
    chip_t *chip = keypad_at(keyboard->session, keyboard->keypad).chip;
    return chip ? chip : sim_chip(keyboard->session->sim, 0);
}

static void type_keypad(keyboard_t *keyboard, char c, double wall_ms) {
    keypad_t keypad = keypad_at(keyboard->session, keyboard->keypad);
    chip_t *chip = keyboard_chip(keyboard);
    const char *names = KEYBOARD_NAMES, *name = c ? strchr(names, tolower((unsigned char)c)) : NULL;
    if (name && name - names < keypad_keys(keypad))
        type_key(keyboard, (keystroke_t){keypad, (int)(name - names), keyboard->holding},
                 is_kept_down(keyboard, *name, wall_ms));
    else if (c == ' ')
        keyboard->holding = !keyboard->holding;
    else if (c == '!')
        chip_power(chip, !chip->powered);
    else if (c == '>')
        keyboard->keypad = (keyboard->keypad + 1) % keypad_count(keyboard->session);
}

/* Takes what follows Escape for an arrow or function key. Returns how many bytes that is. */
static int type_sequence(keyboard_t *keyboard, const char *bytes, int count) {
    int last = count > 1 && (bytes[0] == '[' || bytes[0] == 'O');
    while (last && last < count - 1 && bytes[last] < '@')
        last++;
    if (last && (bytes[last] == 'A' || bytes[last] == 'B'))
        keyboard->scroll_back += bytes[last] == 'A' ? 1 : -1;
    else if (last && bytes[last] == '~' && (bytes[1] == '5' || bytes[1] == '6'))
        keyboard->scroll_back += bytes[1] == '5' ? PAGE_ROWS : -PAGE_ROWS;
    return last + 1;
}

void keyboard_type(keyboard_t *keyboard, const char *bytes, int count, double wall_ms) {
    for (int i = 0; i < count; i++) {
        if (bytes[i] == END_OF_FILE || (bytes[i] == ESCAPE && i == count - 1))
            keyboard->done = true;
        else if (bytes[i] == ESCAPE)
            i += type_sequence(keyboard, bytes + i + 1, count - i - 1);
        else if (bytes[i] == '\t')
            keyboard->typing = !keyboard->typing;
        else if (keyboard->typing)
            type_serial(keyboard, bytes[i]);
        else
            type_keypad(keyboard, bytes[i], wall_ms);
    }
}

void keyboard_move_keys(keyboard_t *keyboard) {
    double now = sim_now_ns(keyboard->session->sim);
    if (keyboard->tapping && now >= keyboard->release_ns) {
        keypad_press(keyboard->tapped.keypad, keyboard->tapped.key, false);
        keyboard->tapping = false;
    }
    if (!keyboard->waiting_count || now < keyboard->next_ns)
        return;
    keystroke_t stroke = keyboard->waiting[0];
    memmove(keyboard->waiting, keyboard->waiting + 1,
            (size_t)--keyboard->waiting_count * sizeof stroke);
    bool was_held = keypad_is_down(stroke.keypad, stroke.key);
    if (was_held || stroke.hold) {
        keypad_press(stroke.keypad, stroke.key, !was_held);
        keyboard->next_ns = now + TAP_MS * 1e6;
    } else {
        start_tap(keyboard, stroke);
    }
}
