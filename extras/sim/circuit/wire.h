/* One line as a single RC pole, solved in closed form. Times are ns, levels fractions of VCC. */
#ifndef SIM_WIRE_H
#define SIM_WIRE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#define NEVER     ((double)INFINITY)
#define LONG_AGO  (-NEVER)
#define WIRE_HALF 0.5

/* A part's open-drain output, where no better figure is known. */
#define USUAL_PULLDOWN_OHMS 100.0

/* What the MCU's pin does. */
typedef enum {
    DRIVE_FLOAT,
    DRIVE_PULLUP,
    DRIVE_LOW,
    DRIVE_HIGH
} wire_drive_t;

typedef struct {
    char name[8];
    double pullup_ohms; /* 0 for none */
    double series_ohms; /* between the MCU's pin and the rest of the line */
    double pf;
    uint8_t i2c_address; /* of a part that is no LED chip and has this line as its SDA, or 0 */
    bool has_16k33;      /* it is the SDA of one, which answers between 0x70 and 0x77 */
    wire_drive_t drive;
    bool driven_high; /* at some time since the MCU's reset */
    bool shorted, contended;
    bool high; /* above half the supply */

    double start, from, target, tau; /* the curve that it is on */
    double thresholds[8];            /* the levels that someone watches, rising */
    int threshold_count;
    int above; /* how many of them the line is above */
    double next_crossing;
} wire_t;

void wire_init(wire_t *wire, const char *name, double pullup_ohms, double pf);
void wire_watch(wire_t *wire, double threshold);
double wire_level(const wire_t *wire, double now);

/* The level at the MCU's end of the series resistor. */
double wire_pin_level(const wire_t *wire, double now);

/* Sets the line on a new curve after any driver changed. The conductances are those of all the
 * parts on it together. */
void wire_steer(wire_t *wire, double now, double pullup_siemens, double pulldown_siemens);

/* Puts the line where its curve ends, as after a long wait. */
void wire_settle(wire_t *wire);

/* Takes the crossing at next_crossing. Returns the threshold. */
double wire_cross(wire_t *wire, bool *rising);

#endif
