#include "board/dots.h"

#include <stdio.h>

void dots_for_every_led(board_t *board, const chip_model_t *model) {
    board->row_count = board->column_count = 0;
    for (int grid = 1; grid <= model->grids; grid++)
        board->rows[board->row_count++] = (board_led_t){.grid = (uint8_t)grid};
    for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
        if (model_has_led(model, 1, seg))
            board->columns[board->column_count++] = (board_led_t){.seg = (uint8_t)seg};
}

board_led_t dots_row_pin(const board_t *board, int row) {
    return board->rows[board->upside_down ? board->row_count - 1 - row : row];
}

board_led_t dots_column_pin(const board_t *board, int column) {
    return board->columns[board->upside_down ? board->column_count - 1 - column : column];
}

board_led_t dots_led(const board_t *board, int row, int column) {
    board_led_t one = dots_row_pin(board, row), other = dots_column_pin(board, column);
    return (board_led_t){one.grid | other.grid, one.seg | other.seg};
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
    for (int column = 0; column < board->column_count; column++)
        result.text[column] = board_lit(chip, dots_led(board, row, column)) ? '#' : '.';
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
        board_led_t led = dots_led(board, i / board->column_count, i % board->column_count);
        strike_out(&left, &led, 1);
    }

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
