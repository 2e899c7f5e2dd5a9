/* Reads the description of a board. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "board/dots.h"

static const char *const segment_names[SEGMENT_COUNT] = {"a",  "b", "c", "d", "e", "f", "g1", "dp",
                                                         "g2", "h", "j", "k", "l", "m", "n"};

/* While a digit is being described, an LED may have only one of its two pins. */
typedef struct {
    board_t *board;
    const chip_model_t *model;
    board_digit_t pattern;
    bool g_shared; /* in the pattern */
    bool rows_on_grids, dots_by_led;
    const char *name;
    int line;
    int named_on[MODEL_MAX_GRIDS + 1][MODEL_MAX_SEGS + 1]; /* the line that first had each LED */
} reader_t;

/* Takes a name such as GRID3 off the front of a word. Returns its number, or 0. */
static int take_pin(const char **word, const char *prefix) {
    size_t length = strlen(prefix);
    const char *at = *word + length;
    if (strncasecmp(*word, prefix, length) != 0 || !isdigit((unsigned char)*at))
        return 0;
    int number = *at++ - '0';
    if (isdigit((unsigned char)*at))
        number = 10 * number + *at++ - '0';
    if (!number || (*at && (*at != '/' || !at[1])))
        return 0;
    *word = *at ? at + 1 : at;
    return number;
}

/* Reads one pin of each kind, or of either, in any order. Each kind has two spellings. */
static bool take_pins(const char *word, const char *const names[4], int pins[2]) {
    pins[0] = pins[1] = 0;
    do {
        int kind = 0, number = 0;
        while (kind < 4 && !(number = take_pin(&word, names[kind])))
            kind++;
        if (!number || pins[kind / 2])
            return false;
        pins[kind / 2] = number;
    } while (*word);
    return true;
}

static bool parse_pins(const char *word, board_led_t *led, sim_error_t *error) {
    int pins[2] = {0, 0};
    bool good = text_is(word, "none") ||
                take_pins(word, (const char *const[]){"GRID", "GR", "SEG", "SG"}, pins);
    *led = (board_led_t){(uint8_t)pins[0], (uint8_t)pins[1]};
    return good || sim_fail(error, "\"%s\" is not a pin such as GRID2, SEG7 or GRID2/SEG7", word);
}

static bool check_led(const chip_model_t *model, board_led_t led, sim_error_t *error) {
    return model_has_led(model, led.grid, led.seg) ||
           sim_fail(error, "the %s cannot drive GRID%d/SEG%d", model->name, led.grid, led.seg);
}

/* Notes that the present line gives a job to an LED, or to the pin of a row or column. */
static void claim(reader_t *reader, board_led_t led) {
    board_t *board = reader->board;
    int *first = &reader->named_on[led.grid][led.seg];
    if (*first && !*board->warning) {
        snprintf(board->warning, sizeof board->warning, "%.120s:%d: %s is named twice",
                 reader->name, reader->line, dots_name(led).text);
        if (*first != reader->line)
            text_append(board->warning, sizeof board->warning, ", here and on line %d", *first);
    }
    *first = reader->line;
}

static bool same_led(board_led_t a, board_led_t b) {
    return a.grid == b.grid && a.seg == b.seg;
}

bool board_parse_led(const chip_model_t *model, const char *word, board_led_t *led,
                     sim_error_t *error) {
    if (!parse_pins(word, led, error) || !led->grid || !led->seg)
        return sim_fail(error, "\"%s\" is not an LED such as GRID2/SEG7", word);
    return check_led(model, *led, error);
}

bool board_parse_key(const chip_model_t *model, const char *word, int *key, sim_error_t *error) {
    const char *line = model->interface->key_pin;
    const char *const names[4] = {"KS", "KS", line, text_is(line, "GR") ? "GRID" : line};
    int pins[2];
    if (!take_pins(word, names, pins) || !pins[0] || !pins[1])
        return sim_fail(error, "\"%s\" is not a key such as %s2/KS3", word, names[2]);
    *key = model_key(model, pins[0], pins[1]);
    return *key >= 0 || sim_fail(error, "the %s has no key %s", model->name, word);
}

