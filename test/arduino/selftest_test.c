/* The SelfTest example, as its user meets it: each kind of chip, wired rightly and wrongly. */
#include <stdlib.h>
#include <string.h>

#include "desk.h"

#define END_OF_REPORT  "what the display showed ----\r\n"
#define HEAR(text)     READ(&desk, (text), 3000)
#define NOT_SAID(text) CHECKF(!strstr(desk.serial, text), "Serial has \"%s\"", desk.serial)

typedef struct {
    const char *model;    /* none for no chip, and then nothing at all is on the pins */
    const char *pins[3];  /* of its data, clock and STB; 2, 3 and 4 if none */
    const char *firmware; /* uno/SelfTest if none */
    chip_options_t options;
    double ohms, pf; /* 10 kΩ and 100 pF if 0; negative ohms for no pull-up */
    bool unplugged, rtc;
} setup_t;

static desk_t desk;

static void receive(void *context, uint8_t byte) {
    (void)context;
    if (desk.serial_length + 1 < sizeof desk.serial) {
        desk.serial[desk.serial_length++] = (char)byte;
        desk.serial[desk.serial_length] = 0;
    }
}

#define WIRE_UP(...) wire_up((setup_t){__VA_ARGS__})
static void wire_up(setup_t setup) {
    char path[200];
    snprintf(path, sizeof path, FIRMWARE "/%s.elf",
             setup.firmware ? setup.firmware : "uno/SelfTest");
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.pullup_ohms = setup.ohms ? fmax(setup.ohms, 0) : config.pullup_ohms;
    config.pf = setup.pf ? setup.pf : config.pf;
    config.rtc.model = setup.rtc ? "ds3231" : NULL;
    if (!setup.pins[0])
        memcpy(setup.pins, (const char *[]){"2", "3", "4"}, sizeof setup.pins);
    if (setup.model)
        config.chips[0] = (sim_chip_config_t){
            .model = setup.model,
            .dio = setup.pins[0],
            .clk = setup.pins[1],
            .stb = model_find(setup.model)->interface->two_wire ? NULL : setup.pins[2],
            .unplugged = setup.unplugged,
            .options = setup.options};
    sim_error_t error;
    desk = (desk_t){.sim = sim_create(&config, &error)};
    if (!CHECKF(desk.sim, "%s", error.text))
        exit(tests_done());
    sim_on_serial(desk.sim, receive, NULL);
    if (setup.model && model_find(setup.model)->grids >= 4)
        desk_wire(&desk, 0, "straight", 4);
}

static void type(const char *text) {
    desk_forget_serial(&desk);
    CHECK(sim_serial_send(desk.sim, text, strlen(text)));
}

/* A probe for one kind of chip is nonsense to another, and so is any probe on swapped pins. That
 * may break other rules, but never this one. From here on, none may be broken. */
static void never_drove_against_it(void) {
    CHECK_INT(sim_bus(desk.sim)->rules.tally[RULE_CONTENTION].violations, 0);
    CHECK_INT(sim_bus(desk.sim)->rules.tally[RULE_CONTENTION].excused, 0);
    sim_clear_rules(desk.sim);
}

static void lights_every_segment(void) {
    READ(&desk, "Every segment should be lit", 20000);
    sim_run_ms(desk.sim, 500);
    const chip_t *chip = desk_chip(&desk);
    int grids = chip->grids < chip->model->grids ? chip->grids : chip->model->grids;
    for (int grid = 0; grid < grids; grid++)
        CHECK_INT(chip->view.lit[grid], model_segs(chip->model, chip->grids));
}

static void counts(void) {
    SEE(&desk, "0000", 2000);
    SEE(&desk, "1111", 400);
    SEE(&desk, "9999", 3000);
}

static void echoes_a_key(void) {
    HEAR("press each one now");
    desk_tap(&desk, 3, 150);
    HEAR("Key 3\r\n");
    SEE(&desk, " 3  ", 0);
}

static void reports(const char *text) {
    READ(&desk, END_OF_REPORT, 15000);
    const char *report = strstr(desk.serial, "paste this");
    CHECKF(report && strstr(report, text), "the report lacks \"%s\": %s", text, desk.serial);
}

static const char three_wires[] = "A chip on three wires answers", like_1637[] = "A TM1637 answers",
                  like_1650[] = "A VK1650 answers", like_16k33[] = "An HT16K33 or VK16K33 answers",
                  silence[] = "No chip answers";

