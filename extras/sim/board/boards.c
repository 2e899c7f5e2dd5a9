/* The built-in wirings. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board/dots.h"

enum {
    KNOWN_IN_VERSION_1 = 6 /* the first so many below; add new ones at the end */
};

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
    {"tm1637-clock", "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\n"
                     "digits GRID1 GRID2 GRID3 GRID4\ncolon 2 GRID2/SEG8\n"},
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
