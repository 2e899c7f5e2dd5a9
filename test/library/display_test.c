/* Starting every chip, its modes, RAM, brightness and keys. Bytes are the datasheets'. */
#include "rig.h"

static bool lit_before_clear;

static void note_anything_lit(void *context, const chip_t *seen, double time_ns) {
    (void)context, (void)time_ns;
    for (int grid = 0; grid < MODEL_MAX_GRIDS; grid++)
        lit_before_clear |= seen->view.lit[grid] != 0;
}

static void test_begin(const known_chip_t *known) {
    IT("%s starts dark and blank with each number of digits, and refuses more", known->name);
    for (int digits = 1; digits <= known->most_digits; digits++) {
        RIG(.model = known->name, .digits = digits, .cold = digits == 1);
        lit_before_clear = false;
        chip->hooks.view = note_anything_lit;
        OK(begin_digits(known->record, (uint8_t)digits));
        SHOWS("");
        CHECK(chip->on && !lit_before_clear);
        CHECK_INT(chip->grids, grids_for(digits));
        char text[] = "1827364590817263";
        text[digits] = 0;
        OK(vk16_print(&d, text));
        SEE(text);
    }
    sent();
    REFUSED(begin_digits(known->record, 0));
    REFUSED(begin_digits(known->record, (uint8_t)(known->most_digits + 1)));
    CHECK_STR(sent(), "");
}

static void test_leds(const known_chip_t *known) {
    IT("%s lights each LED of each mode, and refuses the others", known->name);
    const chip_model_t *model = model_find(known->name);
    for (int grids = model->modes ? 4 : model->grids; grids <= model->grids; grids++) {
        RIG(.model = known->name);
        uint16_t segs = model_segs(model, grids);
        uint8_t count = (uint8_t)__builtin_popcount(segs);
        REFUSED(begin_matrix(known->record, (uint8_t)grids, count + 1));
        OK(begin_matrix(known->record, (uint8_t)grids, count));
        for (uint8_t grid = 0; grid <= model->grids + 1; grid++)
            for (uint8_t seg = 0; seg <= 17; seg++) {
                bool exists = grid >= 1 && grid <= grids && seg >= 1 && segs >> (seg - 1) & 1;
                CHECK_INT(vk16_set_led(&d, grid, seg, true), exists ? VK16_OK : VK16_BAD_ARGUMENT);
                CHECK_INT(vk16_get_led(&d, grid, seg), exists);
                OK(vk16_flush(&d));
                wait_ms(0.01);
                for (int g = 1; g <= MODEL_MAX_GRIDS; g++)
                    CHECK_INT(chip->view.lit[g - 1], exists && g == grid ? 1 << (seg - 1) : 0);
                vk16_set_led(&d, grid, seg, false);
                CHECK(!vk16_get_led(&d, grid, seg));
            }
    }
    REFUSED(begin_matrix(known->record, (uint8_t)(model->grids + 1), 1));
}

static void test_brightness(const known_chip_t *known) {
    IT("%s has eight rising levels and off, which printing leaves alone", known->name);
    START(.model = known->name);
    vk16_print(&d, "1234");
    SEE("1234");
    for (uint8_t level = 0; level < 8; level++) {
        vk16_print(&d, "8888");
        OK(vk16_set_brightness(&d, level));
        SHOWS("1234");
        CHECK_INT(chip->brightness, level);
        CHECK_INT(vk16_get_brightness(&d), level);
    }
    OK(vk16_set_brightness(&d, 2));
    REFUSED(vk16_set_brightness(&d, 8));
    OK(vk16_set_on(&d, false));
    SHOWS("");
    vk16_print(&d, "5678");
    SEE("");
    OK(vk16_set_brightness(&d, 3));
    SHOWS("");
    if (known->keys) {
        chip_key(chip, 3, true, 0);
        CHECK_INT(held_keys(), 1 << 3);
    }
    OK(vk16_set_on(&d, true));
    SHOWS("5678");
    CHECK_INT(chip->brightness, 3);
}

static void test_keys(const known_chip_t *known) {
    IT("%s gives each key its own bit, whatever its unused bits are", known->name);
    START(.model = known->name, .options.random_key_bits = true);
    uint32_t keys = 1;
    if (!known->keys) {
        REFUSED(vk16_read_keys(&d, &keys));
        CHECK_INT(keys, 0);
        CHECK_STR(sent(), "");
        return;
    }
    CHECK_INT(held_keys(), 0);
    for (int key = chip->model->lacks_ks1; key < known->keys; key++) {
        CHECK(chip_key(chip, key, true, 0));
        CHECK_INT(held_keys(), 1u << key);
        chip_key(chip, key, false, 0);
        CHECK_INT(held_keys(), 0);
    }
    if (chip->model->key_bytes == 1) /* that has room for one key */
        return;

    IT("%s reads any keys held together, and all of them", known->name);
    START(.model = known->name);
    for (int round = 0; round < 20; round++) {
        uint32_t want = (round ? random_bits() : UINT32_MAX) >> (32 - known->keys);
        want &= ~(uint32_t)chip->model->lacks_ks1;
        for (int key = 0; key < known->keys; key++)
            chip_key(chip, key, want >> key & 1, 0);
        CHECK_INT(held_keys(), want);
        vk16_print_int(&d, round % 10);
        SEE(((char[]){' ', ' ', ' ', (char)('0' + round % 10), 0}));
    }
}

