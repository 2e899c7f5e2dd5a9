#include "mcu/xt/resets.h"

enum {
    RSTCTRL = 0x40,
    RSTFR = 0,
    PORF = 0x01,
    EXTRF = 0x04,
    WDRF = 0x08,
    SWRF = 0x10,
    SWRR = 1,

    WDT = 0x100,
    CTRLA = 0,
    STATUS = 1,
    LOCK = 0x80,
    WDT_HZ = 1024
};

typedef struct {
    xt_unit_t unit;
    uint8_t flags; /* which outlast a reset */
} rstctrl_t;

typedef struct {
    xt_unit_t unit;
    double opens_ns, due_ns; /* WDR must come between these times */
} wdt_t;

static avr_cycle_count_t reset_now(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    (void)when;
    const xt_unit_t *unit = param;
    core_t *core = unit->all->core;
    core->reset_cause = unit->reg == &unit->all->reg[RSTCTRL] ? RESET_SOFTWARE : RESET_WATCHDOG;
    core->reset_is_due = true;
    return 0;
}

static void reset_rstctrl(xt_unit_t *unit) {
    static const uint8_t flags[] = {[RESET_POWER_ON] = PORF,
                                    [RESET_PIN] = EXTRF,
                                    [RESET_WATCHDOG] = WDRF,
                                    [RESET_SOFTWARE] = SWRF};
    unit->reg[RSTFR] = ((rstctrl_t *)unit)->flags |= flags[unit->all->core->reset_cause];
}

static void write_rstctrl(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    if (offset == RSTFR)
        unit->reg[RSTFR] = ((rstctrl_t *)unit)->flags &= (uint8_t)~value;
    else if (offset == SWRR && (value & 1) && xt_units_are_unlocked(unit->all))
        avr_cycle_timer_register(unit->all->core->avr, 1, reset_now, unit);
}

/* For a value of PERIOD or of WINDOW. */
static double length_ns(int setting) {
    return setting ? (4 << setting) * 1e9 / WDT_HZ : 0;
}

static void schedule(void *context) {
    wdt_t *wdt = context;
    core_t *core = wdt->unit.all->core;
    avr_cycle_timer_cancel(core->avr, reset_now, wdt);
    if (wdt->unit.reg[CTRLA] & 15)
        avr_cycle_timer_register(core->avr, core_cycles_until(core, wdt->due_ns), reset_now, wdt);
}

void xt_restart_watchdog(xt_units_t *all) {
    wdt_t *wdt = (wdt_t *)all->at[WDT / XT_UNIT_SPACING];
    uint8_t control = wdt->unit.reg[CTRLA];
    double now_ns = core_now_ns(all->core);
    bool too_early = now_ns < wdt->opens_ns;
    wdt->opens_ns = now_ns + length_ns(control >> 4);
    wdt->due_ns = too_early ? now_ns : wdt->opens_ns + length_ns(control & 15);
    schedule(wdt);
}

/* The window starts with the first WDR. */
static void write_wdt(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    wdt_t *wdt = (wdt_t *)unit;
    if (!xt_units_are_unlocked(unit->all) || unit->reg[STATUS] & LOCK)
        return;
    if (offset == STATUS)
        unit->reg[STATUS] = value & LOCK;
    if (offset != CTRLA)
        return;
    unit->reg[CTRLA] = value;
    wdt->opens_ns = 0;
    xt_restart_watchdog(unit->all);
    wdt->opens_ns = 0;
}

void xt_add_resets(xt_units_t *all) {
    static const xt_kind_t rstctrl = {2, reset_rstctrl, .write = write_rstctrl};
    static const xt_kind_t wdt = {2, .write = write_wdt};
    xt_units_add(all, &rstctrl, sizeof(rstctrl_t), RSTCTRL, 0);
    core_listen(all->core, CORE_CLOCK_CHANGED, schedule,
                xt_units_add(all, &wdt, sizeof(wdt_t), WDT, 0));
}
