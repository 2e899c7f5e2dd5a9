/* Key events, written as "+3" press, "-3" release, "L3" long, "R3" repeat, "C3" click, "D3" double.
 */
#include "rig.h"

static vk16_keypad_t pad;
static char events[2000];
static double poll_gap_ms, last_event_ms;

static void start_keypad(setup_t setup) {
    start(setup);
    OK(vk16_keypad_begin(&pad, &d));
    events[0] = 0;
    poll_gap_ms = 1;
}

/* A gap of 0 stands for random ones. */
static void poll_for(double ms) {
    for (double until = now_ns() + ms * 1e6; now_ns() < until;) {
        vk16_event_t event;
        while (vk16_keypad_poll(&pad, now_ms(), &event) && CHECK(strlen(events) < 1990)) {
            sprintf(strchr(events, 0), "%s%c%d", *events ? " " : "", "+-LRCD"[event.type],
                    event.key);
            last_event_ms = now_ns() / 1e6;
        }
        wait_ms(poll_gap_ms ? poll_gap_ms : random_below(3000) / 100.0);
    }
}

static void hold(int key, double ms, double then_ms) {
    chip_key(chip, key, true, 5);
    poll_for(ms);
    chip_key(chip, key, false, 5);
    poll_for(then_ms);
}

#define HAD(want) (CHECK_STR(events, want), events[0] = 0)

static void test_one_key(const char *model, double scan_ms) {
    IT("%s: 5 ms of bounce and a 2 s hold across the clock's wrap are three events", model);
    for (int round = 0; round < ROUNDS(30); round++) {
        start_keypad((setup_t){.model = model, .options.scan_ms = scan_ms});
        clock_offset_ms = UINT32_MAX - random_below(2500);
        poll_gap_ms = round % 3 ? round % 3 * 0.7 : 0;
        poll_for(100 + random_below(100));
        hold(4, 2000, 500);
        HAD("+4 L4 -4");
    }

    IT("%s: a click comes once no second one has, and two make a double click", model);
    start_keypad((setup_t){.model = model, .options.scan_ms = scan_ms});
    hold(2, 150, 130);
    HAD("+2 -2");
    poll_for(300);
    HAD("C2");
    hold(2, 130, 130);
    hold(2, 130, 600);
    HAD("+2 -2 +2 -2 D2");
    hold(2, 130, 130);
    hold(3, 130, 600);
    HAD("+2 -2 C2 +3 -3 C3");
    hold(2, 130, 130);
    hold(2, 1200, 600);
    HAD("+2 -2 +2 C2 L2 -2");

    IT("%s: the bus is read no faster than the chip scans", model);
    start_keypad((setup_t){.model = model});
    OK(vk16_keypad_set_debounce(&pad, 0));
    poll_gap_ms = 0.07;
    chip->counts.key_reads = 0;
    poll_for(300);
    CHECK(chip->counts.key_reads >= 6);
    CHECK(chip->counts.shortest_key_gap_ns >= chip->options.scan_ms * 1e6);

    IT("%s: a chip that vanishes releases its key, says why, and works once it is back", model);
    for (int shorted = 0; shorted < 2; shorted++) {
        start_keypad((setup_t){.model = model, .options.scan_ms = scan_ms});
        chip_key(chip, 1, true, 0);
        poll_for(200);
        OK(vk16_keypad_status(&pad));
        shorted ? hold_low(0, true) : chip_plug(chip, false);
        poll_for(1500);
        HAD("+1 -1");
        CHECK_INT(vk16_keypad_status(&pad), shorted ? VK16_BUS_STUCK : VK16_NO_CHIP);
        CHECK_INT(vk16_keypad_held(&pad), 0);
        shorted ? hold_low(0, false) : chip_plug(chip, true);
        poll_for(100);
        vk16_refresh(&d);
        poll_for(200);
        HAD("+1");
        OK(vk16_keypad_status(&pad));
    }
}

