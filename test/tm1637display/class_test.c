/* VK16xx_TM1637Display.h: what a sketch for that library must see on a module with six digits. */
#include <stdio.h>

#include "board/board.h"
#include "check.h"
#include "circuit.h"

static bus_t *bus;
static chip_t *chips[2];
static board_t board;
static uint8_t result;

static double call(call_t what) {
    const double us = circuit_call(&what);
    result = what.result;
    return us;
}

#define CALL(...)          call((call_t){.name = __VA_ARGS__})
#define BRIGHTNESS(n, ...) CALL(SET_BRIGHTNESS, .number = (n), .flag = true, __VA_ARGS__)
#define NUMBER(n, ...)     CALL(DEC_NUMBER, .number = (n), .count = 4, __VA_ARGS__)

#define SHOWS_ON(index, words)                                                                     \
    CHECKF(board_shows(&board, chips[index], words), "it shows \"%s\", not \"%s\"",                \
           board_text(&board, chips[index]).text, words)
#define SHOWS(words) SHOWS_ON(0, words)

static void finish(void) {
    if (!bus)
        return;
    CHECKF(!bus->rules.violations, "%s: %s", rule_table[bus->rules.first[0].rule].name,
           bus->rules.first[0].detail);
    circuit_close();
}

/* A new test on a new circuit, which has 10 kΩ and 100 pF unless it says otherwise. */
static void begin_on(const char *name, circuit_t circuit) {
    finish();
    test("%s", name);
    if (circuit.pf == 0)
        circuit.ohms = 10e3, circuit.pf = 100;
    bus = circuit_open(circuit, chips);
    sim_error_t error;
    CHECK(board_load(&board, chips[0]->model, "straight", 6, &error));
}

/* Fills all six digits with underscores, which show what a later draw has left alone. */
static void underline(void) {
    BRIGHTNESS(7);
    CALL(SET_SEGMENTS, .patterns = {8, 8, 8, 8, 8, 8}, .count = 6);
}

static void begin(const char *name) {
    begin_on(name, (circuit_t){0});
    underline();
}

/* This comes first, because it needs a program that has not drawn yet. */
static void first_draw(void) {
    begin_on("the first draw waits for a chip that is powering up", (circuit_t){.cold = true});
    CALL(SET_SEGMENTS, .patterns = {0x06, 0x5B, 0x4F, 0x66}, .count = 6);

    test("the display is off until a brightness is set, and a draw of no digits sends that");
    CHECK(!chips[0]->on);
    BRIGHTNESS(7);
    CHECK(!chips[0]->on);
    CALL(SET_SEGMENTS, .count = 0);
    SHOWS("1234");
}

static void brightness(void) {
    begin("a brightness is its lowest three bits, and acts at the next draw");
    for (int level = 0; level < 256; level += 5) {
        const int before = chips[0]->brightness;
        CALL(WITH_DEFAULTS, .base = SET_BRIGHTNESS, .number = level);
        CHECK_INT(chips[0]->brightness, before);
        NUMBER(1);
        CHECK_INT(chips[0]->brightness, level % 8);
        CHECK(chips[0]->on);
    }

    test("a display that is off keeps what is drawn, and the next brightness switches it on");
    CALL(SET_BRIGHTNESS, .number = 15, .flag = false);
    NUMBER(42);
    CHECK(!chips[0]->on);
    BRIGHTNESS(0x0a);
    CALL(SET_NULL_SEGMENTS, .count = 4);
    SHOWS("  42__");
    CHECK_INT(chips[0]->brightness, 2);
}

