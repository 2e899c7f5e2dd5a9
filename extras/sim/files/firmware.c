#include "files/firmware.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool firmware_store(firmware_t *firmware, uint32_t address, const uint8_t *bytes, uint32_t size,
                    sim_error_t *error) {
    if (!size || address >= FIRMWARE_FUSE_SPACE ||
        (address >= FIRMWARE_DATA_SPACE && address < FIRMWARE_EEPROM_SPACE))
        return true;
    bool eeprom = address >= FIRMWARE_EEPROM_SPACE;
    uint32_t offset = eeprom ? address - FIRMWARE_EEPROM_SPACE : address;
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
void firmware_source_name(const symbol_t *symbol, char *name, size_t size) {
    const char *linked = symbol->name;
    size_t used = 0;
    if (!strncmp(linked, "_Z", 2)) {
        bool nested = linked[2] == 'N';
        const char *at = linked + 2 + strspn(linked + 2, "NKL");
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
        snprintf(name, size, "%.*s", (int)strcspn(linked, "."), linked);
    for (; *name; name++)
        if (!isprint((unsigned char)*name))
            *name = '?';
}

void firmware_function(const firmware_t *firmware, uint32_t pc, char *name, size_t size) {
    *name = 0;
    for (int i = 0; i < firmware->symbol_count && !*name; i++) {
        const symbol_t *symbol = &firmware->symbols[i];
        if (symbol->kind != SYMBOL_RAM && pc - symbol->address < symbol->size)
            firmware_source_name(symbol, name, size);
    }
}
