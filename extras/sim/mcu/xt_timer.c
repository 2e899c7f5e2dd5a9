/* What all AVRxt timers share: counting, flags, interrupts and 16-bit access. A timer's registers
 * are brought up to date only when the firmware looks at them or an interrupt is due. */
#include "mcu/xt_timer.h"

#include <math.h>

#define NO_EVENT UINT64_MAX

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

/* Prescalers run freely from cycle 0. */
static uint64_t ticks_by(const xt_counter_t *counter, uint64_t cycle) {
    return (uint64_t)((double)cycle / counter->tick);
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

static void catch_up(xt_unit_t *unit) {
    const xt_timer_model_t *model = unit->timer.model;
    uint64_t now = unit->xt->avr.cycle, then = unit->timer.counted_to;
    xt_counter_t counters[2];
    for (int i = model->counters(unit, counters); i--;)
        unit->reg[model->intctrl + 1] |=
            count_on(&counters[i], ticks_by(&counters[i], now) - ticks_by(&counters[i], then));
    unit->timer.counted_to = now;
}

static void update_interrupts(xt_unit_t *unit) {
    const xt_timer_model_t *model = unit->timer.model;
    uint8_t active = unit->reg[model->intctrl] & unit->reg[model->intctrl + 1];
    unsigned present = 0, requested = 0;
    for (int bit = 0; bit < XT_FLAG_BITS; bit++) {
        present |= 1u << model->vectors[bit];
        requested |= (active >> bit & 1u) << model->vectors[bit];
    }
    for (int i = 1; present >> i; i++)
        xt_request(unit->xt, unit->vector + i - 1, requested >> i & 1);
}

/* The cycle at which an enabled flag next rises, or 0 if none will. */
static uint64_t next_interrupt(const xt_unit_t *unit) {
    uint8_t enabled = unit->reg[unit->timer.model->intctrl];
    uint64_t now = unit->xt->avr.cycle, first = NO_EVENT;
    xt_counter_t counters[2];
    for (int i = enabled ? unit->timer.model->counters(unit, counters) : 0; i--;) {
        const xt_counter_t *counter = &counters[i];
        uint64_t ticks = enabled & counter->wrap_flag ? ticks_to_wrap(counter) : NO_EVENT;
        for (int j = 0; j < XT_COMPARES; j++) {
            uint64_t to_match = ticks_to_reach(counter, counter->compares[j].value);
            if ((enabled & counter->compares[j].flag) && to_match < ticks)
                ticks = to_match;
        }
        if (ticks == NO_EVENT)
            continue;
        uint64_t cycle = (uint64_t)ceil((double)(ticks_by(counter, now) + ticks) * counter->tick);
        if (cycle < first)
            first = cycle > now ? cycle : now + 1;
    }
    return first == NO_EVENT ? 0 : first;
}

static avr_cycle_count_t interrupt_due(avr_t *avr, avr_cycle_count_t when, void *unit) {
    (void)avr;
    (void)when;
    catch_up(unit);
    update_interrupts(unit);
    return next_interrupt(unit);
}

static void schedule(xt_unit_t *unit) {
    avr_t *avr = &unit->xt->avr;
    uint64_t cycle = next_interrupt(unit);
    update_interrupts(unit);
    avr_cycle_timer_cancel(avr, interrupt_due, unit);
    if (cycle)
        avr_cycle_timer_register(avr, cycle - avr->cycle, interrupt_due, unit);
}

/* One timer can be the clock of another, so a write to a clock setting concerns them all. */
static void for_timers_concerned(xt_unit_t *unit, uint8_t offset, void (*action)(xt_unit_t *)) {
    xt_t *xt = unit->xt;
    for (xt_unit_t *other = xt->units; other < xt->units + xt->unit_count; other++)
        if (other == unit || (offset == 0 && other->kind->write == xt_timer_write))
            action(other);
}

static bool is_wide(const xt_unit_t *unit, uint8_t offset) {
    const xt_timer_model_t *model = unit->timer.model;
    bool split = model->split_control && (unit->reg[model->split_control] & 1);
    return offset >= model->wide_from && offset <= model->wide_to && !split;
}

/* The low byte goes first, for reading and for writing. */
uint8_t xt_timer_read(xt_unit_t *unit, uint8_t offset) {
    if (is_wide(unit, offset) && offset % 2)
        return unit->timer.temp;
    catch_up(unit);
    if (is_wide(unit, offset))
        unit->timer.temp = unit->reg[offset + 1];
    return unit->reg[offset];
}

void xt_timer_write(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    const xt_timer_model_t *model = unit->timer.model;
    if (is_wide(unit, offset) && offset % 2 == 0) {
        unit->timer.temp = value;
        return;
    }
    for_timers_concerned(unit, offset, catch_up);
    if (is_wide(unit, offset))
        unit->reg[offset - 1] = unit->timer.temp;
    unit->reg[offset] = offset == model->intctrl + 1 ? unit->reg[offset] & ~value : value;
    if (model->written)
        model->written(unit, offset);
    for_timers_concerned(unit, offset, schedule);
}
