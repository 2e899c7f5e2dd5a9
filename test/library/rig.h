/*
 * A display, a simulated chip and a simulated board, for tests that call the library and look at
 * the LEDs. Each test program is linked twice: with on_host.c, where the library runs under
 * sanitizers on its portable buses, and with on_avr.c, where every call runs as AVR code in simavr.
 */
#ifndef TEST_RIG_H
#define TEST_RIG_H

#include <VK16xx.h>
#include <stdio.h>
#include <string.h>

#include "board/board.h"
#include "check.h"
#include "chips/attach.h"

typedef struct {
    const char *model;
    const char *wiring; /* a built-in name or the lines of a wiring; straight if none */
    int digits;         /* for straight and anode; 4 if none */
    bool cold;          /* the chip gets power with the MCU, not long before */
    bool unplugged;
    chip_options_t options;
    const char *pins[3];                     /* DIO, CLK, STB; PB0, PB1, PB2 if none */
    const char *other_model, *other_pins[3]; /* a second chip */

    const char *image;          /* on the AVR only */
    double ohms, pf, threshold; /* 10 kΩ, 100 pF and 0.5 if 0; negative ohms for no pull-up */
} setup_t;

extern vk16_t d;
extern chip_t *chip, *other_chip;
extern board_t board;
extern vk16_pin_t dio, clk, stb;
extern const bool on_avr;
#define PINS dio, clk, stb

/* Builds a new circuit, with d all zeros. The one before must have broken no datasheet rule. */
#define RIG(...) rig((setup_t){__VA_ARGS__})
void rig(setup_t setup);

/* The kinds of vk16_begin: on the rig's pins, or for a 16K33 through i2c_master. */
vk16_status_t begin_digits(const vk16_chip_t *record, uint8_t digits);
vk16_status_t begin_matrix(const vk16_chip_t *record, uint8_t grids, uint8_t segs);
vk16_status_t begin_panel(const vk16_chip_t *record, const vk16_panel_t *panel);
bool is_i2c(void);
int grids_for(int digits); /* how many the chip should then scan */

/* RIG, then a vk16_begin that must succeed. */
#define START(...) start((setup_t){__VA_ARGS__})
void start(setup_t setup);

/* In place of test() and tests_done(), so that a broken rule counts against the right test. */
#define IT(...) (rig_end(), test(__VA_ARGS__))
void rig_end(void);
int all_done(void);

/* The chips by name, with what their datasheets say. The AVR runs fewer rounds of a property. */
typedef struct {
    const char *name;
    const vk16_chip_t *record;
    int most_digits, dotted_digits, keys;
} known_chip_t;
extern const known_chip_t known_chips[];
const vk16_chip_t *record_of(const char *model);
#define EACH_CHIP(known) for (const known_chip_t *(known) = known_chips; (known)->name; (known)++)
#define ROUNDS(count)    (on_avr ? (count) / 10 : (count))

/* Flushes, and checks what a person reads; or just checks. */
#define SEE(text)   (CHECK_INT(vk16_flush(&d), VK16_OK), SHOWS(text))
#define SHOWS(text) shows((text), __FILE__, __LINE__)
bool shows(const char *text, const char *file, int line);
#define OK(call)      CHECK_INT(call, VK16_OK)
#define REFUSED(call) CHECK_INT(call, VK16_BAD_ARGUMENT)

/* A digit's lit segments as letters, such as "abc." */
const char *lit_segments(int position);

/* The frames since the last call, such as "40, C0 3F 06". */
const char *sent(void);

/* Waits for the chip's scan, and reads. */
uint32_t held_keys(void);

void wait_ms(double ms);
double now_ns(void);
uint32_t now_ms(void); /* starts at clock_offset_ms */
extern uint32_t clock_offset_ms;

void hold_low(int pin, bool held); /* 0, 1, 2: DIO, CLK, STB */

/* What on_host.c and on_avr.c provide. */
bus_t *circuit_build(const setup_t *setup);
void circuit_free(void);
vk16_pin_t pin_named(const char *name);
const char *first_violation(void);
vk16_transfer_t i2c_master; /* see i2c_master.h */
uint8_t counted_frames(const uint8_t *context);
bool counts_cycles(void); /* false on the portable buses */

#endif
