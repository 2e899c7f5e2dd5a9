#include "sketch/sketch.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board/describe.h"
#include "report/message.h"

static bool ends_in(const char *text, const char *ending) {
    size_t length = strlen(text);
    return length > strlen(ending) && text_is(text + length - strlen(ending), ending);
}

static bool is_folder(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

bool sketch_is_at(const char *path) {
    return path && (ends_in(path, ".ino") || ends_in(path, ".pde") || is_folder(path));
}

bool sketch_find_displays(sketch_t *sketch, const session_setup_t *circuit, sim_error_t *error) {
    sim_config_t config = sim_defaults();
    config.rtc = circuit->config.rtc;
    config.firmware = sketch->built.probe;
    config.hz = sketch->built.hz;
    if (!probe_run(&sketch->probed, &config, &circuit->accessories, error))
        return sim_fail_in(error, "%s", sketch->path);
    if (!sketch->probed.count)
        message_complain("no display began in the sketch's first 5 s. Either begin() was not "
                         "called, or it refused a pin, the number of digits or the panel. If the "
                         "display begins later, or is a TM1637Display, give --chip and its pins");
    return true;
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

static bool write_wiring(sketch_t *sketch, int index, sim_error_t *error) {
    const probed_display_t *display = &sketch->probed.displays[index];
    char *wiring = sketch->wiring_files[index];
    char name[32];
    snprintf(name, sizeof name, "display%d.wiring", index + 1);
    if (!builder_path(wiring, sketch->built.folder, name, error))
        return false;
    FILE *file = fopen(wiring, "w");
    if (file)
        board_write(&display->board, display->model, file);
    return (file && fclose(file) == 0) || sim_fail(error, "%s: %s", wiring, strerror(errno));
}

static const char *built_in_wiring(const probed_display_t *display) {
    const board_t *board = &display->board;
    return board->digit_count || board->row_count ? board_built_in_like(board, display->model)
                                                  : "dots";
}

/* A wiring file beside the sketch can only be meant for a display if just one has a board of its
 * own. That file says how the board really is, so it comes before what the sketch believes. */
const char *sketch_wiring(sketch_t *sketch, int index, sim_error_t *error) {
    const probed_t *probed = &sketch->probed;
    const char *name = built_in_wiring(&probed->displays[index]);
    if (name)
        return name;
    int own_boards = 0;
    for (int i = 0; i < probed->count; i++)
        own_boards += !built_in_wiring(&probed->displays[i]);
    char *file = sketch->wiring_files[index];
    bool found = own_boards == 1 && find_own_wiring(file, sketch->path);
    return found || write_wiring(sketch, index, error) ? file : NULL;
}
