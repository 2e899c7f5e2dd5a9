#include "mcu/xt/timer.h"

#define NO_EVENT UINT64_MAX

typedef struct {
    xt_unit_t unit;
    xt_kind_t kind;
    const xt_timer_model_t *model;
    uint64_t counted_to; /* the cycle for which its registers are right */
    uint8_t temp;        /* the other half of a 16-bit access */
    bool stopped;        /* by sleep */
} xt_timer_t;

static unsigned count_of(const xt_counter_t *counter) {
    return counter->down ? counter->count[0] : counter->count[0] | counter->count[1] << 8;
}

/* A counter that is above its top runs on to 0xFFFF. */
static uint64_t ticks_to_wrap(const xt_counter_t *counter) {
    unsigned count = count_of(counter);
    if (counter->down)
        return count + 1;
    return (count > counter->top ? 0x10000u : counter->top + 1u) - count;
}

static uint64_t ticks_to_reach(const xt_counter_t *counter, unsigned value) {
    unsigned count = count_of(counter);
    if (value > count && value - count < ticks_to_wrap(counter))
        return value - count;
    return value <= counter->top ? ticks_to_wrap(counter) + value : NO_EVENT;
}

/* Prescalers run freely from the start. For a clock of its own, this is how many more cycles than
 * avr->cycle would have passed since then, had the CPU's clock always been what it is now. */
static double head_start(const core_t *core, const xt_counter_t *counter) {
    return counter->own_clock ? core->base_ns / core->cycle_ns - (double)core->base_cycle : 0;
}

static uint64_t ticks_by(const core_t *core, const xt_counter_t *counter, uint64_t cycle) {
    return (uint64_t)(fmax(0, (double)cycle + head_start(core, counter)) / counter->tick);
}

/* Gives the flags that those ticks raise. */
static uint8_t count_on(const xt_counter_t *counter, uint64_t ticks) {
    uint8_t flags = 0;
    for (int i = 0; i < XT_COMPARES; i++)
        if (ticks >= ticks_to_reach(counter, counter->compares[i].value))
            flags |= counter->compares[i].flag;
    uint64_t count, to_wrap = ticks_to_wrap(counter);
    if (ticks < to_wrap) {
        count = counter->down ? count_of(counter) - ticks : count_of(counter) + ticks;
    } else {
        uint64_t past_wrap = (ticks - to_wrap) % (counter->top + 1u);
        count = counter->down ? counter->top - past_wrap : past_wrap;
        flags |= counter->wrap_flag;
    }
    counter->count[0] = (uint8_t)count;
    if (!counter->down)
        counter->count[1] = (uint8_t)(count >> 8);
    return flags;
}

static int running_counters(const xt_timer_t *timer, xt_counter_t *counters) {
    return timer->stopped ? 0 : timer->model->counters(&timer->unit, counters);
}

static void catch_up(void *context) {
    xt_timer_t *timer = context;
    const core_t *core = timer->unit.all->core;
    uint64_t now = core->avr->cycle, then = timer->counted_to;
    xt_counter_t counters[2];
    for (int i = running_counters(timer, counters); i--;)
        timer->unit.reg[timer->model->intctrl + 1] |= count_on(
            &counters[i], ticks_by(core, &counters[i], now) - ticks_by(core, &counters[i], then));
    timer->counted_to = now;
}

static void update_interrupts(const xt_timer_t *timer) {
    const xt_timer_model_t *model = timer->model;
    uint8_t active = timer->unit.reg[model->intctrl] & timer->unit.reg[model->intctrl + 1];
    unsigned present = 0, requested = 0;
    for (int bit = 0; bit < XT_FLAG_BITS; bit++) {
        present |= 1u << model->vectors[bit];
        requested |= (active >> bit & 1u) << model->vectors[bit];
    }
    for (int i = 1; present >> i; i++)
        xt_unit_request(&timer->unit, i - 1, requested >> i & 1);
}

