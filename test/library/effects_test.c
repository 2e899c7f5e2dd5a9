/* Scrolling, blinking and fading. */
#include "rig.h"

static vk16_scroll_t scroll;
static vk16_blink_t blink;
static vk16_fade_t fade;

/* The frames are what each step shows, between bars. */
static void check_scroll(const char *frames, bool ends) {
    uint32_t now = UINT32_MAX - 250;
    for (const char *frame = frames; *frame; now += 100) {
        char text[40] = {0};
        size_t length = strcspn(frame, "|");
        memcpy(text, frame, length);
        frame += length + 1;
        CHECK_INT(vk16_scroll_update(&scroll, now), *frame || !ends);
        SEE(text);
        vk16_scroll_update(&scroll, now + 99);
        SEE(text);
    }
}

static void test_scroll(void) {
    IT("text scrolls in and out once, from RAM or flash, and tells when it has ended");
    START(.model = "vk1628");
    OK(vk16_scroll_begin(&scroll, &d, "HELLO", 100, false));
    check_scroll("   H|  HE| HEL|HELL|ELLO|LLO|LO|O||", true);
    vk16_print(&d, "1");
    CHECK(!vk16_scroll_update(&scroll, 5000));
    SEE("1");
    OK(vk16_scroll_begin_P(&scroll, &d, "Hi", 100, false));
    check_scroll("   H|  Hi| Hi|Hi|i||", true);
    OK(vk16_scroll_begin(&scroll, &d, "", 100, false));
    check_scroll("|", true);

    IT("a dot travels with its digit, and a character in UTF-8 or Latin-1 is one step");
    START(.model = "vk1650");
    OK(vk16_scroll_begin(&scroll, &d, "−2.5°C..", 100, false));
    check_scroll("   -|  -2.| -2.5|-2.5°|2.5°C.|5°C. .|°C. .|C. .| .||", true);
    OK(vk16_scroll_begin(&scroll, &d,
                         "1\xE9"
                         "2\xB0"
                         "e\xCC\x81.",
                         100, false));
    check_scroll("   1|  1X| 1X2|1X2°|X2°e.|2°e.|°e.|e.||", true); /* X may be three bars */

    IT("a looped scroll starts over, also on one digit, until it is stopped");
    START(.model = "vk1628", .digits = 1);
    OK(vk16_scroll_begin(&scroll, &d, "1.23", 100, true));
    check_scroll("1.|2|3||1.|2|3||1.|", false);
    vk16_scroll_stop(&scroll);
    CHECK(!vk16_scroll_update(&scroll, 9000));
    SEE("1.");

    IT("a late update skips no text, and bad arguments leave a scroll running");
    START(.model = "vk1628", .digits = 1);
    OK(vk16_scroll_begin(&scroll, &d, "123", 100, true));
    vk16_scroll_update(&scroll, 0);
    REFUSED(vk16_scroll_begin(&scroll, &d, NULL, 100, true));
    REFUSED(vk16_scroll_begin_P(&scroll, &d, "4", 0, true));
    REFUSED(vk16_scroll_begin(&scroll, NULL, NULL, 100, true));
    vk16_scroll_update(&scroll, 5000);
    vk16_scroll_update(&scroll, 5001);
    SEE("2");
}

