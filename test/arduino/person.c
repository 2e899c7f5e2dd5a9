#include "person.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    PATIENCE_MS = 2000,
    MOST_QUESTIONS = 200
};

typedef struct {
    int count;
    char name[16]; /* of the last one */
    int icon;      /* or -1 */
} sight_t;

static void notice(sight_t *sight, int digit, char what) {
    sight->count++;
    snprintf(sight->name, sizeof sight->name, "%d%c", digit + 1, what);
}

static sight_t look(person_t *person) {
    const board_t *board = desk_board(&person->desk);
    const chip_t *chip = desk_chip(&person->desk);
    sight_t sight = {.name = "n", .icon = -1};
    for (int digit = 0; digit < board->digit_count; digit++) {
        for (int segment = SEGMENT_A; segment <= SEGMENT_DP; segment++)
            if (board_lit(chip, board->digits[digit].segments[segment]))
                notice(&sight, digit, "abcdefg."[segment]);
        const board_led_t *colon = board->digits[digit].colon;
        if (board_lit(chip, colon[0]) || board_lit(chip, colon[1]))
            notice(&sight, digit, ':');
    }
    if (person->control_colon && chip->seven_segment)
        notice(&sight, 1, ':');
    for (int icon = 0; icon < board->icon_count; icon++)
        if (board_lit(chip, board->icons[icon].led))
            sight = (sight_t){sight.count + 1, "i", icon};
    return sight;
}

/* The last whole line, or "" while one is still coming. */
static const char *last_line(const desk_t *desk) {
    size_t start = desk->serial_length;
    if (!start || desk->serial[--start] != '\n')
        return "";
    while (start && desk->serial[start - 1] != '\n')
        start--;
    return desk->serial + start;
}

bool person_is_asked(const person_t *person, const char *words) {
    return !strncmp(last_line(&person->desk), words, strlen(words));
}

static bool await_question(person_t *person) {
    static const char *const questions[] = {"Which chip",  "How many",       "What is lit",
                                            "Is anything", "Does it read",   "Press the key",
                                            "Finished.",   "Check the chip", "Then an answer"};
    for (int ms = 0; ms < PATIENCE_MS && sim_run_ms(person->desk.sim, 1); ms++)
        for (int i = 0; i < COUNT_OF(questions); i++)
            if (person_is_asked(person, questions[i]))
                return true;
    return CHECKF(false, "no question came, only \"%s\"", person->desk.serial);
}

void person_sit(person_t *person, const char *arduino, const char *chip) {
    const char *stb = model_find(chip)->interface->two_wire ? NULL : "4";
    const sim_chip_config_t chips[2] = {{.model = chip, .dio = "2", .clk = "3", .stb = stb}};
    desk_open(&person->desk, arduino, "PanelFinder", chips);
    await_question(person);
}

bool person_say(person_t *person, const char *text) {
    char line[512];
    snprintf(line, sizeof line, "%s%s", text, person->line_end);
    for (char *letter = line; person->shouts && *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    desk_forget_serial(&person->desk);
    return CHECK(sim_serial_send(person->desk.sim, line, strlen(line))) && await_question(person);
}

static bool was_refused(const person_t *person) {
    return strstr(person->desk.serial, "Sorry");
}

static bool answer(person_t *person, const char *text) {
    return person_say(person, text) && CHECKF(!was_refused(person), "%s", person->desk.serial);
}

/* A wrong answer is refused or else undone. Either way, the same LEDs must be lit afterwards. */
static bool slip(person_t *person) {
    static const char *const wrong[] = {"1a", "2g", "1.", "2:", "i", "n", "y", "12a", "u?"};
    const chip_view_t before = desk_chip(&person->desk)->view;
    return person_say(person, wrong[random_below(COUNT_OF(wrong))]) &&
           (was_refused(person) || answer(person, "u")) &&
           CHECK(!memcmp(&before, &desk_chip(&person->desk)->view, sizeof before));
}

bool person_name_led(person_t *person) {
    const sight_t sight = look(person);
    if (person_is_asked(person, "Is anything"))
        return answer(person, sight.count ? "y" : "n");
    if (!CHECKF(sight.count <= 1, "%d LEDs are lit at once", sight.count) ||
        !answer(person, sight.name))
        return false;
    if (sight.icon < 0)
        return true;
    const char *named = strstr(person->desk.serial, "That is icon ");
    if (named)
        person->icon_numbers[sight.icon] = (int)strtol(named + strlen("That is icon "), NULL, 10);
    return CHECK(named);
}

bool person_name_leds(person_t *person) {
    while (person_is_asked(person, "What is lit") || person_is_asked(person, "Is anything"))
        if (!CHECK(++person->led_questions < MOST_QUESTIONS) ||
            (person->slips && !random_below(6) && !slip(person)) || !person_name_led(person))
            return false;
    return true;
}

static bool press(person_t *person, int key) {
    desk_forget_serial(&person->desk);
    desk_key(&person->desk, key, true);
    const bool asked = await_question(person);
    desk_key(&person->desk, key, false);
    sim_run_ms(person->desk.sim, 2 * desk_chip(&person->desk)->model->interface->scan_ms + 30);
    return asked;
}

static bool name_keys(person_t *person) {
    const int keys = desk_board(&person->desk)->key_count;
    if (person->slips && keys > 1 && !(press(person, 1) && answer(person, "undo")))
        return false;
    for (int key = 0; key < keys; key++)
        if (!press(person, key) || !CHECKF(!was_refused(person), "%s", person->desk.serial))
            return false;
    if (person->slips && keys && !(press(person, 0) && READ(&person->desk, "number already", 0)))
        return false;
    return answer(person, "done");
}

bool person_finish(person_t *person) {
    desk_t *desk = &person->desk;
    char digits[16], reading[BOARD_MAX_DIGITS + 1];
    snprintf(digits, sizeof digits, "%d", desk_board(desk)->digit_count);
    if (!answer(person, desk_chip(desk)->model->name) || !answer(person, digits) ||
        !person_name_leds(person) ||
        !CHECKF(sscanf(last_line(desk), "Does it read %16[0-9]", reading) == 1, "%s", desk->serial))
        return false;
    return SEE(desk, reading, 0) && answer(person, "y") &&
           (!model_keys(desk_chip(desk)->model) || name_keys(person)) && READ(desk, "Finished.", 0);
}
