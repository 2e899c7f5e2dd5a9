#include "c_new_calls.h"

#include "release/c_calls.h"
#include "release/dice.h"

static void print_right(void) {
    const char *text = random_text(dice_below(viewed.digits + 2));
    bool in_flash = dice_below(2);
    did((in_flash ? vk16_print_right_P : vk16_print_right)(&d, text), "vk16_print_right%s(%s)",
        in_flash ? "_P" : "", quoted(text));
}

static void print_unit(void) {
    int32_t value = (int32_t)random_number(viewed.digits - 2);
    uint8_t decimals = (uint8_t)dice_below(3);
    const char *unit = random_unit();
    if (dice_below(2))
        CALL(vk16_print_unit, "%d, %d, \"%s\"", value, decimals, unit);
    else
        CALL(vk16_print_unit_P, "%d, %d, \"%s\"", value, decimals, unit);
}

static void print_duration(void) {
    static const uint32_t edges[] = {0,    59,   60,    599,   600,    3599,      3600,
                                     5999, 6000, 35999, 36000, 360000, UINT32_MAX};
    uint32_t seconds = dice_below(2) ? DICE_PICK(edges) : random_number(4);
    CALL(vk16_print_duration, "%u", seconds);
}

static void print_level(void) {
    static const int32_t mosts[] = {1, 7, 100, 100, 1023, 1023, 100000, INT32_MAX, 0, -5};
    int32_t most = DICE_PICK(mosts);
    int32_t value =
        dice_below(5) ? (int32_t)((int64_t)most * dice_below(65) / 64) : (int32_t)random_number(4);
    if (viewed.panel != &vk16_panel_tm1651_battery) /* see the rule level_fills_the_battery_bar */
        CALL(vk16_print_level, "%d, %d", value, most);
}

static void print_patterns(void) {
    uint8_t bytes[40], count = (uint8_t)dice_below(viewed.digits + 2);
    uint16_t words[40], mask = dice_below(2) ? 0x7F : viewed.fourteen ? 0x7FFF : 0x1FF;
    for (int i = 0; i < count; i++) {
        words[i] = (uint16_t)dice_bits() & mask;
        bytes[i] = (uint8_t)words[i];
    }
    switch (dice_below(3)) {
    case 0:
        did(vk16_print_segments(&d, bytes, count), "vk16_print_segments of %d", count);
        break;
    case 1:
        did(vk16_print_segments_P(&d, bytes, count), "vk16_print_segments_P of %d", count);
        break;
    default:
        did(vk16_print_segments_14(&d, words, count), "vk16_print_segments_14 of %d", count);
    }
}

static void set_dot_and_read_back(void) {
    uint8_t digit = (uint8_t)dice_below(viewed.digits + 1);
    bool on = dice_below(3);
    CALL(vk16_set_dot, "%d, %d", digit, on);
    CALL(vk16_get_segments, "%d", digit);
}

static void set_fine_brightness(void) {
    uint8_t level = (uint8_t)dice_below(17);
    CALL(vk16_set_brightness_16, "%d", level);
    did(vk16_get_brightness_16(&d) << 8 | vk16_get_brightness(&d),
        "both vk16_get_brightness calls");
}

VK16_FRAMES(bounce, 2, VK16_SEG_G, 0, 0, VK16_SEG_G, VK16_SEG_A, VK16_SEG_D | VK16_SEG_DP);

static void animate(void) {
    vk16_animation_t animation = {0};
    bool spin = dice_below(2), loop = dice_below(2);
    uint16_t step_ms = random_period();
    did(vk16_animation_begin(&animation, &d, spin ? &vk16_spinner : &bounce, step_ms, loop),
        "vk16_animation_begin(%s, %d, %d)", spin ? "vk16_spinner" : "bounce", step_ms, loop);
    uint32_t now = 65400;
    for (int step = 0; step < 8; step++, now += dice_below(4) ? step_ms : dice_below(3 * step_ms))
        did(vk16_animation_update(&animation, now), "vk16_animation_update(%u)", now);
    vk16_animation_stop(&animation);
    did(vk16_animation_update(&animation, now), "vk16_animation_update(%u) after a stop", now);
}

static void scroll_a_copy(void) {
    vk16_scroll_t scroll = {0};
    char text[128], copy[12];
    snprintf(text, sizeof text, "%s", random_text(dice_below(6)));
    did(vk16_scroll_begin_copy(&scroll, &d, text, 100, false, copy, sizeof copy),
        "vk16_scroll_begin_copy(%s)", quoted(text));
    text[0] = 0;
    for (uint32_t now = 0; now < 600; now += 100)
        did(vk16_scroll_update(&scroll, now), "vk16_scroll_update(%u) of the copy", now);
}

/* The calls draw what suits the field's width, so they take that as the display's. */
static void draw_in_a_field(void) {
    static void (*const calls[])(void) = {print_text,  print_text,     print_number, print_number,
                                          print_time,  print_right,    print_unit,   print_duration,
                                          print_level, print_patterns, scroll_text,  animate};
    wiring_t whole = viewed;
    uint8_t first = (uint8_t)dice_below(viewed.digits);
    uint8_t count = (uint8_t)(dice_below(8) ? 1 + dice_below(viewed.digits - first)
                                            : dice_below(viewed.digits + 2));
    CALL(vk16_set_field, "%d, %d", first, count);
    viewed.digits = count;
    viewed.colons >>= first;
    DICE_PICK(calls)();
    DICE_PICK(calls)();
    viewed = whole;
    CALL(vk16_set_field, "%d, %d", 0, 0);
}

void make_a_round_of_new_calls(void) {
    static void (*const calls[])(void) = {
        print_right,         print_right,     print_unit,      print_unit,
        print_duration,      print_level,     print_patterns,  set_dot_and_read_back,
        set_fine_brightness, draw_in_a_field, draw_in_a_field, draw_in_a_field};
    int order[sizeof calls / sizeof *calls], count = sizeof order / sizeof *order;
    for (int i = 0; i < count; i++)
        order[i] = i;
    dice_shuffle(order, count);
    for (int i = 0; i < count; i++)
        calls[order[i]]();
    (dice_below(2) ? animate : scroll_a_copy)();
}

void draw_pixels(void) {
    uint8_t rows[8];
    for (size_t y = 0; y < sizeof rows; y++)
        rows[y] = (uint8_t)dice_bits();
    did(vk16_set_pixels(&d, rows), "vk16_set_pixels");
    uint8_t turns = (uint8_t)dice_below(5);
    bool mirrored = dice_below(2);
    CALL(vk16_set_orientation, "%d, %d", turns, mirrored);
    for (int i = 0; i < 4; i++) {
        uint8_t x = (uint8_t)dice_below(9), y = (uint8_t)dice_below(9);
        bool on = dice_below(2);
        CALL(vk16_get_pixel, "%d, %d", x, y);
        CALL(vk16_set_pixel, "%d, %d, %d", x, y, on);
    }
}
