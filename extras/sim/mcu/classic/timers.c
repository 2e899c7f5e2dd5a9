#include "mcu/classic/timers.h"

#include <stdio.h>

#include "mcu/classic/mcus.h"

enum {
    CRYSTAL_HZ = 32768,  /* of an asynchronous timer */
    FIRST_PIN_CLOCK = 6, /* from this value of CSn on, a timer counts the edges at its pin */

    /* Timer 1 of the ATtiny25, 45 and 85 */
    PLLCSR = 0x47,
    PCKE = 0x04,
    GTCCR = 0x4C,
    OCR1C = 0x4D,
    TCCR1 = 0x50,
    CTC1 = 0x80,
    PWM1X = 0x40 /* in TCCR1 and in GTCCR */
};

/* How a timer counts in a mode. */
typedef struct {
    enum {
        NORMAL,
        CTC,
        FAST_PWM,
        UP_AND_DOWN
    } kind;
    int top; /* or the register that holds it */
} shape_t;

enum {
    BY_OCRA = -1,
    BY_ICR = -2,
    BY_OCR1C = -3
};

/* clang-format off */
static const shape_t modes_8_bit[8] = {
    {NORMAL, 0xFF}, {UP_AND_DOWN, 0xFF},    {CTC, BY_OCRA}, {FAST_PWM, 0xFF},
    {NORMAL, 0xFF}, {UP_AND_DOWN, BY_OCRA}, {NORMAL, 0xFF}, {FAST_PWM, BY_OCRA},
};

static const shape_t modes_16_bit[16] = {
    {NORMAL, 0xFFFF},      {UP_AND_DOWN, 0xFF},    {UP_AND_DOWN, 0x1FF},  {UP_AND_DOWN, 0x3FF},
    {CTC, BY_OCRA},        {FAST_PWM, 0xFF},       {FAST_PWM, 0x1FF},     {FAST_PWM, 0x3FF},
    {UP_AND_DOWN, BY_ICR}, {UP_AND_DOWN, BY_OCRA}, {UP_AND_DOWN, BY_ICR}, {UP_AND_DOWN, BY_OCRA},
    {CTC, BY_ICR},         {NORMAL, 0xFFFF},       {FAST_PWM, BY_ICR},    {FAST_PWM, BY_OCRA},
};
/* clang-format on */

typedef struct {
    core_t *core;
    ports_t *ports;
    avr_timer_t *unit;
    avr_regbit_t overflow_enable, overflow_flag;
    bool runs_in_power_save; /* also on the CPU's clock */
    uint16_t top_before_stop;
    uint8_t mode_top_before_stop;
} classic_timer_t;

static bool is_tiny_timer(const avr_timer_t *unit) {
    return unit->name == '1' && !unit->r_tcnth;
}

static shape_t shape_of(avr_t *avr, avr_timer_t *unit) {
    if (is_tiny_timer(unit) && (avr->data[TCCR1] | avr->data[GTCCR]) & PWM1X)
        return (shape_t){FAST_PWM, BY_OCR1C};
    if (is_tiny_timer(unit))
        return avr->data[TCCR1] & CTC1 ? (shape_t){CTC, BY_OCR1C} : modes_8_bit[0];
    int mode = avr_regbit_get_array(avr, unit->wgm, COUNT_OF(unit->wgm));
    return unit->r_tcnth ? modes_16_bit[mode] : modes_8_bit[mode % COUNT_OF(modes_8_bit)];
}

bool timers_in_pwm_mode(avr_t *avr, avr_timer_t *unit) {
    return shape_of(avr, unit).kind >= FAST_PWM;
}

static unsigned register_pair(const avr_t *avr, const avr_timer_t *unit, avr_io_addr_t low) {
    return avr->data[low] | (unit->r_tcnth ? avr->data[low + 1] << 8 : 0);
}

