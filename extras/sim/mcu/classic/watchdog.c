#include "mcu/classic/watchdog.h"

#include <avr_watchdog.h>

#include "mcu/classic/mcus.h"

enum {
    /* WDTCSR. The oldest parts have only the lowest five bits. */
    WDIF = 0x80,
    WDIE = 0x40,
    WDP3 = 0x20,
    WDCE = 0x10,
    WDE = 0x08,
    WDP2_TO_0 = 0x07,
    WDP = WDP3 | WDP2_TO_0,
    LAST_WDP = 9,
    OPEN_CYCLES = 4,

    MCUSR = 0x54,
    PORF = 0x01,
    EXTRF = 0x02,
    WDRF = 0x08,
    RESET_FLAGS = 0x1F,

    /* The ATtiny441 and 841 have this in place of WDCE. */
    CCP = 0x71,
    CCP_SIGNATURE = 0xD8
};

typedef struct {
    avr_io_t io; /* first, so that WDR finds it */
    core_t *core;
    uint8_t *control;
    avr_int_vector_t vector;
    bool is_old;         /* it can only reset, and WDRF does not keep it on */
    bool guards_period;  /* WDP, like WDE, needs the timed sequence */
    uint64_t open_until; /* a cycle */
    double started_ns, due_ns;
    uint8_t reset_flags;
    write_hook_t flags_write;
} watchdog_t;

/* 2,048 cycles at 128 kHz, or on the oldest parts 16,384 at 1 MHz; twice that for each step. */
static double period_ns(const watchdog_t *watchdog) {
    int step = (*watchdog->control & WDP2_TO_0) + (*watchdog->control & WDP3 ? 8 : 0);
    return (watchdog->is_old ? 16.384e6 : 16e6) * (1 << (step < LAST_WDP ? step : LAST_WDP));
}

static avr_cycle_count_t time_out(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    watchdog_t *watchdog = param;
    core_t *core = watchdog->core;
    uint8_t control = *watchdog->control;
    /* With both bits set, it resets if its interrupt has not been served since the last time. */
    if (control & WDE && (control & (WDIE | WDIF)) != WDIE) {
        core->reset_is_due = true;
        core->reset_cause = RESET_WATCHDOG;
        return 0;
    }
    avr_raise_interrupt(avr, &watchdog->vector);
    watchdog->due_ns += period_ns(watchdog);
    return avr->cycle + core_cycles_until(core, watchdog->due_ns);
}

static void schedule(void *context) {
    watchdog_t *watchdog = context;
    core_t *core = watchdog->core;
    avr_cycle_timer_cancel(core->avr, time_out, watchdog);
    if (*watchdog->control & (WDE | WDIE))
        avr_cycle_timer_register(core->avr, core_cycles_until(core, watchdog->due_ns), time_out,
                                 watchdog);
}

/* The count goes on through a change of the period, so the next time-out may come early. */
static void count_on(watchdog_t *watchdog) {
    double period = period_ns(watchdog);
    double passed = floor((core_now_ns(watchdog->core) - watchdog->started_ns) / period);
    watchdog->due_ns = watchdog->started_ns + (passed + 1) * period;
    schedule(watchdog);
}

static void restart(watchdog_t *watchdog) {
    watchdog->started_ns = core_now_ns(watchdog->core);
    count_on(watchdog);
}

static int wdr(avr_io_t *io, uint32_t request, void *param) {
    (void)param;
    if (request != AVR_IOCTL_WATCHDOG_RESET)
        return -1;
    restart((watchdog_t *)io);
    return 0;
}

static bool is_forced_on(const watchdog_t *watchdog) {
    return !watchdog->is_old && watchdog->reset_flags & WDRF;
}

