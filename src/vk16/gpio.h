/*
 * What the library needs from a CPU whose cycles it does not count: any but a classic or modern
 * AVR.
 *
 * Under Arduino the library has these five functions itself. Any other program must define them.
 * They may take as long as they like, and may be interrupted.
 *
 * A pin is whatever number you pass to vk16_begin, from 0 to 0xFFFE. Only 0xFF is taken: it is
 * VK16_NO_PIN. For pins that go by port and bit, pass VK16_PIN(A, 3), and take it apart again with
 * VK16_PORT_OF, where port A is 0, and VK16_BIT_OF.
 */
#ifndef VK16_GPIO_H
#define VK16_GPIO_H

#include "types.h"

/* Makes the pin an output, with that level. */
void vk16_gpio_output(vk16_pin_t pin, bool high);

/* Changes the level of an output. The library also calls it for a pin that vk16_end has made an
 * input, to find that out. Such a pin must stay an input. */
void vk16_gpio_write(vk16_pin_t pin, bool high);

/* Makes the pin an input. If it has no pull-up to switch on, its line needs a resistor. */
void vk16_gpio_input(vk16_pin_t pin, bool pull_up);

/* Whether the line is high. For an output this may be false instead, which only costs some time. */
bool vk16_gpio_read(vk16_pin_t pin);

/* Waits at least so many microseconds, from 1 to 1,000. Waiting longer does no harm. */
void vk16_delay_us(uint16_t us);

#ifdef ARDUINO
bool vk16_arduino_has_pin_(vk16_pin_t pin);
#endif

#endif