static bool read_named(const text_line_t *line, int at, board_digit_t *digit, bool *g_shared,
                       sim_error_t *error) {
    for (; at < line->count; at += 3) {
        const char *name = line->word[at];
        if (!text_is(line->word[at + 1], "="))
            return sim_fail(error, "\"%s\" should be a segment and its pin, such as a=SEG1", name);
        bool whole_g = text_is(name, "g");
        int segment = whole_g ? SEGMENT_G : 0;
        while (!whole_g && segment < SEGMENT_COUNT && !text_is(name, segment_names[segment]))
            segment++;
        if (segment == SEGMENT_COUNT)
            return sim_fail(error, "\"%s\" is not a segment: a to g, dp, g1 g2 h j k l m n", name);
        if (!parse_pins(line->word[at + 2], &digit->segments[segment], error))
            return false;
        if (segment == SEGMENT_G || segment == SEGMENT_G2)
            *g_shared = whole_g;
        digit->fourteen |= segment > SEGMENT_DP || text_is(name, "g1");
    }
    return true;
}

static bool read_segments(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    board_digit_t *pattern = &reader->pattern;
    *pattern = (board_digit_t){0};
    reader->g_shared = false;
    if (text_is(line->word[2], "="))
        return read_named(line, 1, pattern, &reader->g_shared, error);
    int count = line->count - 1;
    if (count != 7 && count != 8 && count != 14 && count != 15)
        return sim_fail(error, "segments takes 7, 8, 14 or 15 pins, or names as in a=SEG1");
    pattern->fourteen = count >= 14;
    for (int i = 0; i < count; i++) {
        int segment = !pattern->fourteen || i < SEGMENT_DP ? i : i == 14 ? SEGMENT_DP : i + 1;
        if (!parse_pins(line->word[1 + i], &pattern->segments[segment], error))
            return false;
    }
    return true;
}

static bool add_digit(reader_t *reader, board_digit_t digit, bool g_shared, const char *common_pin,
                      sim_error_t *error) {
    board_t *board = reader->board;
    board_led_t common;
    if (board->digit_count == BOARD_MAX_DIGITS)
        return sim_fail(error, "a board has at most %d digits", BOARD_MAX_DIGITS);
    if (!parse_pins(common_pin, &common, error))
        return false;
    if (digit.fourteen && g_shared)
        digit.segments[SEGMENT_G2] = digit.segments[SEGMENT_G];
    bool wired = false;
    for (int i = 0; i < SEGMENT_COUNT; i++) {
        board_led_t *led = &digit.segments[i];
        if (!led->grid && !led->seg)
            continue;
        wired = true;
        led->grid = led->grid ? led->grid : common.grid;
        led->seg = led->seg ? led->seg : common.seg;
        if (!led->grid || !led->seg)
            return sim_fail(error, "segment %s needs a %s pin as well", segment_names[i],
                            led->grid ? "SEG" : "GRID");
        if (!check_led(reader->model, *led, error))
            return false;
        if (i != SEGMENT_G2 || !same_led(*led, digit.segments[SEGMENT_G]))
            claim(reader, *led);
    }
    board->digits[board->digit_count++] = digit;
    return wired || sim_fail(error, "the digit has no segments; put a \"segments\" line before it");
}

static bool read_digits(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    board_digit_t digit = reader->pattern;
    bool g_shared = reader->g_shared;
    int named = 1;
    while (named < line->count && !text_is(line->word[named + 1], "="))
        named++;
    if (line->count == 1)
        return sim_fail(error, "a digit needs its common pin, such as GRID1");
    if (!read_named(line, named, &digit, &g_shared, error))
        return false;
    if (named == 1)
        return add_digit(reader, digit, g_shared, "none", error);
    for (int i = 1; i < named; i++)
        if (!add_digit(reader, digit, g_shared, line->word[i], error))
            return false;
    return true;
}

static bool read_colon(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    long after;
    if (line->count < 3 || line->count > 4 ||
        !text_integer(line->word[1], 1, reader->board->digit_count, &after))
        return sim_fail(error, "colon takes the number of a digit above, then one LED or two");
    board_led_t *colon = reader->board->digits[after - 1].colon;
    if (!board_parse_led(reader->model, line->word[2], &colon[0], error) ||
        !board_parse_led(reader->model, line->word[line->count - 1], &colon[1], error))
        return false;
    claim(reader, colon[0]);
    if (line->count == 4)
        claim(reader, colon[1]);
    return true;
}

