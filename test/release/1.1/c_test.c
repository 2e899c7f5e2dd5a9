/*
 * Makes seeded calls of what version 1.1 added: its calls, chips, modules and routes. Each must
 * give the result that it gave then, and leave the chip in the same state. test/release/record
 * makes the record.
 */
#include "c_new_calls.h"
#include "release/c_calls.h"
#include "release/dice.h"

#define I2C i2c_master, NULL, 0x70

typedef enum {
    STRAIGHT,
    ANODE,
    ON_I2C /* straight; a 16K33 is there in any case */
} kind_t;

static int rounds;

static vk16_status_t begin(kind_t kind) {
    const vk16_chip_t *record = record_of(viewed.model);
    uint8_t digits = (uint8_t)viewed.digits;
    if (viewed.panel)
        return begin_panel(record, viewed.panel);
    if (kind == ANODE)
        return is_i2c() ? vk16_begin_i2c_anode(&d, record, digits, I2C)
                        : vk16_begin_anode(&d, record, digits, PINS);
    return kind == ON_I2C ? vk16_begin_i2c(&d, record, digits, I2C) : begin_digits(record, digits);
}

/* The calls of version 1.0 are made too, unless its own record has this wiring. */
static void make_rounds(bool old_calls_too) {
    for (int round = 0; round < rounds && has_begun; round++) {
        if (round && !viewed.joined)
            turn_upside_down(round % 2);
        if (round && dice_below(2))
            set_glyphs();
        if (old_calls_too)
            make_a_round_of_calls();
        make_a_round_of_new_calls();
    }
}

/* The chip is looked at again once it has begun, because vk16_flush is refused until then. */
static void end_display(void) {
    has_begun = false;
    did(vk16_end(&d), "vk16_end()");
    did(chip->view.level, "the light after vk16_end()");
    CALL(vk16_print_int, "%d", 1);
}

static void try_wiring(wiring_t wiring, kind_t kind, bool is_new) {
    begin_test(wiring);
    began(begin(kind));
    make_rounds(is_new);
    if (!has_begun)
        return;
    end_display();
    began(begin(kind));
    print_number();
}

static void try_digits(const char *model, kind_t kind, int digits, bool is_new) {
    static const char *const kinds[] = {"straight", "anode", "I2C"};
    char name[40];
    snprintf(name, sizeof name, "%s wiring of %d digits", kinds[kind], digits);
    try_wiring((wiring_t){.model = model, .name = name, .digits = digits}, kind, is_new);
}

static void try_pixels(const char *model) {
    begin_test((wiring_t){.model = model, .name = "a matrix of 8 by 8"});
    began(begin_matrix(record_of(model), 8, 8));
    for (int round = 0; round < 5 * rounds; round++)
        draw_pixels();
    set_leds();
}

/* The left part is the wiring, and the right one has four digits on the second chip. */
static void try_joined(wiring_t left_wiring, const char *right_model) {
    static vk16_t left, right;
    static vk16_t *const parts[] = {&left, &right};
    char name[100];
    snprintf(name, sizeof name, "a %s joined to %s on a %s", right_model, left_wiring.name,
             left_wiring.model);
    rig_end();
    record_test(name);
    bool has_stb = !model_find(right_model)->interface->two_wire;
    RIG(.model = left_wiring.model, .other_model = right_model,
        .other_pins = {"PD2", "PD3", has_stb ? "PD4" : NULL});
    const vk16_chip_t *record = record_of(left_wiring.model);
    left = right = (vk16_t){0};
    OK(is_i2c() ? vk16_begin_i2c_panel(&left, record, left_wiring.panel, I2C)
                : vk16_begin_panel(&left, record, left_wiring.panel, PINS));
    OK(vk16_begin(&right, record_of(right_model), 4, pin_named("PD2"), pin_named("PD3"),
                  has_stb ? pin_named("PD4") : VK16_NO_PIN));
    viewed = left_wiring;
    viewed.digits += 4;
    viewed.joined = true;
    began(vk16_begin_joined(&d, parts, 2));
    make_rounds(true);
    end_display();
    began(vk16_begin_joined(&d, parts, 2));
    print_number();
}