static unsigned top_of(const avr_t *avr, const avr_timer_t *unit, shape_t shape) {
    if (shape.top >= 0)
        return (unsigned)shape.top;
    if (shape.top == BY_OCR1C)
        return avr->data[OCR1C];
    avr_io_addr_t low = shape.top == BY_ICR ? unit->r_icr : unit->comp[AVR_TIMER_COMPA].r_ocr;
    return register_pair(avr, unit, low);
}

/* Setting the trace flags is simavr's one public way to make a timer plan its events again. */
static void plan_again(avr_timer_t *unit) {
    unit->io.ioctl(&unit->io, AVR_IOCTL_TIMER_SET_TRACE(unit->name), &unit->trace);
}

static bool counts_a_pin(const avr_timer_t *unit) {
    return unit->ext_clock_flags & AVR_TIMER_EXTCLK_FLAG_TN;
}

static bool has_crystal(const avr_timer_t *unit) {
    return unit->ext_clock_flags & AVR_TIMER_EXTCLK_FLAG_AS2;
}

static void note_gap(const classic_timer_t *timer, const char *what, const char *mode) {
    char text[80];
    snprintf(text, sizeof text, "%s timer %c%s", what, timer->unit->name, mode);
    core_gap(timer->core, text, SPOILS_RUN);
}

/* For a timer that runs. */
static void look_for_gaps(const classic_timer_t *timer, shape_t shape) {
    avr_t *avr = timer->core->avr;
    avr_timer_t *unit = timer->unit;
    bool interrupts = avr_regbit_get(avr, timer->overflow_enable);
    for (int i = 0; i < AVR_TIMER_COMP_COUNT; i++) {
        if (!avr_regbit_get(avr, unit->comp[i].interrupt.enable))
            continue;
        interrupts = true;
        if (shape.kind == UP_AND_DOWN && !(i == AVR_TIMER_COMPA && shape.top == BY_OCRA))
            note_gap(timer, "a compare interrupt of", " while it counts up and down");
    }
    if (shape.top == BY_ICR && avr_regbit_get(avr, unit->icr.enable))
        note_gap(timer, "the capture interrupt of", " at its top");
    if (is_tiny_timer(unit)) {
        if (interrupts && avr->data[PLLCSR] & PCKE)
            note_gap(timer, "the PLL as the clock of", "");
    } else if (!unit->as2.reg && !counts_a_pin(unit) &&
               avr_regbit_get_array(avr, unit->cs, COUNT_OF(unit->cs)) >= FIRST_PIN_CLOCK) {
        note_gap(timer, "a pin as the clock of", "");
    }
}

static void watch_pin(ports_t *ports, avr_regbit_t pin, bool watched) {
    port_t *port = ports_of(ports, pin);
    if (port)
        port_watch(
            port, WATCHER_TIMER,
            (uint8_t)((port->watched_by[WATCHER_TIMER] & ~(1 << pin.bit)) | watched << pin.bit));
}

/* To simavr every mode is the normal one, and this gives it the right period. */
static void fit(void *context) {
    classic_timer_t *timer = context;
    avr_t *avr = timer->core->avr;
    avr_timer_t *unit = timer->unit;
    watch_pin(timer->ports, unit->ext_clock_pin, unit->cs_div_value && counts_a_pin(unit));
    watch_pin(timer->ports, unit->icp, avr_regbit_get(avr, unit->icr.enable));
    if (!unit->cs_div_value)
        return;
    shape_t shape = shape_of(avr, unit);
    unsigned top = top_of(avr, unit, shape);
    unsigned last_count = shape.kind == UP_AND_DOWN && top ? 2 * top - 1 : top;
    if (unit->wgm_op_mode_size != last_count) {
        unit->wgm_op_mode_size = last_count;
        plan_again(unit);
    }
    unit->mode.top = shape.top == BY_ICR ? avr_timer_wgm_reg_icr : avr_timer_wgm_reg_constant;

    /* simavr overflows at the end of every period. */
    bool overflows = shape.kind != CTC || top == (unit->r_tcnth ? 0xFFFFu : 0xFFu);
    unit->overflow.enable = overflows ? timer->overflow_enable : (avr_regbit_t){0};
    unit->overflow.raised = overflows ? timer->overflow_flag : (avr_regbit_t){0};
    look_for_gaps(timer, shape);
}

