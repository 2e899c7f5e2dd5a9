/*
 * Makes seeded calls on every kind of wiring. Each must give the result that version 1.0 gave, and
 * leave the chip in the same state. test/release/record makes the record.
 */
#include <stdlib.h>

#include "release/c_calls.h"
#include "release/dice.h"

static int rounds;

/* The first round is on the display as it starts. After it, the display is turned over before each
 * round, and may get other glyphs. */
static void go_on_from(vk16_status_t begin_status) {
    began(begin_status);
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

static const wiring_t ready_made[] = {READY_MADE(tm1638, led_and_key, 8, 0),
                                      READY_MADE(tm1638, qyf_tm1638, 8, 0),
                                      READY_MADE(tm1628, dvd, 7, 1 << 3 | 1 << 5),
                                      READY_MADE(vk1650, 1650_colon_dot, 4, 1 << 2),
                                      READY_MADE(vk1628, 1650_colon_dot, 4, 1 << 2),
                                      READY_MADE(tm1650, 1650_colon_2_dots, 4, 1 << 2),
                                      READY_MADE(fd650, 1650_colon_control, 4, 1 << 2),
                                      {0}};

int main(int argc, char **argv) {
    rounds = record_open(argc, argv, "test/release/1.0/c_record.txt", 3);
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
    return try_corrections_and_close();
}