static void open_register(watchdog_t *watchdog) {
    watchdog->open_until = watchdog->core->avr->cycle + OPEN_CYCLES + 1;
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)address;
    watchdog_t *watchdog = param;
    uint8_t old = *watchdog->control;
    bool is_open = watchdog->open_until && avr->cycle <= watchdog->open_until;
    uint8_t kept = is_open ? 0 : (old & WDE) | (watchdog->guards_period ? WDP : 0);
    uint8_t written = (watchdog->is_old ? WDE | WDP2_TO_0 : WDIE | WDE | WDP) & ~kept;
    *watchdog->control = (old & ~written) | (value & written) | (is_forced_on(watchdog) ? WDE : 0);
    watchdog->open_until = 0;
    if ((value & (WDCE | WDE)) == (WDCE | WDE))
        open_register(watchdog);

    if (value & WDIF)
        avr_clear_interrupt(avr, &watchdog->vector);
    if (*watchdog->control & WDIF)
        avr_raise_interrupt(avr, &watchdog->vector);
    if (!(old & (WDE | WDIE)))
        restart(watchdog);
    else if ((old ^ *watchdog->control) & WDP)
        count_on(watchdog);
    else
        schedule(watchdog);
}

static void ccp_written(void *context) {
    watchdog_t *watchdog = context;
    if (watchdog->core->avr->data[CCP] == CCP_SIGNATURE)
        open_register(watchdog);
}

/* With WDE set as well, the interrupt comes once, and the next time-out resets. */
static void handler_runs(avr_irq_t *irq, uint32_t running, void *param) {
    (void)irq;
    watchdog_t *watchdog = param;
    if (running && *watchdog->control & WDE)
        *watchdog->control &= (uint8_t)~WDIE;
}

/* A flag is cleared by writing a zero to it. */
static void write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    watchdog_t *watchdog = param;
    watchdog->reset_flags &= value;
    core_write_through(avr, address, (value & ~RESET_FLAGS) | watchdog->reset_flags,
                       watchdog->flags_write);
}

static void reset(void *context) {
    static const uint8_t flags[] = {
        [RESET_POWER_ON] = PORF, [RESET_PIN] = EXTRF, [RESET_WATCHDOG] = WDRF};
    watchdog_t *watchdog = context;
    watchdog->reset_flags |= flags[watchdog->core->reset_cause];
    watchdog->core->avr->data[MCUSR] = watchdog->reset_flags;
    *watchdog->control = is_forced_on(watchdog) ? WDE : 0;
    watchdog->open_until = 0;
    restart(watchdog);
}

void watchdog_attach(core_t *core) {
    avr_watchdog_t *simavr = (avr_watchdog_t *)core_next_module(core, NULL, "watchdog");
    if (!simavr)
        return;
    simavr->io.ioctl = NULL;
    avr_io_addr_t address = simavr->wde.reg;
    watchdog_t *watchdog = core_alloc(core, sizeof *watchdog);
    *watchdog = (watchdog_t){.io = {.kind = "our watchdog", .ioctl = wdr},
                             .core = core,
                             .control = &core->avr->data[address],
                             .vector = {.vector = simavr->watchdog.vector,
                                        .enable = simavr->watchdog.enable,
                                        .raised = simavr->watchdog.raised},
                             .is_old = core_is(core, OLD_MEGAS),
                             .guards_period = !core_is(core, TINIES MEGA_32)};
    avr_register_io(core->avr, &watchdog->io);
    avr_register_vector(core->avr, &watchdog->vector);
    if (watchdog->vector.vector)
        avr_irq_register_notify(watchdog->vector.irq + AVR_INT_IRQ_RUNNING, handler_runs, watchdog);
    core_hook_write(core, address, write_control, watchdog);
    watchdog->flags_write = core_hook_write(core, MCUSR, write_flags, watchdog);
    core_after_write(core, core_is(core, TINY_X41) ? CCP : 0, ccp_written, watchdog);
    core_listen(core, CORE_RESET, reset, watchdog);
    core_listen(core, CORE_CLOCK_CHANGED, schedule, watchdog);
}
