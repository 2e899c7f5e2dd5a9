/* The fields of AVR opcodes that more than one file here decodes. */
#ifndef SIM_OPCODES_H
#define SIM_OPCODES_H

#include <stdint.h>

enum {
    ICALL = 0x9509,
    SLEEP = 0x9588,
    STORES = 0x0200 /* the bit that tells ST from LD */
};

/* The instructions that name one bit of an I/O register, by their high byte. */
enum {
    CBI = 0x98,
    SBIC = 0x99,
    SBI = 0x9A,
    SBIS = 0x9B
};

/* LDS, STS, JMP and CALL have a second word. */
static inline unsigned opcode_words(uint16_t opcode) {
    return (opcode & 0xFC0F) == 0x9000 || (opcode & 0xFE0C) == 0x940C ? 2 : 1;
}

/* The numbers of an instruction's first register and of its second. */
static inline unsigned opcode_rd(uint16_t opcode) {
    return opcode >> 4 & 31;
}

static inline unsigned opcode_rr(uint16_t opcode) {
    return (opcode >> 5 & 16) | (opcode & 15);
}

/* Of LDD and STD. */
static inline unsigned opcode_displacement(uint16_t opcode) {
    return (opcode >> 8 & 0x20) | (opcode >> 7 & 0x18) | (opcode & 7);
}

/* Of IN and OUT, counted from the first I/O register. */
static inline uint8_t opcode_io_address(uint16_t opcode) {
    return (uint8_t)((opcode >> 5 & 0x30) | (opcode & 15));
}

#endif
