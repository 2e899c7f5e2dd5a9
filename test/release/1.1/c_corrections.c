/* Where the C calls differ from version 1.1. record.h says what a rule is. */
#include "release/c_calls.h"

VK16_GLYPHS(umlaut, {0xE4, 0x5D});

static void glyph_for_latin_1(void) {
    START(.model = "vk1628");
    vk16_set_glyphs(&d, umlaut);
    did(vk16_print(&d, recording ? "Bär" : "B\xE4r"), "vk16_print(\"B\\xE4r\")");
    did(vk16_print(&d, recording ? "1.ä" : "1.\xE4"), "vk16_print(\"1.\\xE4\")");
}

/* The release drew the strokes of a digit there. */
static void level_fills_the_battery_bar(void) {
    RIG(.model = "tm1651");
    began(begin_panel(&vk16_tm1651, &vk16_panel_tm1651_battery));
    for (int level = 0; level <= 7; level++) {
        const uint8_t bars = (uint8_t)((1 << level) - 1);
        did(recording ? vk16_print_segments(&d, &bars, 1) : vk16_print_level(&d, level, 7),
            "vk16_print_level(%d, 7)", level);
    }
}

/* The release refused that on all but a 1650. */
static void sleep_on_every_chip(void) {
    EACH_CHIP(known) {
        START(.model = known->name);
        vk16_set_brightness(&d, 3);
        CALL(vk16_print_int, "%d", 123);
        vk16_status_t slept = VK16_OK, woke = VK16_OK;
        if (!recording) {
            slept = vk16_sleep(&d);
            wait_ms(1);
            CHECKF(!chip->view.level, "the %s is lit while it sleeps", known->name);
            woke = vk16_wake(&d);
        }
        did(slept << 4 | woke, "vk16_sleep and vk16_wake on a %s", known->name);
    }
}

/* The release drew 12 s as 125. Whatever is drawn now, it must not be that. */
static void unit_is_no_figure(void) {
    static const char *const units[][2] = {
        {"s", "125"}, {"S", "125"}, {"g", "129"}, {"O", "120"}, {"Z", "122"}};
    for (int i = 0; i < COUNT_OF(units); i++) {
        START(.model = "vk1628");
        did(vk16_print_right(&d, units[i][1]), "vk16_print_right(%s)", units[i][1]);
        chip_view_t number = chip->view;
        vk16_print_unit(&d, 12, 0, units[i][0]);
        OK(vk16_flush(&d));
        wait_ms(0.01);
        CHECKF(recording || memcmp(&number, &chip->view, sizeof number) != 0, "12 %s reads as %s",
               units[i][0], units[i][1]);
    }
}

const correction_t corrections[] = {
    {"a glyph serves text in Latin-1 as in UTF-8", glyph_for_latin_1},
    {"a level fills the battery bar", level_fills_the_battery_bar},
    {"every chip sleeps, and wakes as it was", sleep_on_every_chip},
    {"a unit does not read as a figure", unit_is_no_figure},
    {0},
};
