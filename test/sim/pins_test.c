/* The pins that no chip is wired to: their levels, interrupts and analog inputs. */
#include <string.h>

#include "remote.h"

/* The registers of the ATmega328P, 2560 and 32U4, from their datasheets. */
enum {
    PINB = 0x23,
    DDRB = 0x24,
    PORTB = 0x25,
    PINC = 0x26,
    PORTC = 0x28,
    PIND = 0x29,
    PORTD = 0x2B,
    PCIFR = 0x3B,
    EIFR = 0x3C,
    EIMSK = 0x3D,
    MCUCR = 0x55,
    PCICR = 0x68,
    EICRA = 0x69,
    PCMSK0 = 0x6B,
    PCMSK1 = 0x6C,
    PCMSK2 = 0x6D,
    ADCL = 0x78,
    ADCH = 0x79,
    ADCSRA = 0x7A,
    ADCSRB = 0x7B,
    ADMUX = 0x7C
};

enum {
    FROM_AREF = 0x00,
    FROM_AVCC = 0x40,
    FROM_1100_MV = 0xC0,
    LEFT_ADJUSTED = 0x20
};

static void set(const char *pin, sim_level_t level) {
    CHECK(sim_set_pin(sim, pin, level));
    sim_run_cycles(sim, 200);
}

static void levels(void) {
    test("a button pulls a pin low against its pull-up, through writes to the port");
    remote_start(remote_config("atmega328p"));
    poke(PORTD, 0x80);
    CHECK_INT(peek(PIND), 0x80);
    set("7", SIM_LOW);
    CHECK_INT(peek(PIND), 0);
    poke(PORTD, 0xC0);
    CHECK_INT(peek(PIND), 0x40);
    set("7", SIM_FLOATING);
    CHECK_INT(peek(PIND), 0xC0);

    test("a held pin stays so through a reset");
    set("PB1", SIM_HIGH);
    sim_reset_mcu(sim);
    sim_run_cycles(sim, 300);
    CHECK_INT(peek(PINB), 0x02);

    test("an output has the level that the firmware gives it");
    CHECK(sim_pin_is(sim, "13", SIM_FLOATING));
    poke(DDRB, 0x22);
    CHECK(sim_pin_is(sim, "13", SIM_LOW) && !sim_pin_is(sim, "13", SIM_FLOATING));
    CHECK(sim_pin_is(sim, "PB1", SIM_LOW));
    poke(PORTB, 0x20);
    CHECK(sim_pin_is(sim, "13", SIM_HIGH) && !sim_pin_is(sim, "13", SIM_LOW));
    poke(DDRB, 0);
    CHECK_INT(peek(PINB), 0x22);

    test("PUD switches every pull-up off");
    CHECK(!sim_pin_is(sim, "13", SIM_FLOATING));
    poke(MCUCR, 0x10);
    CHECK(sim_pin_is(sim, "13", SIM_FLOATING));

    test("a chip's line can be looked at, but not set");
    sim_config_t config = remote_config("atmega328p");
    config.chips[0] = (sim_chip_config_t){.model = "vk1628", "2", "3", "A0"};
    remote_start(config);
    sim_error_t error;
    CHECK(sim_pin_is(sim, "2", SIM_HIGH) && sim_pin_is(sim, "2", SIM_FLOATING));
    CHECK(!sim_set_pin(sim, "2", SIM_LOW) && !sim_set_analog(sim, "A0", 100));
    CHECK(!sim_may_set_pin(sim, "2", &error) && strstr(error.text, "line of a chip"));
    CHECK(!sim_may_set_pin(sim, "20", &error) && strstr(error.text, "has no pin"));
}

static void external_interrupts(void) {
    static const struct {
        const char *name;
        int after_rise, after_fall;
    } senses[] = {[1] = {"any edge", 1, 2}, {"a falling edge", 0, 1}, {"a rising edge", 1, 1}};
    for (int sense = 1; sense < COUNT_OF(senses); sense++) {
        test("INT1 on %s", senses[sense].name);
        remote_start(remote_config("atmega328p"));
        poke(EICRA, (uint8_t)(sense << 2));
        poke(EIMSK, 2);
        set("3", SIM_LOW);
        set("3", SIM_HIGH);
        set("3", SIM_HIGH);
        CHECK_INT(*variable("int1_count"), senses[sense].after_rise);
        set("3", SIM_LOW);
        CHECK_INT(*variable("int1_count"), senses[sense].after_fall);
        CHECK_INT(*variable("int0_count"), 0);
    }

    test("an edge waits in its flag until the interrupt is enabled, or the flag is cleared");
    poke(EIMSK, 0);
    set("3", SIM_HIGH);
    CHECK_INT(peek(EIFR), 2);
    poke(EIFR, 3);
    CHECK_INT(peek(EIFR), 0);
    poke(EIMSK, 2);
    CHECK_INT(*variable("int1_count"), 1);
    poke(EIMSK, 0);
    set("3", SIM_LOW);
    set("3", SIM_HIGH);
    poke(EIMSK, 2);
    CHECK_INT(*variable("int1_count"), 2);

    test("a low level wakes the MCU, and interrupts for as long as it lasts");
    remote_start(remote_config("atmega328p"));
    poke(PORTD, 0x04);
    poke(EIMSK, 1);
    *variable("request") = 's';
    sim_run_ms(sim, 1);
    CHECK(sim_avr(sim)->state == cpu_Sleeping && *variable("int0_count") == 0);
    set("2", SIM_LOW);
    sim_run_cycles(sim, 2000);
    set("2", SIM_FLOATING);
    uint8_t count = *variable("int0_count");
    CHECKF(count > 20 && count < 255, "%d interrupts", count);
    sim_run_ms(sim, 1);
    CHECK_INT(*variable("int0_count"), count);
    CHECK_INT(*variable("request"), 0);

    test("a pin that falls at a reset is not polled afterwards");
    sim_reset_mcu(sim);
    sim_run_cycles(sim, 300);
    CHECK(sim_pin_is(sim, "2", SIM_LOW) && !sim_avr(sim)->cycle_timers.timer);
}

