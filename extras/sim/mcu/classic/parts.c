#include "mcu/classic/parts.h"

#include <avr_uart.h>
#include <string.h>

#include "mcu/classic/mcus.h"

enum {
    FIRST_ANALOG_REGISTER = 0x23,
    LAST_ANALOG_REGISTER = 0x28,
    MCUCR = 0x55,
    PUEB = 0x62,
    PUEA = 0x63,
    UDR0 = 0x80,
    UBRR0L = 0x81,
    UBRR0H = 0x82,
    UCSR0C = 0x84,
    UCSR0B = 0x85,
    UCSR0A = 0x86,
    TINY_RAM_START = 0x60,
    TINY_X41_RAM_START = 0x100
};

/* Arduino's numbers are those of its own core, of MiniCore, and ATTinyCore's clockwise ones. */
#define UNO_PINS "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5"
#define MEGA_PINS                                                                                  \
    "E0E1E4E5G5E3H3H4H5H6B4B5B6B7J1J0H1H0D3D2D1D0A0A1A2A3A4A5A6A7C7C6C5C4C3C2C1C0D7G2G1G0"         \
    "L7L6L5L4L3L2L1L0B3B2B1B0F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7"
#define LEONARDO_PINS "D2D3D1D0D4C6D7E6B4B5B6B7D6C7B3B1B2B0F7F6F5F4F1F0D4D7B4B5B6D6D5"

/* The first row that names an MCU counts, and the last is for all the others. */
/* clang-format off */
static const struct {
    const char *mcus;
    package_t package;
} packages[] = {
    {"atmega8 atmega168 atmega328", {{0, 0xFF, 0x7F, 0xFF}, UNO_PINS, 14}},
    {MEGA_X8,      {{0, 0xFF, 0x7F, 0xFF}, "", 0}},
    {MEGA_328PB,   {{0, 0xFF, 0x7F, 0xFF, 0x0F}, UNO_PINS "B6B7C6E0E1E2E3", 14}},
    {MEGA_X0,      {{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x3F, 0xFF, 0, 0xFF, 0xFF, 0xFF}, MEGA_PINS, 54}},
    {"atmega1281", {{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x3F}, "", 0}},
    {MEGA_32U4,    {{0, 0xFF, 0xC0, 0xFF, 0x44, 0xF3}, LEONARDO_PINS, 18}},
    {"attiny85",   {{0, 0x3F}, "B0B1B2B3B4B5B5B2B4B3", 6}},
    {TINY_13 TINY_X5, {{0, 0x3F}, "", 0}},
    {TINY_X4,      {{0xFF, 0x0F}, "", 0}},
    {TINY_X41,     {{0xFF, 0x0F}, "A0A1A2A3A4A5A6A7B2B1B0B3", 0}},
    {TINY_X313,    {{0x07, 0xFF, 0, 0x7F}, "", 0}},
    {NULL,         {{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF}, "", 0}},
};

static const struct {
    const char *mcus;
    avr_io_addr_t gpior0;
    avr_regbit_t pud;
} registers[] = {
    {MEGA_8 MEGA_32, 0,    AVR_IO_REGBIT(0x50, 2)},
    {MEGA_128,       0,    AVR_IO_REGBIT(0x40, 2)},
    {TINY_13,        0,    AVR_IO_REGBIT(MCUCR, 6)},
    {TINY_X313,      0x33, AVR_IO_REGBIT(MCUCR, 7)},
    {TINY_X4,        0x33, AVR_IO_REGBIT(MCUCR, 6)},
    {TINY_X5,        0x31, AVR_IO_REGBIT(MCUCR, 6)},
    {TINY_X41,       0x33, {0}},
    {NULL,           0x3E, AVR_IO_REGBIT(MCUCR, 4)},
};
/* clang-format on */

avr_t *parts_make(const char *name) {
    static const char *const stand_ins[][2] = {
        {"atmega328pb", "atmega328p"}, {"attiny441", "attiny44"}, {"attiny841", "attiny84"}};
    if (!strcmp(name, "atmega16m1")) /* simavr crashes as it starts this core */
        return NULL;
    for (int i = 0; i < COUNT_OF(stand_ins); i++) {
        if (strcmp(name, stand_ins[i][0]) != 0)
            continue;
        avr_t *avr = avr_make_mcu_by_name(stand_ins[i][1]);
        avr->mmcu = stand_ins[i][0];
        if (avr->ioend < TINY_RAM_START) { /* the ATtiny441 and 841 have more registers */
            avr->ramend += TINY_X41_RAM_START - TINY_RAM_START;
            avr->ioend = TINY_X41_RAM_START - 1;
        }
        return avr;
    }
    return avr_make_mcu_by_name(name);
}

