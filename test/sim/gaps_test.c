/* What is not simulated is named once, and says how far it reaches. The addresses and pins come
 * from the datasheets. */
#include <string.h>

#include "remote.h"

typedef struct {
    uint16_t address;
    int value; /* or READ */
} access_t;

enum {
    READ = -1
};

/* clang-format off */
/* After these accesses there is one gap. It spoils the pin, or without one the whole run. */
static const struct {
    const char *mcu, *name, *pin;
    access_t accesses[4];
} uses[] = {
    {"atmega328p",  "OC1A",        "PB1", {{0x24, 0x02}, {0x80, 0x81}}},
    {"atmega328p",  "OC2B",        "PD3", {{0xB0, 0x21}, {0x2A, 0x08}}},
    {"atmega328p",  "slave",       "PB4", {{0x4C, 0x40}}},
    {"atmega328p",  "SPI mode",    NULL,  {{0xC2, 0xC0}, {0xC1, 0x08}, {0xC6, 1}}},
    {"atmega328p",  "comparator",  NULL,  {{0x50, READ}}},
    {"atmega328p",  "comparator",  NULL,  {{0x50, 0x08}}},
    {"atmega328p",  "temperature", NULL,  {{0x7C, 0xC8}, {0x7A, 0xC1}, {0x7C, READ}, {0x78, READ}}},
    {"atmega328p",  "trigger",     NULL,  {{0x7B, 0x03}, {0x7A, 0xA0}}},
    {"atmega328p",  "signature",   NULL,  {{0x57, 0x21}}},
    {"atmega328p",  "up and down", NULL,  {{0x80, 0x01}, {0x81, 0x05}, {0x6F, 0x04}}},
    {"atmega328p",  "at its top",  NULL,  {{0x86, 200}, {0x81, 0x1D}, {0x6F, 0x20}}},
    {"atmega2560",  "OC4C",        "PH5", {{0x101, 0x20}, {0xA0, 0x09}}},
    {"atmega2560",  "USART2",      "PH1", {{0xD1, 0x08}}},
    {"atmega32u4",  "OC4D",        "PD7", {{0x2A, 0x80}, {0xC2, 0x08}}},
    {"atmega32u4",  "timer 4",     NULL,  {{0xBE, READ}}},
    {"atmega32u4",  "pin as the",  NULL,  {{0x81, 0x07}}},
    {"atmega328pb", "TWI1",        NULL,  {{0xDC, 0x04}}},
    {"atmega328pb", "timer 3",     NULL,  {{0x71, 0x02}}},
    {"attiny85",    "USI",         NULL,  {{0x2D, 0x1A}}},
    {"attiny85",    "OC1B",        "PB3", {{0x37, 0x08}, {0x4C, 0x50}}},
    {"attiny85",    "PLL",         NULL,  {{0x47, 0x06}, {0x50, 0x0F}, {0x59, 0x04}}},
    {"attiny84",    "OC0B",        "PA7", {{0x3A, 0x80}, {0x50, 0x23}}},
    {"attiny841",   "TOCC2",       "PA3", {{0x3A, 0x08}, {0x67, 0x10}, {0x66, 0x04}, {0x4F, 0x21}}},
    {"attiny841",   "ADC",         NULL,  {{0x25, 0xC0}}},
    {"atmega4809",  "WO1 of TCA0", "PB1", {{0x420, 0x02}, {0x5E4, 0x01}, {0xA01, 0x23}}},
    {"atmega4809",  "TCB1",        "PF5", {{0x5E5, 0x02}, {0xA91, 0x17}}},
    {"atmega4809",  "USART1",      "PC0", {{0x866, 0x40}, {0x826, 0x40}}},
    {"atmega4809",  "events",      NULL,  {{0xA81, 0x02}, {0xA80, 0x01}}},
    {"atmega4809",  "event sys",   NULL,  {{0x190, 0x40}}},
    {"atmega4809",  "CCL",         NULL,  {{0x1C0, 0x01}}},
    {"atmega4809",  "comparator",  NULL,  {{0x680, 0x01}}},
    {"atmega4809",  "signature",   NULL,  {{0x1103, READ}}},
    {"attiny412",   "WO0 of TCA0", "PA3", {{0x400, 0x08}, {0xA01, 0x13}}},
    {"attiny1614",  "WO4 of TCA0", "PA4", {{0x400, 0x10}, {0xA03, 0x01}, {0xA01, 0x20}}},
    {"attiny1614",  "DAC",         "PA6", {{0x6A0, 0x41}}},
    {"avr128da28",  "WOB of TCD0", "PA5", {{0x400, 0x20}, {0xB92, 0x20}}},
    {"avr128da28",  "erases",      NULL,  {{0x1000, 0x18}}},
};
/* clang-format on */

