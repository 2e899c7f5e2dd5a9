/* Each panel is described twice: to the library, and to the simulator in its own words. */
#include "every_wiring.h"

#define SEG1_TO_7  VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6, VK16_SEG7
#define GRID1_TO_4 VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4

VK16_PANEL(salvaged,
           VK16_DIGITS(VK16_GRID3, VK16_GRID2, VK16_GRID1, VK16_GRID6, VK16_GRID5, VK16_GRID4),
           VK16_SEGMENTS(VK16_SEG9, VK16_SEG1, VK16_SEG5, VK16_SEG10, VK16_SEG3, VK16_SEG8,
                         VK16_SEG4),
           VK16_DOTS(VK16_LED(7, 1), VK16_LED(1, 2), VK16_NO_LED, VK16_LED(7, 9), VK16_LED(4, 6)),
           VK16_COLON(2, VK16_LED(2, 7), VK16_LED(7, 10)), VK16_COLON(3, VK16_LED(5, 2)),
           VK16_COLON(6, VK16_LED(6, 6)), VK16_ICONS(VK16_LED(3, 2), VK16_LED(7, 5)));
static const char salvaged_wiring[] =
    "segments SEG9 SEG1 SEG5 SEG10 SEG3 SEG8 SEG4\n"
    "digit GRID3 dp=GRID7/SEG1\ndigit GRID2 dp=GRID1/SEG2\ndigit GRID1\n"
    "digit GRID6 dp=GRID7/SEG9\ndigit GRID5 dp=GRID4/SEG6\ndigit GRID4\n"
    "colon 2 GRID2/SEG7 GRID7/SEG10\ncolon 3 GRID5/SEG2\ncolon 6 GRID6/SEG6\n"
    "icon x GRID3/SEG2\nicon y GRID7/SEG5";

VK16_PANEL_14(fourteen, VK16_DIGITS(GRID1_TO_4),
              VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12,
                            VK16_SEG13, VK16_SEG14));
static const char fourteen_wiring[] =
    "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8 SEG9 SEG10 SEG11 SEG12 SEG13 SEG14\n"
    "digits GRID1 GRID2 GRID3 GRID4";

VK16_PANEL_14(thirteen, VK16_DIGITS(GRID1_TO_4),
              VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12,
                            VK16_SEG13),
              VK16_DOTS(VK16_LED(1, 14), VK16_NO_LED, VK16_LED(3, 14), VK16_LED(4, 14)),
              VK16_COLON(2, VK16_LED(2, 14)));
static const char thirteen_wiring[] =
    "segments a=SEG1 b=SEG2 c=SEG3 d=SEG4 e=SEG5 f=SEG6 g=SEG7 h=SEG8 j=SEG9 k=SEG10 l=SEG11 "
    "m=SEG12 n=SEG13 dp=SEG14\n"
    "digit GRID1\ndigit GRID2 dp=none\ndigits GRID3 GRID4\ncolon 2 GRID2/SEG14";

static const struct {
    const char *name, *model, *wiring;
    const vk16_panel_t *panel;
    int digits;
} wirings[] = {
    {"straight", "tm1638", "straight", NULL, 8},
    {"straight on two wires", "vk1650", "straight", NULL, 4},
    {"split over two bytes", "vk1618", "straight", NULL, 4},
    {"split, without dots", "vk1618", "straight", NULL, 5},
    {"straight, without dots", "vk1616", "straight", NULL, 4},
    {"straight on 16 grids", "tm1640", "straight", NULL, 16},
    {"straight from SEG2", "tm1630", "straight", NULL, 4},
    {"common anode", "tm1638", "anode", NULL, 10},
    {"common anode, without dots", "vk1624", "anode", NULL, 11},
    {"the QYF board", "tm1638", "qyf-tm1638", &vk16_panel_qyf_tm1638, 0},
    {"the DVD panel", "tm1628", "dvd-tm1628", &vk16_panel_dvd, 0},
    {"a clock module", "vk1650", "1650-clock-2-dots", &vk16_panel_1650_colon_2_dots, 0},
    {"a colon on the control bit", "vk1650", "1650-clock-control", &vk16_panel_1650_colon_control,
     0},
    {"scattered dots and colons", "vk1628", salvaged_wiring, &salvaged, 0},
    {"14 segments", "vk1624", fourteen_wiring, &fourteen, 0},
    {"14 segments with dots, on I2C", "ht16k33", "16k33-14-segment", &vk16_panel_16k33_14_segment,
     0},
    {"13 segments, dots and a colon", "vk1624", thirteen_wiring, &thirteen, 0},
};
_Static_assert(2 * COUNT_OF(wirings) == WIRINGS, "every_wiring.h counts them");

