#include "mcu/xt/timer_models.h"

#include <string.h>

#include "mcu/xt/clock.h"
#include "mcu/xt/timer.h"

enum {
    CTRLA = 0,
    CTRLB = 1,
    ENABLE = 0x01
};

static uint16_t word(const xt_unit_t *unit, int offset) {
    return (uint16_t)(unit->reg[offset] | unit->reg[offset + 1] << 8);
}

/* ---- TCA */

enum {
    TCA_SIZE = 0x40,
    TCA_CTRLD = 0x03,
    TCA_CTRLESET = 0x05,
    TCA_INTCTRL = 0x0A,
    TCA_CNT = 0x20,
    TCA_PER = 0x26,
    TCA_CMP0 = 0x28,
    TCA_PERBUF = 0x36,
    TCA_CMP2BUF = 0x3C,

    TCA_SPLITM = 0x01,
    TCA_WGMODE = 0x07,
    TCA_FRQ = 1,
    TCA_SINGLESLOPE = 3,
    TCA_CMD = 0x0C,
    TCA_RESTART = 0x08,
    TCA_RESET = 0x0C,
    TCA_OVF = 0x01,
    TCA_HUNF = 0x02,
    TCA_CMP0_FLAG = 0x10
};

static double tca_tick(uint8_t ctrla) {
    static const int divisors[] = {1, 2, 4, 8, 16, 64, 256, 1024};
    return ctrla & ENABLE ? divisors[ctrla >> 1 & 7] : 0;
}

static int tca_counters(const xt_unit_t *unit, xt_counter_t *counters) {
    uint8_t *reg = unit->reg;
    double tick = tca_tick(reg[CTRLA]);
    if (!tick)
        return 0;
    if (reg[TCA_CTRLD] & TCA_SPLITM) {
        for (int half = 0; half < 2; half++)
            counters[half] = (xt_counter_t){tick, &reg[TCA_CNT + half], true, reg[TCA_PER + half],
                                            .wrap_flag = half ? TCA_HUNF : TCA_OVF};
        return 2;
    }
    uint16_t top = word(unit, (reg[CTRLB] & TCA_WGMODE) == TCA_FRQ ? TCA_CMP0 : TCA_PER);
    *counters = (xt_counter_t){tick, &reg[TCA_CNT], .top = top, .wrap_flag = TCA_OVF};
    for (int i = 0; i < XT_COMPARES; i++) {
        counters->compares[i].value = word(unit, TCA_CMP0 + 2 * i);
        counters->compares[i].flag = (uint8_t)(TCA_CMP0_FLAG << i);
    }
    return 1;
}

static void tca_reset(xt_unit_t *unit) {
    memset(unit->reg, 0, TCA_SIZE);
    unit->reg[TCA_PER] = unit->reg[TCA_PER + 1] = 0xFF;
}

/* A buffered value takes effect at once, not at the end of the period. */
static void tca_written(xt_unit_t *unit, uint8_t offset) {
    uint8_t *reg = unit->reg, command = offset == TCA_CTRLESET ? reg[offset] & TCA_CMD : 0;
    if (command == TCA_RESET)
        tca_reset(unit);
    else if (command == TCA_RESTART)
        reg[TCA_CNT] = reg[TCA_CNT + 1] = 0;
    else if (offset > TCA_PERBUF && offset <= TCA_CMP2BUF + 1 && offset % 2)
        memcpy(&reg[offset - 1 - (TCA_PERBUF - TCA_PER)], &reg[offset - 1], 2);
    bool split = reg[TCA_CTRLD] & TCA_SPLITM;
    if (split && reg[TCA_INTCTRL] >= TCA_CMP0_FLAG)
        xt_not_simulated(unit->all, "a compare interrupt of TCA in split mode");
    if (!split && reg[TCA_INTCTRL] && (reg[CTRLB] & TCA_WGMODE) > TCA_SINGLESLOPE)
        xt_not_simulated(unit->all, "an interrupt of TCA in dual-slope mode");
}

static const xt_timer_model_t tca = {
    TCA_SIZE,
    tca_reset,
    .runstdby = 0x80, /* a tinyAVR 2 or a Dx has it */
    .intctrl = TCA_INTCTRL,
    .wide_from = TCA_CNT,
    .wide_to = TCA_CMP2BUF + 1,
    .split_control = TCA_CTRLD,
    .vectors = {1, 2, 0, 0, 3, 4, 5},
    .counters = tca_counters,
    .written = tca_written,
};

