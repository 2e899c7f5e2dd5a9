/* AVRxt instructions and interrupts. The cycle counts are those of the AVR Instruction Set Manual
 * (Microchip DS40002198). */
#include "mcu/xt.h"

#include <sim_core.h> /* needs sim_avr.h before it */

#include "mcu/opcodes.h"

enum {
    SEI = 0x9478,
    RETI = 0x9518,
    SLEEP = 0x9588,
    WDR = 0x95A8,
    VPORT_IN = 2,

    PUSH_PC_CYCLES = 2,
    WAKE_CYCLES = 5
};

void xt_request(xt_t *xt, int vector, bool requested) {
    xt->request_count += requested - xt->requested[vector];
    xt->requested[vector] = requested;
    if (requested && xt->avr.state == cpu_Sleeping && xt->avr.sreg[S_I])
        xt->avr.state = cpu_Running;
}

/* The vector to take now, or 0. One vector can be raised to level 1, and interrupt the others. */
static int due_vector(const xt_t *xt) {
    uint8_t running = xt->reg[XT_CPUINT_STATUS], urgent = xt->reg[XT_CPUINT_LVL1VEC];
    if (urgent < XT_VECTORS && xt->requested[urgent] && !(running & XT_LVL1EX))
        return urgent;
    for (int vector = 1; !running && vector < XT_VECTORS; vector++)
        if (xt->requested[vector])
            return vector;
    return 0;
}

bool xt_interrupt_is_due(const avr_t *avr) {
    const xt_t *xt = (const xt_t *)avr;
    return xt->request_count && avr->sreg[S_I] && due_vector(xt);
}

static void check_stack(xt_t *xt) {
    if (_avr_sp_get(&xt->avr) + 1 < xt->ram_start)
        core_crash(xt->sim, "its stack grew past the start of RAM");
}

/* The I flag stays set in a handler. CPUINT.STATUS holds off other interrupts instead. */
static avr_flashaddr_t enter_handler(xt_t *xt, int vector) {
    avr_t *avr = &xt->avr;
    _avr_push_addr(avr, avr->pc);
    check_stack(xt);
    xt->reg[XT_CPUINT_STATUS] |= vector == xt->reg[XT_CPUINT_LVL1VEC] ? XT_LVL1EX : XT_LVL0EX;
    avr->interrupts.running_ptr++;
    avr->cycle += PUSH_PC_CYCLES + (xt->asleep ? WAKE_CYCLES : 0);
    xt->asleep = false;
    return (avr_flashaddr_t)vector * avr->vector_size;
}

static avr_flashaddr_t leave_handler(xt_t *xt) {
    avr_t *avr = &xt->avr;
    uint8_t *running = &xt->reg[XT_CPUINT_STATUS];
    avr->interrupts.running_ptr -= *running != 0;
    *running &= *running & XT_LVL1EX ? XT_LVL0EX : 0;
    uint16_t sp = _avr_sp_get(avr);
    unsigned word = xt_load(xt, sp + 1) << 8 | xt_load(xt, sp + 2);
    _avr_sp_set(avr, sp + 2);
    avr->cycle += 4;
    xt->no_interrupt_before = avr->cycle + 1;
    return 2 * word;
}

/* Ends an instruction of one word. */
static avr_flashaddr_t after(avr_t *avr, int cycles) {
    avr->cycle += (unsigned)cycles;
    return avr->pc + 2;
}

static avr_flashaddr_t skip_if(avr_t *avr, bool skips) {
    if (!skips)
        return after(avr, 1);
    unsigned words = opcode_words(core_opcode(avr, avr->pc + 2));
    return after(avr, 1 + (int)words) + 2 * words;
}

static uint8_t *operand(avr_t *avr, uint16_t opcode) {
    return &avr->data[opcode_rd(opcode)];
}

/* A load from EEPROM or mapped flash takes at least one cycle more, and here exactly one. */
static avr_flashaddr_t load(xt_t *xt, uint16_t opcode, uint16_t address, int cycles) {
    *operand(&xt->avr, opcode) = xt_load(xt, address);
    bool in_ram = address >= xt->ram_start && address <= xt->avr.ramend;
    return after(&xt->avr, cycles + (address >= XT_EEPROM_START && !in_ram));
}

/* The erratum "Write Operation Lost if Consecutive Writes to Specific Address Spaces". It hits a
 * store that takes one cycle, and so spares STS. */
static avr_flashaddr_t store(xt_t *xt, uint8_t value, uint16_t address, int cycles) {
    avr_t *avr = &xt->avr;
    bool at_risk = (address < XT_IO_SIZE && cycles == 1) || address == XT_SLPCTRL_CTRLA;
    if (at_risk && avr->cycle && avr->cycle == xt->high_store_end)
        core_crash(xt->sim, "the chip would lose this store, which directly follows a store to an "
                            "address of 64 or more (an erratum)");
    else
        xt_store(xt, address, value);
    if (address >= XT_IO_SIZE)
        xt->high_store_end = avr->cycle + (unsigned)cycles;
    return after(avr, cycles);
}

static uint16_t pointer(const avr_t *avr, int low) {
    return (uint16_t)(avr->data[low] | avr->data[low + 1] << 8);
}

/* LDD and STD, and so also LD and ST through Y or Z alone. */
static avr_flashaddr_t displaced(xt_t *xt, uint16_t opcode) {
    unsigned displacement = opcode_displacement(opcode);
    uint16_t address = (uint16_t)(pointer(&xt->avr, opcode & 8 ? R_YL : R_ZL) + displacement);
    return opcode & STORES ? store(xt, *operand(&xt->avr, opcode), address, 1)
                           : load(xt, opcode, address, 2);
}