static const struct {
    const char *shown;
    call_t call;
} draws[] = {
/* clang-format off */
#define DRAW(name_, number_, dots_, zeros_, count_, position_, base_)                              \
    {.name = (name_), .number = (number_), .dots = (dots_), .flag = (zeros_), .count = (count_),   \
     .position = (position_), .base = (base_)}
#define DEC(number, zeros, count, position) DRAW(DEC_NUMBER, number, 0, zeros, count, position, 0)
#define DOTS(number, dots, zeros, count, position)                                                 \
    DRAW(DEC_WITH_DOTS, number, dots, zeros, count, position, 0)
#define HEX(number, dots, zeros, count) DRAW(HEX_WITH_DOTS, number, dots, zeros, count, 0, 0)
#define BASE(base, number, zeros)       DRAW(NUMBER_IN_BASE, number, 0, zeros, 4, 0, base)
#define PLAIN(name, number)             DRAW(WITH_DEFAULTS, number, 0, false, 0, 0, name)
#define ONE_TO_NINE(count_, position_)                                                             \
    {.name = SET_SEGMENTS, .patterns = {0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F},     \
     .count = (count_), .position = (position_)}

    {"   0__", DEC(0, false, 4, 0)},       {"0000__", DEC(0, true, 4, 0)},
    {" 305__", DEC(305, false, 4, 0)},     {"0070__", DEC(70, true, 4, 0)},
    {"  -1__", DEC(-1, false, 4, 0)},      {"-100__", DEC(-100, false, 4, 0)},
    {"_ 7___", DEC(7, false, 2, 1)},       {"___0__", DEC(0, false, 1, 3)},

    /* What does not fit loses its first figures, or its sign. Zeros go before a sign. */
    {"2345__", DEC(12345, false, 4, 0)},   {"0007__", DEC(10007, false, 4, 0)},
    {"1234__", DEC(-1234, false, 4, 0)},   {"2768__", DEC(-32768, false, 4, 0)},
    {"00-5__", DEC(-5, true, 4, 0)},       {"__00__", DEC(100, false, 2, 2)},

    /* Only 16 bits count, also where an int has more. */
    {"4464__", DEC(70000, false, 4, 0)},   {"   0__", DEC(INT32_MIN, false, 4, 0)},

    /* The dots count from the first digit that is drawn. */
    {"12.75__", DOTS(1275, 0x40, true, 4, 0)},  {"  . 0__", DOTS(0, 0x40, false, 4, 0)},
    {"0.0.0.1.__", DOTS(1, 0xFF, true, 4, 0)},  {"__4.2__", DOTS(42, 0xB0, false, 2, 2)},

    {"  Ab__", HEX(0xAB, 0, false, 4)},    {"0CdE__", HEX(0xCDE, 0, true, 4)},
    {"F.8____", HEX(0x9F8, 0x80, false, 2)},
    {" 101__", BASE(2, 5, false)},         {" -17__", BASE(-8, 15, false)},
    {"000-__", BASE(-10, 0, true)},        {"  12__", BASE(0, 12, false)},

    {" -12__", PLAIN(DEC_NUMBER, -12)},    {"  34__", PLAIN(DEC_WITH_DOTS, 34)},
    {"  5F__", PLAIN(HEX_WITH_DOTS, 0x5F)}, {"    __", PLAIN(SET_SEGMENTS, 0)},
    {"    __", {.name = CLEAR}},           {"StoP.__", {.name = TABLE_IN_FLASH}},

    /* A position has two bits. Digits go on to the sixth, and then from the first. */
    {"123456", ONE_TO_NINE(6, 0)},         {"_12___", ONE_TO_NINE(2, 5)},
    {"4__123", ONE_TO_NINE(4, 3)},         {"__1234", DEC(1234, false, 4, 2)},

    /* A draw has six digits at the most. */
    {"123456", ONE_TO_NINE(7, 0)},         {"456123", ONE_TO_NINE(255, 3)},
    {"-12345", DEC(-12345, false, 6, 0)},  {"000042", DEC(42, true, 255, 0)},
    {"______", DEC(0, false, 0, 0)},       {"______", DEC(-3, true, 0, 1)},
    {"0.0.0.0.01", DOTS(1, 0xFF, true, 6, 0)},
    /* clang-format on */
};

static void each_draw(void) {
    begin("the module starts with six underscores");
    SHOWS("______");
    for (size_t i = 0; i < sizeof draws / sizeof *draws; i++) {
        test("draw %zu shows \"%s\"", i, draws[i].shown);
        underline();
        call(draws[i].call);
        SHOWS(draws[i].shown);
    }

    test("encodeDigit gives the figure for a value's lowest four bits");
    static const char *const shapes[] = {"abcdef", "bc",    "abdeg",   "abcdg",  "bcfg",   "acdfg",
                                         "acdefg", "abc",   "abcdefg", "abcdfg", "abcefg", "cdefg",
                                         "adef",   "bcdeg", "adefg",   "aefg"};
    for (int value = 0; value < 256; value++) {
        int segments = 0;
        for (const char *letter = shapes[value % 16]; *letter; letter++)
            segments |= 1 << (*letter - 'a');
        CALL(ENCODE_DIGIT, .number = value);
        CHECK_INT(result, segments);
    }
}

static void copies(void) {
    begin("a copy has its own brightness, and leaves alone the digits that it does not draw");
    NUMBER(1234);
    CALL(DIM_A_COPY_AND_DRAW, .patterns = {0x40}, .count = 1, .position = 1);
    SHOWS("1-34__");
    CHECK_INT(chips[0]->brightness, 0);
    CALL(DEC_NUMBER, .number = 9, .count = 1, .position = 3);
    SHOWS("1-39__");
    CHECK_INT(chips[0]->brightness, 7);

    test("a copy starts with the brightness of its original");
    BRIGHTNESS(3);
    CALL(COPY_TO_OBJECT_1);
    BRIGHTNESS(5);
    NUMBER(1111, .object = 1);
    CHECK_INT(chips[0]->brightness, 3);

    test("an object draws the same number again after another has drawn");
    NUMBER(2222);
    NUMBER(1111, .object = 1);
    SHOWS("1111__");

    begin_on("two chips share CLK", (circuit_t){.second_chip = true});
    underline();
    BRIGHTNESS(1, .object = 2);
    CALL(DEC_NUMBER, .number = 5678, .count = 6, .object = 2);
    NUMBER(1234);
    SHOWS("1234__");
    SHOWS_ON(1, "  5678");
    CHECK_INT(chips[1]->brightness, 1);
}

