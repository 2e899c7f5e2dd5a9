#include "rig.h"

#include <stdlib.h>

vk16_t d;
chip_t *chip, *other_chip;
board_t board;
vk16_pin_t dio, clk, stb;
uint32_t clock_offset_ms;

static bus_t *bus;
static char frames[1024];

/* clang-format off */
#define KNOWN(name, ...) {#name, &vk16_##name, __VA_ARGS__}
const known_chip_t known_chips[] = {
    KNOWN(vk1616, 4, 0, 0),  KNOWN(tm1616, 4, 0, 0),  KNOWN(vk1618, 5, 4, 5),
    KNOWN(tm1618, 5, 4, 5),  KNOWN(vk1620, 6, 6, 0),  KNOWN(tm1620, 6, 6, 0),
    KNOWN(vk1624, 7, 7, 0),  KNOWN(tm1624, 7, 7, 0),  KNOWN(vk1628, 7, 7, 20),
    KNOWN(vk1668, 7, 7, 20), KNOWN(vk1q68d, 7, 7, 20), KNOWN(vk1s68c, 7, 7, 20),
    KNOWN(tm1628, 7, 7, 20), KNOWN(tm1668, 7, 7, 20), KNOWN(pt6964, 7, 7, 20),
    KNOWN(tm1638, 8, 8, 24), KNOWN(vk1650, 4, 4, 28), KNOWN(tm1650, 4, 4, 28),
    KNOWN(fd650, 4, 4, 28),  KNOWN(aip650, 4, 4, 28), KNOWN(aip1618, 5, 4, 5),
    KNOWN(aip1628, 7, 7, 20), KNOWN(fd628, 7, 7, 20), KNOWN(sm1628c, 7, 7, 20),
    KNOWN(tm1629a, 8, 8, 0), KNOWN(tm1630, 5, 4, 8),  KNOWN(tm1636, 4, 4, 16),
    KNOWN(tm1637, 6, 6, 16), KNOWN(tm1651, 4, 0, 7),  KNOWN(tm1640, 16, 16, 0),
    KNOWN(vk1640, 16, 16, 0), KNOWN(ht16k33, 8, 8, 32), KNOWN(vk16k33, 8, 8, 32), {0}};
/* clang-format on */

const vk16_chip_t *record_of(const char *model) {
    EACH_CHIP(known) {
        if (!strcmp(known->name, model))
            return known->record;
    }
    abort();
}

static void note_frame(void *context, const chip_t *from, const chip_frame_t *frame) {
    (void)context;
    size_t length = strlen(frames);
    if (from != chip || length > sizeof frames - 4 * (size_t)FRAME_MAX_BYTES)
        return;
    for (int i = 0; i < frame->written; i++)
        length += (size_t)sprintf(frames + length, "%s%02X",
                                  i        ? " "
                                  : length ? ", "
                                           : "",
                                  frame->bytes[i]);
}

const char *sent(void) {
    static char taken[sizeof frames];
    wait_ms(0.01);
    memcpy(taken, frames, sizeof taken);
    frames[0] = 0;
    return taken;
}

void rig_end(void) {
    if (!bus)
        return;
    wait_ms(0.01);
    if (bus->rules.violations)
        CHECKF(false, "%s: %s", chip->model->name, first_violation());
    circuit_free();
    bus = NULL;
}

int all_done(void) {
    rig_end();
    return tests_done();
}

void rig(setup_t setup) {
    rig_end();
    static const char *const usual_pins[] = {"PB0", "PB1", "PB2"};
    if (!setup.pins[0])
        memcpy(setup.pins, usual_pins, sizeof usual_pins);
    if (model_find(setup.model)->interface->two_wire)
        setup.pins[2] = NULL;
    bus = circuit_build(&setup);
    for (int i = 0; i < chip_count_on(bus); i++)
        chip_on(bus, i)->hooks.frame = note_frame;
    chip = chip_on(bus, 0);
    other_chip = chip_on(bus, 1);
    dio = pin_named(setup.pins[0]);
    clk = pin_named(setup.pins[1]);
    stb = setup.pins[2] ? pin_named(setup.pins[2]) : VK16_NO_PIN;
    memset(&d, 0, sizeof d);
    frames[0] = 0;
    clock_offset_ms = 0;

    sim_error_t error;
    const char *wiring = setup.wiring ? setup.wiring : "straight";
    if (strchr(wiring, '\n') ? !board_parse(&board, chip->model, wiring, "wiring", &error)
                             : !board_load(&board, chip->model, wiring, setup.digits, &error))
        CHECKF(false, "%s", error.text);
}

bool is_i2c(void) {
    return chip->model->interface->rules & RULE_I2C;
}

vk16_status_t begin_digits(const vk16_chip_t *record, uint8_t digits) {
    return is_i2c() ? vk16_begin_i2c(&d, record, digits, i2c_master, NULL, 0x70)
                    : vk16_begin(&d, record, digits, PINS);
}

vk16_status_t begin_matrix(const vk16_chip_t *record, uint8_t grids, uint8_t segs) {
    return is_i2c() ? vk16_begin_i2c_matrix(&d, record, grids, segs, i2c_master, NULL, 0x70)
                    : vk16_begin_matrix(&d, record, grids, segs, PINS);
}

vk16_status_t begin_panel(const vk16_chip_t *record, const vk16_panel_t *panel) {
    return is_i2c() ? vk16_begin_i2c_panel(&d, record, panel, i2c_master, NULL, 0x70)
                    : vk16_begin_panel(&d, record, panel, PINS);
}

int grids_for(int digits) {
    return !chip->model->modes ? chip->model->grids : digits < 4 ? 4 : digits;
}

void start(setup_t setup) {
    rig(setup);
    OK(begin_digits(record_of(setup.model), (uint8_t)board.digit_count));
    sent();
}

bool shows(const char *text, const char *file, int line) {
    wait_ms(0.01);
    return check_that(board_shows(&board, chip, text), file, line,
                      "the %s shows \"%s\", not \"%s\"", chip->model->name,
                      board_text(&board, chip).text, text);
}

const char *lit_segments(int position) {
    static const char letters[] = "abcdefg.2hjklmn";
    static char lit[sizeof letters];
    wait_ms(0.01);
    char *end = lit;
    for (int segment = 0; segment < SEGMENT_COUNT; segment++)
        if (board_mask(&board, chip, position) >> segment & 1)
            *end++ = letters[segment];
    *end = 0;
    return lit;
}

uint32_t held_keys(void) {
    uint32_t keys = UINT32_MAX;
    if (is_i2c()) { /* a 16K33 keeps the keys that it has seen until they are read */
        wait_ms(2 * chip->options.scan_ms + 1);
        OK(vk16_read_keys(&d, &keys));
    }
    wait_ms(chip->options.scan_ms + 1);
    OK(vk16_read_keys(&d, &keys));
    return keys;
}

uint32_t now_ms(void) {
    return clock_offset_ms + (uint32_t)(now_ns() / 1e6);
}
