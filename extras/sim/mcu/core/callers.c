#include "mcu/core/callers.h"

#include <string.h>

#define NOWHERE UINT32_MAX

enum {
    CALL_MASK = 0xFE0E,
    CALL = 0x940E,
    RCALL_MASK = 0xF000,
    RCALL = 0xD000,
    MOST_SAVED_BYTES = 24 /* that a pin function keeps on the stack below its return address */
};

void callers_find(callers_t *callers, const firmware_t *firmware) {
    static const char *const names[] = {"digitalWrite", "digitalRead", "pinMode", "shiftOut",
                                        "shiftIn"};
    callers->count = 0;
    for (int i = 0; i < firmware->symbol_count && callers->count < CALLERS_MAX_PIN_CALLS; i++) {
        const symbol_t *symbol = &firmware->symbols[i];
        char name[16];
        firmware_source_name(symbol, name, sizeof name);
        for (int n = 0; n < COUNT_OF(names); n++)
            if (symbol->kind == SYMBOL_FUNCTION && !strcmp(name, names[n]))
                callers->pin_calls[callers->count++] = symbol;
    }
}

static const symbol_t *pin_call_around(const callers_t *callers, uint32_t pc) {
    for (int i = 0; i < callers->count; i++)
        if (pc - callers->pin_calls[i]->address < callers->pin_calls[i]->size)
            return callers->pin_calls[i];
    return NULL;
}

static uint32_t word_at(const avr_t *avr, uint32_t address) {
    return address < avr->flashend ? (uint32_t)(avr->flash[address] | avr->flash[address + 1] << 8)
                                   : 0;
}

/* Where the CALL or RCALL at pc leads, or NOWHERE for any other instruction. */
static uint32_t call_target(const avr_t *avr, uint32_t pc) {
    uint32_t opcode = word_at(avr, pc);
    if ((opcode & CALL_MASK) == CALL)
        return 2 * ((opcode & 1) << 16 | word_at(avr, pc + 2));
    if ((opcode & RCALL_MASK) == RCALL)
        return (pc + 2 + 2 * ((opcode & 0x7FF) - (opcode & 0x800))) % (avr->flashend + 1ull);
    return NOWHERE;
}

/* Reads the bytes at a place on the stack as a return address. Gives the address of the call that
 * pushed it, or NOWHERE if no call comes before that address. */
static uint32_t call_that_pushed(const avr_t *avr, uint32_t place) {
    if (place + avr->address_size - 1 > avr->ramend)
        return NOWHERE;
    uint32_t words = 0;
    for (int i = 0; i < avr->address_size; i++)
        words = words << 8 | avr->data[place + i];
    if ((word_at(avr, 2 * words - 4) & CALL_MASK) == CALL)
        return 2 * words - 4;
    return (word_at(avr, 2 * words - 2) & RCALL_MASK) == RCALL ? 2 * words - 2 : NOWHERE;
}

/* Searches the stack upwards from *place for the call of a function, and moves *place past it. */
static uint32_t find_caller(const avr_t *avr, const symbol_t *function, uint32_t *place) {
    uint32_t nearest = NOWHERE;
    for (uint32_t at = *place; at < *place + MOST_SAVED_BYTES; at++) {
        uint32_t call = call_that_pushed(avr, at);
        if (call != NOWHERE && call_target(avr, call) == function->address) {
            *place = at + avr->address_size;
            return call;
        }
        if (nearest == NOWHERE)
            nearest = call;
    }
    /* A function that ends by jumping here has left no address of its own, but the nearest call on
     * the stack is the one that entered it. */
    *place += MOST_SAVED_BYTES;
    return call_target(avr, nearest);
}

uint32_t callers_blame(const callers_t *callers, const avr_t *avr, uint32_t pc) {
    uint32_t place = 1u + (uint32_t)(avr->data[R_SPL] | avr->data[R_SPH] << 8);
    for (const symbol_t *function; (function = pin_call_around(callers, pc));) {
        uint32_t caller = find_caller(avr, function, &place);
        if (caller == NOWHERE)
            break;
        pc = caller;
    }
    return pc;
}

const symbol_t *callers_called_at(const callers_t *callers, const avr_t *avr, uint32_t pc) {
    return pin_call_around(callers, call_target(avr, pc));
}
