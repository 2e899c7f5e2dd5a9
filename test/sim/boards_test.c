/* Wirings, and reading a display back as text. */
#include <string.h>

#include "board/dots.h"
#include "check.h"
#include "rig.h"

static board_t board;
static sim_error_t error;

/* Lights a chip with these bytes from address 0, and the rest clear. */
static void light(const char *model, const char *mode, const char *bytes) {
    char frame[80];
    rig_start(model);
    memset(chip->ram, 0, sizeof chip->ram);
    if (mode)
        send(mode);
    snprintf(frame, sizeof frame, "C0 %s", bytes);
    send(frame);
    send("8F");
}

static void wire_as(const char *wiring) {
    bool good = strchr(wiring, ' ') ? board_parse(&board, chip->model, wiring, "w", &error)
                                    : board_load(&board, chip->model, wiring, 0, &error);
    CHECKF(good, "%s", error.text);
}

static void reads(const char *text) {
    CHECK_STR(board_text(&board, chip).text, text);
    CHECKF(board_shows(&board, chip, text), "it does not match its own text, %s", text);
}

static void matching(void) {
    test("straight wiring reads digits and dots");
    light("vk1628", "00", "00 0 BF 0 3F 0 3F");
    wire_as("straight");
    reads(" 0.00");
    CHECK_INT(board_mask(&board, chip, 1), 0xBF);

    test("a match is exact in position, dots and length");
    CHECK(board_shows(&board, chip, " 0:00") && board_shows(&board, chip, " O.OO"));
    static const char *const others[] = {"0.00", " 000", " 0.0", " 0.00.", " 0.000", " 0.08", ""};
    for (int i = 0; i < COUNT_OF(others); i++)
        CHECKF(!board_shows(&board, chip, others[i]), "it matches \"%s\"", others[i]);

    test("a character matches in each of its usual shapes, and in either case");
    light("vk1628", "00", "7D 0 27 0 67 0 63");
    CHECK(board_shows(&board, chip, "679°") && board_shows(&board, chip, "g7q\xB0"));
    light("vk1628", "00", "7C");
    CHECK(board_shows(&board, chip, "B") && !board_shows(&board, chip, "6"));
    light("vk1628", "00", "80 0 6D 0 80 0 12");
    CHECK_STR(board_text(&board, chip).text, " .5 .?");
    light("vk1628", "00", "80 0 6D 0 80");
    CHECK(board_shows(&board, chip, ".5 .") && !board_shows(&board, chip, ".5."));
}

static void known_boards(void) {
    test("the VK1618's f, g and dp are on SEG12 to SEG14");
    light("vk1618", "00", "06 38");
    wire_as("straight");
    reads("4.   ");

    test("common anode: 8 on the first digit is bit 0 of every even address");
    light("vk1618", "03", "1 0 1 0 1 0 1 0 1 0 1 0 1");
    wire_as("anode");
    reads("8   ");

    test("LED&KEY has an LED on SEG9, and its second key is K3/KS3");
    light("tm1638", NULL, "06 0 5B 1");
    wire_as("led-and-key");
    reads("12      ");
    CHECK(board_lit(chip, board_icon(&board, "LED2")->led));
    CHECK(!board_lit(chip, board_icon(&board, "led1")->led));
    CHECK_INT(board.keys[1], 8);

    test("the QYF's first digit is SEG8, and its ninth key K2/KS1");
    light("tm1638", NULL, "0 0 80 0 80 0 0 0 0 0 0 0 0 0 80");
    wire_as("qyf-tm1638");
    reads("1.       ");
    CHECK_INT(board.keys[8], 1);

    test("the DVD panel's third digit is SEG8");
    light("tm1628", "03", "0 0 C0 0 80");
    wire_as("dvd-tm1628");
    reads("  1:    ");
    CHECK(board_colon(&board, chip, 2) && !board_shows(&board, chip, "  1."));

    test("a 1650 clock module's second dot is its colon");
    rig_start("vk1650");
    send("68 06");
    send("6A DB");
    send("6C 4F");
    send("6E 66");
    send("48 01");
    wire_as("1650-clock");
    reads("12:34");
}

