/* The portable buses: setting the lines up, telling whether one is stuck, and timing DIO's rise. */
#include "internal/bus_1637.h"

#if !VK16_COUNTS_CYCLES_
#include "port/portable.h"

enum {
    LONGEST_RISE_US = 125, /* 10 kΩ with 10 nF takes 70 to 120 µs */
    VERY_SLOW_RISE_US = 500,
    LOOK_EVERY_US = 5,
    DRIVING_US = 3,   /* in which a pin fills or empties 10 nF */
    EMPTYING_US = 20, /* ... or empties 100 nF */
    FALLING_US = 3,   /* in which a chip's weaker output takes 10 nF low */

    /* An input may switch at a third of the supply, and a chip may need 0.7 of it. A line takes
     * three times as long to reach the second as to reach the first. */
    RISE_MARGIN = 3,

    /* How often in a row DIO must rise in time, before that time is believed. */
    TRIES = 4,
    TRIES_IN_BEGIN = 8
};

static uint8_t edge_us(const vk16_t *d) {
    return 1 + d->rise_ticks / 32;
}

void vk16_wait_edge_(const vk16_t *d) {
    vk16_delay_us(edge_us(d));
}

void vk16_wait_phase_(const vk16_t *d) {
    vk16_delay_us(edge_us(d) + 2 * d->clock_limit);
}

/* Each step of the limit makes a clock period 4 µs longer. */
uint8_t vk16_clock_limit_for_(uint16_t khz) {
    return (uint8_t)((250 - 1) / khz + 1);
}

/*
 * rise_ticks leaves out the time that the pin calls took while it was measured, which may be the
 * greater part. So the wait repeats such calls too, with no effect on the pins.
 *
 * vk16_gpio_input is by far the slowest of them on many boards. It is left out once d->slow_line is
 * clear, which says that DIO has been seen to rise in rise_ticks without its help.
 */
void vk16_wait_for_dio_(const vk16_t *d, bool was_high, bool clk_high) {
    for (uint8_t round = 0; round < RISE_MARGIN && !was_high; round++) {
        if (d->slow_line)
            vk16_gpio_input(dio_of(d), true);
        vk16_gpio_write(clk_of(d), clk_high);
        vk16_delay_us(d->rise_ticks == VERY_SLOW_RISE ? VERY_SLOW_RISE_US : d->rise_ticks);
    }
    if (was_high)
        vk16_delay_us(FALLING_US);
    vk16_wait_phase_(d);
}

bool vk16_dio_rises_(const vk16_t *d) {
    for (uint8_t waited = 0; !vk16_gpio_read(dio_of(d)); waited += LOOK_EVERY_US) {
        if (waited >= LONGEST_RISE_US)
            return false;
        vk16_delay_us(LOOK_EVERY_US);
    }
    return true;
}

/*
 * Finds rise_ticks: pulls DIO low, releases it, and looks once after a time that grows until DIO is
 * high by then. STB and CLK are high meanwhile. A three-wire chip ignores that, and a two-wire chip
 * sees a START and a STOP, which end any frame that it was in.
 *
 * An interrupt before the look makes the rise seem shorter than it is. So several tries must agree,
 * and they differ in length, so that no regular interrupt can hit them all.
 */
static bool measure_dio(vk16_t *d) {
    const uint8_t tries = d->key_status == NOT_READ_YET ? TRIES_IN_BEGIN : TRIES;
    uint8_t us = 1;
    for (uint8_t passed = 0; passed < tries;) {
        if (!vk16_dio_rises_(d))
            return false;
        vk16_gpio_output(dio_of(d), false);
        vk16_delay_us(DRIVING_US + passed);
        vk16_gpio_input(dio_of(d), true);
        vk16_delay_us(us);
        if (vk16_gpio_read(dio_of(d))) {
            passed++;
        } else if (us == LONGEST_RISE_US) {
            return false;
        } else {
            passed = 0;
            us += us / 2 + 1;
            us = us < LONGEST_RISE_US ? us : LONGEST_RISE_US;
        }
    }
    d->rise_ticks = us;
    d->slow_line = true;
    return true;
}

static void drive_high(vk16_pin_t pin) {
    vk16_gpio_output(pin, true);
    vk16_delay_us(DRIVING_US);
}

/* Drives CLK or STB high, and says whether the line follows. Some CPUs cannot read an output, so a
 * line that reads low gets a second look as an input. */
static bool goes_high(const vk16_t *d, vk16_pin_t pin) {
    drive_high(pin);
    if (vk16_gpio_read(pin))
        return true;
    vk16_gpio_input(pin, true);
    vk16_wait_edge_(d);
    const bool high = vk16_gpio_read(pin);
    drive_high(pin);
    return high;
}

/* On some boards a pin is low for a moment as it becomes an output. Such a pulse on CLK does no
 * harm while STB is pulled high, and nor does one on STB while CLK stands still. */
static bool set_pins_up(const vk16_t *d) {
    const bool has_stb = stb_of(d) != clk_of(d);
    vk16_gpio_input(dio_of(d), true);
    if (has_stb)
        vk16_gpio_input(stb_of(d), true);
    const bool clk_follows = goes_high(d, clk_of(d));
    return (!has_stb || goes_high(d, stb_of(d))) && clk_follows;
}

/* Whether the lines are high, and CLK is still an output. There is no call that asks for a pin's
 * direction, so CLK is made to pulse, which every chip ignores between frames. */
static bool lines_are_idle(const vk16_t *d) {
    if (!vk16_gpio_read(stb_of(d)) || !vk16_gpio_read(clk_of(d)) || !vk16_gpio_read(dio_of(d)))
        return false;
    vk16_gpio_write(clk_of(d), false);
    vk16_wait_phase_(d);
    const bool driven = !vk16_gpio_read(clk_of(d));
    vk16_gpio_write(clk_of(d), true);
    vk16_wait_phase_(d);
    vk16_wait_edge_(d);
    return driven;
}

bool vk16_lines_ready_(vk16_t *d) {
    if (d->key_status == VK16_OK && lines_are_idle(d))
        return true;
    if (set_pins_up(d) && measure_dio(d))
        return true;
    /* Writes still go out, and must suit the slowest line. */
    if (d->rise_ticks != VERY_SLOW_RISE)
        d->rise_ticks = LONGEST_RISE_US;
    d->slow_line = true;
    return false;
}

/* A capacitor that is larger still would pass if it were only half empty. */
bool vk16_1637_ready_late_(vk16_t *d) {
    vk16_gpio_output(dio_of(d), false);
    vk16_delay_us(EMPTYING_US);
    vk16_gpio_input(dio_of(d), true);
    vk16_delay_us(VERY_SLOW_RISE_US);
    if (!vk16_gpio_read(dio_of(d)) || !goes_high(d, clk_of(d)))
        return false;
    d->rise_ticks = VERY_SLOW_RISE;
    return true;
}

void vk16_lines_reclaim_(vk16_t *d) {
    if (!lines_are_idle(d) && set_pins_up(d))
        vk16_dio_rises_(d);
}

/* STB comes last, so that the chip ignores what the other lines do. */
void vk16_lines_float_(vk16_t *d) {
    for (uint8_t line = PIN_COUNT; line--;)
        vk16_gpio_input(d->pins[line], false);
}

void vk16_wait_for_power_up_(void) {
    for (uint8_t ms = 0; ms < 200; ms++)
        vk16_delay_us(1000);
}

#endif
