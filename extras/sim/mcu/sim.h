/* vk16sim as a C library: AVR firmware in simavr, wired to models of LED driver chips.
 *
 *     sim_config_t config = sim_defaults();
 *     config.firmware = "counter.elf";
 *     config.chips[0] = (sim_chip_config_t){.model = "vk1628", "PD2", "PD3", "PD4"};
 *     sim_error_t error;
 *     sim_t *sim = sim_create(&config, &error);
 *     chip_t *chip = sim_chip(sim, 0);
 *     sim_run_ms(sim, 300);
 *     chip_key(chip, 0, true, 0);
 *     ...
 *     sim_destroy(sim);
 *
 * chip.h has the chip's state, keys, faults, and the hooks for frames and visible changes;
 * rules.h the checker's results; board.h turns LEDs into digits and text. */
#ifndef SIM_SIM_H
#define SIM_SIM_H

#include <sim_avr.h>
#include <stdio.h>

#include "board/board.h"
#include "chips/attach.h"
#include "circuit/rtc.h"
#include "files/firmware.h"
#include "mcu/core/gaps.h"
#include "mcu/core/serial.h"

#define SIM_MCU_ASSUMED "the file names no MCU, so an ATmega328P was assumed; see --board, --mcu"

typedef struct sim sim_t;

typedef struct {
    const char *model;           /* "vk1628"; NULL ends the list */
    const char *dio, *clk, *stb; /* "PD2" or Arduino's "2"; no stb on two wires. May be shared */
    bool unplugged;              /* only the lines are there, until chip_plug */
    chip_options_t options;
    char pins_not_given[24]; /* for messages: the options whose defaults stand above, as "--stb" */
    const char *dio_in;      /* a second pin on DIO that only reads it, such as MISO; or NULL */
} sim_chip_config_t;

typedef struct {
    const char *model;     /* "ds1307" or "ds3231"; NULL for no clock chip */
    const char *sda, *scl; /* NULL for those of the MCU's I²C unit */
} sim_rtc_config_t;

/* Short cuts make a run faster, and change nothing else. */
typedef enum {
    SIM_ALL_SHORT_CUTS,
    SIM_DELAY_LOOPS_ONLY, /* a loop that only counts registers down is still skipped */
    SIM_NO_SHORT_CUTS     /* simavr executes every instruction of a classic AVR */
} sim_short_cuts_t;

typedef struct {
    const char *firmware; /* path of an .elf or .hex */
    const char *mcu;      /* NULL: what the ELF file names, or else the ATmega328P */
    uint32_t hz;
    double pullup_ohms;   /* on every line; 0 for none */
    double series_ohms;   /* between the MCU and every line; 0 for none */
    double supply_mv;     /* what analog inputs are measured against */
    double pf;            /* on every line */
    double mcu_threshold; /* where the MCU's inputs switch, 0.3 to 0.6 of the supply */
    double head_start_ms; /* how long the chips have had power when the MCU starts */
    uint64_t seed;        /* for random RAM, bounce and scrambling */
    sim_short_cuts_t short_cuts;
    sim_chip_config_t chips[BUS_MAX_CHIPS];
    sim_rtc_config_t rtc;
} sim_config_t;

/* 16 MHz, 5 V, 10 kΩ, 100 pF, inputs at 0.5, no head start, seed 1, and no chip. */
sim_config_t sim_defaults(void);

/* NULL, with the reason, if the configuration or the firmware is unusable. */
sim_t *sim_create(const sim_config_t *config, sim_error_t *error);
void sim_destroy(sim_t *sim);

/* ---- Parts */

chip_t *sim_chip(sim_t *sim, int index);       /* NULL if there is none */
bus_t *sim_bus(sim_t *sim);                    /* for ->hooks and ->rules */
wire_t *sim_wire(sim_t *sim, const char *pin); /* NULL if no chip is wired to it */
rtc_t *sim_rtc(sim_t *sim);                    /* NULL if there is no clock chip */
const firmware_t *sim_firmware(const sim_t *sim);
const symbol_t *sim_symbol(const sim_t *sim, const char *name); /* NULL if there is none */

/* The line on a pin, which is made if there is none, for a part that the caller then adds to the
 * bus. Call it before the first run. The role names the pin in an error. */
wire_t *sim_add_line(sim_t *sim, const char *role, const char *pin, double pullup_ohms,
                     sim_error_t *error);

/* The pins of the MCU's I²C unit, as "PC4". False if no such unit is simulated. */
bool sim_i2c_pins(const sim_t *sim, const char **sda, const char **scl);

/* The MCU's whole EEPROM, to read or change between runs. */
uint8_t *sim_eeprom(sim_t *sim, size_t *size);

/* Between runs, registers, RAM, sreg[] and pc (in bytes) may be changed at will. Do not call
 * avr_run or avr_reset on it, and leave the port registers to the firmware. */
avr_t *sim_avr(sim_t *sim);

/* ---- Running. Each returns false once the firmware has crashed. */

bool sim_run_ms(sim_t *sim, double ms);
bool sim_run_cycles(sim_t *sim, uint64_t cycles);
bool sim_step(sim_t *sim); /* one instruction, and the entry to an interrupt if one is due */

/* Runs until the instruction at that byte address is next, which may be at once. Also false if
 * that takes longer than the limit. */
