/* Opens a firmware file, and hands it to the reader for its format. */
#include <stdlib.h>
#include <string.h>

#include "files/formats.h"

static bool parse_either(firmware_t *firmware, const uint8_t *bytes, size_t size,
                         sim_error_t *error) {
    if (size >= 4 && !memcmp(bytes, "\177ELF", 4))
        return firmware_parse_elf(firmware, bytes, size, error);
    char *text = text_decode(bytes, size, error);
    bool good = text && text[strspn(text, " \t\n")] == ':'
                    ? firmware_parse_hex(firmware, text, error)
                    : sim_fail(error, "this is neither an ELF file nor an Intel hex file");
    free(text);
    return good;
}

bool firmware_parse(firmware_t *firmware, const uint8_t *bytes, size_t size, sim_error_t *error) {
    *firmware = (firmware_t){.flash = sim_alloc(FIRMWARE_MAX_FLASH, 1)};
    bool good = parse_either(firmware, bytes, size, error);
    if (good && firmware->flash_size < 2)
        good = sim_fail(error, "there is no program in it");
    if (!good)
        firmware_free(firmware);
    return good;
}

bool firmware_load(firmware_t *firmware, const char *path, sim_error_t *error) {
    size_t size;
    uint8_t *bytes = file_read(path, FIRMWARE_MAX_FILE, &size, error);
    if (!bytes)
        return false;
    bool good = firmware_parse(firmware, bytes, size, error) || sim_fail_in(error, "%s", path);
    free(bytes);
    return good;
}
