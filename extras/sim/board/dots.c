#include "board/dots.h"

#include <stdio.h>
#include <string.h>

void dots_for_every_led(board_t *board, const chip_model_t *model) {
    board->row_count = board->column_count = 0;
    memset(board->green_columns, 0, sizeof board->green_columns);
    for (int grid = 1; grid <= model->grids; grid++)
        board->rows[board->row_count++] = (board_led_t){.grid = (uint8_t)grid};
    for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
        if (model_has_led(model, 1, seg))
            board->columns[board->column_count++] = (board_led_t){.seg = (uint8_t)seg};
    dots_cross(board);
}

static board_led_t crossing(board_led_t row, board_led_t column) {
    if (!column.grid && !column.seg)
        return column;
    return (board_led_t){row.grid | column.grid, row.seg | column.seg};
}

void dots_cross(board_t *board) {
    for (int row = 0; row < board->row_count; row++)
        for (int column = 0; column < board->column_count; column++)
            board->dots[row][column] =
                (board_dot_t){crossing(board->rows[row], board->columns[column]),
                              crossing(board->rows[row], board->green_columns[column])};
}

static int as_wired(const board_t *board, int index, int count) {
    return board->upside_down ? count - 1 - index : index;
}

board_led_t dots_row_pin(const board_t *board, int row) {
    return board->rows[as_wired(board, row, board->row_count)];
}

board_led_t dots_column_pin(const board_t *board, int column) {
    return board->columns[as_wired(board, column, board->column_count)];
}

bool dots_have_pins(const board_t *board) {
    return board->rows[0].grid || board->rows[0].seg;
}

board_dot_t dots_at(const board_t *board, int row, int column) {
    row = as_wired(board, row, board->row_count);
    return board->dots[row][as_wired(board, column, board->column_count)];
}

board_led_t dots_led(const board_t *board, int row, int column) {
    return dots_at(board, row, column).red;
}

led_name_t dots_name(board_led_t led) {
    led_name_t name = {""};
    if (led.grid)
        text_append(name.text, sizeof name.text, "GRID%d%s", led.grid, led.seg ? "/" : "");
    if (led.seg)
        text_append(name.text, sizeof name.text, "SEG%d", led.seg);
    return name;
}

dots_text_t dots_row_text(const board_t *board, const chip_t *chip, int row) {
    dots_text_t result = {""};
    for (int column = 0; column < board->column_count; column++) {
        board_dot_t dot = dots_at(board, row, column);
        const char *letters = dot.green.grid ? ".RGY" : ".#";
        result.text[column] = letters[board_lit(chip, dot.red) + 2 * board_lit(chip, dot.green)];
    }
    return result;
}

static void strike_out(chip_view_t *view, const board_led_t *leds, int count) {
    for (const board_led_t *led = leds; led < leds + count; led++)
        if (led->grid && led->seg)
            view->lit[led->grid - 1] &= (uint16_t) ~(1u << (led->seg - 1));
}

led_list_t dots_unnamed(const board_t *board, const chip_t *chip) {
    const int dp_kp = 8;
    chip_view_t left = chip->view;
    for (int i = 0; i < board->digit_count; i++) {
        strike_out(&left, board->digits[i].segments, SEGMENT_COUNT);
        strike_out(&left, board->digits[i].colon, 2);
    }
    for (int i = 0; i < board->icon_count; i++)
        strike_out(&left, &board->icons[i].led, 1);
    for (int i = 0; i < board->row_count * board->column_count; i++) {
        board_dot_t dot = dots_at(board, i / board->column_count, i % board->column_count);
        strike_out(&left, &dot.red, 1);
        strike_out(&left, &dot.green, 1);
    }
    for (int grid = 0; grid < MODEL_MAX_GRIDS; grid++)
        left.lit[grid] &= (uint16_t)~board->unused[grid];

    led_list_t list = {.count = 0};
    for (int grid = 1; grid <= MODEL_MAX_GRIDS; grid++) {
        for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++) {
            /* In 7-segment mode a 1650 drives DP/KP on every grid, whatever the firmware writes. */
            bool by_itself = chip->seven_segment && seg == dp_kp;
            if (left.lit[grid - 1] >> (seg - 1) & 1 && !by_itself)
                list.leds[list.count++] = (board_led_t){(uint8_t)grid, (uint8_t)seg};
        }
    }
    return list;
}