static void whole_test(setup_t setup, const char *kind, const char *constructor) {
    test("SelfTest goes through a %s with %s, and breaks no rule", setup.model,
         setup.firmware ? setup.firmware : "an Uno");
    wire_up(setup);
    HEAR(kind);
    HEAR("The pins are in the right order.");
    HEAR("A thousand key reads at full speed all agree.");
    CHECK(desk_chip(&desk)->counts.key_reads >= 1000);
    lights_every_segment();
    counts();
    echoes_a_key();
    reports(kind);
    reports(constructor);
    reports("Key reads: 1000 agree, 0 differ, 0 failed");
    reports("Keys pressed: 3\r\n");
    SEE(&desk, "1234", 0);
    desk_close(&desk);
}

static void each_family(void) {
    whole_test((setup_t){.model = "vk1628"}, three_wires, "(vk16_vk1628, DIGITS, 2, 3, 4);");
    whole_test((setup_t){.model = "vk1618"}, three_wires, "(vk16_vk1618, DIGITS, 2, 3, 4);");
    whole_test((setup_t){.model = "tm1638", .firmware = "leonardo/SelfTest"}, three_wires,
               "(vk16_tm1638, DIGITS, 2, 3, 4);");
    whole_test((setup_t){.model = "tm1637"}, like_1637, "(vk16_tm1637, DIGITS, 2, 3);");
    whole_test((setup_t){.model = "vk1650"}, like_1650, "(vk16_vk1650, DIGITS, 2, 3);");
    setup_t on_wire = {"tm1650", {"A4", "A5"}, "uno/SelfTestOnWire", .rtc = true};
    whole_test(on_wire, like_1650, "(vk16_vk1650, DIGITS, Wire);");
    on_wire.model = "ht16k33";
    on_wire.options.i2c_address = 0x73;
    whole_test(on_wire, like_16k33, "(vk16_ht16k33, DIGITS, Wire, 0x73);");
}

/* By the datasheets: a chip answers with its keys or with an ACK, or it cannot. */
static const char *answer_of(const chip_model_t *model) {
    int rules = model->interface->rules;
    return !model->key_bytes       ? silence
           : rules & RULE_I2C      ? like_16k33
           : rules & RULE_TM1637   ? like_1637
           : rules & RULE_TWO_WIRE ? like_1650
                                   : three_wires;
}

static void every_chip_is_told(void) {
    for (const chip_model_t *model = chip_models; model < chip_models + chip_model_count; model++) {
        test("SelfTest tells the kind of a %s, also of an unfriendly one", model->name);
        WIRE_UP(.model = model->name,
                .options = {.random_key_bits = true,
                            .slow = true,
                            .key_bits_on_rise = model->interface->rules & RULE_TM1637});
        HEAR(answer_of(model));
        if (!model->key_bytes)
            never_drove_against_it();
        desk_close(&desk);
    }
}

static void swapped_pins(void) {
    static const char *const models[] = {"vk1628", "tm1638",  "tm1637", "tm1651",
                                         "vk1650", "ht16k33", "vk1624", "tm1640"};
    static const char *const orders[][3] = {
        {"2", "4", "3"}, {"3", "2", "4"}, {"3", "4", "2"}, {"4", "2", "3"}, {"4", "3", "2"}};
    for (int m = 0; m < COUNT_OF(models); m++)
        for (int o = 0; o < COUNT_OF(orders); o++) {
            const char *const *pins = orders[o], *answer = answer_of(model_find(models[m]));
            test("SelfTest with a %s on the pins %s, %s, %s", models[m], pins[0], pins[1], pins[2]);
            WIRE_UP(.model = models[m], .pins = {pins[0], pins[1], pins[2]});
            HEAR(answer);
            char text[100];
            snprintf(text, sizeof text,
                     "SWAPPED. The chip has its data on pin %s, its clock on pin %s%s%s.", pins[0],
                     pins[1], answer == three_wires ? ", its STB on pin " : "",
                     answer == three_wires ? pins[2] : "");
            if (answer != silence)
                HEAR(text);
            never_drove_against_it();
            if (answer == like_16k33)
                HEAR("It needs SDA on pin 18 and SCL on pin 19");
            else if (answer != silence && strcmp(models[m], "tm1651") != 0)
                lights_every_segment();
            desk_close(&desk);
        }
}

