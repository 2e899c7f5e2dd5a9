/* The five functions that a program without Arduino supplies, on a classic AVR's ports B to D. */
#include <VK16xx.h>
#include <stddef.h>
#include <util/delay_basic.h>

enum {
    PIN_REGISTER,
    DDR_REGISTER,
    PORT_REGISTER
};

static volatile uint8_t *registers_of(vk16_pin_t pin) {
    return &PINB + (ptrdiff_t)3 * (VK16_PORT_OF(pin) - 1);
}

static void set_bit(vk16_pin_t pin, uint8_t which, bool on) {
    const uint8_t mask = (uint8_t)(1 << VK16_BIT_OF(pin));
    volatile uint8_t *bits = registers_of(pin) + which;
    *bits = on ? *bits | mask : *bits & ~mask;
}

void vk16_gpio_write(vk16_pin_t pin, bool high) {
    set_bit(pin, PORT_REGISTER, high);
}

void vk16_gpio_output(vk16_pin_t pin, bool high) {
    set_bit(pin, PORT_REGISTER, high);
    set_bit(pin, DDR_REGISTER, true);
}

void vk16_gpio_input(vk16_pin_t pin, bool pull_up) {
    set_bit(pin, DDR_REGISTER, false);
    set_bit(pin, PORT_REGISTER, pull_up);
}

bool vk16_gpio_read(vk16_pin_t pin) {
    return registers_of(pin)[PIN_REGISTER] >> VK16_BIT_OF(pin) & 1;
}

void vk16_delay_us(uint16_t us) {
    _delay_loop_2((uint16_t)(us * ((F_CPU + 3999999) / 4000000)));
}