static void test_kept_scroll(void) {
    IT("a scroll that is kept goes on from its place with each new text, and loops");
    START(.model = "vk1628");
    memset(&scroll, 0, sizeof scroll);
    static const char *const seen[] = {"   H", "  Hi", " Hi ", "Hi 2", "i 24",
                                       " 25",  "26",   "7",    "",     "   H"};
    for (int step = 0; step < COUNT_OF(seen); step++) {
        static char text[8];
        snprintf(text, sizeof text, "Hi 2%d", step);
        for (uint32_t late = 0; late < 100; late += 33) {
            OK((step % 2 ? vk16_scroll_keep : vk16_scroll_keep_P)(&scroll, &d, text, 100));
            CHECK(vk16_scroll_update(&scroll, 100 * (uint32_t)step + late));
            SEE(seen[step]);
        }
    }

    IT("a kept scroll is not left beyond a shorter text, nor in the middle of a character");
    START(.model = "vk1628", .digits = 1);
    OK(vk16_scroll_begin(&scroll, &d, "12345", 100, false));
    vk16_scroll_update(&scroll, 0);
    OK(vk16_scroll_keep(&scroll, &d, "°CAE", 100));
    vk16_scroll_update(&scroll, 100);
    SEE("C");
    OK(vk16_scroll_keep(&scroll, &d, "7", 100));
    vk16_scroll_update(&scroll, 200);
    SEE("");
    vk16_scroll_update(&scroll, 300);
    SEE("7");

    IT("a kept scroll starts afresh in another field or after a stop, and bad arguments leave it");
    START(.model = "vk1628");
    OK(vk16_scroll_begin(&scroll, &d, "12", 100, true));
    check_scroll("   1|  12|", false);
    OK(vk16_set_field(&d, 0, 2));
    OK(vk16_scroll_keep(&scroll, &d, "34", 100));
    check_scroll(" 312|3412|", false);
    vk16_scroll_stop(&scroll);
    OK(vk16_scroll_keep(&scroll, &d, "56", 100));
    REFUSED(vk16_scroll_keep(&scroll, &d, NULL, 100));
    REFUSED(vk16_scroll_keep(&scroll, &d, "56", 0));
    REFUSED(vk16_scroll_keep_P(&scroll, &d, "56", 30001));
    REFUSED(vk16_scroll_keep(NULL, &d, "56", 100));
    check_scroll(" 512|5612|", false);
}

static void blink_at(uint32_t now) {
    vk16_blink_update(&blink, now);
    OK(vk16_update(&d, now));
}

static void test_blink_time(void) {
    IT("a blink's time can be given at every pass, and a new one holds from the present phase on");
    START(.model = "vk1628");
    memset(&blink, 0, sizeof blink);
    REFUSED(vk16_blink_change_time(&blink, 100));
    vk16_print_int(&d, 1234);
    OK(vk16_blink_begin(&blink, &d, 250));
    OK(vk16_blink_digits(&blink, 2, 2, true));
    for (uint32_t now = 0; now < 1000; now += 50) {
        OK(vk16_blink_change_time(&blink, now < 150 ? 100 : 400));
        REFUSED(vk16_blink_change_time(&blink, 0));
        REFUSED(vk16_blink_change_time(&blink, 30001));
        blink_at(now);
        SHOWS(now < 100 || (now >= 500 && now < 900) ? "1234" : "12");
    }
    REFUSED(vk16_blink_change_time(NULL, 100));
}

static void test_blink(void) {
    IT("only the minutes blink, while their value changes and through a refresh");
    for (int m = 0; m < 2; m++) {
        START(.model = m ? "vk1650" : "vk1618");
        vk16_print_time(&d, 12, 34);
        OK(vk16_blink_begin(&blink, &d, 500));
        OK(vk16_blink_digits(&blink, 2, 2, true));
        uint32_t start_ms = UINT32_MAX - 700;
        blink_at(start_ms);
        blink_at(start_ms + 499);
        SHOWS("12.34");
        blink_at(start_ms + 500);
        SHOWS("12.");
        vk16_print_time(&d, 13, 35);
        SEE("13.");
        OK(vk16_refresh(&d));
        REFUSED(vk16_blink_digits(&blink, 3, 2, true));
        REFUSED(vk16_blink_icon(&blink, 0, true));
        OK(vk16_blink_digits(&blink, 2, 1, true)); /* no change, so no new phase */
        blink_at(start_ms + 999);
        SHOWS("13.");
        blink_at(start_ms + 1000);
        SHOWS("13.35");
        blink_at(start_ms + 2000);
        SHOWS("13.");
        OK(vk16_blink_digits(&blink, 3, 1, false));
        SEE("13.35");
        blink_at(0);
        blink_at(500);
        SHOWS("13. 5");
        vk16_blink_stop(&blink);
        SEE("13.35");
        blink_at(1000);
        blink_at(1500);
        SHOWS("13.35");
    }

    IT("a panel's colon, an icon, a single LED and a digit without a dot blink");
    RIG(.model = "tm1628", .wiring = "dvd-tm1628");
    OK(vk16_begin_panel(&d, &vk16_tm1628, &vk16_panel_dvd, PINS));
    vk16_print(&d, "123:45:67");
    vk16_set_icon(&d, 0, true);
    vk16_set_icon(&d, 1, true);
    vk16_set_led(&d, 7, 10, true);
    OK(vk16_blink_begin(&blink, &d, 100));
    OK(vk16_blink_colon(&blink, true));
    OK(vk16_blink_icon(&blink, 1, true));
    OK(vk16_blink_led(&blink, 7, 10, true));
    OK(vk16_blink_digits(&blink, 0, 1, true));
    blink_at(0);
    blink_at(100);
    SHOWS(" 234567");
    CHECK(chip_lit(chip, 1, 7) && !chip_lit(chip, 4, 7) && !chip_lit(chip, 7, 10));
    blink_at(200);
    SHOWS("123:45:67");
    CHECK(chip_lit(chip, 1, 7) && chip_lit(chip, 4, 7) && chip_lit(chip, 7, 10));

    IT("a blink that outlasts a begin for a smaller chip sends nothing beyond that one's RAM");
    START(.model = "vk1620");
    OK(vk16_begin(&d, &vk16_vk1624, 7, PINS));
    OK(vk16_blink_begin(&blink, &d, 100));
    OK(vk16_blink_digits(&blink, 6, 1, true));
    OK(vk16_begin(&d, &vk16_vk1620, 4, PINS));
    chip->bus->rules = (rules_t){0}; /* the first begin named the wrong chip */
    sent();
    blink_at(0);
    blink_at(100);
    CHECK_STR(sent(), "");

    IT("a colon on the control bit blinks");
    RIG(.model = "vk1650");
    OK(vk16_begin_panel(&d, &vk16_vk1650, &vk16_panel_1650_colon_control, PINS));
    vk16_print_time(&d, 1, 2);
    OK(vk16_blink_begin(&blink, &d, 100));
    OK(vk16_blink_colon(&blink, true));
    for (uint32_t phase = 0; phase < 5; phase++) {
        blink_at(100 * phase);
        wait_ms(1);
        CHECK_INT(chip->seven_segment, phase % 2 == 0);
    }
}

