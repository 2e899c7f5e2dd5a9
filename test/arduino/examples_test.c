/* The examples, as arduino-builder built them, on each board. PanelFinder has a suite of its own.
 */
#include <stdlib.h>
#include <string.h>

#include "desk.h"

enum {
    GEMMA_FLASH = 5310 /* what its bootloader leaves */
};

static desk_t desk;
static bool on_gemma;

static void hello(void) {
    SEE(&desk, "1234", 50);
    CHECK_INT(desk_chip(&desk)->brightness, 7);
}

static void key_counter(void) {
    SEE(&desk, "   0", 50);
    desk_tap(&desk, 0, 50);
    SEE(&desk, "   1", 0);
    desk_tap(&desk, 1, 50);
    desk_tap(&desk, 1, 50);
    SEE(&desk, "  -1", 0);
    desk_tap(&desk, 2, 50);
    SEE(&desk, "  -1", 0);
    desk_key(&desk, 0, true);
    SEE(&desk, "   0", 50);
    SEE(&desk, "   2", 1100);
}

/* Each voltage is just above an ADC step: 147, 112 and 92 of 1024 are 717.8, 546.9 and 449.2 mV. */
static void thermometer(void) {
    CHECK(sim_set_analog(desk.sim, "A0", 720));
    SEE(&desk, "21.8°", 550);
    READ(&desk, "OK\r\n", 50);
    CHECK(sim_set_analog(desk.sim, "A0", 549));
    SEE(&desk, " 4.7°", 550);
    CHECK(sim_set_analog(desk.sim, "A0", 1510));
    SEE(&desk, "----", 550);
    CHECK(sim_set_analog(desk.sim, "A0", 451));
    SEE(&desk, "-5.1°", 550);
    chip_scramble(desk_chip(&desk), SCRAMBLE_ALL);
    SEE(&desk, "-5.1°", 300);
}

static void skip_ms(uint32_t ms) {
    const symbol_t *millis = sim_symbol(desk.sim, "timer0_millis");
    if (!CHECK(millis))
        return;
    uint8_t *bytes = sim_avr(desk.sim)->data + millis->address;
    for (int steps = 0; steps < 1000 && !sim_avr(desk.sim)->sreg[S_I]; steps++)
        sim_step(desk.sim); /* out of the handler that counts it */
    uint32_t now;
    memcpy(&now, bytes, sizeof now);
    now += ms;
    memcpy(bytes, &now, sizeof now);
}

static void set_variable(const char *name, uint8_t value) {
    const symbol_t *variable = sim_symbol(desk.sim, name);
    if (CHECK(variable))
        sim_avr(desk.sim)->data[variable->address] = value;
}

static void clock_runs(void) {
    SEE(&desk, "12:00", 50);
    skip_ms(59700);
    sim_run_ms(desk.sim, 50);
    desk_chip(&desk)->counts.view_changes = 0;
    sim_run_ms(desk.sim, 100);
    SEE(&desk, "1200", 0); /* an odd second */
    CHECK_INT(desk_chip(&desk)->counts.view_changes, 0);
    SEE(&desk, "12:01", 200);
    set_variable("hours", 23);
    set_variable("minutes", 59);
    SEE(&desk, "23:59", 5);
    skip_ms(60000);
    SEE(&desk, " 0:00", 50);
}

static void clock_is_set(void) {
    SEE(&desk, "12:00", 50);
    desk_tap(&desk, 1, 50);
    SEE(&desk, "12:00", 0);

    desk_tap(&desk, 0, 50);
    SEE(&desk, "  00", 300);
    desk_tap(&desk, 1, 50);
    SEE(&desk, "13:00", 300);

    desk_tap(&desk, 0, 50);
    desk_tap(&desk, 1, 50);
    SEE(&desk, "13:", 300);
    SEE(&desk, "13:01", 300);

    desk_tap(&desk, 0, 50);
    desk_chip(&desk)->counts.view_changes = 0;
    sim_run_ms(desk.sim, 550);
    SEE(&desk, "13:01", 0);
    CHECK_INT(desk_chip(&desk)->counts.view_changes, 0);
}

static void scrolling_text(void) {
    SEE(&desk, "   H", 300);
    SEE(&desk, "  HE", 260);
    SEE(&desk, "ELLO", 780);
    SEE(&desk, "21.5°", 2400);
    SEE(&desk, "1.5°C", 260);
    SEE(&desk, "   2", 1300);
}

static void keypad(void) {
    SEE(&desk, "PUSH", 50);
    desk_tap(&desk, 0, 100);
    SEE(&desk, "   0", 0);
    chip_key_at(desk_chip(&desk), 7, 3, true, 3); /* KS7 to GR4 */
    SEE(&desk, "  27", 100);
}

static bool icon_is_lit(const char *name) {
    return board_lit(desk_chip(&desk), board_icon(desk_board(&desk), name)->led);
}

static void check_heater(bool on) {
    sim_run_ms(desk.sim, 510);
    CHECK(sim_pin_is(desk.sim, "13", on ? SIM_HIGH : SIM_LOW));
    CHECK_INT(icon_is_lit("led1"), on);
}