static bool read_icon(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    board_t *board = reader->board;
    const char *name = line->word[1];
    if (board->icon_count == BOARD_MAX_ICONS)
        return sim_fail(error, "a board has at most %d icons", BOARD_MAX_ICONS);
    board_icon_t *icon = &board->icons[board->icon_count];
    if (line->count != 3 || !*name || strlen(name) >= sizeof icon->name)
        return sim_fail(error, "icon takes a name of up to %zu bytes, then an LED",
                        sizeof icon->name - 1);
    if (board_icon(board, name))
        return sim_fail(error, "there is already an icon \"%s\"", name);
    snprintf(icon->name, sizeof icon->name, "%s", name);
    board->icon_count++;
    if (!board_parse_led(reader->model, line->word[2], &icon->led, error))
        return false;
    claim(reader, icon->led);
    return true;
}

/* Reads a pin or an LED; or two with a + between them, for red and green. */
static bool parse_dot(const char *word, board_dot_t *dot, sim_error_t *error) {
    char red[TEXT_MAX_LINE];
    const char *plus = strchr(word, '+');
    snprintf(red, sizeof red, "%.*s", (int)strcspn(word, "+"), word);
    *dot = (board_dot_t){0};
    return parse_pins(red, &dot->red, error) && (!plus || parse_pins(plus + 1, &dot->green, error));
}

static bool too_many_dots(sim_error_t *error) {
    return sim_fail(error, "a board has at most %d rows and %d columns", BOARD_MAX_ROWS,
                    BOARD_MAX_COLUMNS);
}

static bool both_ways(sim_error_t *error) {
    return sim_fail(error, "dots take either \"rows\" and \"columns\", or a \"row\" line for each");
}

/* The first pin of the rows or columns decides which of them are on the GRID pins. */
static bool take_line_pin(reader_t *reader, const char *word, board_led_t pin, bool of_row,
                          sim_error_t *error) {
    const bool rows_on_grids = (pin.grid != 0) == of_row;
    if (!reader->board->row_count && !reader->board->column_count)
        reader->rows_on_grids = rows_on_grids;
    if (!pin.grid == !pin.seg || rows_on_grids != reader->rows_on_grids)
        return sim_fail(error,
                        "\"%s\" does not fit: of rows and columns, one takes GRID pins and the "
                        "other SEG pins",
                        word);
    if (pin.grid ? pin.grid > reader->model->grids : !model_has_led(reader->model, 1, pin.seg))
        return sim_fail(error, "the %s has no %s", reader->model->name, dots_name(pin).text);
    claim(reader, pin);
    return true;
}

static bool add_row(reader_t *reader, const char *word, sim_error_t *error) {
    board_t *board = reader->board;
    board_led_t pin;
    if (board->row_count == BOARD_MAX_ROWS)
        return too_many_dots(error);
    if (!parse_pins(word, &pin, error) || !take_line_pin(reader, word, pin, true, error))
        return false;
    board->rows[board->row_count++] = pin;
    return true;
}

static bool add_column(reader_t *reader, const char *word, sim_error_t *error) {
    board_t *board = reader->board;
    board_dot_t pins;
    if (board->column_count == BOARD_MAX_COLUMNS)
        return too_many_dots(error);
    if (!parse_dot(word, &pins, error) || !take_line_pin(reader, word, pins.red, false, error))
        return false;
    board->columns[board->column_count] = pins.red;
    board->green_columns[board->column_count++] = pins.green;
    return !strchr(word, '+') || take_line_pin(reader, word, pins.green, false, error);
}

static bool read_rows_or_columns(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    if (reader->dots_by_led)
        return both_ways(error);
    for (int i = 1; i < line->count; i++)
        if (!(text_is(line->word[0], "rows") ? add_row : add_column)(reader, line->word[i], error))
            return false;
    return line->count > 1 || sim_fail(error, "%s takes a list of pins", line->word[0]);
}

static bool take_dot_led(reader_t *reader, const char *word, board_led_t led, sim_error_t *error) {
    if (!led.grid || !led.seg)
        return sim_fail(error, "\"%s\" is not an LED such as GRID2/SEG7", word);
    if (!check_led(reader->model, led, error))
        return false;
    claim(reader, led);
    return true;
}

