/* Classic AVRs that simavr lacks, each made from the core that it resembles most. */
#include <avr_uart.h>
#include <string.h>

#include "mcu/mcu.h"

#include <sim_core.h> /* needs sim_avr.h before it */

/* ---- The ATmega328PB is an ATmega328P with a port E. Its other additions are left out. */

static avr_t *make_mega328pb(const part_t *part) {
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr->mmcu = part->name;
    return avr;
}

static void *attach_mega328pb(sim_t *sim) {
    avr_ioport_t *port = sim_alloc(1, sizeof *port);
    *port = (avr_ioport_t){.name = 'E', .r_pin = 0x2C, .r_ddr = 0x2D, .r_port = 0x2E};
    avr_ioport_init(sim->avr, port);
    port->io.reset(&port->io);
    return port;
}

static const part_cpu_t mega328pb = {make_mega328pb, attach_mega328pb, avr_run_one, .gpior0 = 0x3E};

/* ---- The ATtiny441 and 841 have the ports, timers 0 and 1 and first vectors of the ATtiny44 and
 * 84. Their RAM starts at 0x100, their pull-ups are in PUEA and PUEB, and they have a USART. */

enum {
    FIRST_ANALOG_REGISTER = 0x23,
    LAST_ANALOG_REGISTER = 0x28,
    PUEB = 0x62,
    PUEA = 0x63,
    UDR0 = 0x80,
    UBRR0L = 0x81,
    UBRR0H = 0x82,
    UCSR0C = 0x84,
    UCSR0B = 0x85,
    UCSR0A = 0x86,
    TINY_X41_RAM_START = 0x100
};

static avr_t *make_tiny_x41(const part_t *part) {
    avr_t *avr = avr_make_mcu_by_name(strcmp(part->name, "attiny441") ? "attiny84" : "attiny44");
    avr->mmcu = part->name;
    avr->ramend += TINY_X41_RAM_START - 0x60;
    avr->ioend = TINY_X41_RAM_START - 1;
    return avr;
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

static void *attach_tiny_x41(sim_t *sim) {
    avr_t *avr = sim->avr;
    for (avr_io_t *io = NULL; (io = core_next_module(avr, io, "port"));) {
        avr_ioport_t *port = (avr_ioport_t *)io;
        part_attach_pull_ups(avr, port, sim->part->cpu->pull_ups[port->name - 'A']);
    }
    /* The ATtiny84's ADC and comparator have their registers in other places. */
    for (int address = FIRST_ANALOG_REGISTER; address <= LAST_ANALOG_REGISTER; address++) {
        core_hook_write(avr, (avr_io_addr_t)address, NULL, NULL);
        core_hook_read(avr, (avr_io_addr_t)address, NULL, NULL);
    }
    avr_uart_t *usart = sim_alloc(1, sizeof *usart);
    *usart = tiny_x41_usart;
    avr_uart_init(avr, usart);
    usart->io.reset(&usart->io);
    return usart;
}

static const part_cpu_t tiny_x41 = {make_tiny_x41, attach_tiny_x41, avr_run_one, .gpior0 = 0x33,
                                    .pull_ups = {PUEA, PUEB}};

/* The numbers are MiniCore's, and ATTinyCore's clockwise ones. */
static const part_package_t mega328pb_pins = {
    {0, 0xFF, 0x7F, 0xFF, 0x0F}, "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5B6B7C6E0E1E2E3", 14};
static const part_package_t tiny_x41_pins = {{0xFF, 0x0F}, "A0A1A2A3A4A5A6A7B2B1B0B3", 0};

const part_t classic_parts[] = {
    {.name = "atmega328pb", &mega328pb, &mega328pb_pins},
    {.name = "attiny441", &tiny_x41, &tiny_x41_pins},
    {.name = "attiny841", &tiny_x41, &tiny_x41_pins},
    {0},
};
