#include "mcu/xt/clock.h"

enum {
    CLKCTRL = 0x60,
    MCLKCTRLA = 0,
    MCLKCTRLB = 1,
    OSCHFCTRLA = 8, /* on a Dx */

    CLKSEL = 0x03,
    MAIN_OSCILLATOR = 0,
    EXTCLK = 3,
    DIVIDE_BY_6 = 0x11,
    FRQSEL_4_MHZ = 0x0C
};

typedef struct {
    xt_unit_t unit;
    double fuse_hz; /* the oscillator of a part that is no Dx */
    double scale;   /* the user's clock over the setting that gives it; 0 until there is one */
} clkctrl_t;

int xt_main_prescaler(const xt_units_t *all) {
    static const int divisors[16] = {2, 4, 8, 16, 32, 64, 1, 1, 6, 10, 12, 24, 48, 1, 1, 1};
    uint8_t setting = all->reg[XT_MCLKCTRLB];
    return setting & 1 ? divisors[setting >> 1 & 15] : 1;
}

/* An external clock is taken to be the user's. */
static double setting_hz(const clkctrl_t *clock) {
    static const int dx_mhz[16] = {1, 2, 3, 4, 4, 8, 12, 16, 20, 24, 28, 32, 20, 24, 28, 32};
    const xt_units_t *all = clock->unit.all;
    const uint8_t *reg = clock->unit.reg, source = reg[MCLKCTRLA] & CLKSEL;
    double main_hz = all->family->dx ? 1e6 * dx_mhz[reg[OSCHFCTRLA] >> 2 & 15] : clock->fuse_hz;
    double source_hz = source == MAIN_OSCILLATOR ? main_hz
                       : source == EXTCLK        ? all->core->avr->frequency
                                                 : 32768;
    return source_hz / xt_main_prescaler(all);
}

static void follow(clkctrl_t *clock) {
    static const double fuse_choices[] = {16e6, 20e6};
    core_t *core = clock->unit.all->core;
    double users_hz = core->avr->frequency;
    for (int i = 0; i < COUNT_OF(fuse_choices) && clock->scale == 0; i++) {
        clock->fuse_hz = fuse_choices[i];
        if (fabs(users_hz / setting_hz(clock) - 1) < 0.02)
            clock->scale = users_hz / setting_hz(clock);
    }
    core_set_clock(core, clock->scale != 0 ? round(clock->scale * setting_hz(clock)) : users_hz);
}

static void write_clkctrl(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    if (!xt_units_are_unlocked(unit->all))
        return;
    core_tell(unit->all->core, CORE_CLOCK_CHANGING);
    unit->reg[offset] = value;
    follow((clkctrl_t *)unit);
}

/* After every unit has been reset, because they hear of the new clock. */
static void reset(void *context) {
    clkctrl_t *clock = context;
    if (clock->unit.all->family->dx)
        clock->unit.reg[OSCHFCTRLA] = FRQSEL_4_MHZ;
    else
        clock->unit.reg[MCLKCTRLB] = DIVIDE_BY_6;
    clock->scale = 0;
    follow(clock);
}

void xt_add_clock(xt_units_t *all) {
    static const xt_kind_t kind = {16, .write = write_clkctrl};
    core_listen(all->core, CORE_RESET, reset,
                xt_units_add(all, &kind, sizeof(clkctrl_t), CLKCTRL, 0));
}
