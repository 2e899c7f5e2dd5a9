#include "mcu/xt/instructions.h"

#include <sim_core.h>

#include "mcu/core/opcodes.h"
#include "mcu/xt/port.h"
#include "mcu/xt/resets.h"

enum {
    SEI = 0x9478,
    RETI = 0x9518,
    WDR = 0x95A8,
    VPORT_IN = 2,

    PUSH_PC_CYCLES = 2,
    WAKE_CYCLES = 5
};

typedef struct {
    avr_t *avr;
    core_t *core;
    const xt_memory_t *memory;
    xt_interrupts_t *interrupts;
    bool has_slept;          /* and has entered no handler since */
    uint64_t high_store_end; /* the cycle at which the last store to 64 or above ended */
} xt_t;

static bool interrupt_is_due(const void *self) {
    return xt_interrupts_due(((const xt_t *)self)->interrupts);
}

static void check_stack(xt_t *xt) {
    if (_avr_sp_get(xt->avr) < xt->avr->ioend)
        core_crash(xt->core, "its stack grew past the start of RAM");
}

static avr_flashaddr_t enter_handler(xt_t *xt, int vector) {
    avr_t *avr = xt->avr;
    _avr_push_addr(avr, avr->pc);
    check_stack(xt);
    xt_interrupts_enter(xt->interrupts, vector);
    avr->cycle += PUSH_PC_CYCLES + (xt->has_slept ? WAKE_CYCLES : 0);
    xt->has_slept = false;
    return (avr_flashaddr_t)vector * avr->vector_size;
}

static avr_flashaddr_t leave_handler(xt_t *xt) {
    avr_t *avr = xt->avr;
    xt_interrupts_leave(xt->interrupts);
    uint16_t sp = _avr_sp_get(avr);
    unsigned word = xt_load(xt->memory, sp + 1) << 8 | xt_load(xt->memory, sp + 2);
    _avr_sp_set(avr, sp + 2);
    avr->cycle += 4;
    xt->interrupts->none_before = avr->cycle + 1;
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
    *operand(xt->avr, opcode) = xt_load(xt->memory, address);
    bool in_ram = xt_is_ram(xt->avr, address);
    return after(xt->avr, cycles + (address >= XT_EEPROM_START && !in_ram));
}

/* The erratum "Write Operation Lost if Consecutive Writes to Specific Address Spaces". It hits a
 * store that takes one cycle, and so spares STS. */
static avr_flashaddr_t store(xt_t *xt, uint8_t value, uint16_t address, int cycles) {
    avr_t *avr = xt->avr;
    bool at_risk = (address < XT_IO_SIZE && cycles == 1) || address == XT_SLPCTRL_CTRLA;
    if (at_risk && avr->cycle && avr->cycle == xt->high_store_end)
        core_crash(xt->core, "the chip would lose this store, which directly follows a store to an "
                             "address of 64 or more (an erratum)");
    else
        xt_store(xt->memory, address, value);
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
    uint16_t address = (uint16_t)(pointer(xt->avr, opcode & 8 ? R_YL : R_ZL) + displacement);
    return opcode & STORES ? store(xt, *operand(xt->avr, opcode), address, 1)
                           : load(xt, opcode, address, 2);
}

/* LD and ST through X, and through any pointer that steps. */
static avr_flashaddr_t indirect(xt_t *xt, uint16_t opcode, int low) {
    avr_t *avr = xt->avr;
    uint8_t value = *operand(avr, opcode);
    uint16_t address = (uint16_t)(pointer(avr, low) - ((opcode & 3) == 2));
    uint16_t next = (uint16_t)(address + ((opcode & 3) == 1));
    avr->data[low] = (uint8_t)next;
    avr->data[low + 1] = (uint8_t)(next >> 8);
    return opcode & STORES ? store(xt, value, address, 1) : load(xt, opcode, address, 2);
}

/* PUSH and the calls do what they do on a classic AVR, in one cycle less. */
static avr_flashaddr_t push_or_call(xt_t *xt) {
    avr_flashaddr_t next = avr_run_one(xt->avr);
    xt->avr->cycle--;
    check_stack(xt);
    return next;
}

static avr_flashaddr_t load_or_store(xt_t *xt, uint16_t opcode) {
    avr_t *avr = xt->avr;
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
        return skip_if(xt->avr, !!(xt_load(xt->memory, address) & mask) == one);
    bool ones_act = address < XT_VPORT_END && address % 4 >= VPORT_IN;
    uint8_t others = ones_act ? 0 : xt_load(xt->memory, address) & ~mask;
    xt_store(xt->memory, address, others | (one ? mask : 0));
    return after(xt->avr, 1);
}

static avr_flashaddr_t in_or_out(xt_t *xt, uint16_t opcode) {
    uint8_t address = opcode_io_address(opcode);
    if (opcode & 0x800)
        xt_store(xt->memory, address, *operand(xt->avr, opcode));
    else
        *operand(xt->avr, opcode) = xt_load(xt->memory, address);
    return after(xt->avr, 1);
}

static avr_flashaddr_t control(xt_t *xt, uint16_t opcode) {
    avr_t *avr = xt->avr;
    switch (opcode) {
    case RETI:
        return leave_handler(xt);
    case SEI:
        avr->sreg[S_I] = 1;
        xt->interrupts->none_before = avr->cycle + 2;
        return after(avr, 1);
    case SLEEP:
        if (!xt_interrupts_due(xt->interrupts))
            avr->state = cpu_Sleeping;
        return after(avr, 1);
    case WDR:
        xt_restart_watchdog(xt->memory->units);
        return after(avr, 1);
    default:
        return opcode == ICALL || (opcode & 0xE) == 0xE ? push_or_call(xt) : avr_run_one(avr);
    }
}

/* Entering a handler counts as a step of its own. */
static avr_flashaddr_t run_one(void *self) {
    xt_t *xt = self;
    avr_t *avr = xt->avr;
    int vector = avr->cycle >= xt->interrupts->none_before ? xt_interrupts_due(xt->interrupts) : 0;
    if (vector)
        return enter_handler(xt, vector);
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

static void wake(void *context) {
    ((xt_t *)context)->has_slept = true;
}

void xt_instructions_attach(cpu_t *cpu, const xt_memory_t *memory) {
    static const cpu_kind_t kind = {run_one, interrupt_is_due, .is_xt = true};
    xt_t *xt = core_alloc(cpu->core, sizeof *xt);
    *xt = (xt_t){memory->avr, cpu->core, memory, .interrupts = &memory->units->interrupts};
    core_listen(cpu->core, CORE_WAKE, wake, xt);
    cpu->kind = &kind;
    cpu->self = xt;
}
