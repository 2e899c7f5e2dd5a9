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
    CHECK_INT(chip->grids, grids_for(4));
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
    CHECK_INT(begin_digits(known->record, 4), known->keys ? VK16_NO_CHIP : VK16_OK);
    CHECK(now_ns() < 250e6);
    uint32_t keys = 1;
    CHECK_INT(vk16_read_keys(&d, &keys), known->keys ? VK16_NO_CHIP : VK16_BAD_ARGUMENT);
    CHECK_INT(keys, 0);
    OK(vk16_print(&d, "1234"));
    CHECK_INT(vk16_flush(&d), is_i2c() ? VK16_NO_CHIP : VK16_OK);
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
        CHECK_INT(begin_digits(known->record, 4), VK16_BUS_STUCK);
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
        CHECK_INT(vk16_flush(&d), VK16_BUS_STUCK);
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

static void test_dark_gap(const known_chip_t *known) {
    const chip_model_t *model = model_find(known->name);
    if (model->interface->two_wire || !model->modes)
        return;
    IT("a %s that any mode command switches off is dark for one command", known->name);
    START(.model = known->name, .options.mode_switches_off = true);
    vk16_print(&d, "1234");
    vk16_flush(&d);
    sent();
    OK(vk16_refresh(&d));
    const char *frames = sent();
    CHECKF(!strcmp(frames + strlen(frames) - 8, ", 00, 8F"), "it is sent %s", frames);
    SHOWS("1234");
    CHECK_INT(chip->counts.mode_blackouts, 1);
    CHECK(!counts_cycles() ||
          chip->counts.longest_blackout_ns < 16e3); /* a command's 8 bits take 8 µs */
}

static void test_end(const known_chip_t *known) {
    IT("end switches a %s off and lets go of its pins, and begin starts it again", known->name);
    START(.model = known->name);
    vk16_print(&d, "1234");
    SEE("1234");
    OK(vk16_end(&d));
    SHOWS("");
    CHECK(!chip->on && chip->dio->drive == DRIVE_FLOAT && chip->clk->drive == DRIVE_FLOAT);
    CHECK(!chip->stb || chip->stb->drive == DRIVE_FLOAT);

    chip->counts.clock_edges = 0;
    uint32_t keys;
    REFUSED(vk16_end(&d));
    REFUSED(vk16_end(NULL));
    REFUSED(vk16_print(&d, "5"));
    REFUSED(vk16_update(&d, 1000));
    REFUSED(vk16_read_keys(&d, &keys));
    CHECK_INT(chip->counts.clock_edges, 0);

    chip_power(chip, false);
    wait_ms(50);
    chip_power(chip, true);
    OK(begin_digits(known->record, 4));
    vk16_print(&d, "5678");
    vk16_flush(&d);
    check_whole("5678", 7);
}

static void test_sleep(const known_chip_t *known) {
    IT("a %s sleeps, is sent nothing meanwhile, and wakes with what was drawn", known->name);
    START(.model = known->name);
    vk16_print(&d, "1234");
    OK(vk16_set_brightness(&d, 2));
    OK(vk16_sleep(&d));
    SHOWS("");
    CHECK(chip->model->interface->rules & (RULE_I2C | RULE_TWO_WIRE) ? chip->asleep : !chip->on);
    chip->counts.clock_edges = 0;
    vk16_print(&d, "5678");
    update_for(300);
    CHECK_INT(chip->counts.clock_edges, 0);
    OK(vk16_wake(&d));
    check_whole("5678", 2);

    OK(vk16_sleep(&d));
    chip_power(chip, false);
    chip_power(chip, true);
    wait_ms(100);
    OK(vk16_wake(&d));
    check_whole("5678", 2);
}

static void test_end_while_asleep(void) {
    IT("a 1650 that ends while it sleeps is not lit by a key");
    START(.model = "vk1650");
    vk16_print(&d, "1234");
    OK(vk16_sleep(&d));
    OK(vk16_end(&d));
    chip_key(chip, 0, true, 0);
    wait_ms(200);
    SHOWS("");
}

static void test_end_with_shared_pins(const char *model, const char *const other_pins[3]) {
    static const char *const calls[] = {"flush", "flush_fixed", "refresh", "read_keys"};
    for (int call = 0; call < COUNT_OF(calls); call++) {
        IT("a %s's %s works after a display on %s and %s has ended", model, calls[call],
           other_pins[0], other_pins[1]);
        START(.model = model, .other_model = model,
              .other_pins = {other_pins[0], other_pins[1], other_pins[2]});
        static vk16_t other;
        OK(vk16_begin(&other, record_of(model), 4, pin_named(other_pins[0]),
                      pin_named(other_pins[1]),
                      other_pins[2] ? pin_named(other_pins[2]) : VK16_NO_PIN));
        OK(vk16_end(&other));
        vk16_print(&d, "1234");
        chip_key(chip, 1, true, 0);
        if (call == 3)
            CHECK_INT(held_keys(), 2);
        OK(call == 1 ? vk16_flush_fixed(&d) : call == 2 ? vk16_refresh(&d) : vk16_flush(&d));
        SHOWS("1234");
        CHECK(!other_chip->on);
    }
}

static void test_slow_chip(void) {
    IT("a TM1650 that needs a slow clock is found at power-up, and repaired at that speed");
    START(.model = "tm1650", .cold = true, .options.slow = true);
    CHECK(now_ns() < 250e6);
    vk16_print(&d, "1234");
    chip_scramble(chip, SCRAMBLE_ALL);
    update_for(498);
    check_whole("1234", 7);

    IT("with its clock limited before begin, it never sees a frame that is too fast");
    RIG(.model = "tm1650", .options.slow = true);
    REFUSED(vk16_limit_clock(&d, 1));
    OK(vk16_limit_clock(&d, 100));
    OK(vk16_begin(&d, &vk16_tm1650, 4, PINS));
    vk16_print(&d, "1234");
    SEE("1234");
    CHECK(!chip->counts.missed_frames && now_ns() < 20e6);
}

int main(void) {
    EACH_CHIP(known) {
        test_start_up(known);
        test_repair(known);
        test_dark_gap(known);
        test_end(known);
        test_sleep(known);
    }
    test_end_while_asleep();
    test_end_with_shared_pins("vk1628", (const char *[]){"PB0", "PB1", "PB3"});
    test_end_with_shared_pins("vk1628", (const char *[]){"PB0", "PB4", "PB3"});
    test_end_with_shared_pins("vk1628", (const char *[]){"PB4", "PB1", "PB3"});
    test_end_with_shared_pins("vk1650", (const char *[]){"PB4", "PB1", NULL});
    test_slow_chip();
    return all_done();
}