static void modules_without_strobe(void) {
    test("a TM1637 clock module has a colon and no dots");
    light("tm1637", NULL, "86 DB 4F 66");
    wire_as("tm1637-clock");
    reads("12:34");

    test("the 6-digit module starts at GRID3");
    light("tm1637", NULL, "4F 5B 86 7D 6D 66");
    wire_as("tm1637-6-digits");
    reads("1.23456");

    test("the battery's bars are on GRID1, and its outline on SEG7");
    light("tm1637", NULL, "03 40");
    wire_as("tm1651-battery");
    CHECK(board_lit(chip, board_icon(&board, "bar2")->led));
    CHECK(!board_lit(chip, board_icon(&board, "bar3")->led));
    CHECK(board_lit(chip, board_icon(&board, "outline1")->led));

    test("the 7-segment backpack has its colon on COM2");
    rig_start("ht16k33");
    send("E0 21");
    send("E0 81");
    send("E0 00 06 0 5B 0 02 0 4F 0 E6 0");
    wire_as("16k33-7-segment");
    reads("12:34.");

    test("the 14-segment backpack has its dots on ROW14");
    send("E0 00 36 45 70 24 0 0 0 0");
    wire_as("16k33-14-segment");
    reads("M.K  ");
}

/* Lights a 16K33 with these bytes from address 0, and the rest clear. */
static void light_16k33(const char *wiring, const char *bytes) {
    char frame[80];
    rig_start("ht16k33");
    memset(chip->ram, 0, sizeof chip->ram);
    send("E0 21");
    send("E0 81");
    snprintf(frame, sizeof frame, "E0 00 %s", bytes);
    send(frame);
    wire_as(wiring);
}

static void row_reads(int row, const char *text) {
    CHECK_STR(dots_row_text(&board, chip, row).text, text);
    CHECK_INT(dots_unnamed(&board, chip).count, 0);
}

static void other_digits(void) {
    test("the 1.2-inch backpack has no dots");
    light_16k33("16k33-7-segment-large", "86 0 5B 0 06 0 4F 0 66 0");
    reads("12:34");
    CHECK(board_lit(chip, board_icon(&board, "upperleft")->led));
    CHECK_INT(dots_unnamed(&board, chip).count, 1);

    test("the Qwiic display has a digit on two SEG pins, a colon, and one dot");
    light_16k33("qwiic-alphanumeric", "01 01 24 01 14 0 20 0 20 0 10 0 20 0");
    reads("TX:1. ");

    test("Grove's dual display starts at GRID3");
    light_16k33("grove-alphanumeric-2", "0 0 0A 28 44 14");
    reads("T.X");

    test("Grove's quad display has each digit's k and n on GRID6");
    light_16k33("grove-alphanumeric-4", "0 0 86 10 10 28 60 0 80 10 98 25");
    reads("XT:1X");
    CHECK_INT(dots_unnamed(&board, chip).count, 0);

    test("the QYF marked Ver 1.0 starts at SEG4, and its fifth digit is SEG8");
    light("tm1638", NULL, "80 0 88 0 88");
    wire_as("qyf-tm1638-v1");
    reads("1   7   ");

    test("the Gotek has three digits, and its dots on GRID4");
    light("tm1637", NULL, "06 5B 4F 08");
    wire_as("gotek-ledc68");
    reads("123");
    CHECK(board_lit(chip, board_icon(&board, "dots")->led));

    test(
        "what a TM1637's RAM holds for grids and dots that the clock module lacks is not reported");
    light("tm1637", NULL, "86 DB CF E6 FF A5");
    wire_as("tm1637-clock");
    CHECK_INT(dots_unnamed(&board, chip).count, 0);
    reads("12:34");
    wire_as("straight"); /* which says nothing of GRID5 and GRID6 */
    CHECK_INT(dots_unnamed(&board, chip).count, 12);
}

