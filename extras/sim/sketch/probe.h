/* Learning a sketch's displays, by running the copy of it that contains probe/probe.c. */
#ifndef SKETCH_PROBE_H
#define SKETCH_PROBE_H

#include "run/accessories.h"

typedef struct {
    const chip_model_t *model;
    char dio[8], clk[8], stb[8]; /* such as "PD2"; stb is empty on two wires */
    int i2c_address;             /* of a 16K33; or 0 */
    board_t board;               /* where the library draws each segment, and how it numbers keys */
    bool board_is_known;
} probed_display_t;

typedef struct {
    probed_display_t displays[BUS_MAX_CHIPS];
    int count;
} probed_t;

/* Finds the displays in the order in which they begin. The configuration gives the firmware and the
 * clock. The accessories are there because a sketch may wait for them. Finding none is no error. */
bool probe_run(probed_t *probed, const sim_config_t *config, const accessories_setup_t *accessories,
               sim_error_t *error);

#endif
