/* Makes an AVRxt part from its record, and resets it: by its pin, by software or by the watchdog.
 */
#include <string.h>

#include "mcu/xt.h"

enum {
    RAMPZ = 0x3B,
    GPIOR0 = 0x1C,

    RSTCTRL = 0x40,
    RSTFR = 0,
    PORF = 0x01,
    EXTRF = 0x04,
    WDRF = 0x08,
    SWRF = 0x10,
    SWRR = 1,

    WDT_CTRLA = 0x100,
    WDT_HZ = 1024,
    DIVIDE_BY_6 = 0x11,
    FLMAP_LAST_SECTION = 0x30
};

/* A cycle timer that changes avr->run asks run.c for a reset, as simavr's own watchdog does. */
static avr_cycle_count_t reset_now(avr_t *avr, avr_cycle_count_t when, void *unit) {
    (void)when;
    xt_t *xt = (xt_t *)avr;
    xt->reset_cause = unit == xt->unit_at[RSTCTRL / XT_UNIT_SPACING] ? SWRF : WDRF;
    avr->run = avr_reset;
    return 0;
}

static void write_rstctrl(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    if (offset == RSTFR)
        unit->reg[RSTFR] &= (uint8_t)~value;
    else if (offset == SWRR && (value & 1))
        avr_cycle_timer_register(&unit->xt->avr, 1, reset_now, unit);
}

void xt_restart_watchdog(xt_t *xt) {
    xt_unit_t *unit = xt->unit_at[WDT_CTRLA / XT_UNIT_SPACING];
    unsigned period = xt->reg[WDT_CTRLA] & 15;
    avr_cycle_timer_cancel(&xt->avr, reset_now, unit);
    if (period)
        avr_cycle_timer_register(&xt->avr, ((uint64_t)xt->avr.frequency * 4 << period) / WDT_HZ,
                                 reset_now, unit);
}

static void write_wdt(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    if (offset != 0)
        return;
    unit->reg[0] = value;
    xt_restart_watchdog(unit->xt);
}

static const xt_kind_t rstctrl = {2, .write = write_rstctrl}, wdt = {2, .write = write_wdt};

static void reset(avr_t *avr) {
    xt_t *xt = (xt_t *)avr;
    uint8_t causes = xt->reg[RSTCTRL + RSTFR] | xt->reset_cause;
    memset(xt->reg, 0, sizeof xt->reg);
    xt->reg[RSTCTRL + RSTFR] = causes;
    xt->reg[XT_MCLKCTRLB] = xt->family->dx ? 0 : DIVIDE_BY_6;
    xt->reg[XT_NVMCTRL_CTRLB] = xt->family->dx ? FLMAP_LAST_SECTION : 0;
    memset(xt->requested, 0, sizeof xt->requested);
    xt->request_count = 0;
    xt->asleep = false;
    xt->console = NULL;
    for (int i = 0; i < xt->unit_count; i++)
        if (xt->units[i].kind->reset)
            xt->units[i].kind->reset(&xt->units[i]);
    xt->reset_cause = EXTRF;
}

static avr_t *make(const part_t *part) {
    xt_t *xt = sim_alloc(1, sizeof *xt);
    xt->family = part->family;
    xt->ram_start = (uint16_t)(part->family->ram_end + 1 - part->ram_bytes);
    xt->reset_cause = PORF;
    avr_t *avr = &xt->avr;
    avr->mmcu = part->name;
    avr->ioend = xt->ram_start - 1;
    avr->ramend = part->family->ram_end;
    avr->flashend = part->flash_kb * 1024u - 1;
    avr->e2end = part->eeprom_bytes - 1u;
    /* A small tinyAVR has RJMP in its vectors. A megaAVR has JMP whatever its size. */
    avr->vector_size = part->flash_kb <= 8 && !strncmp(part->name, "attiny", 6) ? 2 : 4;
    avr->rampz = part->flash_kb > 64 ? RAMPZ + XT_IO_SHIFT : 0;
    return avr;
}

static void *attach(sim_t *sim) {
    xt_t *xt = (xt_t *)sim->avr;
    xt->sim = sim;
    sim->eeprom = xt->eeprom;
    memset(xt->eeprom, 0xFF, sizeof xt->eeprom);
    memcpy(xt->eeprom, sim->firmware.eeprom, sim->firmware.eeprom_size);
    xt_add_unit(xt, &rstctrl, RSTCTRL, 0);
    xt_add_unit(xt, &wdt, WDT_CTRLA, 0);
    xt_add_ports(xt);
    xt_add_adc(xt);
    xt_add_timers(xt);
    xt_add_usarts(xt);
    xt->avr.reset = reset;
    avr_reset(&xt->avr);
    return NULL;
}

const part_cpu_t xt_cpu = {
    make,
    attach,
    xt_run_one,
    .gpior0 = GPIOR0 + XT_IO_SHIFT,
    .pull_ups = {XT_PULL_UPS, XT_PULL_UPS + 1, XT_PULL_UPS + 2, XT_PULL_UPS + 3, XT_PULL_UPS + 4,
                 XT_PULL_UPS + 5, XT_PULL_UPS + 6},
    .own_usart = true,
    .spl_first = true,
    .interrupt_is_due = xt_interrupt_is_due,
};
