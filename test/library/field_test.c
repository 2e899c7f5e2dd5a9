/* Fields, and the scrolls and animations that run in them. picture_test.c tries random fields. */
#include "picture.h"

static vk16_scroll_t scroll;
static vk16_animation_t animation;

VK16_FRAMES(count_down, 2, 0x4F, 0, 0, 0x5B, 0x06, 0x06); /* "3 ", " 2" and "11" */

static void test_fields(void) {
    IT("two scores change alone, until (0, 0) gives the whole display back");
    START(.model = "vk1628");
    OK(vk16_print(&d, "12. 7."));
    OK(vk16_set_field(&d, 2, 2));
    OK(vk16_print_int(&d, 15));
    SEE("12.15");
    OK(vk16_print_int(&d, 6));
    SEE("12. 6");
    OK(vk16_set_field(&d, 0, 2));
    OK(vk16_print(&d, "P"));
    SEE("P  6");
    CHECK_INT(vk16_print_int(&d, 100), VK16_OVERFLOW);
    SEE("-- 6");
    CHECK_INT(vk16_print(&d, "AbC"), VK16_OVERFLOW);
    SEE("Ab 6");
    OK(vk16_set_field(&d, 0, 0));
    OK(vk16_print_int(&d, 100));
    SEE(" 100");

    IT("a field that passes the end is refused, and the last one holds");
    START(.model = "vk1628");
    OK(vk16_set_field(&d, 1, 2));
    static const uint8_t bad[][2] = {{0, 5}, {3, 2}, {4, 1}, {4, 0}, {1, 0}, {255, 2}, {2, 255}};
    for (int i = 0; i < COUNT_OF(bad); i++)
        REFUSED(vk16_set_field(&d, bad[i][0], bad[i][1]));
    OK(vk16_print_int(&d, 42));
    SEE(" 42");

    IT("the set and get calls count the whole display's digits, and a begin forgets the field");
    START(.model = "vk1628");
    OK(vk16_set_field(&d, 2, 2));
    OK(vk16_set_segments(&d, 0, VK16_SEG_B | VK16_SEG_C));
    OK(vk16_set_dot(&d, 0, true));
    SEE("1.");
    CHECK_INT(vk16_get_segments(&d, 0), VK16_SEG_B | VK16_SEG_C | VK16_SEG_DP);
    OK(vk16_clear(&d));
    SEE("");
    OK(vk16_begin(&d, &vk16_vk1628, 4, PINS));
    OK(vk16_print_int(&d, 1234));
    SEE("1234");
}

static void test_colons(void) {
    for (int upside_down = 0; upside_down < 2; upside_down++) {
        IT("two readings stand round a colon that was lit once%s",
           upside_down ? ", upside down" : "");
        start_panel("vk1650", &vk16_panel_1650_colon_dot, "1650-clock");
        OK(vk16_set_upside_down(&d, upside_down));
        board.upside_down = upside_down;
        OK(vk16_set_field(&d, 0, 2));
        OK(vk16_set_colon(&d, true));
        OK(vk16_print_int(&d, 21));
        OK(vk16_set_field(&d, 2, 2));
        OK(vk16_print_int(&d, 75));
        SEE("21:75");
        OK(vk16_set_field(&d, 1, 2));
        OK(vk16_print_int(&d, 0));
        SEE("2 05");
        OK(vk16_set_field(&d, 0, 2));
        CHECK_INT(vk16_print(&d, "12:"), VK16_OVERFLOW);
        SEE("1205");
    }

    IT("a time finds the colon of its own field");
    start_panel("tm1628", &vk16_panel_dvd, "dvd-tm1628");
    OK(vk16_print(&d, "888:88:88"));
    OK(vk16_set_field(&d, 0, 5));
    OK(vk16_print_time(&d, 9, 41));
    SEE("  9:41:88");
    REFUSED(vk16_print_time(&d, 165, 165));
    SEE("-----:88");

    IT("turning the display blanks all of it, whatever the field");
    start_panel("tm1628", &vk16_panel_dvd, "dvd-tm1628");
    OK(vk16_print(&d, "888:88:88"));
    OK(vk16_set_field(&d, 0, 3));
    OK(vk16_set_upside_down(&d, true));
    board.upside_down = true;
    SEE("");
    OK(vk16_print_int(&d, 7));
    SEE("  7");

    IT("blinking the colon finds it on the field's edge too");
    static vk16_blink_t blink;
    start_panel("vk1650", &vk16_panel_1650_colon_dot, "1650-clock");
    OK(vk16_print(&d, "12:34"));
    OK(vk16_set_field(&d, 0, 2));
    OK(vk16_blink_begin(&blink, &d, 100));
    OK(vk16_blink_colon(&blink, true));
    vk16_blink_update(&blink, 0);
    vk16_blink_update(&blink, 100);
    SEE("1234");
    vk16_blink_stop(&blink);
    SEE("12:34");
}

