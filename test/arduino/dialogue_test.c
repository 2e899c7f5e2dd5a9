/* What PanelFinder does with each kind of answer, good and bad. */
#include <string.h>

#include "person.h"

static person_t person;
static desk_t *const desk = &person.desk;

static void sit(const char *arduino, const char *chip, const char *wiring) {
    person = (person_t){.line_end = "\n"};
    person_sit(&person, arduino, chip);
    desk_wire(desk, 0, wiring, 4);
}

#define REPLY(typed, words) (void)(person_say(&person, (typed)) && READ(desk, (words), 0))

static void say_each(const char *const *lines) {
    for (; *lines; lines++)
        if (person_say(&person, *lines))
            CHECKF(!strstr(desk->serial, "Sorry"), "%s", desk->serial);
}
#define SAY(...) say_each((const char *const[]){__VA_ARGS__, NULL})

static void bad_answers(void) {
    test("a bad answer gets its reason, and the same question again");
    sit("uno", "vk1628", "straight");
    REPLY("undo", "nothing to undo");
    REPLY("max7219", "The chips are: vk1616");
    SAY(" VK 1628\t");
    REPLY("0", "from 1 to 16");
    REPLY("260", "from 1 to 16");
    REPLY("four", "such as 4");
    REPLY("4", "Digits count from 1");
    REPLY("5a", "from 1 to 4");
    REPLY("257a", "from 1 to 4");
    REPLY("a", "from 1 to 4");
    REPLY("done", "Not found: digit 1 digit 2");
    static const char *const nonsense[] = {"1h", "1a2", "1n", "\xFF\x01é"};
    for (int i = 0; i < COUNT_OF(nonsense); i++)
        REPLY(nonsense[i], "not an answer");
    char flood[301] = "1a";
    memset(flood + 2, '1', sizeof flood - 3);
    REPLY(flood, "  1a1111111111...\r\nSorry");
    CHECK(person_is_asked(&person, "What is lit"));
    CHECK_INT(desk_chip(desk)->view.lit[0], 1);

    test("an answer that contradicts an earlier one is refused");
    SAY("a1");
    REPLY("1a", "does not fit an earlier answer");
    SAY("1 B");
    REPLY("2c", "does not fit an earlier answer");
    SAY("1dp");
    REPLY("1.", "does not fit an earlier answer");

    test("undo goes back answer by answer, and restart to the first question");
    SAY("u", "U");
    CHECK_INT(desk_chip(desk)->view.lit[0], 2);
    SAY("restart");
    CHECK(person_is_asked(&person, "Which chip"));
    SEE(desk, "", 0);
    desk_close(desk);
}

static void typing(void) {
    test("a terminal may send each key as it is typed, and a backspace");
    sit("uno", "vk1628", "straight");
    desk_forget_serial(desk);
    for (const char *key = "tm169\b28"; *key; key++) {
        sim_serial_send(desk->sim, key, 1);
        sim_run_ms(desk->sim, 150);
    }
    CHECK_STR(desk->serial, "");
    REPLY("", "  tm1628\r\nHow many digits");
    desk_close(desk);
}

static void plain_board(void) {
    test("four plain digits take 32 questions about LEDs, here on a Leonardo");
    sit("leonardo", "vk1628", "straight");
    desk_board(desk)->key_count = 0;
    if (person_finish(&person))
        READ(desk,
             "VK16_PANEL(panel,\r\n"
             "    VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4),\r\n"
             "    VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5,\r\n"
             "        VK16_SEG6, VK16_SEG7),\r\n"
             "    VK16_DP(VK16_SEG8));\r\n"
             "VK16xx display(vk16_vk1628, panel, 2, 3, 4);\r\n",
             0);
    CHECK_INT(person.led_questions, 32);
    desk_close(desk);
}

static void wrong_answers(void) {
    test("done skips the rest, and two segments that were mixed up show in the last check");
    sit("uno", "vk1628", "straight");
    const board_t real = *desk_board(desk);
    for (int digit = 0; digit < 4; digit++) {
        board_led_t *mistaken = desk_board(desk)->digits[digit].segments;
        mistaken[SEGMENT_A] = real.digits[digit].segments[SEGMENT_D];
        mistaken[SEGMENT_D] = real.digits[digit].segments[SEGMENT_A];
    }
    SAY("vk1628", "4");
    for (int asked = 0; asked < 40 && !strstr(desk->serial, "The digits are known"); asked++)
        person_name_led(&person);
    CHECK(person_is_asked(&person, "What is lit"));
    REPLY("done", "Does it read 2457?");
    CHECK(!board_shows(&real, desk_chip(desk), "2457"));
    REPLY("no", "Then an answer was wrong");

    test("a digit that never lights is named, and nothing is printed");
    SAY("restart", "vk1628", "5");
    person_name_leds(&person);
    READ(desk, "Not found: digit 5\r\n", 0);
    REPLY("done", "Sorry");
    desk_close(desk);
}

static void odd_boards(void) {
    test("a colon on a two-wire chip's control bit is found");
    sit("uno", "tm1650", "straight");
    person.control_colon = true;
    desk_board(desk)->key_count = 0;
    for (int digit = 0; digit < 4; digit++)
        desk_board(desk)->digits[digit].segments[SEGMENT_DP] = (board_led_t){0};
    if (person_finish(&person))
        READ(desk, "VK16_COLON(2, VK16_CONTROL_LED));\r\nVK16xx display(vk16_tm1650, panel, 2, 3);",
             0);
    desk_close(desk);

    test("a segment whose LED is dead on one digit is found on the next");
    sit("uno", "vk1616", "straight");
    desk_board(desk)->digits[0].segments[SEGMENT_C] = (board_led_t){0};
    SAY("vk1616", "4");
    person_name_leds(&person);
    CHECK(person_is_asked(&person, "Does it read"));
    REPLY("y", "VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4");
    desk_close(desk);

    test("a chip that does not answer is reported");
    sit("uno", "vk1628", "straight");
    chip_plug(desk_chip(desk), false);
    REPLY("vk1628", "Warning: no chip answers");
    desk_close(desk);
}

/* With no LED on the board, the questions must still go through all that the chip can light. */
static void every_led(const chip_model_t *model) {
    test("every LED of a %s is tried", model->name);
    sit("uno", model->name, "straight");
    SAY(model->name, "1");
    uint16_t tried[MODEL_MAX_GRIDS] = {0};
    for (int asked = 0; asked < 200 && !person_is_asked(&person, "Check the chip"); asked++) {
        for (int grid = 0; grid < MODEL_MAX_GRIDS; grid++)
            tried[grid] |= desk_chip(desk)->view.lit[grid];
        SAY("n");
    }
    for (int grid = 1; grid <= MODEL_MAX_GRIDS; grid++)
        for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
            CHECKF((tried[grid - 1] >> (seg - 1) & 1) == model_has_led(model, grid, seg),
                   "GRID%d/SEG%d", grid, seg);
    desk_close(desk);
}

int main(void) {
    bad_answers();
    typing();
    plain_board();
    wrong_answers();
    odd_boards();
    for (int i = 0; i < chip_model_count; i++)
        if (!(chip_models[i].interface->rules & RULE_I2C))
            every_led(&chip_models[i]);
    return tests_done();
}