static void wrong_for_wire(void) {
    test("SelfTest on Wire tells that SDA and SCL are swapped");
    WIRE_UP(.model = "ht16k33", .pins = {"A5", "A4"}, .firmware = "uno/SelfTestOnWire");
    HEAR("Swap the two wires");
    reports("SWAPPED. The chip has its data on pin 19, its clock on pin 18.");
    NOT_SAID("Testing it");
    never_drove_against_it();
    desk_close(&desk);

    test("SelfTest on Wire tells that a TM1637 needs its pins");
    WIRE_UP(.model = "tm1637", .pins = {"A4", "A5"}, .firmware = "uno/SelfTestOnWire");
    HEAR("It is no I2C chip. Give the sketch its pins: Tester tester(18, 19);");
    reports(like_1637);
    NOT_SAID("Testing it");
    desk_close(&desk);

    test("SelfTest on Wire does not take a clock chip for a display");
    WIRE_UP(.firmware = "uno/SelfTestOnWire", .rtc = true);
    reports(silence);
    desk_close(&desk);
}

static void chips_that_are_typed(void) {
    static const struct {
        const char *model, *typed, *constructor;
    } cases[] = {{"vk1616", "1616\n", "vk1616, DIGITS, 2, 3, 4"},
                 {"vk1620", "1620\r\n", "vk1620, DIGITS, 2, 3, 4"},
                 {"tm1624", "TM1624\n", "vk1624, DIGITS, 2, 3, 4"},
                 {"tm1629a", "tm1629a\n", "tm1629a, DIGITS, 2, 3, 4"},
                 {"tm1640", "1640", "tm1640, DIGITS, 2, 3)"},
                 {"tm1630", "1630\n", "tm1630, DIGITS, 2, 3, 4"},
                 {"tm1651", "1651\n", "tm1651, DIGITS, 2, 3)"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("SelfTest tests a %s once its number is typed", cases[i].model);
        bool silent = !model_find(cases[i].model)->key_bytes;
        WIRE_UP(.model = cases[i].model);
        reports(answer_of(model_find(cases[i].model)));
        HEAR("type its number");
        if (silent) {
            HEAR("Chips without keys never answer.");
            NOT_SAID("Testing it");
            NOT_SAID("right order");
        }
        type("1650\n");
        HEAR("1650 does not fit what was found.");
        never_drove_against_it();
        type(cases[i].typed);
        if (!silent &&
            HEAR("Testing it as a")) /* until then it is refreshed as its likeliest kin */
            never_drove_against_it();
        lights_every_segment();
        counts();
        reports(cases[i].constructor);
        reports(silent ? "only your eyes can tell" : "1000 agree");
        desk_close(&desk);
    }
}

/* The number after the text. */
static double figure_after(const char *text) {
    return HEAR(text) && sim_run_ms(desk.sim, 20)
               ? strtod(strstr(desk.serial, text) + strlen(text), NULL)
               : -1;
}

static void slow_lines(void) {
    static const struct {
        double ohms, pf;
    } lines[] = {{10e3, 10e3}, {10e3, 4700}, {-1, 2200}, {20e3, 10e3}};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        test("SelfTest times a line of %.0f Ω and %.0f pF", lines[i].ohms, lines[i].pf);
        WIRE_UP(.model = "tm1637", .ohms = lines[i].ohms, .pf = lines[i].pf);
        /* To half the supply, through the resistor and the AVR's own 35 kΩ. */
        double ohms = 1 / (1 / 35e3 + (lines[i].ohms > 0 ? 1 / lines[i].ohms : 0));
        double real_us = ohms * lines[i].pf * 1e-6 * log(2);
        double told_us = figure_after("DIO (pin 2) is slow: it rises in about ");
        CHECKF(fabs(told_us - real_us) <= 12, "it says %.0f µs for %.0f", told_us, real_us);
        HEAR(lines[i].ohms > 0 ? "us, and has a pull-up." : "us, and has no pull-up.");
        HEAR(like_1637);
        READ(&desk, "all agree", 10000);
        desk_close(&desk);
    }
    test("SelfTest calls the datasheets' lines quick");
    WIRE_UP(.model = "vk1628");
    HEAR("STB (pin 4) is quick, and has a pull-up.");
    desk_close(&desk);
}

static void stops_at(const char *fault) {
    reports(fault);
    type("1624\n");
    HEAR("does not fit");
    NOT_SAID("Testing it");
    desk_close(&desk);
}

