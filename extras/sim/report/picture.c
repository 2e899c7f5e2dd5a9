#include "report/picture.h"

#include <string.h>

#include "board/dots.h"
#include "board/reading.h"
#include "report/paint.h"
#include "report/xml.h"

enum {
    MARGIN = 30,
    PITCH = 84,
    DIGIT_HEIGHT = 100,
    ICON_ROW = 26,
    DOT_PITCH = 24,
    DOT_LABEL = 50, /* the room for a row's pin */
    KEY_PITCH = 42,
    KEY_SIZE = 32,
    GAP = 22, /* between the parts of a board */
    LEAST_WIDTH = 260
};

/* The two ends of each segment in a digit 50 wide and 100 high. */
static const int ends[SEGMENT_COUNT][4] = {
    [SEGMENT_A] = {0, 0, 50, 0},     [SEGMENT_B] = {50, 0, 50, 50},
    [SEGMENT_C] = {50, 50, 50, 100}, [SEGMENT_D] = {0, 100, 50, 100},
    [SEGMENT_E] = {0, 50, 0, 100},   [SEGMENT_F] = {0, 0, 0, 50},
    [SEGMENT_G] = {0, 50, 25, 50},   [SEGMENT_G2] = {25, 50, 50, 50},
    [SEGMENT_H] = {4, 4, 22, 46},    [SEGMENT_J] = {25, 3, 25, 50},
    [SEGMENT_K] = {46, 4, 28, 46},   [SEGMENT_L] = {22, 54, 4, 96},
    [SEGMENT_M] = {25, 50, 25, 97},  [SEGMENT_N] = {28, 54, 46, 96},
};

/* The parts of a board are drawn downwards. A first pass with no file finds the height. */
typedef struct {
    painter_t painter;
    const board_t *board;
    int width, y;
} canvas_t;

static void put_dot(const painter_t *painter, board_led_t led, int x, int y, double radius) {
    if (!led.grid)
        return;
    fprintf(painter->out, "<circle cx=\"%d\" cy=\"%d\" r=\"%g\"", x, y, radius);
    paint_led(painter, "circle", led);
}