static void test_frames(void) {
    IT("a VK1628 gets its data command, RAM, mode and control, in that order");
    RIG(.model = "vk1628", .digits = 6);
    OK(vk16_begin(&d, &vk16_vk1628, 6, PINS));
    CHECK_STR(sent(), "42, 40, C0 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 02, 8F");

    IT("a flush sends what changed, and nothing if nothing did");
    START(.model = "vk1628");
    vk16_print(&d, "1.2");
    CHECK_STR(sent(), "");
    SEE("1.2");
    CHECK_STR(sent(), "C0 86 00 5B");
    vk16_print(&d, "1.3");
    held_keys();
    SEE("1.3");
    CHECK_STR(sent(), "42, 40, C2 4F");
    chip->counts.clock_edges = 0;
    vk16_print(&d, "1.3");
    SEE("1.3");
    CHECK_INT(chip->counts.clock_edges, 0);

    IT("fixed addressing sends a frame for each byte");
    START(.model = "vk1628");
    vk16_print(&d, " 12");
    OK(vk16_flush_fixed(&d));
    CHECK_STR(sent(), "44, C2 06, C3 00, C4 5B");
    OK(vk16_flush_fixed(&d));
    vk16_print(&d, "3456");
    SEE("3456");
    CHECK_STR(sent(), "40, C0 4F 00 66 00 6D 00 7D");

    IT("raw RAM goes out as given, but for bits that have no pin");
    START(.model = "vk1618");
    OK(vk16_write_ram(&d, 11, (const uint8_t[]){0xFF, 0x55, 0x10}, 3));
    REFUSED(vk16_write_ram(&d, 12, (const uint8_t[]){1, 1, 1}, 3));
    REFUSED(vk16_write_ram(&d, 255, (const uint8_t[]){1, 1}, 2));
    OK(vk16_flush(&d));
    CHECK_STR(sent(), "CB 38 15 10");
    OK(vk16_clear(&d));
    OK(vk16_flush(&d));
    CHECK_STR(sent(), "CB 00 00 00");

    IT("a VK1650 gets RAM first and control last, a frame for each digit");
    RIG(.model = "vk1650");
    OK(vk16_begin(&d, &vk16_vk1650, 4, PINS));
    CHECK_STR(sent(), "4F, 68 00, 6A 00, 6C 00, 6E 00, 48 01");
    vk16_print(&d, " 1.");
    OK(vk16_flush_fixed(&d));
    OK(vk16_set_brightness(&d, 0));
    CHECK_STR(sent(), "6A 86, 48 11");
    OK(vk16_write_ram(&d, 6, (const uint8_t[]){0x3F, 0xFF}, 2));
    OK(vk16_flush(&d));
    CHECK_STR(sent(), "6E 3F");
}