bool sim_run_until(sim_t *sim, uint32_t pc, double limit_ms);

uint64_t sim_cycles(const sim_t *sim); /* of the clock, also in sleep and through resets */
double sim_now_ns(const sim_t *sim);
double sim_awake_ns(const sim_t *sim);   /* the part of that time in which it did not sleep */
double sim_clock_hz(const sim_t *sim);   /* after the prescaler, as it is now */
const char *sim_crash(const sim_t *sim); /* what happened and where, or NULL */

/* How often the firmware has jumped to address 0, as after an interrupt that has no handler. */
uint64_t sim_restarts(const sim_t *sim);

/* ---- Faults. See chip.h for those of a chip. */

/* The MCU starts again with its pins floating. Its RAM and the chips keep their state. */
void sim_reset_mcu(sim_t *sim);

/* Shorts a line to ground, or ends that. False if no chip is wired to the pin. */
bool sim_hold_low(sim_t *sim, const char *pin, bool held);

/* ---- The other pins, by name or by Arduino's number */

typedef enum {
    SIM_LOW,
    SIM_HIGH,
    SIM_FLOATING
} sim_level_t;

/* Holds a pin at a level, or lets it go. That lasts through a reset, and shows while the pin is an
 * input. False if there is no such pin, or a chip is wired to it. */
bool sim_set_pin(sim_t *sim, const char *pin, sim_level_t level);

/* Low and high are what the MCU would read. Floating is an input whose own pull-up is off. */
bool sim_pin_is(sim_t *sim, const char *pin, sim_level_t level);

/* Called when a pin may have changed, or its gap. For a pin that has a line, that starts once
 * sim_pin_is has been asked about it. */
typedef void sim_pin_hook_t(void *context, double time_ns);
void sim_on_pin(sim_t *sim, sim_pin_hook_t *hook, void *context);

/* The input is a pin, a channel such as "ADC6", or "AREF". */
bool sim_set_analog(sim_t *sim, const char *input, double millivolts);

/* These say beforehand why sim_set_pin, sim_pin_is or sim_set_analog would refuse. */
bool sim_may_set_pin(sim_t *sim, const char *pin, sim_error_t *error);
bool sim_has_pin(sim_t *sim, const char *pin, sim_error_t *error);
bool sim_may_set_analog(sim_t *sim, const char *input, double millivolts, sim_error_t *error);

/* ---- Watching the firmware */

/* If the chip's own pins have carried no sense, looks for pins that have. The model that is found
 * differs from the chip's if only another kind of bus fits. */
typedef struct {
    const chip_model_t *model;
    char dio[4], clk[4], stb[4]; /* as "PD2"; stb is "" on two wires */
} sim_found_t;
bool sim_find_pins(sim_t *sim, const chip_t *chip, sim_found_t *found);

/* Called for each write to GPIOR0, with the cycle at which the instruction starts. False if the
 * MCU has no GPIOR0. */
typedef void sim_marker_t(void *context, uint8_t value, uint64_t cycle);
bool sim_on_marker(sim_t *sim, sim_marker_t *marker, void *context);

/* The first UART, and on the ATmega32U4 the Arduino core's USB Serial too. Input waits until the
 * receiver is on, and then comes at its baud rate. sim_serial_send is false, and queues nothing, if
 * there is no UART or no room. */
void sim_on_serial(sim_t *sim, sim_serial_t *receiver, void *context);
bool sim_serial_send(sim_t *sim, const char *bytes, size_t count);

/* The pins of port 'A' to 'L' whose PORT or DDR bit has ever changed. */
uint8_t sim_touched(const sim_t *sim, char port);
void sim_clear_touched(sim_t *sim);

/* The lowest that the stack pointer has been since power-on. */
uint16_t sim_lowest_sp(const sim_t *sim);

/* The most cycles from the end of an instruction that masked interrupts to the end of the one that
 * unmasked them, or to now. Interrupt handlers, and changes made through sim_avr, do not count. */
uint64_t sim_longest_masked(const sim_t *sim);

/* ---- Gaps: what the firmware has used though it is not simulated */

/* Each once, in the order of their first use. NULL past the last. */
const sim_gap_t *sim_gap(const sim_t *sim, int index);
void sim_on_gap(sim_t *sim, sim_gap_hook_t *hook, void *context);

/* Each of these gives NULL, or the gap because of which something is not to be trusted. */
const sim_gap_t *sim_gap_on_pin(sim_t *sim, const char *pin); /* its level, now; see sim_on_pin */
const sim_gap_t *sim_gap_on_serial(const sim_t *sim);         /* Serial's output, from then on */
const sim_gap_t *sim_gap_in_run(const sim_t *sim);            /* anything, from then on */

/* ---- The checker's verdict. The numbers are in sim_bus(sim)->rules. */

uint64_t sim_violations(const sim_t *sim);
void sim_clear_rules(sim_t *sim);

/* The faults in the order in which they first came, from index 0. A fault is all the violations of
 * one rule, on one chip, in one function. False if there is no such one. */
bool sim_fault(const sim_t *sim, int index, violation_t *fault);

/* That fault in words: rule, time, value, limit, function and count. "" if there is no such one.
 * The text lasts until the next call. */
const char *sim_violation_text(sim_t *sim, int index);

#endif
