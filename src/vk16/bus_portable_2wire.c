/*
 * The portable buses on two wires: the 1650's, the TM1637's and the TM1640's. They differ only in
 * the order of the bits, and in what happens at a byte's ninth clock.
 *
 * One timing serves them all, with at least 2 µs for each half of a clock period. Between the steps
 * below CLK is low, and has been for long enough that DIO may move.
 */
#include "internal/bus_1637.h"

#if !VK16_COUNTS_CYCLES_
#include "port/portable.h"

static void wait_high_phase(const vk16_t *d) {
    vk16_wait_phase_(d);
    vk16_wait_edge_(d);
}

static void clk_falls(const vk16_t *d) {
    vk16_gpio_write(clk_of(d), false);
    vk16_wait_edge_(d);
}

static void clk_rises(const vk16_t *d) {
    vk16_wait_phase_(d);
    vk16_gpio_write(clk_of(d), true);
    wait_high_phase(d);
}

static void pulse(const vk16_t *d) {
    clk_rises(d);
    clk_falls(d);
}

static void start(const vk16_t *d) {
    vk16_gpio_output(dio_of(d), false);
    wait_high_phase(d);
    clk_falls(d);
}

static void stop(const vk16_t *d) {
    vk16_gpio_write(dio_of(d), false);
    clk_rises(d);
    vk16_gpio_write(dio_of(d), true);
    wait_high_phase(d);
    vk16_gpio_input(dio_of(d), true);
}

static void write_bits(const vk16_t *d, uint8_t bits, uint8_t count) {
    for (; count--; bits >>= 1) {
        vk16_gpio_write(dio_of(d), bits & 1);
        pulse(d);
    }
}

/*
 * Sends a byte, lowest bit first, and its ninth clock. DIO is driven low for that clock, which
 * cannot fight the chip's ACK, and keeps an ACK that ends early from making a STOP.
 *
 * The chip pulls DIO low as soon as the eighth clock falls, so a last bit of 1 is left to the
 * pull-up. DIO is released from low for that: on some boards a pin that becomes an output again
 * starts with the level that it last drove.
 */
static void write_byte(const vk16_t *d, uint8_t byte) {
    const bool ends_high = byte >> 7;
    write_bits(d, byte, 7);
    vk16_gpio_write(dio_of(d), false);
    if (ends_high) {
        vk16_gpio_input(dio_of(d), true);
        vk16_wait_for_dio_(d, false, false);
    }
    pulse(d);
    if (ends_high)
        vk16_gpio_output(dio_of(d), false);
    pulse(d);
    vk16_wait_edge_(d); /* an ACK may last 1 µs past its clock */
}

/* Takes a byte, lowest bit first, and leaves DIO released. The TM1637's sheet has the chip change a
 * bit as CLK falls in one place, and as CLK rises in another, so it gets time after both. */
static uint8_t read_byte(const vk16_t *d, bool may_change_as_clk_rises) {
    uint8_t byte = 0;
    bool high = false;
    vk16_gpio_input(dio_of(d), true);
    for (uint8_t bit = 0; bit < 8; bit++) {
        vk16_wait_for_dio_(d, high, false);
        clk_rises(d);
        if (may_change_as_clk_rises)
            vk16_wait_for_dio_(d, high, true);
        high = vk16_gpio_read(dio_of(d));
        byte |= (uint8_t)(high << bit);
        clk_falls(d);
    }
    vk16_wait_for_dio_(d, high, false);
    return byte;
}

static uint8_t reversed(uint8_t byte) {
    uint8_t result = 0;
    for (uint8_t bit = 0; bit < 8; bit++)
        result = (uint8_t)(result << 1 | (byte >> bit & 1));
    return result;
}

/* A 1650 takes the highest bit first, and wants the ninth bit after its key byte to be high. */
uint8_t vk16_2wire_frame_(vk16_t *d, uint8_t command, uint8_t data) {
    start(d);
    write_byte(d, reversed(command));
    if (command & 1) {
        data = reversed(read_byte(d, false));
        pulse(d);
        vk16_gpio_output(dio_of(d), false);
    } else {
        write_byte(d, reversed(data));
    }
    stop(d);
    return data;
}

bool vk16_2wire_pulse_(vk16_t *d) {
    clk_falls(d);
    clk_rises(d);
    return vk16_gpio_read(dio_of(d));
}

uint8_t vk16_1637_byte_(vk16_t *d, uint8_t byte, uint8_t how) {
    if (how & WITH_START)
        start(d);
    if (how & READING) {
        byte = read_byte(d, true);
        if (vk16_gpio_read(dio_of(d))) /* no chip holds the ninth bit low */
            byte = 0;
        vk16_gpio_output(dio_of(d), false);
        pulse(d);
    } else {
        write_byte(d, byte);
    }
    if (how & WITH_STOP)
        stop(d);
    return byte;
}

void vk16_1640_byte_(vk16_t *d, uint8_t byte, uint8_t how) {
    if (how & WITH_START)
        start(d);
    write_bits(d, byte, 8);
    if (how & WITH_STOP)
        stop(d);
}

#endif