/* The ATmega328PB is an ATmega328P with a port E. missing.c lists its other additions. */
static void finish_mega328pb(core_t *core) {
    avr_ioport_t *port = core_alloc(core, sizeof *port);
    *port = (avr_ioport_t){.name = 'E', .r_pin = 0x2C, .r_ddr = 0x2D, .r_port = 0x2E};
    avr_ioport_init(core->avr, port);
}

static const avr_uart_t tiny_x41_usart = {
    .name = '0',
    .r_udr = UDR0,
    .r_ucsra = UCSR0A,
    .r_ucsrb = UCSR0B,
    .r_ucsrc = UCSR0C,
    .ubrrl = AVR_IO_REGBITS(UBRR0L, 0, 0xFF),
    .ubrrh = AVR_IO_REGBITS(UBRR0H, 0, 0x0F),
    .u2x = AVR_IO_REGBIT(UCSR0A, 1),
    .upe = AVR_IO_REGBIT(UCSR0A, 2),
    .dor = AVR_IO_REGBIT(UCSR0A, 3),
    .fe = AVR_IO_REGBIT(UCSR0A, 4),
    .rxb8 = AVR_IO_REGBIT(UCSR0B, 1),
    .rxen = AVR_IO_REGBIT(UCSR0B, 4),
    .txen = AVR_IO_REGBIT(UCSR0B, 3),
    .ucsz2 = AVR_IO_REGBIT(UCSR0B, 2),
    .usbs = AVR_IO_REGBIT(UCSR0C, 3),
    .ucsz = AVR_IO_REGBITS(UCSR0C, 1, 3),
    .rxc = {22, AVR_IO_REGBIT(UCSR0B, 7), AVR_IO_REGBIT(UCSR0A, 7), .raise_sticky = 1},
    .udrc = {23, AVR_IO_REGBIT(UCSR0B, 5), AVR_IO_REGBIT(UCSR0A, 5), .raise_sticky = 1},
    .txc = {24, AVR_IO_REGBIT(UCSR0B, 6), AVR_IO_REGBIT(UCSR0A, 6)},
};

/* The ATtiny441 and 841 have the ports, timers 0 and 1 and first vectors of the ATtiny44 and 84.
 * Their pull-ups are in PUEA and PUEB, and they have a USART. */
static void finish_tiny_x41(core_t *core) {
    /* The ATtiny84's ADC and comparator have their registers in other places. */
    for (int address = FIRST_ANALOG_REGISTER; address <= LAST_ANALOG_REGISTER; address++) {
        core_hook_write(core, (avr_io_addr_t)address, NULL, NULL);
        core_hook_read(core, (avr_io_addr_t)address, NULL, NULL);
    }
    avr_uart_t *usart = core_alloc(core, sizeof *usart);
    *usart = tiny_x41_usart;
    avr_uart_init(core->avr, usart);
}

static void add_ports(ports_t *ports) {
    const core_t *core = ports->core;
    ports->pin_is_read_only = core_is(core, OLD_MEGAS);
    for (avr_io_t *io = NULL; (io = core_next_module(core, io, "port"));) {
        avr_ioport_t *module = (avr_ioport_t *)io;
        avr_io_addr_t pue = module->name == 'A' ? PUEA : PUEB;
        if (module->name >= 'A' && module->name < 'A' + MCU_PORTS && module->r_port)
            ports_add(ports, module, core_is(core, TINY_X41) ? pue : 0);
    }
}

void parts_attach(mcu_t *mcu) {
    core_t *core = &mcu->core;
    if (core_is(core, MEGA_328PB))
        finish_mega328pb(core);
    if (core_is(core, TINY_X41))
        finish_tiny_x41(core);
    if (!core->avr->ioend) /* simavr's ATtiny13 has none, so a reset would clear no register */
        core->avr->ioend = TINY_RAM_START - 1;
    add_ports(&mcu->ports);

    int row = 0;
    while (packages[row].mcus && !core_is(core, packages[row].mcus))
        row++;
    mcu->package = &packages[row].package;
    for (row = 0; registers[row].mcus && !core_is(core, registers[row].mcus);)
        row++;
    mcu->gpior0 = registers[row].gpior0;
    ports_add_pud(&mcu->ports, registers[row].pud);
}
