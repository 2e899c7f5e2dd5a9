/*
 * A display's chip and pins are known once it begins. The run then starts again with that chip in
 * the circuit, so that the next time it begins we can watch which LEDs the library lights.
 */
#include "sketch/probe.h"

#include <string.h>

#include "chips/family.h"
#include "sketch/probe_mailbox.h"

/* In simulated ms. */
#define WAIT_FOR_FIRST_BEGIN 5000
#define WAIT_FOR_NEXT_BEGIN  2000
#define WAIT_FOR_ANSWER      1000
#define SCAN                 1

typedef struct {
    sim_t *sim;
    accessories_t accessories;
    probe_mailbox_t *mailbox; /* in the AVR's RAM */
} probe_t;

static bool wait_for_firmware(probe_t *probe, double limit_ms, double step_ms) {
    double end = sim_now_ns(probe->sim) + limit_ms * 1e6;
    while (sim_now_ns(probe->sim) < end && sim_run_ms(probe->sim, step_ms))
        if (probe->mailbox->request == PROBE_WAITING)
            return true;
    return false;
}

static bool ask(probe_t *probe, uint8_t request, int index, unsigned segments) {
    probe->mailbox->index = (uint8_t)index;
    probe->mailbox->segments[0] = (uint8_t)segments;
    probe->mailbox->segments[1] = (uint8_t)(segments >> 8);
    probe->mailbox->request = request;
    return wait_for_firmware(probe, WAIT_FOR_ANSWER, 0.1) && probe->mailbox->done;
}

/* Gives the first two LEDs that are lit, and returns how many are. */
static int find_lit(const chip_t *chip, board_led_t *leds) {
    int count = 0;
    for (int grid = 1; grid <= MODEL_MAX_GRIDS; grid++)
        for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
            if (chip_lit(chip, grid, seg) && count++ < 2)
                leds[count - 1] = (board_led_t){(uint8_t)grid, (uint8_t)seg};
    return count;
}

static void learn_digit(probe_t *probe, const chip_t *chip, int position, board_digit_t *digit) {
    board_led_t leds[2];
    for (int segment = 0; segment < SEGMENT_COUNT; segment++)
        if (ask(probe, PROBE_DRAW_SEGMENTS, position, 1u << segment) && find_lit(chip, leds)) {
            digit->segments[segment] = leds[0];
            digit->fourteen |= segment > SEGMENT_DP;
        }
    if (digit->fourteen && !digit->segments[SEGMENT_G2].grid) /* one LED is the whole middle bar */
        digit->segments[SEGMENT_G2] = digit->segments[SEGMENT_G];

    /* Where no colon is declared, the library lights the dot. */
    int count = ask(probe, PROBE_DRAW_COLON, position, 0) ? find_lit(chip, leds) : 0;
    if (count && memcmp(leds, &digit->segments[SEGMENT_DP], sizeof *leds) != 0) {
        digit->colon[0] = leds[0];
        digit->colon[1] = leds[count == 2];
    }
}

/* The LED of a pixel in that colour, or none. */
static board_led_t pixel_led(probe_t *probe, const chip_t *chip, int x, int y, unsigned color) {
    board_led_t leds[2] = {{0}};
    if (ask(probe, PROBE_DRAW_PIXEL, x, color << 8 | (unsigned)y))
        find_lit(chip, leds);
    return leds[0];
}

/* A matrix that is too large for a board is not learnt. */
static void learn_matrix(probe_t *probe, const chip_t *chip, board_t *board) {
    int rows = 0, columns = 0;
    while (rows <= BOARD_MAX_ROWS && pixel_led(probe, chip, 0, rows, 0).grid)
        rows++;
    while (rows && columns <= BOARD_MAX_COLUMNS && pixel_led(probe, chip, columns, 0, 0).grid)
        columns++;
    if (!rows || rows > BOARD_MAX_ROWS || columns > BOARD_MAX_COLUMNS)
        return;
    board->row_count = rows;
    board->column_count = columns;
    const unsigned red = pixel_led(probe, chip, 0, 0, 1).grid ? 1 : 0, green = 2;
    for (int y = 0; y < rows; y++) {
        for (int x = 0; x < columns; x++) {
            board->dots[y][x].red = pixel_led(probe, chip, x, y, red);
            board->dots[y][x].green = pixel_led(probe, chip, x, y, green);
        }
    }
}

