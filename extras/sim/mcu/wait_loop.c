#include "mcu/wait_loop.h"

#include <string.h>

enum {
    SEI_OR_CLI = 0x9478,
    SEI_OR_CLI_MASK = 0xFF7F,
    IN_OR_OUT = 0xB000,
    IN_OR_OUT_MASK = 0xF000,
    FIRST_IO_ADDRESS = 32
};

bool wait_loop_begin(const avr_t *avr, wait_loop_t *round) {
    if (avr->state != cpu_Running || avr->ramend >= sizeof round->data)
        return false;
    round->cycle = avr->cycle;
    round->pc = avr->pc;
    round->interrupt_state = avr->interrupt_state;
    memcpy(round->sreg, avr->sreg, sizeof round->sreg);
    memcpy(round->data, avr->data, avr->ramend + 1u);
    return true;
}

bool wait_loop_allows(uint16_t opcode) {
    int address = FIRST_IO_ADDRESS + ((opcode >> 5 & 0x30) | (opcode & 15));
    bool in_the_cpu = address == R_SREG || address == R_SPL || address == R_SPH;
    return (opcode & SEI_OR_CLI_MASK) == SEI_OR_CLI ||
           ((opcode & IN_OR_OUT_MASK) == IN_OR_OUT && in_the_cpu);
}

bool wait_loop_has_come_round(const avr_t *avr, const wait_loop_t *round) {
    return avr->pc == round->pc && avr->interrupt_state == round->interrupt_state &&
           !memcmp(avr->sreg, round->sreg, sizeof round->sreg) &&
           !memcmp(avr->data, round->data, avr->ramend + 1u);
}