static void repairs(void) {
    begin("the next draw repairs a chip that was scrambled, even if it draws the same");
    for (int round = 0; round < 20; round++) {
        chip_scramble(chips[0], 1 + random_below(SCRAMBLE_ALL));
        CALL(DEC_NUMBER, .number = 1234, .count = 6);
        SHOWS("  1234");
        CHECK_INT(chips[0]->brightness, 7);
    }

    test("it repairs one that has lost its power");
    chip_power(chips[0], false);
    chip_power(chips[0], true);
    circuit_wait_ms(25);
    CALL(DEC_NUMBER, .number = 1234, .count = 6);
    SHOWS("  1234");

    test("it works after the sketch has made the pins outputs");
    CALL(MAKE_PINS_OUTPUTS);
    circuit_wait_ms(1);
    NUMBER(5);
    SHOWS("   534");

    begin("a draw on a shorted line is short, and the next one after the short works");
    for (int line = 0; line < 2; line++) {
        wire_t *wire = line ? chips[0]->clk : chips[0]->dio;
        bus_short(bus, wire, true);
        CHECK(NUMBER(7) < 5000);
        bus_short(bus, wire, false);
        NUMBER(line);
        SHOWS(line ? "   1__" : "   0__");
    }
}

static void missing_chip(void) {
    begin_on("a missing chip holds up one draw at the most, whatever the object", (circuit_t){0});
    chip_plug(chips[0], false);
    CHECK(NUMBER(1) < 210000);
    CHECK(NUMBER(2) < 2000);
    CHECK(CALL(DRAW_ON_NEW_OBJECT, .count = CLK_PIN, .position = DIO_PIN) < 2000);
    chip_plug(chips[0], true);
    circuit_wait_ms(25);
    underline();
    SHOWS("______");

    test("an object whose pins are the same, or are none, moves no line");
    chips[0]->counts.clock_edges = 0;
    CALL(DRAW_ON_NEW_OBJECT, .count = CLK_PIN, .position = CLK_PIN);
    CALL(DRAW_ON_NEW_OBJECT, .count = CLK_PIN, .position = 255);
    CALL(DRAW_ON_NEW_OBJECT, .count = 255, .position = DIO_PIN);
    CHECK_INT(chips[0]->counts.clock_edges, 0);
}

static void own_frames(void) {
    begin("a subclass makes its own frames between draws");
    CALL(OWN_FRAME, .patterns = {0xC4, 0x06, 0x5B}, .count = 3);
    CHECK_INT(result, false);
    NUMBER(7);
    SHOWS("   712");

    test("it reads a key, with K1 and KS3 as the datasheet codes them");
    chip_key_at(chips[0], 3, 0, true, 0);
    circuit_wait_ms(10);
    CALL(OWN_KEY_READ);
    CHECK_INT(result, 0xF5);
    NUMBER(8);
    SHOWS("   812");

    test("writeByte tells when no chip answers, and takes the object's own delay");
    chip_plug(chips[0], false);
    const double usual = CALL(OWN_FRAME, .patterns = {0x40}, .count = 1);
    CHECK_INT(result, true);
    if (on_avr) /* on the host, object 1 is a copy by now */
        CHECK(CALL(OWN_FRAME, .patterns = {0x40}, .count = 1, .object = 1) > 1.3 * usual);
}

/* The µs are for an Uno at 16 MHz, and take in the sketch's own work and a timer interrupt. */
static void lines(void) {
    static const struct {
        const char *name;
        double ohms, pf, most_us;
    } cases[] = {{"four digits take at most 350 µs", 10e3, 100, 350},
                 {"10 kΩ and 10 nF need no tuning", 10e3, 10e3, 900},
                 {"nor do 10 kΩ and 22 nF", 10e3, 22e3, 1200}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        begin_on(cases[i].name, (circuit_t){.ohms = cases[i].ohms, .pf = cases[i].pf});
        underline();
        double slowest = 0;
        for (int round = 0; round < 50; round++) {
            const int number = (int)random_below(10000);
            char text[32];
            snprintf(text, sizeof text, "%d.%d.%d.%d.__", number / 1000, number / 100 % 10,
                     number / 10 % 10, number % 10);
            slowest = fmax(slowest, CALL(DEC_WITH_DOTS, .number = number, .dots = 0xF0,
                                         .flag = true, .count = 4));
            SHOWS(text);
        }
        if (on_avr)
            CHECKF(slowest <= cases[i].most_us, "a draw took %.0f µs", slowest);
    }
}

int main(void) {
    first_draw();
    brightness();
    each_draw();
    copies();
    repairs();
    missing_chip();
    own_frames();
    lines();
    finish();
    return tests_done();
}
