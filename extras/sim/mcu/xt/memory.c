#include "mcu/xt/memory.h"

#include "mcu/xt/missing.h"
#include "mcu/xt/port.h"
#include "mcu/xt/unit_pins.h"

enum {
    CCP = 0x34,
    IOREG_KEY = 0xD8,
    SPL = 0x3D,
    SPH = 0x3E,
    SREG = 0x3F,

    NVMCTRL_CTRLB = XT_NVMCTRL + 1,
    FLMAP_LAST_SECTION = 0x30,
    FLMAP_SECTION = 0x8000
};

static uint8_t read_io(const xt_memory_t *memory, uint8_t address) {
    if (address < XT_VPORT_END)
        return xt_vport_read(memory->units, address);
    if (address != SREG)
        return memory->avr->data[address + XT_IO_SHIFT];
    uint8_t flags = 0;
    for (int bit = 0; bit < 8; bit++)
        flags |= (uint8_t)(!!memory->avr->sreg[bit] << bit);
    return flags;
}

static void write_io(const xt_memory_t *memory, uint8_t address, uint8_t value) {
    avr_t *avr = memory->avr;
    if (address < XT_VPORT_END) {
        xt_vport_write(memory->units, address, value);
    } else if (address == SREG) {
        for (int bit = 0; bit < 8; bit++)
            avr->sreg[bit] = value >> bit & 1;
    } else { /* where the benchmarks' marker may be hooked */
        core_write_through(avr, address + XT_IO_SHIFT, value,
                           (write_hook_t){avr->io[address].w.c, avr->io[address].w.param});
    }
    /* Interrupts wait for up to four instructions between the two halves of the stack pointer, and
     * between the key and a protected write. */
    bool is_key = address == CCP && value == IOREG_KEY;
    if (is_key)
        xt_units_unlock(memory->units);
    if (address == SPL || address == SPH || is_key)
        memory->units->interrupts.none_before = address == SPH ? 0 : avr->cycle + 5;
}

/* A Dx shows 32 KB of its flash at a time, and the others show all of it. */
static uint32_t flash_address(const xt_memory_t *memory, uint16_t address) {
    const xt_units_t *units = memory->units;
    uint32_t offset = address - units->family->mapped_flash;
    if (!units->family->dx)
        return offset;
    return (offset + (units->reg[NVMCTRL_CTRLB] >> 4 & 3) * FLMAP_SECTION) & memory->avr->flashend;
}

static bool in_eeprom(const avr_t *avr, uint16_t address) {
    return address - XT_EEPROM_START <= (int)avr->e2end;
}

uint8_t xt_load(const xt_memory_t *memory, uint16_t address) {
    const avr_t *avr = memory->avr;
    xt_units_t *units = memory->units;
    if (xt_is_ram(avr, address))
        return avr->data[address];
    if (address < XT_IO_SIZE)
        return read_io(memory, (uint8_t)address);
    if (address < XT_EEPROM_START) {
        xt_missing_read(units, address);
        return xt_units_read(units, address);
    }
    if (in_eeprom(avr, address))
        return units->core->eeprom[address - XT_EEPROM_START];
    if (address >= units->family->mapped_flash && flash_address(memory, address) <= avr->flashend)
        return avr->flash[flash_address(memory, address)];
    core_crash(units->core, "it read outside RAM");
    return 0;
}

void xt_store(const xt_memory_t *memory, uint16_t address, uint8_t value) {
    xt_units_t *units = memory->units;
    if (xt_is_ram(memory->avr, address)) {
        memory->avr->data[address] = value;
    } else if (address < XT_IO_SIZE) {
        write_io(memory, (uint8_t)address, value);
    } else if (address < XT_EEPROM_START) {
        xt_missing_write(units, address, value);
        xt_units_write(units, address, value);
        xt_unit_pins_review(units, memory->claims, address);
    } else if (in_eeprom(memory->avr, address)) {
        units->core->eeprom[address - XT_EEPROM_START] = value; /* with no NVMCTRL command */
    } else {
        core_crash(units->core, "it wrote outside RAM");
    }
}

static void reset(void *context) {
    xt_units_t *units = context;
    units->reg[NVMCTRL_CTRLB] = units->family->dx ? FLMAP_LAST_SECTION : 0;
}

void xt_memory_init(xt_memory_t *memory, xt_units_t *units, claims_t *claims) {
    *memory = (xt_memory_t){units->core->avr, units, claims};
    core_listen(units->core, CORE_RESET, reset, units);
}