/* ---- TCB */

enum {
    TCB_SIZE = 0x10,
    TCB_INTCTRL = 0x05,
    TCB_CNT = 0x0A,
    TCB_CCMP = 0x0C,

    TCB_CLKSEL_TCA0 = 2,
    TCB_CLKSEL_TCA1 = 3,
    TCB_CNTMODE = 0x07,
    TCB_PERIODIC = 0,
    TCB_PWM8 = 7,
    TCB_CAPT = 0x01
};

/* The other modes and clocks wait for events, of which there are none. */
static bool tcb_needs_events(const xt_unit_t *unit) {
    int source = unit->reg[CTRLA] >> 1 & 7, mode = unit->reg[CTRLB] & TCB_CNTMODE;
    return source > TCB_CLKSEL_TCA1 || (mode != TCB_PERIODIC && mode != TCB_PWM8);
}

static void tcb_written(xt_unit_t *unit, uint8_t offset) {
    (void)offset;
    if (unit->reg[CTRLA] & ENABLE && tcb_needs_events(unit))
        core_gap(unit->all->core, "a mode of TCB that waits for events", SPOILS_RUN);
}

static int tcb_counters(const xt_unit_t *unit, xt_counter_t *counter) {
    uint8_t *reg = unit->reg;
    int source = reg[CTRLA] >> 1 & 7, mode = reg[CTRLB] & TCB_CNTMODE;
    if (!(reg[CTRLA] & ENABLE) || tcb_needs_events(unit))
        return 0;
    double tick = source < TCB_CLKSEL_TCA0
                      ? source + 1
                      : tca_tick(unit->all->reg[XT_TCA0 + (source - TCB_CLKSEL_TCA0) * TCA_SIZE]);
    uint16_t top = mode == TCB_PWM8 ? reg[TCB_CCMP] : word(unit, TCB_CCMP);
    *counter = (xt_counter_t){tick, &reg[TCB_CNT], .top = top, .wrap_flag = TCB_CAPT};
    return tick != 0;
}

static const xt_timer_model_t tcb = {
    TCB_SIZE,
    .runstdby = 0x40,
    .intctrl = TCB_INTCTRL,
    .wide_from = TCB_CNT,
    .wide_to = TCB_CCMP + 1,
    .vectors = {1},
    .counters = tcb_counters,
    .written = tcb_written,
};

/* ---- TCD, in one-ramp mode */

enum {
    TCD_SIZE = 0x40,
    TCD_CTRLE = 0x04,
    TCD_INTCTRL = 0x0C,
    TCD_STATUS = 0x0E,
    TCD_CAPTUREA = 0x22,
    TCD_CAPTUREB = 0x24,
    TCD_CMPBCLR = 0x2E,
    TCD_COUNT = 0x3E, /* a free place: firmware can see the count only by capturing it */

    TCD_CLKSEL_SYSCLK = 3,
    TCD_WGMODE = 0x03,
    TCD_SCAPTUREA = 0x08,
    TCD_SCAPTUREB = 0x10,
    TCD_ENRDY_AND_CMDRDY = 0x03,
    TCD_OVF = 0x01
};

static int tcd_counters(const xt_unit_t *unit, xt_counter_t *counter) {
    static const int count_divisors[] = {1, 4, 32, 32};
    uint8_t ctrla = unit->reg[CTRLA];
    double tick = count_divisors[ctrla >> 3 & 3] << (ctrla >> 1 & 3);
    if ((ctrla >> 5 & 3) != TCD_CLKSEL_SYSCLK)
        tick /= xt_main_prescaler(unit->all);
    *counter = (xt_counter_t){tick, &unit->reg[TCD_COUNT], .top = word(unit, TCD_CMPBCLR) & 0xFFF,
                              .wrap_flag = TCD_OVF};
    return ctrla & ENABLE;
}

static void tcd_reset(xt_unit_t *unit) {
    unit->reg[TCD_STATUS] = TCD_ENRDY_AND_CMDRDY;
}

