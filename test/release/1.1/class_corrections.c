/* Where the classes differ from version 1.1. record.h says what a rule is. */
#include "release/class_calls.h"

static void brightness_before_begin(void) {
    static const int tried[] = {STRAIGHT, TM1637_CLOCK, BACKPACK};
    for (int i = 0; i < COUNT_OF(tried); i++) {
        describe(tried[i]);
        request.whole = 2;
        if (recording)
            run(BEGIN);
        uint32_t status = run(SET_BRIGHTNESS);
        if (!recording)
            run(BEGIN);
        compare("display.setBrightness(2) and then display.begin()", status);
    }
}

static void drawing_repairs(void) {
    static const call_t calls[] = {SHOW_INT, PRINTLN_LONG, SET_COLON};
    for (int i = 0; i < COUNT_OF(calls); i++) {
        start(STRAIGHT);
        request.whole = 1234;
        make(SHOW_INT);
        chip_power(desk_chip(&desk), false);
        chip_power(desk_chip(&desk), true);
        sim_run_ms(desk.sim, 300);
        request.now_ms += 300;
        if (recording)
            run(UPDATE);
        make(calls[i]);
    }
}

static void effects_end_with_the_display(void) {
    for (int with_end = 0; with_end < 2; with_end++) {
        start(STRAIGHT);
        request.whole = 2;
        make_with(BLINK_DIGITS, 0);
        make_with(FADE_TO, 0);
        update_every(100, 1);
        if (recording) {
            run(STOP_BLINK);
            run(STOP_FADE);
        }
        if (with_end)
            make(END);
        make(BEGIN);
        request.whole = 1234;
        make(SHOW_INT);
        update_every(100, 8);
    }
}

static void floats_keep_their_fractions(void) {
    start(STRAIGHT);
    request.real = 0.9f;
    request.whole = 9;
    make_with(recording ? SHOW_LEVEL : SHOW_FLOAT_LEVEL, 10);
    request.real = 21.7f;
    make_with(recording ? SHOW_FLOAT : SHOW_FLOAT_LIKE, 1);
}

/* The release refuses the second value of each, which needs no narrowing. */
static void no_argument_is_narrowed(void) {
    static const struct {
        call_t call;
        long too_large, refused;
    } cases[] = {{FADE_LONG, 90000, 30001},
                 {SCROLL_LONG, 65536 + 100, 30001},
                 {SET_ICON_LONG, 256, 255},
                 {SET_SEGMENTS_LONG, 256 + 1, 255}};
    start(LED_AND_KEY);
    set_text("HI");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        request.whole = recording ? cases[i].refused : cases[i].too_large;
        make_with(cases[i].call, 0);
        update_every(100, 2);
    }
}

static void sleep_on_every_chip(void) {
    static const int tried[] = {STRAIGHT, TM1637_CLOCK, SIXTEEN_DIGITS, BACKPACK, JOINED};
    for (int i = 0; i < COUNT_OF(tried); i++) {
        start(tried[i]);
        request.whole = 3;
        make(SET_BRIGHTNESS);
        make(SHOW_INT);
        uint32_t status = 0;
        if (!recording) {
            status = run(SLEEP) << 4;
            CHECKF(!desk_chip(&desk)->view.level, "%s is lit while it sleeps", display->name);
            status |= run(WAKE);
        }
        compare("display.sleep() and display.wake()", status);
    }
}

static void stop_blink_lights_at_once(void) {
    start(STRAIGHT);
    request.whole = 1234;
    make(SHOW_INT);
    request.whole = 2;
    make_with(BLINK_DIGITS, 2);
    update_every(300, 2);
    run(STOP_BLINK);
    if (recording)
        run(FLUSH);
    compare("display.stopBlink() in a dark phase", 0);
}

static void two_floats_on_a_line(void) {
    start(STRAIGHT);
    request.real = 0.25f;
    make_with(PRINT_FLOAT, 2);
    request.real = 0.75f;
    run(PRINT_FLOAT);
    if (recording)
        draw_dashes();
    compare("display.print(0.25) and display.print(0.75)", 0);
}

static void upside_down_turns_pixels(void) {
    start(PIXELS);
    request.small = recording ? 2 : 1;
    request.on = false;
    compare("display.setUpsideDown(true)", run(recording ? SET_ORIENTATION : SET_UPSIDE_DOWN));
    request.first = 1;
    request.count = 0;
    request.on = true;
    make(SET_PIXEL);
}

const correction_t corrections[] = {
    {"a brightness that is set before begin() holds", brightness_before_begin},
    {"a call that draws also repairs the chip", drawing_repairs},
    {"a blink and a fade end with end() or begin()", effects_end_with_the_display},
    {"a level, and an object that converts to float, keep their fractions",
     floats_keep_their_fractions},
    {"an argument that is too large is refused, not narrowed", no_argument_is_narrowed},
    {"every display sleeps, and wakes as it was", sleep_on_every_chip},
    {"stopBlink() lights the digits at once", stop_blink_lights_at_once},
    {"a float that runs on from another and is cut shows dashes", two_floats_on_a_line},
    {"a matrix that is upside down has its pixels turned", upside_down_turns_pixels},
    {0},
};
