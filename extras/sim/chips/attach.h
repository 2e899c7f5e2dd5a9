/* Putting a chip on the bus, and finding it there again. */
#ifndef SIM_ATTACH_H
#define SIM_ATTACH_H

#include "chips/chip.h"

/* Adds a chip whose power came head_start_ms ago. stb is NULL on two wires. The chip is kept in
 * the memory that the caller gives, which is also returned. */
chip_t *chip_attach(chip_t *chip, bus_t *bus, const chip_model_t *model,
                    const chip_options_t *options, wire_t *dio, wire_t *clk, wire_t *stb,
                    bool plugged, double head_start_ms);

/* Chips count from 0 in the order in which they were added. NULL if there is no such chip. */
chip_t *chip_on(const bus_t *bus, int index);
int chip_count_on(const bus_t *bus);

#endif
