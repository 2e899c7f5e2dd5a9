/* The AVR's SPI unit, UART and timers, and the resistors on the lines. */
#include <stdlib.h>

#include "remote.h"

#define CYCLE_NS 62.5

/* The ATmega328P's registers and bits, from its datasheet. */
enum {
    DDRB = 0x24,
    PORTB = 0x25,
    SPCR = 0x4C,
    SPSR = 0x4D,
    SPDR = 0x4E,

    SS = 0x04,
    MOSI = 0x08,
    SCK = 0x20,

    MASTER = 0x50,
    LSB_FIRST = 0x20,
    MODE_3 = 0x0C,
    SPIF = 0x80,
    WCOL = 0x40
};

static struct {
    int count;
    double time_ns[16];
    bool data[16]; /* MOSI just before the edge */
} clock_edges;

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    const chip_t *led_chip = context;
    if (wire != led_chip->clk || clock_edges.count++ >= 16)
        return;
    clock_edges.time_ns[clock_edges.count - 1] = time_ns;
    clock_edges.data[clock_edges.count - 1] = wire_level(led_chip->dio, time_ns - 10) > 0.5;
}

static void start_spi(uint8_t control, const char *dio_in) {
    sim_config_t config = remote_config("atmega328p");
    config.pf = dio_in ? 15 : 1;
    config.chips[0] = (sim_chip_config_t){.model = "tm1638", "11", "13", "10", .dio_in = dio_in};
    remote_start(config);
    poke(PORTB, SS);
    poke(SPCR, control);
    poke(DDRB, SS | MOSI | SCK);
    sim_bus(sim)->hooks = (bus_hooks_t){.context = sim_chip(sim, 0), .edge = on_edge};
    clock_edges.count = 0;
}

static uint8_t transfer(uint8_t byte) {
    poke(SPDR, byte);
    await_bits(SPSR, SPIF);
    return peek(SPDR);
}

static void spi_waveforms(void) {
    static const int dividers[] = {4, 16, 64, 128, 2, 8, 32, 64};
    for (int rate = 0; rate < COUNT_OF(dividers); rate++) {
        test("SPI at the clock over %d, in every mode and bit order", dividers[rate]);
        for (int mode = 0; mode < 8; mode++) {
            bool late = mode & 1, idle_high = mode & 2, lsb_first = mode & 4;
            start_spi(
                (uint8_t)(MASTER | (lsb_first ? LSB_FIRST : 0) | (mode & 3) << 2 | (rate & 3)),
                NULL);
            poke(SPSR, (uint8_t)(rate >> 2));
            CHECK_INT(sim_chip(sim, 0)->clk->high, idle_high);
            transfer(0xC5);
            CHECK_INT(clock_edges.count, 16);
            int byte = 0;
            for (int bit = 0; bit < 8; bit++)
                byte |= clock_edges.data[2 * bit + late] << (lsb_first ? bit : 7 - bit);
            CHECK_INT(byte, 0xC5);
            for (int edge = 1; edge < 16; edge++)
                CHECK(fabs(clock_edges.time_ns[edge] - clock_edges.time_ns[edge - 1] -
                           dividers[rate] * CYCLE_NS / 2) < 0.1);
        }
    }

    test("a write during a byte is a collision, and is lost");
    start_spi(MASTER | 3, NULL);
    poke(SPDR, 0);
    poke(SPDR, 0xFF);
    CHECK_INT(peek(SPSR), WCOL);
    sim_run_ms(sim, 1);
    CHECK_INT(peek(SPSR), SPIF | WCOL);
    CHECK(clock_edges.count == 16 && !clock_edges.data[14]);

    test("MISO reads the level that a scenario gives it");
    sim_set_pin(sim, "12", SIM_HIGH);
    CHECK_INT(transfer(0), 0xFF);
    sim_set_pin(sim, "12", SIM_LOW);
    CHECK_INT(transfer(0xFF), 0);
}

static void frame(uint8_t command, int data) {
    poke(PORTB, 0);
    transfer(command);
    if (data >= 0)
        transfer((uint8_t)data);
    poke(PORTB, SS);
}

static void spi_with_a_chip(void) {
    test("SPI at 1 MHz writes to a TM1638 within its rules");
    start_spi(MASTER | LSB_FIRST | MODE_3 | 1, "12");
    frame(0x44, -1);
    frame(0xC2, 0x5B);
    CHECK_INT(sim_chip(sim, 0)->ram[2], 0x5B);

    test("and reads its keys through MISO, with MOSI released");
    chip_key_at(sim_chip(sim, 0), 2, 2, true, 0); /* KS2 and K3 are bit 4 of the first byte */
    sim_run_ms(sim, 10);
    poke(PORTB, 0);
    transfer(0x42);
    poke(DDRB, SS | SCK);
    CHECK_INT(transfer(0), 0x10);
    poke(PORTB, SS);
    CHECKF(!sim_violations(sim), "%s", sim_violation_text(sim, 0));

    test("at 4 MHz it breaks them");
    start_spi(MASTER | LSB_FIRST | MODE_3, NULL);
    frame(0x44, -1);
    CHECK_INT(sim_bus(sim)->rules.tally[RULE_FMAX].worst_ns, 250);
    CHECK_INT(sim_bus(sim)->rules.tally[RULE_FMAX].violations, 7);
}

