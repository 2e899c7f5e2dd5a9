/* i2c_master.h, on the pins of an AVR. */
#ifndef TEST_I2C_MASTER_AVR_H
#define TEST_I2C_MASTER_AVR_H

#include <avr/interrupt.h>
#include <util/delay_basic.h>

vk16_transfer_t i2c_master;
#include "i2c_master.h"

#ifdef VPORTB
#define I2C_DIR VPORTB.DIR
#define I2C_IN  VPORTB.IN
#elif defined(DDRB)
#define I2C_DIR DDRB
#define I2C_IN  PINB
#else /* an image without a port B does not use I²C */
#define I2C_DIR VPORTA.DIR
#define I2C_IN  VPORTA.IN
#endif

static void i2c_set(uint8_t line, bool high) {
    uint8_t mask = (uint8_t)(1 << line), sreg = SREG;
    cli();
    I2C_DIR = high ? I2C_DIR & (uint8_t)~mask : I2C_DIR | mask;
    SREG = sreg;
    _delay_loop_1(F_CPU / 600000 + 1);
}

static bool i2c_is_high(uint8_t line) {
    return I2C_IN >> line & 1;
}

#endif
