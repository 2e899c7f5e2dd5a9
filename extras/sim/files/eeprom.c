#include "files/eeprom.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files/formats.h"

enum {
    ERASED = 0xFF,
    RECORD_BYTES = 16,
    SHORTEST_RECORD_DIGITS = 10
};

static bool is_named_hex(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && (text_is(dot, ".eep") || text_is(dot, ".hex"));
}

static bool starts_like_hex(const char *text) {
    text += strspn(text, " \t\n");
    return *text == ':' && strspn(text + 1, "0123456789abcdefABCDEF") >= SHORTEST_RECORD_DIGITS;
}

static bool fill(uint8_t *memory, size_t size, const uint8_t *bytes, size_t count,
                 sim_error_t *error) {
    if (count > size)
        return sim_fail(error, "it has %zu bytes, and the EEPROM only %zu", count, size);
    memset(memory, ERASED, size);
    memcpy(memory, bytes, count);
    return true;
}

/* An .eep file counts from 0, or from where the linker puts the EEPROM. */
static bool parse_hex(uint8_t *memory, size_t size, const char *text, sim_error_t *error) {
    firmware_t read = {.flash = sim_alloc(FIRMWARE_MAX_FLASH, 1)};
    bool good = firmware_parse_hex(&read, text, error) &&
                (read.eeprom_size ? fill(memory, size, read.eeprom, read.eeprom_size, error)
                                  : fill(memory, size, read.flash, read.flash_size, error));
    firmware_free(&read);
    return good;
}

bool eeprom_parse(uint8_t *memory, size_t size, const uint8_t *bytes, size_t count,
                  const char *name, sim_error_t *error) {
    char *text = text_decode(bytes, count, error);
    bool good = is_named_hex(name) || (text && starts_like_hex(text))
                    ? text && parse_hex(memory, size, text, error)
                    : fill(memory, size, bytes, count, error);
    free(text);
    return good || sim_fail_in(error, "%s", name);
}

bool eeprom_load(uint8_t *memory, size_t size, const char *path, sim_error_t *error) {
    size_t count;
    uint8_t *bytes = file_read(path, TEXT_MAX_FILE, &count, error);
    bool good = bytes && eeprom_parse(memory, size, bytes, count, path, error);
    free(bytes);
    return good;
}

static void write_hex(const uint8_t *memory, size_t size, FILE *out) {
    for (size_t at = 0; at < size; at += RECORD_BYTES) {
        size_t count = size - at < RECORD_BYTES ? size - at : RECORD_BYTES;
        size_t sum = count + at + (at >> 8);
        fprintf(out, ":%02zX%04zX00", count, at);
        for (size_t i = at; i < at + count; i++) {
            fprintf(out, "%02X", memory[i]);
            sum += memory[i];
        }
        fprintf(out, "%02zX\n", -sum & 0xFF);
    }
    fputs(":00000001FF\n", out);
}

typedef char draft_path_t[4096];

/* A new file beside the one that it is to replace; or NULL. */
static FILE *open_draft(draft_path_t draft, const char *path, sim_error_t *error) {
    struct stat about;
    snprintf(draft, sizeof(draft_path_t), "%s.%ld", path, (long)getpid());
    if (!strcmp(path, "-") || (!lstat(path, &about) && !S_ISREG(about.st_mode))) {
        sim_fail(error, "%s: the EEPROM can only be saved in a plain file", path);
        return NULL;
    }
    FILE *file = fopen(draft, "wbx");
    if (!file)
        sim_fail(error, "%s: %s", path, strerror(errno));
    return file;
}

bool eeprom_may_save(const char *path, sim_error_t *error) {
    draft_path_t draft;
    FILE *file = open_draft(draft, path, error);
    if (!file)
        return false;
    fclose(file);
    remove(draft);
    return true;
}

bool eeprom_save(const uint8_t *memory, size_t size, const char *path, sim_error_t *error) {
    draft_path_t draft;
    FILE *file = open_draft(draft, path, error);
    if (!file)
        return false;
    if (is_named_hex(path))
        write_hex(memory, size, file);
    else
        fwrite(memory, 1, size, file);
    bool failed = ferror(file);
    if (fclose(file) == 0 && !failed && rename(draft, path) == 0)
        return true;
    remove(draft);
    return sim_fail(error, "%s could not be written", path);
}
