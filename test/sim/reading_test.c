/* A display as a person reads it, and patterns that ignore a blinking colon. */
#include "board/reading.h"
#include "check.h"
#include "rig.h"

static board_t board;

/* Each word is a digit's lit segments, with a dot for dp. */
static void light(const char *model, const char *wiring, int digits, const char *segments) {
    sim_error_t error;
    rig_start(model);
    CHECKF(board_load(&board, chip->model, wiring, digits, &error), "%s", error.text);
    chip->view = (chip_view_t){.level = 1};
    for (int grid = 0; *segments; segments++) {
        if (*segments == ' ')
            grid++;
        else
            chip->view.lit[grid] |= *segments == '.' ? 0x80 : 1 << (*segments - 'a');
    }
}

#define ZERO "abcdef "
#define ONE  "bc "
#define FIVE "acdfg "
#define E    "adefg "

static void words(void) {
    static const char *const table[][2] = {
        {FIVE E "defg defg ef ceg acdef " FIVE, "SEttInGS"},
        {"bcefg " E "def def " ZERO, "HELLO   "},
        {ZERO "aefg aefg  " ONE FIVE, "OFF 15  "},
        {ONE "ceg ef defg", "InIt    "},
        {E "eg eg " FIVE " " E ONE, "Err5 E1 "},
        {"abdeg " FIVE "abfg adef  " FIVE "adef", "25°C 5C "},
        {ONE ZERO "bcefg eg  bc. " FIVE, "10Hr 1.5 "},
        {"bc. " FIVE "bcefg eg", "1.5Hr    "},
        {"abcefg " FIVE "aefg abcdg", "A5F3    "},
    };
    for (int i = 0; i < COUNT_OF(table); i++) {
        test("seven segments read as \"%s\"", table[i][1]);
        light("tm1640", "straight", 8, table[i][0]);
        CHECK_STR(board_reading(&board, chip).text, table[i][1]);
    }
}

static void patterns(const char *wiring, bool colon) {
    static const char *const either[] = {"07*", "07;00", "??;??", "##;*"};
    test("%s: ; and * match with the colon %s", wiring, colon ? "lit" : "dark");
    light("tm1637", wiring, 0, colon ? ZERO "abc. " ZERO ZERO : ZERO "abc " ZERO ZERO);
    for (int i = 0; i < COUNT_OF(either); i++)
        CHECKF(board_shows_like(&board, chip, either[i]), "%s", either[i]);
    CHECK_INT(board_shows_like(&board, chip, "07:*"), colon);
    CHECK_INT(board_shows_like(&board, chip, "????"), !colon);
    CHECK(!board_shows_like(&board, chip, "08;00") && !board_shows(&board, chip, "07;00"));
}

int main(void) {
    words();
    for (int colon = 0; colon <= 1; colon++) {
        patterns("tm1637-clock", colon);
        patterns("straight", colon);
    }
    return tests_done();
}