static void tcd_written(xt_unit_t *unit, uint8_t offset) {
    (void)offset;
    uint8_t *reg = unit->reg;
    if (reg[TCD_CTRLE] & TCD_SCAPTUREA)
        memcpy(&reg[TCD_CAPTUREA], &reg[TCD_COUNT], 2);
    if (reg[TCD_CTRLE] & TCD_SCAPTUREB)
        memcpy(&reg[TCD_CAPTUREB], &reg[TCD_COUNT], 2);
    reg[TCD_CTRLE] = 0;
    reg[TCD_STATUS] = TCD_ENRDY_AND_CMDRDY;
    if (reg[TCD_INTCTRL] && (reg[CTRLB] & TCD_WGMODE))
        xt_not_simulated(unit->all, "an interrupt of TCD outside one-ramp mode");
    int source = reg[CTRLA] >> 5 & 3;
    if (reg[TCD_INTCTRL] && source && source != TCD_CLKSEL_SYSCLK)
        core_gap(unit->all->core, "the PLL or a pin as the clock of TCD", SPOILS_RUN);
}

static const xt_timer_model_t tcd = {
    TCD_SIZE,
    tcd_reset,
    .intctrl = TCD_INTCTRL,
    .wide_from = TCD_CAPTUREA,
    .wide_to = TCD_CMPBCLR + 1,
    .vectors = {1},
    .counters = tcd_counters,
    .written = tcd_written,
};

/* ---- The RTC, and its periodic interrupt timer (PIT) */

enum {
    RTC = 0x140,
    RTC_SIZE = 0x10,
    RTC_INTCTRL = 0x02,
    RTC_CLKSEL = 0x07,
    RTC_CNT = 0x08,
    RTC_PER = 0x0A,
    RTC_CMP = 0x0C,
    PIT_COUNT = 0x0E, /* a free place: firmware cannot see this count */

    RTC_CLKSEL_1K = 1,
    RTC_OVF = 0x01,
    RTC_CMP_FLAG = 0x02,
    PIT_PI = 0x01
};

static double rtc_clock_cycles(const xt_units_t *all) {
    bool slow = (all->reg[RTC + RTC_CLKSEL] & 3) == RTC_CLKSEL_1K;
    return 1e9 / (slow ? 1024 : 32768) / all->core->cycle_ns;
}

static int rtc_counters(const xt_unit_t *unit, xt_counter_t *counter) {
    uint8_t ctrla = unit->reg[CTRLA];
    *counter = (xt_counter_t){rtc_clock_cycles(unit->all) * (1 << (ctrla >> 3 & 15)),
                              &unit->reg[RTC_CNT],
                              .top = word(unit, RTC_PER),
                              .wrap_flag = RTC_OVF,
                              .compares = {{word(unit, RTC_CMP), RTC_CMP_FLAG}},
                              .own_clock = true};
    return ctrla & ENABLE;
}

static void rtc_reset(xt_unit_t *unit) {
    unit->reg[RTC_PER] = unit->reg[RTC_PER + 1] = 0xFF;
}

static const xt_timer_model_t rtc = {
    RTC_SIZE,
    rtc_reset,
    .runstdby = 0x80,
    .intctrl = RTC_INTCTRL,
    .wide_from = RTC_CNT,
    .wide_to = RTC_CMP + 1,
    .vectors = {1, 1},
    .counters = rtc_counters,
};

static int pit_counters(const xt_unit_t *unit, xt_counter_t *counter) {
    int period = unit->reg[CTRLA] >> 3 & 15;
    *counter = (xt_counter_t){rtc_clock_cycles(unit->all) * (2 << period), &unit->reg[PIT_COUNT],
                              .wrap_flag = PIT_PI, .own_clock = true};
    return period && (unit->reg[CTRLA] & ENABLE);
}

static const xt_timer_model_t pit = {
    RTC_SIZE,
    .always_runs = true,
    .intctrl = RTC_INTCTRL,
    .wide_from = RTC_SIZE, /* none */
    .vectors = {1},
    .counters = pit_counters,
};

void xt_add_timers(xt_units_t *all) {
    const xt_family_t *family = all->family;
    for (int i = 0; i < XT_TCAS; i++)
        xt_timer_add(all, &tca, XT_TCA0 + i * TCA_SIZE, family->tca_vectors[i]);
    for (int i = 0; i < XT_TCBS; i++)
        xt_timer_add(all, &tcb, family->tcb_address + i * TCB_SIZE, family->tcb_vectors[i]);
    xt_timer_add(all, &tcd, family->tcd_address, family->tcd_vector);
    xt_timer_add(all, &rtc, RTC, family->rtc_vector);
    xt_timer_add(all, &pit, RTC + RTC_SIZE, family->rtc_vector + 1);
}
