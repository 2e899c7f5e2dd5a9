/* A program that waits for an interrupt, or for millis() to move on, goes round a loop that changes
 * nothing. If one round has left every register and all of RAM as they were, and has touched no
 * peripheral, then so will every round until a timer is due. Those rounds need not be run. */
#ifndef SIM_WAIT_LOOP_H
#define SIM_WAIT_LOOP_H

#include "mcu/core/cpu.h"

/* May run the CPU on, but not past the end of its run, which must have no address to stop at. */
void wait_loop_hurry(cpu_t *cpu);

#endif
