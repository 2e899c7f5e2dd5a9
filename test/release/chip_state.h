/* Copies a simulated chip's state into an outcome. Include the simulator's headers first: they are
 * today's in the test, and the release's when the record is made. */
#ifndef TEST_CHIP_STATE_H
#define TEST_CHIP_STATE_H

#include "record.h"

static inline void read_chip(const chip_t *from, outcome_t *outcome) {
    int step = from->model->even_addresses ? 2 : 1;
    for (int address = 0; address < from->model->ram_bytes; address += step)
        outcome->state[address] = from->ram[address];
    outcome->state[STATE_GRIDS] = (uint8_t)from->grids;
    outcome->state[STATE_CONTROL] =
        (uint8_t)(from->brightness | from->on << 4 | from->seven_segment << 5 | from->asleep << 6);
#if !defined(RELEASE) || RELEASE > 10 /* the first simulator had no 16K33 */
    if (from->model->interface->rules & RULE_I2C)
        outcome->state[STATE_DUTY] = (uint8_t)from->duty;
#endif
}

#endif
