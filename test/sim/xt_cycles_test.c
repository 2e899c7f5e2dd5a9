/* The AVRxt CPU against Microchip's figures: the AVRxt column of the AVR Instruction Set Manual
 * (DS40002198), and "Interrupt Response Time" and the errata in the parts' datasheets. */
#include <string.h>

#include "check.h"
#include "rig.h"

enum {
    IN_DATA = 0x20, /* where the I/O registers start in avr->data */
    GPIOR1 = 0x1D,
    SLPCTRL_CTRLA = 0x50,
    TCB0_CTRLA = 0xA80,
    TCB0_INTCTRL = 0xA85,
    TCB0_CCMP = 0xA8C,
    TCB0_HANDLER = 12 * 4 /* on the ATmega4809 */
};

/* clang-format off */
static const struct {
    const char *label;
    int cycles;
    int words; /* how far the PC moves; 0 for a jump */
} table[] = {
    {"add", 1, 1},    {"ldi", 1, 1},    {"movw", 1, 1},   {"nop", 1, 1},    {"adiw", 2, 1},
    {"sbiw", 2, 1},   {"mul", 2, 1},    {"fmuls", 2, 1},  {"swap", 1, 1},   {"sei", 1, 1},
    {"cli", 1, 1},    {"wdr", 1, 1},    {"sleep", 1, 1},  {"bst", 1, 1},
    {"rjmp", 2, 2},   {"ijmp", 2, 0},   {"jmp", 3, 0},    {"rcall", 2, 2},  {"icall", 2, 0},
    {"call", 3, 0},   {"ret", 4, 0},    {"reti", 4, 0},
    {"branch_taken", 2, 2}, {"branch_not_taken", 1, 1},
    {"cpse_0", 1, 1}, {"cpse_1", 2, 2}, {"cpse_2", 3, 3}, {"sbrc_0", 1, 1}, {"sbrc_1", 2, 2},
    {"sbrs_0", 1, 1}, {"sbrs_2", 3, 3}, {"sbic_0", 1, 1}, {"sbic_1", 2, 2}, {"sbis_0", 1, 1},
    {"sbis_2", 3, 3},
    {"in", 1, 1},     {"out", 1, 1},    {"sbi", 1, 1},    {"cbi", 1, 1},    {"lds", 3, 2},
    {"sts", 2, 2},    {"lpm", 3, 1},    {"lpm_z_up", 3, 1}, {"push", 1, 1}, {"pop", 2, 1},
};

/* Loads take two cycles and stores one, however they form the address. */
static const struct {
    const char *suffix;
    int pointer, offset, step;
} modes[] = {
    {"_x", R_XL, 0, 0}, {"_x_up", R_XL, 0, 1}, {"_x_down", R_XL, -1, -1},
    {"_y", R_YL, 0, 0}, {"_y_up", R_YL, 0, 1}, {"_y_down", R_YL, -1, -1}, {"d_y", R_YL, 63, 0},
    {"_z", R_ZL, 0, 0}, {"_z_up", R_ZL, 0, 1}, {"_z_down", R_ZL, -1, -1}, {"d_z", R_ZL, 42, 0},
};
/* clang-format on */

static sim_t *sim;
static avr_t *avr;
static int ram; /* an address with free RAM around it */

static void point(int pointer, int address) {
    avr->data[pointer] = (uint8_t)address;
    avr->data[pointer + 1] = (uint8_t)(address >> 8);
}

static void start(const char *firmware) {
    sim_config_t config = sim_defaults();
    config.firmware = firmware;
    sim_error_t error;
    sim_destroy(sim);
    sim = sim_create(&config, &error);
    CHECKF(sim, "%s", sim ? "" : error.text);
    avr = sim_avr(sim);
    ram = avr->ramend - 0x1FF;
    sim_run_ms(sim, 0.1);
}

static uint32_t go_to(const char *prefix, const char *label) {
    char name[40];
    snprintf(name, sizeof name, "at_%s%s", prefix, label);
    for (int pointer = R_XL; pointer <= R_ZL; pointer += 2)
        point(pointer, ram);
    point(R_SPL, avr->ramend - 8);
    avr->data[16] = avr->data[IN_DATA + GPIOR1] = avr->sreg[S_Z] = 1;
    avr->data[17] = 0;
    avr->cycle++; /* a pause, so that no two stores of different cases are next to each other */
    return avr->pc = sim_symbol(sim, name)->address;
}

static int step(void) {
    uint64_t before = sim_cycles(sim);
    sim_step(sim);
    return (int)(sim_cycles(sim) - before);
}

static void instructions(const char *firmware) {
    test("%s: instructions take the cycles of Microchip's table", firmware);
    start(firmware);
    for (int i = 0; i < COUNT_OF(table); i++) {
        uint32_t pc = go_to("", table[i].label);
        int cycles = step(), words = (int)(avr->pc - pc) / 2;
        CHECKF(cycles == table[i].cycles && (!table[i].words || words == table[i].words),
               "%s takes %d cycles and moves %d words", table[i].label, cycles, words);
    }
    test("%s: loads and stores reach their address, and step their pointer", firmware);
    for (int i = 0; i < COUNT_OF(modes); i++) {
        const uint8_t *pointer = &avr->data[modes[i].pointer];
        go_to("st", modes[i].suffix);
        avr->data[16] = (uint8_t)(100 + i);
        CHECK_INT(step(), 1);
        CHECK_INT(avr->data[ram + modes[i].offset], 100 + i);
        CHECK_INT(pointer[0] | pointer[1] << 8, ram + modes[i].step);
        go_to("ld", modes[i].suffix);
        CHECK_INT(step(), 2);
        CHECK_INT(avr->data[0], 100 + i);
        CHECK_INT(pointer[0] | pointer[1] << 8, ram + modes[i].step);
    }
    CHECK(!sim_crash(sim));
}

