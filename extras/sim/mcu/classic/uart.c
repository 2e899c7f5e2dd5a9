#include "mcu/classic/uart.h"

#include <avr_uart.h>
#include <stdio.h>

#include "mcu/classic/mcus.h"

/* UCSRC */
enum {
    URSEL = 0x80,
    MASTER_SPI = 0xC0,
    UPM1 = 0x20,
    USBS = 0x08,
    UCSZ = 0x06
};

/* RXD and TXD of each UART from number 0 on. */
static const struct {
    const char *mcus, *pins;
} unit_pins[] = {
    {MEGA_8 MEGA_32 MEGA_X8 MEGA_328PB MEGA_X4 TINY_X313, "D0D1D2D3"},
    {MEGA_128 MEGA_X0 MEGA_X1 MEGA_32U4 USB_162, "E0E1D2D3H0H1J0J1"},
    {TINY_X41, "A2A1"},
};

typedef struct {
    core_t *core;
    claims_t *claims;
    serial_t *serial; /* NULL for all but the first */
    avr_uart_t *unit;
    const char *pins;
    uint8_t format; /* UCSRC, where that shares its address with UBRRH */
    bool stopped;
} uart_t;

static bool shares_format(const avr_uart_t *unit) {
    return unit->r_ucsrc == unit->ubrrh.reg;
}

/* On the ATmega8, 16 and 32, bit 7 says whether a write is meant for UCSRC or for UBRRH. */
static void write_shared(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    uart_t *uart = param;
    *(value & URSEL ? &uart->format : &avr->data[address]) = value;
}

/* simavr works the rate out only as UBRRL is written, and always counts a parity bit. */
static void update_rate(void *context) {
    const uart_t *uart = context;
    avr_t *avr = uart->core->avr;
    avr_uart_t *unit = uart->unit;
    uint8_t format = shares_format(unit) ? uart->format : avr->data[unit->r_ucsrc];
    unsigned data_bits = avr_regbit_get(avr, unit->ucsz2) ? 9 : 5 + (format & UCSZ) / 2;
    unsigned bits = 1 + data_bits + !!(format & UPM1) + (format & USBS ? 2 : 1);
    unsigned divider = 1 + (avr_regbit_get(avr, unit->ubrrh) << 8) + avr->data[unit->ubrrl.reg];
    unit->cycles_per_byte =
        (avr_cycle_count_t)bits * divider * (avr_regbit_get(avr, unit->u2x) ? 8 : 16);
    if (!shares_format(unit) && (format & MASTER_SPI) == MASTER_SPI)
        core_gap(uart->core, "a USART in SPI mode", SPOILS_RUN);
}

static void claim_pin(const uart_t *uart, const char *signal, const char *place, avr_regbit_t on) {
    char what[32], pin[3];
    snprintf(what, sizeof what, "the %s signal of USART%c", signal, uart->unit->name);
    snprintf(pin, sizeof pin, "%.2s", avr_regbit_get(uart->core->avr, on) ? place : "");
    claims_set(uart->claims, what, pin, uart->serial ? CLAIM_QUIETLY : 0);
}

static void control_written(void *context) {
    const uart_t *uart = context;
    claim_pin(uart, "RXD", uart->pins, uart->unit->rxen);
    claim_pin(uart, "TXD", uart->pins + 2, uart->unit->txen);
}

static void feed(void *context) {
    uart_t *uart = context;
    avr_uart_t *unit = uart->unit;
    if (!uart->serial || !uart->serial->count || uart->stopped ||
        !avr_regbit_get(uart->core->avr, unit->rxen) || unit->input.read != unit->input.write)
        return;
    update_rate(uart);
    avr_raise_irq(unit->io.irq + UART_IRQ_INPUT, serial_take(uart->serial));
}

/* simavr says so when the receiver is switched on, and when its last byte has been read. */
static void has_room(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    (void)value;
    feed(param);
}

static void transmitted(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    serial_emit(param, (uint8_t)value);
}

static void stopped(void *self) {
    uart_t *uart = self;
    uart->stopped = true;
    if (uart->serial && uart->unit->tx_cnt)
        serial_cut(uart->serial);
}

static void restarted(void *self, uint64_t cycles_lost) {
    uart_t *uart = self;
    uart->stopped = false;
    uart->unit->rxc_raise_time += cycles_lost;
    feed(uart);
}

static void reset(void *context) {
    uart_t *uart = context;
    avr_t *avr = uart->core->avr;
    uart->stopped = false;
    uart->format = UCSZ;
    avr->data[uart->unit->r_ucsrc] = shares_format(uart->unit) ? 0 : UCSZ;
    avr_regbit_clear(avr, uart->unit->txen); /* which simavr sets */
}

static uart_t *attach_uart(claims_t *claims, power_t *power, avr_uart_t *unit) {
    core_t *core = claims->ports->core;
    uart_t *uart = core_alloc(core, sizeof *uart);
    size_t number = (size_t)(unit->name - '0');
    *uart = (uart_t){.core = core, .claims = claims, .unit = unit, .pins = "...."};
    for (int i = 0; i < COUNT_OF(unit_pins); i++)
        if (core_is(core, unit_pins[i].mcus))
            uart->pins = unit_pins[i].pins + 4 * number;
    unit->flags = 0; /* no echo to the console, and no sleeping in real time */
    core_before_write(core, unit->r_udr, update_rate, uart);
    core_after_write(core, unit->r_ucsrb, control_written, uart);
    if (shares_format(unit))
        core_hook_write(core, unit->r_ucsrc, write_shared, uart);
    core_listen(core, CORE_RESET, reset, uart);
    power_add_unit(power, (power_unit_t){(char)('a' + number),
                                         unit,
                                         {unit->r_udr, unit->r_ucsra, unit->r_ucsrb, unit->r_ucsrc,
                                          unit->ubrrl.reg, unit->ubrrh.reg},
                                         uart,
                                         .stopped = stopped,
                                         .restarted = restarted});
    return uart;
}

void uart_attach(serial_t *serial, claims_t *claims, power_t *power) {
    uart_t *first = NULL;
    for (avr_io_t *io = NULL; (io = core_next_module(serial->core, io, "uart"));) {
        uart_t *uart = attach_uart(claims, power, (avr_uart_t *)io);
        if (!first || uart->unit->name < first->unit->name)
            first = uart;
    }
    if (!first)
        return;
    first->serial = serial;
    serial->has_port = true;
    serial->on_input = feed;
    serial->port = first;
    avr_irq_register_notify(first->unit->io.irq + UART_IRQ_OUTPUT, transmitted, serial);
    avr_irq_register_notify(first->unit->io.irq + UART_IRQ_OUT_XON, has_room, first);
}
