/*
 * A counter with two keys, in plain C.
 *
 *   VK1628   ATmega328P   ATtiny85
 *   DIO      PD2          PB0
 *   CLK      PD3          PB1
 *   STB      PD4          PB2
 *
 * Four common-cathode digits on GRID1..4 and SEG1..8. Key 0 is KS1 to K1, and key 1 is KS1 to K2.
 * With -DTM1637 it is for that chip, which has no STB.
 */
#include <VK16xx.h>
#include <util/delay.h>

#ifdef TM1637
#define CHIP     vk16_tm1637
#define STB(pin) VK16_NO_PIN
#else
#define CHIP     vk16_vk1628
#define STB(pin) pin
#endif

#ifdef PIND
#define PINS VK16_PIN(D, 2), VK16_PIN(D, 3), STB(VK16_PIN(D, 4))
#else
#define PINS VK16_PIN(B, 0), VK16_PIN(B, 1), STB(VK16_PIN(B, 2))
#endif

static vk16_t display;

int main(void) {
    int16_t count = 0;
    uint8_t before = 0;
    vk16_begin(&display, &CHIP, 4, PINS);

    for (;;) {
        uint32_t held;
        vk16_read_keys(&display, &held);
        uint8_t pressed = (uint8_t)(held & ~before);
        before = (uint8_t)held;
        if (pressed & 1)
            count++;
        if (pressed & 2)
            count--;

        vk16_print_int(&display, count);
        vk16_flush(&display);
        _delay_ms(20); /* longer than a key bounces */
    }
}
