/*
 * A transfer function for vk16_begin_i2c and its kin, on the I²C unit of an ATmega328P. The bus
 * needs pull-ups, and the program sets its speed in TWBR. extras/docs/i2c.md has an example.
 */
#include <VK16xx.h>
#include <util/delay.h>
#include <util/twi.h>

#define SDA_BIT   _BV(PC4)
#define SCL_BIT   _BV(PC5)
#define TIMED_OUT 0xFF

static bool frame_was_cut = true; /* as it may have been, by a reset */

static bool lines_are_high(void) {
    _delay_us(10);
    return PINC & SDA_BIT && PINC & SCL_BIT;
}

/* A device whose frame was cut lets go of SDA within nine clocks. */
static bool make_idle(void) {
    for (uint8_t clocks = 0; !lines_are_high(); clocks++) {
        frame_was_cut |= !(PINC & SCL_BIT);
        if (!frame_was_cut || !(PINC & SCL_BIT) || clocks == 9)
            return false;
        TWCR = 0;
        DDRC |= SCL_BIT;
        _delay_us(10);
        DDRC &= ~SCL_BIT;
    }
    return true;
}

/* Starts the unit's next step, and gives it over 100 ms, as a device may stretch the clock. */
static uint8_t step(uint8_t control) {
    TWCR = control | _BV(TWINT) | _BV(TWEN);
    for (uint16_t left = 20000; left; left--) {
        if ((TWCR ^ control) & (_BV(TWINT) | _BV(TWSTO)))
            return TW_STATUS;
        _delay_us(5);
    }
    return TIMED_OUT;
}

vk16_status_t twi_transfer(void *context, uint8_t address, bool read, uint8_t *bytes,
                           uint8_t count) {
    (void)context;
    if (!make_idle())
        return VK16_BUS_STUCK;
    uint8_t state = step(_BV(TWSTA));
    if (state == TW_START) {
        TWDR = address << 1 | read;
        state = step(0);
    }
    bool lost_address = state == TW_MT_ARB_LOST; /* clocks would now reach some other device */
    while (count && (state == TW_MT_SLA_ACK || state == TW_MT_DATA_ACK)) {
        TWDR = *bytes++;
        state = step(0);
        count--;
    }
    while (count && (state == TW_MR_SLA_ACK || state == TW_MR_DATA_ACK)) {
        state = step(--count ? _BV(TWEA) : 0);
        *bytes++ = TWDR;
    }
    bool stopped = state != TIMED_OUT && state != TW_MT_ARB_LOST && state != TW_BUS_ERROR &&
                   step(_BV(TWSTO)) != TIMED_OUT && lines_are_high();
    frame_was_cut = !stopped && !lost_address;
    if (!stopped) {
        TWCR = 0; /* which lets go of the lines */
        return VK16_BUS_STUCK;
    }
    return state == TW_MT_DATA_ACK || state == TW_MR_DATA_NACK ? VK16_OK : VK16_NO_CHIP;
}