/* Plays in the third and fourth digits, while the first two count and every colon is lit. */
static void start_in_a_field(void) {
    picture_begin();
    CHECK_INT(vk16_set_colon(&d, true), picture_colon(true));
    OK(vk16_set_field(&d, 2, 2));
}

static void count_beside(int count, const char *call) {
    picture_field(0, 2);
    CHECK_INT(vk16_print_int(&d, count), picture_unit(count, 0, ""));
    picture_check(call);
    picture_field(2, 2);
}

static void test_side_by_side(void) {
    ON_EVERY_WIRING("a scroll keeps its field while another is printed to") {
        static const char *const windows[] = {" A", "AE", "EP", "P", ""};
        start_in_a_field();
        OK(vk16_scroll_begin(&scroll, &d, "AEP", 100, false));
        OK(vk16_set_field(&d, 0, 2));
        picture_field(2, 2);
        for (int step = 0; step < COUNT_OF(windows); step++) {
            CHECK_INT(vk16_scroll_update(&scroll, 100u * (uint32_t)step), *windows[step] != 0);
            picture_text(windows[step]);
            count_beside(8 + step, "a scroll's step");
        }
    }
    ON_EVERY_WIRING("an animation keeps its field while another is printed to") {
        start_in_a_field();
        OK(vk16_animation_begin(&animation, &d, &vk16_spinner, 100, true));
        OK(vk16_set_field(&d, 0, 2));
        picture_field(2, 2);
        for (int step = 0; step < 8; step++) {
            CHECK(vk16_animation_update(&animation, 100u * (uint32_t)step));
            picture_segments((uint16_t[]){(uint16_t)(VK16_SEG_A << step % 6)}, 1);
            count_beside(8 + step, "an animation's step");
        }
    }

    IT("a scroll and an animation run at once, each at its own pace");
    START(.model = "vk1628");
    OK(vk16_set_field(&d, 0, 2));
    OK(vk16_animation_begin(&animation, &d, &count_down, 200, true));
    OK(vk16_set_field(&d, 2, 2));
    OK(vk16_scroll_begin(&scroll, &d, "4.5", 100, true));
    static const char *const both[] = {"3  4.", "3 4.5", " 25", " 2", "11 4.", "114.5", "3 5"};
    for (uint32_t step = 0; step < COUNT_OF(both); step++) {
        vk16_animation_update(&animation, 100 * step);
        vk16_scroll_update(&scroll, 100 * step);
        SEE(both[step]);
    }

    IT("they end when their display is begun again without their digits");
    START(.model = "vk1628");
    OK(vk16_set_field(&d, 2, 2));
    OK(vk16_animation_begin(&animation, &d, &count_down, 100, true));
    OK(vk16_scroll_begin(&scroll, &d, "88", 100, true));
    OK(vk16_begin(&d, &vk16_vk1628, 3, PINS));
    CHECK(!vk16_animation_update(&animation, 0));
    CHECK(!vk16_scroll_update(&scroll, 0));
    SEE("");
}

