/*
 * Has a sketch in the simulator make seeded calls on a VK16xxUI. Each must give the result that the
 * release gave, and leave the chip in the same state. test/release/record makes the record.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "arduino/desk.h"

#include "chip_state.h"
#include "dice.h"
#include "sketch/remote.h"
#include "values.h"

enum {
    GPIOR0 = 0x3E,
    GPIOR1 = 0x4A,
    GPIOR2 = 0x4B,
    LONGEST_CALL_MS = 300
};

#define DISPLAY_ROW(name, model, digits, ...) {#__VA_ARGS__, model, digits},
static const struct display {
    const char *arguments, *model;
    int digits;
} displays[] = {EACH_DISPLAY(DISPLAY_ROW)}, *display;

#define EXPRESSION_OF(name, expression) #expression,
static const char *const expressions[] = {EACH_CALL(EXPRESSION_OF)};

static desk_t desk;
static request_t request; /* its arguments stay from call to call */

static uint32_t run(call_t call) {
    uint8_t *data = sim_avr(desk.sim)->data;
    uint8_t *theirs = data + (data[GPIOR2] << 8 | data[GPIOR1]);
    request.call = (uint8_t)call;
    memcpy(theirs, &request, sizeof request);
    data[GPIOR0] = 1;
    double limit = sim_now_ns(desk.sim) + LONGEST_CALL_MS * 1e6;
    while (data[GPIOR0] && sim_now_ns(desk.sim) < limit && sim_run_ms(desk.sim, 0.05)) {
    }
    CHECKF(!data[GPIOR0], "%s does not return", expressions[call]);
    memcpy(&request, theirs, sizeof request);
    return request.result;
}

static void compare(const char *call, uint32_t result) {
    char text[800];
    snprintf(text, sizeof text, "%s at %u ms; whole %lld, real %.9g, small %d, text %s", call,
             request.now_ms, (long long)request.whole, request.real, request.small,
             quoted(request.text));
    outcome_t outcome = {.result = result};
    read_chip(desk_chip(&desk), &outcome);
    record_call(text, &outcome);
}

static void make(call_t call) {
    compare(expressions[call], run(call));
}

static void make_with(call_t call, int small) {
    request.small = (uint8_t)small;
    make(call);
}

static void set_text(const char *text) {
    snprintf(request.text, sizeof request.text, "%s", text);
}

static void draw_numbers(int digits) {
    static const int64_t wide[] = {INT64_MIN,  INT64_MAX,   1LL << 32,   -(1LL << 32),
                                   UINT32_MAX, -4294967295, 12345678901, (1LL << 32) + 7};
    static const float awkward[] = {NAN,    INFINITY, -INFINITY, -0.0f,  -0.004f, 0.005f, 0.125f,
                                    2.5f,   9.995f,   99.95f,    999.5f, 9999.5f, 1e-30f, 1e30f,
                                    -9.99f, 4e9f,     5e9f,      0.1f,   -0.04f};
    static const float divisors[] = {1, 8, 10, 100, 1000, 7919};
    request.whole = dice_below(6) ? (int32_t)random_number(digits) : DICE_PICK(wide);
    float numerator = (float)(int32_t)random_number(digits + 1);
    request.real = dice_below(4) ? numerator / DICE_PICK(divisors) : DICE_PICK(awkward);
    request.small = (uint8_t)(dice_below(8) ? dice_below(4) : dice_below(14));
}

static void show_number(void) {
    draw_numbers(display->digits);
    make(dice_below(2) ? SHOW_INT + dice_below(SHOW_DOUBLE - SHOW_INT)
                       : SHOW_DOUBLE + dice_below(2));
}

static void show_text(void) {
    set_text(random_text(dice_below(display->digits + 3)));
    make(SHOW_TEXT + dice_below(SHOW_TIME - SHOW_TEXT));
}

static void draw_something_else(void) {
    static const call_t calls[] = {SHOW_TIME,    SHOW_TIME, CLEAR,
                                   SET_SEGMENTS, SET_ICON,  SET_BRIGHTNESS};
    request.whole = dice_below(13);
    request.small = (uint8_t)dice_below(6);
    make(DICE_PICK(calls));
}

