/* Reads a linked AVR program with libelf, which checks every offset against the file's size. */
#include <ctype.h>
#include <gelf.h>
#include <stdlib.h>
#include <string.h>

#include "files/formats.h"

enum {
    AVR_MACHINE = 83 /* EM_AVR, which not every system's headers have */
};

static bool damaged(sim_error_t *error) {
    return sim_fail(error, "the ELF file is truncated or damaged");
}

static bool read_segments(firmware_t *firmware, Elf *elf, const GElf_Ehdr *file,
                          sim_error_t *error) {
    for (int i = 0; i < file->e_phnum; i++) {
        GElf_Phdr segment;
        if (!gelf_getphdr(elf, i, &segment))
            return damaged(error);
        if (segment.p_type != PT_LOAD || !segment.p_filesz)
            continue;
        size_t size;
        const uint8_t *bytes = (const uint8_t *)elf_rawfile(elf, &size);
        if (!bytes || segment.p_offset + segment.p_filesz > size)
            return damaged(error);
        if (!firmware_store(firmware, (uint32_t)segment.p_paddr, bytes + segment.p_offset,
                            (uint32_t)segment.p_filesz, error))
            return false;
    }
    return true;
}

static bool read_symbols(firmware_t *firmware, Elf *elf, Elf_Scn *section,
                         const GElf_Shdr *header) {
    Elf_Data *table = elf_getdata(section, NULL);
    const Elf_Data *names = elf_getdata(elf_getscn(elf, header->sh_link), NULL);
    if (!table || !names || !names->d_buf)
        return false;
    firmware->names = memcpy(sim_alloc(names->d_size + 1, 1), names->d_buf, names->d_size);
    firmware->symbols = sim_alloc(table->d_size / sizeof(Elf32_Sym), sizeof(symbol_t));
    GElf_Sym symbol;
    for (int i = 0; gelf_getsym(table, i, &symbol); i++) {
        int type = GELF_ST_TYPE(symbol.st_info);
        if (!symbol.st_name || symbol.st_name >= names->d_size || type > STT_FUNC ||
            symbol.st_value >= FIRMWARE_EEPROM_SPACE || symbol.st_shndx == SHN_UNDEF)
            continue;
        firmware->symbols[firmware->symbol_count++] = (symbol_t){
            .name = firmware->names + symbol.st_name,
            .kind = symbol.st_value >= FIRMWARE_DATA_SPACE ? SYMBOL_RAM
                    : type == STT_FUNC                     ? SYMBOL_FUNCTION
                                                           : SYMBOL_FLASH,
            .address = (uint32_t)(symbol.st_value % FIRMWARE_DATA_SPACE),
            .size = (uint32_t)symbol.st_size,
        };
    }
    return true;
}

/* avr-libc's start-up code leaves a note: a header, "AVR", eight numbers, a zero, the MCU. It is
 * read as plain bytes, because older versions of avr-libc give it a wrong length. */
static void read_device_note(firmware_t *firmware, const Elf_Data *note) {
    const size_t owner = 12, device = 49;
    const uint8_t *bytes = note ? note->d_buf : NULL;
    if (!bytes || note->d_size <= device || memcmp(bytes + owner, "AVR", 4) != 0)
        return;
    memset(firmware->mcu, 0, sizeof firmware->mcu);
    for (size_t i = 0; device + i < note->d_size && i < sizeof firmware->mcu - 1; i++) {
        if (!isalnum(bytes[device + i]))
            break;
        firmware->mcu[i] = (char)bytes[device + i];
    }
}

static bool read_sections(firmware_t *firmware, Elf *elf, const GElf_Ehdr *file,
                          sim_error_t *error) {
    /* libelf takes a file that ends before its table of sections for one that has none. */
    size_t count;
    if (elf_getshdrnum(elf, &count) != 0 || count < file->e_shnum)
        return damaged(error);
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        GElf_Shdr header;
        if (!gelf_getshdr(section, &header))
            return damaged(error);
        if (header.sh_type == SHT_NOTE)
            read_device_note(firmware, elf_rawdata(section, NULL));
        if (header.sh_type == SHT_SYMTAB && !firmware->symbols &&
            !read_symbols(firmware, elf, section, &header))
            return damaged(error);
    }
    return true;
}

static bool read_program(firmware_t *firmware, Elf *elf, sim_error_t *error) {
    GElf_Ehdr file;
    if (!elf || !gelf_getehdr(elf, &file))
        return damaged(error);
    if (file.e_ident[EI_CLASS] != ELFCLASS32 || file.e_ident[EI_DATA] != ELFDATA2LSB ||
        file.e_machine != AVR_MACHINE)
        return sim_fail(error, "this ELF file is not for an AVR");
    if (file.e_type != ET_EXEC)
        return sim_fail(error, "this is an object file; link it first");
    return read_segments(firmware, elf, &file, error) && read_sections(firmware, elf, &file, error);
}

bool firmware_parse_elf(firmware_t *firmware, const uint8_t *bytes, size_t size,
                        sim_error_t *error) {
    char *image = memcpy(sim_alloc(size, 1), bytes, size); /* libelf may write to it */
    elf_version(EV_CURRENT);
    Elf *elf = elf_memory(image, size);
    bool good = read_program(firmware, elf, error);
    elf_end(elf);
    free(image);
    return good;
}
