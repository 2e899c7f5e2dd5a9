/* Models of what each Arduino core's pin calls do, on the simulator's wires and a virtual clock.
 * They were written from the cores' source, and none was compared with hardware. */
#ifndef TEST_PORTABLE_CORES_H
#define TEST_PORTABLE_CORES_H

#include <setjmp.h>

#include "circuit/bus.h"

/* The latch is the level that a pin drives while it is an output. */
typedef struct {
    const char *name;

    bool output_starts_low;     /* pinMode(OUTPUT) clears the latch */
    bool output_releases_first; /* and before that makes the pin an input for a moment */
    bool pull_up_sets_latch;    /* pinMode(INPUT_PULLUP) does */

    /* What digitalWrite does to an input. Unless one of the first three is set, it sets the latch.
     */
    bool input_keeps_latch;
    bool pull_up_is_open_drain; /* under INPUT_PULLUP, LOW drives low and HIGH releases */
    bool needs_pin_mode_first;  /* it does nothing before the pin's first pinMode */
    bool write_switches_pull_up;

    bool outputs_read_low; /* and so does an input, for 100 ns after it was an output */
    bool delay_is_short;   /* by 1 µs */
} core_t;

extern const core_t cores[]; /* ends with one that has no name */
const core_t *core_named(const char *name);

/* How long things take, in ns. All zeros is a CPU whose pin calls take no time at all. A call acts
 * at its start, except that a read looks at its end: that hides the most time from the library. */
typedef struct {
    double write_ns, read_ns, mode_ns;
    double interrupt_ns, between_interrupts_ns;
} core_speed_t;

/* What the next circuit runs on. Unless a test sets them, the core is the one that $CORE names, or
 * else the first, and each of its calls takes 1 ns. */
extern const core_t *core;
extern core_speed_t core_speed;

/* Connects the core to new lines, with every pin floating. Pin n is the bus's wire n, and its input
 * switches at the threshold. */
void core_connect(bus_t *lines, double threshold);

/* Resets the CPU after so many more calls, by a jump to the place that the caller has set. */
void core_reset_after(long calls, jmp_buf *restart);

extern long core_calls, core_pin_modes; /* only ever counted up, so a test may zero them */

#endif