/* Numbers and words in turn. A number never runs on from a fraction, which is the correction. */
static void print_line(void) {
    static const call_t numbers[] = {PRINT_LONG,  PRINT_IN_BASE, PRINT_FLOAT,  PRINT_FLOAT,
                                     STREAM_LONG, STREAM_FLOAT,  PRINTLN_LONG, PRINTLN_FLOAT};
    static const call_t texts[] = {PRINT_TEXT, PRINT_TEXT, PRINT_CHAR, STREAM_TEXT};
    static const char *const words[] = {" ",  "t=", "°C", "No.",  "-", "Hi \r",  "A\n",
                                        "µ ", "E1", "1:", "\r\n", "℃", "\xE2 x", "Err  "};
    static const uint8_t bases[] = {2, 8, 10, 16, 16};
    bool number = dice_below(2);
    for (int pieces = 1 + dice_below(4); pieces; pieces--, number = !number) {
        call_t call = number ? DICE_PICK(numbers) : DICE_PICK(texts);
        draw_numbers(display->digits / 2);
        if (call == PRINT_IN_BASE)
            request.small = DICE_PICK(bases);
        set_text(DICE_PICK(words));
        make(call);
    }
    make(PRINT_STATUS);
    if (dice_below(2))
        make(PRINTLN);
    else
        show_number();
}

/* The one correction to the class: a float printed again and again on a line comes to dashes. */
static void print_float_repeatedly(void) {
    request.real = 24.2f;
    request.small = 1;
    for (int pass = 0; pass < 6; pass++)
        run(PRINT_FLOAT);
    if (recording) {
        request.small = UINT8_MAX; /* too wide for any display, so it draws dashes */
        run(SHOW_PADDED);
    }
    compare("display.print(24.2, 1) six times", 0);
    make(CLEAR);
}

static void draw_without_auto_flush(void) {
    make_with(SET_AUTO_FLUSH, false);
    show_number();
    print_line();
    make(dice_below(2) ? FLUSH : UPDATE);
    make_with(SET_AUTO_FLUSH, true);
}

static void update_every(uint32_t ms, int times) {
    for (; times; times--, request.now_ms += ms)
        make(UPDATE);
}

static void run_effects(void) {
    request.whole = 1 + dice_below(3);
    make_with(BLINK_DIGITS, dice_below(3));
    make_with(FADE_TO, dice_below(9));
    set_text(random_text(1 + dice_below(4)));
    make_with(SCROLL, dice_below(2));
    update_every(100, 3 + dice_below(display->digits + 4));
    if (dice_below(3))
        make(dice_below(2) ? SHOW_FLASH : PRINTLN_LONG); /* either ends the scroll */
    update_every(100, 2);
    make(STOP_SCROLL);
    make(STOP_BLINK);
    update_every(100, 1);
}

static void tap_key(void) {
    chip_t *chip = desk_chip(&desk);
    if (!model_keys(chip->model))
        return;
    int key = dice_below(model_keys(chip->model));
    for (int down = 1; down >= 0; down--) {
        chip_key(chip, key, down, 0);
        sim_run_ms(desk.sim, chip->options.scan_ms + 1);
        make(READ_KEYS);
        update_every(100, 2);
        update_every(dice_below(2) ? 100 : 900, 2);
    }
    update_every(300, 2);
}

static void make_a_round_of_calls(void) {
    static void (*const kinds[])(void) = {show_number, show_number, show_number,        show_text,
                                          print_line,  print_line,  draw_something_else};
    for (int i = 0; i < 20; i++)
        DICE_PICK(kinds)();
    print_float_repeatedly();
    draw_without_auto_flush();
    run_effects();
    tap_key();
}

int main(int argc, char **argv) {
    int rounds = record_open(argc, argv, "test/release/class_record.txt", 3);
    for (int which = 0; which < DISPLAY_COUNT; which++) {
        display = &displays[which];
        char name[100];
        snprintf(name, sizeof name, "VK16xxUI(%s)", display->arguments);
        record_test(name);
        const char *stb = strstr(display->model, "1650") ? NULL : "4";
        const sim_chip_config_t chips[] = {
            {.model = display->model, .dio = "2", .clk = "3", .stb = stb}, {0}};
        desk_open(&desk, "uno", "remote", chips);
        sim_run_ms(desk.sim, 2);
        request = (request_t){0};
        make_with(BEGIN, which);
        for (int round = 0; round < rounds; round++) {
            make_with(SET_UPSIDE_DOWN, round % 2);
            make_a_round_of_calls();
        }
        desk_close(&desk);
    }
    return record_close();
}