static void learn_icons(probe_t *probe, const chip_t *chip, board_t *board) {
    board_led_t leds[2];
    while (board->icon_count < BOARD_MAX_ICONS &&
           ask(probe, PROBE_DRAW_ICON, board->icon_count, 0) && find_lit(chip, leds)) {
        board_icon_t *icon = &board->icons[board->icon_count];
        snprintf(icon->name, sizeof icon->name, "icon%d", board->icon_count++);
        icon->led = leds[0];
    }
}

/* The library's number for one of the chip's keys, or -1 if it ignores that key. */
static int number_of_key(probe_t *probe, chip_t *chip, int key) {
    chip_key(chip, key, true, 0);
    sim_run_ms(probe->sim, 3 * SCAN);
    bool read = ask(probe, PROBE_READ_KEYS, 0, 0);
    uint8_t keys[sizeof probe->mailbox->keys];
    memcpy(keys, probe->mailbox->keys, sizeof keys);
    chip_key(chip, key, false, 0);
    sim_run_ms(probe->sim, 3 * SCAN);
    ask(probe, PROBE_READ_KEYS, 0, 0); /* a 16K33 keeps a key until it is read */
    for (int number = 0; read && number < 8 * (int)sizeof keys; number++)
        if (keys[number / 8] >> number % 8 & 1)
            return number;
    return -1;
}

/* A board whose keys keep the chip's own numbers gets no list of keys. */
static void learn_keys(probe_t *probe, chip_t *chip, board_t *board) {
    int count = 0;
    bool renumbered = false;
    for (int key = 0; key < model_keys(chip->model); key++) {
        int number = number_of_key(probe, chip, key);
        if (number < 0 || number >= BOARD_MAX_KEYS)
            continue;
        board->keys[number] = (uint8_t)key;
        count = number < count ? count : number + 1;
        renumbered |= number != key;
    }
    board->key_count = renumbered ? count : 0;
}

static void learn_board(probe_t *probe, chip_t *chip, board_t *board) {
    while (board->digit_count < PROBE_MAX_DIGITS &&
           ask(probe, PROBE_DRAW_SEGMENTS, board->digit_count, 0)) {
        learn_digit(probe, chip, board->digit_count, &board->digits[board->digit_count]);
        board->digit_count++;
    }
    learn_matrix(probe, chip, board);
    learn_icons(probe, chip, board);
    learn_keys(probe, chip, board);
}

/* The library calls a chip's record vk16_ and the name of its model. On I²C all the 1650s share
 * one record. */
static const chip_model_t *model_at(const firmware_t *firmware, uint32_t address) {
    for (int i = 0; i < firmware->symbol_count; i++) {
        const symbol_t *symbol = &firmware->symbols[i];
        char name[64];
        if (symbol->kind != SYMBOL_FLASH || symbol->address != address)
            continue;
        firmware_source_name(symbol, name, sizeof name);
        if (!strcmp(name, "vk16_1650_on_i2c_"))
            return model_find("vk1650");
        if (!strncmp(name, "vk16_", 5) && model_find(name + 5))
            return model_find(name + 5);
    }
    return NULL;
}

static void name_pin(probe_pin_t pin, char *name, size_t size) {
    snprintf(name, size, "P%c%d", pin.port ? pin.port : '?', pin.bit);
}

static bool put_on_i2c(const probe_t *probe, probed_display_t *display, sim_error_t *error) {
    const char *mcu = sim_avr(probe->sim)->mmcu, *sda, *scl;
    if (!sim_i2c_pins(probe->sim, &sda, &scl))
        return sim_fail(error, "it has a display on I²C, and the simulated %s has no I²C unit",
                        mcu);
    snprintf(display->dio, sizeof display->dio, "%s", sda);
    snprintf(display->clk, sizeof display->clk, "%s", scl);
    if (display->model->interface->family == &ht16k33_family)
        display->i2c_address = probe->mailbox->i2c_address;
    return true;
}

