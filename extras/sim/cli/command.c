#include "cli/command.h"

#include <string.h>

enum {
    MAX_WORDS = 256,
    WORDS_PER_DISPLAY = 14,
    MAX_ADDED = 2 + BUS_MAX_CHIPS * WORDS_PER_DISPLAY
};

typedef struct {
    char *word[MAX_ADDED + MAX_WORDS];
    int count;
} words_t;

static bool is_option(const char *word, const char *name) {
    return strcspn(word, "=") == strlen(name) && !strncmp(word, name, strlen(name));
}

static bool has_option(const words_t *words, const char *name) {
    for (int i = 0; i < words->count; i++)
        if (is_option(words->word[i], name))
            return true;
    return false;
}

static void add_option(words_t *words, const char *name, const char *value) {
    words->word[words->count++] = (char *)name;
    words->word[words->count++] = (char *)value;
}

/* Copies the words but for --board, and returns its value. For a sketch that may be any board that
 * the builder knows, and the builder then tells the MCU and the clock. */
static const char *take_board(words_t *rest, int count, char **words) {
    const char *board = "uno";
    for (int i = 0; i < count; i++) {
        const char *equals = strchr(words[i], '=');
        if (is_option(words[i], "--board") && (equals || i + 1 < count))
            board = equals ? equals + 1 : words[++i];
        else
            rest->word[rest->count++] = words[i];
    }
    return board;
}

static bool add_wiring(words_t *found, command_t *command, int index, sim_error_t *error) {
    const char *wiring = sketch_wiring(&command->sketch, index, error);
    if (!wiring)
        return false;
    add_option(found, "--wiring", wiring);
    snprintf(command->digits[index], sizeof *command->digits, "%d",
             command->sketch.probed.displays[index].board.digit_count);
    if (text_is(wiring, "straight") || text_is(wiring, "anode"))
        add_option(found, "--digits", command->digits[index]);
    return true;
}

static bool add_displays(words_t *found, const words_t *typed, command_t *command,
                         sim_error_t *error) {
    const probed_t *probed = &command->sketch.probed;
    if (!sketch_find_displays(&command->sketch, &command->options.setup, error))
        return false;
    for (int i = 0; i < probed->count; i++) {
        const probed_display_t *display = &probed->displays[i];
        add_option(found, "--chip", display->model->name);
        add_option(found, "--dio", display->dio);
        add_option(found, "--clk", display->clk);
        if (*display->stb)
            add_option(found, "--stb", display->stb);
        snprintf(command->addresses[i], sizeof *command->addresses, "0x%X",
                 (unsigned)display->i2c_address);
        if (display->i2c_address)
            add_option(found, "--i2c-address", command->addresses[i]);
        bool typed_for_it = i == probed->count - 1 && has_option(typed, "--wiring");
        if (!typed_for_it && !add_wiring(found, command, i, error))
            return false;
    }
    return true;
}

static void print_command(const words_t *words) {
    fputs("vk16sim", stderr);
    for (int i = 0; i < words->count; i++)
        fprintf(stderr, strchr(words->word[i], ' ') ? " '%s'" : " %s", words->word[i]);
    fputc('\n', stderr);
}

bool command_parse(command_t *command, int count, char **words, sim_error_t *error) {
    options_t *options = &command->options;
    words_t typed = {0}, all = {0};
    const char *board = count <= MAX_WORDS ? take_board(&typed, count - 1, words + 1) : NULL;
    if (!options_parse(options, typed.count, typed.word, error) && board)
        return false;
    const char *path = options->setup.config.firmware;
    if (options->help || options->version || !sketch_is_at(path))
        return options_parse(options, count - 1, words + 1, error);

    built_sketch_t *built = &command->sketch.built;
    command->sketch.path = path;
    if (!builder_run(built, words[0], board, path, !has_option(&typed, "--chip"), error))
        return false;
    snprintf(command->hz, sizeof command->hz, "%lu", (unsigned long)built->hz);
    if (!has_option(&typed, "--mhz"))
        add_option(&all, "--hz", command->hz);
    if (*built->probe && !add_displays(&all, &typed, command, error))
        return false;
    for (int i = 0; i < typed.count; i++)
        all.word[all.count++] = typed.word[i] == path ? built->firmware : typed.word[i];
    if (!options->quiet)
        print_command(&all);
    return options_parse(options, all.count, all.word, error);
}

void command_release_files(command_t *command) {
    if (command->sketch.path)
        builder_unlock(&command->sketch.built);
}
