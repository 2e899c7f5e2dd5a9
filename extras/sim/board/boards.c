/* The built-in wirings. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board/dots.h"

enum {
    KNOWN_IN_VERSION_1 = 6 /* the first so many below; add new ones at the end */
};

/* The 0.8-inch matrix is two blocks of 8 by 8, each with its columns on GRID1 to GRID8. */
#define BLOCK_ROW(seg)                                                                             \
    " GRID1/SEG" #seg " GRID2/SEG" #seg " GRID3/SEG" #seg " GRID4/SEG" #seg " GRID5/SEG" #seg      \
    " GRID6/SEG" #seg " GRID7/SEG" #seg " GRID8/SEG" #seg
#define MINI_ROW(left, right) "row" BLOCK_ROW(left) BLOCK_ROW(right) "\n"

static const struct {
    const char *name, *text;
} known[] = {
    {"led-and-key", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"
                    "digits GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
                    "icon led1 GRID1/SEG9\nicon led2 GRID2/SEG9\nicon led3 GRID3/SEG9\n"
                    "icon led4 GRID4/SEG9\nicon led5 GRID5/SEG9\nicon led6 GRID6/SEG9\n"
                    "icon led7 GRID7/SEG9\nicon led8 GRID8/SEG9\n"
                    "keys K3/KS1 K3/KS3 K3/KS5 K3/KS7 K3/KS2 K3/KS4 K3/KS6 K3/KS8\n"},
    {"qyf-tm1638", "segments GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
                   "digits SEG8 SEG7 SEG6 SEG5 SEG4 SEG3 SEG2 SEG1\n"
                   "keys K1/KS1 K1/KS2 K1/KS3 K1/KS4 K1/KS5 K1/KS6 K1/KS7 K1/KS8\n"
                   "keys K2/KS1 K2/KS2 K2/KS3 K2/KS4 K2/KS5 K2/KS6 K2/KS7 K2/KS8\n"},
    {"1650-clock", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"
                   "digit GRID1\ndigit GRID2 dp=none\ndigits GRID3 GRID4\n"
                   "colon 2 GRID2/SEG8\n"},
    {"1650-clock-2-dots", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                          "digits GRID1 GRID2 GRID3 GRID4\ncolon 2 GRID2/SEG8 GRID3/SEG8\n"},
    {"1650-clock-control", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                           "digits GRID1 GRID2 GRID3 GRID4\ncolon 2 GRID1/SEG8\n"},
    {"dvd-tm1628", "segments GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7\n"
                   "digits SEG1 SEG2 SEG8 SEG3 SEG4 SEG5 SEG6\n"
                   "colon 3 GRID2/SEG7\ncolon 5 GRID3/SEG7\n"
                   "icon g1s7 GRID1/SEG7\nicon g4s7 GRID4/SEG7\nicon g5s7 GRID5/SEG7\n"
                   "icon g6s7 GRID6/SEG7\nicon g7s7 GRID7/SEG7\n"
                   "icon g1s9 GRID1/SEG9\nicon g2s9 GRID2/SEG9\nicon g3s9 GRID3/SEG9\n"
                   "icon g4s9 GRID4/SEG9\nicon g5s9 GRID5/SEG9\nicon g6s9 GRID6/SEG9\n"
                   "icon g7s9 GRID7/SEG9\n"
                   "icon g1s10 GRID1/SEG10\nicon g2s10 GRID2/SEG10\nicon g3s10 GRID3/SEG10\n"
                   "icon g4s10 GRID4/SEG10\nicon g5s10 GRID5/SEG10\nicon g6s10 GRID6/SEG10\n"
                   "icon g7s10 GRID7/SEG10\n"},
    {"tm1637-clock",
     "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
     "digits GRID1 GRID2 GRID3 GRID4\ncolon 2 GRID2/SEG8\nunused GRID5 GRID6 SEG8\n"},
    {"tm1637-6-digits", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"
                        "digits GRID3 GRID2 GRID1 GRID6 GRID5 GRID4\n"},
    {"tm1651-battery", "icon bar1 GRID1/SEG1\nicon bar2 GRID1/SEG2\nicon bar3 GRID1/SEG3\n"
                       "icon bar4 GRID1/SEG4\nicon bar5 GRID1/SEG5\nicon bar6 GRID1/SEG6\n"
                       "icon bar7 GRID1/SEG7\nicon outline1 GRID2/SEG7\n"
                       "icon outline2 GRID3/SEG7\nicon outline3 GRID4/SEG7\n"},
    {"16k33-7-segment", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\n"
                        "digits GRID1 GRID2 GRID4 GRID5\ncolon 2 GRID3/SEG2\n"},
    {"16k33-14-segment", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8 SEG9 SEG10 SEG11 SEG12 "
                         "SEG13 SEG14 SEG15\ndigits GRID1 GRID2 GRID3 GRID4\n"},
    {"16k33-7-segment-large", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                              "digits GRID1 GRID2 GRID4 GRID5\n"
                              "colon 2 GRID3/SEG2\n"
                              "icon upperleft GRID3/SEG3\n"
                              "icon lowerleft GRID3/SEG4\n"
                              "icon right GRID3/SEG5\n"},
    {"qwiic-alphanumeric",
     "segments GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7\n"
     "digit SEG1 g2=GRID1/SEG5 h=GRID2/SEG5 j=GRID3/SEG5 k=GRID4/SEG5 n=GRID5/SEG5 m=GRID6/SEG5 "
     "l=GRID7/SEG5\n"
     "digit SEG2 g2=GRID1/SEG6 h=GRID2/SEG6 j=GRID3/SEG6 k=GRID4/SEG6 n=GRID5/SEG6 m=GRID6/SEG6 "
     "l=GRID7/SEG6\n"
     "digit SEG3 g2=GRID1/SEG7 h=GRID2/SEG7 j=GRID3/SEG7 k=GRID4/SEG7 n=GRID5/SEG7 m=GRID6/SEG7 "
     "l=GRID7/SEG7 dp=GRID2/SEG9\n"
     "digit SEG4 g2=GRID1/SEG8 h=GRID2/SEG8 j=GRID3/SEG8 k=GRID4/SEG8 n=GRID5/SEG8 m=GRID6/SEG8 "
     "l=GRID7/SEG8\n"
     "colon 2 GRID1/SEG9\n"},
    {"grove-alphanumeric-2",
     "segments SEG11 SEG9 SEG8 SEG6 SEG1 SEG15 SEG10 SEG5 SEG14 SEG13 SEG12 SEG2 SEG3 SEG4 "
     "SEG7\n"
     "digits GRID3 GRID2\n"},
    {"grove-alphanumeric-4",
     "segments a=SEG5 b=SEG7 c=SEG6 d=SEG11 e=SEG4 f=SEG15 g1=SEG10 g2=SEG9 h=SEG8 j=SEG14 "
     "l=SEG13 m=SEG12\n"
     "digit GRID2 k=GRID6/SEG5 n=GRID6/SEG4\n"
     "digit GRID3 k=GRID6/SEG7 n=GRID6/SEG15\n"
     "digit GRID4 k=GRID6/SEG6 n=GRID6/SEG10\n"
     "digit GRID5 k=GRID6/SEG11 n=GRID6/SEG9\n"
     "colon 2 GRID6/SEG8 GRID6/SEG14\n"
     "unused SEG2 SEG3\n"},
    {"qyf-tm1638-v1", "segments GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
                      "digits SEG4 SEG3 SEG2 SEG1 SEG8 SEG7 SEG6 SEG5\n"
                      "keys K1/KS1 K1/KS2 K1/KS3 K1/KS4 K1/KS5 K1/KS6 K1/KS7 K1/KS8\n"
                      "keys K2/KS1 K2/KS2 K2/KS3 K2/KS4 K2/KS5 K2/KS6 K2/KS7 K2/KS8\n"},
    {"gotek-ledc68", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                     "digits GRID1 GRID2 GRID3\n"
                     "icon dots GRID4/SEG4\n"},
    {"tm1651-battery-5",
     "icon bar1 GRID1/SEG1\nicon bar2 GRID1/SEG2\nicon bar3 GRID1/SEG3\n"
     "icon bar4 GRID1/SEG4\nicon bar5 GRID1/SEG5\n"
     "icon outline1 GRID2/SEG7\nicon outline2 GRID3/SEG7\nicon outline3 GRID4/SEG7\n"},
    {"tm1651-battery-reversed",
     "icon bar1 GRID1/SEG7\nicon bar2 GRID1/SEG6\nicon bar3 GRID1/SEG5\n"
     "icon bar4 GRID1/SEG4\nicon bar5 GRID1/SEG3\nicon bar6 GRID1/SEG2\n"
     "icon bar7 GRID1/SEG1\n"
     "icon outline1 GRID2/SEG7\nicon outline2 GRID3/SEG7\nicon outline3 GRID4/SEG7\n"},
    {"16k33-8x8", "rows GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
                  "columns SEG8 SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"},
    {"16k33-16x8",
     "rows GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
     "columns SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8 SEG9 SEG10 SEG11 SEG12 SEG13 SEG14 SEG15 "
     "SEG16\n"},
    {"16k33-16x8-mini", MINI_ROW(8, 16) MINI_ROW(7, 15) MINI_ROW(6, 14) MINI_ROW(5, 13)
                            MINI_ROW(4, 12) MINI_ROW(3, 11) MINI_ROW(2, 10) MINI_ROW(1, 9)},
    {"16k33-bicolor",
     "rows GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
     "columns SEG9+SEG1 SEG10+SEG2 SEG11+SEG3 SEG12+SEG4 SEG13+SEG5 SEG14+SEG6 SEG15+SEG7 "
     "SEG16+SEG8\n"},
    {"16k33-bar-24",
     "row GRID1/SEG1+GRID1/SEG9 GRID1/SEG2+GRID1/SEG10 GRID1/SEG3+GRID1/SEG11 "
     "GRID1/SEG4+GRID1/SEG12 GRID2/SEG1+GRID2/SEG9 GRID2/SEG2+GRID2/SEG10 GRID2/SEG3+GRID2/SEG11 "
     "GRID2/SEG4+GRID2/SEG12 GRID3/SEG1+GRID3/SEG9 GRID3/SEG2+GRID3/SEG10 GRID3/SEG3+GRID3/SEG11 "
     "GRID3/SEG4+GRID3/SEG12 GRID1/SEG5+GRID1/SEG13 GRID1/SEG6+GRID1/SEG14 "
     "GRID1/SEG7+GRID1/SEG15 GRID1/SEG8+GRID1/SEG16 GRID2/SEG5+GRID2/SEG13 "
     "GRID2/SEG6+GRID2/SEG14 GRID2/SEG7+GRID2/SEG15 GRID2/SEG8+GRID2/SEG16 "
     "GRID3/SEG5+GRID3/SEG13 GRID3/SEG6+GRID3/SEG14 GRID3/SEG7+GRID3/SEG15 "
     "GRID3/SEG8+GRID3/SEG16\n"},
    {"wemos-shield", "rows GRID1 GRID2 GRID3 GRID4 GRID5 GRID6 GRID7 GRID8\n"
                     "columns SEG8 SEG7 SEG6 SEG5 SEG4 SEG3 SEG2 SEG1\n"},
};

