/* Several displays as one. picture_test.c checks every print call on them against a model. */
#include "every_wiring.h"

enum {
    EIGHT_AND_FOUR, /* a TM1638 and a TM1637 */
    CLOCK_AND_DOTLESS
};

/* What a person reads on each of the two boards. */
static void reads(int left_digits, const char *left, const char *right) {
    wait_ms(0.01);
    board_t side = board;
    side.digit_count = left_digits;
    CHECKF(board_shows(&side, chip, left), "the left shows \"%s\", not \"%s\"",
           board_text(&side, chip).text, left);
    side.digit_count = board.digit_count - left_digits;
    memmove(side.digits, side.digits + left_digits, side.digit_count * sizeof *side.digits);
    CHECKF(board_shows(&side, other_chip, right), "the right shows \"%s\", not \"%s\"",
           board_text(&side, other_chip).text, right);
}

static void see(const char *left, const char *right) {
    OK(vk16_flush(&d));
    reads(8, left, right);
}

static void test_printing(void) {
    start_joined(EIGHT_AND_FOUR, "numbers and text run across the parts");
    OK(vk16_print_fixed(&d, -1234567890, 4));
    see(" -123456.", "7890");
    OK(vk16_print(&d, "HELLO 12345°"));
    see("HELLO 12", "345°");
    OK(vk16_clear(&d));
    see("", "");

    start_joined(EIGHT_AND_FOUR, "only the part that has changed is sent to");
    OK(vk16_print_int(&d, 88881234));
    see("    8888", "1234");
    uint64_t edges = chip->counts.clock_edges;
    OK(vk16_print_int(&d, 88881235));
    see("    8888", "1235");
    CHECK_INT(chip->counts.clock_edges, edges);

    start_joined(EIGHT_AND_FOUR, "a part's glyphs and turning apply, and its own field does not");
    VK16_GLYPHS(mine, {'7', VK16_SEG_A});
    OK(vk16_set_glyphs(&right_part, mine));
    OK(vk16_set_upside_down(&left_part, true));
    OK(vk16_set_field(&left_part, 2, 1));
    OK(vk16_print(&d, "6       7"));
    see("       9", "~");

    start_joined(CLOCK_AND_DOTLESS, "the time finds a part's colon");
    OK(vk16_print_time(&d, 12, 34));
    OK(vk16_flush(&d));
    reads(4, "12:34", "");
}

static void test_scrolling(void) {
    start_joined(EIGHT_AND_FOUR, "text scrolls from one part onto the next");
    static vk16_scroll_t scroll;
    OK(vk16_scroll_begin(&scroll, &d, "HELP", 100, false));
    for (uint32_t ms = 0; ms <= 500; ms += 100)
        CHECK(vk16_scroll_update(&scroll, ms));
    see("      HE", "LP");
    int steps = 0;
    while (steps < 20 && vk16_scroll_update(&scroll, 600 + 100 * (uint32_t)steps))
        steps++;
    CHECK_INT(steps, 9);
    see("", "");
}

