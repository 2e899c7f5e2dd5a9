#include "desk.h"

#include <stdlib.h>
#include <string.h>

static void give_up(const sim_error_t *error) {
    CHECKF(false, "%s", error->text);
    exit(tests_done());
}

static void receive(void *context, uint8_t byte) {
    desk_t *desk = context;
    if (desk->serial_length + 1 < sizeof desk->serial) {
        desk->serial[desk->serial_length++] = (char)byte;
        desk->serial[desk->serial_length] = 0;
    }
}

void desk_open(desk_t *desk, const char *arduino, const char *name,
               const sim_chip_config_t *chips) {
    char path[256];
    snprintf(path, sizeof path, FIRMWARE "/%s/%s.elf", arduino, name);
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.head_start_ms = 100;
    if (!strcmp(arduino, "pro8") || !strcmp(arduino, "gemma"))
        config.hz = 8000000;
    int count = 0;
    for (; count < BUS_MAX_CHIPS && chips[count].model; count++)
        config.chips[count] = chips[count];

    sim_error_t error;
    *desk = (desk_t){.sim = sim_create(&config, &error)};
    if (!desk->sim)
        give_up(&error);
    sim_on_serial(desk->sim, receive, desk);
    for (int display = 0; display < count; display++)
        desk_wire(desk, display, "straight", 4);
}

void desk_close(desk_t *desk) {
    const char *crash = sim_crash(desk->sim);
    CHECKF(!crash, "%s", crash ? crash : "");
    CHECK_INT(sim_restarts(desk->sim), 0);
    CHECKF(!sim_violations(desk->sim), "%s", sim_violation_text(desk->sim, 0));
    sim_destroy(desk->sim);
}

void desk_wire(desk_t *desk, int display, const char *wiring, int digits) {
    sim_error_t error;
    const chip_model_t *model = sim_chip(desk->sim, display)->model;
    if (!board_load(&desk->boards[display], model, wiring, digits, &error))
        give_up(&error);
}

chip_t *desk_chip(desk_t *desk) {
    return sim_chip(desk->sim, desk->display);
}

board_t *desk_board(desk_t *desk) {
    return &desk->boards[desk->display];
}

void desk_forget_serial(desk_t *desk) {
    desk->serial_length = 0;
    desk->serial[0] = 0;
}

void desk_key(desk_t *desk, int key, bool down) {
    CHECK(chip_key(desk_chip(desk), desk_board(desk)->keys[key], down, 3));
}

void desk_tap(desk_t *desk, int key, double ms) {
    desk_key(desk, key, true);
    sim_run_ms(desk->sim, ms);
    desk_key(desk, key, false);
    sim_run_ms(desk->sim, ms);
}

bool desk_see(desk_t *desk, const char *text, int ms, const char *file, int line) {
    while (!board_shows(desk_board(desk), desk_chip(desk), text) && ms-- > 0)
        sim_run_ms(desk->sim, 1);
    return check_that(board_shows(desk_board(desk), desk_chip(desk), text), file, line,
                      "the display shows \"%s\", not \"%s\"",
                      board_text(desk_board(desk), desk_chip(desk)).text, text);
}

bool desk_read(desk_t *desk, const char *text, int ms, const char *file, int line) {
    while (!strstr(desk->serial, text) && ms-- > 0)
        sim_run_ms(desk->sim, 1);
    return check_that(strstr(desk->serial, text), file, line, "Serial has \"%s\", without \"%s\"",
                      desk->serial, text);
}
