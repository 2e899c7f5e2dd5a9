/* PanelFinder from end to end: someone answers for a scrambled board, and the description that it
 * prints is compiled and must drive that board. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "person.h"
#include "scramble.h"

#define PASTED FIRMWARE "/found"

static const struct {
    recipe_t recipe;
    const char *line_end;
    bool slips;
} sessions[] = {
    /* chip, anode, grids, digits, dots, colon LEDs, icons, keys */
    {{"vk1628", false, 7, 5, DOTS_ANYWHERE, 2, 3, 5}, "\n", true},
    {{"vk1668", false, 4, 4, DOTS_ON_ONE_PIN, 1, 1, 2}, "\r", false},
    {{"tm1628", true, 7, 7, DOTS_ANYWHERE, 1, 4, 3}, "\r\n", true},
    {{"vk1618", false, 5, 4, NO_DOTS, 1, 1, 5}, "", true},
    {{"tm1618", true, 7, 4, NO_DOTS, 2, 1, 0}, "\n", false},
    {{"vk1620", false, 6, 3, DOTS_ON_ONE_PIN, 0, 2, 0}, "\r\n", false},
    {{"vk1624", true, 7, 11, NO_DOTS, 0, 0, 0}, "\r", false},
    {{"tm1624", false, 5, 1, DOTS_ANYWHERE, 0, 1, 0}, "\n", false},
    {{"vk1616", false, 4, 3, NO_DOTS, 2, 1, 0}, "\n", false},
    {{"tm1638", true, 8, 8, DOTS_ON_ONE_PIN, 0, 2, 7}, "\n", false},
    {{"vk1650", false, 4, 4, DOTS_ANYWHERE, 1, 0, 4}, "\r\n", true},
    {{"tm1637", false, 6, 5, DOTS_ON_ONE_PIN, 2, 1, 3}, "\n", false},
    {{"tm1640", false, 16, 13, DOTS_ANYWHERE, 1, 2, 0}, "\n", false},
    {{"tm1629a", true, 8, 16, NO_DOTS, 1, 0, 0}, "\n", false},
};

enum {
    SESSIONS = COUNT_OF(sessions)
};

static person_t people[SESSIONS];

static void paste(FILE *header, int index, const char *printed) {
    const char *start = strstr(printed, "VK16_PANEL(");
    const char *end = strstr(printed, "Finished.");
    if (CHECK(start && end))
        fprintf(header, "namespace board%d {\n%.*s}\n", index, (int)(end - start), start);
}

static void check_stack(desk_t *desk) {
    const symbol_t *end = sim_symbol(desk->sim, "__bss_end");
    const int spare = end ? (int)sim_lowest_sp(desk->sim) - (int)end->address : -1;
    CHECKF(spare >= 128, "the stack came within %d bytes of the variables", spare);
}

static bool survey(int index, FILE *header) {
    person_t *person = &people[index];
    const recipe_t *recipe = &sessions[index].recipe;
    test("PanelFinder surveys a scrambled %s", recipe->chip);
    *person = (person_t){
        .line_end = sessions[index].line_end, .slips = sessions[index].slips, .shouts = index % 2};
    person_sit(person, "uno", recipe->chip);
    *desk_board(&person->desk) = scrambled_board(recipe);
    const bool finished = person_finish(person);
    if (finished)
        paste(header, index, person->desk.serial);
    check_stack(&person->desk);
    desk_close(&person->desk);
    return finished;
}

__attribute__((format(printf, 2, 3))) static long perform(desk_t *desk, const char *format, ...) {
    char line[64];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    desk_forget_serial(desk);
    sim_serial_send(desk->sim, line, strlen(line));
    return READ(desk, "\n", 500) ? strtol(desk->serial + 1, NULL, 10) : -1;
}

static void show(desk_t *desk, const char *text) {
    CHECK_INT(perform(desk, "s%s\n", text), 0);
    SEE(desk, text, 0);
}

/* Every numeral on every digit; then each dot and colon alone. */
static void check_text(desk_t *desk) {
    const board_t *board = desk_board(desk);
    char text[BOARD_MAX_DIGITS + 2] = "";
    for (int first = 0; first < 10; first++) {
        for (int digit = 0; digit < board->digit_count; digit++)
            text[digit] = (char)('0' + (first + digit) % 10);
        show(desk, text);
    }
    for (int digit = 0; digit < board->digit_count; digit++) {
        snprintf(text, sizeof text, "%.*s.", digit + 1, "1234567890123456");
        if (board->digits[digit].segments[SEGMENT_DP].grid)
            show(desk, text);
        text[digit + 1] = ':';
        if (board->digits[digit].colon[0].grid) {
            show(desk, text);
            CHECK(board_colon(board, desk_chip(desk), digit));
        }
    }
}

static void use(int index) {
    const person_t *person = &people[index];
    const char *chip = sessions[index].recipe.chip;
    test("the description of the %s drives its digits, dots, colon, icons and keys", chip);
    const char *stb = model_find(chip)->interface->two_wire ? NULL : "4";
    const sim_chip_config_t chips[2] = {{.model = chip, .dio = "2", .clk = "3", .stb = stb}};
    static desk_t desk;
    desk_open(&desk, "uno", "found", chips);
    const board_t *board = &person->desk.boards[0];
    desk.boards[0] = *board;

    CHECK_INT(perform(&desk, "b%d\n", index), 0);
    check_text(&desk);
    for (int icon = 0; icon < board->icon_count; icon++) {
        CHECK(!board_lit(desk_chip(&desk), board->icons[icon].led));
        CHECK_INT(perform(&desk, "i%d\n", person->icon_numbers[icon]), 0);
        CHECK(board_lit(desk_chip(&desk), board->icons[icon].led));
    }
    for (int key = 0; key < board->key_count; key++) {
        desk_key(&desk, key, true);
        sim_run_ms(desk.sim, stb ? 20 : 90);
        CHECK_INT(perform(&desk, "k\n"), 1L << key);
        desk_key(&desk, key, false);
    }
    desk_close(&desk);
}

int main(void) {
    mkdir(PASTED, 0777);
    FILE *header = fopen(PASTED "/found.h", "w");
    if (!header) {
        perror(PASTED "/found.h");
        return 1;
    }
    bool all = true;
    for (int index = 0; index < SESSIONS; index++)
        all &= survey(index, header);
    fprintf(header, "VK16xx *const DISPLAYS[] = {");
    for (int index = 0; index < SESSIONS; index++)
        fprintf(header, "&board%d::display, ", index);
    fprintf(header, "};\n");

    test("the descriptions compile as they were printed");
    fflush(stdout);
    if (CHECK(!fclose(header)) && CHECK(all) &&
        CHECK(!system("cp test/arduino/found.cpp " PASTED " && test/arduino/build uno " PASTED
                      "/found.cpp " FIRMWARE "/uno/found.elf")))
        for (int index = 0; index < SESSIONS; index++)
            use(index);
    return tests_done();
}
