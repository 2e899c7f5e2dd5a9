/* The SPI unit of the classic AVRs as a master, which moves MOSI and SCK at its real rate and in
 * its real mode. simavr's own unit takes 100 µs for any byte, and never moves a pin. */
#include "mcu/mcu.h"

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
    {"atmega8 atmega48 atmega88 atmega168 atmega328 atmega328pb", 3, 4, 5},
    {"atmega16 atmega32 atmega164 atmega324 atmega644 atmega1284", 5, 6, 7},
    {"atmega128 atmega1280 atmega1281 atmega2560 atmega32u4", 2, 3, 1},
};

static bool is_master(uint8_t control) {
    return (control & (SPE | MSTR)) == (SPE | MSTR);
}

static unsigned half_period(const sim_t *sim) {
    static const unsigned dividers[] = {4, 16, 64, 128};
    const uint8_t *data = sim->avr->data;
    const avr_spi_t *unit = sim->spi.unit;
    return dividers[data[unit->r_spcr] & SPR] / (data[unit->r_spsr] & SPI2X ? 4 : 2);
}

static void set_level(mcu_port_t *port, int bit, bool high) {
    port->unit_levels = (uint8_t)((port->unit_levels & ~(1 << bit)) | high << bit);
}

static void sample(sim_t *sim, uint8_t mask) {
    mcu_spi_t *spi = &sim->spi;
    /* As for a port, the input synchroniser shows the line as it was a cycle earlier. */
    bus_advance(&sim->bus, (double)(spi->next_cycle - 1) * sim->cycle_ns);
    if (spi->port->wires[spi->miso])
        bus_check_read(&sim->bus, spi->port->wires[spi->miso], spi->pc);
    if (other_pins_high(spi->port, spi->miso))
        spi->in |= mask;
}

/* Without CPHA a bit goes out at edges 0, 2, 4 and so on, and is sampled one edge later. With CPHA
 * both happen one edge later than that. */
static void take_edge(sim_t *sim) {
    mcu_spi_t *spi = &sim->spi;
    uint8_t control = sim->avr->data[spi->unit->r_spcr];
    int half_bits = spi->edge - !!(control & CPHA);
    if (half_bits >= 0 && half_bits < LAST_EDGE) {
        uint8_t mask = (uint8_t)(control & DORD ? 1 << half_bits / 2 : 0x80 >> half_bits / 2);
        if (half_bits % 2)
            sample(sim, mask);
        else
            set_level(spi->port, spi->mosi, spi->out & mask);
    }
    set_level(spi->port, spi->sck, spi->edge % 2 != !!(control & CPOL));
    ports_drive_at(spi->port, (double)spi->next_cycle * sim->cycle_ns, spi->pc);
    spi->next_cycle += half_period(sim);
    if (spi->edge++ < LAST_EDGE)
        return;
    spi->busy = false;
    spi->received = spi->in;
    avr_raise_interrupt(sim->avr, &spi->unit->spi);
}

void spi_catch_up(sim_t *sim) {
    while (sim->spi.busy && sim->spi.next_cycle <= sim->avr->cycle)
        take_edge(sim);
}

static avr_cycle_count_t step(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    (void)when;
    sim_t *sim = param;
    spi_catch_up(sim);
    return sim->spi.busy ? sim->spi.next_cycle : 0;
}

static void clear_flags(avr_t *avr, avr_spi_t *unit) {
    avr_clear_interrupt(avr, &unit->spi);
    avr->data[unit->r_spsr] &= ~WCOL;
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)address;
    sim_t *sim = param;
    mcu_spi_t *spi = &sim->spi;
    spi_catch_up(sim);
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
    avr_cycle_timer_register(avr, 1, step, sim);
}

static uint8_t read_data(avr_t *avr, avr_io_addr_t address, void *param) {
    (void)address;
    mcu_spi_t *spi = &((sim_t *)param)->spi;
    clear_flags(avr, spi->unit);
    return spi->received;
}

static void write_status(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)param;
    avr->data[address] = (avr->data[address] & ~SPI2X) | (value & SPI2X);
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    sim_t *sim = param;
    mcu_spi_t *spi = &sim->spi;
    mcu_port_t *port = spi->port;
    if (!is_master(avr->data[address]))
        set_level(port, spi->mosi, avr->data[port->port] >> spi->mosi & 1);
    avr->data[address] = value;
    spi->busy &= is_master(value);
    if (!spi->busy)
        set_level(port, spi->sck, value & CPOL);
    port->unit_outputs = is_master(value) ? (uint8_t)(1 << spi->mosi | 1 << spi->sck) : 0;
    port->unit_inputs = is_master(value) ? (uint8_t)(1 << spi->miso) : 0;
    sim->written = port;
}

void spi_attach(sim_t *sim) {
    avr_t *avr = sim->avr;
    avr_spi_t *unit = (avr_spi_t *)core_next_module(avr, NULL, "spi");
    for (int i = 0; unit && i < COUNT_OF(unit_pins); i++) {
        if (!pins_listed(unit_pins[i].mcus, avr->mmcu))
            continue;
        sim->spi = (mcu_spi_t){.unit = unit,
                               .port = &sim->ports['B' - 'A'],
                               .mosi = unit_pins[i].mosi,
                               .miso = unit_pins[i].miso,
                               .sck = unit_pins[i].sck};
        core_hook_write(avr, unit->r_spcr, write_control, sim);
        core_hook_write(avr, unit->r_spsr, write_status, sim);
        core_hook_write(avr, unit->r_spdr, write_data, sim);
        core_hook_read(avr, unit->r_spdr, read_data, sim);
    }
}
