#include "mcu/xt/missing.h"

enum {
    ENABLE = 0x01,
    MCTRLA = 3, /* of a TWI */
    SCTRLA = 9,
    SECOND_UNIT = 0x20, /* from TWI0 to TWI1, and from SPI0 to SPI1, on a Dx */

    CRCSCAN = 0x120,
    CCL = 0x1C0,
    ADC1 = 0x640,
    ANALOG_END = 0x720,
    SYSTEM_MEMORY = 0x1040,   /* from here on: the lock bits, fuses, signature and user row */
    FIRST_OSC_ERROR = 0x1122, /* which a core reads to correct its baud rate. 0 is right */
    LAST_OSC_ERROR = 0x1125
};

void xt_missing_read(const xt_units_t *all, uint16_t address) {
    if (address >= SYSTEM_MEMORY && (address < FIRST_OSC_ERROR || address > LAST_OSC_ERROR))
        core_gap(all->core, "reading the fuses, the signature or the user row", SPOILS_RUN);
}

static bool is_in_unit(const xt_family_t *family, int address, int first_unit) {
    return address == first_unit || (family->dx && address == first_unit + SECOND_UNIT);
}

static bool is_event_register(const xt_family_t *family, int address) {
    return family->dx ? address >= 0x200 && address < 0x280 : address >= 0x180 && address < CCL;
}

/* A store to EEPROM takes effect at once, so only the commands that erase it are missed. */
static bool erases(const xt_family_t *family, uint8_t command) {
    enum {
        PAGEERASE = 2,
        CHIPERASE = 5,
        EEERASE = 6,
        DX_FIRST_EEPROM_ERASE = 0x18
    };
    return family->dx ? command >= DX_FIRST_EEPROM_ERASE
                      : command == PAGEERASE || command == CHIPERASE || command == EEERASE;
}

static const char *unit_started(const xt_family_t *family, int address, uint8_t value) {
    if (address == XT_NVMCTRL && erases(family, value))
        return "a command of NVMCTRL that erases";
    if (is_event_register(family, address) && value)
        return "the event system";
    if (!(value & ENABLE))
        return NULL;
    if (address == CCL)
        return "the configurable logic (CCL)";
    if (address == CRCSCAN)
        return "CRCSCAN";
    if (address == ADC1)
        return "ADC1";
    if (is_in_unit(family, address, family->twi_address + SCTRLA))
        return "the TWI as a slave";
    if (address > ADC1 + 0x20 && address < ANALOG_END && address % 8 == 0 &&
        address != family->dac_address)
        return "an analog comparator, zero-cross detector or op-amp";
    return NULL;
}

void xt_missing_write(const xt_units_t *all, uint16_t address, uint8_t value) {
    const xt_family_t *family = all->family;
    const char *what = unit_started(family, address, value);
    if (what)
        core_gap(all->core, what, SPOILS_RUN);
    else if (value & ENABLE && is_in_unit(family, address, family->twi_address + MCTRLA))
        xt_not_simulated(all, "the TWI");
    else if (value & ENABLE && is_in_unit(family, address, family->spi_address))
        xt_not_simulated(all, "the SPI");
}
