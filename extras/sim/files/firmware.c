#include "files/firmware.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    DATA_SPACE = 0x800000,
    EEPROM_SPACE = 0x810000,
    FUSE_SPACE = 0x820000
};

bool firmware_store(firmware_t *firmware, uint32_t address, const uint8_t *bytes, uint32_t size,
                    sim_error_t *error) {
    if (!size || address >= FUSE_SPACE || (address >= DATA_SPACE && address < EEPROM_SPACE))
        return true;
    bool eeprom = address >= EEPROM_SPACE;
    uint32_t offset = eeprom ? address - EEPROM_SPACE : address;
    uint32_t room = eeprom ? FIRMWARE_MAX_EEPROM : FIRMWARE_MAX_FLASH;
    if (offset > room || size > room - offset)
        return sim_fail(error, "data at 0x%X is beyond the memory of any supported AVR", address);
    uint8_t *memory = eeprom ? firmware->eeprom : firmware->flash;
    uint32_t *used = eeprom ? &firmware->eeprom_size : &firmware->flash_size;
    if (offset > *used)
        memset(memory + *used, 0xFF, offset - *used);
    memcpy(memory + offset, bytes, size);
    if (offset + size > *used)
        *used = offset + size;
    return true;
}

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

void firmware_free(firmware_t *firmware) {
    free(firmware->flash);
    free(firmware->symbols);
    free(firmware->names);
    memset(firmware, 0, sizeof *firmware);
}

const symbol_t *firmware_symbol(const firmware_t *firmware, const char *name) {
    for (int i = 0; i < firmware->symbol_count; i++)
        if (!strcmp(firmware->symbols[i].name, name))
            return &firmware->symbols[i];
    return NULL;
}

/* Turns _ZN5Panel4sendEh into Panel::send, and send.constprop.3 into send. */
static void source_name(const char *symbol, char *name, size_t size) {
    size_t used = 0;
    if (!strncmp(symbol, "_Z", 2)) {
        bool nested = symbol[2] == 'N';
        const char *at = symbol + 2 + strspn(symbol + 2, "NKL");
        while (isdigit((unsigned char)*at) && used < size && (nested || !used)) {
            char *part;
            unsigned long length = strtoul(at, &part, 10);
            if (!length || length > strlen(part))
                break;
            used += (size_t)snprintf(name + used, size - used, "%s%.*s", used ? "::" : "",
                                     (int)length, part);
            at = part + length;
        }
    }
    if (!used)
        snprintf(name, size, "%.*s", (int)strcspn(symbol, "."), symbol);
    for (; *name; name++)
        if (!isprint((unsigned char)*name))
            *name = '?';
}

void firmware_function(const firmware_t *firmware, uint32_t pc, char *name, size_t size) {
    *name = 0;
    for (int i = 0; i < firmware->symbol_count && !*name; i++) {
        const symbol_t *symbol = &firmware->symbols[i];
        if (symbol->kind != SYMBOL_RAM && pc - symbol->address < symbol->size)
            source_name(symbol->name, name, size);
    }
}