/* The display whose begin the firmware is waiting in. */
static bool read_display(const probe_t *probe, probed_display_t *display, sim_error_t *error) {
    const probe_mailbox_t *mailbox = probe->mailbox;
    memset(display, 0, sizeof *display);
    display->model =
        model_at(sim_firmware(probe->sim), (uint32_t)(mailbox->chip[1] << 8 | mailbox->chip[0]));
    if (!display->model) {
        sim_fail(error, "the sketch names a chip that the simulator has no model of");
        return false;
    }
    if (mailbox->on_i2c)
        return put_on_i2c(probe, display, error);
    name_pin(mailbox->dio, display->dio, sizeof display->dio);
    name_pin(mailbox->clk, display->clk, sizeof display->clk);
    if (!display->model->interface->two_wire)
        name_pin(mailbox->stb, display->stb, sizeof display->stb);
    return true;
}

/* The index of the display that is on the same pins and address, or the count if there is none. */
static int place_of(const probed_t *probed, const probed_display_t *display) {
    for (int i = 0; i < probed->count; i++) {
        const probed_display_t *known = &probed->displays[i];
        if (!strcmp(known->dio, display->dio) && !strcmp(known->clk, display->clk) &&
            !strcmp(known->stb, display->stb) && known->i2c_address == display->i2c_address)
            return i;
    }
    return probed->count;
}

static bool open_probe(probe_t *probe, const probed_t *probed, sim_config_t config,
                       sim_error_t *error) {
    memset(config.chips, 0, sizeof config.chips);
    for (int i = 0; i < probed->count; i++) {
        const probed_display_t *display = &probed->displays[i];
        config.chips[i] = (sim_chip_config_t){
            .model = display->model->name,
            .dio = display->dio,
            .clk = display->clk,
            .stb = *display->stb ? display->stb : NULL,
            .options = {.power_on_ms = -1, .scan_ms = SCAN, .i2c_address = display->i2c_address}};
    }
    probe->sim = sim_create(&config, error);
    if (!probe->sim)
        return false;
    const symbol_t *symbol = sim_symbol(probe->sim, "vk16_probe_mailbox");
    avr_t *avr = sim_avr(probe->sim);
    bool in_ram = symbol && symbol->address + sizeof *probe->mailbox <= avr->ramend + 1u;
    probe->mailbox = in_ram ? (probe_mailbox_t *)&avr->data[symbol->address] : NULL;
    return true;
}

/* Runs the sketch until a new display begins, and adds it; or until none has for a while. */
static bool find_next_display(probe_t *probe, probed_t *probed, sim_error_t *error) {
    int seen = 0; /* displays that have begun in this run */
    double end_ms = WAIT_FOR_FIRST_BEGIN;
    while (wait_for_firmware(probe, end_ms - sim_now_ns(probe->sim) / 1e6, 1)) {
        probed_display_t display;
        if (!read_display(probe, &display, error))
            return false;
        int place = place_of(probed, &display);
        if (place == BUS_MAX_CHIPS)
            return sim_fail(error, "the sketch has over %d displays", BUS_MAX_CHIPS);
        if (place == probed->count) {
            probed->displays[probed->count++] = display;
            return true;
        }
        if (!probed->displays[place].board_is_known) {
            learn_board(probe, sim_chip(probe->sim, place), &display.board);
            if (display.board.digit_count && !display.board.digits[0].segments[SEGMENT_A].grid)
                return sim_fail(error,
                                "display %d, a %s, stays dark when it is drawn on; "
                                "to see why, give the chips with --chip",
                                place + 1, display.model->name);
            display.board_is_known = true;
            probed->displays[place] = display;
        }
        if (place >= seen) {
            seen = place + 1;
            end_ms = sim_now_ns(probe->sim) / 1e6 + WAIT_FOR_NEXT_BEGIN;
        }
        probe->mailbox->request = PROBE_GO_ON;
    }
    return true;
}

bool probe_run(probed_t *probed, const sim_config_t *config, const accessories_setup_t *accessories,
               sim_error_t *error) {
    probed->count = 0;
    for (int before = -1; probed->count > before;) {
        probe_t probe;
        before = probed->count;
        if (!open_probe(&probe, probed, *config, error))
            return false;
        bool fine = accessories_attach(&probe.accessories, probe.sim, accessories,
                                       config->pullup_ohms, error) &&
                    (!probe.mailbox || find_next_display(&probe, probed, error));
        sim_destroy(probe.sim);
        if (!fine)
            return false;
    }
    return true;
}
