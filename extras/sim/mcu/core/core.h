/* A simavr core that is safe to run any bytes on, with its clock. The parts of an MCU hook its
 * registers and listen to its events, so that it need know none of them. */
#ifndef SIM_CORE_H
#define SIM_CORE_H

#include <sim_avr.h>

#include "circuit/bus.h"
#include "files/firmware.h"
#include "mcu/core/gaps.h"

typedef enum {
    CORE_RESET, /* the registers have been cleared; also at the start */
    CORE_SLEEP, /* a listener that sets avr->state to running refuses the sleep */
    CORE_WAKE,
    CORE_CLOCK_CHANGING, /* only an AVRxt says this, for its timers */
    CORE_CLOCK_CHANGED,
    CORE_CATCH_UP,      /* the lines are about to be run up to now */
    CORE_LINES_CHANGED, /* the next event on the lines may have become earlier */
    CORE_PINS_CHANGED,  /* a pin has a new direction or interrupt, and a unit claims it */
    CORE_EVENTS
} core_event_t;

typedef enum {
    RESET_POWER_ON,
    RESET_PIN,
    RESET_WATCHDOG,
    RESET_SOFTWARE
} core_reset_t;

typedef void core_listener_t(void *context);

typedef struct {
    avr_io_write_t call;
    void *param;
} write_hook_t;

typedef struct {
    avr_t *avr; /* its frequency stays the one that the user gave */
    const firmware_t *firmware;
    bus_t *bus;
    uint8_t *eeprom;

    /* avr->cycle counts the CPU's clock, which has had this period since that cycle and time. It
     * counts on during sleep. */
    double cycle_ns, base_ns;
    uint64_t base_cycle;

    core_reset_t reset_cause;    /* of the last reset, or of the one that is due */
    bool reset_is_due;           /* set it in a cycle timer */
    bool has_enabled_interrupts; /* since the last reset */
    gaps_t gaps;
    sim_error_t crash;

    struct core_link *listeners[CORE_EVENTS];
    struct core_block *blocks;
    uint8_t *simavr_flash, *simavr_data; /* given back to simavr for it to free */
} core_t;

/* Call it before any core is made, or simavr prints that it does not know a name. */
void core_take_over_log(void);

/* Takes a core that avr_init has yet to see, and loads the firmware. Errors call the MCU by that
 * name. Call core_end even after a failure. */
bool core_start(core_t *core, avr_t *avr, const char *name, uint32_t hz, sim_error_t *error);
void core_end(core_t *core);

/* Zeroed memory for the state of a part, which lasts as long as the core. */
void *core_alloc(core_t *core, size_t size);

/* Whether the MCU is in a list that has a space after each name. */
bool core_is(const core_t *core, const char *mcus);

/* One of simavr's units, of a kind such as "timer". Start with NULL. */
avr_io_t *core_next_module(const core_t *core, avr_io_t *after, const char *kind);

/* ---- Events. Listeners are told in the order in which they were added. */

void core_listen(core_t *core, core_event_t event, core_listener_t *call, void *context);
void core_tell(const core_t *core, core_event_t event);

/* ---- Time */

static inline double core_ns_at(const core_t *core, uint64_t cycle) {
    return core->base_ns + (double)(int64_t)(cycle - core->base_cycle) * core->cycle_ns;
}

static inline double core_now_ns(const core_t *core) {
    return core_ns_at(core, core->avr->cycle);
}

/* How many cycles it is until that time, if the clock stays as it is. At least one. */
uint64_t core_cycles_until(const core_t *core, double time_ns);
void core_set_clock(core_t *core, double hz);

/* The lines are only brought up to date when someone looks. */
void core_sync_bus(core_t *core);

/* ---- Registers, by their address in avr->data */

/* These take the place of what was there. The first gives that back, for core_write_through. */
write_hook_t core_hook_write(core_t *core, avr_io_addr_t address, avr_io_write_t call, void *param);
void core_hook_read(core_t *core, avr_io_addr_t address, avr_io_read_t call, void *param);
void core_write_through(avr_t *avr, avr_io_addr_t address, uint8_t value, write_hook_t before);

/* These add to what is there. They do nothing for address 0. */
void core_after_write(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context);
void core_before_write(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context);
void core_before_read(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context);

static inline uint16_t core_opcode(const avr_t *avr, uint32_t pc) {
    return (uint16_t)(avr->flash[pc] | avr->flash[pc + 1] << 8);
}

/* For a register in which a one acts: the ones that the present instruction really writes. */
uint8_t core_bits_written(const avr_t *avr, uint8_t value);

/* ---- What goes wrong */

void core_crash(core_t *core, const char *what);
void core_gap(core_t *core, const char *what, gap_reach_t reach);

#endif
