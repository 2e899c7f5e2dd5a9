#include "report/draw.h"

#include <stdarg.h>
#include <string.h>

#include "board/dots.h"
#include "board/reading.h"

/* Each letter stands where that segment is drawn. 1 and 2 are the halves of g, ^ and v are the
 * colon, and : is a colon in one character. */
typedef struct {
    int height, dot_column;
    const char *seven[7], *fourteen[7];
} font_t;

static const font_t large = {
    7,
    7,
    {" aaaaa   ", "f     b  ", "f     b ^", " 11111   ", "e     c v", "e     c  ", " ddddd . "},
    {" aaaaa   ", "fh j kb  ", "f hjk b ^", " 11 22   ", "e lmn c v", "el m nc  ", " ddddd . "},
};
static const font_t small = {3, 3, {" a  ", "f1b:", "edc."}, {0}};

static const char *why_dark(const chip_t *chip) {
    if (!chip->plugged || !chip->powered)
        return chip->plugged ? "no power" : "unplugged";
    if (chip->asleep || chip->test_mode)
        return chip->asleep ? "asleep" : "test mode";
    return chip->on ? NULL : "off";
}

static int dots_lit(const board_t *board, const chip_t *chip) {
    int count = 0;
    for (int row = 0; row < board->row_count; row++)
        for (int column = 0; column < board->column_count; column++)
            count += dots_row_text(board, chip, row).text[column] != '.';
    return count;
}

summary_t draw_summary(const board_t *board, const chip_t *chip) {
    summary_t summary = {""};
    char *text = summary.text;
    const size_t size = sizeof summary.text;
    if (board->digit_count || !board->row_count)
        text_append(text, size, "\"%s\"  ", board_reading(board, chip).text);
    else
        text_append(text, size, "%d of %d dots  ", dots_lit(board, chip),
                    board->row_count * board->column_count);
    if (why_dark(chip))
        text_append(text, size, "%s", why_dark(chip));
    else
        text_append(text, size, "brightness %d", chip->brightness);

    int unnamed = dots_unnamed(board, chip).count;
    if (unnamed)
        text_append(text, size, "  and %d unnamed LED%s (see --dots)", unnamed,
                    unnamed == 1 ? "" : "s");
    const char *separator = "  icons: ";
    for (int i = 0; i < board->icon_count; i++) {
        if (board_lit(chip, board->icons[i].led)) {
            text_append(text, size, "%s%s", separator, board->icons[i].name);
            separator = " ";
        }
    }
    return summary;
}

__attribute__((format(printf, 2, 3))) static void put(const pen_t *pen, const char *format, ...) {
    if (!pen->out)
        return;
    va_list args;
    va_start(args, format);
    vfprintf(pen->out, format, args);
    va_end(args);
}

/* In colour, LEDs stand on a black ground of their own. On a white terminal's own ground, the dark
 * grey of an unlit segment would stand out more than the red of a lit one. */
static void begin_row(const pen_t *pen) {
    put(pen, "%s", pen->colour ? "\033[48;5;16m" : "");
}

static void end_row(const pen_t *pen) {
    put(pen, "%s%s", pen->colour ? "\033[m" : "", pen->line_end);
}

/* What is drawn for an LED while it is lit, while it is not, and for the latter without colour. */
typedef struct {
    const char *lit, *unlit, *plain;
} shape_t;

static void put_led(const pen_t *pen, const chip_t *chip, board_led_t led, shape_t shape) {
    static const int reds[8] = {124, 124, 160, 160, 196, 202, 208, 214};
    const int grey = 237;
    bool lit = board_lit(chip, led);
    if (pen->colour && led.grid)
        put(pen, "\033[38;5;%dm%s", lit ? reds[chip->brightness] : grey,
            lit ? shape.lit : shape.unlit);
    else
        put(pen, "%s", lit ? shape.lit : led.grid ? shape.plain : " ");
}

static shape_t shape_of(const font_t *font, char letter) {
    if (strchr("ad12", letter))
        return font == &small ? (shape_t){"_", "_", " "} : (shape_t){"━", "─", " "};
    if (strchr("bcefjm", letter))
        return (shape_t){"┃", "│", " "};
    if (strchr("hn", letter))
        return (shape_t){"╲", "╲", " "};
    if (strchr("kl", letter))
        return (shape_t){"╱", "╱", " "};
    if (font == &small)
        return letter == ':' ? (shape_t){":", ":", " "} : (shape_t){".", ".", " "};
    return (shape_t){"●", "·", " "};
}