static void test_two_wire_extras(void) {
    IT("a VK1650's idle codes are no key, and a twin's 0x7C..0x7F are two");
    START(.model = "tm1650");
    uint32_t keys;
    static const uint8_t idle_codes[] = {0x2E, 0x04, 0x3F};
    for (int i = 0; i < COUNT_OF(idle_codes); i++) {
        chip->key_code = idle_codes[i];
        OK(vk16_read_keys(&d, &keys));
        CHECK_INT(keys, 0);
    }
    for (int gr = 0; gr < 4; gr++) {
        chip->key_code = (uint8_t)(0x7C + gr);
        OK(vk16_read_keys(&d, &keys));
        CHECK_INT(keys, 0x11u << gr);
    }

    IT("in 7-segment mode DP/KP flags a key until it is read, and dots are refused");
    START(.model = "vk1650", .wiring = "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                                       "digits GRID1 GRID2 GRID3 GRID4\n");
    vk16_print(&d, "2.5");
    OK(vk16_set_7_segment_mode(&d, true));
    SHOWS("");
    CHECK(chip->seven_segment);
    chip_key(chip, 9, true, 0);
    wait_ms(100);
    CHECK(chip->key_flag);
    CHECK_INT(held_keys(), 1 << 9);
    CHECK(!chip->key_flag);
    CHECK_INT(vk16_print_fixed(&d, 25, 1), VK16_OVERFLOW);
    SEE("----");
    OK(vk16_set_7_segment_mode(&d, false));
    OK(vk16_print_fixed(&d, 25, 1));
    CHECK(!chip->seven_segment);

    IT("a sleeping VK1650 hears nothing until a key or vk16_wake");
    START(.model = "vk1650");
    vk16_print(&d, "12");
    OK(vk16_sleep(&d));
    CHECK_STR(sent(), "68 06, 6A 5B, 6C 00, 6E 00, 48 05");
    vk16_print(&d, "34");
    OK(vk16_set_brightness(&d, 1));
    for (int ms = 0; ms < 1000; ms += 10, wait_ms(10))
        OK(vk16_update(&d, now_ms()));
    CHECK_STR(sent(), "");
    CHECK_INT(held_keys(), 0);
    SHOWS("");
    CHECK(chip->asleep);
    chip_key(chip, 5, true, 0);
    CHECK_INT(held_keys(), 1 << 5);
    SHOWS("34");
    CHECK_INT(chip->brightness, 1);
    OK(vk16_sleep(&d));
    OK(vk16_wake(&d));
    SHOWS("34");

    IT("three-wire chips have no 7-segment mode, and do not blink by themselves");
    START(.model = "vk1628");
    REFUSED(vk16_set_chip_blink(&d, 500));
    REFUSED(vk16_set_7_segment_mode(&d, true));
    CHECK_STR(sent(), "");
}

static void test_refusals(void) {
    IT("impossible pins are refused, and the display goes on as it was");
    START(.model = "vk1628");
    vk16_print(&d, "12");
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, dio, dio, stb));
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, dio, clk, clk));
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, dio, clk, dio));
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, dio, clk, VK16_NO_PIN));
    REFUSED(vk16_begin(&d, &vk16_vk1628, 4, VK16_NO_PIN, clk, stb));
    if (counts_cycles()) /* on other CPUs a pin is such a number */
        REFUSED(vk16_begin(&d, &vk16_vk1628, 4, 2, 3, 4));
    REFUSED(vk16_begin(&d, &vk16_vk1650, 4, dio, clk, stb));
    REFUSED(vk16_begin(&d, NULL, 4, PINS));
    REFUSED(vk16_begin(NULL, &vk16_vk1628, 4, PINS));
    if (on_avr)
        REFUSED(vk16_begin(&d, &vk16_vk1628, 4, pin_named("PB8"), clk, stb));
    REFUSED(vk16_print(&d, NULL));
    REFUSED(vk16_read_keys(&d, NULL));
    REFUSED(vk16_write_ram(&d, 0, NULL, 1));
    REFUSED(vk16_limit_clock(&d, 1));
    CHECK_STR(sent(), "");
    SEE("12");

    IT("calls before begin, and on a null pointer, are refused and move no pin");
    RIG(.model = "vk1628");
    vk16_t *const unready[] = {&d, NULL};
    for (int i = 0; i < 2; i++) {
        vk16_t *u = unready[i];
        uint32_t keys = 1;
        const vk16_status_t statuses[] = {vk16_flush(u),
                                          vk16_flush_fixed(u),
                                          vk16_refresh(u),
                                          vk16_update(u, 1000),
                                          vk16_set_brightness(u, 1),
                                          vk16_set_on(u, true),
                                          vk16_clear(u),
                                          vk16_set_led(u, 1, 1, true),
                                          vk16_read_keys(u, &keys),
                                          vk16_sleep(u),
                                          vk16_end(u),
                                          vk16_wake(u),
                                          vk16_print(u, "1"),
                                          vk16_print_P(u, "1"),
                                          vk16_print_int(u, 1),
                                          vk16_print_uint(u, 1),
                                          vk16_print_hex(u, 1, 1),
                                          vk16_print_time(u, 1, 1),
                                          vk16_set_colon(u, true),
                                          vk16_set_segments(u, 0, 1),
                                          vk16_set_icon(u, 0, true),
                                          vk16_set_glyphs(u, NULL),
                                          vk16_set_upside_down(u, true)};
        for (int call = 0; call < COUNT_OF(statuses); call++)
            REFUSED(statuses[call]);
        CHECK(!keys && !vk16_get_led(u, 1, 1) && !vk16_get_brightness(u));
    }
    CHECK(!chip->clk->drive && !chip->dio->drive && !chip->stb->drive);
}

int main(void) {
    EACH_CHIP(known) {
        test_begin(known);
        test_leds(known);
        test_brightness(known);
        test_keys(known);
    }
    test_frames();
    test_two_wire_extras();
    test_refusals();
    return all_done();
}
