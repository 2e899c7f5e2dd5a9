/*
 * Has a sketch in the simulator make seeded calls of what version 1.1 added to the classes. Each
 * must give the result that it gave then, and leave the chips in the same state.
 * test/release/record makes the record.
 */
#include "release/class_calls.h"
#include "release/dice.h"

static call_t one_from(call_t first, call_t last) {
    return first + dice_below((int)(last - first + 1));
}

static void show_right(void) {
    set_text(random_text(dice_below(display->digits + 2)));
    make(one_from(SHOW_RIGHT, SHOW_RIGHT_FLASH));
}

static void show_unit(void) {
    draw_numbers(display->digits - 2);
    set_text(random_unit());
    make(one_from(SHOW_FLOAT_UNIT, SHOW_FIXED_UNIT));
}

static void show_time_or_level(void) {
    call_t call = one_from(SHOW_TIME_COLON, SHOW_LEVEL);
    request.whole = call == SHOW_DURATION ? (int32_t)random_number(4) : dice_below(70) - 2;
    request.on = (uint8_t)dice_below(2);
    make_with(call, dice_below(64));
}

static void show_patterns(void) {
    for (int i = 0; i < 18; i++)
        request.text[i] = (char)dice_bits();
    request.text[18] = 0;
    request.small = (uint8_t)dice_below(display->digits + 2);
    make(one_from(SHOW_PATTERNS, SHOW_FLASH_PATTERNS));
}

/* Now and then one that passes the display's end. */
static void choose_field(void) {
    request.first = (uint8_t)dice_below(display->digits);
    request.count = (uint8_t)(1 + dice_below(display->digits - request.first + !dice_below(6)));
}

static void show_in_field(void) {
    choose_field();
    draw_numbers(request.count);
    set_text(random_text(dice_below(request.count + 2)));
    make(one_from(FIELD_LONG, FIELD_CLEAR));
}

static void print_at_cursor(void) {
    make_with(SET_CURSOR, dice_below(display->digits + 1));
    if (!dice_below(3))
        show_in_field();
    print_line();
}

static void set_and_read_back(void) {
    request.on = (uint8_t)dice_below(2);
    request.whole = dice_below(17);
    request.small = (uint8_t)dice_below(display->digits + 1);
    set_text(random_text(1));
    make(one_from(SET_DOT, SET_COLON));
    make(one_from(GET_SEGMENTS, SEGMENTS_OF));
    make(SET_BRIGHTNESS_16);
    make(GET_BRIGHTNESS);
}

/* Drawing on its digits ends a scroll or an animation. Drawing beside them does not. */
static void play(void) {
    choose_field();
    set_text(random_text(1 + dice_below(4)));
    request.on = (uint8_t)dice_below(2);
    make(one_from(FIELD_SCROLL, ANIMATE));
    set_text("gone");
    update_every(100, 3 + dice_below(6));
    show_in_field();
    update_every(100, 2);
    make(IS_ANIMATING);
    make(STOP_SCROLL);
    make(STOP_ANIMATION);
    update_every(100, 1);
}

static void switch_off_and_on(void) {
    for (request.on = 0; request.on < 2; request.on++) {
        make(SET_ON);
        show_number();
    }
}

/* Nothing is blinking or fading by then: see the rule effects_end_with_the_display. */
static void end_and_begin(void) {
    make(STOP_FADE);
    make(END);
    make(SHOW_INT);
    make(BEGIN);
    show_number();
}

static void draw_pixels(void) {
    for (int y = 0; y < 8; y++)
        request.text[y] = (char)dice_bits();
    make(SET_PIXELS);
    for (int i = 0; i < 8; i++) {
        request.first = (uint8_t)dice_below(9);
        request.count = (uint8_t)dice_below(9);
        request.on = (uint8_t)dice_below(2);
        make(one_from(SET_PIXEL, GET_PIXEL));
        make_with(SET_ORIENTATION, dice_below(5));
    }
}

static void make_a_round_of_new_calls(void) {
    static void (*const kinds[])(void) = {show_right,      show_unit,        show_time_or_level,
                                          show_patterns,   show_in_field,    show_in_field,
                                          print_at_cursor, set_and_read_back};
    for (int i = 0; i < 16; i++)
        DICE_PICK(kinds)();
    play();
    play();
    switch_off_and_on();
}

int main(int argc, char **argv) {
    static const int tried[] = {STRAIGHT,   DOTLESS,        DVD,     TM1637_CLOCK,
                                TM1637_SIX, SIXTEEN_DIGITS, PIXELS,  TWO_COLOURS,
                                BACKPACK,   LETTERS,        ON_WIRE, JOINED};
    int rounds = record_open(argc, argv, "test/release/1.1/class_record.txt", 2);
    for (int i = 0; i < COUNT_OF(tried); i++) {
        begin_test(tried[i]);
        for (int round = 0; round < rounds; round++) {
            /* For a matrix, see the rule upside_down_turns_pixels. */
            make_with(SET_UPSIDE_DOWN, tried[i] != PIXELS && round % 2);
            if (tried[i] >= TM1637_CLOCK) /* the record of version 1.0 has the others */
                make_a_round_of_calls();
            if (tried[i] == PIXELS)
                draw_pixels();
            else
                make_a_round_of_new_calls();
        }
        end_and_begin();
    }
    return try_corrections_and_close();
}
