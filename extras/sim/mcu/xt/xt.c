#include "mcu/xt/xt.h"

#include <string.h>

#include "mcu/xt/adc.h"
#include "mcu/xt/clock.h"
#include "mcu/xt/instructions.h"
#include "mcu/xt/port.h"
#include "mcu/xt/resets.h"
#include "mcu/xt/timer_models.h"
#include "mcu/xt/usart.h"

enum {
    RAMPZ = 0x3B,
    GPIOR0 = 0x1C
};

avr_t *xt_make(const char *name) {
    const xt_part_t *part = xt_part_find(name);
    if (!part)
        return NULL;
    avr_t *avr = sim_alloc(1, sizeof *avr);
    avr->mmcu = part->name;
    avr->ramend = part->family->ram_end;
    avr->ioend = avr->ramend - part->ram_bytes;
    avr->flashend = part->flash_kb * 1024u - 1;
    avr->e2end = part->eeprom_bytes - 1u;
    /* A small tinyAVR has RJMP in its vectors. A megaAVR has JMP whatever its size. */
    avr->vector_size = part->flash_kb <= 8 && !strncmp(part->name, "attiny", 6) ? 2 : 4;
    avr->rampz = part->flash_kb > 64 ? RAMPZ + XT_IO_SHIFT : 0;
    return avr;
}

void xt_attach(mcu_t *mcu) {
    core_t *core = &mcu->core;
    const xt_part_t *part = xt_part_find(core->avr->mmcu);
    mcu->package = part->package;
    mcu->gpior0 = GPIOR0 + XT_IO_SHIFT;

    xt_units_t *units = core_alloc(core, sizeof *units);
    xt_units_init(units, core, part->family);
    xt_add_clock(units);
    xt_add_resets(units);
    xt_add_ports(units, &mcu->ports, part->package);
    xt_add_adc(units, &mcu->analog);
    xt_add_timers(units);
    xt_add_usarts(units, &mcu->serial);

    xt_memory_t *memory = core_alloc(core, sizeof *memory);
    xt_memory_init(memory, units, &mcu->claims);
    xt_instructions_attach(&mcu->cpu, memory);
}