/* The cycle at which an enabled flag next rises, or 0 if none will. */
static uint64_t next_interrupt(const xt_timer_t *timer) {
    const core_t *core = timer->unit.all->core;
    uint8_t enabled = timer->unit.reg[timer->model->intctrl];
    uint64_t now = core->avr->cycle, first = NO_EVENT;
    xt_counter_t counters[2];
    for (int i = enabled ? running_counters(timer, counters) : 0; i--;) {
        const xt_counter_t *counter = &counters[i];
        uint64_t ticks = enabled & counter->wrap_flag ? ticks_to_wrap(counter) : NO_EVENT;
        for (int j = 0; j < XT_COMPARES; j++) {
            uint64_t to_match = ticks_to_reach(counter, counter->compares[j].value);
            if ((enabled & counter->compares[j].flag) && to_match < ticks)
                ticks = to_match;
        }
        if (ticks == NO_EVENT)
            continue;
        double tick_number = (double)(ticks_by(core, counter, now) + ticks);
        uint64_t cycle = (uint64_t)ceil(tick_number * counter->tick - head_start(core, counter));
        if (cycle < first)
            first = cycle > now ? cycle : now + 1;
    }
    return first == NO_EVENT ? 0 : first;
}

static avr_cycle_count_t interrupt_due(avr_t *avr, avr_cycle_count_t when, void *timer) {
    (void)avr;
    (void)when;
    catch_up(timer);
    update_interrupts(timer);
    return next_interrupt(timer);
}

static void schedule(void *context) {
    xt_timer_t *timer = context;
    avr_t *avr = timer->unit.all->core->avr;
    uint64_t cycle = next_interrupt(timer);
    update_interrupts(timer);
    avr_cycle_timer_cancel(avr, interrupt_due, timer);
    if (cycle)
        avr_cycle_timer_register(avr, cycle - avr->cycle, interrupt_due, timer);
}

static void follow_sleep(void *context) {
    xt_timer_t *timer = context;
    xt_sleep_t sleep = timer->unit.all->sleep;
    bool runs = sleep <= XT_IDLE || timer->model->always_runs ||
                (sleep == XT_STANDBY && timer->unit.reg[0] & timer->model->runstdby);
    if (runs != timer->stopped)
        return;
    catch_up(timer);
    timer->stopped = !runs;
    schedule(timer);
}

static bool is_wide(const xt_timer_t *timer, uint8_t offset) {
    const xt_timer_model_t *model = timer->model;
    bool split = model->split_control && (timer->unit.reg[model->split_control] & 1);
    return offset >= model->wide_from && offset <= model->wide_to && !split;
}

/* The low byte goes first, for reading and for writing. */
static uint8_t read_timer(xt_unit_t *unit, uint8_t offset) {
    xt_timer_t *timer = (xt_timer_t *)unit;
    if (is_wide(timer, offset) && offset % 2)
        return timer->temp;
    catch_up(timer);
    if (is_wide(timer, offset))
        timer->temp = unit->reg[offset + 1];
    return unit->reg[offset];
}

/* One timer can be the clock of another, so a write to a clock setting concerns them all. */
static void for_timers_concerned(xt_unit_t *unit, uint8_t offset, core_listener_t *action) {
    xt_unit_t **at = unit->all->at;
    if (offset != 0)
        action(unit);
    for (int i = 1; offset == 0 && i < COUNT_OF(unit->all->at); i++)
        if (at[i] && at[i] != at[i - 1] && at[i]->kind->read == read_timer)
            action(at[i]);
}

static void write_timer(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    xt_timer_t *timer = (xt_timer_t *)unit;
    const xt_timer_model_t *model = timer->model;
    if (is_wide(timer, offset) && offset % 2 == 0) {
        timer->temp = value;
        return;
    }
    for_timers_concerned(unit, offset, catch_up);
    if (is_wide(timer, offset))
        unit->reg[offset - 1] = timer->temp;
    unit->reg[offset] = offset == model->intctrl + 1 ? unit->reg[offset] & ~value : value;
    if (model->written)
        model->written(unit, offset);
    for_timers_concerned(unit, offset, schedule);
}

static void reset_timer(xt_unit_t *unit) {
    xt_timer_t *timer = (xt_timer_t *)unit;
    timer->stopped = false;
    if (timer->model->reset)
        timer->model->reset(unit);
}

void xt_timer_add(xt_units_t *all, const xt_timer_model_t *model, int address, int vector) {
    if (!vector)
        return;
    const xt_kind_t kind = {model->size, reset_timer, read_timer, write_timer};
    xt_timer_t *timer = xt_units_add(all, &kind, sizeof *timer, address, vector);
    timer->kind = kind;
    timer->unit.kind = &timer->kind;
    timer->model = model;
    core_listen(all->core, CORE_SLEEP, follow_sleep, timer);
    core_listen(all->core, CORE_WAKE, follow_sleep, timer);
    core_listen(all->core, CORE_CLOCK_CHANGING, catch_up, timer);
    core_listen(all->core, CORE_CLOCK_CHANGED, schedule, timer);
}
