#include "sketch/builder.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define SCRIPT "extras/sim/build-sketch"

enum {
    MOST_WAITING_MINUTES = 10,
    TRIES_PER_SECOND = 10
};

bool builder_path(path_t path, const char *folder, const char *name, sim_error_t *error) {
    return snprintf(path, sizeof(path_t), "%s/%s", folder, name) < (int)sizeof(path_t) ||
           sim_fail(error, "the path of %s is too long", name);
}

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

/* The folder that the command's file is really in, for the caller to free; or NULL. */
static char *folder_of_command(const char *command) {
    char *file = strchr(command, '/') ? realpath(command, NULL) : NULL;
    for (const char *rest = setting("PATH"); !file && rest && *rest;) {
        int length = (int)strcspn(rest, ":");
        path_t candidate;
        snprintf(candidate, sizeof candidate, "%.*s/%s", length ? length : 1, length ? rest : ".",
                 command);
        file = access(candidate, X_OK) == 0 ? realpath(candidate, NULL) : NULL;
        rest += length + (rest[length] == ':');
    }
    if (file)
        *strrchr(file, '/') = 0;
    return file;
}

/* An installed command is in PREFIX/bin, and that of a checkout in its build folder. */
static bool find_script(path_t script, const char *command, sim_error_t *error) {
    static const char *const places[] = {"../share/vk16sim/" SCRIPT, "../" SCRIPT};
    if (setting("VK16SIM_HOME"))
        return builder_path(script, setting("VK16SIM_HOME"), SCRIPT, error);
    char *folder = folder_of_command(command);
    bool found = false;
    for (int i = 0; folder && !found && i < COUNT_OF(places); i++)
        found = builder_path(script, folder, places[i], error) && access(script, X_OK) == 0;
    free(folder);
    return found ||
           sim_fail(error, "to build a sketch, vk16sim needs the folder share/vk16sim that "
                           "\"make install\" puts beside its bin folder");
}

/* Each board has a folder of its own, so that its core is compiled once. */
static bool choose_folder(path_t folder, const char *board, sim_error_t *error) {
    char name[64];
    snprintf(name, sizeof name, "%s", board);
    for (char *c = name; *c; c++)
        *c = isalnum((unsigned char)*c) ? (char)tolower((unsigned char)*c) : '-';
    if (setting("VK16SIM_BUILD"))
        return builder_path(folder, setting("VK16SIM_BUILD"), name, error);
    const char *cache = setting("XDG_CACHE_HOME");
    if (!cache && !setting("HOME"))
        return sim_fail(error, "there is no HOME to build the sketch in; set VK16SIM_BUILD");
    path_t top;
    return builder_path(top, cache ? cache : setting("HOME"), cache ? "vk16sim" : ".cache/vk16sim",
                        error) &&
           builder_path(folder, top, name, error);
}

static bool cannot_build(const built_sketch_t *built, const char *reason, sim_error_t *error) {
    return sim_fail(error, "cannot build in %s: %s; set VK16SIM_BUILD to another folder",
                    built->folder, reason);
}

/* Runs that share a folder take turns. */
static bool take_lock(const built_sketch_t *built, sim_error_t *error) {
    const struct timespec pause = {.tv_nsec = 1000000000 / TRIES_PER_SECOND};
    struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    for (int tries = 0; fcntl(built->lock, F_SETLK, &whole_file) != 0; tries++) {
        if (errno != EACCES && errno != EAGAIN)
            return cannot_build(built, strerror(errno), error);
        if (tries == MOST_WAITING_MINUTES * 60 * TRIES_PER_SECOND)
            return cannot_build(built, "another vk16sim is still using it", error);
        if (tries == TRIES_PER_SECOND)
            fprintf(stderr,
                    "vk16sim: waiting up to %d minutes for another vk16sim to finish with %s\n",
                    MOST_WAITING_MINUTES, built->folder);
        nanosleep(&pause, NULL);
    }
    return true;
}

static bool make_and_lock_folder(built_sketch_t *built, sim_error_t *error) {
    path_t path;
    if (!builder_path(path, built->folder, "lock", error))
        return false;
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = 0;
        mkdir(path, 0777); /* if this fails, so does the open below */
        *slash = '/';
    }
    built->lock = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    return built->lock >= 0 ? take_lock(built, error) : cannot_build(built, strerror(errno), error);
}

static bool run_script(const char *const *words, sim_error_t *error) {
    pid_t child = fork();
    if (child == 0) {
        dup2(STDERR_FILENO, STDOUT_FILENO);
        execv(words[0], (char *const *)words);
        perror(words[0]);
        _exit(127);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        return sim_fail(error, "cannot run %s: %s", words[0], strerror(errno));
    return status == 0 || sim_fail(error, "the sketch was not built");
}

static bool read_clock(built_sketch_t *built, sim_error_t *error) {
    path_t path;
    char *text = builder_path(path, built->folder, "hz", error) ? text_read(path, error) : NULL;
    if (!text)
        return false;
    built->hz = (uint32_t)strtoul(text, NULL, 10);
    free(text);
    return built->hz || sim_fail(error, "the board does not name its clock");
}

bool builder_run(built_sketch_t *built, const char *command, const char *board, const char *sketch,
                 bool with_probe, sim_error_t *error) {
    path_t script;
    const char *const words[] = {
        script, board, sketch, built->folder, with_probe ? "--probe" : NULL, NULL};
    if (!find_script(script, command, error) || !choose_folder(built->folder, board, error) ||
        !make_and_lock_folder(built, error) || !run_script(words, error) ||
        !builder_path(built->firmware, built->folder, "firmware.elf", error) ||
        !builder_path(built->probe, built->folder, "probe.elf", error))
        return false;
    if (access(built->probe, R_OK) != 0)
        built->probe[0] = 0;
    return read_clock(built, error);
}

void builder_unlock(built_sketch_t *built) {
    close(built->lock);
}
