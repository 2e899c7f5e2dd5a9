/* Reads a linked 32-bit ELF file. Every offset is checked against the file's size before use. */
#include <ctype.h>
#include <elf.h>
#include <string.h>

#include "files/firmware.h"

typedef struct {
    const uint8_t *bytes;
    size_t size;
} span_t;

/* A member of the ELF structure at some place, read as little-endian on any host. */
#define FIELD(at, type, member) number((at) + offsetof(type, member), sizeof(((type *)0)->member))

static uint32_t number(const uint8_t *at, size_t size) {
    uint32_t value = 0;
    while (size--)
        value = value << 8 | at[size];
    return value;
}

static bool part_of(span_t file, uint64_t offset, uint64_t size, span_t *part) {
    if (offset > file.size || size > file.size - offset)
        return false;
    *part = (span_t){file.bytes + offset, size};
    return true;
}

static bool truncated(sim_error_t *error) {
    return sim_fail(error, "the ELF file is truncated or damaged");
}

static bool read_segments(firmware_t *firmware, span_t file, sim_error_t *error) {
    span_t table, data;
    if (!part_of(file, FIELD(file.bytes, Elf32_Ehdr, e_phoff),
                 FIELD(file.bytes, Elf32_Ehdr, e_phnum) * sizeof(Elf32_Phdr), &table))
        return truncated(error);
    for (size_t at = 0; at < table.size; at += sizeof(Elf32_Phdr)) {
        const uint8_t *entry = table.bytes + at;
        if (FIELD(entry, Elf32_Phdr, p_type) != PT_LOAD)
            continue;
        if (!part_of(file, FIELD(entry, Elf32_Phdr, p_offset), FIELD(entry, Elf32_Phdr, p_filesz),
                     &data))
            return truncated(error);
        if (!firmware_store(firmware, FIELD(entry, Elf32_Phdr, p_paddr), data.bytes,
                            (uint32_t)data.size, error))
            return false;
    }
    return true;
}

static void read_symbols(firmware_t *firmware, span_t table, span_t names) {
    size_t count = table.size / sizeof(Elf32_Sym);
    firmware->names = sim_alloc(names.size + 1, 1);
    memcpy(firmware->names, names.bytes, names.size);
    firmware->symbols = sim_alloc(count, sizeof(symbol_t));
    for (size_t i = 0; i < count; i++) {
        const uint8_t *entry = table.bytes + i * sizeof(Elf32_Sym);
        uint32_t name = FIELD(entry, Elf32_Sym, st_name), value = FIELD(entry, Elf32_Sym, st_value);
        uint32_t type = ELF32_ST_TYPE(FIELD(entry, Elf32_Sym, st_info));
        if (!name || name >= names.size || type > STT_FUNC || value >= 0x810000 ||
            FIELD(entry, Elf32_Sym, st_shndx) == SHN_UNDEF)
            continue;
        firmware->symbols[firmware->symbol_count++] = (symbol_t){
            .name = firmware->names + name,
            .kind = value >= 0x800000  ? SYMBOL_RAM
                    : type == STT_FUNC ? SYMBOL_FUNCTION
                                       : SYMBOL_FLASH,
            .address = value & 0x7FFFFF,
            .size = FIELD(entry, Elf32_Sym, st_size),
        };
    }
}

/* avr-libc's start-up code leaves a note: a header, "AVR", eight numbers, a zero, the MCU. */
static void read_device_note(firmware_t *firmware, span_t note) {
    const size_t owner = 12, device = 49;
    if (note.size <= device || memcmp(note.bytes + owner, "AVR", 4) != 0)
        return;
    memset(firmware->mcu, 0, sizeof firmware->mcu);
    for (size_t i = 0; device + i < note.size && i < sizeof firmware->mcu - 1; i++) {
        if (!isalnum(note.bytes[device + i]))
            break;
        firmware->mcu[i] = (char)note.bytes[device + i];
    }
}

static bool section(span_t file, span_t table, size_t index, span_t *contents) {
    if (index >= table.size / sizeof(Elf32_Shdr))
        return false;
    const uint8_t *entry = table.bytes + index * sizeof(Elf32_Shdr);
    return part_of(file, FIELD(entry, Elf32_Shdr, sh_offset), FIELD(entry, Elf32_Shdr, sh_size),
                   contents);
}

static bool read_sections(firmware_t *firmware, span_t file, sim_error_t *error) {
    span_t table, contents, names;
    size_t count = FIELD(file.bytes, Elf32_Ehdr, e_shnum);
    if (!part_of(file, FIELD(file.bytes, Elf32_Ehdr, e_shoff), count * sizeof(Elf32_Shdr), &table))
        return truncated(error);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *entry = table.bytes + i * sizeof(Elf32_Shdr);
        uint32_t type = FIELD(entry, Elf32_Shdr, sh_type);
        if (type == SHT_NOTE && section(file, table, i, &contents))
            read_device_note(firmware, contents);
        if (type != SHT_SYMTAB || firmware->symbols)
            continue;
        if (!section(file, table, i, &contents) ||
            !section(file, table, FIELD(entry, Elf32_Shdr, sh_link), &names))
            return truncated(error);
        read_symbols(firmware, contents, names);
    }
    return true;
}

bool firmware_parse_elf(firmware_t *firmware, const uint8_t *bytes, size_t size,
                        sim_error_t *error) {
    span_t file = {bytes, size};
    if (size < sizeof(Elf32_Ehdr))
        return truncated(error);
    if (bytes[EI_CLASS] != ELFCLASS32 || bytes[EI_DATA] != ELFDATA2LSB ||
        FIELD(bytes, Elf32_Ehdr, e_machine) != EM_AVR)
        return sim_fail(error, "this ELF file is not for an AVR");
    if (FIELD(bytes, Elf32_Ehdr, e_type) != ET_EXEC)
        return sim_fail(error, "this is an object file; link it first");
    return read_segments(firmware, file, error) && read_sections(firmware, file, error);
}
