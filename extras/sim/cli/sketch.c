#include "cli/sketch.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board/describe.h"
#include "cli/builder.h"
#include "cli/message.h"
#include "cli/probe.h"

enum {
    MAX_WORDS = 256,
    WORDS_PER_DISPLAY = 14,
    MAX_ADDED = 2 + BUS_MAX_CHIPS * WORDS_PER_DISPLAY
};

typedef struct {
    char *word[MAX_ADDED + MAX_WORDS];
    int count;
} words_t;

/* The options point into these for as long as the program runs. */
static built_sketch_t built = {.lock = -1};
static probed_t probed;
static struct {
    path_t wiring;
    char digits[12], address[12];
} texts[BUS_MAX_CHIPS];
static char hz_text[12];

static bool ends_in(const char *text, const char *ending) {
    size_t length = strlen(text);
    return length > strlen(ending) && text_is(text + length - strlen(ending), ending);
}

static bool is_folder(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

static bool is_sketch(const char *path) {
    return path && (ends_in(path, ".ino") || ends_in(path, ".pde") || is_folder(path));
}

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

/* The first file named *.wiring in the sketch's folder, in alphabetical order. */
static bool find_own_wiring(path_t wiring, const char *sketch) {
    const char *slash = strrchr(sketch, '/');
    int length = is_folder(sketch) ? (int)strlen(sketch) : slash ? (int)(slash - sketch) : 0;
    path_t folder;
    snprintf(folder, sizeof folder, "%.*s", length ? length : 1, length ? sketch : ".");
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    bool found = false;
    for (int i = 0; i < count; i++) {
        sim_error_t too_long;
        if (!found && ends_in(entries[i]->d_name, ".wiring"))
            found = builder_path(wiring, folder, entries[i]->d_name, &too_long);
        free(entries[i]);
    }
    free(entries);
    return found;
}

static bool write_wiring(path_t wiring, int index, sim_error_t *error) {
    char name[32];
    snprintf(name, sizeof name, "display%d.wiring", index + 1);
    if (!builder_path(wiring, built.folder, name, error))
        return false;
    FILE *file = fopen(wiring, "w");
    if (file)
        board_write(&probed.displays[index].board, probed.displays[index].model, file);
    return (file && fclose(file) == 0) || sim_fail(error, "%s: %s", wiring, strerror(errno));
}

static const char *built_in_wiring(const probed_display_t *display) {
    return display->board.digit_count ? board_built_in_like(&display->board, display->model)
                                      : "dots";
}

/* A wiring file beside the sketch can only be meant for a display if just one has a board of its
 * own. That file says how the board really is, so it comes before what the sketch believes. */
static bool add_wiring(words_t *found, int index, const char *sketch, sim_error_t *error) {
    const probed_display_t *display = &probed.displays[index];
    const char *name = built_in_wiring(display);
    if (name) {
        add_option(found, "--wiring", name);
        snprintf(texts[index].digits, sizeof texts->digits, "%d", display->board.digit_count);
        if (text_is(name, "straight") || text_is(name, "anode"))
            add_option(found, "--digits", texts[index].digits);
        return true;
    }
    int own_boards = 0;
    for (int i = 0; i < probed.count; i++)
        own_boards += !built_in_wiring(&probed.displays[i]);
    add_option(found, "--wiring", texts[index].wiring);
    return (own_boards == 1 && find_own_wiring(texts[index].wiring, sketch)) ||
           write_wiring(texts[index].wiring, index, error);
}

static bool add_displays(words_t *found, const words_t *typed, const options_t *options,
                         sim_error_t *error) {
    const char *sketch = options->config.firmware;
    sim_config_t config = sim_defaults();
    config.rtc = options->config.rtc; /* a sketch may wait for its clock chip before it begins */
    config.firmware = built.probe;
    config.hz = built.hz;
    if (!probe_run(&probed, &config, error))
        return sim_fail_in(error, "%s", sketch);
    if (!probed.count)
        message_complain("no display began in the sketch's first 5 s. Either begin() was not "
                         "called, or it refused a pin, the number of digits or the panel. If the "
                         "display begins later, give --chip, --dio, --clk and --stb");
    for (int i = 0; i < probed.count; i++) {
        const probed_display_t *display = &probed.displays[i];
        add_option(found, "--chip", display->model->name);
        add_option(found, "--dio", display->dio);
        add_option(found, "--clk", display->clk);
        if (*display->stb)
            add_option(found, "--stb", display->stb);
        snprintf(texts[i].address, sizeof texts->address, "0x%X", (unsigned)display->i2c_address);
        if (display->i2c_address)
            add_option(found, "--i2c-address", texts[i].address);
        bool typed_for_it = i == probed.count - 1 && has_option(typed, "--wiring");
        if (!typed_for_it && !add_wiring(found, i, sketch, error))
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

bool sketch_parse_options(options_t *options, int count, char **words, sim_error_t *error) {
    words_t typed = {0}, all = {0};
    const char *board = count <= MAX_WORDS ? take_board(&typed, count - 1, words + 1) : NULL;
    if (!options_parse(options, typed.count, typed.word, error) && board)
        return false;
    const char *sketch = options->config.firmware;
    if (options->help || options->version || !is_sketch(sketch))
        return options_parse(options, count - 1, words + 1, error);

    if (!builder_run(&built, words[0], board, sketch, !has_option(&typed, "--chip"), error))
        return false;
    snprintf(hz_text, sizeof hz_text, "%lu", (unsigned long)built.hz);
    if (!has_option(&typed, "--mhz"))
        add_option(&all, "--hz", hz_text);
    if (*built.probe && !add_displays(&all, &typed, options, error))
        return false;
    for (int i = 0; i < typed.count; i++)
        all.word[all.count++] = typed.word[i] == sketch ? built.firmware : typed.word[i];
    if (!options->quiet)
        print_command(&all);
    return options_parse(options, all.count, all.word, error);
}

void sketch_release_files(void) {
    if (built.lock >= 0)
        builder_unlock(&built);
}