static void store(int address, uint8_t value) {
    go_to("", "st_x");
    point(R_XL, address);
    avr->data[16] = value;
    step();
}

static int load(int address, int cycles) {
    go_to("", "ld_x");
    point(R_XL, address);
    CHECK_INT(step(), cycles);
    return avr->data[0];
}

#define MEGA FIRMWARE("xt_cycles-atmega4809.elf")
#define DX   FIRMWARE("xt_cycles-avr128da28.elf")

static void memory(void) {
    test("the data space starts with the I/O registers, not the working registers");
    start(MEGA);
    store(GPIOR1, 77);
    CHECK_INT(avr->data[IN_DATA + GPIOR1], 77);

    test("a load from mapped flash or EEPROM takes a cycle more");
    avr->flash[0x7000] = 12;
    CHECK_INT(load(0x4000 + 0x7000, 3), 12);
    CHECK_INT(load(0x1400, 3), 0xFF);

    test("a Dx maps its last 32 KB of flash, until FLMAP names others");
    start(DX);
    avr->flash[0x18005] = 34;
    avr->flash[0x08005] = 56;
    CHECK_INT(load(0x8005, 3), 34);
    store(0x1001, 0x10);
    CHECK_INT(load(0x8005, 3), 56);

    test("ELPM takes three cycles, and its high byte from RAMPZ");
    store(0x3B, 1);
    go_to("", "elpm");
    point(R_ZL, 0x8005);
    CHECK_INT(step(), 3);
    CHECK_INT(avr->data[0], 34);

    test("a store to no memory, and a stack below RAM, are crashes");
    store(0x2000, 1);
    CHECK(sim_crash(sim) && strstr(sim_crash(sim), "wrote outside RAM"));
    start(MEGA);
    go_to("", "push");
    point(R_SPL, 0x27FF);
    step();
    CHECK(sim_crash(sim) && strstr(sim_crash(sim), "stack"));
}

static bool loses_store(const char *label, int first, int second) {
    start(MEGA);
    go_to("", label);
    point(R_XL, first);
    point(R_YL, second);
    sim_run_cycles(sim, 3);
    return sim_crash(sim) && strstr(sim_crash(sim), "would lose this store");
}

static void erratum(void) {
    test("a store that the silicon would lose stops the run");
    CHECK(loses_store("two_stores", 0x3000, GPIOR1));
    CHECK(loses_store("two_stores", 0x404, 0x01));
    CHECK(loses_store("two_stores", 0x404, SLPCTRL_CTRLA));

    test("stores that the erratum spares do not");
    CHECK(!loses_store("two_stores", 0x404, 0x405));
    CHECK(!loses_store("two_stores", GPIOR1, GPIOR1));
    CHECK(!loses_store("two_stores", GPIOR1, 0x404));
    CHECK(!loses_store("store_then_out", 0x404, 0));
    CHECK(!loses_store("stores_apart", 0x404, GPIOR1));
}

static void start_tcb(uint8_t period) {
    start(MEGA);
    store(TCB0_CCMP, period - 1);
    store(TCB0_CCMP + 1, 0);
    store(TCB0_INTCTRL, 1);
    store(TCB0_CTRLA, 1);
}

static void interrupts(void) {
    test("one instruction follows SEI, and then the PC is stored in two cycles, with I still set");
    start_tcb(1);
    uint32_t pc = go_to("", "wait");
    step();
    step();
    CHECK_INT(avr->pc, pc + 4);
    CHECK_INT(step(), 2);
    CHECK_INT(avr->pc, TCB0_HANDLER);
    CHECK(avr->sreg[S_I]);

    test("a handler is not interrupted, and one instruction follows its RETI");
    avr->pc = sim_symbol(sim, "at_reti")->address;
    step();
    CHECK_INT(avr->pc, pc + 4);
    step();
    CHECK_INT(avr->pc, pc + 6);
    step();
    CHECK_INT(avr->pc, TCB0_HANDLER);

    test("no interrupt comes between the two halves of the stack pointer");
    start_tcb(1);
    pc = go_to("", "move_stack");
    step();
    avr->sreg[S_I] = 1;
    step();
    CHECK_INT(avr->pc, pc + 4);
    step();
    CHECK_INT(avr->pc, TCB0_HANDLER);

    test("waking takes five cycles more");
    start_tcb(200);
    uint64_t due = sim_cycles(sim) - 1 + 200; /* the timer started with that last store */
    store(SLPCTRL_CTRLA, 1);
    go_to("", "doze");
    CHECK(sim_run_until(sim, TCB0_HANDLER, 1));
    CHECK_INT(sim_cycles(sim) - due, 2 + 5);
}

int main(void) {
    instructions(MEGA);
    instructions(DX);
    memory();
    erratum();
    interrupts();
    sim_destroy(sim);
    return tests_done();
}
