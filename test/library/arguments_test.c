/* Arbitrary arguments and panels under sanitizers. A refused call must change nothing. */
#include "rig.h"

#include <stdlib.h>

static vk16_keypad_t pad;
static vk16_scroll_t scroll;
static vk16_animation_t animation;
static vk16_blink_t blink;
static vk16_fade_t fade;

VK16_FRAMES(wide_frames, 5, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0, 0x80);

/* Mostly small, so that both sides of every limit are met. */
static uint8_t any_byte(void) {
    return (uint8_t)(random_below(4) ? random_below(12) : random_bits());
}

static vk16_status_t any_call(const known_chip_t *known, const char *text) {
    static const uint8_t bytes[256] = {0xFF, 0xFF, 0xFF, 0xFF};
    static const uint16_t words[256] = {0xFFFF, 0x80, 0x7F7F, 0xFFFF};
    static char copy[256];
    uint8_t a = any_byte(), b = any_byte();
    uint32_t big = random_bits() >> random_below(32), keys;
    bool on = random_below(2);
    vk16_event_t event;
    /* clang-format off */
    switch (random_below(42)) {
    case 0: return random_below(20) ? VK16_OK : begin_digits(known->record, a);
    case 1: return random_below(20) ? VK16_OK : vk16_begin_anode(&d, known->record, a, PINS);
    case 2: return random_below(20) ? VK16_OK : begin_matrix(known->record, a, b);
    case 3: return vk16_print(&d, text);
    case 4: return vk16_print_fixed(&d, (int32_t)(on ? big : -big), a);
    case 5: return vk16_print_padded(&d, (int32_t)(on ? big : -big), a);
    case 6: return vk16_print_hex(&d, big, a);
    case 7: return vk16_print_time(&d, a % 100, b % 60);
    case 8: return vk16_print_wide_(&d, (vk16_wide_t_[]){vk16_binary32_(random_bits())}, a, b, NULL, false);
    case 9: return vk16_print_wide_(&d, &(vk16_wide_t_){big, big >> a % 32, 0, on}, b, b, NULL, false);
    case 10: return vk16_set_segments(&d, a, (uint16_t)big);
    case 11: return vk16_set_colon(&d, on);
    case 12: return vk16_set_icon(&d, a, on);
    case 13: return vk16_set_led(&d, a, b, on);
    case 14: return vk16_write_ram(&d, a, bytes, b);
    case 15: return vk16_set_brightness(&d, a);
    case 16: return vk16_set_upside_down(&d, on);
    case 17: return vk16_set_7_segment_mode(&d, on);
    case 18: return on ? vk16_flush_fixed(&d) : vk16_update(&d, big);
    case 19: return a ? vk16_wake(&d) : vk16_sleep(&d);
    case 20: return vk16_scroll_begin(&scroll, &d, text, a, on);
    case 21: return a ? vk16_blink_digits(&blink, a - 1, b, on) : vk16_blink_begin(&blink, &d, b);
    case 22: return a % 2 ? vk16_blink_icon(&blink, b, on) : vk16_blink_colon(&blink, on);
    case 23: return vk16_fade_begin(&fade, &d, a, (uint16_t)big);
    case 24: return vk16_keypad_begin(&pad, &d);
    case 25: return vk16_read_keys(&d, &keys);
    case 26: return vk16_set_field(&d, a, b);
    case 27: return vk16_print_right(&d, text);
    case 28: return vk16_print_unit(&d, (int32_t)(on ? big : -big), a, text + b % 16);
    case 29: return vk16_print_wide_(&d, (vk16_wide_t_[]){vk16_binary64_((uint64_t)random_bits() << 32 | big)}, a, b, text + b % 16, on);
    case 30: return vk16_print_duration(&d, big);
    case 31: return vk16_print_level(&d, (int32_t)(on ? big : -big), (int32_t)(random_bits() >> a % 32));
    case 32: return on ? vk16_print_segments(&d, bytes, a) : vk16_print_segments_14(&d, words, a);
    case 33: return vk16_set_dot(&d, a, on);
    case 34: return vk16_set_segments(&d, a, vk16_get_segments(&d, b) | vk16_segments_of((char)big));
    case 35: return vk16_scroll_begin_copy(&scroll, &d, text, a, on, copy + sizeof copy - b, b);
    case 36: return vk16_animation_begin(&animation, &d, on ? &vk16_spinner : &wide_frames, a, b % 2);
    case 37: return vk16_set_pixel(&d, a, b, on);
    case 38: return vk16_set_orientation(&d, a, on);
    case 39: return vk16_set_brightness_16(&d, a);
    default:
        vk16_animation_update(&animation, big);
        vk16_scroll_update(&scroll, big);
        vk16_blink_update(&blink, big);
        vk16_fade_update(&fade, big);
        vk16_keypad_poll(&pad, big, &event);
        return VK16_OK;
    }
    /* clang-format on */
}

static void make_any_calls(const known_chip_t *known, int count) {
    char text[16] = {0};
    for (uint32_t i = 0, length = random_below(sizeof text); i < length; i++)
        text[i] = (char)(random_below(2) ? random_bits() : '.');
    for (; count; count--) {
        uint8_t before[sizeof d];
        memcpy(before, &d, sizeof d);
        uint64_t edges = chip->counts.clock_edges;
        if (any_call(known, text) == VK16_BAD_ARGUMENT)
            CHECK(!memcmp(before, (uint8_t *)&d, sizeof d) && edges == chip->counts.clock_edges);
    }
    vk16_scroll_stop(&scroll);
}

int main(void) {
    static const vk16_panel_t *const good[] = {
        &vk16_panel_led_and_key, &vk16_panel_qyf_tm1638,        &vk16_panel_lkm1638,
        &vk16_panel_dvd,         &vk16_panel_1650_colon_2_dots, &vk16_panel_1650_colon_control};
    int accepted = 0, refused = 0;
    EACH_CHIP(known) {
        IT("a %s takes any arguments and any panel without a broken rule", known->name);
        START(.model = known->name);
        for (int round = 0; round < 100; round++)
            make_any_calls(known, 40);
        for (int panel = 0; panel < COUNT_OF(good); panel++) {
            if (begin_panel(known->record, good[panel]) == VK16_OK) {
                accepted++;
                make_any_calls(known, 200);
                OK(begin_digits(known->record, 4));
            } else {
                refused++;
            }
        }
    }
    IT("some of those panels suit the chip, and most do not");
    CHECK(accepted > 10 && refused > accepted);

    IT("each status has its own words");
    for (int status = VK16_OK; status <= VK16_OVERFLOW + 1; status++)
        for (int other = VK16_OK; other < status; other++)
            CHECK(strcmp(vk16_status_text_P(status), vk16_status_text_P(other)) != 0);

    IT("each fault of a panel names its part");
    static const char *const parts[] = {"can drive",  "VK16_DIGITS", "VK16_SEGMENTS", "VK16_DOTS",
                                        "VK16_COLON", "VK16_ICONS",  "VK16_KEYS",     "no panel"};
    for (int fault = VK16_PANEL_OK; fault <= VK16_NO_PANEL + 1; fault++)
        for (int part = 0; part < COUNT_OF(parts); part++)
            CHECK_INT(strstr(vk16_panel_fault_text_P(fault), parts[part]) != NULL,
                      part == (fault > VK16_NO_PANEL ? VK16_NO_PANEL : fault));
    return all_done();
}
