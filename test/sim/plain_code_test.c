/* The simulator's own way of running plain code, against simavr's. */
#include <string.h>

#include "check.h"
#include "mcu/core/opcodes.h"
#include "mcu/short_cuts/plain_code.h"
#include "rig.h"

#include <sim_core.h> /* needs sim_avr.h before it */

enum {
    ADIW_24_12 = 0x960C
};

static sim_t *start(const char *mcu) {
    sim_config_t config = sim_defaults();
    config.short_cuts = SIM_NO_SHORT_CUTS;
    config.firmware = FIRMWARE("plain-attiny85-THREE_WIRE.hex"); /* it is never run */
    config.mcu = mcu;
    sim_error_t error;
    sim_t *sim = sim_create(&config, &error);
    CHECKF(sim, "%s", sim ? "" : error.text);
    return sim;
}

static void set_word(uint8_t *bytes, unsigned value) {
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

/* Flags change at a few values, so those come often. */
static uint8_t random_byte(void) {
    static const uint8_t edges[] = {0, 1, 0x0F, 0x10, 0x7F, 0x80, 0xFE, 0xFF};
    unsigned bits = (unsigned)random_bits();
    return bits & 0x100 ? (uint8_t)bits : edges[bits & 7];
}

/* Mostly in RAM, and often around one of its ends. */
static unsigned random_address(const avr_t *avr) {
    const unsigned near[] = {avr->ioend, avr->ramend, random_below(avr->ramend), avr->ramend - 80u};
    return near[random_below(COUNT_OF(near))] + random_below(7) - 3;
}

/* simavr takes a skipped ADIW or SBIW of 12 to 15 for two words. That has a test of its own. */
static uint16_t random_next_word(const avr_t *avr) {
    const unsigned words[] = {random_address(avr), (unsigned)random_bits(),
                              0x9000 | random_below(0x800)};
    uint16_t word = (uint16_t)words[random_below(COUNT_OF(words))];
    return (word & 0xFE0C) == ADIW_24_12 ? 0 : word;
}

static void scramble(avr_t *avr, uint16_t opcode) {
    for (int i = 0; i < 32; i++)
        avr->data[i] = random_byte();
    for (int pointer = R_XL; pointer <= R_ZL; pointer += 2)
        if (random_below(4))
            set_word(&avr->data[pointer], random_address(avr));
    set_word(&avr->data[R_SPL], random_address(avr));
    for (int flag = S_C; flag <= S_I; flag++)
        avr->sreg[flag] = random_bits() & 1;
    avr->pc = 2 + 2 * random_below(avr->flashend / 2 - 2);
    set_word(&avr->flash[avr->pc], opcode);
    set_word(&avr->flash[avr->pc + 2], random_next_word(avr));
}

static void copy_cpu(avr_t *to, const avr_t *from) {
    memcpy(to->data, from->data, 32);
    memcpy(&to->data[R_SPL], &from->data[R_SPL], 2);
    memcpy(to->sreg, from->sreg, sizeof to->sreg);
    memcpy(&to->flash[from->pc], &from->flash[from->pc], 4);
    to->pc = from->pc;
}

static bool run_one(avr_t *avr, uint16_t lowest_sp) {
    const plain_limits_t limits = {avr->cycle + 1, 0, avr->flashend, lowest_sp, false};
    return plain_code_run(avr, &limits);
}

static bool are_alike(const avr_t *avr, const avr_t *other) {
    return avr->pc == other->pc && avr->cycle == other->cycle && avr->state == other->state &&
           !memcmp(avr->sreg, other->sreg, sizeof avr->sreg) &&
           !memcmp(avr->data, other->data, avr->ramend + 1u);
}

/* An instruction that we leave to simavr must have changed nothing, so then neither runs it. */
static void every_opcode(const char *mcu) {
    test("on an %s every plain instruction does what it does in simavr, in as many cycles", mcu);
    sim_t *sims[] = {start(mcu), start(mcu)};
    avr_t *ours = sim_avr(sims[0]), *theirs = sim_avr(sims[1]);
    for (unsigned address = ours->ioend + 0x61u; address <= ours->ramend; address++)
        ours->data[address] = theirs->data[address] = random_byte();
    unsigned plain = 0, tried = 0;
    for (unsigned opcode = 0; opcode <= UINT16_MAX; opcode++) {
        /* The instructions with one operand or none have few opcodes each, so they get more tries.
         */
        for (int tries = opcode >> 9 == 0x9400 >> 9 ? 60 : 2; tries; tries--, tried++) {
            scramble(ours, (uint16_t)opcode);
            copy_cpu(theirs, ours);
            if (run_one(ours, 0)) {
                theirs->pc = avr_run_one(theirs);
                plain++;
            }
            CHECKF(are_alike(ours, theirs), "opcode %04X", opcode);
        }
    }
    CHECKF(plain > tried / 2, "only %u of %u were plain", plain, tried);
    sim_destroy(sims[0]);
    sim_destroy(sims[1]);
}

static void single_cases(void) {
    enum {
        CPSE_0_0 = 0x1000,
        SBIC_GPIOR0 = 0x99F0,
        SBIS_GPIOR0 = 0x9BF0,
        PUSH_0 = 0x920F
    };
    test("a skipped ADIW is one word long, whatever it adds");
    sim_t *sim = start("atmega328p");
    avr_t *avr = sim_avr(sim);
    set_word(&avr->flash[2], CPSE_0_0);
    set_word(&avr->flash[4], ADIW_24_12);
    avr->pc = 2;
    sim_step(sim);
    CHECK_INT(avr->pc, 6);
    CHECK_INT(sim_cycles(sim), 2);

    test("the same holds for SBIC, and an SBIS that does not skip is left alone");
    static const uint16_t skips[][2] = {{SBIC_GPIOR0, 6}, {SBIS_GPIOR0, 4}};
    for (int i = 0; i < COUNT_OF(skips); i++) {
        set_word(&avr->flash[2], skips[i][0]);
        avr->pc = 2;
        sim_step(sim);
        CHECK_INT(avr->pc, skips[i][1]);
    }
    avr->pc = 6;

    test("a push to a new depth is not plain, so that the stack's meter sees it");
    set_word(&avr->flash[6], PUSH_0);
    CHECK(!run_one(avr, avr->ramend));
    CHECK(run_one(avr, avr->ramend - 1));
    sim_destroy(sim);
}

int main(void) {
    every_opcode("atmega328p");
    every_opcode("atmega2560");
    every_opcode("attiny85");
    single_cases();
    return tests_done();
}
