/* A driver that is built on functions named like the Arduino core's, and breaks rules through them.
 *
 * DIO PB0, CLK PB1, STB PB2. A hundred frames end after three bits, in a function that calls
 * digitalWrite. Then seven do so in one that jumps to it, and one test command goes through
 * shiftOut. */
#include <avr/io.h>
#include <util/delay.h>

#define APART __attribute__((noinline, noclone)) static void

enum {
    DIO = 1,
    CLK = 2,
    STB = 4
};

APART digitalWrite(uint8_t line, uint8_t high) {
    _delay_us(3);
    PORTB = high ? PORTB | line : PORTB & ~line;
}

APART shiftOut(uint8_t byte, uint8_t bits) {
    for (; bits; bits--, byte >>= 1) {
        digitalWrite(CLK, 0);
        digitalWrite(DIO, byte & 1);
        digitalWrite(CLK, 1);
    }
}

APART ends_with_a_call(void) {
    digitalWrite(STB, 0);
    shiftOut(0, 3);
    digitalWrite(STB, 1);
    _delay_us(1);
}

APART ends_with_a_jump(void) {
    digitalWrite(STB, 0);
    shiftOut(0, 3);
    digitalWrite(STB, 1);
}

APART sends_test_mode(void) {
    digitalWrite(STB, 0);
    shiftOut(0x48, 8);
    digitalWrite(STB, 1);
}

int main(void) {
    PORTB = DIO | CLK | STB;
    DDRB = DIO | CLK | STB;
    for (uint8_t i = 0; i < 100; i++)
        ends_with_a_call();
    for (uint8_t i = 0; i < 7; i++)
        ends_with_a_jump();
    sends_test_mode();
    for (;;)
        continue;
}
