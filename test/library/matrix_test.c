/* Matrices and bars. Each board is wired in the simulator's own words, apart from the library's. */
#include "rig.h"

#include "board/dots.h"

#define GRID1_TO_4 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4

enum {
    ROOM = 24 /* for a picture of unknown size, so many bytes are copied to the AVR */
};

VK16_MATRIX(crossed, VK16_COLUMNS(VK16_GRID16, VK16_GRID2, VK16_GRID9, VK16_GRID8, VK16_GRID1),
            VK16_ROWS(VK16_SEG8, VK16_SEG1, VK16_SEG4));
VK16_BICOLOR_MATRIX(listed,
                    VK16_ROW_LEDS(VK16_LED(7, 10), VK16_LED(1, 1), VK16_LED(2, 9), VK16_LED(3, 3)),
                    VK16_ROW_LEDS(VK16_LED(1, 2), VK16_LED(5, 8), VK16_LED(4, 4), VK16_LED(6, 1)),
                    VK16_ROW_LEDS(VK16_LED(2, 2), VK16_LED(2, 3), VK16_LED(7, 1), VK16_LED(1, 9)),
                    VK16_ICONS(VK16_LED(6, 6)), VK16_KEYS(VK16_KEY(10, 2), VK16_KEY(1, 1)));
static const char listed_wiring[] = "row GRID7/SEG10+GRID2/SEG9 GRID1/SEG1+GRID3/SEG3\n"
                                    "row GRID1/SEG2+GRID4/SEG4 GRID5/SEG8+GRID6/SEG1\n"
                                    "row GRID2/SEG2+GRID7/SEG1 GRID2/SEG3+GRID1/SEG9\n"
                                    "icon x GRID6/SEG6\nkeys K2/KS10 K1/KS1";

#define ROWS_1_TO_8    "rows GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
#define COLUMNS_1_TO_8 "columns SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"

/* Without a panel, it is begun with as many grids and segs as the wiring has rows and columns. */
typedef struct {
    const char *model, *wiring;
    const vk16_panel_t *panel;
} matrix_t;

static const matrix_t matrices[] = {
    {"ht16k33", "16k33-8x8", &vk16_matrix_16k33_8x8},
    {"ht16k33", "16k33-16x8", &vk16_matrix_16k33_16x8},
    {"vk16k33", "16k33-16x8-mini", &vk16_matrix_16k33_16x8_mini},
    {"ht16k33", "16k33-bicolor", &vk16_matrix_16k33_bicolor},
    {"ht16k33", "16k33-bar-24", &vk16_matrix_16k33_bar_24},
    {"tm1640", "wemos-shield", &vk16_matrix_wemos_shield},
    {"tm1640", "rows SEG8 SEG1 SEG4\ncolumns GRID16 GRID2 GRID9 GRID8 GRID1", &crossed},
    {"vk1628", listed_wiring, &listed},
    {"tm1638", ROWS_1_TO_8 COLUMNS_1_TO_8, NULL},
    {"tm1640", "dots", NULL},
    {"ht16k33", "dots", NULL},
    {"vk1618", "rows GRID1 GRID2 GRID3\ncolumns SEG1 SEG2 SEG3 SEG4 SEG5", NULL},
};

/* The picture as the test has drawn it, and the way that the board is to show it. */
static uint8_t picture[BOARD_MAX_COLUMNS][BOARD_MAX_COLUMNS];
static int turns, width, height;
static bool mirrored, bicolor;

static void expect_way(int way) {
    turns = way % 4;
    mirrored = way / 4;
    width = turns % 2 ? board.row_count : board.column_count;
    height = turns % 2 ? board.column_count : board.row_count;
}

static void start_matrix(const matrix_t *matrix) {
    RIG(.model = matrix->model, .wiring = matrix->wiring);
    const vk16_chip_t *record = record_of(matrix->model);
    OK(matrix->panel ? begin_panel(record, matrix->panel)
                     : begin_matrix(record, (uint8_t)board.row_count, (uint8_t)board.column_count));
    bicolor = board.dots[0][0].green.grid;
    memset(picture, 0, sizeof picture);
    expect_way(0);
}

/* The pixel of the picture that belongs at a place on the board. */
static uint8_t belongs_at(int column, int row) {
    const int right = board.column_count - 1 - column, bottom = board.row_count - 1 - row;
    const int x = (int[]){column, row, right, bottom}[turns];
    const int y = (int[]){row, right, bottom, column}[turns];
    return picture[y][mirrored ? width - 1 - x : x];
}

