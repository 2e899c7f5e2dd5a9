/* The classic timers' modes and toggled pins, against the formulas of the datasheets. */
#include "remote.h"

/* Of the ATmega328P. */
enum {
    DDRB = 0x24,
    PORTB = 0x25,
    TIFR1 = 0x36,
    TIMSK1 = 0x6F,
    TCCR1A = 0x80,
    TCCR1B = 0x81,
    TCNT1L = 0x84,
    TCNT1H = 0x85,
    ICR1L = 0x86,
    OCR1AL = 0x88
};

/* clang-format off */
/* The writes, of which the last starts the timer at 1/64, and the flag that ends each period. */
static const struct {
    const char *mcu, *mode;
    uint16_t writes[3][2], flags;
    uint8_t flag;
    int counts;
} periods[] = {
    {"atmega328p", "phase-correct, 8 bits",  {{TCCR1A, 1}, {TCCR1B, 3}}, TIFR1, 1, 2 * 255},
    {"atmega328p", "phase-correct, 9 bits",  {{TCCR1A, 2}, {TCCR1B, 3}}, TIFR1, 1, 2 * 511},
    {"atmega328p", "phase-correct, 10 bits", {{TCCR1A, 3}, {TCCR1B, 3}}, TIFR1, 1, 2 * 1023},
    {"atmega328p", "phase-correct to ICR1",  {{ICR1L, 200}, {TCCR1B, 0x13}}, TIFR1, 1, 2 * 200},
    {"atmega328p", "phase-correct to OCR1A", {{OCR1AL, 90}, {TCCR1A, 3}, {TCCR1B, 0x13}}, TIFR1, 1, 2 * 90},
    {"atmega328p", "fast PWM to ICR1",       {{ICR1L, 200}, {TCCR1A, 2}, {TCCR1B, 0x1B}}, TIFR1, 1, 201},
    {"atmega328p", "CTC to OCR1A",           {{OCR1AL, 99}, {TCCR1B, 0x0B}}, TIFR1, 2, 100},
    {"atmega328p", "CTC to ICR1",            {{ICR1L, 149}, {OCR1AL, 9}, {TCCR1B, 0x1B}}, TIFR1, 2, 150},
    {"atmega328p", "timer 2, phase-correct", {{0xB0, 1}, {0xB1, 4}}, 0x37, 1, 2 * 255},
    {"atmega2560", "timer 3, phase-correct", {{0x90, 1}, {0x91, 3}}, 0x38, 1, 2 * 255},
    {"atmega32u4", "timer 3, phase-correct", {{0x90, 1}, {0x91, 3}}, 0x38, 1, 2 * 255},
    {"atmega32",   "timer 0, CTC",           {{0x5C, 99}, {0x53, 0x0B}}, 0x58, 2, 100},
    {"atmega8",    "timer 2 at 1/32",        {{0x45, 3}}, 0x58, 0x40, 256 / 2},
    {"attiny85",   "timer 1, PWM to OCR1C",  {{0x4D, 159}, {0x50, 0x47}}, 0x58, 4, 160},
};
/* clang-format on */

static uint64_t next_flag(uint16_t flags, uint8_t flag) {
    uint64_t limit = sim_cycles(sim) + 200000;
    poke(flags, 0xFF);
    while (!(sim_avr(sim)->data[flags] & flag) && sim_cycles(sim) < limit)
        sim_step(sim);
    return sim_cycles(sim);
}

static void each_period(void) {
    for (int i = 0; i < COUNT_OF(periods); i++) {
        test("%s, %s: a period has %d counts", periods[i].mcu, periods[i].mode, periods[i].counts);
        remote_start(remote_config(periods[i].mcu));
        for (int n = 0; n < 3 && periods[i].writes[n][0]; n++)
            poke(periods[i].writes[n][0], (uint8_t)periods[i].writes[n][1]);
        uint64_t first = next_flag(periods[i].flags, periods[i].flag);
        CHECK_INT((next_flag(periods[i].flags, periods[i].flag) - first + 32) / 64,
                  periods[i].counts);
        CHECK(!sim_gap(sim, 0));
    }
}

static void counts(void) {
    test("in phase-correct mode the count comes down again");
    remote_start(remote_config("atmega328p"));
    poke(TCCR1A, 1);
    poke(TCCR1B, 5);
    sim_run_cycles(sim, 1024UL * 200);
    CHECK_INT(peek(TCNT1L), 200);
    sim_run_cycles(sim, 1024UL * 200);
    CHECK_INT(peek(TCNT1L), 510 - 400);
    CHECK_INT(peek(TCNT1H), 0);

    test("a timer that is stopped keeps its count, and goes on from one that is written");
    poke(TCCR1B, 0);
    sim_run_cycles(sim, 1024UL * 5);
    CHECK_INT(peek(TCNT1L), 510 - 400);
    poke(TCCR1A, 0);
    poke(TCNT1H, 0x12);
    poke(TCNT1L, 0x30);
    poke(TCCR1B, 5);
    sim_run_cycles(sim, 1024UL * 4);
    CHECK_INT(peek(TCNT1L), 0x34);
    CHECK_INT(peek(TCNT1H), 0x12);

    test("a write to TIFRn clears only the flags that it names");
    poke(TCCR1B, 1);
    sim_run_cycles(sim, 140000);
    poke(TCCR1B, 0);
    poke(TIFR1, 2);
    CHECK_INT(peek(TIFR1), 5);

    test("enabling an interrupt whose flag is set enters its handler");
    CHECK_INT(*variable("overflow_count"), 0);
    poke(TIMSK1, 1);
    poke(TIMSK1, 0);
    CHECK_INT(*variable("overflow_count"), 1);
    CHECK_INT(peek(TIFR1), 4);

    test("a timer that CTC clears does not overflow");
    poke(TCCR1A, 0);
    poke(OCR1AL, 99);
    poke(TCCR1B, 0x09);
    sim_run_cycles(sim, 1000);
    CHECK_INT(peek(TIFR1) & 3, 2);
}

static int edges;

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    (void)context;
    (void)wire;
    (void)time_ns;
    edges++;
}

static void toggling(void) {
    test("a timer toggles its pin's line at each match, and leaves PORTB alone");
    sim_error_t error;
    remote_start(remote_config("atmega328p"));
    CHECK(sim_add_line(sim, "a buzzer", "9", 0, &error));
    sim_bus(sim)->hooks.edge = on_edge;
    poke(DDRB, 0x02);
    poke(OCR1AL, 249);
    poke(TCCR1A, 0x40);
    poke(TCCR1B, 0x0B); /* every millisecond */
    sim_run_ms(sim, 7.5);
    CHECK_INT(edges, 7);
    CHECK(sim_pin_is(sim, "9", SIM_HIGH) && !peek(PORTB) && !sim_gap(sim, 0));
    poke(TCCR1A, 0);
    sim_run_ms(sim, 3);
    CHECK(sim_pin_is(sim, "9", SIM_LOW) && edges == 8);
}

int main(void) {
    each_period();
    counts();
    toggling();
    sim_destroy(sim);
    return tests_done();
}
