#include "mcu/classic/spi.h"

#include <avr_spi.h>

#include "mcu/classic/mcus.h"

enum {
    /* SPCR */
    SPE = 0x40,
    DORD = 0x20,
    MSTR = 0x10,
    CPOL = 0x08,
    CPHA = 0x04,
    SPR = 0x03,

    /* SPSR */
    WCOL = 0x40,
    SPI2X = 0x01,

    LAST_EDGE = 16 /* of SCK in a byte. "Edge" 0 is the write to SPDR */
};

/* Bits of port B. */
static const struct {
    const char *mcus;
    int mosi, miso, sck;
} unit_pins[] = {
    {MEGA_8 MEGA_X8 MEGA_328PB, 3, 4, 5},
    {MEGA_32 MEGA_X4, 5, 6, 7},
    {MEGA_128 MEGA_X0 MEGA_X1 MEGA_32U4 USB_162, 2, 3, 1},
};

typedef struct {
    core_t *core;
    claims_t *claims;
    avr_spi_t *unit;
    port_t *port;
    int mosi, miso, sck; /* bits of that port */
    bool busy, stopped;
    int edge; /* the next one of SCK in this byte */
    uint64_t next_cycle;
    uint8_t out, in, received;
    uint32_t pc; /* of the instruction that started the byte */
} spi_t;

static bool is_master(uint8_t control) {
    return (control & (SPE | MSTR)) == (SPE | MSTR);
}

static unsigned half_period(const spi_t *spi) {
    static const unsigned dividers[] = {4, 16, 64, 128};
    const uint8_t *data = spi->core->avr->data;
    const avr_spi_t *unit = spi->unit;
    return dividers[data[unit->r_spcr] & SPR] / (data[unit->r_spsr] & SPI2X ? 4 : 2);
}

static void set_level(port_t *port, int bit, bool high) {
    port_override(port, bit, high ? UNIT_HIGH : UNIT_LOW);
}

static void sample(spi_t *spi, uint8_t mask) {
    /* As for a port, the input synchroniser shows the line as it was a cycle earlier. */
    bus_advance(spi->core->bus, core_ns_at(spi->core, spi->next_cycle - 1));
    if (spi->port->wires[spi->miso])
        bus_check_read(spi->core->bus, spi->port->wires[spi->miso], spi->pc);
    if (port_is_high(spi->port, spi->miso))
        spi->in |= mask;
}

/* Without CPHA a bit goes out at edges 0, 2, 4 and so on, and is sampled one edge later. With CPHA
 * both happen one edge later than that. */
static void take_edge(spi_t *spi) {
    uint8_t control = spi->core->avr->data[spi->unit->r_spcr];
    int half_bits = spi->edge - !!(control & CPHA);
    if (half_bits >= 0 && half_bits < LAST_EDGE) {
        uint8_t mask = (uint8_t)(control & DORD ? 1 << half_bits / 2 : 0x80 >> half_bits / 2);
        if (half_bits % 2)
            sample(spi, mask);
        else
            set_level(spi->port, spi->mosi, spi->out & mask);
    }
    set_level(spi->port, spi->sck, spi->edge % 2 != !!(control & CPOL));
    port_drive_at(spi->port, core_ns_at(spi->core, spi->next_cycle), spi->pc);
    spi->next_cycle += half_period(spi);
    if (spi->edge++ < LAST_EDGE)
        return;
    spi->busy = false;
    spi->received = spi->in;
    avr_raise_interrupt(spi->core->avr, &spi->unit->spi);
}

/* Makes the edges that are due, before the bus moves on. */
static void catch_up(void *context) {
    spi_t *spi = context;
    while (spi->busy && !spi->stopped && spi->next_cycle <= spi->core->avr->cycle)
        take_edge(spi);
}

static avr_cycle_count_t step(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    (void)when;
    spi_t *spi = param;
    catch_up(spi);
    return spi->busy ? spi->next_cycle : 0;
}