static void row_shows(int row, const char *wanted) {
    OK(vk16_flush(&d));
    wait_ms(0.01);
    CHECK_STR(dots_row_text(&board, chip, row).text, wanted);
}

static void check_picture(void) {
    for (int row = 0; row < board.row_count; row++) {
        char wanted[BOARD_MAX_COLUMNS + 1] = "";
        for (int column = 0; column < board.column_count; column++)
            wanted[column] = (bicolor ? ".RGY" : ".#")[belongs_at(column, row)];
        row_shows(row, wanted);
    }
    CHECK_INT(dots_unnamed(&board, chip).count, 0);
}

static void draw_random_pixels(void) {
    for (uint8_t y = 0; y < (uint8_t)height; y++) {
        for (uint8_t x = 0; x < (uint8_t)width; x++) {
            const uint8_t color = picture[y][x] = (uint8_t)random_below(bicolor ? 4 : 2);
            OK(bicolor ? vk16_set_pixel_color(&d, x, y, color) : vk16_set_pixel(&d, x, y, color));
            CHECK_INT(vk16_get_pixel(&d, x, y), color != 0);
            CHECK_INT(vk16_get_pixel_color(&d, x, y), bicolor ? color : 0);
        }
    }
}

/* Fills `rows` with so many random pictures, and returns their size. */
static uint8_t make_pictures(uint8_t *rows, int count) {
    const int stride = (width + 7) / 8, size = stride * height;
    for (int i = 0; i < count * size; i++)
        rows[i] = (uint8_t)random_below(256);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const uint8_t *byte = &rows[y * stride + x / 8];
            const int first = byte[0] >> (7 - x % 8) & 1;
            const int last = byte[(ptrdiff_t)(count - 1) * size] >> (7 - x % 8) & 1;
            picture[y][x] = (uint8_t)(!bicolor ? first : 2 * last + (count == 2 ? first : 0));
        }
    }
    return (uint8_t)(count * size);
}

static void draw_random_pictures(bool has_panel) {
    uint8_t rows[UINT8_MAX] = {0};
    for (int in_flash = 0; in_flash < 2; in_flash++) {
        for (int count = 1; count <= 1 + bicolor; count++) {
            const uint8_t size = make_pictures(rows, count);
            OK((in_flash ? vk16_set_picture_P : vk16_set_picture)(&d, rows, size));
            REFUSED(vk16_set_picture(&d, rows + 1, size + 1));
            check_picture();
        }
        if (has_panel) {
            make_pictures(rows, 1);
            OK((in_flash ? vk16_set_pixels_P : vk16_set_pixels)(&d, rows));
            check_picture();
        }
    }
}

static void test_drawing(const matrix_t *matrix) {
    IT("pixels and pictures cover all of a matrix, turned any way (%s, %.24s)", matrix->model,
       matrix->wiring);
    start_matrix(matrix);
    for (int way = 0; way < 8; way++) {
        OK(vk16_clear(&d));
        OK(vk16_set_orientation(&d, way % 4, way / 4));
        expect_way(way);
        CHECK(vk16_get_width(&d) == width && vk16_get_height(&d) == height);
        CHECK_INT(vk16_is_bicolor(&d), bicolor);
        draw_random_pixels();
        REFUSED(vk16_set_pixel(&d, (uint8_t)width, 0, true));
        REFUSED(vk16_set_pixel_color(&d, 0, (uint8_t)height, 0));
        REFUSED(vk16_set_pixel_color(&d, 0, 0, bicolor ? VK16_YELLOW + 1 : VK16_RED));
        CHECK(!vk16_get_pixel(&d, (uint8_t)width, 0) && !vk16_get_pixel(&d, 0, (uint8_t)height));
        check_picture();
        draw_random_pictures(matrix->panel);
    }
}

static void test_turning(const matrix_t *matrix) {
    IT("what is drawn turns too, and a loss is told (%s, %.24s)", matrix->model, matrix->wiring);
    start_matrix(matrix);
    for (int way = 1; way < 8; way++) {
        draw_random_pixels();
        expect_way((int[]){0, 2, 4, 5, 7, 1, 6, 3}[way]);
        bool lost = false;
        for (int y = 0; y < BOARD_MAX_COLUMNS; y++)
            for (int x = 0; x < BOARD_MAX_COLUMNS; x++)
                if (picture[y][x] && (x >= width || y >= height))
                    lost = true, picture[y][x] = 0;
        CHECK_INT(vk16_set_orientation(&d, (uint8_t)turns, mirrored),
                  lost ? VK16_OVERFLOW : VK16_OK);
        check_picture();
    }
}