/* LD and ST through X, and through any pointer that steps. */
static avr_flashaddr_t indirect(xt_t *xt, uint16_t opcode, int low) {
    avr_t *avr = &xt->avr;
    uint8_t value = *operand(avr, opcode);
    uint16_t address = (uint16_t)(pointer(avr, low) - ((opcode & 3) == 2));
    uint16_t next = (uint16_t)(address + ((opcode & 3) == 1));
    avr->data[low] = (uint8_t)next;
    avr->data[low + 1] = (uint8_t)(next >> 8);
    return opcode & STORES ? store(xt, value, address, 1) : load(xt, opcode, address, 2);
}

/* PUSH and the calls do what they do on a classic AVR, in one cycle less. */
static avr_flashaddr_t push_or_call(xt_t *xt) {
    avr_flashaddr_t next = avr_run_one(&xt->avr);
    xt->avr.cycle--;
    check_stack(xt);
    return next;
}

static avr_flashaddr_t load_or_store(xt_t *xt, uint16_t opcode) {
    avr_t *avr = &xt->avr;
    switch (opcode & 15) {
    case 0: { /* LDS, STS */
        uint16_t address = core_opcode(avr, avr->pc + 2);
        return 2 + (opcode & STORES ? store(xt, *operand(avr, opcode), address, 2)
                                    : load(xt, opcode, address, 3));
    }
    case 1:
    case 2:
        return indirect(xt, opcode, R_ZL);
    case 9:
    case 10:
        return indirect(xt, opcode, R_YL);
    case 12:
    case 13:
    case 14:
        return indirect(xt, opcode, R_XL);
    default: /* LPM, ELPM, PUSH, POP */
        return (opcode & (STORES | 15)) == (STORES | 15) ? push_or_call(xt) : avr_run_one(avr);
    }
}

/* CBI, SBIC, SBI and SBIS. The first and third write one bit only, which matters for a VPORT's IN
 * and INTFLAGS, where a 1 toggles or clears. */
static avr_flashaddr_t on_io_bit(xt_t *xt, uint16_t opcode) {
    uint8_t address = opcode >> 3 & 31, mask = (uint8_t)(1 << (opcode & 7));
    bool tests = opcode & 0x100, one = opcode & 0x200;
    if (tests)
        return skip_if(&xt->avr, !!(xt_load(xt, address) & mask) == one);
    bool ones_act = address < XT_VPORT_END && address % 4 >= VPORT_IN;
    uint8_t others = ones_act ? 0 : xt_load(xt, address) & ~mask;
    xt_store(xt, address, others | (one ? mask : 0));
    return after(&xt->avr, 1);
}

static avr_flashaddr_t in_or_out(xt_t *xt, uint16_t opcode) {
    uint8_t address = opcode_io_address(opcode);
    if (opcode & 0x800)
        xt_store(xt, address, *operand(&xt->avr, opcode));
    else
        *operand(&xt->avr, opcode) = xt_load(xt, address);
    return after(&xt->avr, 1);
}

static avr_flashaddr_t control(xt_t *xt, uint16_t opcode) {
    avr_t *avr = &xt->avr;
    switch (opcode) {
    case RETI:
        return leave_handler(xt);
    case SEI:
        avr->sreg[S_I] = 1;
        xt->no_interrupt_before = avr->cycle + 2;
        return after(avr, 1);
    case SLEEP:
        xt->asleep = (xt->reg[XT_SLPCTRL_CTRLA] & XT_SEN) && !(avr->sreg[S_I] && due_vector(xt));
        if (xt->asleep)
            avr->state = cpu_Sleeping;
        return after(avr, 1);
    case WDR:
        xt_restart_watchdog(xt);
        return after(avr, 1);
    default:
        return opcode == ICALL || (opcode & 0xE) == 0xE ? push_or_call(xt) : avr_run_one(avr);
    }
}

/* Entering a handler counts as a step of its own. */
avr_flashaddr_t xt_run_one(avr_t *avr) {
    xt_t *xt = (xt_t *)avr;
    if (avr->cycle >= xt->no_interrupt_before && xt_interrupt_is_due(avr))
        return enter_handler(xt, due_vector(xt));
    uint16_t opcode = core_opcode(avr, avr->pc);
    switch (opcode >> 10) {
    case 0x1000 >> 10: /* CPSE. simavr would take a skipped ADIW of 12 to 15 for two words. */
        return skip_if(avr, *operand(avr, opcode) == avr->data[opcode_rr(opcode)]);
    case 0xFC00 >> 10: /* SBRC, SBRS */
        return skip_if(avr, (*operand(avr, opcode) >> (opcode & 7) & 1) == (opcode >> 9 & 1));
    case 0x9000 >> 10:
        return load_or_store(xt, opcode);
    case 0x9400 >> 10:
        return opcode & 0x200 ? avr_run_one(avr) /* ADIW, SBIW */ : control(xt, opcode);
    case 0x9800 >> 10:
        return on_io_bit(xt, opcode);
    default:
        if ((opcode & 0xD000) == 0x8000)
            return displaced(xt, opcode);
        if (opcode >> 12 == 0xB)
            return in_or_out(xt, opcode);
        return opcode >> 12 == 0xD ? push_or_call(xt) /* RCALL */ : avr_run_one(avr);
    }
}
