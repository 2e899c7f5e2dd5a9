#include "mcu/wait_loop.h"

#include <string.h>

#include "mcu/mcu.h"

/* Each instruction or group of them, then the bits that must match. */
enum {
    IN_OUT = 0xB000,
    IN_OUT_MASK = 0xF000,
    ON_IO_BIT = 0x9800,  /* CBI, SBIC, SBI and SBIS */
    LOAD_STORE = 0x9000, /* LD, ST, LDS, STS, LPM, PUSH and POP */
    GROUP_MASK = 0xFC00,
    DISPLACED = 0x8000, /* LDD and STD */
    DISPLACED_MASK = 0xD000,
    CONTROL = 0x9588, /* SLEEP, BREAK, WDR, SPM, and the LPM without operands */
    CONTROL_MASK = 0xFF8F,
    RETI = 0x9518,

    FIRST_IO_ADDRESS = 32,
    NO_DATA = 0 /* the address of r0, which is no peripheral */
};

static uint16_t pointer(const avr_t *avr, int low) {
    return (uint16_t)(avr->data[low] | avr->data[low + 1] << 8);
}

static uint16_t loaded_or_stored(const avr_t *avr, uint16_t opcode) {
    int steps_back_first = (opcode & 3) == 2;
    switch (opcode & 15) {
    case 0:
        return core_opcode(avr, avr->pc + 2);
    case 1:
    case 2:
        return (uint16_t)(pointer(avr, R_ZL) - steps_back_first);
    case 9:
    case 10:
        return (uint16_t)(pointer(avr, R_YL) - steps_back_first);
    case 12:
    case 13:
    case 14:
        return (uint16_t)(pointer(avr, R_XL) - steps_back_first);
    default:
        return NO_DATA;
    }
}

/* The address that an instruction reads or writes, other than on the stack. */
static uint16_t data_address(const avr_t *avr, uint16_t opcode) {
    if ((opcode & IN_OUT_MASK) == IN_OUT)
        return FIRST_IO_ADDRESS + ((opcode >> 5 & 0x30) | (opcode & 15));
    if ((opcode & GROUP_MASK) == ON_IO_BIT)
        return FIRST_IO_ADDRESS + (opcode >> 3 & 31);
    if ((opcode & GROUP_MASK) == LOAD_STORE)
        return loaded_or_stored(avr, opcode);
    if ((opcode & DISPLACED_MASK) != DISPLACED)
        return NO_DATA;
    int displacement = (opcode >> 8 & 0x20) | (opcode >> 7 & 0x18) | (opcode & 7);
    return (uint16_t)(pointer(avr, opcode & 8 ? R_YL : R_ZL) + displacement);
}

/* To simavr, a register that nothing is hooked to is plain memory. */
static bool is_peripheral(const avr_t *avr, uint16_t address) {
    int io = AVR_DATA_TO_IO(address);
    return io >= 0 && io < MAX_IOs && (avr->io[io].r.c || avr->io[io].w.c || avr->io[io].irq);
}

bool wait_loop_begin(const avr_t *avr, wait_loop_t *round) {
    if (avr->ramend >= sizeof round->data)
        return false;
    round->cycle = avr->cycle;
    round->pc = avr->pc;
    round->interrupt_state = avr->interrupt_state;
    memcpy(round->sreg, avr->sreg, sizeof round->sreg);
    memcpy(round->data, avr->data, avr->ramend + 1u);
    return true;
}

/* A jump to address 0 is counted, and so is not without effect. */
bool wait_loop_allows_next(const avr_t *avr) {
    if (avr->state != cpu_Running || !avr->pc || avr->pc >= avr->flashend)
        return false;
    uint16_t opcode = core_opcode(avr, avr->pc);
    return opcode != RETI && (opcode & CONTROL_MASK) != CONTROL &&
           !is_peripheral(avr, data_address(avr, opcode));
}

bool wait_loop_has_come_round(const avr_t *avr, const wait_loop_t *round) {
    return avr->pc == round->pc && avr->interrupt_state == round->interrupt_state &&
           !memcmp(avr->sreg, round->sreg, sizeof round->sreg) &&
           !memcmp(avr->data, round->data, avr->ramend + 1u);
}