static bool plain_board(board_t *board, const chip_model_t *model, bool anode, int digits,
                        sim_error_t *error) {
    if (anode && model->grids < 7)
        return sim_fail(error, "common anode needs 7 grids, and the %s has %d", model->name,
                        model->grids);
    int grids = anode ? model->grids : digits < 4 ? 4 : digits > model->grids ? 4 : digits;
    int segs[MODEL_MAX_SEGS], seg_count = 0;
    for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
        if (model_segs(model, grids) >> (seg - 1) & 1)
            segs[seg_count++] = seg;
    int most = anode ? seg_count : model->grids, per_digit = anode ? grids : seg_count;
    if (digits < 1 || digits > most)
        return sim_fail(error, "the %s drives 1 to %d digits that way, not %d", model->name, most,
                        digits);

    memset(board, 0, sizeof *board);
    board->digit_count = digits;
    for (int digit = 0; digit < digits; digit++)
        for (int i = 0; i <= SEGMENT_DP && i < per_digit; i++)
            board->digits[digit].segments[i] = (board_led_t){
                .grid = (uint8_t)(1 + (anode ? i : digit)),
                .seg = (uint8_t)segs[anode ? digit : i],
            };
    for (; board->key_count < model_keys(model); board->key_count++)
        board->keys[board->key_count] = (uint8_t)board->key_count;
    return true;
}

