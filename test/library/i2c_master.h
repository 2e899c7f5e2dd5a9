/* A plain I²C master at under 100 kHz, as a program would supply one. SDA is PB0 and SCL is PB1.
 * The file that includes this defines how a line is moved and read. */
#ifndef TEST_I2C_MASTER_H
#define TEST_I2C_MASTER_H

enum {
    SDA_LINE,
    SCL_LINE
};

/* Pulls a line low or releases it, and then waits 5 µs. */
static void i2c_set(uint8_t line, bool high);
static bool i2c_is_high(uint8_t line);

static bool i2c_clock(bool high) {
    i2c_set(SCL_LINE, false);
    i2c_set(SDA_LINE, high);
    i2c_set(SCL_LINE, true);
    return i2c_is_high(SDA_LINE);
}

/* Eight bits and the ninth. The result has what was read of them, with the ninth lowest. */
static uint16_t i2c_byte(uint8_t byte, bool ninth) {
    uint16_t seen = 0;
    for (uint8_t bit = 0; bit < 8; bit++, byte <<= 1)
        seen = (uint16_t)(seen << 1 | i2c_clock(byte >> 7));
    return (uint16_t)(seen << 1 | i2c_clock(ninth));
}

/* The context, if there is one, is a byte that counts the frames. */
vk16_status_t i2c_master(void *context, uint8_t address, bool read, uint8_t *bytes, uint8_t count) {
    if (context)
        ++*(uint8_t *)context;
    /* A chip that was cut off in a frame lets go of SDA within nine clocks. */
    for (uint8_t left = 9; left && i2c_is_high(SCL_LINE) && !i2c_is_high(SDA_LINE); left--)
        i2c_clock(true);
    if (!i2c_is_high(SDA_LINE) || !i2c_is_high(SCL_LINE))
        return VK16_BUS_STUCK;
    i2c_set(SCL_LINE, true);
    i2c_set(SDA_LINE, false);
    bool answered = !(i2c_byte((uint8_t)(address << 1 | read), true) & 1);
    for (; answered && count; count--, bytes++) {
        if (read)
            *bytes = (uint8_t)(i2c_byte(0xFF, count == 1) >> 1);
        else
            answered = !(i2c_byte(*bytes, true) & 1);
    }
    i2c_clock(false);
    i2c_set(SDA_LINE, true);
    return answered ? VK16_OK : VK16_NO_CHIP;
}

#endif
