/* The MCU's pins: their PORT, DDR and PIN registers, the units that take them over, and what is
 * on them outside. A part that wants to know when a pin's level changes listens to that pin's IRQ
 * in simavr's port module, which only this file raises. */
#ifndef SIM_PORTS_H
#define SIM_PORTS_H

#include <avr_ioport.h>

#include "mcu/core/callers.h"
#include "mcu/core/core.h"

enum {
    MCU_PORTS = 12,         /* A to L */
    PIN_HISTORY_SIZE = 2048 /* changes for each pin */
};

/* What a unit puts in place of the port's registers. */
typedef enum {
    UNIT_NONE,
    UNIT_LOW, /* these two count only while DDRx makes the pin an output */
    UNIT_HIGH,
    UNIT_INPUT,
    UNIT_PULLS_LOW
} port_override_t;

typedef enum {
    WATCHER_INTERRUPT, /* that is enabled */
    WATCHER_TIMER,     /* that counts or captures the pin's edges */
    WATCHERS
} port_watcher_t;

/* When the MCU pulled a pin low, let it go high, pulled it low again, and so on. */
typedef struct {
    double *times;
    int count;
} pin_history_t;

/* Each uint8_t here has a bit for each pin. */
typedef struct {
    struct ports *all; /* NULL if the MCU lacks the port */
    char name;
    avr_io_addr_t port, ddr, pin;
    avr_io_addr_t pull_up; /* the same as port, on most classic AVRs */
    avr_irq_t *irqs;
    uint8_t levels; /* as last raised */
    uint8_t touched;
    uint8_t low; /* driven low */
    pin_history_t history[8];

    wire_t *wires[8];
    uint8_t wired;
    uint8_t listening;       /* wired, as a second pin on a line that is only read */
    uint8_t held, held_high; /* at a voltage, from outside */
    double held_mv[8];

    uint8_t unit_outputs, unit_levels, unit_inputs, unit_lows;
    uint8_t watched, watched_by[WATCHERS];
    uint8_t claimed;          /* by a unit that is not simulated */
    const sim_gap_t *gaps[8]; /* where such a unit has the pin now */
} port_t;

typedef void ports_hook_t(void *context, double time_ns);

typedef struct ports {
    core_t *core;
    port_t each[MCU_PORTS];
    callers_t callers;
    double threshold;          /* where inputs switch, as a part of the supply */
    bool pin_is_read_only;     /* a write to PINx does not toggle */
    avr_regbit_t pull_ups_off; /* PUD */
    port_t *written;           /* by the instruction under way */
    ports_hook_t *hook;        /* told when a pin that has no line may have changed */
    void *context;
} ports_t;

void ports_init(ports_t *ports, core_t *core, double threshold);

/* Takes one of simavr's ports over. pull_up is 0 where PORTx switches the pull-ups. */
port_t *ports_add(ports_t *ports, avr_ioport_t *module, avr_io_addr_t pull_up);
void ports_add_pud(ports_t *ports, avr_regbit_t pud);

/* The port and bit of two characters such as "B3". NULL if the MCU lacks that port. */
port_t *ports_at(ports_t *ports, const char *place, int *bit);
port_t *ports_of(ports_t *ports, avr_regbit_t pin); /* a bit of a PORTx, as simavr names a pin */
void ports_tell_hook(const ports_t *ports);

/* ---- Outputs */

/* Neither moves a line; the next two do, and so does setting `written`. */
void port_override(port_t *port, int bit, port_override_t override);
wire_drive_t port_drive_of(const port_t *port, int bit);

/* Each passes what the port's pins do on to the lines, and blames the instruction at pc. */
void port_drive(port_t *port, uint32_t pc);
void port_drive_at(port_t *port, double time_ns, uint32_t pc);

/* ---- Inputs. Lines are read as they were when the bus was last brought up to date. */

void port_hold(port_t *port, int bit, double millivolts);
void port_let_go(port_t *port, int bit);
double port_millivolts(const port_t *port, int bit);
bool port_is_high(const port_t *port, int bit);

/* Raises the IRQs of those among the pins whose level differs. */
void port_show(port_t *port, uint8_t pins, uint8_t levels);

/* Says which pins must raise their IRQ on time, though no instruction reads their line. */
void port_watch(port_t *port, port_watcher_t watcher, uint8_t pins);

#endif
