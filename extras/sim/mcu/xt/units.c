#include "mcu/xt/units.h"

#include <stdio.h>
#include <string.h>

enum {
    CPUINT = 0x110,
    SEN = 0x01,
    UNLOCKED_CYCLES = 8 /* for the datasheet's four instructions */
};

static void reset(void *context) {
    xt_units_t *all = context;
    memset(all->reg, 0, sizeof all->reg);
    xt_interrupts_reset(&all->interrupts);
    all->sleep = XT_AWAKE;
    all->unlocked_until = 0;
    for (int i = 0; i < COUNT_OF(all->at); i++) {
        xt_unit_t *unit = all->at[i];
        if (unit && unit->kind->reset && (!i || unit != all->at[i - 1]))
            unit->kind->reset(unit);
    }
}

static void fall_asleep(void *context) {
    xt_units_t *all = context;
    uint8_t control = all->reg[XT_SLPCTRL_CTRLA], mode = control >> 1 & 3;
    if (control & SEN)
        all->sleep = mode == 0 ? XT_IDLE : mode == 1 ? XT_STANDBY : XT_POWER_DOWN;
    else
        all->core->avr->state = cpu_Running;
}

static void wake(void *context) {
    ((xt_units_t *)context)->sleep = XT_AWAKE;
}

void xt_units_init(xt_units_t *all, core_t *core, const xt_family_t *family) {
    all->core = core;
    all->family = family;
    all->interrupts = (xt_interrupts_t){.avr = core->avr, .reg = &all->reg[CPUINT]};
    core_listen(core, CORE_RESET, reset, all);
    core_listen(core, CORE_SLEEP, fall_asleep, all);
    core_listen(core, CORE_WAKE, wake, all);
}

void *xt_units_add(xt_units_t *all, const xt_kind_t *kind, size_t size, int address, int vector) {
    xt_unit_t *unit = core_alloc(all->core, size);
    *unit = (xt_unit_t){kind, all, &all->reg[address], (uint8_t)vector};
    for (int offset = 0; offset < kind->size; offset += XT_UNIT_SPACING)
        all->at[(address + offset) / XT_UNIT_SPACING] = unit;
    return unit;
}

uint8_t xt_units_read(xt_units_t *all, uint16_t address) {
    xt_unit_t *unit = all->at[address / XT_UNIT_SPACING];
    if (!unit || !unit->kind->read)
        return all->reg[address];
    return unit->kind->read(unit, (uint8_t)(&all->reg[address] - unit->reg));
}

void xt_units_write(xt_units_t *all, uint16_t address, uint8_t value) {
    xt_unit_t *unit = all->at[address / XT_UNIT_SPACING];
    if (unit)
        unit->kind->write(unit, (uint8_t)(&all->reg[address] - unit->reg), value);
    else
        all->reg[address] = value;
}

void xt_units_unlock(xt_units_t *all) {
    all->unlocked_until = all->core->avr->cycle + UNLOCKED_CYCLES;
}

bool xt_units_are_unlocked(const xt_units_t *all) {
    return all->core->avr->cycle < all->unlocked_until;
}

void xt_unit_request(const xt_unit_t *unit, int nth_vector, bool requested) {
    xt_interrupts_request(&unit->all->interrupts, unit->vector + nth_vector, requested);
}

void xt_not_simulated(const xt_units_t *all, const char *what) {
    char text[120];
    snprintf(text, sizeof text, "it uses %s, which is not simulated on the %s", what,
             all->core->avr->mmcu);
    core_crash(all->core, text);
}