static void pin_changes(void) {
    static const struct {
        const char *mcu, *pin, *neighbour;
        uint16_t control, mask_register;
        uint8_t enable, mask, group;
    } cases[] = {
        {"atmega328p", "8", "9", PCICR, PCMSK0, 1, 0x01, 0},
        {"atmega328p", "A3", "A2", PCICR, PCMSK1, 2, 0x08, 1},
        {"atmega328p", "7", "6", PCICR, PCMSK2, 4, 0x80, 2},
        {"atmega2560", "PE0", "PJ0", PCICR, PCMSK1, 2, 0x01, 1},
        {"atmega2560", "PJ1", "PJ2", PCICR, PCMSK1, 2, 0x04, 1},
        {"atmega2560", "A15", "A14", PCICR, PCMSK2, 4, 0x80, 2},
        {"attiny85", "3", "4", 0x5B, 0x35, 0x20, 0x08, 0},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("%s: each change of pin %s interrupts, and no other", cases[i].mcu, cases[i].pin);
        remote_start(remote_config(cases[i].mcu));
        poke(cases[i].mask_register, cases[i].mask);
        poke(cases[i].control, cases[i].enable);
        set(cases[i].pin, SIM_LOW);
        set(cases[i].neighbour, SIM_HIGH);
        const uint8_t *counts = variable("pcint_counts");
        CHECK_INT(counts[0] + counts[1] + counts[2], 0);
        set(cases[i].pin, SIM_HIGH);
        set(cases[i].pin, SIM_LOW);
        CHECK_INT(counts[cases[i].group], 2);
    }

    test("a pin change can be polled in its flag");
    remote_start(remote_config("atmega328p"));
    poke(PCMSK2, 0x80);
    set("7", SIM_HIGH);
    CHECK_INT(peek(PCIFR), 4);
    poke(PCIFR, 4);
    CHECK_INT(peek(PCIFR), 0);
}

static int convert(uint8_t settings, int channel) {
    uint8_t mux5 = strcmp(sim_avr(sim)->mmcu, "atmega32u4") != 0 ? 0x08 : 0x20;
    poke(ADCSRB, channel >= 8 ? mux5 : 0);
    poke(ADMUX, (uint8_t)(settings | channel % 8));
    poke(ADCSRA, 0xC2);
    sim_run_cycles(sim, 200);
    int low = peek(ADCL);
    return peek(ADCH) << 8 | low;
}

static void analog_inputs(void) {
    test("a result is the input times 1024 over the reference, rounded down");
    remote_start(remote_config("atmega328p"));
    static const int steps[][2] = {{0, 0}, {4, 0}, {5, 1}, {750, 153}, {2500, 512}, {5000, 1023}};
    for (int i = 0; i < COUNT_OF(steps); i++) {
        CHECK(sim_set_analog(sim, "A0", steps[i][0]));
        CHECK_INT(convert(FROM_AVCC, 0), steps[i][1]);
    }
    CHECK(sim_set_analog(sim, "PC1", 550) && sim_set_analog(sim, "AREF", 2200));
    CHECK_INT(convert(FROM_1100_MV, 1), 512);
    CHECK_INT(convert(FROM_AREF, 1), 256);
    CHECK_INT(convert(FROM_AREF | LEFT_ADJUSTED, 1), 256 << 6);

    test("a pin is one thing, whether it is read as digital or analog");
    CHECK_INT(peek(PINC), 0x01);
    set("A1", SIM_HIGH);
    CHECK_INT(convert(FROM_AVCC, 1), 1023);
    CHECK_INT(convert(FROM_AVCC, 2), 0);
    poke(PORTC, 0x04);
    CHECK_INT(convert(FROM_AVCC, 2), 1023);

    test("inputs and voltages that cannot be are refused");
    CHECK(!sim_set_analog(sim, "A8", 1) && !sim_set_analog(sim, "7", 1));
    CHECK(!sim_set_analog(sim, "A0", 5001) && !sim_set_analog(sim, "AREF", 0));
    CHECK(!sim_set_analog(sim, "", 1) && !sim_set_analog(sim, "ADC", 1));

    static const struct {
        const char *mcu, *input;
        int channel;
    } cases[] = {{"atmega328p", "A7", 7},  {"atmega328p", "adc3", 3}, {"atmega2560", "A7", 7},
                 {"atmega2560", "A8", 8},  {"atmega2560", "A15", 15}, {"atmega32u4", "A0", 7},
                 {"atmega32u4", "A11", 9}, {"atmega32u4", "A10", 13}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("%s: %s is channel %d, on 3.3 V", cases[i].mcu, cases[i].input, cases[i].channel);
        sim_config_t config = remote_config(cases[i].mcu);
        config.supply_mv = 3300;
        remote_start(config);
        CHECK(sim_set_analog(sim, cases[i].input, 825));
        CHECK_INT(convert(FROM_AVCC, cases[i].channel), 256);
    }
}

int main(void) {
    levels();
    external_interrupts();
    pin_changes();
    analog_inputs();
    sim_destroy(sim);
    return tests_done();
}