/* 139, 143 and 147 of 1024 are 678.7, 698.2 and 717.8 mV. */
static void thermostat(void) {
    desk_wire(&desk, 0, "led-and-key", 0);
    CHECK(sim_set_analog(desk.sim, "A0", 681));
    check_heater(true);
    SEE(&desk, "17.9° 20°", 0);
    CHECK(sim_set_analog(desk.sim, "A0", 720));
    check_heater(false);
    SEE(&desk, "21.8° 20°", 0);
    CHECK(sim_set_analog(desk.sim, "A0", 700));
    check_heater(false); /* too little under what is wanted */
    SEE(&desk, "19.8° 20°", 0);

    desk_tap(&desk, 1, 50);
    SEE(&desk, "19.8° 21°", 0);
    check_heater(true);
    desk_key(&desk, 0, true);
    SEE(&desk, "19.8° 20°", 50);
    SEE(&desk, "19.8° 19°", 1000);
}

static void custom_panel(void) {
    desk_wire(&desk, 0, "examples/CustomPanel/CustomPanel.wiring", 0);
    SEE(&desk, "12:34", 100);
    if (!on_gemma)
        READ(&desk, "the chip can drive this panel", 50);
    for (int key = 0; key < 2; key++) {
        desk_key(&desk, key, true);
        sim_run_ms(desk.sim, 60);
        CHECK_INT(icon_is_lit("first"), key == 0);
        CHECK_INT(icon_is_lit("second"), key == 1);
        desk_key(&desk, key, false);
    }
    SEE(&desk, "12:34", 0);
}

static void two_displays(void) {
    for (int steps = 0; steps < 100000 && !desk_chip(&desk)->counts.clock_edges; steps++)
        sim_step(desk.sim);
    CHECK_INT(sim_wire(desk.sim, "5")->drive, DRIVE_HIGH);
    SEE(&desk, "SEC", 100);
    READ(&desk, "Left: OK\r\nRight: OK\r\n", 50);
    desk.display = 1;
    SEE(&desk, "  0.2", 250);
    SEE(&desk, "  0.3", 110);
    desk.display = 0;
    SEE(&desk, "SEC", 0);
}

static void tm1637_clock(void) {
    desk_wire(&desk, 0, "tm1637-clock", 0);
    SEE(&desk, " 0:00", 50);
    SEE(&desk, " 000", 550);
    SEE(&desk, " 0:01", 550);
    CHECK_INT(desk_chip(&desk)->brightness, 4);
}

static void joined_displays(void) {
    desk_wire(&desk, 0, "led-and-key", 0);
    SEE(&desk, "      HE", 900);
    desk.display = 1;
    SEE(&desk, "LLO", 2);
    skip_ms(120000);
    for (int step = 0; step < 30; step++) { /* a late update makes one step */
        skip_ms(150);
        sim_run_ms(desk.sim, 5);
    }
    SEE(&desk, "5500", 200);
    desk.display = 0;
    SEE(&desk, "run   12", 0);
}

typedef struct {
    const char *name, *what;
    void (*check)(void);
    const char *arduinos;
} example_t;

/* tests.mk builds these, on the same pins. */
static const example_t examples[] = {
    {"Hello", "shows its number", hello, "uno mega leonardo pro8 gemma"},
    {"KeyCounter", "counts and repeats", key_counter, "uno mega leonardo gemma"},
    {"Thermometer", "follows its sensor", thermometer, "uno pro8"},
    {"Thermostat", "heats up to what its keys have set", thermostat, "uno"},
    {"Clock", "keeps time", clock_runs, "uno"},
    {"Clock", "is set by its keys", clock_is_set, "pro8 gemma"},
    {"ScrollingText", "scrolls once and then for ever", scrolling_text, "uno gemma"},
    {"VK1650Keypad", "names the held key", keypad, "uno mega leonardo pro8 gemma"},
    {"CustomPanel", "drives its board", custom_panel, "uno mega leonardo gemma"},
    {"TM1637Clock", "counts seconds and blinks its colon", tm1637_clock, "uno gemma"},
    {"JoinedDisplays", "scrolls and counts across both", joined_displays, "uno"},
    {"TwoDisplays", "keeps them apart", two_displays, "uno leonardo"},
};

static const struct {
    const char *name, *dio, *clk, *stb;
} arduinos[] = {
    {"uno", "2", "3", "4"},  {"mega", "PH3", "PL7", "PK0"}, {"leonardo", "2", "3", "4"},
    {"pro8", "2", "3", "4"}, {"gemma", "0", "1", "2"},
};

int main(void) {
    for (const example_t *example = examples; example < examples + COUNT_OF(examples); example++)
        for (int i = 0; i < COUNT_OF(arduinos); i++) {
            if (!strstr(example->arduinos, arduinos[i].name))
                continue;
            test("%s %s on the %s", example->name, example->what, arduinos[i].name);
            sim_chip_config_t chips[3] = {{.model = "vk1628",
                                           .dio = arduinos[i].dio,
                                           .clk = arduinos[i].clk,
                                           .stb = arduinos[i].stb}};
            if (example->check == keypad || example->check == tm1637_clock) {
                chips[0].model = example->check == keypad ? "vk1650" : "tm1637";
                chips[0].stb = NULL;
            } else if (example->check == thermostat) {
                chips[0].model = "tm1638";
            } else if (example->check == joined_displays) {
                chips[0].model = "tm1638";
                chips[1] = (sim_chip_config_t){.model = "tm1637", .dio = "5", .clk = "6"};
            } else if (example->check == two_displays) {
                chips[1] = chips[0];
                chips[1].stb = "5";
            }
            desk_open(&desk, arduinos[i].name, example->name, chips);
            on_gemma = !strcmp(arduinos[i].name, "gemma");
            if (on_gemma)
                CHECK(sim_firmware(desk.sim)->flash_size <= GEMMA_FLASH);
            example->check();
            desk_close(&desk);
        }
    return tests_done();
}
