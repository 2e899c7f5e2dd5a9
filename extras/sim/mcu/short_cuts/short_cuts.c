#include "mcu/short_cuts/short_cuts.h"

#include "mcu/short_cuts/delay_loop.h"
#include "mcu/short_cuts/stretch.h"
#include "mcu/short_cuts/wait_loop.h"

enum {
    LOOK_CYCLES = 256 /* between looks for a loop to hurry through */
};

void short_cuts_run(cpu_t *cpu) {
    while (cpu_goes_on(cpu)) {
        if (!delay_loop_hurry(cpu) && cpu->stop == NO_ADDRESS)
            wait_loop_hurry(cpu);
        stretch_run(cpu, cpu->core->avr->cycle + LOOK_CYCLES, cpu->stop);
    }
}

void short_cuts_run_skipping_delays(cpu_t *cpu) {
    const avr_t *avr = cpu->core->avr;
    while (cpu_goes_on(cpu)) {
        delay_loop_hurry(cpu);
        for (uint64_t look = avr->cycle + LOOK_CYCLES; avr->cycle < look && cpu_goes_on(cpu);)
            cpu_step(cpu);
    }
}