static bool only_dots(board_t *board, const chip_model_t *model, sim_error_t *error) {
    if (!plain_board(board, model, false, 1, error))
        return false;
    board->digit_count = 0;
    dots_for_every_led(board, model);
    return true;
}

const char *board_built_in(int index) {
    static const char *const computed[] = {"straight", "anode", "dots"};
    if (index < COUNT_OF(computed))
        return computed[index];
    index -= COUNT_OF(computed);
    return index < COUNT_OF(known) ? known[index].name : NULL;
}

bool board_load(board_t *board, const chip_model_t *model, const char *name_or_path, int digits,
                sim_error_t *error) {
    struct stat file;
    bool anode = text_is(name_or_path, "anode"),
         is_file = !stat(name_or_path, &file) && !S_ISDIR(file.st_mode);
    if (anode || text_is(name_or_path, "straight"))
        return plain_board(board, model, anode, digits ? digits : 4, error);
    /* A name that is new since version 1.0 must not hide a user's file. */
    for (int i = 0; i < (is_file ? KNOWN_IN_VERSION_1 : COUNT_OF(known)); i++)
        if (text_is(name_or_path, known[i].name))
            return board_parse(board, model, known[i].text, known[i].name, error);
    if (!is_file && text_is(name_or_path, "dots"))
        return only_dots(board, model, error);
    if (!is_file) {
        sim_fail(error, "the wiring \"%s\" is not a file, nor one of", name_or_path);
        for (int i = 0; board_built_in(i); i++)
            text_append(error->text, sizeof error->text, "%s %s", i ? "," : "", board_built_in(i));
        return false;
    }
    char *text = text_read(name_or_path, error);
    bool good = text && board_parse(board, model, text, name_or_path, error);
    free(text);
    return good;
}
