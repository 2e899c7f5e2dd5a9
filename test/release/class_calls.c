/* Having sketch/remote.cpp make a call, and the round of seeded calls that every release has. */
#include "class_calls.h"

#include <math.h>
#include <string.h>

#include "chip_state.h"
#include "dice.h"

enum {
    GPIOR0 = 0x3E,
    GPIOR1 = 0x4A,
    GPIOR2 = 0x4B,
    LONGEST_CALL_MS = 300
};

#define DISPLAY_ROW(name, model, digits, ...) {"VK16xxUI(" #__VA_ARGS__ ")", model, digits},
const display_t displays[] = {EACH_DISPLAY(DISPLAY_ROW)[JOINED] = {"VK16xxJoined", "vk1628", 10}};
const display_t *display;

#define EXPRESSION_OF(name, expression) #expression,
static const char *const expressions[] = {EACH_CALL(EXPRESSION_OF)};

desk_t desk;
request_t request;

uint32_t run(call_t call) {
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

void compare(const char *call, uint32_t result) {
    char text[800];
    snprintf(text, sizeof text, "%s at %u ms; whole %lld, real %.9g, small %d, text %s", call,
             request.now_ms, (long long)request.whole, request.real, request.small,
             quoted(request.text));
    outcome_t outcome = {.result = result};
    for (; sim_chip(desk.sim, outcome.chip); outcome = (outcome_t){.chip = outcome.chip + 1}) {
        read_chip(sim_chip(desk.sim, outcome.chip), &outcome);
        record_call(text, &outcome);
    }
}

void make(call_t call) {
    compare(expressions[call], run(call));
}

void make_with(call_t call, int small) {
    request.small = (uint8_t)small;
    make(call);
}

void set_text(const char *text) {
    snprintf(request.text, sizeof request.text, "%s", text);
}

void draw_numbers(int digits) {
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

void show_number(void) {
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

/* Numbers and words in turn. No number runs on from a fraction: see the rules for floats. */
void print_line(void) {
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

static void draw_without_auto_flush(void) {
    make_with(SET_AUTO_FLUSH, false);
    show_number();
    print_line();
    make(dice_below(2) ? FLUSH : UPDATE);
    make_with(SET_AUTO_FLUSH, true);
}

void update_every(uint32_t ms, int times) {
    for (; times; times--, request.now_ms += ms)
        make(UPDATE);
}

static void run_effects(void) {
    request.whole = 1 + dice_below(3);
    if (display != &displays[JOINED]) /* the release refused that, and it is now a feature */
        make_with(BLINK_DIGITS, dice_below(3));
    make_with(FADE_TO, dice_below(9));
    set_text(random_text(1 + dice_below(4)));
    make_with(SCROLL, dice_below(2));
    update_every(100, 3 + dice_below(display->digits + 4));
    if (dice_below(3))
        make(dice_below(2) ? SHOW_FLASH : PRINTLN_LONG); /* either ends the scroll */
    update_every(100, 2);
    make(STOP_SCROLL);
    run(STOP_BLINK); /* see the rule stop_blink_lights_at_once */
    make(FLUSH);
    update_every(100, 1);
}

static void read_held_key(int key) {
    for (int down = 1; down >= 0; down--) {
        chip_key(desk_chip(&desk), key, down, 0);
        for (int read = 0; read < 2; read++) { /* the first may find a key that has been let go */
            sim_run_ms(desk.sim, 50);
            request.now_ms += 50;
            run(READ_KEYS);
        }
        compare(expressions[READ_KEYS], request.result);
    }
}

static void tap_key(void) {
    chip_t *chip = desk_chip(&desk);
    int keys = model_keys(chip->model);
    if (!keys || display == &displays[JOINED])
        return;
    int key = dice_below(keys < 32 ? keys : 32);
    if (keys > 32) { /* a 16K33, whose events depend on how often it is read between two scans */
        read_held_key(key);
        return;
    }
    for (int down = 1; down >= 0; down--) {
        chip_key(chip, key, down, 0);
        sim_run_ms(desk.sim, chip->options.scan_ms + 1);
        make(READ_KEYS);
        update_every(100, 2);
        update_every(dice_below(2) ? 100 : 900, 2);
    }
    update_every(300, 2);
}

void draw_dashes(void) {
    request.small = UINT8_MAX; /* too wide for any display */
    run(SHOW_PADDED);
}

void make_a_round_of_calls(void) {
    static void (*const kinds[])(void) = {show_number, show_number, show_number,        show_text,
                                          print_line,  print_line,  draw_something_else};
    for (int i = 0; i < 20; i++)
        DICE_PICK(kinds)();
    draw_without_auto_flush();
    run_effects();
    tap_key();
}

static void disconnect(void) {
    if (display)
        desk_close(&desk);
    display = NULL;
}

void describe(int which) {
    disconnect();
    display = &displays[which];
    bool on_wire = strstr(display->name, "Wire"), has_stb = strstr(display->name, "2, 3, 4)");
    sim_chip_config_t chips[3] = {{.model = display->model,
                                   .dio = on_wire ? "20" : "2",
                                   .clk = on_wire ? "21" : "3",
                                   .stb = has_stb || which == JOINED ? "4" : NULL}};
    if (which == JOINED)
        chips[1] = (sim_chip_config_t){.model = "tm1637", .dio = "5", .clk = "6"};
    desk_open(&desk, "mega", "remote", chips);
    sim_run_ms(desk.sim, 2);
    request = (request_t){.small = (uint8_t)which};
    run(DESCRIBE);
}

void start(int which) {
    describe(which);
    make(BEGIN);
}

void begin_test(int which) {
    disconnect();
    record_test(displays[which].name);
    start(which);
}

int try_corrections_and_close(void) {
    for (const correction_t *rule = corrections; rule->name; rule++) {
        disconnect();
        record_test(rule->name);
        rule->run();
    }
    disconnect();
    return record_close();
}