static void test_animations(void) {
    IT("each frame has its time, also while the clock wraps, and the last one stays");
    START(.model = "vk1628");
    vk16_print(&d, "8.8.8.8.");
    OK(vk16_animation_begin(&animation, &d, &count_down, 100, false));
    SEE("8.8.8.8.");
    static const char *const frames[] = {"3", " 2", "11"};
    uint32_t now = UINT32_MAX - 150;
    for (int frame = 0; frame < COUNT_OF(frames); frame++, now += 100) {
        CHECK(vk16_animation_update(&animation, now));
        SEE(frames[frame]);
        CHECK(vk16_animation_update(&animation, now + 99));
        SEE(frames[frame]);
    }
    CHECK(!vk16_animation_update(&animation, now));
    CHECK(!vk16_animation_update(&animation, now + 100));
    SEE("11");

    IT("a late call skips no frame, and stopping leaves the digits");
    START(.model = "vk1628");
    OK(vk16_animation_begin(&animation, &d, &count_down, 100, true));
    for (uint32_t step = 0; step < 5; step++) {
        CHECK(vk16_animation_update(&animation, 1000 * step));
        SEE(frames[step % 3]);
    }
    vk16_animation_stop(&animation);
    CHECK(!vk16_animation_update(&animation, 9000));
    SEE(" 2");

    IT("a refused animation leaves the one that runs");
    START(.model = "vk1628");
    OK(vk16_set_field(&d, 3, 1));
    OK(vk16_animation_begin(&animation, &d, &vk16_spinner, 30000, true));
    REFUSED(vk16_animation_begin(&animation, &d, &count_down, 100, true));
    REFUSED(vk16_animation_begin(&animation, &d, &vk16_spinner, 0, true));
    REFUSED(vk16_animation_begin(&animation, &d, &vk16_spinner, 30001, true));
    REFUSED(vk16_animation_begin(&animation, &d, NULL, 100, true));
    REFUSED(vk16_animation_begin(&animation, NULL, &vk16_spinner, 100, true));
    REFUSED(vk16_animation_begin(NULL, &d, &vk16_spinner, 100, true));
    CHECK(!vk16_animation_update(NULL, 0));
    vk16_animation_stop(NULL);
    CHECK(vk16_animation_update(&animation, 0));
    CHECK(vk16_animation_update(&animation, 29999));
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(3), "a");
}

static void test_copies(void) {
    static char copy[4];
    IT("a copy scrolls on after its text has changed");
    START(.model = "vk1628", .digits = 2);
    char text[] = "123";
    OK(vk16_scroll_begin_copy(&scroll, &d, text, 100, false, copy, sizeof copy));
    memset(text, '8', strlen(text));
    vk16_scroll_update(&scroll, 0);
    SEE(" 1");

    /* None of these may touch the copy that is scrolling. */
    CHECK_INT(vk16_scroll_begin_copy(&scroll, &d, "4567", 100, false, copy, sizeof copy),
              VK16_OVERFLOW);
    CHECK_INT(vk16_scroll_begin_copy(&scroll, &d, "", 100, false, copy, 0), VK16_OVERFLOW);
    REFUSED(vk16_scroll_begin_copy(&scroll, &d, "456", 0, false, copy, sizeof copy));
    REFUSED(vk16_scroll_begin_copy(&scroll, &d, NULL, 100, false, copy, sizeof copy));
    REFUSED(vk16_scroll_begin_copy(&scroll, &d, "456", 100, false, NULL, sizeof copy));
    REFUSED(vk16_scroll_begin_copy(&scroll, NULL, "456", 100, false, copy, sizeof copy));
    REFUSED(vk16_scroll_begin_copy(NULL, &d, "456", 100, false, copy, sizeof copy));
    static const char *const windows[] = {"12", "23", "3", ""};
    for (uint32_t step = 0; step < COUNT_OF(windows); step++) {
        vk16_scroll_update(&scroll, 100 + 100 * step);
        SEE(windows[step]);
    }
}

int main(void) {
    test_fields();
    test_colons();
    test_side_by_side();
    test_animations();
    test_copies();
    return all_done();
}