/* The cycles from one byte to the next, once the UART is busy. */
static int cycles_per_byte(uint16_t status, uint16_t data) {
    enum {
        UDRE = 0x20,
        BYTES = 20
    };
    uint64_t began = 0;
    for (int sent = -2; sent < BYTES; sent++) {
        poke(data, 'U');
        await_bits(status, UDRE);
        began = sent < 0 ? sim_cycles(sim) : began;
    }
    return (int)((sim_cycles(sim) - began) / BYTES);
}

/* The firmware takes some 60 cycles to see that it may send the next byte, and to send it. */
#define CHECK_RATE(got, bits, cycles_per_bit) CHECK(abs((got) - (bits) * (cycles_per_bit)) < 80)

static void baud_rates(void) {
    enum {
        UBRRL = 0x29,
        UCSRB = 0x2A,
        UCSRA = 0x2B,
        UDR = 0x2C,
        UBRRH_OR_UCSRC = 0x40
    };
    static const char *const mcus[] = {"atmega32", "atmega8"};
    for (int i = 0; i < COUNT_OF(mcus); i++) {
        test("%s: UCSRC and UBRRH share an address, and not their bits", mcus[i]);
        remote_start(remote_config(mcus[i]));
        poke(UCSRB, 0x08);
        poke(UBRRH_OR_UCSRC, 0x86); /* 8 data bits, 1 stop bit */
        poke(UBRRL, 12);
        CHECK_RATE(cycles_per_byte(UCSRA, UDR), 10, 13 * 16);
        poke(UBRRH_OR_UCSRC, 0x01);
        poke(UBRRH_OR_UCSRC, 0xAE); /* even parity, 2 stop bits */
        poke(UBRRL, 0);
        poke(UCSRA, 0x02); /* double speed */
        CHECK_RATE(cycles_per_byte(UCSRA, UDR), 12, 257 * 8);
    }
}

static wire_t *start_line(const char *model, double pullup_ohms, double series_ohms) {
    sim_config_t config = remote_config("atmega328p");
    config.pullup_ohms = pullup_ohms;
    config.series_ohms = series_ohms;
    config.chips[0] = (sim_chip_config_t){.model = model, "PB0", "PB1", "PB2"};
    remote_start(config);
    return sim_chip(sim, 0)->dio;
}

static void resistors(void) {
    test("a series resistor divides a low with the pull-up, and the pin itself is still low");
    wire_t *line = start_line("vk1628", 10e3, 4.7e3);
    poke(DDRB, 1);
    sim_run_ms(sim, 0.1);
    CHECK(fabs(wire_level(line, sim_now_ns(sim)) - 4740.0 / 14740) < 1e-6);
    CHECK(wire_pin_level(line, sim_now_ns(sim)) < 0.01);

    test("it slows a driven edge to its own time constant");
    line = start_line("vk1628", 0, 1e3);
    poke(DDRB, 1);
    poke(PORTB, 1);
    CHECK(fabs(wire_level(line, line->start + 104) - (1 - exp(-1))) < 1e-6); /* 1,040 Ω, 100 pF */

    static const char *const with_pullups[] = {"tm1618", "tm1620", "tm1668"};
    for (int i = 0; i < COUNT_OF(with_pullups); i++) {
        test("the %s pulls its three lines up through 13.3 kΩ", with_pullups[i]);
        line = start_line(with_pullups[i], 0, 0);
        CHECK(line->high && sim_chip(sim, 0)->clk->high && sim_chip(sim, 0)->stb->high);
        poke(DDRB, 1);
        poke(DDRB, 0);
        CHECK(fabs(wire_level(line, line->start + 1330) - (1 - exp(-1))) < 1e-6);
    }
    test("the vk1628 has none");
    CHECK(!start_line("vk1628", 0, 0)->high);
}

enum {
    TWINT = 0x80,
    TWSTA = 0x20,
    TWEN = 0x04
};

static uint8_t twi_do(uint8_t command) {
    poke(TWCR, TWINT | TWEN | command);
    await_bits(TWCR, TWINT);
    return peek(TWSR);
}

static void twi_through_a_reset(const char *mcu) {
    test("%s: a reset in mid-byte frees the TWI's pins, and it then starts afresh", mcu);
    sim_config_t config = remote_config(mcu);
    config.rtc.model = "ds1307";
    remote_start(config);
    poke(TWBR, 72);
    CHECK_INT(twi_do(TWSTA), 0x08);
    poke(TWDR, 0x00);
    poke(TWCR, TWINT | TWEN);
    sim_run_ms(sim, 0.03);
    CHECK(sim_pin_is(sim, "PC4", SIM_LOW));
    sim_reset_mcu(sim);
    sim_run_ms(sim, 0.2);
    CHECK(sim_pin_is(sim, "PC4", SIM_HIGH) && sim_pin_is(sim, "PC5", SIM_HIGH));
    CHECK(peek(TWCR) == 0 && peek(TWSR) == 0xF8 && peek(TWDR) == 0xFF && peek(TWBR) == 0);
    poke(TWBR, 72);
    CHECK_INT(twi_do(TWSTA), 0x08); /* and not a repeated start */
    poke(TWDR, 0x68 << 1);
    CHECK_INT(twi_do(0), 0x18);
}

int main(void) {
    spi_waveforms();
    spi_with_a_chip();
    baud_rates();
    resistors();
    twi_through_a_reset("atmega328p");
    twi_through_a_reset("atmega328pb");
    sim_destroy(sim);
    return tests_done();
}
