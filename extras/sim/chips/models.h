/* What the datasheets say about each chip, as data. */
#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    MODEL_MAX_GRIDS = 8,
    MODEL_MAX_SEGS = 14,
    MODEL_MAX_RAM = 16
};

/* The electrical side of an interface. Levels are fractions of the supply. */
typedef struct {
    bool two_wire;
    const char *data_pin; /* its name in the sheets */
    double vil, vih;
    double claim_ns;   /* from CLK falling until the chip may be pulling DIO low */
    double pull_ns;    /* ... until it surely is */
    double release_ns; /* ... until it has surely let go */
    double dio_pullup_ohms, clk_pullup_ohms; /* inside the chip; 0 for none */
    double power_on_ms, scan_ms;
} chip_interface_t;

typedef struct {
    const char *name;
    const chip_interface_t *interface;
    int modes;          /* mode commands 0 to modes - 1 exist; mode m has 4 + m grids */
    int grids;          /* the most that it can drive */
    int power_on_grids; /* how many it scans before any mode command */
    uint16_t segs;      /* bit n - 1 for each SEGn that it has with 4 grids */
    int ram_bytes;
    int key_sources;    /* KS pins */
    int key_lines;      /* K pins, or GR pins on two wires */
    int first_key_line; /* the number in the first of those pins' names */
    int key_bytes;
    int key_bit[3]; /* where each line's odd KS is in a key byte */
    int key_stride; /* how much higher its even KS is */
    bool even_addresses;
    bool scans_after_control;
    bool twin_keys; /* reports KS1 with KS2 as one code, and takes 0x49 for a key read */
} chip_model_t;

extern const chip_model_t chip_models[];
extern const int chip_model_count;

/* By name in either letter case, or NULL. */
const chip_model_t *model_find(const char *name);

/* The SEG pins that are left when the chip scans this many grids. */
uint16_t model_segs(const chip_model_t *model, int grids);

/* Whether some mode drives an LED between GRID and SEG, both from 1. */
bool model_has_led(const chip_model_t *model, int grid, int seg);

/* Keys are numbered (KS - 1) * key_lines + line, with line from 0. */
int model_keys(const chip_model_t *model);

/* The number of the key between KS and the K or GR pin, both as printed; or -1. */
int model_key(const chip_model_t *model, int ks, int pin);

#endif