static void matrices(void) {
    test("the 8x8 backpack's first column is SEG8");
    light_16k33("16k33-8x8", "80 0 41");
    row_reads(0, "#.......");
    row_reads(1, ".#.....#");

    test("the 16x8 has a row in a grid's two bytes, and the small one a column in each");
    light_16k33("16k33-16x8", "03 80");
    row_reads(0, "##.............#");
    light_16k33("16k33-16x8-mini", "80 01 0 80");
    row_reads(0, "#........#......");
    row_reads(7, "........#.......");

    test("the two-colour matrix has green in a grid's first byte, and the bar graph red");
    light_16k33("16k33-bicolor", "05 06");
    row_reads(0, "GRY.....");
    board.upside_down = true;
    row_reads(7, ".....YRG");
    light_16k33("16k33-bar-24", "11 0 0 01 80 80");
    row_reads(0, "R...G.......R..........Y");

    test("the WEMOS shield has SEG1 at the right");
    rig_start("tm1640");
    wire_as("wemos-shield");
    chip->view = (chip_view_t){.lit = {0x03}};
    row_reads(0, "......##");

    test("the other batteries have five bars, or their first on SEG7");
    light("tm1637", NULL, "50");
    wire_as("tm1651-battery-5");
    CHECK(board_lit(chip, board_icon(&board, "bar5")->led) && !board_icon(&board, "bar6"));
    wire_as("tm1651-battery-reversed");
    CHECK(board_lit(chip, board_icon(&board, "bar1")->led));
    CHECK(!board_lit(chip, board_icon(&board, "bar2")->led));
}

static void own_boards(void) {
    test("named segments, an exception and a colon of two LEDs");
    light("vk1628", "03", "0 0 60 3 0 0 70 0 0 0 0 0 01");
    wire_as("SEGMENTS a=seg5 b = SEG6 c=SG7 d=SEG1 e=SEG2 f=SEG3 g=SEG4 # shuffled\n"
            "digit GRID2\n digit GR4 dp=SEG1/GRID7\ncolon 1 GRID2/SEG9 GRID2/SEG10");
    reads("1:7.");
    send("C3 01");
    CHECK_STR(board_text(&board, chip).text, "1;7.");
    CHECK(!board_shows(&board, chip, "1:7.") && !board_shows(&board, chip, "17."));

    test("upside down is the 180 degree image, with each dot between the same two digits");
    light("vk1628", "00", "38 0 DB 0 7D 0 30");
    wire_as("straight");
    board.upside_down = true;
    reads("19.27");

    test("14 segments, and 13 with one middle bar");
    light("vk1624", "00", "36 05 70 24");
    wire_as("segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8 SEG9 SEG10 SEG11 SEG12 SEG13 SEG14\n"
            "digit GRID1\ndigit GRID2 g=SEG7");
    reads("MK");
    CHECK_INT(board_mask(&board, chip, 0), 0x0A36);
}

