/* Random runs of the calls that take the time: scrolling, blinking, fading and key events. */
#include "c_calls.h"
#include "dice.h"

/* The time that the library is told. It does not depend on how long the bus takes. */
static uint32_t clock_ms;

static void set_clock(void) {
    static const uint32_t starts[] = {0, 1000, 65400, UINT32_MAX - 150};
    clock_ms = DICE_PICK(starts);
}

/* Mostly one period, and sometimes a call that is early or late. */
static void pass_about(int period_ms) {
    clock_ms += (uint32_t)(dice_below(4) ? period_ms : dice_below(3 * period_ms));
}

uint16_t random_period(void) {
    static const uint16_t periods[] = {1, 20, 100, 100, 250, 250, 500, 30000, 30001, 0};
    return DICE_PICK(periods);
}

void scroll_text(void) {
    vk16_scroll_t scroll = {0};
    int length = dice_below(6);
    const char *text = random_text(length);
    uint16_t step_ms = random_period();
    bool loop = dice_below(2), in_flash = dice_below(2);
    did((in_flash ? vk16_scroll_begin_P : vk16_scroll_begin)(&scroll, &d, text, step_ms, loop),
        "vk16_scroll_begin%s(%s, %d, %d)", in_flash ? "_P" : "", quoted(text), step_ms, loop);
    set_clock();
    for (int step = 0; step < viewed.digits + length + 3; step++, pass_about(step_ms))
        did(vk16_scroll_update(&scroll, clock_ms), "vk16_scroll_update(%u), number %d of %s",
            clock_ms, step + 1, quoted(text));
    vk16_scroll_stop(&scroll);
    did(vk16_scroll_update(&scroll, clock_ms), "vk16_scroll_update(%u) after a stop", clock_ms);
}

static void choose_what_blinks(vk16_blink_t *blink) {
    uint8_t first = (uint8_t)dice_below(viewed.digits);
    uint8_t count = (uint8_t)dice_below(viewed.digits - first + 2);
    uint8_t grid = (uint8_t)dice_below(6), seg = (uint8_t)dice_below(10);
    bool on = dice_below(5);
    switch (dice_below(6)) {
    case 0:
        did(vk16_blink_colon(blink, on), "vk16_blink_colon(%d)", on);
        break;
    case 1:
        did(vk16_blink_icon(blink, grid, on), "vk16_blink_icon(%d, %d)", grid, on);
        break;
    case 2:
        did(vk16_blink_led(blink, grid, seg, on), "vk16_blink_led(%d, %d, %d)", grid, seg, on);
        break;
    default:
        did(vk16_blink_digits(blink, first, count, on), "vk16_blink_digits(%d, %d, %d)", first,
            count, on);
    }
}

void blink_parts(void) {
    if (viewed.joined) /* the release refused that, and it is now a feature */
        return;
    vk16_blink_t blink = {0};
    uint16_t phase_ms = random_period();
    print_time();
    did(vk16_blink_begin(&blink, &d, phase_ms), "vk16_blink_begin(%d)", phase_ms);
    choose_what_blinks(&blink);
    choose_what_blinks(&blink);
    set_clock();
    for (int step = 0; step < 5; step++, pass_about(phase_ms)) {
        vk16_blink_update(&blink, clock_ms);
        did(vk16_update(&d, clock_ms), "vk16_blink_update and vk16_update(%u)", clock_ms);
        if (!dice_below(4))
            print_text();
        else if (!dice_below(5))
            choose_what_blinks(&blink);
    }
    vk16_blink_stop(&blink);
    did(0, "vk16_blink_stop()");
}

void fade_light(void) {
    vk16_fade_t fade = {0};
    uint8_t level = (uint8_t)dice_below(9);
    uint16_t duration_ms = random_period();
    did(vk16_fade_begin(&fade, &d, level, duration_ms), "vk16_fade_begin(%d, %d)", level,
        duration_ms);
    set_clock();
    for (int step = 0; step < 6; step++, pass_about(duration_ms / 4 + 1))
        did(vk16_fade_update(&fade, clock_ms), "vk16_fade_update(%u)", clock_ms);
    vk16_fade_stop(&fade);
}

/* Polls for so long. The result has a byte for each of the last four events, and earlier events
 * are added into it: the event's type plus one in the top three bits, and its key below them. */
static uint32_t events_within(vk16_keypad_t *pad, int duration_ms) {
    uint32_t events = 0;
    for (int passed = 0; passed < duration_ms; passed += 45) {
        clock_ms += 45;
        wait_ms(45);
        for (vk16_event_t event; vk16_keypad_poll(pad, clock_ms, &event);)
            events = (events << 8 | events >> 24) + (uint32_t)((event.type + 1) << 5 | event.key);
    }
    return events;
}

static void set_key_times(vk16_keypad_t *pad) {
    static const uint16_t times[] = {0, 50, 95, 250, 251, 400, 2551};
    uint16_t ms = DICE_PICK(times);
    did(vk16_keypad_set_debounce(pad, ms), "vk16_keypad_set_debounce(%d)", ms);
    ms = DICE_PICK(times);
    did(vk16_keypad_set_long_press(pad, ms), "vk16_keypad_set_long_press(%d)", ms);
    ms = DICE_PICK(times);
    did(vk16_keypad_set_double_click(pad, ms), "vk16_keypad_set_double_click(%d)", ms);
    ms = DICE_PICK(times);
    did(vk16_keypad_set_repeat(pad, ms), "vk16_keypad_set_repeat(%d)", ms);
}

/* A 16K33 has more keys than a mask has bits. */
static int key_count(void) {
    return model_keys(chip->model) < 32 ? model_keys(chip->model) : 32;
}

/* Holds exactly these keys, until the chip has scanned them. */
static void hold(uint32_t keys) {
    for (int key = 0; key < key_count(); key++)
        chip_key(chip, key, keys >> key & 1, 0);
    wait_ms(100);
}

void press_keys(void) {
    static const int durations[] = {135, 135, 135, 400, 1200};
    if (viewed.joined) /* its keys belong to its parts */
        return;
    vk16_keypad_t pad = {0};
    did(vk16_keypad_begin(&pad, &d), "vk16_keypad_begin()");
    uint32_t keys = UINT32_MAX;
    if (!model_keys(chip->model)) {
        did(vk16_read_keys(&d, &keys), "vk16_read_keys()");
        return;
    }
    if (!dice_below(3))
        set_key_times(&pad);
    uint32_t key = VK16_KEY_BIT(dice_below(key_count()));
    uint32_t other = VK16_KEY_BIT(dice_below(key_count()));
    /* A two-wire chip reports one key at a time. */
    const uint32_t steps[] = {key, 0, dice_below(2) ? key : chip->stb ? key | other : other, 0};
    set_clock();
    for (int step = 0; step < 4; step++) {
        int duration_ms = DICE_PICK(durations);
        hold(steps[step]);
        did(events_within(&pad, duration_ms),
            "vk16_keypad_poll for %d ms with the chip's keys 0x%X held", duration_ms, steps[step]);
        if (steps[step])
            did(vk16_keypad_held(&pad), "vk16_keypad_held()");
    }
    hold(other);
    did(vk16_read_keys(&d, &keys), "vk16_read_keys()");
    did(keys, "the mask from vk16_read_keys with the chip's keys 0x%X held", other);
    hold(0);
}