static void clear_flags(avr_t *avr, avr_spi_t *unit) {
    avr_clear_interrupt(avr, &unit->spi);
    avr->data[unit->r_spsr] &= ~WCOL;
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)address;
    spi_t *spi = param;
    catch_up(spi);
    if (spi->busy) {
        avr->data[spi->unit->r_spsr] |= WCOL;
        return;
    }
    clear_flags(avr, spi->unit);
    if (!is_master(avr->data[spi->unit->r_spcr]))
        return;
    spi->busy = true;
    spi->out = value;
    spi->in = 0;
    spi->edge = 0;
    spi->pc = avr->pc;
    spi->next_cycle = avr->cycle + 1;
    avr_cycle_timer_register(avr, 1, step, spi);
}

static uint8_t read_data(avr_t *avr, avr_io_addr_t address, void *param) {
    (void)address;
    spi_t *spi = param;
    clear_flags(avr, spi->unit);
    return spi->received;
}

static void write_status(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)param;
    avr->data[address] = (avr->data[address] & ~SPI2X) | (value & SPI2X);
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    spi_t *spi = param;
    port_t *port = spi->port;
    bool was_master = is_master(avr->data[address]);
    avr->data[address] = value;
    spi->busy &= is_master(value);
    if (is_master(value) && !was_master) {
        set_level(port, spi->mosi, avr->data[port->port] >> spi->mosi & 1);
        port_override(port, spi->miso, UNIT_INPUT);
    } else if (!is_master(value) && was_master) {
        port_override(port, spi->mosi, UNIT_NONE);
        port_override(port, spi->miso, UNIT_NONE);
        port_override(port, spi->sck, UNIT_NONE);
    }
    if (is_master(value) && !spi->busy)
        set_level(port, spi->sck, value & CPOL);
    port->all->written = port;

    char pins[] = {'B', (char)('0' + spi->mosi), 'B', (char)('0' + spi->miso),
                   'B', (char)('0' + spi->sck),  0};
    claims_set(spi->claims, "the SPI as a slave", (value & (SPE | MSTR)) == SPE ? pins : "", 0);
}

static void stopped(void *self) {
    ((spi_t *)self)->stopped = true;
}

static void restarted(void *self, uint64_t cycles_lost) {
    spi_t *spi = self;
    spi->stopped = false;
    spi->next_cycle += cycles_lost;
}

static void reset(void *context) {
    spi_t *spi = context;
    spi->busy = spi->stopped = false;
}

void spi_attach(claims_t *claims, power_t *power) {
    core_t *core = claims->ports->core;
    avr_spi_t *unit = (avr_spi_t *)core_next_module(core, NULL, "spi");
    for (int i = 0; unit && i < COUNT_OF(unit_pins); i++) {
        if (!core_is(core, unit_pins[i].mcus))
            continue;
        spi_t *spi = core_alloc(core, sizeof *spi);
        *spi = (spi_t){.core = core,
                       .claims = claims,
                       .unit = unit,
                       .port = &claims->ports->each['B' - 'A'],
                       .mosi = unit_pins[i].mosi,
                       .miso = unit_pins[i].miso,
                       .sck = unit_pins[i].sck};
        core_hook_write(core, unit->r_spcr, write_control, spi);
        core_hook_write(core, unit->r_spsr, write_status, spi);
        core_hook_write(core, unit->r_spdr, write_data, spi);
        core_hook_read(core, unit->r_spdr, read_data, spi);
        core_listen(core, CORE_CATCH_UP, catch_up, spi);
        core_listen(core, CORE_RESET, reset, spi);
        power_add_unit(power, (power_unit_t){'S',
                                             spi,
                                             {unit->r_spcr, unit->r_spsr, unit->r_spdr},
                                             spi,
                                             .stopped = stopped,
                                             .restarted = restarted});
    }
}
