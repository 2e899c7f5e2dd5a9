/* The firmware behind the reference traces. It reads a chip's name from the UART, then starts that
 * chip, writes four digits, changes one, and reads the keys. */
#include <VK16xx.h>
#include <avr/io.h>
#include <string.h>
#include <util/delay.h>

#include "../library/i2c_master_avr.h"

#define CHIP(name)                                                                                 \
    { #name "\n", &vk16_##name }

static const struct {
    const char *name;
    const vk16_chip_t *chip;
} chips[] = {
    CHIP(vk1616),  CHIP(vk1618),  CHIP(vk1620),  CHIP(vk1624),  CHIP(vk1628), CHIP(vk1650),
    CHIP(vk1668),  CHIP(vk1q68d), CHIP(vk1s68c), CHIP(tm1616),  CHIP(tm1618), CHIP(tm1620),
    CHIP(tm1624),  CHIP(tm1628),  CHIP(tm1638),  CHIP(tm1650),  CHIP(tm1668), CHIP(pt6964),
    CHIP(fd650),   CHIP(aip650),  CHIP(aip1618), CHIP(aip1628), CHIP(fd628),  CHIP(sm1628c),
    CHIP(tm1629a), CHIP(tm1630),  CHIP(tm1636),  CHIP(tm1637),  CHIP(tm1651), CHIP(tm1640),
    CHIP(vk1640),  CHIP(ht16k33), CHIP(vk16k33),
};

static char line[16];

static const vk16_chip_t *ask_for_chip(void) {
    UCSR0B = _BV(RXEN0);
    for (uint8_t i = 0; i < sizeof line - 1 && !strchr(line, '\n'); i++) {
        loop_until_bit_is_set(UCSR0A, RXC0);
        line[i] = UDR0;
    }
    for (uint8_t i = 0; i < (uint8_t)(sizeof chips / sizeof chips[0]); i++)
        if (!strcmp(line, chips[i].name))
            return chips[i].chip;
    return NULL;
}

int main(void) {
    static vk16_t display;
    const vk16_chip_t *chip = ask_for_chip();
    /* Of these three ways of connecting it, each chip refuses the two that are not its own. */
    const vk16_pin_t dio = VK16_PIN(B, 0), clk = VK16_PIN(B, 1);
    if (vk16_begin(&display, chip, 4, dio, clk, VK16_PIN(B, 2)) == VK16_BAD_ARGUMENT &&
        vk16_begin(&display, chip, 4, dio, clk, VK16_NO_PIN) == VK16_BAD_ARGUMENT)
        vk16_begin_i2c(&display, chip, 4, i2c_master, NULL, 0x70);
    _delay_ms(1);
    vk16_print(&display, "1234");
    vk16_flush(&display);
    _delay_ms(1);
    vk16_print(&display, "1284");
    vk16_flush(&display);
    _delay_ms(100);
    uint32_t keys;
    vk16_read_keys(&display, &keys);
    for (;;)
        continue;
}
