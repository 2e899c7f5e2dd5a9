/* The data space of an AVRxt: I/O registers, peripherals, EEPROM, RAM and mapped flash. */
#include "mcu/xt.h"

enum {
    SPL = 0x3D,
    SPH = 0x3E,
    SREG = 0x3F,
    FLMAP_SECTION = 0x8000
};

xt_unit_t *xt_add_unit(xt_t *xt, const xt_kind_t *kind, int address, uint8_t vector) {
    xt_unit_t *unit = &xt->units[xt->unit_count++];
    *unit = (xt_unit_t){.kind = kind, .xt = xt, .reg = &xt->reg[address], .vector = vector};
    for (int offset = 0; offset < kind->size; offset += XT_UNIT_SPACING)
        xt->unit_at[(address + offset) / XT_UNIT_SPACING] = unit;
    return unit;
}

void xt_not_simulated(xt_t *xt, const char *what) {
    char text[120];
    snprintf(text, sizeof text, "it uses %s, which is not simulated on the %s", what, xt->avr.mmcu);
    core_crash(xt->sim, text);
}

static uint8_t read_io(xt_t *xt, uint8_t address) {
    if (address < XT_VPORT_END)
        return xt_vport_read(xt, address);
    if (address != SREG)
        return xt->avr.data[address + XT_IO_SHIFT];
    uint8_t flags = 0;
    for (int bit = 0; bit < 8; bit++)
        flags |= (uint8_t)(!!xt->avr.sreg[bit] << bit);
    return flags;
}

static void write_io(xt_t *xt, uint8_t address, uint8_t value) {
    avr_t *avr = &xt->avr;
    if (address < XT_VPORT_END) {
        xt_vport_write(xt, address, value);
    } else if (address == SREG) {
        for (int bit = 0; bit < 8; bit++)
            avr->sreg[bit] = value >> bit & 1;
    } else if (avr->io[address].w.c) { /* the benchmarks' marker */
        avr->io[address].w.c(avr, address + XT_IO_SHIFT, value, avr->io[address].w.param);
    } else {
        avr->data[address + XT_IO_SHIFT] = value;
    }
    /* Interrupts wait for up to four instructions between the two halves of the stack pointer. */
    if (address == SPL || address == SPH)
        xt->no_interrupt_before = address == SPL ? avr->cycle + 5 : 0;
}

/* Firmware that starts one of these would wait for ever, or seem to work with no effect. */
static void check_simulated(xt_t *xt, uint16_t address, uint8_t value) {
    if (address == xt->family->twi_mctrla && (value & 1))
        xt_not_simulated(xt, "the TWI");
    else if (address == xt->family->spi_ctrla && (value & 1))
        xt_not_simulated(xt, "the SPI");
}

/* A Dx shows 32 KB of its flash at a time, and the others show all of it. */
static uint32_t flash_address(const xt_t *xt, uint16_t address) {
    uint32_t offset = address - xt->family->mapped_flash;
    if (!xt->family->dx)
        return offset;
    return (offset + (xt->reg[XT_NVMCTRL_CTRLB] >> 4 & 3) * FLMAP_SECTION) & xt->avr.flashend;
}

static bool in_eeprom(const xt_t *xt, uint16_t address) {
    return address - XT_EEPROM_START <= (int)xt->avr.e2end;
}

uint8_t xt_load(xt_t *xt, uint16_t address) {
    const avr_t *avr = &xt->avr;
    if (address >= xt->ram_start && address <= avr->ramend)
        return avr->data[address];
    if (address < XT_IO_SIZE)
        return read_io(xt, (uint8_t)address);
    if (address < XT_EEPROM_START) {
        xt_unit_t *unit = xt->unit_at[address / XT_UNIT_SPACING];
        return unit && unit->kind->read
                   ? unit->kind->read(unit, (uint8_t)(&xt->reg[address] - unit->reg))
                   : xt->reg[address];
    }
    if (in_eeprom(xt, address))
        return xt->eeprom[address - XT_EEPROM_START];
    if (address >= xt->family->mapped_flash && flash_address(xt, address) <= avr->flashend)
        return avr->flash[flash_address(xt, address)];
    core_crash(xt->sim, "it read outside RAM");
    return 0;
}

void xt_store(xt_t *xt, uint16_t address, uint8_t value) {
    if (address >= xt->ram_start && address <= xt->avr.ramend) {
        xt->avr.data[address] = value;
    } else if (address < XT_IO_SIZE) {
        write_io(xt, (uint8_t)address, value);
    } else if (address < XT_EEPROM_START) {
        xt_unit_t *unit = xt->unit_at[address / XT_UNIT_SPACING];
        check_simulated(xt, address, value);
        if (unit)
            unit->kind->write(unit, (uint8_t)(&xt->reg[address] - unit->reg), value);
        else
            xt->reg[address] = value;
    } else if (in_eeprom(xt, address)) {
        xt->eeprom[address - XT_EEPROM_START] = value; /* at once, with no NVMCTRL command */
    } else {
        core_crash(xt->sim, "it wrote outside RAM");
    }
}