static void test_control(void) {
    start_joined(EIGHT_AND_FOUR, "brightness and on or off reach every part");
    OK(vk16_print(&d, "123456789012"));
    OK(vk16_set_brightness(&d, 2));
    OK(vk16_set_on(&d, false));
    reads(8, "", "");
    CHECK(chip->brightness == 2 && other_chip->brightness == 2);
    OK(vk16_set_on(&d, true));
    reads(8, "12345678", "9012");

    start_joined(EIGHT_AND_FOUR, "joining parts that are off switches them on");
    static vk16_t *const parts[] = {&left_part, &right_part};
    OK(vk16_set_on(&d, false));
    OK(vk16_begin_joined(&d, parts, 2));
    OK(vk16_print(&d, "123456789012"));
    see("12345678", "9012");

    start_joined(EIGHT_AND_FOUR, "each of the 16 levels reaches the parts");
    for (uint8_t level = 0; level < 16; level++) {
        OK(vk16_set_brightness_16(&d, level));
        CHECK_INT(vk16_get_brightness_16(&right_part), level);
    }

    start_joined(EIGHT_AND_FOUR, "a part's blink can be stopped while the display has ended");
    static vk16_blink_t blink;
    OK(vk16_blink_begin(&blink, &left_part, 100));
    OK(vk16_blink_digits(&blink, 0, 8, true));
    vk16_blink_update(&blink, 0);
    vk16_blink_update(&blink, 100);
    OK(vk16_end(&d));
    vk16_blink_stop(&blink);
    OK(vk16_begin_joined(&d, parts, 2));
    OK(vk16_print(&d, "123456789012"));
    for (uint32_t ms = 100; ms <= 300; ms += 100) {
        see("12345678", "9012");
        vk16_blink_update(&blink, ms);
    }

    start_joined(EIGHT_AND_FOUR, "update repairs every part, and keeps a part's own brightness");
    OK(vk16_set_brightness(&right_part, 1));
    OK(vk16_print(&d, "123456789012"));
    OK(vk16_update(&d, 0));
    chip_scramble(chip, SCRAMBLE_ALL);
    chip_scramble(other_chip, SCRAMBLE_ALL);
    OK(vk16_update(&d, 300));
    reads(8, "12345678", "9012");
    CHECK(chip->brightness == 7 && other_chip->brightness == 1);

    start_joined(EIGHT_AND_FOUR, "a part in trouble is reported, and the other goes on");
    OK(vk16_print(&d, "123456789012"));
    hold_low(0, true);
    CHECK_INT(vk16_refresh(&d), VK16_BUS_STUCK);
    hold_low(0, false);
    wait_ms(0.01);
    CHECK(board_mask(&board, other_chip, 8));

    start_joined(EIGHT_AND_FOUR, "end ends the parts, and joining them again starts them");
    OK(vk16_end(&d));
    wait_ms(0.01);
    CHECK(!chip->on && !other_chip->on);
    REFUSED(vk16_print(&left_part, "1"));
    static vk16_t *const swapped[] = {&right_part, &left_part};
    OK(vk16_begin_joined(&d, swapped, 2));
    OK(vk16_print(&d, "123456"));
    see("56", "1234");
}

static vk16_blink_t of_whole, of_part;

static void start_blink(vk16_blink_t *blink, vk16_t *display, uint8_t first, uint8_t count) {
    OK(vk16_blink_begin(blink, display, 100));
    OK(vk16_blink_digits(blink, first, count, true));
    vk16_blink_update(blink, 0);
}

static void test_blinking(void) {
    start_joined(EIGHT_AND_FOUR, "digits blink across the parts, whatever is drawn or repaired");
    OK(vk16_print(&d, "12345678.9012"));
    start_blink(&of_whole, &d, 7, 2);
    see("12345678.", "9012");
    vk16_blink_update(&of_whole, 100);
    see("1234567", " 012");
    OK(vk16_print(&right_part, "4321"));
    OK(vk16_refresh(&right_part));
    reads(8, "1234567", " 321");
    CHECK_INT(vk16_get_segments(&d, 8), vk16_segments_of('4'));
    vk16_blink_update(&of_whole, 200);
    see("12345678.", "4321");
    vk16_blink_update(&of_whole, 300);
    see("1234567", " 321");
    vk16_blink_stop(&of_whole);
    see("12345678.", "4321");
    REFUSED(vk16_blink_digits(&of_whole, 11, 2, true));

    start_joined(CLOCK_AND_DOTLESS, "a part's colon blinks");
    OK(vk16_print_time(&d, 12, 34));
    OK(vk16_blink_begin(&of_whole, &d, 100));
    OK(vk16_blink_colon(&of_whole, true));
    for (uint32_t phase = 0; phase < 3; phase++) {
        vk16_blink_update(&of_whole, 100 * phase);
        OK(vk16_flush(&d));
        reads(4, phase % 2 ? "1234" : "12:34", "");
    }

    start_joined(EIGHT_AND_FOUR, "the whole's blink and a part's own go dark in any order");
    OK(vk16_print(&d, "123456789012"));
    start_blink(&of_whole, &d, 6, 3);
    start_blink(&of_part, &left_part, 5, 2);
    static const char *const left[2][2] = {{"12345678", "12345  8"}, {"123456", "12345"}};
    uint32_t whole_phase = 0, part_phase = 0;
    for (int round = 0; round < 40; round++) {
        if (random_below(2))
            vk16_blink_update(&of_whole, 100 * ++whole_phase);
        else
            vk16_blink_update(&of_part, 100 * ++part_phase);
        see(left[whole_phase % 2][part_phase % 2], whole_phase % 2 ? " 012" : "9012");
    }
    vk16_blink_stop(&of_part);
    see(left[whole_phase % 2][0], whole_phase % 2 ? " 012" : "9012");
    vk16_blink_stop(&of_whole);
    see("12345678", "9012");
}

