#include "cli/picture.h"

#include <string.h>

#include "cli/xml.h"

enum {
    MARGIN = 30,
    PITCH = 84,
    DIGIT_HEIGHT = 100,
    ICON_ROW = 26,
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

static void put_fill(const chip_t *chip, board_led_t led, FILE *out) {
    if (board_lit(chip, led))
        fprintf(out, " fill=\"#ff4530\" fill-opacity=\"%.2f\"/>\n", 0.44 + 0.08 * chip->brightness);
    else
        fputs(" fill=\"#2a1c1c\"/>\n", out);
}

static void put_dot(const chip_t *chip, board_led_t led, int x, int y, FILE *out) {
    if (!led.grid)
        return;
    fprintf(out, "<circle cx=\"%d\" cy=\"%d\" r=\"5.5\"", x, y);
    put_fill(chip, led, out);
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

static void put_digit(const board_t *board, const chip_t *chip, int position, FILE *out) {
    static const int whole_g[4] = {0, 50, 50, 50};
    board_digit_t digit = board_seen(board, position);
    int x = position * PITCH;
    for (int i = 0; i < SEGMENT_COUNT; i++) {
        if (i == SEGMENT_DP || !digit.segments[i].grid)
            continue;
        put_bar(i == SEGMENT_G && !digit.fourteen ? whole_g : ends[i], x, digit.fourteen ? 3 : 5,
                out);
        put_fill(chip, digit.segments[i], out);
    }
    put_dot(chip, digit.segments[SEGMENT_DP], x + 66, board->upside_down ? 0 : 100, out);
    put_dot(chip, digit.colon[0], x + 67, 30, out);
    put_dot(chip, digit.colon[1], x + 67, 70, out);
}

/* Draws a board from a height down, or only measures it if out is NULL. Returns where it ends. */
static int put_board(const board_t *board, const chip_t *chip, int y, int width, FILE *out) {
    if (out) {
        fprintf(out, "<g transform=\"translate(%d %d) skewX(-5)\">\n", MARGIN + 12, y);
        for (int position = -1; position < board->digit_count; position++)
            put_digit(board, chip, position, out);
        fputs("</g>\n", out);
    }
    y += board->digit_count ? DIGIT_HEIGHT : 0;
    for (int i = 0, x = width; i < board->icon_count; i++) {
        int needed = 28 + 8 * (int)strlen(board->icons[i].name);
        if (x + needed > width - MARGIN / 2) {
            x = MARGIN;
            y += ICON_ROW + (i ? 0 : 6);
        }
        if (out) {
            put_dot(chip, board->icons[i].led, x + 4, y - 4, out);
            fprintf(out, "<text x=\"%d\" y=\"%d\" fill=\"#9a9090\">", x + 15, y);
            xml_put_text(board->icons[i].name, out);
            fputs("</text>\n", out);
        }
        x += needed;
    }
    return y + MARGIN;
}

static int put_boards(session_t *session, int width, FILE *out) {
    int y = MARGIN;
    for (int i = 0; i < session->chip_count; i++)
        y = put_board(&session->panels[i].board, sim_chip(session->sim, i), y, width, out);
    return y;
}

void picture_write(session_t *session, FILE *out) {
    int width = LEAST_WIDTH;
    for (int i = 0; i < session->chip_count; i++) {
        int needed = 2 * MARGIN + PITCH * session->panels[i].board.digit_count - 10;
        width = needed > width ? needed : width;
    }
    int height = put_boards(session, width, NULL);
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" font-family=\"monospace\" font-size=\"13\">\n<title>",
            width, height, width, height);
    xml_put_text(board_text(&session->panels[0].board, sim_chip(session->sim, 0)).text, out);
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" rx=\"12\" fill=\"#141010\"/>\n", out);
    put_boards(session, width, out);
    fputs("</svg>\n", out);
}
