#include "board/describe.h"

#include <string.h>

static bool same_led(board_led_t one, board_led_t other) {
    return one.grid == other.grid && one.seg == other.seg;
}

static bool digit_fits(const board_digit_t *digit, const board_digit_t *built_in) {
    for (int segment = 0; segment < SEGMENT_COUNT; segment++) {
        bool unused_dot = segment == SEGMENT_DP && !digit->segments[segment].grid;
        if (!unused_dot && !same_led(digit->segments[segment], built_in->segments[segment]))
            return false;
    }
    bool swapped = !same_led(digit->colon[0], built_in->colon[0]);
    return same_led(digit->colon[0], built_in->colon[swapped]) &&
           same_led(digit->colon[1], built_in->colon[!swapped]);
}

static bool has_icon_at(const board_t *board, board_led_t led) {
    for (int icon = 0; icon < board->icon_count; icon++)
        if (same_led(board->icons[icon].led, led))
            return true;
    return false;
}

static bool same_dots(const board_t *board, const board_t *built_in) {
    return board->row_count == built_in->row_count &&
           board->column_count == built_in->column_count &&
           !memcmp(board->dots, built_in->dots, sizeof board->dots);
}

static bool board_fits(const board_t *board, const board_t *built_in) {
    bool fits = board->digit_count == built_in->digit_count &&
                board->icon_count == built_in->icon_count && same_dots(board, built_in) &&
                board->key_count <= built_in->key_count;
    for (int digit = 0; fits && digit < board->digit_count; digit++)
        fits = digit_fits(&board->digits[digit], &built_in->digits[digit]);
    for (int icon = 0; fits && icon < board->icon_count; icon++)
        fits = has_icon_at(built_in, board->icons[icon].led);
    for (int key = 0; fits && key < built_in->key_count; key++)
        fits = built_in->keys[key] == (key < board->key_count ? board->keys[key] : key);
    return fits;
}

const char *board_built_in_like(const board_t *board, const chip_model_t *model) {
    const char *number = model->name + strcspn(model->name, "0123456789"), *best = NULL;
    for (int index = 0; board_built_in(index); index++) {
        const char *name = board_built_in(index);
        board_t built_in;
        sim_error_t unsuited;
        if (board_load(&built_in, model, name, board->digit_count, &unsuited) &&
            board_fits(board, &built_in) && (!best || strstr(name, number)))
            best = name;
    }
    return best;
}

static void write_led(const char *before, board_led_t led, FILE *out) {
    fprintf(out, "%sGRID%d/SEG%d", before, led.grid, led.seg);
}

static void write_digit(const board_digit_t *digit, FILE *out) {
    static const char *const names[SEGMENT_COUNT] = {"a",  "b", "c", "d", "e", "f", "g1", "dp",
                                                     "g2", "h", "j", "k", "l", "m", "n"};
    fputs("digit", out);
    for (int segment = 0; segment < SEGMENT_COUNT; segment++) {
        if (!digit->segments[segment].grid)
            continue;
        fprintf(out, " %s", segment == SEGMENT_G && !digit->fourteen ? "g" : names[segment]);
        write_led("=", digit->segments[segment], out);
    }
    fputc('\n', out);
}

static void write_row(const board_dot_t *dots, int count, FILE *out) {
    fputs("row", out);
    for (const board_dot_t *dot = dots; dot < dots + count; dot++) {
        write_led(" ", dot->red, out);
        if (dot->green.grid)
            write_led("+", dot->green, out);
    }
    fputc('\n', out);
}

static void write_key(const chip_model_t *model, int key, FILE *out) {
    fprintf(out, "keys %s%d/KS%d\n", model->interface->key_pin,
            model->first_key_line + key % model->key_lines, 1 + key / model->key_lines);
}

void board_write(const board_t *board, const chip_model_t *model, FILE *out) {
    for (int position = 0; position < board->digit_count; position++) {
        const board_digit_t *digit = &board->digits[position];
        write_digit(digit, out);
        if (!digit->colon[0].grid)
            continue;
        fprintf(out, "colon %d", position + 1);
        write_led(" ", digit->colon[0], out);
        if (!same_led(digit->colon[0], digit->colon[1]))
            write_led(" ", digit->colon[1], out);
        fputc('\n', out);
    }
    for (int row = 0; row < board->row_count; row++)
        write_row(board->dots[row], board->column_count, out);
    for (int icon = 0; icon < board->icon_count; icon++) {
        fprintf(out, "icon %s", board->icons[icon].name);
        write_led(" ", board->icons[icon].led, out);
        fputc('\n', out);
    }
    for (int key = 0; key < board->key_count; key++)
        write_key(model, board->keys[key], out);
}