static void follow_pin_2(void *context, double time_ns) {
    (void)context, (void)time_ns;
    bool pulled = sim_avr(desk.sim)->data[0x2A] & 1 << 2; /* DDRD */
    sim_set_pin(desk.sim, "4", pulled ? SIM_LOW : SIM_FLOATING);
}

static void faults(void) {
    static const char *const lines[][2] = {{"2", "DIO (pin 2) is held low"},
                                           {"3", "CLK (pin 3) is held low"},
                                           {"4", "STB (pin 4) is held low"}};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        test("SelfTest tells that %s, and never drives it high", lines[i][1]);
        WIRE_UP(.model = "vk1628");
        CHECK(sim_hold_low(desk.sim, lines[i][0], true));
        reports(lines[i][1]);
        CHECK(!sim_wire(desk.sim, lines[i][0])->driven_high);
        never_drove_against_it();
        stops_at(lines[i][1]);
    }

    test("SelfTest tells a short between two lines");
    WIRE_UP(.model = NULL);
    sim_on_pin(desk.sim, follow_pin_2, NULL);
    stops_at("DIO (pin 2) is shorted to STB (pin 4).");

    test("SelfTest refuses a pin that the board lacks, and touches none");
    WIRE_UP(.model = "tm1637", .firmware = "uno/SelfTestOnPin40");
    reports("CLK (pin 40) is not a pin of this board.");
    CHECK_INT(sim_touched(desk.sim, 'D') & 0xFC, 0);
    stops_at("is not a pin");

    test("SelfTest tells that no chip answers, and drives no line high");
    WIRE_UP(.model = "vk1628", .unplugged = true, .ohms = -1, .pf = 20);
    reports(silence);
    reports("DIO (pin 2) is quick, and has no pull-up.");
    HEAR("Check VCC and GND");
    for (int i = 0; i < COUNT_OF(lines); i++)
        CHECK(!sim_wire(desk.sim, lines[i][0])->driven_high);
    desk_close(&desk);
}

static void run_until_reads(uint64_t count) {
    for (int ms = 0; ms < 3000 && desk_chip(&desk)->counts.key_reads < count; ms++)
        sim_run_ms(desk.sim, 1);
}

static void bad_reads(void) {
    test("SelfTest counts key reads that fail, and those that differ");
    WIRE_UP(.model = "vk1628");
    run_until_reads(100);
    desk_key(&desk, 3, true);
    run_until_reads(400);
    chip_plug(desk_chip(&desk), false);
    HEAR("The key reads do NOT agree.");
    READ(&desk, END_OF_REPORT, 15000);
    double agree = figure_after("Key reads: "), differ = figure_after(" agree, "),
           failed = figure_after(" differ, ");
    CHECKF(agree > 90 && differ > 100 && failed > 500 && agree + differ + failed == 1000, "%s",
           desk.serial);
    desk_close(&desk);
}

static void slow_chip(void) {
    test("SelfTest tells that a chip fails at full speed, and goes on slowly");
    WIRE_UP(.model = "tm1650", .options.slow = true);
    HEAR("The key reads do NOT agree.");
    HEAR("use display.limitClock(100);");
    lights_every_segment();
    counts();
    echoes_a_key();
    reports("0 agree, 0 differ, 1000 failed");
    desk_close(&desk);
}

static void reset_in_mid_frame(void) {
    static const char *const models[] = {"tm1637", "vk1650", "vk1628"};
    for (int i = 0; i < COUNT_OF(models); i++) {
        test("SelfTest does not take a %s that a reset has cut off for a short", models[i]);
        WIRE_UP(.model = models[i]);
        run_until_reads(10);
        for (int steps = 0; steps < 100000 && !desk_chip(&desk)->link.pulling; steps++)
            sim_step(desk.sim);
        CHECK(desk_chip(&desk)->link.pulling);
        sim_reset_mcu(desk.sim);
        desk_forget_serial(&desk);
        HEAR(answer_of(model_find(models[i])));
        HEAR("right order");
        never_drove_against_it();
        desk_close(&desk);
    }
}

int main(void) {
    each_family();
    every_chip_is_told();
    swapped_pins();
    wrong_for_wire();
    chips_that_are_typed();
    slow_lines();
    faults();
    bad_reads();
    slow_chip();
    reset_in_mid_frame();
    return tests_done();
}
