#include "cli/draw.h"

#include <string.h>

enum {
    ROWS = 7
};

/* Each letter stands where that segment is drawn; ^ and v are the colon. */
static const char *const seven[ROWS] = {
    " aaaaa   ", "f     b  ", "f     b ^", " 11111   ", "e     c v", "e     c  ", " ddddd . ",
};
static const char *const fourteen[ROWS] = {
    " aaaaa   ", "fh j kb  ", "f hjk b ^", " 11 22   ", "e lmn c v", "el m nc  ", " ddddd . ",
};

static void add(summary_t *summary, const char *text) {
    size_t used = strlen(summary->text);
    snprintf(summary->text + used, sizeof summary->text - used, "%s", text);
}

static const char *why_dark(const chip_t *chip) {
    if (!chip->plugged || !chip->powered)
        return chip->plugged ? "no power" : "unplugged";
    if (chip->asleep || chip->test_mode)
        return chip->asleep ? "asleep" : "test mode";
    return chip->on ? NULL : "off";
}

summary_t draw_summary(const board_t *board, const chip_t *chip) {
    summary_t summary;
    const char *dark = why_dark(chip);
    if (dark)
        snprintf(summary.text, sizeof summary.text, "\"%s\"  %s", board_text(board, chip).text,
                 dark);
    else
        snprintf(summary.text, sizeof summary.text, "\"%s\"  brightness %d",
                 board_text(board, chip).text, chip->brightness);
    const char *separator = "  icons: ";
    for (int i = 0; i < board->icon_count; i++) {
        if (board_lit(chip, board->icons[i].led)) {
            add(&summary, separator);
            add(&summary, board->icons[i].name);
            separator = " ";
        }
    }
    return summary;
}

static const char *stroke(char letter) {
    if (strchr("ad12", letter))
        return "━";
    if (strchr("bcefjm", letter))
        return "┃";
    if (strchr("hnkl", letter))
        return letter == 'h' || letter == 'n' ? "╲" : "╱";
    return "●";
}

static void put_led(const chip_t *chip, board_led_t led, const char *shape, bool colour,
                    FILE *out) {
    static const int reds[8] = {52, 88, 124, 160, 196, 202, 208, 214};
    bool lit = board_lit(chip, led);
    if (colour && led.grid)
        fprintf(out, "\033[38;5;%dm%s\033[m", lit ? reds[chip->brightness] : 236, shape);
    else
        fputs(lit ? shape : " ", out);
}

static board_led_t led_at(const board_digit_t *digit, char letter) {
    static const char letters[] = "abcdef1.2hjklmn";
    if (letter == '^' || letter == 'v')
        return digit->colon[letter == 'v'];
    return letter == ' ' ? (board_led_t){0} : digit->segments[strchr(letters, letter) - letters];
}

static void draw_icons(const board_t *board, const chip_t *chip, bool colour, const char *line_end,
                       FILE *out) {
    size_t column = 0;
    for (int i = 0; i < board->icon_count; i++) {
        const board_icon_t *icon = &board->icons[i];
        fputs("  ", out);
        put_led(chip, icon->led, "●", colour, out);
        fprintf(out, " %s", icon->name);
        column += 4 + strlen(icon->name);
        if (column > 64 || i == board->icon_count - 1) {
            fputs(line_end, out);
            column = 0;
        }
    }
}

void draw_large(const board_t *board, const chip_t *chip, bool colour, const char *line_end,
                FILE *out) {
    for (int row = 0; row < ROWS && board->digit_count; row++) {
        for (int position = -1; position < board->digit_count; position++) {
            board_digit_t digit = board_seen(board, position);
            const char *letters = (digit.fourteen ? fourteen : seven)[row];
            /* Before the first digit there is only room for a dot. */
            for (size_t column = position < 0 ? 7 : 0; letters[column]; column++) {
                char letter = letters[column];
                if (board->upside_down && column == 7)
                    letter = seven[ROWS - 1 - row][column];
                put_led(chip, led_at(&digit, letter), stroke(letter), colour, out);
            }
        }
        fputs(line_end, out);
    }
    draw_icons(board, chip, colour, line_end, out);
}