static bool counts_time(const avr_timer_t *unit) {
    return unit->tov_cycles && !counts_a_pin(unit);
}

/* The counts since the start of the period. */
static uint64_t position_of(const avr_t *avr, const avr_timer_t *unit) {
    if (counts_a_pin(unit) && unit->cs_div_value)
        return unit->tov_base;
    if (!counts_time(unit))
        return register_pair(avr, unit, unit->r_tcnt);
    uint64_t period = unit->wgm_op_mode_size + 1;
    return (avr->cycle - unit->tov_base) * period / unit->tov_cycles % period;
}

static uint8_t read_count(avr_t *avr, avr_io_addr_t address, void *param) {
    avr_timer_t *unit = param;
    uint64_t count = position_of(avr, unit), period = unit->wgm_op_mode_size + 1;
    if (unit->cs_div_value && count > period / 2 && shape_of(avr, unit).kind == UP_AND_DOWN)
        count = period - count;
    if (unit->r_tcnth)
        avr->data[unit->r_tcnth] = (uint8_t)(count >> 8);
    return avr->data[address] = (uint8_t)count;
}

/* simavr starts again from 0 when the mode or the clock is set. These two keep the count. */
static void note_count(void *context) {
    classic_timer_t *timer = context;
    if (timer->unit->cs_div_value)
        read_count(timer->core->avr, timer->unit->r_tcnt, timer->unit);
}

static void restore_count(void *context) {
    classic_timer_t *timer = context;
    const avr_t *avr = timer->core->avr;
    avr_timer_t *unit = timer->unit;
    uint64_t period = unit->wgm_op_mode_size + 1, count = register_pair(avr, unit, unit->r_tcnt);
    if (!counts_time(unit) || unit->tov_base != avr->cycle || count >= period)
        return;
    unit->tov_base -= count * unit->tov_cycles / period;
    plan_again(unit);
}

static bool runs_in(const void *self, power_mode_t mode) {
    const classic_timer_t *timer = self;
    if (has_crystal(timer->unit))
        return mode != POWER_DOWN;
    return mode == POWER_SAVE && timer->runs_in_power_save;
}

/* With these two values simavr ignores the edges at the timer's pins. */
static void stopped(void *self) {
    classic_timer_t *timer = self;
    timer->top_before_stop = timer->unit->tov_top;
    timer->mode_top_before_stop = timer->unit->mode.top;
    timer->unit->tov_top = 0;
    timer->unit->mode.top = avr_timer_wgm_reg_icr;
}

static void restarted(void *self, uint64_t cycles_lost) {
    classic_timer_t *timer = self;
    timer->unit->tov_top = timer->top_before_stop;
    timer->unit->mode.top = timer->mode_top_before_stop;
    if (!counts_a_pin(timer->unit))
        timer->unit->tov_base += cycles_lost;
}

/* simavr counts a crystal's ticks in cycles of the undivided clock, so it is told of a crystal that
 * is faster by as much as the clock is slower. */
static void clock_changed(void *context) {
    const classic_timer_t *timer = context;
    const avr_t *avr = timer->core->avr;
    avr_timer_t *unit = timer->unit;
    float before = unit->ext_clock;
    unit->ext_clock = (float)(CRYSTAL_HZ * timer->core->cycle_ns * avr->frequency / 1e9);
    if (!has_crystal(unit) || !unit->cs_div_value)
        return;
    double passed = (double)(avr->cycle - unit->tov_base) * before / unit->ext_clock;
    unit->tov_base = avr->cycle - (uint64_t)passed;
    plan_again(unit);
}