static void test_first_contact(void) {
    IT("a square's border is on the edges of the 8×8 backpack");
    start_matrix(&matrices[0]);
    OK(vk16_set_pixels(&d, (const uint8_t[ROOM]){0xFF, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81, 0xFF}));
    row_shows(3, "#......#");

    IT("a quarter turn takes a yellow pixel from the top left to the top right, and on is green");
    start_matrix(&matrices[3]);
    OK(vk16_set_pixel_color(&d, 0, 0, VK16_YELLOW));
    OK(vk16_set_pixel_color(&d, 0, 1, VK16_RED));
    OK(vk16_set_pixel(&d, 0, 2, true));
    OK(vk16_set_orientation(&d, 1, false));
    row_shows(0, ".....GRY");

    IT("upside down, pixels are drawn from the other corner");
    start_matrix(&matrices[1]);
    OK(vk16_set_upside_down(&d, true));
    OK(vk16_set_pixel(&d, 1, 0, true));
    row_shows(7, "..............#.");

    IT("after vk16_begin_matrix, vk16_set_pixels takes eight bytes whatever the size");
    start_matrix(&(matrix_t){"ht16k33", "dots", NULL});
    OK(vk16_set_pixel(&d, 15, 7, true));
    OK(vk16_set_pixels(&d, (const uint8_t[ROOM]){0x80, 0xFF, [7] = 0x01, 0xFF}));
    row_shows(1, "########........");
    row_shows(7, ".......#.......#");

    IT("a matrix may have icons and keys");
    start_matrix(&matrices[7]);
    OK(vk16_set_icon(&d, 0, true));
    OK(vk16_set_pixels(&d, (const uint8_t[ROOM]){0x80, 0, 0}));
    row_shows(0, "G.");
    CHECK(board_lit(chip, board.icons[0].led));
    chip_key(chip, board.keys[1], true, 0);
    CHECK_INT(held_keys(), 2);
}

static void test_levels(void) {
    IT("a level fills the bar graph from its first bar, or from its last once it is turned");
    start_matrix(&matrices[4]);
    OK(vk16_print_level(&d, 24, 24));
    OK(vk16_print_level(&d, 10, 24));
    row_shows(0, "GGGGGGGGGG..............");
    OK(vk16_set_orientation(&d, 2, false));
    OK(vk16_print_level(&d, 13, 100));
    row_shows(0, ".....................GGG");
    CHECK_INT(vk16_print_level(&d, -1, 24), VK16_OVERFLOW);
    REFUSED(vk16_print_level(&d, 1, 0));
    row_shows(0, "........................");

    IT("it fills a wide matrix from the left, and a tall one from the bottom");
    start_matrix(&matrices[1]);
    OK(vk16_print_level(&d, 1, 4));
    row_shows(7, "####............");
    start_matrix(&matrices[7]);
    OK(vk16_print_level(&d, 1, 3));
    row_shows(1, "..");
    row_shows(2, "GG");
}