static void try_what_needs_no_display(void) {
    rig_end();
    record_test("the font and the panels' faults");
    has_begun = false;
    for (int code = 0; code < 256; code++)
        did(vk16_segments_of((char)code), "vk16_segments_of(0x%02X)", code);
    for (const wiring_t *wiring = invalid_panels; wiring->model; wiring++)
        did(vk16_check_panel(record_of(wiring->model), wiring->panel), "vk16_check_panel(%s)",
            wiring->name);
}

/* A chip's last count of each kind is one that it must refuse. */
static const struct {
    const char *model;
    kind_t kind;
    int counts[3];
} new_chips[] = {{"aip1618", STRAIGHT, {5, 6}},   {"aip1628", STRAIGHT, {7, 8}},
                 {"fd628", ANODE, {10, 11}},      {"sm1628c", STRAIGHT, {4, 8}},
                 {"tm1629a", STRAIGHT, {8, 9}},   {"tm1629a", ANODE, {16, 17}},
                 {"tm1630", STRAIGHT, {4, 5, 6}}, {"tm1636", STRAIGHT, {4, 5}},
                 {"tm1637", STRAIGHT, {4, 6, 7}}, {"tm1651", STRAIGHT, {3, 5}},
                 {"tm1640", STRAIGHT, {16, 17}},  {"vk1640", ANODE, {8, 9}},
                 {"ht16k33", STRAIGHT, {8, 9}},   {"vk16k33", ANODE, {16, 17}},
                 {"vk1650", ON_I2C, {4, 5}},      {"vk1628", ON_I2C, {4}}};

static const wiring_t new_modules[] = {
    READY_MADE(tm1637, tm1637_clock, 4, 1 << 2),
    READY_MADE(ht16k33, 16k33_7_segment, 4, 1 << 2),
    READY_MADE(tm1638, lkm1638, 8, 0),
    READY_MADE(tm1637, tm1637_6_digits, 6, 0),
    READY_MADE(tm1651, tm1651_battery, 1, 0),
    {"vk16k33", "16k33_14_segment", &vk16_panel_16k33_14_segment, 4, .fourteen = true}};

static const wiring_t old_modules[] = {READY_MADE(tm1628, dvd, 7, 1 << 3 | 1 << 5),
                                       READY_MADE(tm1638, qyf_tm1638, 8, 0),
                                       READY_MADE(fd650, 1650_colon_control, 4, 1 << 2)};

int main(int argc, char **argv) {
    rounds = record_open(argc, argv, "test/release/1.1/c_record.txt", 3);
    for (int i = 0; i < COUNT_OF(new_chips); i++)
        for (int n = 0; n < 3 && new_chips[i].counts[n]; n++)
            try_digits(new_chips[i].model, new_chips[i].kind, new_chips[i].counts[n], true);
    for (int i = 0; i < COUNT_OF(new_modules); i++)
        try_wiring(new_modules[i], STRAIGHT, true);

    try_digits("vk1616", STRAIGHT, 4, false);
    try_digits("vk1628", STRAIGHT, 7, false);
    try_digits("vk1624", ANODE, 11, false);
    for (int i = 0; i < COUNT_OF(old_modules); i++)
        try_wiring(old_modules[i], STRAIGHT, false);
    for (int i = 0; i < 12; i++)
        try_wiring(random_panels[i], STRAIGHT, false);

    try_pixels("tm1640");
    try_pixels("tm1638");
    try_pixels("ht16k33");
    try_joined(new_modules[0], "vk1628");
    try_joined(new_modules[5], "tm1637");
    try_joined(old_modules[0], "vk1616");
    try_what_needs_no_display();
    return try_corrections_and_close();
}