static void reset(void *context) {
    classic_timer_t *timer = context;
    avr_timer_t *unit = timer->unit;
    unit->cs_div_value = 0;
    unit->tov_cycles = 0;
    unit->tov_top = 0;
    unit->overflow.enable = timer->overflow_enable;
    unit->overflow.raised = timer->overflow_flag;
    if (is_tiny_timer(unit))
        timer->core->avr->data[OCR1C] = 0xFF;
}

static void correct_simavr(const core_t *core, avr_timer_t *unit) {
    for (int mode = 0; mode < COUNT_OF(unit->wgm_op); mode++)
        unit->wgm_op[mode] = (avr_timer_wgm_t){.kind = avr_timer_wgm_normal, .size = 16};
    if (is_tiny_timer(unit)) /* it has only five of the fifteen prescalers, each a power of two */
        for (int select = 1; select < COUNT_OF(unit->cs_div); select++)
            unit->cs_div[select] = (uint8_t)(select - 1);
    if (unit->as2.reg) /* on the oldest parts it divides by 16 here, in place of 32 */
        unit->cs_div[3] = 5;
    if (unit->name == '0' && core_is(core, MEGA_32)) { /* it has no modes */
        unit->wgm[0] = (avr_regbit_t)AVR_IO_REGBIT(unit->cs[0].reg, 6);
        unit->wgm[1] = (avr_regbit_t)AVR_IO_REGBIT(unit->cs[0].reg, 3);
    }
}

static void attach_timer(ports_t *ports, power_t *power, avr_timer_t *unit) {
    core_t *core = ports->core;
    classic_timer_t *timer = core_alloc(core, sizeof *timer);
    *timer = (classic_timer_t){.core = core,
                               .ports = ports,
                               .unit = unit,
                               .overflow_enable = unit->overflow.enable,
                               .overflow_flag = unit->overflow.raised,
                               .runs_in_power_save = unit->as2.reg && !core_is(core, OLD_MEGAS)};
    correct_simavr(core, unit);
    core_hook_read(core, unit->r_tcnt, read_count, unit);

    const avr_timer_comp_t *comp = unit->comp;
    const avr_io_addr_t settings[] = {unit->cs[0].reg,
                                      unit->wgm[0].reg,
                                      unit->as2.reg,
                                      unit->r_icr,
                                      comp[AVR_TIMER_COMPA].r_ocr,
                                      unit->overflow.enable.reg,
                                      is_tiny_timer(unit) ? OCR1C : 0,
                                      is_tiny_timer(unit) ? GTCCR : 0};
    for (int i = 0; i < COUNT_OF(settings); i++)
        core_after_write(core, settings[i], fit, timer);
    const avr_io_addr_t controls[] = {unit->cs[0].reg,
                                      unit->wgm[0].reg != unit->cs[0].reg ? unit->wgm[0].reg : 0};
    for (int i = 0; i < COUNT_OF(controls); i++) {
        core_before_write(core, controls[i], note_count, timer);
        core_after_write(core, controls[i], restore_count, timer);
    }
    core_listen(core, CORE_RESET, reset, timer);
    if (unit->as2.reg)
        core_listen(core, CORE_CLOCK_CHANGED, clock_changed, timer);
    power_add_unit(power, (power_unit_t){unit->name,
                                         unit,
                                         {unit->cs[0].reg, unit->wgm[0].reg, unit->as2.reg,
                                          unit->r_tcnt, unit->r_tcnth, unit->r_icr, unit->r_icrh,
                                          comp[0].r_ocr, comp[0].r_ocrh, comp[1].r_ocr,
                                          comp[1].r_ocrh, comp[2].r_ocr, comp[2].r_ocrh},
                                         timer,
                                         runs_in,
                                         stopped,
                                         restarted});
}

void timers_attach(ports_t *ports, power_t *power) {
    for (avr_io_t *io = NULL; (io = core_next_module(ports->core, io, "timer"));)
        attach_timer(ports, power, (avr_timer_t *)io);
}
