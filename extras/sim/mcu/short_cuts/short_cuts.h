/* Ways to run firmware faster. Nothing else here depends on them, and a run without them gives the
 * same edges at the same times. */
#ifndef SIM_SHORT_CUTS_H
#define SIM_SHORT_CUTS_H

#include "mcu/core/cpu.h"

/* Each does what calling cpu_step for as long as cpu_goes_on does. */
void short_cuts_run(cpu_t *cpu);
void short_cuts_run_skipping_delays(cpu_t *cpu); /* and with no other short cut */

#endif
