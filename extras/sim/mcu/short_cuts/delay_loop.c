#include "mcu/short_cuts/delay_loop.h"

#include <string.h>

typedef struct {
    uint32_t start;       /* the byte address of its first instruction */
    uint8_t registers[4]; /* the counter, from its lowest byte */
    int bytes;
    unsigned cycles; /* for one round */
} delay_loop_t;

/* Each instruction, then the bits that must match. The subtractions are of 1, and SBCI of 0. */
enum {
    BRNE = 0xF401,
    BRNE_MASK = 0xFC07,
    DEC = 0x940A,
    DEC_MASK = 0xFE0F,
    SBIW_1 = 0x9701,
    SBIW_MASK = 0xFFCF,
    SUBI_1 = 0x5001,
    SBCI_0 = 0x4000,
    IMMEDIATE_MASK = 0xFF0F,

    LONGEST_BODY = 4 /* instructions before the BRNE */
};

static unsigned opcode_at(const avr_t *avr, uint32_t pc) {
    return pc < avr->flashend ? (unsigned)(avr->flash[pc] | avr->flash[pc + 1] << 8) : 0;
}

/* The body is DEC, or SBIW, or SUBI with an SBCI for each further byte. */
static bool read_body(const avr_t *avr, uint32_t start, int length, delay_loop_t *loop) {
    unsigned first = opcode_at(avr, start);
    *loop = (delay_loop_t){.start = start, .bytes = length, .cycles = (unsigned)length + 2};
    if ((first & DEC_MASK) == DEC) {
        loop->registers[0] = first >> 4 & 31;
        return length == 1;
    }
    if ((first & SBIW_MASK) == SBIW_1) {
        uint8_t low = 24 + 2 * (first >> 4 & 3);
        *loop =
            (delay_loop_t){.start = start, .registers = {low, low + 1}, .bytes = 2, .cycles = 4};
        return length == 1;
    }
    for (int i = 0; i < length; i++) {
        unsigned opcode = opcode_at(avr, start + 2 * (uint32_t)i);
        loop->registers[i] = 16 + (opcode >> 4 & 15);
        if ((opcode & IMMEDIATE_MASK) != (i ? SBCI_0 : SUBI_1) ||
            memchr(loop->registers, loop->registers[i], (size_t)i))
            return false;
    }
    return true;
}

/* Whether the next instruction is part of such a loop. */
static bool find_loop(const avr_t *avr, delay_loop_t *loop) {
    for (int ahead = 0; ahead <= LONGEST_BODY; ahead++) {
        uint32_t pc = avr->pc + 2 * (uint32_t)ahead;
        unsigned opcode = opcode_at(avr, pc);
        if ((opcode & BRNE_MASK) != BRNE)
            continue;
        int length = (int)(~opcode >> 3 & 0x7F); /* a branch by -2 words repeats one instruction */
        return length >= 1 && length >= ahead && length <= LONGEST_BODY &&
               read_body(avr, pc - 2 * (uint32_t)length, length, loop);
    }
    return false;
}

/* If the loop's start is next, skips rounds, up to a little before the cycle `end`. One round is
 * always left to be run as usual, because that sets the flags. */
static void skip_rounds(avr_t *avr, const delay_loop_t *loop, uint64_t end) {
    if (avr->pc != loop->start || avr->state != cpu_Running || avr->interrupt_state ||
        end <= avr->cycle + loop->cycles)
        return;
    uint64_t count = 0;
    for (int i = 0; i < loop->bytes; i++)
        count |= (uint64_t)avr->data[loop->registers[i]] << 8 * i;
    count = count ? count : (uint64_t)1 << 8 * loop->bytes;

    uint64_t rounds = (end - avr->cycle) / loop->cycles;
    rounds = (rounds < count ? rounds : count) - 1;
    avr->cycle += rounds * loop->cycles;
    for (int i = 0; i < loop->bytes; i++)
        avr->data[loop->registers[i]] = (uint8_t)((count - rounds) >> 8 * i);
}

bool delay_loop_hurry(cpu_t *cpu) {
    avr_t *avr = cpu->core->avr;
    delay_loop_t loop;
    if (cpu->asleep || !find_loop(avr, &loop))
        return false;
    if (cpu->stop - loop.start < 2 * loop.cycles)
        return false; /* the stop may be in the loop, which has fewer instructions than cycles */
    for (int step = 0; step <= LONGEST_BODY && avr->pc != loop.start && cpu_goes_on(cpu); step++)
        cpu_step(cpu);
    if (!cpu->asleep && !cpu_xt_has_interrupt(cpu))
        skip_rounds(avr, &loop, cpu_next_event(cpu));
    return true;
}
