/* A function that executes an instruction returns its cycles; or NOT_PLAIN, before it has changed
 * anything. */
#include "mcu/short_cuts/plain_code.h"

#include <string.h>

#include "mcu/core/opcodes.h"

enum {
    NOT_PLAIN = 0,
    RET = 0x9508,
    IJMP = 0x9409,
    CLT = 0x94E8,
    SET = 0x9468
};

/* Copies of what the loop needs, which the compiler can keep in registers. */
typedef struct {
    uint8_t *data, *flag; /* data starts with r0 to r31 */
    const uint8_t *flash;
    uint32_t next; /* the byte address of the next instruction */
    uint32_t flash_size;
    unsigned first_ram, last_ram, lowest_sp, address_size;
} cpu_t;

static inline uint16_t word_in(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline void set_word(uint8_t *bytes, unsigned value) {
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

static inline bool is_ram(const cpu_t *cpu, unsigned address) {
    return address >= cpu->first_ram && address <= cpu->last_ram;
}

/* ---- Arithmetic. These return the result. */

static inline uint8_t with_flags(cpu_t *cpu, unsigned result, bool overflow) {
    bool negative = result & 0x80;
    cpu->flag[S_Z] = !(uint8_t)result;
    cpu->flag[S_N] = negative;
    cpu->flag[S_V] = overflow;
    cpu->flag[S_S] = negative != overflow;
    return (uint8_t)result;
}

static inline uint8_t add(cpu_t *cpu, unsigned a, unsigned b, unsigned carry) {
    unsigned sum = a + b + carry;
    cpu->flag[S_C] = sum >> 8 & 1;
    cpu->flag[S_H] = (a ^ b ^ sum) >> 4 & 1;
    return with_flags(cpu, sum, ~(a ^ b) & (a ^ sum) & 0x80);
}

static inline uint8_t subtract(cpu_t *cpu, unsigned a, unsigned b, unsigned borrow) {
    unsigned difference = a - b - borrow;
    cpu->flag[S_C] = difference >> 8 & 1;
    cpu->flag[S_H] = (a ^ b ^ difference) >> 4 & 1;
    return with_flags(cpu, difference, (a ^ b) & (a ^ difference) & 0x80);
}

/* For a higher byte of a number, which is only zero if the lower ones were. */
static inline uint8_t subtract_with_carry(cpu_t *cpu, unsigned a, unsigned b) {
    uint8_t was_zero = cpu->flag[S_Z], difference = subtract(cpu, a, b, cpu->flag[S_C]);
    cpu->flag[S_Z] &= was_zero;
    return difference;
}

static inline uint8_t shift_right(cpu_t *cpu, unsigned value, unsigned top_bit) {
    cpu->flag[S_C] = value & 1;
    return with_flags(cpu, top_bit << 7 | value >> 1, top_bit != (value & 1));
}

/* ADIW and SBIW. */
static inline unsigned add_to_word(cpu_t *cpu, uint16_t opcode) {
    uint8_t *pair = &cpu->data[24 + (opcode >> 3 & 6)];
    unsigned before = word_in(pair), amount = (opcode >> 2 & 0x30) | (opcode & 15);
    bool subtracts = opcode & 0x100;
    unsigned after = subtracts ? before - amount : before + amount;
    set_word(pair, after);
    with_flags(cpu, after >> 8, (subtracts ? before & ~after : after & ~before) & 0x8000);
    cpu->flag[S_Z] = !(uint16_t)after;
    cpu->flag[S_C] = after >> 16 & 1;
    return 2;
}

static inline unsigned multiply(cpu_t *cpu, unsigned a, unsigned b) {
    set_word(cpu->data, a * b);
    cpu->flag[S_Z] = !(a && b);
    cpu->flag[S_C] = a * b >> 15 & 1;
    return 2;
}

/* ---- Memory */

static inline unsigned load_or_store(cpu_t *cpu, uint16_t opcode, unsigned address) {
    uint8_t *rd = &cpu->data[opcode_rd(opcode)];
    if (!is_ram(cpu, address))
        return NOT_PLAIN;
    if (opcode & STORES)
        cpu->data[address] = *rd;
    else
        *rd = cpu->data[address];
    return 2;
}

/* The result is undefined if a pointer steps and is also the instruction's other register. */
static inline bool is_half_of(uint16_t opcode, unsigned pointer) {
    return (opcode >> 4 & 30) == pointer;
}

/* LD and ST. The opcode's lowest bits are 1 for a step up afterwards, and 2 for one down before. */
static inline unsigned through_pointer(cpu_t *cpu, uint16_t opcode, unsigned pointer) {
    unsigned address = word_in(&cpu->data[pointer]) - ((opcode & 3) == 2);
    if (is_half_of(opcode, pointer) || !load_or_store(cpu, opcode, address))
        return NOT_PLAIN;
    set_word(&cpu->data[pointer], address + ((opcode & 3) == 1));
    return 2;
}

static inline unsigned from_flash(cpu_t *cpu, uint16_t opcode) {
    unsigned address = word_in(&cpu->data[R_ZL]), step = opcode & 1;
    if (opcode & STORES || (step && is_half_of(opcode, R_ZL)))
        return NOT_PLAIN;
    set_word(&cpu->data[R_ZL], address + step);
    cpu->data[opcode_rd(opcode)] = cpu->flash[address];
    return 3;
}

/* These make room on the stack, or free it. They return the lowest of the bytes, or else NULL. */
static inline uint8_t *push(cpu_t *cpu, unsigned count) {
    unsigned sp = word_in(&cpu->data[R_SPL]);
    if (sp < cpu->lowest_sp + count || !is_ram(cpu, sp) || !is_ram(cpu, sp + 1 - count))
        return NULL;
    set_word(&cpu->data[R_SPL], sp - count);
    return &cpu->data[sp + 1 - count];
}

static inline const uint8_t *pop(cpu_t *cpu, unsigned count) {
    unsigned sp = word_in(&cpu->data[R_SPL]);
    if (!is_ram(cpu, sp + 1) || !is_ram(cpu, sp + count))
        return NULL;
    set_word(&cpu->data[R_SPL], sp + count);
    return &cpu->data[sp + 1];
}

static inline unsigned push_or_pop(cpu_t *cpu, uint16_t opcode) {
    const uint8_t *place = opcode & STORES ? push(cpu, 1) : pop(cpu, 1);
    return place ? load_or_store(cpu, opcode, (unsigned)(place - cpu->data)) : NOT_PLAIN;
}

static inline unsigned memory_group(cpu_t *cpu, uint16_t opcode) {
    switch (opcode & 15) {
    case 0: /* LDS, STS */
        cpu->next += 2;
        return load_or_store(cpu, opcode, word_in(cpu->flash + cpu->next - 2));
    case 1:
    case 2:
        return through_pointer(cpu, opcode, R_ZL);
    case 4:
    case 5:
        return from_flash(cpu, opcode);
    case 9:
    case 10:
        return through_pointer(cpu, opcode, R_YL);
    case 12:
    case 13:
    case 14:
        return through_pointer(cpu, opcode, R_XL);
    case 15:
        return push_or_pop(cpu, opcode);
    default:
        return NOT_PLAIN;
    }
}

/* LDD and STD, and so also LD and ST through Y or Z alone. */
static inline unsigned displaced(cpu_t *cpu, uint16_t opcode) {
    unsigned base = word_in(&cpu->data[opcode & 8 ? R_YL : R_ZL]);
    return load_or_store(cpu, opcode, base + opcode_displacement(opcode));
}

/* ---- Jumps */

/* A target that wraps around the end of flash is left to simavr. */
static inline unsigned jump(cpu_t *cpu, uint32_t target, unsigned cycles) {
    cpu->next = target;
    return target < cpu->flash_size ? cycles : NOT_PLAIN;
}

/* Takes a cycle more for each byte of the return address. */
static inline unsigned call(cpu_t *cpu, uint32_t target, unsigned cycles) {
    uint8_t *place = target < cpu->flash_size ? push(cpu, cpu->address_size) : NULL;
    if (!place)
        return NOT_PLAIN;
    for (uint32_t i = cpu->address_size, words = cpu->next / 2; i--; words >>= 8)
        place[i] = (uint8_t)words;
    cpu->next = target;
    return cycles + cpu->address_size;
}

static inline unsigned return_from_call(cpu_t *cpu) {
    const uint8_t *place = pop(cpu, cpu->address_size);
    if (!place)
        return NOT_PLAIN;
    uint32_t words = 0;
    for (unsigned i = 0; i < cpu->address_size; i++)
        words = words << 8 | place[i];
    cpu->next = 2 * words;
    return 2 + cpu->address_size;
}

/* The target that a signed field of so many bits gives. */
static inline uint32_t relative(const cpu_t *cpu, unsigned field, unsigned bits) {
    unsigned sign = 1u << (bits - 1);
    return cpu->next + 2 * ((field & (sign - 1)) - (field & sign));
}

/* The target of JMP or CALL, which have a second word. */
static inline uint32_t absolute(cpu_t *cpu, uint16_t opcode) {
    uint32_t high = (opcode >> 3 & 0x3E) | (opcode & 1);
    cpu->next += 2;
    return 2 * (high << 16 | word_in(cpu->flash + cpu->next - 2));
}

static inline unsigned skip_if(cpu_t *cpu, bool condition) {
    if (!condition)
        return 1;
    unsigned words = opcode_words(word_in(cpu->flash + cpu->next));
    cpu->next += 2 * words;
    return 1 + words;
}

/* ---- Decoding */

/* clang-format off */
static inline unsigned without_operands(cpu_t *cpu, uint16_t opcode) {
    switch (opcode) {
    case RET:   return return_from_call(cpu);
    case ICALL: return call(cpu, 2u * word_in(&cpu->data[R_ZL]), 1);
    case IJMP:  return jump(cpu, 2u * word_in(&cpu->data[R_ZL]), 2);
    case CLT:   cpu->flag[S_T] = 0; return 1;
    case SET:   cpu->flag[S_T] = 1; return 1;
    default:    return NOT_PLAIN;
    }
}

static inline unsigned one_operand_group(cpu_t *cpu, uint16_t opcode) {
    uint8_t *rd = &cpu->data[opcode_rd(opcode)];
    switch (opcode & 15) {
    case 0:  /* COM  */ *rd = with_flags(cpu, ~*rd, false); cpu->flag[S_C] = 1; return 1;
    case 1:  /* NEG  */ *rd = subtract(cpu, 0, *rd, 0);                         return 1;
    case 2:  /* SWAP */ *rd = (uint8_t)(*rd << 4 | *rd >> 4);                   return 1;
    case 3:  /* INC  */ *rd = with_flags(cpu, *rd + 1u, *rd == 0x7F);           return 1;
    case 5:  /* ASR  */ *rd = shift_right(cpu, *rd, *rd >> 7);                  return 1;
    case 6:  /* LSR  */ *rd = shift_right(cpu, *rd, 0);                         return 1;
    case 7:  /* ROR  */ *rd = shift_right(cpu, *rd, cpu->flag[S_C]);            return 1;
    case 10: /* DEC  */ *rd = with_flags(cpu, *rd - 1u, *rd == 0x80);           return 1;
    case 12:
    case 13: /* JMP  */ return jump(cpu, absolute(cpu, opcode), 3);
    case 14:
    case 15: /* CALL */ return call(cpu, absolute(cpu, opcode), 2);
    default:            return without_operands(cpu, opcode);
    }
}

/* The opcodes from 0x0000 to 0x2FFF. */
static inline unsigned two_register_group(cpu_t *cpu, uint16_t opcode) {
    uint8_t *rd = &cpu->data[opcode_rd(opcode)], rr = cpu->data[opcode_rr(opcode)];
    switch (opcode >> 10) {
    case 1:  /* CPC  */ subtract_with_carry(cpu, *rd, rr);        return 1;
    case 2:  /* SBC  */ *rd = subtract_with_carry(cpu, *rd, rr);  return 1;
    case 3:  /* ADD  */ *rd = add(cpu, *rd, rr, 0);               return 1;
    case 4:  /* CPSE */ return skip_if(cpu, *rd == rr);
    case 5:  /* CP   */ subtract(cpu, *rd, rr, 0);                return 1;
    case 6:  /* SUB  */ *rd = subtract(cpu, *rd, rr, 0);          return 1;
    case 7:  /* ADC  */ *rd = add(cpu, *rd, rr, cpu->flag[S_C]);  return 1;
    case 8:  /* AND  */ *rd = with_flags(cpu, *rd & rr, false);   return 1;
    case 9:  /* EOR  */ *rd = with_flags(cpu, *rd ^ rr, false);   return 1;
    case 10: /* OR   */ *rd = with_flags(cpu, *rd | rr, false);   return 1;
    case 11: /* MOV  */ *rd = rr;                                 return 1;
    default:
        if (opcode >> 8 != 1)
            return opcode ? NOT_PLAIN : 1; /* NOP */
        memmove(&cpu->data[opcode >> 3 & 30], &cpu->data[opcode << 1 & 30], 2); /* MOVW */
        return 1;
    }
}

/* The opcodes from 0x9000 to 0x9FFF. */
static inline unsigned mixed_group(cpu_t *cpu, uint16_t opcode) {
    switch (opcode >> 9 & 7) {
    case 0:
    case 1:  return memory_group(cpu, opcode);
    case 2:  return one_operand_group(cpu, opcode);
    case 3:  return add_to_word(cpu, opcode);
    case 6:
    case 7:  return multiply(cpu, cpu->data[opcode_rd(opcode)], cpu->data[opcode_rr(opcode)]);
    default: return NOT_PLAIN; /* CBI, SBIC, SBI, SBIS */
    }
}

/* The opcodes from 0xF000 up. */
static inline unsigned bit_group(cpu_t *cpu, uint16_t opcode) {
    uint8_t *rd = &cpu->data[opcode_rd(opcode)];
    unsigned bit = opcode & 7;
    if (opcode < 0xF800) /* BRBS, BRBC */
        return cpu->flag[bit] == (opcode >> 10 & 1) ? 1 : jump(cpu, relative(cpu, opcode >> 3, 7), 2);
    switch (opcode & 8 ? 4 : opcode >> 9 & 3) {
    case 0:  /* BLD  */ *rd = (uint8_t)((*rd & ~(1u << bit)) | cpu->flag[S_T] << bit); return 1;
    case 1:  /* BST  */ cpu->flag[S_T] = *rd >> bit & 1;                               return 1;
    case 2:  /* SBRC */ return skip_if(cpu, !(*rd >> bit & 1));
    case 3:  /* SBRS */ return skip_if(cpu, *rd >> bit & 1);
    default:            return NOT_PLAIN;
    }
}

static inline unsigned execute(cpu_t *cpu, uint16_t opcode) {
    uint8_t *rd = &cpu->data[16 + (opcode >> 4 & 15)], k = (opcode >> 4 & 0xF0) | (opcode & 15);
    switch (opcode >> 12) {
    case 0x0:
    case 0x1:
    case 0x2:             return two_register_group(cpu, opcode);
    case 0x3: /* CPI   */ subtract(cpu, *rd, k, 0);               return 1;
    case 0x4: /* SBCI  */ *rd = subtract_with_carry(cpu, *rd, k); return 1;
    case 0x5: /* SUBI  */ *rd = subtract(cpu, *rd, k, 0);         return 1;
    case 0x6: /* ORI   */ *rd = with_flags(cpu, *rd | k, false);  return 1;
    case 0x7: /* ANDI  */ *rd = with_flags(cpu, *rd & k, false);  return 1;
    case 0x8:
    case 0xA:             return displaced(cpu, opcode);
    case 0x9:             return mixed_group(cpu, opcode);
    case 0xC: /* RJMP  */ return jump(cpu, relative(cpu, opcode, 12), 2);
    case 0xD: /* RCALL */ return call(cpu, relative(cpu, opcode, 12), 1);
    case 0xE: /* LDI   */ *rd = k;                                return 1;
    case 0xF:             return bit_group(cpu, opcode);
    default:              return NOT_PLAIN; /* IN, OUT */
    }
}
/* clang-format on */

bool plain_code_run(avr_t *avr, const plain_limits_t *limits) {
    const plain_limits_t limit = *limits;
    cpu_t cpu = {.data = avr->data,
                 .flag = avr->sreg,
                 .flash = avr->flash,
                 .flash_size = avr->flashend + 1,
                 .first_ram = avr->ioend + 1u,
                 .last_ram = limit.without_ram ? 0 : avr->ramend,
                 .lowest_sp = limit.lowest_sp,
                 .address_size = avr->address_size};
    uint32_t pc = avr->pc;
    uint64_t cycle = avr->cycle;
    while (pc && pc < limit.program_end) {
        cpu.next = pc + 2;
        unsigned cycles = execute(&cpu, word_in(cpu.flash + pc));
        if (cycles == NOT_PLAIN)
            break;
        pc = cpu.next;
        cycle += cycles;
        if (cycle >= limit.until || pc == limit.stop)
            break;
    }
    bool ran = cycle != avr->cycle;
    avr->pc = pc;
    avr->cycle = cycle;
    return ran;
}