static void refusals(void) {
    static const char *const cases[][2] = {
        {"digit GRID1", "w:1: the digit has no segments"},
        {"\n\ndigit GRID8 a=SEG1", "w:3: the vk1628 cannot drive GRID8/SEG1"},
        {"digit GRID7 a=SEG12", "w:1: the vk1628 cannot drive GRID7/SEG12"},
        {"digit GRID1 a=GRID2", "w:1: segment a needs a SEG pin"},
        {"digit GRID1 x=SEG1", "w:1: \"x\" is not a segment"},
        {"segments SEG1 SEG2", "w:1: segments takes 7, 8, 14 or 15 pins"},
        {"colon 1 GRID1/SEG1", "w:1: colon takes the number of a digit"},
        {"icon a GRID1", "w:1: \"GRID1\" is not an LED"},
        {"keys K3/KS1", "w:1: the vk1628 has no key K3/KS1"},
        {"keys K1/KS1 ks1/k1", "w:1: key ks1/k1 is listed twice"},
        {"dgit GRID1", "w:1: \"dgit\" is not"},
        {"rows GRID1", "w: a grid of dots needs both rows and columns"},
        {"rows GRID1 SEG1", "w:1: \"SEG1\" does not fit"},
        {"rows GRID1\ncolumns GRID2", "w:2: \"GRID2\" does not fit"},
        {"columns SEG11", "w:1: the vk1628 has no SEG11"},
        {"columns SEG1+GRID1", "w:1: \"SEG1+GRID1\" does not fit"},
        {"row GRID1/SEG1 GRID2", "w:1: \"GRID2\" is not an LED"},
        {"row GRID1/SEG1+GRID8/SEG1", "w:1: the vk1628 cannot drive GRID8/SEG1"},
        {"row GRID1/SEG1\nrow GRID2/SEG1 GRID2/SEG2", "w:2: row takes a list of LEDs, as many"},
        {"rows GRID1\nrow GRID2/SEG1", "w:2: dots take either"},
        {"row GRID2/SEG1\ncolumns SEG1", "w:2: dots take either"},
        {"unused GRID17", "w:1: no chip has GRID17"},
        {"# nothing", "w: it describes no digit"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("refused: %s", cases[i][1]);
        CHECK(!board_parse(&board, model_find("vk1628"), cases[i][0], "w", &error));
        CHECKF(!strncmp(error.text, cases[i][1], strlen(cases[i][1])), "it says %s", error.text);
    }
}

static void patterns(void) {
    test("in a pattern, # is a numeral, ? is any digit and * is any run of digits");
    light("vk1628", "00", "00 0 86 0 77 0 53"); /* " 1.A?" */
    wire_as("straight");
    static const char *const good[] = {"*",      "?#.??",     " #.A\\?", "*A?",
                                       "* *1.*", "**#.*\\?*", " 1*",     "?;?;?;?;"};
    static const char *const bad[] = {"##.??",  "?#.#?", "????", "??.?",
                                      "??.???", "*A",    "*1A*", "?\\?.??"};
    for (int i = 0; i < COUNT_OF(good); i++)
        CHECKF(board_shows_like(&board, chip, good[i]), "it is not like \"%s\"", good[i]);
    for (int i = 0; i < COUNT_OF(bad); i++)
        CHECKF(!board_shows_like(&board, chip, bad[i]), "it is like \"%s\"", bad[i]);

    test("in a plain text they are ordinary characters");
    CHECK(board_shows(&board, chip, " 1.A?") && !board_shows(&board, chip, " 1.??"));
}

static void large_boards(void) {
    test("a board has up to 16 digits, each with its dot");
    rig_start("tm1640");
    CHECK(board_load(&board, chip->model, "straight", 16, &error));
    for (int grid = 0; grid < 16; grid++)
        chip->view.lit[grid] = grid < 15 ? 0x86 : 0xCF;
    reads("1.1.1.1.1.1.1.1.1.1.1.1.1.1.1.3.");
    CHECK_INT(dots_unnamed(&board, chip).count, 0);

    test("the 15th pin of a 14-segment digit is its dot, and a 16th is unnamed");
    rig_start("ht16k33");
    wire_as("16k33-14-segment");
    chip->view.lit[0] = 0x4000 | 0x1201; /* dp, and a j m */
    chip->view.lit[7] = 0x8000;
    reads("T.   ");
    led_list_t unnamed = dots_unnamed(&board, chip);
    CHECK_INT(unnamed.count, 1);
    CHECK_STR(dots_name(unnamed.leds[0]).text, "GRID8/SEG16");
}

static void warnings(void) {
    static const char *const cases[][2] = {
        {"segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG1\ndigit GRID1",
         "w:2: GRID1/SEG1 is named twice"},
        {"segments a=SEG1\ndigits GRID1 GRID2 GRID1", "w:2: GRID1/SEG1 is named twice"},
        {"digit GRID2 dp=SEG8\ncolon 1 GRID2/SEG8",
         "w:2: GRID2/SEG8 is named twice, here and on line 1"},
        {"rows GRID1 GRID1\ncolumns SEG1", "w:1: GRID1 is named twice"},
        {"digit GRID1 g=SEG1 h=SEG2\ncolon 1 GRID2/SEG1", ""},
    };
    test("an LED or a row that is named twice is taken, with a warning");
    rig_start("vk1628");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        wire_as(cases[i][0]);
        CHECK_STR(board.warning, cases[i][1]);
    }

    test("no built-in wiring has a warning");
    for (int i = 0; board_built_in(i); i++) {
        int fits = 0;
        for (const chip_model_t *model = chip_models; model < chip_models + chip_model_count;
             model++)
            if (board_load(&board, model, board_built_in(i), 0, &error))
                fits += CHECK_STR(board.warning, "");
        CHECKF(fits, "%s fits no chip", board_built_in(i));
    }
}

int main(void) {
    matching();
    patterns();
    large_boards();
    warnings();
    known_boards();
    modules_without_strobe();
    other_digits();
    matrices();
    own_boards();
    refusals();
    return tests_done();
}