static int told;

static void on_gap(void *context, const sim_gap_t *gap) {
    (void)context;
    (void)gap;
    told++;
}

static void each_use(void) {
    for (int i = 0; i < COUNT_OF(uses); i++) {
        test("%s: \"%s\" is told once, and spoils %s", uses[i].mcu, uses[i].name,
             uses[i].pin ? uses[i].pin : "the run");
        remote_start(remote_config(uses[i].mcu));
        sim_on_gap(sim, on_gap, NULL);
        told = 0;
        for (int twice = 0; twice < 2; twice++)
            for (const access_t *each = uses[i].accesses;
                 each < uses[i].accesses + COUNT_OF(uses[i].accesses) && each->address; each++)
                each->value == READ ? (void)peek(each->address)
                                    : poke(each->address, (uint8_t)each->value);
        sim_run_cycles(sim, 20);
        const sim_gap_t gap = sim_gap(sim, 0) ? *sim_gap(sim, 0) : (sim_gap_t){.what = "no gap"};
        CHECK_INT(told, 1);
        CHECKF(strstr(gap.what, uses[i].name), "%s", gap.what);
        CHECK(!sim_gap_in_run(sim) == !!uses[i].pin);
        CHECK(!uses[i].pin || (sim_gap_on_pin(sim, uses[i].pin) && strstr(gap.pins, uses[i].pin)));
    }
}

/* Of the ATmega328P. */
enum {
    DDRB = 0x24,
    PCICR = 0x68,
    PCMSK0 = 0x6B,
    TCCR1A = 0x80,
    UCSR0B = 0xC1,
    PWM_ON_PB1 = 0x81
};

static void start_with_dio(const char *pin) {
    sim_config_t config = remote_config("atmega328p");
    config.chips[0] = (sim_chip_config_t){.model = "vk1628", pin, "3", "4"};
    remote_start(config);
}

static void reach(void) {
    test("a timer has its pin only while that is an output, and until a reset");
    start_with_dio("2");
    poke(TCCR1A, PWM_ON_PB1);
    CHECK(!sim_gap(sim, 0) && !sim_gap_on_pin(sim, "9"));
    poke(DDRB, 0x06);
    CHECK(sim_gap_on_pin(sim, "9") && !sim_gap_on_pin(sim, "10"));
    poke(TCCR1A, 0x01);
    CHECK(!sim_gap_on_pin(sim, "9"));
    poke(TCCR1A, PWM_ON_PB1);
    sim_reset_mcu(sim);
    CHECK(!sim_gap_on_pin(sim, "9") && sim_gap(sim, 0) && !sim_gap_in_run(sim));

    test("PWM on a chip's line, or on a pin that an interrupt watches, spoils the run");
    for (int watched = 0; watched < 2; watched++) {
        start_with_dio(watched ? "2" : "9");
        poke(DDRB, 0x02);
        poke(TCCR1A, PWM_ON_PB1);
        poke(PCMSK0, 0x02);
        poke(PCICR, (uint8_t)watched);
        CHECK(sim_gap_in_run(sim));
    }

    test("Serial's pins are not to be trusted, but that is told only if a chip is on one");
    start_with_dio("2");
    poke(UCSR0B, 0x18);
    CHECK(sim_gap_on_pin(sim, "0") && sim_gap_on_pin(sim, "1") && !sim_gap(sim, 0));
    start_with_dio("1");
    CHECK(!sim_gap(sim, 0));
    poke(UCSR0B, 0x18);
    CHECK(sim_gap_in_run(sim) && strstr(sim_gap_in_run(sim)->what, "TXD"));
}

static void harmless_uses(void) {
    test("an ATtiny may read its calibration byte, as ATTinyCore does at the start");
    remote_start(remote_config("attiny85"));
    *variable("request") = 'o';
    CHECK(sim_run_ms(sim, 1) && !*variable("request") && !sim_gap(sim, 0));
    poke(0x57, 0x03);
    CHECK(sim_gap_in_run(sim) && strstr(sim_gap_in_run(sim)->what, "flash"));

    test("switching the comparator off is no use of it");
    remote_start(remote_config("atmega328p"));
    *variable("request") = 'c';
    sim_run_ms(sim, 1);
    CHECK_INT(peek(0x50) & 0x80, 0x80);
    CHECK(sim_run_ms(sim, 1) && !sim_gap(sim, 0));
}

int main(void) {
    each_use();
    reach();
    harmless_uses();
    sim_destroy(sim);
    return tests_done();
}
