/*
 * The portable three-wire bus: least significant bit first, with CLK high when idle. A phase is at
 * least 1 µs, which covers PW_CLK, tSETUP and tHOLD. The longer times get several phases.
 */
#include "internal/bus.h"

#if !VK16_COUNTS_CYCLES_
#include "port/portable.h"

static void write_byte(const vk16_t *d, uint8_t byte) {
    for (uint8_t bit = 0; bit < 8; bit++) {
        vk16_gpio_write(clk_of(d), false);
        vk16_gpio_write(dio_of(d), byte >> bit & 1);
        vk16_wait_phase_(d);
        vk16_gpio_write(clk_of(d), true);
        vk16_wait_phase_(d);
    }
}

static void open_frame(const vk16_t *d, uint8_t command) {
    vk16_gpio_write(stb_of(d), false);
    vk16_gpio_output(dio_of(d), false);
    write_byte(d, command);
}

/* With the high phase before it, this waits tCLK-STB. */
static void raise_stb(const vk16_t *d) {
    vk16_wait_edge_(d);
    vk16_gpio_write(stb_of(d), true);
}

static void wait_pw_stb(const vk16_t *d) {
    vk16_wait_phase_(d);
    vk16_wait_edge_(d);
}

void vk16_3wire_write_(vk16_t *d, uint8_t command, uint8_t count, const uint8_t *bytes) {
    open_frame(d, command);
    while (count--)
        write_byte(d, *bytes++);
    vk16_gpio_write(dio_of(d), true); /* which is quicker than the pull-up */
    raise_stb(d);
    vk16_gpio_input(dio_of(d), true);
    wait_pw_stb(d);
}

static uint32_t read_frame(vk16_t *d, uint8_t command, uint8_t count, uint8_t key_bits) {
    enum {
        REST_OF_TWAIT_US = 2 /* after a high phase, it makes tWAIT more than 2 µs */
    };
    open_frame(d, command);
    vk16_gpio_input(dio_of(d), true);
    vk16_delay_us(REST_OF_TWAIT_US);

    uint32_t keys = 0;
    bool high = false, all_high = true;
    for (uint8_t bit = 0; bit < 8 * count; bit++) {
        vk16_gpio_write(clk_of(d), false);
        vk16_wait_for_dio_(d, high, false);
        vk16_gpio_write(clk_of(d), true);
        vk16_wait_phase_(d);
        high = vk16_gpio_read(dio_of(d));
        all_high &= high;
        if (key_bits >> bit % 8 & 1)
            keys = keys >> 1 | (uint32_t)high << 23;
    }
    d->key_status = all_high ? VK16_NO_CHIP : VK16_OK;

    /* The chip lets go of DIO as STB rises. That shows how fast DIO rises for a key bit. */
    raise_stb(d);
    if (!high) {
        vk16_delay_us(d->rise_ticks + 1);
        d->slow_line = !vk16_gpio_read(dio_of(d));
        vk16_dio_rises_(d);
    }
    wait_pw_stb(d);
    return keys;
}

uint32_t vk16_3wire_read_(vk16_t *d, uint8_t command, uint8_t count, uint8_t key_bits) {
    const bool with_short_waits = !d->slow_line;
    const uint32_t keys = read_frame(d, command, count, key_bits);
    return with_short_waits && d->slow_line ? read_frame(d, command, count, key_bits) : keys;
}

#endif
