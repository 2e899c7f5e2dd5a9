#include "mcu/classic/timer_flags.h"

#include <avr_timer.h>

enum {
    MOST_FLAGS = 6 * (2 + AVR_TIMER_COMP_COUNT)
};

/* Of all timers, because the smaller parts have one register for them all. */
typedef struct {
    avr_t *avr;
    struct {
        avr_int_vector_t *vector;
        avr_regbit_t bit; /* timers.c takes it from the vector while it cannot be set */
    } flags[MOST_FLAGS];
    int count;
} timer_flags_t;

static void write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    timer_flags_t *all = param;
    value = core_bits_written(avr, value);
    avr->data[address] &= (uint8_t)~value;
    for (int i = 0; i < all->count; i++)
        if (all->flags[i].bit.reg == address && value >> all->flags[i].bit.bit & 1)
            avr_clear_interrupt(avr, all->flags[i].vector);
}

static void mask_written(void *context) {
    timer_flags_t *all = context;
    for (int i = 0; i < all->count; i++)
        if (avr_regbit_get(all->avr, all->flags[i].bit))
            avr_raise_interrupt(all->avr, all->flags[i].vector);
}

static void add_flag(timer_flags_t *all, avr_int_vector_t *vector) {
    if (!vector->raised.reg)
        return;
    all->flags[all->count].vector = vector;
    all->flags[all->count++].bit = vector->raised;
}

void timer_flags_attach(core_t *core) {
    timer_flags_t *all = core_alloc(core, sizeof *all);
    all->avr = core->avr;
    for (avr_io_t *io = NULL; (io = core_next_module(core, io, "timer"));) {
        avr_timer_t *unit = (avr_timer_t *)io;
        add_flag(all, &unit->overflow);
        add_flag(all, &unit->icr);
        for (int i = 0; i < AVR_TIMER_COMP_COUNT; i++)
            add_flag(all, &unit->comp[i].interrupt);
        core_hook_write(core, unit->overflow.raised.reg, write_flags, all);
        core_after_write(core, unit->overflow.enable.reg, mask_written, all);
    }
}