static void test_sleep(void) {
    start_joined(EIGHT_AND_FOUR, "every part sleeps, and wakes with what was drawn meanwhile");
    OK(vk16_set_brightness(&right_part, 1));
    OK(vk16_print(&d, "123456789012"));
    see("12345678", "9012");
    OK(vk16_sleep(&d));
    reads(8, "", "");
    CHECK(!chip->on && !other_chip->on);
    const uint64_t edges = chip->counts.clock_edges + other_chip->counts.clock_edges;
    OK(vk16_print(&d, "HELLO   1234"));
    OK(vk16_update(&d, 300));
    see("", "");
    CHECK_INT(chip->counts.clock_edges + other_chip->counts.clock_edges, edges);
    OK(vk16_wake(&d));
    reads(8, "HELLO", "1234");
    CHECK(chip->brightness == 7 && other_chip->brightness == 1);

    start_joined(EIGHT_AND_FOUR,
                 "a part that is woken by itself is drawn on, and the other sleeps");
    OK(vk16_sleep(&d));
    OK(vk16_wake(&right_part));
    OK(vk16_print(&d, "123456789012"));
    see("", "9012");
}

static void test_refusals(void) {
    start_joined(EIGHT_AND_FOUR, "what belongs to a part is refused");
    static vk16_keypad_t pad;
    static vk16_blink_t blink;
    uint32_t keys;
    REFUSED(vk16_read_keys(&d, &keys));
    REFUSED(vk16_keypad_begin(&pad, &d));
    OK(vk16_blink_begin(&blink, &d, 100));
    REFUSED(vk16_blink_icon(&blink, 0, true));
    REFUSED(vk16_blink_led(&blink, 1, 1, true));
    REFUSED(vk16_set_upside_down(&d, true));
    REFUSED(vk16_set_led(&d, 1, 1, true));
    REFUSED(vk16_set_icon(&d, 0, true));
    REFUSED(vk16_write_ram(&d, 0, (const uint8_t[]){1}, 1));
    REFUSED(vk16_limit_clock(&d, 100));
    REFUSED(vk16_set_pixel(&d, 0, 0, true));

    start_joined(EIGHT_AND_FOUR, "a list that cannot be joined is refused, and changes nothing");
    static vk16_t other, never_begun;
    OK(vk16_print(&d, "123456789012"));
    REFUSED(vk16_begin_joined(NULL, (vk16_t *[]){&left_part}, 1));
    REFUSED(vk16_begin_joined(&other, NULL, 1));
    see("12345678", "9012");
    vk16_t *const lists[][2] = {{&left_part, &left_part},
                                {&left_part, NULL},
                                {&left_part, &never_begun},
                                {&left_part, &d},
                                {&left_part, &other}};
    for (int list = 0; list < COUNT_OF(lists); list++)
        REFUSED(vk16_begin_joined(&other, lists[list], 2));
    REFUSED(vk16_begin_joined(&other, lists[0], 0));
    OK(vk16_refresh(&left_part));
    reads(8, "12345678", "9012");
}

int main(void) {
    test_printing();
    test_scrolling();
    test_control();
    test_blinking();
    test_sleep();
    test_refusals();
    return all_done();
}
