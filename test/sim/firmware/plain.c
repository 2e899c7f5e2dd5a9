/* A leisurely driver that owes nothing to the library, for testing the simulator by itself.
 *
 * DIO PB0, CLK PB1, STB PB2. It shows a count on four digits: key 0 adds one, and a numeral on the
 * UART replaces it. Define TWO_WIRE for a VK1650, HASTY to clock too fast, or FLICKER to switch the
 * display off for a moment at each write. */
#include <avr/io.h>
#include <stdbool.h>
#include <util/delay.h>

enum {
    DIO = 1,
    CLK = 2,
    STB = 4
};

/* Raises a line by releasing it, so nothing is ever driven against the chip. */
static void set(uint8_t line, bool high) {
    if (high)
        DDRB &= ~line;
    else
        DDRB |= line;
    _delay_us(5);
}

#ifdef TWO_WIRE

static bool clock_bit(bool out) {
    set(DIO, out);
    set(CLK, true);
    bool in = PINB & DIO;
    set(CLK, false);
    return in;
}

static uint8_t exchange(uint8_t byte) {
    for (uint8_t i = 0; i < 8; i++)
        byte = byte << 1 | clock_bit(byte & 0x80);
    clock_bit(true);
    return byte;
}

static uint8_t frame(uint8_t command, uint8_t data) {
    set(DIO, false);
    set(CLK, false);
    exchange(command);
    data = exchange(data);
    set(DIO, false);
    set(CLK, true);
    set(DIO, true);
    return data;
}

static void show(const uint8_t *digits) {
    for (uint8_t i = 0; i < 4; i++)
        frame(0x68 + 2 * i, digits[i]);
    frame(0x48, 0x41);
}

static bool key_held(void) {
    return frame(0x4F, 0xFF) == 0x44;
}

#else

__attribute__((noinline)) static uint8_t exchange(uint8_t byte) {
    for (uint8_t i = 0; i < 8; i++) {
#ifdef HASTY
        PORTB |= CLK;
        DDRB |= CLK;
        set(DIO, byte & 1);
        PORTB &= ~CLK;
        PORTB |= CLK;
        _delay_us(5);
#else
        set(CLK, false);
        set(DIO, byte & 1);
        set(CLK, true);
#endif
        byte = byte >> 1 | (PINB & DIO) << 7;
    }
    return byte;
}

static void command(uint8_t byte) {
    set(STB, true);
    set(STB, false);
    exchange(byte);
}

static void show(const uint8_t *digits) {
    command(0x00);
    command(0x40);
    command(0xC0);
    for (uint8_t i = 0; i < 8; i++)
        exchange(i % 2 ? 0 : digits[i / 2]);
#ifdef FLICKER
    command(0x83);
#endif
    command(0x8B);
    set(STB, true);
}

static bool key_held(void) {
    command(0x42);
    bool held = exchange(0xFF) == 0x01;
    set(STB, true);
    return held;
}

#endif

static void show_count(uint8_t count) {
    static const uint8_t numerals[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
    show((const uint8_t[]){0, 0, numerals[count / 10 % 10] | 0x80, numerals[count % 10]});
}

#ifdef UDR0
static void say(char c) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = c;
}
#endif

int main(void) {
#ifdef UDR0
    UBRR0 = 16;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
#endif
    uint8_t count = 0;
    for (bool was_held = false;; _delay_ms(10)) {
        bool held = key_held();
        count += held && !was_held;
        was_held = held;
#ifdef UDR0
        if (UCSR0A & _BV(RXC0)) {
            uint8_t numeral = UDR0 - '0';
            if (numeral <= 9) {
                count = numeral;
                say('o');
                say('k');
                say('\n');
            }
        }
#endif
        show_count(count);
    }
}