static void put_label(const char *text, int x, int y, const char *anchor, const char *colour,
                      FILE *out) {
    fprintf(out, "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">", x, y, anchor, colour);
    xml_put_text(text, out);
    fputs("</text>\n", out);
}

/* A bar with pointed ends that stop short of its neighbours. */
static void put_bar(const int *end, int x, double half_width, FILE *out) {
    double length = hypot(end[2] - end[0], end[3] - end[1]), gap = 1.5;
    double dx = (end[2] - end[0]) / length, dy = (end[3] - end[1]) / length;
    double near = gap + half_width, far = length - near;
    const double outline[6][2] = {{gap, 0},          {near, half_width}, {far, half_width},
                                  {length - gap, 0}, {far, -half_width}, {near, -half_width}};
    fputs("<polygon points=\"", out);
    for (int i = 0; i < 6; i++)
        fprintf(out, "%s%.1f,%.1f", i ? " " : "",
                x + end[0] + outline[i][0] * dx - outline[i][1] * dy,
                end[1] + outline[i][0] * dy + outline[i][1] * dx);
    fputc('"', out);
}

static void put_digit(const painter_t *painter, const board_t *board, int position) {
    static const int whole_g[4] = {0, 50, 50, 50};
    board_digit_t digit = board_seen(board, position);
    int x = position * PITCH;
    for (int i = 0; i < SEGMENT_COUNT; i++) {
        if (i == SEGMENT_DP || !digit.segments[i].grid)
            continue;
        put_bar(i == SEGMENT_G && !digit.fourteen ? whole_g : ends[i], x, digit.fourteen ? 3 : 5,
                painter->out);
        paint_led(painter, "polygon", digit.segments[i]);
    }
    put_dot(painter, digit.segments[SEGMENT_DP], x + 66, board->upside_down ? 0 : 100, 5.5);
    put_dot(painter, digit.colon[0], x + 67, 30, 5.5);
    put_dot(painter, digit.colon[1], x + 67, 70, 5.5);
}

static void put_digits(canvas_t *canvas) {
    FILE *out = canvas->painter.out;
    if (!canvas->board->digit_count)
        return;
    if (out) {
        fprintf(out, "<g transform=\"translate(%d %d) skewX(-5)\">\n", MARGIN + 12, canvas->y);
        for (int position = -1; position < canvas->board->digit_count; position++)
            put_digit(&canvas->painter, canvas->board, position);
        fputs("</g>\n", out);
    }
    canvas->y += DIGIT_HEIGHT + GAP;
}

/* Icons, and keys too, stand one under each digit if there are just so many. */
static void put_icons(canvas_t *canvas) {
    const board_t *board = canvas->board;
    FILE *out = canvas->painter.out;
    for (int i = 0, x = MARGIN; i < board->icon_count; i++) {
        int needed = 28 + 8 * (int)strlen(board->icons[i].name);
        needed = board->icon_count == board->digit_count && needed < PITCH ? PITCH : needed;
        if (i && x + needed > canvas->width - MARGIN / 2) {
            x = MARGIN;
            canvas->y += ICON_ROW;
        }
        if (out) {
            put_dot(&canvas->painter, board->icons[i].led, x + 4, canvas->y + 6, 5.5);
            put_label(board->icons[i].name, x + 15, canvas->y + 10, "start", PAINT_LABEL, out);
        }
        x += needed;
    }
    canvas->y += board->icon_count ? 10 + GAP : 0;
}

/* left and top are the centre of the first dot. */
static void put_pins_of_dots(const board_t *board, int left, int top, FILE *out) {
    const int labels_end = left - DOT_PITCH + 4, y = top - DOT_PITCH + 2;
    put_label(board->columns[0].grid ? "GRID" : "SEG", labels_end, y, "end", PAINT_LABEL, out);
    for (int column = 0; column < board->column_count; column++) {
        board_led_t pin = dots_column_pin(board, column);
        char number[8];
        snprintf(number, sizeof number, "%d", pin.grid | pin.seg);
        put_label(number, left + column * DOT_PITCH, y, "middle", PAINT_LABEL, out);
    }
    for (int row = 0; row < board->row_count; row++)
        put_label(dots_name(dots_row_pin(board, row)).text, labels_end, top + row * DOT_PITCH + 4,
                  "end", PAINT_LABEL, out);
}

static int width_of_dots(const board_t *board) {
    return (dots_have_pins(board) ? DOT_LABEL : 0) + DOT_PITCH * board->column_count;
}

static void put_dots(canvas_t *canvas) {
    const board_t *board = canvas->board;
    FILE *out = canvas->painter.out;
    const int left =
        MARGIN + width_of_dots(board) - DOT_PITCH * board->column_count + DOT_PITCH / 2;
    const int top = canvas->y + 6 + (dots_have_pins(board) ? DOT_PITCH : 0);
    if (!board->row_count)
        return;
    canvas->y = top + DOT_PITCH * (board->row_count - 1) + 10 + GAP;
    if (out && dots_have_pins(board))
        put_pins_of_dots(board, left, top, out);
    for (int row = 0; out && row < board->row_count; row++) {
        for (int column = 0; column < board->column_count; column++) {
            fprintf(out, "<circle cx=\"%d\" cy=\"%d\" r=\"9.5\"", left + column * DOT_PITCH,
                    top + row * DOT_PITCH);
            paint_dot(&canvas->painter, "circle", dots_at(board, row, column));
        }
    }
}

/* A wiring that lists no keys has all of the chip's, so only those that were used are drawn. */
static void put_keys(canvas_t *canvas, uint64_t ever_held) {
    const board_t *board = canvas->board;
    FILE *out = canvas->painter.out;
    int x = MARGIN;
    int pitch = board->keys_listed && board->key_count == board->digit_count ? PITCH : KEY_PITCH;
    for (int i = 0; i < board->key_count; i++) {
        if (!board->keys_listed && !(ever_held >> board->keys[i] & 1))
            continue;
        if (x + KEY_SIZE > canvas->width - MARGIN / 2) {
            x = MARGIN;
            canvas->y += KEY_PITCH;
        }
        if (out) {
            char number[12];
            snprintf(number, sizeof number, "%d", i);
            fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"7\"", x,
                    canvas->y, KEY_SIZE, KEY_SIZE);
            paint_key(&canvas->painter, "rect", board->keys[i]);
            put_label(number, x + KEY_SIZE / 2, canvas->y + KEY_SIZE / 2 + 5, "middle", "#e8e2e2",
                      out);
        }
        x += pitch;
    }
    canvas->y += x > MARGIN ? KEY_SIZE + GAP : 0;
}

/* Returns the height of all the boards together. */
static int put_boards(const film_t *film, painter_t painter, int width) {
    const session_t *session = film->session;
    canvas_t canvas = {.painter = painter, .width = width, .y = MARGIN};
    for (int i = 0; i < session->chip_count; i++) {
        canvas.painter.chip = i;
        canvas.board = &session->boards[i];
        put_digits(&canvas);
        put_icons(&canvas);
        put_dots(&canvas);
        put_keys(&canvas, film->ever_held[i]);
        canvas.y += MARGIN - GAP;
    }
    return canvas.y;
}

static int larger(int a, int b) {
    return a > b ? a : b;
}

static void put_picture(const film_t *film, painter_t painter) {
    const session_t *session = film->session;
    FILE *out = painter.out;
    int width = LEAST_WIDTH;
    for (int i = 0; i < session->chip_count; i++) {
        const board_t *board = &session->boards[i];
        width = larger(width, 2 * MARGIN + PITCH * board->digit_count - 10);
        width = larger(width, 2 * MARGIN + width_of_dots(board));
    }
    int height = put_boards(film, (painter_t){0}, width);
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" font-family=\"monospace\" font-size=\"13\">\n<title>",
            width, height, width, height);
    xml_put_text(board_reading(&session->boards[0], sim_chip(session->sim, 0)).text, out);
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" rx=\"12\" fill=\"" PAINT_BACKGROUND
          "\"/>\n",
          out);
    put_boards(film, painter, width);
    fputs("</svg>\n", out);
}

void picture_write(const film_t *film, FILE *out) {
    put_picture(film, (painter_t){.out = out, .moments = &film->now, .count = 1});
}

void picture_write_animated(const film_t *film, FILE *out) {
    put_picture(film, (painter_t){.out = out,
                                  .moments = film->moments,
                                  .count = film->count,
                                  .end_ns = film->end_ns});
}
