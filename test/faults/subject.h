/* One chip on one route, in a simulation of firmware.cpp. A chip on I²C has a clock chip beside it.
 */
#ifndef TEST_FAULTS_SUBJECT_H
#define TEST_FAULTS_SUBJECT_H

#include "faults/mailbox.h"
#include "mcu/sim.h"

typedef struct {
    const char *name;
    chip_id_t chip;
    route_t route;
    bool portable; /* the buses of other CPUs, in place of those that count cycles */
} subject_t;

extern sim_t *sim;
extern chip_t *chip;
extern mailbox_t *mailbox;

/* Makes a new circuit in place of the last. The firmware is then waiting for a call. */
void subject_build(const subject_t *subject);
void subject_reset_mcu(void);
bool is_on_i2c(const subject_t *subject);

/* A call in steps. Each run returns false if the call has not ended by that time. */
void start_call(call_t call, int value);
bool run_call_until(double time_ms);

double now_ms(void);
void wait_until(double time_ms);

/* Line 0 is DIO or SDA, 1 is CLK or SCL, and 2 is STB. */
void hold_line(int line, bool held);
bool shows(const char *text);
const char *what_it_shows(void);

#endif
