/*
 * Makes seeded calls on every kind of wiring. Each must give the result that the release gave, and
 * leave the chip in the same state. test/release/record makes the record.
 */
#include <stdarg.h>
#include <stdlib.h>

#include "calls.h"
#include "chip_state.h"
#include "dice.h"
#include "record.h"

wiring_t viewed;
bool has_begun;
static int rounds;

void did(uint32_t result, const char *format, ...) {
    char call[700];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(call, sizeof call, format, arguments);
    va_end(arguments);

    outcome_t outcome = {.result = result};
    if (has_begun) { /* until then the chip's RAM is random */
        CHECKF(vk16_flush(&d) == VK16_OK, "the flush after %s failed", call);
        wait_ms(0.01);
        read_chip(chip, &outcome);
    }
    record_call(call, &outcome);
}

static void turn_upside_down(bool on) {
    CALL(vk16_set_upside_down, "%d", on);
    unsigned colons = 0;
    for (int before = 0; before <= viewed.digits; before++)
        colons |= (viewed.colons >> before & 1) << (viewed.digits - before);
    viewed.colons = colons;
}

static void make_a_round_of_calls(void) {
    /* clang-format off */
    static void (*const every_round[])(void) = {
        print_text, print_text, print_text, print_text, print_text, print_text,
        print_number, print_number, print_number, print_number, print_number, print_number,
        print_time, set_colon, set_segments, set_segments, set_leds, set_leds, set_control,
        print_impossible_time};
    /* clang-format on */
    static void (*const now_and_then[])(void) = {scroll_text, scroll_text, blink_parts, fade_light,
                                                 press_keys};
    int order[sizeof every_round / sizeof *every_round], count = sizeof order / sizeof *order;
    for (int i = 0; i < count; i++)
        order[i] = i;
    dice_shuffle(order, count);
    for (int i = 0; i < count; i++)
        every_round[order[i]]();
    DICE_PICK(now_and_then)();
}

static void begin_test(wiring_t wiring) {
    char name[100];
    snprintf(name, sizeof name, "%s on a %s", wiring.name, wiring.model);
    rig_end();
    record_test(name);
    RIG(.model = wiring.model);
    viewed = wiring;
}

/* The first round is on the display as it starts. After it, the display is turned over before each
 * round, and may get other glyphs. */
static void go_on_from(vk16_status_t begin_status) {
    has_begun = begin_status == VK16_OK;
    did(begin_status, "its begin");
    if (!has_begun) {
        print_text();
        print_number();
        return;
    }
    for (int round = 0; round < rounds; round++) {
        if (round)
            turn_upside_down(round % 2);
        if (round && dice_below(2))
            set_glyphs();
        make_a_round_of_calls();
    }
}

static void try_digits(const char *model, bool anode, int digits) {
    char name[32];
    snprintf(name, sizeof name, "%s wiring of %d digits", anode ? "anode" : "straight", digits);
    begin_test((wiring_t){.model = model, .name = name, .digits = digits});
    go_on_from(
        (anode ? vk16_begin_anode : vk16_begin)(&d, record_of(model), (uint8_t)digits, PINS));
}

static void try_matrix(const char *model, uint8_t grids, uint8_t segs) {
    char name[32];
    snprintf(name, sizeof name, "a matrix of %d by %d", grids, segs);
    begin_test((wiring_t){.model = model, .name = name});
    go_on_from(vk16_begin_matrix(&d, record_of(model), grids, segs, PINS));
}

static void try_panels(const wiring_t *wiring) {
    for (; wiring->model; wiring++) {
        begin_test(*wiring);
        go_on_from(vk16_begin_panel(&d, record_of(wiring->model), wiring->panel, PINS));
    }
}

/* Each list of digit counts ends with one that the chip must refuse. */
static const struct {
    const char *model, *straight, *anode;
} counts[] = {{"vk1616", "3 4 5", "4"},
              {"vk1618", "2 4 5 6", "4 5 6"},
              {"vk1620", "4 6 7", "4"},
              {"vk1624", "5 7 8", "11 12"},
              {"vk1628", "0 1 2 3 4 6 7 8", "0 1 4 10 11"},
              {"tm1638", "4 8 9", "3 8 10 11"},
              {"vk1650", "1 3 4 5", "4"},
              {"tm1650", "4 5", "4"},
              {"pt6964", "7 8", "11"}};

static void try_each_count(const char *model, bool anode, const char *list) {
    for (char *end; *list; list = end)
        try_digits(model, anode, (int)strtol(list, &end, 10));
}

#define READY(model, name, digits, colons)                                                         \
    { #model, #name, &vk16_panel_##name, digits, colons, false }
static const wiring_t ready_made[] = {READY(tm1638, led_and_key, 8, 0),
                                      READY(tm1638, qyf_tm1638, 8, 0),
                                      READY(tm1628, dvd, 7, 1 << 3 | 1 << 5),
                                      READY(vk1650, 1650_colon_dot, 4, 1 << 2),
                                      READY(vk1628, 1650_colon_dot, 4, 1 << 2),
                                      READY(tm1650, 1650_colon_2_dots, 4, 1 << 2),
                                      READY(fd650, 1650_colon_control, 4, 1 << 2),
                                      {0}};

int main(int argc, char **argv) {
    rounds = record_open(argc, argv, "test/release/c_record.txt", 3);
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        try_each_count(counts[i].model, false, counts[i].straight);
        try_each_count(counts[i].model, true, counts[i].anode);
    }
    try_matrix("vk1618", 7, 5);
    try_matrix("vk1628", 4, 13);
    try_matrix("vk1628", 5, 13);
    try_matrix("tm1638", 8, 10);
    try_matrix("vk1650", 2, 8);
    try_matrix("vk1650", 5, 8);
    try_panels(ready_made);
    try_panels(random_panels);
    try_panels(invalid_panels);
    rig_end();
    return record_close();
}