static void test_times(void) {
    IT("a click stands when the chip vanishes during a second press");
    start_keypad((setup_t){.model = "vk1628"});
    hold(2, 60, 60);
    chip_key(chip, 2, true, 0);
    poll_for(60);
    chip_plug(chip, false);
    poll_for(1000);
    HAD("+2 -2 +2 -2 C2");

    IT("the long press and the repeats come at the times that were set");
    start_keypad((setup_t){.model = "vk1628"});
    OK(vk16_keypad_set_long_press(&pad, 300));
    OK(vk16_keypad_set_repeat(&pad, 100));
    chip_key(chip, 19, true, 0);
    poll_for(50);
    HAD("+19");
    double pressed_ms = last_event_ms;
    poll_for(300);
    HAD("L19");
    CHECK(fabs(last_event_ms - pressed_ms - 300) < 3);
    poll_for(300);
    HAD("R19 R19 R19");
    CHECK(fabs(last_event_ms - pressed_ms - 600) < 3);
    wait_ms(5000);
    poll_for(50);
    HAD("R19");

    IT("a key held for minutes has one long press");
    start_keypad((setup_t){.model = "vk1628"});
    poll_gap_ms = 500;
    hold(0, 200000, 2000);
    HAD("+0 L0 -0");

    IT("without double clicks a click comes with the release");
    start_keypad((setup_t){.model = "vk1628"});
    OK(vk16_keypad_set_double_click(&pad, 0));
    hold(7, 60, 60);
    hold(7, 60, 60);
    HAD("+7 -7 C7 +7 -7 C7");

    IT("a glitch shorter than the debounce time is no event");
    start_keypad((setup_t){.model = "vk1628"});
    OK(vk16_keypad_set_debounce(&pad, 50));
    for (int round = 0; round < 20; round++)
        hold(7, 30, 100 + round);
    HAD("");
    hold(7, 200, 200);
    HAD("+7 -7");

    IT("times out of range, a chip without keys and null pointers are refused");
    start_keypad((setup_t){.model = "vk1628"});
    REFUSED(vk16_keypad_set_debounce(&pad, 251));
    REFUSED(vk16_keypad_set_long_press(&pad, 0));
    REFUSED(vk16_keypad_set_long_press(&pad, 30001));
    REFUSED(vk16_keypad_set_repeat(&pad, 2551));
    REFUSED(vk16_keypad_set_double_click(&pad, 2551));
    REFUSED(vk16_keypad_begin(&pad, NULL));
    REFUSED(vk16_keypad_begin(NULL, &d));
    CHECK(!vk16_keypad_poll(&pad, 1000, NULL));
    hold(0, 1000, 100);
    HAD("+0 L0 -0");
    START(.model = "vk1620");
    REFUSED(vk16_keypad_begin(&pad, &d));
}

static int count_events(char type, int key) {
    char word[8], padded[sizeof events + 1];
    sprintf(word, "%c%d ", type, key);
    sprintf(padded, "%s ", events);
    int count = 0;
    for (const char *at = padded; (at = strstr(at, word)); at++)
        count++;
    return count;
}

static void test_several_keys(void) {
    IT("keys that change together each get their events, and a chord is no click");
    start_keypad((setup_t){.model = "tm1638"});
    chip_key(chip, 0, true, 0);
    chip_key(chip, 23, true, 0);
    poll_for(1000);
    HAD("+0 +23 L0 L23");
    CHECK(vk16_keypad_chord(&pad, VK16_KEY_BIT(0) | VK16_KEY_BIT(23)));
    CHECK(!vk16_keypad_chord(&pad, VK16_KEY_BIT(0)));
    chip_key(chip, 23, false, 0);
    chip_key(chip, 5, true, 0);
    poll_for(100);
    HAD("-23 +5");
    chip_key(chip, 0, false, 0);
    chip_key(chip, 5, false, 0);
    poll_for(1000);
    HAD("-0 -5");
    CHECK(!vk16_keypad_chord(&pad, 0));

    IT("among bouncing keys and irregular polls, no press or release is lost or doubled");
    for (int round = 0; round < ROUNDS(40); round++) {
        start_keypad((setup_t){.model = "vk1628"});
        poll_gap_ms = round % 2;
        int changes[20] = {0};
        double steady_until[20] = {0};
        for (int step = 0; step < 150; step++) {
            int key = (int)random_below(20);
            if (now_ns() > steady_until[key]) {
                chip_key(chip, key, ++changes[key] % 2, 5);
                steady_until[key] = now_ns() + 90e6;
            }
            poll_for(random_below(2) * random_below(20));
        }
        poll_for(200);
        CHECK_INT(vk16_keypad_held(&pad), chip->held);
        for (int key = 0; key < 20; key++) {
            CHECK_INT(count_events('+', key), (changes[key] + 1) / 2);
            CHECK_INT(count_events('-', key), changes[key] / 2);
        }
    }

    IT("a press that a single slow poll sees is not lost");
    start_keypad((setup_t){.model = "vk1628"});
    poll_gap_ms = 300;
    poll_for(1);
    chip_key(chip, 6, true, 0);
    wait_ms(20);
    hold(6, 1, 1000);
    HAD("+6 -6 C6");
}

static void test_sleep(void) {
    IT("polling leaves a VK1650 asleep, and a key wakes it with its event");
    for (int round = 0; round < 12; round++) {
        start_keypad(
            (setup_t){.model = "vk1650",
                      .options = {.sleeps_through_polls = round % 2, .scan_ms = 20 << round % 3}});
        vk16_print(&d, "42");
        OK(vk16_sleep(&d));
        poll_for(500 + 17 * round);
        CHECK(chip->asleep);
        hold(6, 250, 600);
        HAD("+6 -6 C6");
        SHOWS("42");
    }
}

int main(void) {
    test_one_key("vk1628", 8);
    test_one_key("vk1618", 8);
    test_one_key("vk1650", 20);
    test_one_key("fd650", 80);
    test_times();
    test_several_keys();
    test_sleep();
    return all_done();
}