static void test_refusals(void) {
    const uint8_t rows[ROOM] = {0xFF};
    IT("a matrix says that it cannot show text, and keeps its picture");
    start_matrix(&matrices[0]);
    draw_random_pixels();
    CHECK_INT(vk16_print(&d, "H.I:"), VK16_OVERFLOW);
    CHECK_INT(vk16_print_right(&d, "HI"), VK16_OVERFLOW);
    CHECK_INT(vk16_print_fixed(&d, 4, 1), VK16_OVERFLOW);
    CHECK_INT(vk16_print_unit(&d, 4, 1, "V"), VK16_OVERFLOW);
    CHECK_INT(vk16_print_time(&d, 4, 5), VK16_OVERFLOW);
    CHECK_INT(vk16_print_duration(&d, 45), VK16_OVERFLOW);
    CHECK_INT(vk16_print_segments(&d, rows, 1), VK16_OVERFLOW);
    REFUSED(vk16_set_segments(&d, 0, 1));
    REFUSED(vk16_set_colon(&d, true));
    REFUSED(vk16_set_orientation(&d, 4, false));
    REFUSED(vk16_set_pixels(&d, NULL));
    REFUSED(vk16_set_picture(&d, NULL, 8));
    REFUSED(vk16_set_picture(&d, rows, 16)); /* it has one colour */
    OK(vk16_set_glyphs(&d, NULL));
    check_picture();

    IT("after vk16_begin_matrix there are no pixels if the chip lacks one of the SEG pins");
    start_matrix(&(matrix_t){"tm1630", "rows GRID1 GRID2\ncolumns SEG2 SEG3 SEG4", NULL});
    REFUSED(vk16_set_pixel(&d, 1, 0, true));
    REFUSED(vk16_set_pixels(&d, rows));
    CHECK(!vk16_get_width(&d) && !vk16_get_height(&d));

    IT("digits, a matrix that has ended and a null pointer have no pixels");
    for (int kind = 0; kind < 3; kind++) {
        vk16_t *display = kind < 2 ? &d : NULL;
        if (kind == 0)
            START(.model = "tm1640");
        if (kind == 1)
            start_matrix(&matrices[5]), OK(vk16_end(&d));
        REFUSED(vk16_set_pixel(display, 0, 0, true));
        REFUSED(vk16_set_pixel_color(display, 0, 0, 0));
        REFUSED(vk16_set_pixels(display, rows));
        REFUSED(vk16_set_picture(display, rows, kind == 1 ? 8 : 0));
        REFUSED(vk16_set_orientation(display, 1, false));
        CHECK(!vk16_get_pixel(display, 0, 0) && !vk16_get_pixel_color(display, 0, 0));
        CHECK_INT(vk16_get_width(display), kind == 1 ? 8 : 0);
    }
}

#define FAULT(wanted, define, ...)                                                                 \
    do {                                                                                           \
        define(matrix, __VA_ARGS__);                                                               \
        CHECK_INT(vk16_check_panel(&vk16_vk1628, &matrix), wanted);                                \
        REFUSED(begin_panel(&vk16_vk1628, &matrix));                                               \
    } while (0)
#define ROWS    VK16_ROWS(GRID1_TO_4)
#define COLUMNS VK16_COLUMNS(VK16_SEG1, VK16_SEG2, VK16_SEG3)
#define ROW     VK16_ROW_LEDS(VK16_LED(1, 1), VK16_LED(1, 2))

static void test_faults(void) {
    IT("a wrong matrix is refused, and the part is named");
    RIG(.model = "vk1628");
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, COLUMNS);
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, VK16_ROWS(VK16_GRID8), COLUMNS);
    FAULT(VK16_BAD_SEGMENTS, VK16_MATRIX, ROWS);
    FAULT(VK16_BAD_SEGMENTS, VK16_MATRIX, ROWS, VK16_COLUMNS(VK16_SEG1, VK16_SEG1));
    FAULT(VK16_BAD_SEGMENTS, VK16_BICOLOR_MATRIX, ROWS, COLUMNS);
    FAULT(VK16_BAD_DOTS, VK16_MATRIX, ROWS, COLUMNS, VK16_DP(VK16_SEG8));
    FAULT(VK16_BAD_COLON, VK16_MATRIX, ROWS, COLUMNS, VK16_COLON(1, VK16_LED(1, 8)));
    FAULT(VK16_BAD_ICONS, VK16_MATRIX, ROWS, COLUMNS, VK16_ICONS(VK16_LED(4, 3)));
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, ROW, ROW);
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, ROW, VK16_ROW_LEDS(VK16_LED(2, 1)));
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, ROW, VK16_ROW_LEDS(VK16_LED(2, 1), VK16_NO_LED));
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, ROW, VK16_ROW_LEDS(VK16_LED(2, 1), VK16_LED(2, 11)));
    FAULT(VK16_BAD_DIGITS, VK16_MATRIX, ROW, ROWS);
    FAULT(VK16_BAD_DIGITS, VK16_BICOLOR_MATRIX, VK16_ROW_LEDS(VK16_LED(2, 1)));
    FAULT(VK16_BAD_SEGMENTS, VK16_MATRIX, ROW, COLUMNS);
    FAULT(VK16_BAD_ICONS, VK16_MATRIX, ROW, VK16_ICONS(VK16_LED(1, 2)));
}

int main(void) {
    for (const matrix_t *matrix = matrices; matrix < matrices + COUNT_OF(matrices); matrix++) {
        test_drawing(matrix);
        test_turning(matrix);
    }
    test_first_contact();
    test_levels();
    test_refusals();
    test_faults();
    return all_done();
}