/* One row of dots, LED by LED. */
static bool read_row(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    board_t *board = reader->board;
    const int length = line->count - 1;
    if (!reader->dots_by_led && (board->row_count || board->column_count))
        return both_ways(error);
    if (board->row_count == BOARD_MAX_ROWS || length > BOARD_MAX_COLUMNS)
        return too_many_dots(error);
    if (!length || (board->row_count && length != board->column_count))
        return sim_fail(error, "row takes a list of LEDs, as many in each row");
    reader->dots_by_led = true;
    board->column_count = length;
    board_dot_t *dot = board->dots[board->row_count++];
    for (int i = 1; i < line->count; i++, dot++) {
        const char *word = line->word[i];
        if (!parse_dot(word, dot, error) || !take_dot_led(reader, word, dot->red, error) ||
            (strchr(word, '+') && !take_dot_led(reader, word, dot->green, error)))
            return false;
    }
    return true;
}

static bool read_unused(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    for (int i = 1; i < line->count; i++) {
        board_led_t pins;
        if (!parse_pins(line->word[i], &pins, error))
            return false;
        if ((!pins.grid && !pins.seg) || pins.grid > MODEL_MAX_GRIDS || pins.seg > MODEL_MAX_SEGS)
            return sim_fail(error, "no chip has %s", line->word[i]);
        for (int grid = 1; grid <= MODEL_MAX_GRIDS; grid++)
            if (!pins.grid || pins.grid == grid)
                reader->board->unused[grid - 1] |= pins.seg ? 1u << (pins.seg - 1) : UINT16_MAX;
    }
    return line->count > 1 || sim_fail(error, "unused takes a list of pins or LEDs");
}

static bool read_keys(reader_t *reader, const text_line_t *line, sim_error_t *error) {
    board_t *board = reader->board;
    for (int i = 1; i < line->count; i++) {
        int key = 0;
        if (!board_parse_key(reader->model, line->word[i], &key, error))
            return false;
        if (memchr(board->keys, key, (size_t)board->key_count))
            return sim_fail(error, "key %s is listed twice", line->word[i]);
        board->keys[board->key_count++] = (uint8_t)key;
    }
    return line->count > 1 || sim_fail(error, "keys takes a list such as K1/KS1 K1/KS2");
}

static bool read_line(void *context, const text_line_t *line, sim_error_t *error) {
    reader_t *reader = context;
    board_t *board = reader->board;
    const char *word = line->word[0];
    reader->line = line->number;
    if (text_is(word, "segments"))
        return read_segments(reader, line, error);
    if (text_is(word, "digit") || text_is(word, "digits"))
        return read_digits(reader, line, error);
    if (text_is(word, "colon"))
        return read_colon(reader, line, error);
    if (text_is(word, "icon"))
        return read_icon(reader, line, error);
    if (text_is(word, "rows") || text_is(word, "columns"))
        return read_rows_or_columns(reader, line, error);
    if (text_is(word, "row"))
        return read_row(reader, line, error);
    if (text_is(word, "unused"))
        return read_unused(reader, line, error);
    if (text_is(word, "key") || text_is(word, "keys"))
        return read_keys(reader, line, error);
    if (!text_is(word, "upside-down"))
        return sim_fail(error,
                        "\"%s\" is not segments, digits, colon, icon, rows, columns, row, keys, "
                        "unused or upside-down",
                        word);
    board->upside_down = true;
    return line->count == 1 || sim_fail(error, "upside-down takes nothing more");
}

bool board_parse(board_t *board, const chip_model_t *model, const char *text, const char *name,
                 sim_error_t *error) {
    reader_t reader = {.board = board, .model = model, .name = name};
    memset(board, 0, sizeof *board);
    if (!text_each_line(text, name, read_line, &reader, error))
        return false;
    if (!board->row_count != !board->column_count)
        return sim_fail(error, "%s: a grid of dots needs both rows and columns", name);
    if (!reader.dots_by_led)
        dots_cross(board);
    board->keys_listed = board->key_count > 0;
    if (!board->digit_count && !board->icon_count && !board->row_count && !board->key_count)
        return sim_fail(error, "%s: it describes no digit, icon or key", name);
    if (!board->key_count)
        for (; board->key_count < model_keys(model); board->key_count++)
            board->keys[board->key_count] = (uint8_t)board->key_count;
    return true;
}
