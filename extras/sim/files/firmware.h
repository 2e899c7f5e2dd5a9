/* An AVR program from an ELF or Intel hex file. Nothing in the file is trusted. */
#ifndef SIM_FIRMWARE_H
#define SIM_FIRMWARE_H

#include "files/text.h"

enum {
    FIRMWARE_MAX_FILE = 16 << 20,
    FIRMWARE_MAX_FLASH = 256 << 10,
    FIRMWARE_MAX_EEPROM = 4 << 10
};

/* Where the GNU linker puts each memory. Flash starts at 0. */
enum {
    FIRMWARE_DATA_SPACE = 0x800000,
    FIRMWARE_EEPROM_SPACE = 0x810000,
    FIRMWARE_FUSE_SPACE = 0x820000
};

typedef enum {
    SYMBOL_FUNCTION,
    SYMBOL_FLASH, /* an object, or a bare label */
    SYMBOL_RAM
} symbol_kind_t;

typedef struct {
    const char *name;
    symbol_kind_t kind;
    uint32_t address; /* in bytes, within flash or within the data space */
    uint32_t size;
} symbol_t;

typedef struct {
    uint8_t *flash; /* flash_size bytes */
    uint32_t flash_size;
    uint8_t eeprom[FIRMWARE_MAX_EEPROM];
    uint32_t eeprom_size;
    char mcu[32]; /* what an ELF file says that it was built for, or "" */
    symbol_t *symbols;
    int symbol_count;
    char *names;
} firmware_t;

/* Both leave nothing to free when they fail. */
bool firmware_load(firmware_t *firmware, const char *path, sim_error_t *error);
bool firmware_parse(firmware_t *firmware, const uint8_t *bytes, size_t size, sim_error_t *error);
void firmware_free(firmware_t *firmware);

/* The symbol of that name, or NULL. */
const symbol_t *firmware_symbol(const firmware_t *firmware, const char *name);

/* The name of the function around an address, as the source spells it; "" if it is not known. */
void firmware_function(const firmware_t *firmware, uint32_t pc, char *name, size_t size);

/* A symbol's name as the source spells it, without what the compiler has added. */
void firmware_source_name(const symbol_t *symbol, char *name, size_t size);

/* Puts bytes into flash or EEPROM, at an address as the GNU linker gives it. */
bool firmware_store(firmware_t *firmware, uint32_t address, const uint8_t *bytes, uint32_t size,
                    sim_error_t *error);

#endif
