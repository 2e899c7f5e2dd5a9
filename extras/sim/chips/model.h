/* What a datasheet says about a chip, as data, and what follows from that. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <stdbool.h>
#include <stdint.h>

#include "circuit/rules.h"

enum {
    MODEL_MAX_GRIDS = 16,
    MODEL_MAX_SEGS = 16,
    MODEL_MAX_RAM = 16,
    MODEL_MAX_KEYS = 39
};

#define NOT_RATED RULE_COUNT

/* The rule that judges each time on the lines, or NOT_RATED. Those after `period` are for chips on
 * two wires. */
typedef struct {
    rule_id_t setup, hold; /* of the data line, around the rising clock edge */
    rule_id_t high, low, period;
    rule_id_t start_setup, start_hold, stop_setup, idle;
} chip_timing_t;

/* A chip's serial interface. Levels are fractions of the supply. */
typedef struct {
    const struct chip_family *family; /* the code that obeys its commands */
    bool two_wire;                    /* it has no STB: frames go from a START to a STOP */
    bool low_bit_first;
    bool no_ack;           /* two wires: a byte has eight clocks and not nine */
    bool ack_ends_on_rise; /* of the ninth clock, and not on its fall */
    const char *data_pin;  /* its name in the sheets */
    const char *key_pin;   /* how the names of its key inputs start */
    int grid_bytes;        /* of RAM, for each grid */
    int rules;             /* the sets of rules that apply, as in rule_t.buses */
    chip_timing_t timing;
    double vil, vih;
    double claim_ns;   /* from CLK falling until the chip may be pulling DIO low */
    double pull_ns;    /* ... until it surely is */
    double release_ns; /* ... until it has surely let go */
    double dio_pullup_ohms, clk_pullup_ohms; /* inside the chip; 0 for none */
    double pulldown_ohms;                    /* of its data output; 0 for USUAL_PULLDOWN_OHMS */
    double power_on_ms, scan_ms;
} chip_interface_t;

typedef struct {
    const char *name;
    const chip_interface_t *interface;
    double own_pullup_ohms; /* inside the chip, on each of DIO, CLK and STB; 0 for none */
    int modes;              /* mode commands 0 to modes - 1 exist; mode m has 4 + m grids */
    int grids;              /* the most that it can drive */
    int power_on_grids;     /* how many it scans before any mode command */
    int ram_bytes;
    int key_sources;    /* the number of its highest KS pin */
    int key_lines;      /* K pins, or GR pins on a 1650 */
    int first_key_line; /* the number in the first of those pins' names */
    int key_bytes;
    int key_bit[3]; /* three wires: where each line's odd KS is in a key byte */
    int key_stride; /* how much higher its even KS is */
    uint16_t segs;  /* bit n - 1 for each SEGn that it has with 4 grids */
    bool lacks_ks1;
    bool even_addresses;
    bool address_wraps;       /* from the last back to the first */
    bool five_grids_by_3;     /* the command for five grids is 0x03, and not 0x01 */
    bool scans_after_control; /* keys are not scanned before the first display-control command */
    bool mode_stops_scan;     /* a change of mode stops the key scan until the display is on */
    bool twin_keys;           /* reports KS1 with KS2 as one code, and takes 0x49 for a key read */
} chip_model_t;

/* The SEG pins that are left when the chip scans this many grids. */
uint16_t model_segs(const chip_model_t *model, int grids);

/* Whether some mode drives an LED between GRID and SEG, both from 1. */
bool model_has_led(const chip_model_t *model, int grid, int seg);

/* Keys are numbered (KS - 1) * key_lines + line, with line from 0. This is one more than the
 * highest number. */
int model_keys(const chip_model_t *model);

/* The number of the key between KS and the K or GR pin, both as printed; or -1. */
int model_key(const chip_model_t *model, int ks, int pin);

#endif
