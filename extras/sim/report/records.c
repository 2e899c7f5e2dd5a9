#include "report/records.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "files/eeprom.h"
#include "report/message.h"
#include "report/picture.h"

static bool is_among(const char *path, const char *const *others, int count) {
    struct stat one, other;
    if (stat(path, &one) != 0 || !S_ISREG(one.st_mode))
        return false;
    for (int i = 0; i < count; i++)
        if (others[i] && !stat(others[i], &other) && one.st_dev == other.st_dev &&
            one.st_ino == other.st_ino)
            return true;
    return false;
}

static bool is_free(const char *path, const char *const *inputs, int input_count,
                    const char *const *outputs, int output_count, sim_error_t *error) {
    if (is_among(path, inputs, input_count))
        return sim_fail(error, "%s is an input, and would be overwritten", path);
    return !is_among(path, outputs, output_count) ||
           sim_fail(error, "%s is given to two options", path);
}

bool records_open(records_t *records, const records_setup_t *setup, const char *const *inputs,
                  int input_count, sim_error_t *error) {
    *records = (records_t){.setup = setup};
    for (int kind = 0; kind < RECORD_KINDS; kind++) {
        const char *path = setup->paths[kind];
        if (!path)
            continue;
        if (!is_free(path, inputs, input_count, setup->paths, kind, error))
            return false;
        records->files[kind] = strcmp(path, "-") != 0 ? fopen(path, "w") : stdout;
        if (!records->files[kind])
            return sim_fail(error, "%s: %s", path, strerror(errno));
    }
    const char *eeprom = setup->eeprom_path;
    return !eeprom ||
           (is_free(eeprom, inputs + 1, input_count - 1, setup->paths, RECORD_KINDS, error) &&
            eeprom_may_save(eeprom, error));
}

bool records_take_stdout(const records_setup_t *setup) {
    for (int kind = 0; kind < RECORD_KINDS; kind++)
        if (kind != RECORD_TRACE && setup->paths[kind] && !strcmp(setup->paths[kind], "-"))
            return true;
    return false;
}

void records_start(records_t *records, session_t *session) {
    FILE *const *files = records->files;
    if (files[RECORD_TRACE])
        records->trace = trace_start(session, files[RECORD_TRACE], records->setup->edges);
    if (files[RECORD_VCD])
        records->vcd = vcd_start(session, files[RECORD_VCD]);
    if (files[RECORD_PICTURE] || files[RECORD_ANIMATION])
        records->film = film_start(session);
    if (files[RECORD_DIAGRAM])
        records->diagram = diagram_start(session);
}

static void write_pictures(const records_t *records) {
    film_finish(records->film);
    if (records->files[RECORD_PICTURE])
        picture_write(records->film, records->files[RECORD_PICTURE]);
    if (!records->files[RECORD_ANIMATION])
        return;
    picture_write_animated(records->film, records->files[RECORD_ANIMATION]);
    if (!records->film->full)
        return;
    sim_error_t warning;
    sim_fail(&warning, "%s ends at %.0f ms, after the limit of %d changes",
             records->setup->paths[RECORD_ANIMATION], records->film->end_ns / 1e6,
             FILM_MAX_MOMENTS);
    message_warn(warning.text);
}

bool records_finish(records_t *records, session_t *session, sim_error_t *error) {
    FILE *const *files = records->files;
    if (records->trace)
        trace_finish(records->trace);
    if (records->vcd)
        vcd_finish(records->vcd);
    if (records->film)
        write_pictures(records);
    return !records->diagram ||
           diagram_write(records->diagram, session->setup->config.hz, files[RECORD_DIAGRAM]) ||
           sim_fail(error, "there was no frame to draw in %s",
                    records->setup->paths[RECORD_DIAGRAM]);
}

bool records_save_eeprom(const records_t *records, session_t *session, sim_error_t *error) {
    size_t size;
    const uint8_t *memory = sim_eeprom(session->sim, &size);
    return !records->setup->eeprom_path ||
           eeprom_save(memory, size, records->setup->eeprom_path, error);
}

bool records_close(records_t *records, sim_error_t *error) {
    bool written = true;
    for (int kind = 0; kind < RECORD_KINDS; kind++) {
        FILE *file = records->files[kind];
        if (!file)
            continue;
        bool failed = ferror(file);
        failed |= file == stdout ? fflush(stdout) : fclose(file);
        if (failed)
            written = sim_fail(error, "%s could not be written", records->setup->paths[kind]);
    }
    free(records->trace);
    free(records->vcd);
    free(records->film);
    free(records->diagram);
    return written;
}