static board_led_t led_at(const board_digit_t *digit, char letter) {
    static const char letters[] = "abcdef1.2hjklmn";
    if (strchr("^v:", letter))
        return digit->colon[letter == 'v'];
    return letter == ' ' ? (board_led_t){0} : digit->segments[strchr(letters, letter) - letters];
}

static void put_digit_row(const pen_t *pen, const font_t *font, const board_t *board,
                          const chip_t *chip, int position, int row) {
    board_digit_t digit = board_seen(board, position);
    const char *letters = (digit.fourteen ? font->fourteen : font->seven)[row];
    /* Before the first digit there is only room for a dot. */
    for (int column = position < 0 ? font->dot_column : 0; letters[column]; column++) {
        char letter = letters[column];
        if (board->upside_down && column == font->dot_column)
            letter = font->seven[font->height - 1 - row][column];
        put_led(pen, chip, led_at(&digit, letter), shape_of(font, letter));
    }
}

static int draw_digits(const board_t *board, const chip_t *chip, const pen_t *pen) {
    const font_t *font = pen->small ? &small : &large;
    for (int i = 0; i < board->digit_count; i++)
        font = board->digits[i].fourteen ? &large : font;
    int width = (int)strlen(font->seven[0]), margin = width - font->dot_column;
    int across = pen->columns > width + margin ? (pen->columns - margin) / width : 1, rows = 0;
    for (int first = 0; first < board->digit_count; first += across) {
        for (int row = 0; row < font->height; row++, rows++) {
            begin_row(pen);
            put(pen, "%*s", first ? margin : 0, "");
            for (int at = first ? first : -1; at < first + across && at < board->digit_count; at++)
                put_digit_row(pen, font, board, chip, at, row);
            end_row(pen);
        }
    }
    return rows;
}

static int draw_icons(const board_t *board, const chip_t *chip, const pen_t *pen) {
    int rows = 0;
    for (int i = 0; i < board->icon_count; rows++) {
        begin_row(pen);
        for (int column = 0; i < board->icon_count; i++) {
            const board_icon_t *icon = &board->icons[i];
            int width = 4 + (int)strlen(icon->name);
            if (column && column + width > pen->columns)
                break;
            put(pen, "  ");
            put_led(pen, chip, icon->led, (shape_t){"●", "·", " "});
            put(pen, "%s %s", pen->colour ? "\033[38;5;248m" : "", icon->name);
            column += width;
        }
        end_row(pen);
    }
    return rows;
}

/* Without colour, a lit dot that has two is its letter. */
static void put_dot(const pen_t *pen, const chip_t *chip, board_led_t led, char letter) {
    if (!strchr("RGY", letter))
        put_led(pen, chip, led, (shape_t){"●", "·", "·"});
    else if (pen->colour)
        put(pen, "\033[38;5;%dm●", letter == 'R' ? 196 : letter == 'G' ? 46 : 226);
    else
        put(pen, "%c", letter);
}

static void put_column_pins(const board_t *board, const pen_t *pen) {
    put(pen, "%7s", board->columns[0].grid ? "GRID" : "SEG");
    for (int column = 0; column < board->column_count; column++) {
        board_led_t pin = dots_column_pin(board, column);
        put(pen, "%3d", pin.grid | pin.seg);
    }
    put(pen, "%s", pen->line_end);
}

int draw_dots(const board_t *board, const chip_t *chip, const pen_t *pen) {
    if (dots_have_pins(board))
        put_column_pins(board, pen);
    for (int row = 0; row < board->row_count; row++) {
        dots_text_t letters = dots_row_text(board, chip, row);
        put(pen, "%7s ", dots_name(dots_row_pin(board, row)).text);
        begin_row(pen);
        for (int column = 0; column < board->column_count; column++) {
            put(pen, " ");
            put_dot(pen, chip, dots_led(board, row, column), letters.text[column]);
            put(pen, " ");
        }
        end_row(pen);
    }
    return dots_have_pins(board) + board->row_count;
}

int draw_board(const board_t *board, const chip_t *chip, const pen_t *pen) {
    int rows = draw_digits(board, chip, pen);
    if (!pen->small)
        rows += draw_icons(board, chip, pen);
    return rows + draw_dots(board, chip, pen);
}