void start_panel(const char *model, const vk16_panel_t *panel, const char *wiring) {
    RIG(.model = model, .wiring = wiring);
    OK(begin_panel(record_of(model), panel));
}

void start_wiring(int index, const char *test_name) {
    const char *model = wirings[index / 2].model, *wiring = wirings[index / 2].wiring;
    const int digits = wirings[index / 2].digits;
    const bool upside_down = index % 2;
    IT("%s (%s%s)", test_name, wirings[index / 2].name, upside_down ? ", upside down" : "");
    if (wirings[index / 2].panel) {
        start_panel(model, wirings[index / 2].panel, wiring);
    } else if (!strcmp(wiring, "anode")) {
        RIG(.model = model, .wiring = wiring, .digits = digits);
        OK(vk16_begin_anode(&d, record_of(model), (uint8_t)digits, PINS));
    } else {
        START(.model = model, .digits = digits);
    }
    if (upside_down)
        OK(vk16_set_upside_down(&d, true));
    board.upside_down = upside_down;
    for (int icon = 0; icon < board.icon_count; icon++)
        OK(vk16_set_icon(&d, (uint8_t)icon, true));
    SEE("");
}

bool has_dot(int digit) {
    return board_seen(&board, digit).segments[SEGMENT_DP].grid;
}

bool has_colon(int digit) {
    return board_seen(&board, digit).colon[0].grid;
}

vk16_t left_part, right_part;
static int left_digits;

chip_t *chip_of(int digit) {
    return other_chip && digit >= left_digits ? other_chip : chip;
}

typedef struct {
    const char *model, *wiring;
    const vk16_panel_t *panel;
    int digits;
} part_t;

static const part_t joined_wirings[][2] = {
    {{"tm1638", "straight", NULL, 8}, {"tm1637", "straight", NULL, 4}},
    {{"tm1637", "tm1637-clock", &vk16_panel_tm1637_clock, 0}, {"vk1618", "straight", NULL, 5}},
    {{"vk1628", salvaged_wiring, &salvaged, 0}, {"tm1628", "dvd-tm1628", &vk16_panel_dvd, 0}},
    {{"vk1650", "straight", NULL, 3}, {"tm1640", "straight", NULL, 13}},
};
_Static_assert(COUNT_OF(joined_wirings) == JOINED_WIRINGS, "every_wiring.h counts them");

static void begin_part(vk16_t *display, const part_t *part, vk16_pin_t dio_pin, vk16_pin_t clk_pin,
                       vk16_pin_t stb_pin) {
    const vk16_chip_t *record = record_of(part->model);
    OK(part->panel ? vk16_begin_panel(display, record, part->panel, dio_pin, clk_pin, stb_pin)
                   : vk16_begin(display, record, (uint8_t)part->digits, dio_pin, clk_pin, stb_pin));
}

void start_joined(int index, const char *test_name) {
    static vk16_t *const parts[] = {&left_part, &right_part};
    const part_t *left = &joined_wirings[index][0], *right = &joined_wirings[index][1];
    const char *right_stb = model_find(right->model)->interface->two_wire ? NULL : "PD4";
    IT("%s (a %s joined to a %s)", test_name, left->model, right->model);
    RIG(.model = left->model, .wiring = left->wiring, .digits = left->digits,
        .other_model = right->model, .other_pins = {"PD2", "PD3", right_stb});
    begin_part(&left_part, left, PINS);
    begin_part(&right_part, right, pin_named("PD2"), pin_named("PD3"),
               right_stb ? pin_named(right_stb) : VK16_NO_PIN);
    OK(vk16_begin_joined(&d, parts, COUNT_OF(parts)));

    board_t right_board;
    sim_error_t error;
    CHECK(board_load(&right_board, other_chip->model, right->wiring, right->digits, &error));
    left_digits = board.digit_count;
    for (int digit = 0; digit < right_board.digit_count; digit++)
        board.digits[board.digit_count++] = right_board.digits[digit];
    for (int icon = 0; icon < board.icon_count; icon++)
        OK(vk16_set_icon(&left_part, (uint8_t)icon, true));
    OK(vk16_flush(&left_part));
}
