/* Starting up, faults, and coming back from them. */
#include "rig.h"

static void update_for(double ms) {
    for (double until = now_ns() + ms * 1e6; now_ns() < until; wait_ms(2))
        vk16_update(&d, now_ms());
}

static void check_whole(const char *text, int brightness) {
    SHOWS(text);
    CHECK(chip->on && !chip->test_mode && !chip->fixed_address && !chip->seven_segment);
    CHECK_INT(chip->brightness, brightness);
    CHECK_INT(chip->grids, chip->model->grids == 8 ? 8 : 4);
}

static void test_start_up(const known_chip_t *known) {
    IT("begin waits for a %s that takes 200 ms to power up", known->name);
    START(.model = known->name, .cold = true, .options.power_on_ms = 200);
    vk16_print(&d, "1234");
    SEE("1234");
    CHECK(now_ns() < 250e6);

    IT("a missing %s is reported if it could answer, and lit within 500 ms once plugged in",
       known->name);
    RIG(.model = known->name, .unplugged = true, .options.power_on_ms = 200);
    CHECK_INT(vk16_begin(&d, known->record, 4, PINS), known->keys ? VK16_NO_CHIP : VK16_OK);
    CHECK(now_ns() < 250e6);
    uint32_t keys = 1;
    CHECK_INT(vk16_read_keys(&d, &keys), known->keys ? VK16_NO_CHIP : VK16_BAD_ARGUMENT);
    CHECK_INT(keys, 0);
    OK(vk16_print(&d, "1234"));
    OK(vk16_flush(&d));
    update_for(random_below(300));
    chip_plug(chip, true);
    update_for(498);
    check_whole("1234", 7);
    if (known->keys)
        CHECK_INT(held_keys(), 0);

    IT("each line of a %s, held low, is reported in time, and is no latch", known->name);
    for (int line = 0; line < (stb == VK16_NO_PIN ? 2 : 3); line++) {
        RIG(.model = known->name);
        hold_low(line, true);
        CHECK_INT(vk16_begin(&d, known->record, 4, PINS), VK16_BUS_STUCK);
        CHECK(now_ns() < 250e6);
        vk16_print(&d, "56");
        hold_low(line, false);
        update_for(498);
        check_whole("56", 7);
        if (known->keys)
            CHECK_INT(held_keys(), 0);
        hold_low(line, true);
        wait_ms(1);
        CHECK_INT(vk16_refresh(&d), VK16_BUS_STUCK);
        CHECK_INT(vk16_update(&d, now_ms() + 256), VK16_BUS_STUCK);
        chip->counts.clock_edges = 0;
        OK(vk16_flush(&d));
        CHECK_INT(chip->counts.clock_edges, 0);
        keys = 1;
        CHECK_INT(vk16_read_keys(&d, &keys), known->keys ? VK16_BUS_STUCK : VK16_BAD_ARGUMENT);
        CHECK_INT(keys, 0);
    }
}

static void test_repair(const known_chip_t *known) {
    IT("a %s is whole within 500 ms of each kind of scramble, and of a power dip", known->name);
    START(.model = known->name, .options.power_on_ms = 200);
    clock_offset_ms = UINT32_MAX - 1500;
    vk16_print(&d, "1234");
    vk16_set_brightness(&d, 2);
    for (unsigned fault = 1; fault <= SCRAMBLE_ALL + 1; fault <<= 1) {
        update_for(random_below(300));
        if (fault & SCRAMBLE_ALL) {
            chip_scramble(chip, fault);
        } else {
            chip_power(chip, false);
            update_for(random_below(300));
            chip_power(chip, true);
        }
        update_for(498);
        check_whole("1234", 2);
    }

    chip->counts.view_changes = chip->counts.frames = 0;
    update_for(1000);
    CHECKF(chip->counts.frames && !chip->counts.view_changes, "a healthy display flickers");

    OK(vk16_set_on(&d, false));
    chip_scramble(chip, SCRAMBLE_ALL);
    update_for(498);
    SHOWS("");
}

int main(void) {
    EACH_CHIP(known) {
        test_start_up(known);
        test_repair(known);
    }
    return all_done();
}