static void test_fade(void) {
    IT("a fade goes through each level in its time, either way");
    START(.model = "vk1650");
    for (int up = 0; up < 2; up++) {
        OK(vk16_fade_begin(&fade, &d, up ? 7 : 0, 700));
        for (uint32_t ms = 0; ms <= 700; ms += 50) {
            CHECK_INT(vk16_fade_update(&fade, ms - 300), ms < 700);
            wait_ms(1);
            CHECK_INT(chip->brightness, up ? ms / 100 : 7 - ms / 100);
        }
    }

    IT("a late fade catches up, an instant one ends at once, and a stopped one stays");
    START(.model = "vk1628");
    OK(vk16_fade_begin(&fade, &d, 1, 600));
    REFUSED(vk16_fade_begin(&fade, &d, 8, 600));
    REFUSED(vk16_fade_begin(&fade, &d, 6, 30001));
    CHECK(vk16_fade_update(&fade, 0) && vk16_fade_update(&fade, 450));
    CHECK_INT(vk16_get_brightness(&d), 3);
    vk16_fade_stop(&fade);
    CHECK(!vk16_fade_update(&fade, 9000));
    CHECK_INT(vk16_get_brightness(&d), 3);
    OK(vk16_fade_begin(&fade, &d, 6, 0));
    CHECK(!vk16_fade_update(&fade, 0));
    wait_ms(1);
    CHECK_INT(chip->brightness, 6);

    test("a fade ends with its display, so that a loop which waits for it ends too");
    OK(vk16_fade_begin(&fade, &d, 0, 600));
    CHECK(vk16_fade_update(&fade, 0));
    OK(vk16_end(&d));
    CHECK(!vk16_fade_update(&fade, 100));
}

static void test_together(void) {
    IT("keys work during an endless scroll");
    START(.model = "vk1628");
    vk16_keypad_t pad;
    OK(vk16_keypad_begin(&pad, &d));
    OK(vk16_scroll_begin(&scroll, &d, "round and round", 20, true));
    int presses = 0;
    for (int ms = 0; ms < 2000; ms++, wait_ms(1)) {
        chip_key(chip, 8, ms % 200 < 100, 0);
        for (vk16_event_t event; vk16_keypad_poll(&pad, now_ms(), &event);)
            presses += event.type == VK16_PRESS && event.key == 8;
        CHECK(vk16_scroll_update(&scroll, now_ms()));
        OK(vk16_update(&d, now_ms()));
    }
    CHECK_INT(presses, 10);
    CHECK(chip->counts.view_changes > 90);
}

int main(void) {
    test_scroll();
    test_kept_scroll();
    test_blink_time();
    test_blink();
    test_fade();
    test_together();
    return all_done();
}
