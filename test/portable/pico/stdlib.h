/* Declares the calls of the Raspberry Pi Pico's SDK that the manual's program uses. */
#ifndef TEST_PORTABLE_PICO_STDLIB_H
#define TEST_PORTABLE_PICO_STDLIB_H

#include <stdbool.h>
#include <stdint.h>

enum {
    GPIO_IN,
    GPIO_OUT,
    GPIO_FUNC_SIO = 5
};

void gpio_set_function(unsigned pin, int function);
void gpio_set_dir(unsigned pin, bool out);
void gpio_set_pulls(unsigned pin, bool up, bool down);
void gpio_put(unsigned pin, bool high);
bool gpio_get(unsigned pin);
void busy_wait_us_32(uint32_t us);

#endif
